import {
  decoderOf,
  type EditHints,
  editHints,
  GrammarError,
  type NameDecoding,
  type OptionKinds,
  Parser,
  type RegexSource,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { defineHint } from "./hint.js";
import { KeywordTable, type Words, type WordTypes, wordEntries } from "./keyword-table.js";
import { ownerOf } from "./mistake.js";
import { toRegex } from "./regex-source.js";
import { type UnicodeRegex, unicodeRegex } from "./unicode-regex.js";

const UNICODE = {
  first: unicodeRegex(String.raw`[\p{L}_]`),
  later: unicodeRegex(String.raw`[\p{L}\p{M}\p{Nd}_]`),
};
const ASCII = { first: /[A-Za-z_]/, later: /\w/ };
const ASCII_NAME = /[A-Za-z_]\w*/;

/**
 * U+200C and U+200D shape the letters around them, in Persian and in the scripts of India. They are part of a name
 * after a mark, or between a letter and more of the name.
 */
const JOINERS = /[\u200C-\u200D]/u;
const JOINER = unicodeRegex(
  `(?<=\\p{M})${JOINERS.source}|(?<=\\p{L})${JOINERS.source}(?=${UNICODE.later.source})`,
);

/** A name, unless options or a subclass say otherwise. */
export const NAME: UnicodeRegex = unicodeRegex(
  `${UNICODE.first.source}(?:${UNICODE.later.source}|${JOINER.source})*`,
);

/** The automaton counts up to this many characters of a name, at one state each. A decoding checks longer names. */
const MAX_COUNTED = 1024;

/** The options of an {@link IdentifierParser}. */
export interface IdentifierOptions<Value = unknown, Keywords extends Words = Words>
  extends RuleOptions<Value> {
  /** Names that get a type of their own, and the category `"keyword"`. */
  readonly keywords?: Keywords;
  /** Keywords match in any case. */
  readonly ignoreCase?: boolean;
  /** `false` allows only ASCII letters and digits. */
  readonly unicode?: boolean;
  /** A name of more characters than this is an error with the code `limit`. */
  readonly maxLength?: number;
  /** A name longer than `maxLength` is no error: its value is its first `maxLength` characters. */
  readonly truncate?: boolean;
  /** What a whole name matches, in place of `isValidChar`. */
  readonly regex?: RegexSource | string;
}

/**
 * Matches a letter or `_`, then letters, digits and `_`. Override `isValidChar` for other names.
 *
 * Combining marks may follow the first character too, and so may the joiners U+200C and U+200D, which Persian and the
 * scripts of India need.
 */
export class IdentifierParser<
  Type extends string = string,
  Value = unknown,
  const Keywords extends Words = never,
> extends Parser<Type, IdentifierOptions<Value, Keywords>> {
  static override readonly label: string = "Identifier";
  /** @internal */
  static override readonly sharedName: string = "IdentifierParser";
  static override readonly optionKinds: OptionKinds = {
    keywords: ["array", "object"],
    ignoreCase: "boolean",
    unicode: "boolean",
    maxLength: "count",
    truncate: "boolean",
    regex: ["regex", "string", "object"],
  };

  private readonly keywords: KeywordTable;
  private readonly nameRegex: RegExp | undefined;
  private readonly lengthLimit: NameDecoding | undefined;

  constructor(type: Type, options: IdentifierOptions<Value, Keywords> | IdentifierOptions<Value> = {}) {
    super(type, options as IdentifierOptions<Value, Keywords>);
    const owner = ownerOf(IdentifierParser, type);
    const { maxLength, truncate, regex, category } = options;
    if (maxLength === 0) throw new GrammarError(`${owner}: option "maxLength" must be at least 1.`);
    if (truncate && maxLength === undefined)
      throw new GrammarError(`${owner}: option "truncate" needs a "maxLength" of at least 1.`);
    this.nameRegex = regex === undefined ? undefined : toRegex(owner, regex);
    this.lengthLimit =
      (maxLength ?? Infinity) === Infinity
        ? undefined
        : { as: "name", maxLength: maxLength as number, truncate };
    const entries = wordEntries(`${owner}, keywords`, options.keywords ?? []);
    this.keywords = new KeywordTable(
      entries,
      options.ignoreCase === true,
      this.nameRegex ?? (options.unicode === false ? ASCII_NAME : undefined),
    );
    const keywords = Object.fromEntries(this.keywords.types.map((keyword) => [keyword, "keyword"]));
    const given = typeof category === "string" ? { [type]: category } : category;
    Object.assign(this.options, { category: { ...keywords, ...given } });
  }

  static {
    defineHint(IdentifierParser.prototype, "types", (parser) => parser.keywords.types);
    defineHint(IdentifierParser.prototype, "pattern", (parser) => {
      const { ignoreCase, truncate, maxLength = Infinity } = parser.options;
      const isAscii = parser.options.unicode === false;
      const regex = parser.nameRegex ?? (isAscii ? ASCII_NAME : NAME());
      const names = { keywords: parser.keywords.byText, ignoreCase, opener: false };
      const any = { ...names, regex, decode: parser.lengthLimit };
      if (truncate || parser.nameRegex || maxLength > MAX_COUNTED) return any;
      const { first, later } = isAscii ? ASCII : UNICODE;
      const short = new RegExp(`${first.source}${later.source}{0,${maxLength - 1}}`, isAscii ? "" : "u");
      const notFollowedBy = isAscii
        ? ASCII.later
        : new RegExp(later.source.replace("]", JOINERS.source.slice(1)), "u");
      return [{ ...names, regex: short, notFollowedBy }, any];
    });
  }

  /** Whether a name may have this whole character, at its start or later. */
  isValidChar(char: string, isFirst: boolean): boolean {
    const place = isFirst ? "first" : "later";
    return (this.options.unicode === false ? ASCII[place] : UNICODE[place]()).test(char);
  }

  /** @internal */
  override get [editHints](): EditHints {
    return {};
  }

  /** Reads a name, by `isValidChar`. The engine calls it only for a subclass that overrides one of the two. An override may give other tokens. */
  override parse<Result extends Token<Type | WordTypes<Keywords>, string> | null>(
    stream: TokenStream,
  ): Result;
  /** @hidden */
  override parse<Result extends Token<Type | WordTypes<Keywords>, string> | null>(
    stream: TokenStream,
  ): Result;
  override parse(stream: TokenStream): Token | null {
    const start = stream.pos();
    if (this.nameRegex) stream.match(this.nameRegex);
    else readName(stream, this);
    const name = stream.substr(start, stream.pos() - start);
    if (name === "") return null;
    const type = this.keywords.typeOf(name) ?? this.type;
    if (!this.lengthLimit || name.length <= this.lengthLimit.maxLength) return stream.token(type);
    const decoder = decoderOf(this.lengthLimit);
    const fault = decoder.check?.(name);
    if (fault) return stream.fail(fault.reason, { code: "limit", at: start });
    return stream.token(type, decoder.decode(name), name);
  }
}

function readName(stream: TokenStream, parser: Pick<IdentifierParser, "isValidChar">): void {
  for (let char = stream.peek(), isFirst = true; char !== ""; char = stream.peek(), isFirst = false) {
    // A subclass that takes combining marks is for the scripts that have joiners too.
    const mayJoin =
      !isFirst && (char === "\u200C" || char === "\u200D") && parser.isValidChar("\u0301", false);
    if (!parser.isValidChar(char, isFirst) && !(mayJoin && stream.peekMatch(JOINER()))) return;
    stream.next();
  }
}
