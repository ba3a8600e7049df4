import { isDeepStrictEqual } from "node:util";
import type { Toks } from "@toks/core";
import { expect } from "vitest";
import { plainLoop } from "../reference/loop.js";
import { Unspecified } from "../reference/rules.js";
import type { GrammarSpec } from "../reference/spec.js";
import {
  byCursor,
  byFeed,
  byScan,
  byTokenize,
  ENGINES,
  type Options,
  type Outcome,
  split,
  utf8,
} from "../runs.js";

/** What the plain loop gives. Where that is unspecified, the ways to run must still agree with the cursor. */
export function expectedOf(grammar: GrammarSpec, toks: Toks, source: string, options: Options): Outcome {
  try {
    return plainLoop(grammar, source, options);
  } catch (error) {
    if (error instanceof Unspecified) return byCursor(toks, source, options);
    throw error;
  }
}

/** `toEqual`, which is too slow for many tokens, is left to describe a difference. */
export function expectSame(actual: unknown, expected: unknown, label: string): void {
  if (!isDeepStrictEqual(actual, expected)) expect(actual, label).toStrictEqual(expected);
}

/** Every way to run the tokenizer, on every engine, must give this outcome. */
export function expectEverywhere(
  toks: Toks,
  source: string,
  options: Options,
  sizes: number[],
  expected: Outcome,
): void {
  const atOnce = expected.errors.length > 0 && !options.recover ? { ...expected, tokens: [] } : expected;
  for (const [name, engine] of ENGINES) {
    const run = { ...options, ...engine };
    expectSame(byTokenize(toks, source, run), atOnce, `tokenize, ${name}`);
    expectSame(byCursor(toks, source, run), expected, `cursor, ${name}`);
    expectSame(byFeed(toks, split(source, sizes), run), expected, `feed, ${name}`);
  }
  expectSame(byScan(toks, source, options), atOnce, "scan");
  if (!/\p{Cs}/u.test(source))
    expectSame(byFeed(toks, split(utf8(source), sizes), options), expected, "bytes");
}
