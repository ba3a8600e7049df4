// Where two results part, and which rule is the likely cause.

import { quote, type Token, type Toks } from "@toks/core";
import type { Rule } from "@toks/core/internal";
import { roundAt } from "../turns.js";
import { alike } from "./outline.js";
import { describeThrown } from "./sighting.js";
import { endOffset, type Result } from "./ways.js";

export interface Difference {
  readonly offset: number;
  readonly expected: Token | undefined;
  readonly actual: Token | undefined;
  /** What the second result has there, in words. */
  readonly summary: string;
}

/** The first place at which a result does not have the expected tokens. */
export function differenceOf(tokens: readonly Token[], result: Result): Difference | undefined {
  const { failure } = result;
  let index = 0;
  while (index < tokens.length && index < result.tokens.length && isSame(tokens[index], result.tokens[index]))
    index++;
  const [expected, actual] = [tokens.at(index), result.tokens.at(index)];
  if (!expected && !actual && !failure) return undefined;
  const [wanted, got] = [describe(expected), describe(actual)];
  const summary =
    failure && !actual
      ? `throws ${describeThrown(failure.thrown)}`
      : wanted === got
        ? `gives ${got} another value or position`
        : `gives ${got} instead of ${wanted}`;
  return { offset: endOffset(tokens[index - 1]), expected, actual, summary };
}

function isSame(a: Token, b: Token): boolean {
  const samePlace = a.offset === b.offset && a.line === b.line && a.column === b.column;
  return samePlace && a.type === b.type && a.text === b.text && alike(a.value, b.value);
}

function describe(token: Token | undefined): string {
  return token ? `${token.type} ${quote(token.text)}` : "nothing";
}

/**
 * The engine reads data alike in every way, so only a rule with code or with a native regex can be at fault. Of those
 * that had a turn, it is the one that makes the wrong token, or else the right one, or else the first to be called.
 */
export function culpritOf(
  toks: Toks,
  text: string,
  { offset, expected, actual }: Omit<Difference, "summary">,
): Rule | undefined {
  const { program, callbacks } = toks.compiled();
  const suspects = program.rules.filter(
    ({ id, calls, guarded, native, validates, finishes, indentation }) => {
      const { value, pattern = [] } = callbacks[id];
      const hasFunctions = pattern.some(({ decode, groups }) => typeof decode === "function" || groups);
      return calls || guarded || native || validates || value || hasFunctions || (finishes && !indentation);
    },
  );
  const suspectFor = ({ id }: Rule): Rule | undefined =>
    suspects.find((suspect) => callbacks[suspect.id].parser === callbacks[id].parser);
  const turnsAt = (at: number) => {
    try {
      const { turns } = roundAt(toks, text, at);
      return turns.filter(({ rule, outcome }) => outcome !== "not tried" && suspectFor(rule));
    } catch {
      return [];
    }
  };
  // A default token ends where a rule matches, so the cause may lie at its end.
  const turns = [offset, Math.min(endOffset(expected), endOffset(actual ?? expected))].map(turnsAt);
  for (const list of turns) {
    const turn =
      list.find(({ rule }) => rule.type === actual?.type) ??
      list.find(({ outcome }) => outcome === "won") ??
      list.find(({ outcome }) => outcome === "declined") ??
      list.find(({ rule }) => rule.guarded);
    if (turn) return suspectFor(turn.rule);
  }
  return (
    turns.flat().map(({ rule }) => suspectFor(rule))[0] ??
    suspects.find(({ finishes }) => finishes) ??
    suspects[0]
  );
}
