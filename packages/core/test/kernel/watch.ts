import type { Toks } from "@toks/core";
import { expect } from "vitest";
import { TUNING, type Tuning } from "../../src/host/tuning.js";
import { STOP } from "../../src/kernel/kernel.js";
import { expectSame } from "../properties/agreement.js";
import { byCursor, byFeed, byScan, ENGINES, type Options, type Outcome, split } from "../runs.js";

export type Stops = Record<keyof typeof STOP, number>;

export const LOOP_ALONE: Options = { [TUNING]: { kernel: "none" } };

/** Run options with this tuning, and how often a kernel has stopped under them for each reason. */
export function watched(tuning: Tuning = {}): [options: Options, stops: Stops] {
  const names = Object.keys(STOP) as (keyof Stops)[];
  const stops = Object.fromEntries(names.map((name) => [name, 0])) as Stops;
  const watch = (stop: number) => void stops[names.find((name) => STOP[name] === stop) as keyof Stops]++;
  return [{ [TUNING]: { ...tuning, watch } }, stops];
}

/** Every kernel must give what the loop alone does, starting from empty tables. It gives that. */
export function expectLikeLoop(make: () => Toks, source: string, options: Options = {}): Outcome {
  const expected = byScan(make(), source, { ...options, ...LOOP_ALONE });
  expect(expected.tokens).not.toEqual([]);
  for (const [name, engine] of ENGINES.filter(([, { [TUNING]: tuning }]) => tuning?.kernel !== "none")) {
    const [toks, run] = [make(), { ...options, ...engine }];
    expectSame(byCursor(toks, source, run), expected, `cursor, ${name}`);
    expectSame(byFeed(toks, split(source, [5000, 333]), run), expected, `feed, ${name}`);
  }
  return expected;
}

/** A text of these pieces, in an order that is always the same. */
export function noise(length: number, pieces: readonly string[]): string {
  let seed = 1;
  return Array.from({ length }, () => {
    seed = (seed * 48271) % 0x7fffffff;
    return pieces[seed % pieces.length];
  }).join("");
}
