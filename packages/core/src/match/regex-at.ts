import { canBeEmpty, firstSets, obstacle, reachBehind } from "../compile/analyze.js";
import type { CharSet } from "../compile/char-set.js";
import { compileAlone } from "../compile/dfa.js";
import { parseRegex } from "../compile/parse-regex.js";
import type { Reach } from "../rule-options.js";
import type { Input } from "../text/input.js";
import { type Matcher, STARVED } from "./matcher.js";

/** Parsers may build regexes from the input, so the cache starts afresh at this size. */
const CACHE_SIZE = 256;

interface Prepared {
  readonly source: string;
  readonly flags: string;
  readonly stateBudget: number;
  readonly matcher: Matcher | undefined;
  /** The sticky form, if it cannot be compiled or has groups to fill. */
  readonly native: RegExp | undefined;
  /** What a match must start with, if that is known. */
  readonly first: readonly CharSet[] | undefined;
  readonly behind: number;
}

/** By source, since a regex literal is a new object each time its line runs. */
const cache = new Map<string, Prepared[]>();
/** What was asked for last, and the regex that first asked: reading flags takes as long as a short match. */
let recent: Prepared | undefined;
let recentRegex: RegExp | undefined;

/**
 * What the regex matches at `offset`, as with the sticky flag. The automaton decides wherever it can: it takes
 * linear time, needs no stack, and knows whether the answer depends on text that has not arrived.
 */
export function regexAt(
  regex: RegExp,
  input: Input,
  offset: number,
  stateBudget: number,
  reach?: Reach,
): RegExpExecArray | null {
  const prepared = prepare(regex, stateBudget);
  const { matcher, native } = prepared;
  if (!matcher) return uncompiledAt(prepared, input, offset, reach);
  const index = offset - input.base;
  const outcome = matcher.match(0, input, index);
  if (outcome === STARVED) input.requireEnd();
  if (outcome === 0) return null;
  if (native) return nativeAt(native, input, offset);
  const match = [input.text.slice(index, matcher.end)] as unknown as RegExpExecArray;
  match.index = offset;
  match.input = input.text;
  match.groups = undefined;
  return match;
}

function uncompiledAt(
  { native, first, behind }: Prepared,
  input: Input,
  offset: number,
  reach?: Reach,
): RegExpExecArray | null {
  const { text } = input;
  const index = offset - input.base;
  const startsHere = (set: CharSet): boolean =>
    set.has(set.unicode ? (text.codePointAt(index) as number) : text.charCodeAt(index));
  if (!input.complete && index < text.length && first && !first.some(startsHere)) return null;
  input.requireKept(offset - (reach?.behind ?? behind), offset);
  const ahead = reach?.ahead ?? Infinity;
  if (offset + ahead >= input.end) input.requireEnd();
  const match = nativeAt(native as RegExp, input, offset);
  if (match && offset + match[0].length + ahead >= input.end) input.requireEnd();
  return match;
}

function nativeAt(regex: RegExp, input: Input, offset: number): RegExpExecArray | null {
  regex.lastIndex = offset - input.base;
  try {
    const match = regex.exec(input.text);
    if (!match) return null;
    match.index += input.base;
    for (const group of match.indices ?? []) {
      if (group) [group[0], group[1]] = [group[0] + input.base, group[1] + input.base];
    }
    return match;
  } catch (error) {
    // Engines differ in what they throw, but running out of stack is the only way for this call to fail.
    const reason = `the native regex engine gave up (${(error as Error).message}): the match is too long for it`;
    throw input.error("limit", reason, offset);
  }
}

function prepare(regex: RegExp, stateBudget: number): Prepared {
  const { source } = regex;
  if (recent && source === recent.source && stateBudget === recent.stateBudget) {
    if (regex === recentRegex || regex.flags === recent.flags) return recent;
  }
  recent = lookUp(regex, stateBudget);
  recentRegex = regex;
  return recent;
}

function lookUp(regex: RegExp, stateBudget: number): Prepared {
  const { source, flags } = regex;
  if (typeof source !== "string")
    throw new TypeError("match and peekMatch take a regex. For text, use eat or startsWith.");
  const variants = cache.get(source) ?? [];
  for (const known of variants) if (known.flags === flags && known.stateBudget === stateBudget) return known;
  const { tree, captures } = parseRegex(regex);
  const matcher = obstacle(tree, stateBudget) ? undefined : compileAlone(tree, "regex");
  const needsNative = !matcher || captures || flags.includes("d");
  const native = needsNative ? new RegExp(source, `${flags.replace(/[gy]/g, "")}y`) : undefined;
  const first = matcher || canBeEmpty(tree) ? undefined : firstSets(tree);
  const prepared = { source, flags, stateBudget, matcher, native, first, behind: reachBehind(tree) };
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(source, [...variants, prepared]);
  return prepared;
}
