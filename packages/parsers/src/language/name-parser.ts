import {
  type EditHints,
  editHints,
  hintsOf,
  type ParseResult,
  type ParserLike,
  type PatternCase,
  type RuleOptions,
  type Token,
  TokenizeError,
  TokenStream,
} from "@toks/core";
import type { KeywordTable } from "../keyword-table.js";
import { tryParser } from "../try-parser.js";
import { ownOptionsOf } from "./rule.js";

/** The parser that a definition gives as `identifiers`, with the definition's keywords. */
export class NameParser implements ParserLike {
  readonly type: string;
  readonly types: readonly string[];
  readonly options: RuleOptions;
  readonly pattern: readonly PatternCase[] | undefined;
  readonly firstChars: ParserLike["firstChars"];
  readonly [editHints]: EditHints | undefined;
  readonly finish: ParserLike["finish"];
  readonly resume: ParserLike["resume"];

  /** @param word Under `delimited`, a regex for a whole word, which a name must be. */
  constructor(
    readonly inner: ParserLike,
    readonly keywords: KeywordTable,
    readonly word: RegExp | undefined,
  ) {
    const hints = hintsOf(inner);
    this.type = inner.type;
    this.types = [...(inner.types ?? []), ...keywords.types];
    this.options = ownOptionsOf(inner);
    this.pattern = hints.pattern?.map((each) => this.withKeywords(each));
    this.firstChars = hints.firstChars;
    this[editHints] = hints.editHints;
    this.finish = inner.finish?.bind(inner);
    this.resume = inner.resume?.bind(inner);
  }

  parse(stream: TokenStream): ParseResult {
    const start = stream.pos();
    const whole = this.word && (stream.peekMatch(this.word)?.[0] ?? "");
    if (whole === "") return null;
    const result = whole === undefined ? tryParser(this.inner, stream) : this.readWord(stream, whole);
    const tokens = result instanceof TokenizeError ? [] : [result ?? []].flat();
    if (!(result instanceof TokenizeError) && tokens.length !== 1) return result;
    // A token may have been made before it was filled, or after another that was dropped.
    const [token] = tokens;
    const end = token?.text ? token.offset + token.text.length : stream.pos();
    const text = stream.substr(start, end - start);
    if (token && whole !== undefined && text !== whole) return null;
    const type = this.keywords.typeOf(text);
    if (type !== undefined) return keywordToken(stream, type, start, text);
    if (result instanceof TokenizeError) throw result;
    return token;
  }

  describe(): string {
    return this.inner.describe?.() ?? "Parser";
  }

  /** What the parser makes of a word. If it would read past the delimiter, it is shown that word alone. */
  private readWord(stream: TokenStream, word: string): ParseResult | TokenizeError {
    const start = stream.pos();
    const end = start + word.length;
    // Without this note, a run such as `a-b-c-…` would be read to its end for each of its words.
    const overrun = stream.cache<"from" | "to", number>(this);
    if (start < (overrun.get("from") ?? 0) || end >= (overrun.get("to") ?? 0)) {
      stream.pushState();
      const result = tryParser(this.inner, stream);
      const last = result instanceof TokenizeError ? undefined : [result ?? []].flat().at(-1);
      const reached = last?.text ? last.offset + last.text.length : stream.pos();
      const readsOn = Boolean(result) && reached > end;
      stream.popState(readsOn);
      if (!readsOn) return result;
      overrun.set("from", start).set("to", reached);
    }
    return readAlone(this.inner, stream, start, word);
  }

  private withKeywords(given: PatternCase): PatternCase {
    const { byText, ignoreCase } = this.keywords;
    // A case has one `ignoreCase` for its text and for all its keywords.
    const hasOtherCase =
      Boolean(given.ignoreCase) !== ignoreCase && ("text" in given || Boolean(given.keywords?.size));
    if (given.opener || this.word || hasOtherCase)
      return { ...given, opener: true, committed: given.committed && !this.word };
    return { ...given, keywords: new Map([...(given.keywords ?? []), ...byText]), ignoreCase, opener: false };
  }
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

/** It leaves the stream where it stands, and what the parser has noted there. */
function keywordToken(stream: TokenStream, type: string, start: number, text: string): Token {
  const end = stream.pos();
  stream.seek(start);
  const token = { type, value: text, text, ...stream.position() };
  stream.seek(end);
  return token;
}
