// Pairs whose opener is more than exact text, or that decline where they are not closed.

import { quote } from "@toks/core";
import {
  decoderOf,
  firstChar,
  type Neighbour,
  type PairSettings,
  restsOfClosers,
  Trail,
} from "@toks/parsers/internal";
import { type Pair, readPair, unclosedReasons } from "./pair.js";
import type { Probe, Reader, Run } from "./run.js";

/** Failed searches are remembered for this many different delimiters at a time. */
const REMEMBERED_PAIRS = 64;

/** How a pair opens, and what of it follows from the opener's text. */
export interface Opening {
  /** Matches the prefix, where the opener follows it. */
  readonly prefix?: Probe;
  readonly opener: Probe;
  readonly pairOf: (opener: string) => Pair;
  /** The pair ends with its line if the opener is one character. */
  readonly shortIsOneLine?: boolean;
  readonly declines?: boolean;
  /** Whether a failed search tells nothing about one from another opener. */
  readonly dependsOnOpener?: boolean;
}

export function openingReader(opening: Opening): Reader {
  const { prefix, opener, pairOf, shortIsOneLine, declines } = opening;
  return (run, start, action) => {
    const begin = prefix ? prefix(run, start) : start;
    const inside = begin < 0 ? -1 : opener(run, begin);
    if (inside <= begin) return undefined;
    const text = run.text.slice(begin, inside);
    const given = pairOf(text);
    const pair = shortIsOneLine && text === firstChar(text) ? { ...given, oneLine: true } : given;
    const key = `${pair.end.length} ${pair.end}${opening.dependsOnOpener ? text : ""}`;
    return readPair(
      run,
      action,
      pair,
      start,
      begin,
      inside,
      declines ? trailOf(run, opening, key) : undefined,
    );
  };
}

function trailOf({ notes, text }: Run, owner: object, pair: string): Trail {
  // A cut makes the text shorter.
  const key = `${text.length} ${pair}`;
  const cache = (notes.get(owner) ?? new Map()) as Map<string, Map<number, number>>;
  const failures = cache.get(key) ?? new Map();
  if (cache.size === REMEMBERED_PAIRS && !cache.has(key)) cache.clear();
  notes.set(owner, cache.set(key, failures));
  return new Trail(failures);
}

export function always(pair: Pair): Opening["pairOf"] {
  return () => pair;
}

/** For a pair that closes with the text that opened it. `type` is given unless it is a token when unclosed. */
export function closedByOpener(
  pair: Omit<Pair, "end">,
  type: string | undefined,
  lineAdvice: string,
): Opening["pairOf"] {
  return (end) => {
    const prefix = /^[^"'`]+(?=["'`]+$)/.exec(end)?.[0];
    const advice = prefix && `. If ${quote(prefix)} is no part of the closer, give it as the option "prefix"`;
    const isEscape = pair.escape === end;
    return {
      ...pair,
      end,
      escape: isEscape ? undefined : pair.escape,
      doubled: pair.doubled || isEscape,
      nested: pair.maxDepth === undefined ? undefined : end,
      unclosed: type === undefined ? undefined : unclosedReasons(type, quote(end), lineAdvice, advice),
    };
  };
}

/** Decodes a string in which the text that opened it may be doubled. */
export function decodingByOpener(opening: Opening, settings: Omit<PairSettings, "end">): Reader {
  const read = openingReader(opening);
  return (run, start, action) => {
    const match = read(run, start, action);
    if (!match || match.fault) return match;
    const begin = opening.prefix?.(run, start) ?? start;
    const end = run.text.slice(begin, opening.opener(run, begin));
    return { ...match, inner: decoderOf({ ...settings, end }).decode(match.inner as string) };
  };
}

/**
 * An opener that is a regex leaves the start of a closer alone if it can, and else gives way to a neighbour whose closer
 * it would cut. `whole` matches a text that is all one opener.
 */
export function yielding(
  probe: Probe,
  whole: RegExp,
  closer: string | undefined,
  others: readonly Neighbour[],
): Probe {
  return (run, start) => {
    const end = probe(run, start);
    if (end <= start) return -1;
    const text = run.text.slice(start, end);
    const comesNext = (rest: string): boolean => run.text.startsWith(rest, end);
    for (let cut = 1; closer && cut < Math.min(closer.length, text.length); cut++) {
      const rest = closer.slice(cut);
      const overlaps = text.endsWith(closer.slice(0, cut)) && !closer.startsWith(rest) && comesNext(rest);
      if (overlaps && whole.test(text.slice(0, -cut))) return end - cut;
    }
    return restsOfClosers(text, closer, others).some(comesNext) ? -1 : end;
  };
}
