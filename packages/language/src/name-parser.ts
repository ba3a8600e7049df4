// The parser that a definition gives as `identifiers`, with the definition's keywords and its ends of words.

import {
  editHints,
  hintsOf,
  type ParseResult,
  type ParserLike,
  type PatternCase,
  type Token,
  TokenizeError,
  TokenStream,
} from "@toks/core";
import { ownOptionsOf } from "@toks/core/internal";
import { escapeRegex, type KeywordTable, toRegex } from "@toks/parsers";
import { dataCasesOf, tryParser } from "./try-parser.js";
import type { WordEnds } from "./word-ends.js";

const ANY_TEXT = /[\s\S]+/;

/** It is data if `inner` is, unless a case cannot take the keywords or `ends`. With `ends`, a name is a whole word. */
export function nameParser(
  inner: ParserLike,
  keywords: KeywordTable,
  ends: WordEnds | undefined,
): ParserLike {
  const hints = hintsOf(inner);
  const common = {
    type: inner.type,
    types: [...(inner.types ?? []), ...keywords.types],
    options: ownOptionsOf(inner),
    firstChars: hints.firstChars,
    modes: inner.modes,
    [editHints]: hints.editHints,
    finish: inner.finish?.bind(inner),
    resume: inner.resume?.bind(inner),
    describe: () => inner.describe?.() ?? "Parser",
  };
  const data = dataCasesOf(inner)?.map((given) => {
    const named = withKeywords(given, keywords);
    return named && ends ? asWholeWord(named, ends) : named;
  });
  if (data?.every((given) => given !== undefined)) return { ...common, pattern: data };
  const pattern = hints.pattern?.map((given) => {
    const named = given.opener || ends || inner.modes ? undefined : withKeywords(given, keywords);
    return named ?? { ...given, opener: true, committed: given.committed && !ends };
  });
  const word = ends?.whole(ANY_TEXT);
  return { ...common, pattern, parse: (stream) => readName(inner, keywords, word, stream) };
}

/** There is none if the case and the keywords differ in `ignoreCase`, which holds for its text and all its keywords. */
function withKeywords(given: PatternCase, { byText, ignoreCase }: KeywordTable): PatternCase | undefined {
  if (Boolean(given.ignoreCase) !== ignoreCase && ("text" in given || given.keywords?.size))
    return byText.size === 0 ? { ...given, opener: false } : undefined;
  return { ...given, keywords: new Map([...(given.keywords ?? []), ...byText]), ignoreCase, opener: false };
}

/** There is none if the case's regex is not valid alone under the `u` flag. */
function asWholeWord(given: PatternCase, ends: WordEnds): PatternCase | undefined {
  const { text = "", regex, ...options } = given as PatternCase & { text?: string; regex?: RegExp };
  try {
    const own = regex ? toRegex("", regex) : new RegExp(escapeRegex(text), given.ignoreCase ? "i" : "");
    return { ...options, regex: ends.whole(own) };
  } catch {
    return undefined;
  }
}

/** Reads a name by calling the parser. `word` is a regex for a whole word, if a name must be one. */
function readName(
  inner: ParserLike,
  keywords: KeywordTable,
  word: RegExp | undefined,
  stream: TokenStream,
): ParseResult {
  const start = stream.pos();
  const whole = word && (stream.peekMatch(word)?.[0] ?? "");
  if (whole === "") return null;
  const result = whole === undefined ? tryParser(inner, stream) : readWord(inner, stream, whole);
  const tokens = result instanceof TokenizeError ? [] : [result ?? []].flat();
  if (!(result instanceof TokenizeError) && tokens.length !== 1) return result;
  // A token may have been made before it was filled, or after another that was dropped.
  const [token] = tokens;
  const end = token?.text ? token.offset + token.text.length : stream.pos();
  const text = stream.substr(start, end - start);
  if (token && whole !== undefined && text !== whole) return null;
  const type = keywords.typeOf(text);
  if (type !== undefined) return keywordToken(stream, type, start, text);
  if (result instanceof TokenizeError) throw result;
  return token;
}

/** What the parser makes of a word. If it would read past the delimiter, it is shown that word alone. */
function readWord(inner: ParserLike, stream: TokenStream, word: string): ParseResult | TokenizeError {
  const start = stream.pos();
  const end = start + word.length;
  // Without this note, a run such as `a-b-c-…` would be read to its end for each of its words.
  const overrun = stream.cache<"from" | "to", number>(inner);
  if (start < (overrun.get("from") ?? 0) || end >= (overrun.get("to") ?? 0)) {
    stream.pushState();
    const result = tryParser(inner, stream);
    const last = result instanceof TokenizeError ? undefined : [result ?? []].flat().at(-1);
    const reached = last?.text ? last.offset + last.text.length : stream.pos();
    const readsOn = Boolean(result) && reached > end;
    stream.popState(readsOn);
    if (!readsOn) return result;
    overrun.set("from", start).set("to", reached);
  }
  return readAlone(inner, stream, start, word);
}

/** Consumes a word, with the token or the error that the parser makes of a text that is just that word. */
function readAlone(parser: ParserLike, stream: TokenStream, start: number, word: string): Token | null {
  const own = new TokenStream(word);
  const result = tryParser(parser, own);
  if (!result || own.pos() < word.length) return null;
  stream.seek(start + word.length);
  if (result instanceof TokenizeError)
    return stream.fail(result.reason, { code: result.code, at: start + result.offset });
  const [token, second] = [result].flat();
  if (!token || second) return null;
  return stream.token(token.type, token.value === token.text ? word : token.value, word);
}

/** A keyword's token for the name just read. The stream keeps its position, and the data that the parser has set. */
function keywordToken(stream: TokenStream, type: string, start: number, text: string): Token {
  const end = stream.pos();
  stream.seek(start);
  const token = { type, value: text, text, ...stream.position() };
  stream.seek(end);
  return token;
}
