// The `parse` that every parser inherits. It gives what the compiled pattern gives.

import { GrammarError } from "../contract/errors.js";
import type { ParserLike } from "../contract/parser.js";
import type { Token } from "../contract/token.js";
import { innerText } from "../program/actions.js";
import { nameOf } from "../program/definition.js";
import type { Groups } from "../program/groups.js";
import { casesOf } from "../program/hints.js";
import type { LonePattern } from "../program/program.js";
import { lonePatternOf, type ParsedCase, parseCase, type Setting } from "../program/read-pattern.js";
import { follows } from "../program/rules-in-play.js";
import { foldCase } from "../text/words.js";
import { lengthOfMatch } from "./lone-match.js";
import type { TextReader } from "./text-reader.js";

/** As much of a `TokenStream` as is needed here. */
interface Stream extends TextReader {
  readonly inWord: boolean;
  readonly previous: Token | undefined;
  skipped: Token | undefined;
  token(type: string, value?: unknown, inner?: string): Token;
  fail(reason: string, options: { at: number; length: number }): never;
  groupsFor(pattern: LonePattern): Groups | undefined;
  moveBy(given: PreparedCase, type: string, start: number): boolean;
}

/** A case that is ready to be tried alone. */
export interface PreparedCase extends ParsedCase {
  readonly lone: LonePattern;
  readonly moves: boolean;
  /** The types of its keywords, by the word in upper case under `ignoreCase`. */
  readonly wordTypes: ReadonlyMap<string, string> | undefined;
}

/** By parser, and then by setting. */
const prepared = new WeakMap<ParserLike, Map<number, readonly PreparedCase[]>>();

/** The token of the first case that matches, of those that are not openers. `empty` is the option of the rule. */
export function readByPattern(
  parser: ParserLike,
  stream: Stream,
  setting: Setting,
  empty: boolean,
): Token | null {
  const start = stream.offset;
  for (const each of casesFor(parser, setting)) {
    if (each.startsWord && stream.inWord) continue;
    if ((each.after || each.notAfter) && !follows(each, stream.previous?.type ?? "")) continue;
    const length = lengthOfMatch(each.lone, stream, stream.groupsFor(each.lone));
    if (length < ((each.empty ?? empty) ? 0 : 1)) continue;
    stream.offset = start + length;
    const token = tokenOf(each, parser, stream, start);
    if (each.skip) stream.skipped = token;
    return token;
  }
  return null;
}

/** The stream stands after the case's match. */
function tokenOf(given: PreparedCase, parser: ParserLike, stream: Stream, start: number): Token {
  const { error, decode, wordTypes, ignoreCase, dropStart = 0, dropEnd = 0 } = given;
  const { input } = stream;
  const word = input.slice(start, stream.offset);
  const type = wordTypes?.get(ignoreCase ? foldCase(word) : word) ?? given.type ?? parser.type;
  const isWhole = !given.moves || stream.moveBy(given, type, start);
  if (error !== undefined) stream.fail(error, { at: start, length: stream.offset - start });
  if (!isWhole || (!decode && dropStart + dropEnd === 0)) return stream.token(type);
  const inner = innerText({ dropStart, dropEnd }, input.slice(start, stream.offset));
  return stream.token(type, decode ? decode(inner) : inner, inner);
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
      const { keywords, ignoreCase, enter, switchTo, leave, enterNextLine } = parsed;
      // Of two words that differ only in case, the first counts.
      const folded = (words: ReadonlyMap<string, string>): Map<string, string> =>
        new Map(Array.from(words, ([word, type]) => [foldCase(word), type] as const).reverse());
      return {
        ...parsed,
        lone: lonePatternOf(parsed, stateBudget),
        moves: Boolean(enter ?? switchTo ?? enterNextLine ?? leave),
        wordTypes: keywords && ignoreCase ? folded(keywords) : keywords,
      };
    });
}
