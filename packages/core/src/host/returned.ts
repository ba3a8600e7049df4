// The tokens that a parser has returned, checked against the text that it consumed so that none is lost.

import { show } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import type { Token } from "../contract/token.js";
import type { Rule } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import type { Whitespace } from "../text/whitespace.js";
import type { Remark, TokenStream } from "./token-stream.js";

export function isToken(value: unknown): value is Token {
  const token = value as Partial<Token> | null | undefined;
  return (
    typeof token?.type === "string" && typeof token.text === "string" && typeof token.offset === "number"
  );
}

/** Refuses what are no tokens in order between two offsets. It says whether they cover all the text between those. */
export function checkTokens(rule: Rule, tokens: readonly Token[], start: number, end: number): boolean {
  let from = start;
  let hasGap = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!isToken(token)) {
      throw new GrammarError(
        `${rule.name} returned ${show(token)}. Return what stream.token(type) gives, or null.`,
      );
    }
    hasGap ||= token.offset > from;
    from = token.offset < from ? Infinity : token.offset + token.text.length;
  }
  if (from > end) {
    throw new GrammarError(
      `${rule.name} returned tokens that overlap or lie outside what it consumed. Leave the stream after the last one.`,
    );
  }
  return !hasGap && from === end;
}

/** The tokens, each with the text before it that was not discarded. It refuses such text after the last one. */
export function withoutLoss(
  rule: Rule,
  tokens: readonly Token[],
  stream: TokenStream,
  start: number,
  whitespace: Whitespace,
): Token[] {
  const { input, offset: end } = stream;
  const remarks = inOrder(stream.remark);
  const discarded = remarks.filter(({ inner }) => inner === undefined);
  let next = 0;
  /** The first offset from this one on that was not discarded. It is asked in rising order. */
  const kept = (from: number): number => {
    let at = from;
    for (; next < discarded.length && discarded[next].start <= at; next++)
      at = Math.max(at, discarded[next].end);
    return at;
  };
  let from = start;
  let valued: ReadonlyMap<number, string> | undefined;
  const whole = tokens.map((token) => {
    const first = kept(from);
    from = token.offset + token.text.length;
    if (first >= token.offset) return token;
    valued ??= innersByEnd(stream);
    const text = input.slice(first, from);
    const value = token.value === token.text && !valued.has(from) ? text : token.value;
    return { type: token.type, value, text, ...input.position(first) };
  });
  for (let at = kept(from); at < end; at = kept(at)) {
    const past = input.base + whitespace.skip(input.text, at - input.base, end - input.base);
    if (past === at) throw lost(rule, stream, at);
    at = past;
  }
  return whole;
}

/** By the offset at which a token of the attempt ends, the text that its parser gave for `validate`. */
export function innersByEnd({ remark }: TokenStream): Map<number, string> {
  return new Map(inOrder(remark).flatMap(({ end, inner }) => (inner === undefined ? [] : [[end, inner]])));
}

function inOrder(last: Remark | undefined): Remark[] {
  const remarks: Remark[] = [];
  for (let remark = last; remark; remark = remark.earlier) remarks.push(remark);
  return remarks.reverse();
}

function lost(rule: Rule, { input, offset }: TokenStream, at: number): GrammarError {
  const { line, column } = input.position(at);
  const what = `${quote(input.slice(at, offset))} at ${line}:${column}`;
  return new GrammarError(
    `${rule.name} consumed ${what} after the last token that it returned. Return a token made after that text, or call stream.discard() to skip it.`,
  );
}
