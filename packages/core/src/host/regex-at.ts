import { compileAlone } from "../compile/dfa.js";
import type { Reach } from "../contract/rule-options.js";
import { match as matchTables, STARVED } from "../kernel/matcher.js";
import { noteRead } from "../machine/place.js";
import { canBeEmpty, firstSets, obstacle, reachBehind, readingGroups } from "../syntax/analyze.js";
import { type CharSet, contains } from "../syntax/char-set.js";
import { parseRegex } from "../syntax/parse-regex.js";
import { NO_OUTCOME, type Tables } from "../tables/layout.js";
import { detach } from "../text/detach.js";
import type { Input } from "./input.js";

/** Parsers may build regexes from the input, so the cache starts afresh at this size. */
const CACHE_SIZE = 256;

interface Prepared {
  readonly source: string;
  readonly flags: string;
  readonly stateBudget: number;
  readonly tables: Tables | undefined;
  /** The sticky form, if it cannot be compiled or has groups to fill. */
  readonly native: RegExp | undefined;
  /** What a match must start with, if that is known. */
  readonly first: readonly CharSet[] | undefined;
  readonly behind: number;
}

/** By source, since a regex literal is a new object each time its line runs. */
const cache = new Map<string, Prepared[]>();

/** Reading a regex's flags takes as long as a short match, so an input remembers the object that last had a source. */
interface Recent {
  readonly regex: RegExp;
  /** The regex's own string. Comparing with `prepared.source`, a copy, made a short match 1.6 times as slow. */
  readonly source: string;
  readonly prepared: Prepared;
}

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
  const prepared = prepare(regex, input, stateBudget);
  const { tables, native } = prepared;
  if (!tables) return uncompiledAt(prepared, input, offset, reach);
  const index = offset - input.base;
  const end = endOfMatch(tables, input, index);
  if (end < 0) return null;
  if (native) return nativeAt(native, input, offset);
  const match = [input.text.slice(index, end)] as unknown as RegExpExecArray;
  match.index = offset;
  match.input = input.text;
  match.groups = undefined;
  return match;
}

/** The index at which the tables' match at an index of the text ends, or -1. */
function endOfMatch(tables: Tables, input: Input, index: number): number {
  const found = { end: 0 };
  const outcome = matchTables(tables, 0, input, index, found);
  if (outcome === STARVED) input.requireEnd();
  return outcome === NO_OUTCOME ? -1 : found.end;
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
    contains(set, set.unicode ? (text.codePointAt(index) as number) : text.charCodeAt(index));
  if (!input.complete && index < text.length && first && !first.some(startsHere)) return null;
  input.requireKept(offset - (reach?.behind ?? behind), offset);
  if (input.readsToEnd) {
    if (!input.complete && input.readsToEnd(native as RegExp, index)) input.requireEnd();
    return nativeAt(native as RegExp, input, offset);
  }
  const ahead = reach?.ahead ?? Infinity;
  if (offset + ahead >= input.end) input.requireEnd();
  const match = nativeAt(native as RegExp, input, offset);
  noteRead(input, Math.min(input.end, offset + (match ? match[0].length : 0) + ahead));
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

function prepare(regex: RegExp, input: Input, stateBudget: number): Prepared {
  const { source } = regex;
  input.regexes ??= new Map();
  let recent = input.lastRegex as Recent | undefined;
  if (recent?.source !== source) recent = input.regexes.get(source) as Recent | undefined;
  input.lastRegex = recent;
  if (recent && (regex === recent.regex || regex.flags === recent.prepared.flags)) return recent.prepared;
  const prepared = lookUp(regex, stateBudget);
  if (input.regexes.size >= CACHE_SIZE) input.regexes.clear();
  input.lastRegex = { regex, source, prepared } satisfies Recent;
  input.regexes.set(source, input.lastRegex);
  return prepared;
}

function lookUp(regex: RegExp, stateBudget: number): Prepared {
  const { flags } = regex;
  if (typeof regex.source !== "string")
    throw new TypeError("match and peekMatch take a regex. For text, use eat or startsWith.");
  const variants = cache.get(regex.source) ?? [];
  for (const known of variants) if (known.flags === flags && known.stateBudget === stateBudget) return known;
  const source = detach(regex.source);
  const sticky = new RegExp(source, `${flags.replace(/[gy]/g, "")}y`);
  const { tree, captures } = parseRegex(sticky);
  const tables = obstacle(tree, stateBudget)
    ? undefined
    : compileAlone(captures ? readingGroups(parseRegex(sticky, true).tree) : tree, "regex");
  const native = !tables || captures || flags.includes("d") ? sticky : undefined;
  const first = tables || canBeEmpty(tree) ? undefined : firstSets(tree);
  const prepared = { source, flags, stateBudget, tables, native, first, behind: reachBehind(tree) };
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(source, [...variants, prepared]);
  return prepared;
}
