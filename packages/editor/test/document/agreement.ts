import { isDeepStrictEqual } from "node:util";
import type { Token, TokenizeError, Toks } from "@toks/core";
import { TUNING, type Tuning } from "@toks/core/internal";
import { TokenDocument } from "@toks/editor";
import fc from "fast-check";
import { expect } from "vitest";

/** `at` is a share of the text's length, in thousandths. */
export interface Change {
  at: number;
  length: number;
  insert: string;
}

/** Short stretches put a boundary almost anywhere in a short text. */
export const tunings: fc.Arbitrary<Tuning> = fc.record({
  stretch: fc.constantFrom(4, 9, 40, 150),
  kernel: fc.constantFrom("js", "wasm", "none"),
});

export function changes(inserts: fc.Arbitrary<string>): fc.Arbitrary<Change[]> {
  const at = fc.oneof(fc.noBias(fc.nat(1000)), fc.noBias(fc.nat(1000)), fc.nat(1000));
  const change = fc.record({ at, length: fc.constantFrom(0, 0, 0, 1, 1, 2, 5, 70), insert: inserts });
  return fc.array(change, { minLength: 1, maxLength: 8, size: "max" });
}

export function open(toks: Toks, text: string, tuning: Tuning) {
  return new TokenDocument(toks, text, { [TUNING]: tuning } as never);
}

function detailsOf(error: TokenizeError) {
  return { ...error, message: error.message, span: error.span };
}

function expectSame(actual: unknown, expected: unknown, label: string) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual, label).toStrictEqual(expected);
}

/** The document's tokens, once they and its errors are seen to be a fresh run's. */
export function expectFresh(document: TokenDocument, text: string): Token[] {
  const errors: TokenizeError[] = [];
  const tokens = document.toks.tokenize(text, { trivia: true, onError: (error) => void errors.push(error) });
  // Reading the whole would have it kept in one string, which later reads would then use.
  expectSame(document.errors().map(detailsOf), errors.map(detailsOf), "errors");
  const middle = text.length >> 1;
  expectSame(
    document.tokenAt(middle),
    tokens.find(({ offset, text }) => offset + text.length > middle),
    "tokenAt",
  );
  expectSame(document.tokens(), tokens, "tokens");
  expectSame(document.text, text, "text");
  return tokens;
}

/** Makes the changes, and checks the tokens, the errors and the range after each. */
export function expectAgreement(toks: Toks, source: string, list: Change[], tuning: Tuning) {
  let text = source;
  const document = open(toks, text, tuning);
  let before = expectFresh(document, text);
  for (const { at, length, insert } of list) {
    const from = Math.round((text.length * at) / 1000);
    const to = Math.min(text.length, from + length);
    const changed = document.edit({ from, to, insert });
    text = text.slice(0, from) + insert + text.slice(to);
    const after = expectFresh(document, text);
    expect(changed.from >= 0 && changed.from <= from, "the range starts by the edit").toBe(true);
    expect(changed.to >= from + insert.length && changed.to <= text.length, "it ends after it").toBe(true);
    const growth = insert.length - (to - from);
    const outside = (tokens: Token[], shift: number) => [
      tokens.filter(({ offset, text }) => changed.from > 0 && offset + text.length <= changed.from),
      tokens
        .filter(({ offset }) => changed.to < text.length && offset + shift >= changed.to)
        .map(({ type, value, text, offset }) => [type, value, text, offset + shift]),
    ];
    expectSame(outside(after, 0), outside(before, growth), "outside the range");
    before = after;
  }
  const kept = toks.tokenize(text, { onError: () => {} });
  expectSame(document.tokens(0, Infinity, { trivia: false }), kept, "tokens without trivia");
  return document;
}
