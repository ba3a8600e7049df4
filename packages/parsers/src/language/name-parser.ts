import {
  type EditHints,
  editHints,
  hintsOf,
  type ParseResult,
  Parser,
  type ParserLike,
  type PatternCase,
  type RuleOptions,
  type TokenStream,
} from "@toks/core";
import type { KeywordTable } from "../keyword-table.js";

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
    const given = Object.entries({ ...(inner instanceof Parser ? {} : inner), ...inner.options });
    this.type = inner.type;
    this.types = [...(inner.types ?? []), ...keywords.types];
    this.options = Object.fromEntries(given.filter(([name]) => Object.hasOwn(Parser.optionKinds, name)));
    this.pattern = hints.pattern?.map((each) => this.withKeywords(each));
    this.firstChars = hints.firstChars;
    this[editHints] = hints.editHints;
    this.finish = inner.finish?.bind(inner);
    this.resume = inner.resume?.bind(inner);
  }

  parse(stream: TokenStream): ParseResult {
    const whole = this.word && stream.peekMatch(this.word)?.[0];
    const result = parseWith(this.inner, stream);
    const [token, second] = [result ?? []].flat();
    if (!token || second) return result;
    if (this.word && token.text !== whole) return null;
    const type = this.keywords.typeOf(token.text || String(token.value));
    return type === undefined ? token : Object.assign(token, { type });
  }

  describe(): string {
    return this.inner.describe?.() ?? "Parser";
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

/** What the parser's `parse` gives, or the inherited one if it is a plain object with only a pattern. */
export function parseWith(parser: ParserLike, stream: TokenStream): ParseResult {
  return (parser.parse ?? Parser.prototype.parse).call(parser, stream);
}
