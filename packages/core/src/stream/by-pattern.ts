// The `parse` that every parser inherits. It gives what the compiled pattern gives.

import { GrammarError } from "../contract/errors.js";
import type { ParserLike } from "../contract/parser.js";
import type { Token } from "../contract/token.js";
import { innerText } from "../program/actions.js";
import { nameOf } from "../program/definition.js";
import { referencesOf } from "../program/groups.js";
import { casesOf } from "../program/hints.js";
import { noSuchGroup } from "../program/link.js";
import type { LonePattern } from "../program/program.js";
import { lonePatternOf, type ParsedCase, parseCase, type Setting } from "../program/read-pattern.js";
import { follows } from "../program/rules-in-play.js";
import { foldCase } from "../text/words.js";
import { type MovingStream, moveOver } from "./case-moves.js";
import { lengthOfMatch } from "./lone-match.js";
import type { StreamHost } from "./stream-host.js";

/** As much of a `TokenStream` as is needed here. */
interface Stream extends MovingStream {
  readonly inWord: boolean;
  readonly previous: Token | undefined;
  skipped: Token | undefined;
  token(type: string, value?: unknown, inner?: string): Token;
  fail(reason: string, options: { at: number; length: number }): never;
}

/** A case that is ready to be tried alone. */
interface PreparedCase extends ParsedCase {
  readonly lone: LonePattern;
  readonly references: readonly string[];
  readonly moves: boolean;
  /** The types of its keywords, by the word in upper case under `ignoreCase`. */
  readonly wordTypes: ReadonlyMap<string, string> | undefined;
}

/** By parser, and then by setting. */
const prepared = new WeakMap<ParserLike, Map<number, readonly PreparedCase[]>>();

/** The token of the first case that matches, of those that are not openers. */
export function readByPattern(parser: ParserLike, stream: Stream, host: StreamHost): Token | null {
  const { name: mode, groups, closer } = stream.state.frame;
  const setting = { stateBudget: stream.limits.states, splitsWords: host.splitsWords(mode) };
  for (const each of casesFor(parser, setting)) {
    if ((each.startsWord && stream.inWord) || (each.leave && closer !== undefined)) continue;
    if ((each.after || each.notAfter) && !follows(each, stream.previous?.type ?? "")) continue;
    for (const name of each.references)
      if (groups?.[name] === undefined) throw noSuchGroup(nameOf(parser), name, "its mode has kept none");
    const length = lengthOfMatch(each.lone, stream, groups);
    if (length < ((each.empty ?? stream.rule?.allEmpty) ? 0 : 1)) continue;
    const token = tokenOf(each, parser, stream, host, stream.offset + length);
    if (each.skip) stream.skipped = token;
    return token;
  }
  return null;
}

/** Consumes a case's match, which ends at `end`. */
function tokenOf(
  given: PreparedCase,
  parser: ParserLike,
  stream: Stream,
  host: StreamHost,
  end: number,
): Token {
  const { error, decode, wordTypes, ignoreCase, dropStart = 0, dropEnd = 0 } = given;
  const { input, offset: start } = stream;
  const word = input.slice(start, end);
  const type = wordTypes?.get(ignoreCase ? foldCase(word) : word) ?? given.type ?? parser.type;
  if (given.moves) moveOver(stream, host, { given, type, end });
  else stream.offset = end;
  // A piece of a token that goes on in the next partial text keeps its text as its value.
  if (stream.state.pending?.piece) return stream.token(type);
  if (error !== undefined) stream.fail(error, { at: start, length: stream.offset - start });
  if (!decode && dropStart + dropEnd === 0) return stream.token(type);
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
        references: parsed.regex ? referencesOf(parsed.regex) : [],
        moves: Boolean(enter ?? switchTo ?? enterNextLine ?? leave),
        wordTypes: keywords && ignoreCase ? folded(keywords) : keywords,
      };
    });
}
