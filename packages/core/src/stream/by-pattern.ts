// The `parse` that every parser inherits. It gives what the compiled pattern gives.

import { compileAlone } from "../compile/dfa.js";
import { GrammarError } from "../contract/errors.js";
import type { ParserLike } from "../contract/parser.js";
import type { Token } from "../contract/token.js";
import { innerText } from "../program/actions.js";
import { nameOf } from "../program/definition.js";
import { casesOf } from "../program/hints.js";
import { obstacleOf, type ParsedCase, parseCase, type Setting } from "../program/read-pattern.js";
import type { Tables } from "../tables/layout.js";
import { foldCase } from "../text/words.js";
import { endOfMatch } from "./regex-at.js";
import type { TextReader } from "./text-reader.js";

/** As much of a `TokenStream` as is needed here. */
interface Stream extends TextReader {
  readonly inWord: boolean;
  token(type: string, value?: unknown, inner?: string): Token;
  fail(reason: string, options: { at: number; length: number }): never;
}

/** A case that is ready to be tried alone. */
interface PreparedCase extends ParsedCase {
  /** There are none if the native engine must run its regex. */
  readonly tables: Tables | undefined;
  /** The types of its keywords, by the word in upper case under `ignoreCase`. */
  readonly wordTypes: ReadonlyMap<string, string> | undefined;
}

/** By parser, and then by setting. */
const prepared = new WeakMap<ParserLike, Map<number, readonly PreparedCase[]>>();

/** The token of the first case that matches, of those that are not openers. */
export function readByPattern(parser: ParserLike, stream: Stream, setting: Setting): Token | null {
  const start = stream.offset;
  for (const each of casesFor(parser, setting)) {
    const text = each.startsWord && stream.inWord ? undefined : matchOf(each, stream);
    if (!text) continue;
    stream.offset = start + text.length;
    const { error, decode, wordTypes, ignoreCase, dropStart = 0, dropEnd = 0 } = each;
    if (error !== undefined) stream.fail(error, { at: start, length: text.length });
    const type = wordTypes?.get(ignoreCase ? foldCase(text) : text) ?? each.type ?? parser.type;
    if (!decode && dropStart + dropEnd === 0) return stream.token(type);
    const inner = innerText({ dropStart, dropEnd }, text);
    return stream.token(type, decode ? decode(inner) : inner, inner);
  }
  return null;
}

function matchOf({ tables, regex, notFollowedBy }: PreparedCase, stream: Stream): string | undefined {
  const { input, offset } = stream;
  if (tables) {
    const end = endOfMatch(tables, input, offset - input.base);
    return end < 0 ? undefined : input.text.slice(offset - input.base, end);
  }
  const found = stream.peekMatch(regex as RegExp)?.[0];
  if (!found || !notFollowedBy) return found;
  stream.offset += found.length;
  const isFollowed = stream.peekMatch(notFollowedBy) !== null;
  stream.offset = offset;
  return isFollowed ? undefined : found;
}

function casesFor(parser: ParserLike, setting: Setting): readonly PreparedCase[] {
  const key = setting.splitsWords ? -1 - setting.stateBudget : setting.stateBudget;
  const known = prepared.get(parser) ?? new Map<number, readonly PreparedCase[]>();
  let cases = known.get(key);
  if (!cases) {
    cases = prepare(parser, setting);
    prepared.set(parser, known.set(key, cases));
  }
  return cases;
}

function prepare(parser: ParserLike, { stateBudget, splitsWords }: Setting): PreparedCase[] {
  const { pattern } = parser;
  const name = nameOf(parser);
  if (pattern === undefined)
    throw new GrammarError(
      `${name}: the inherited parse reads by a pattern, and there is none. Give it one.`,
    );
  return casesOf(pattern)
    .filter((given) => !given?.opener)
    .map((given) => {
      const parsed = parseCase(given, name, splitsWords);
      const { tree, keywords, ignoreCase } = parsed;
      const tables = obstacleOf(parsed, stateBudget) ? undefined : compileAlone(tree, "regex");
      // Of two words that differ only in case, the first counts.
      const folded = (words: ReadonlyMap<string, string>): Map<string, string> =>
        new Map(Array.from(words, ([word, type]) => [foldCase(word), type] as const).reverse());
      const regex = parsed.regex ?? (tables ? undefined : exactly(parsed.text as string, ignoreCase));
      return { ...parsed, tables, regex, wordTypes: keywords && ignoreCase ? folded(keywords) : keywords };
    });
}

function exactly(text: string, ignoreCase = false): RegExp {
  return new RegExp(
    text.replace(/[^\w]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    ignoreCase ? "i" : "",
  );
}
