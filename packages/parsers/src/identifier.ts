import {
  type EditHints,
  editHints,
  GrammarError,
  type OptionKinds,
  Parser,
  quote,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import {
  addedOf,
  handOverRuleOptions,
  moveAdded,
  ownerOf,
  type WithFullRuleOptions,
} from "./added-options.js";
import { defineHint } from "./hint.js";
import { mistake } from "./mistake.js";
import { toRegex } from "./regex-source.js";
import { type UnicodeRegex, unicodeRegex } from "./unicode-regex.js";

const UNICODE = {
  first: unicodeRegex(String.raw`[\p{L}_]`),
  later: unicodeRegex(String.raw`[\p{L}\p{M}\p{Nd}_]`),
};
const ASCII = { first: /[A-Za-z_]/, later: /\w/ };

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

/** A longer `maxLength` is checked by `parse`, since each character counted costs the automaton a state. */
const MAX_COUNTED = 1024;

/**
 * Words with types: a list, in which each word is its own type, or an object of the form `{ Type: "word" }` or
 * `{ Type: ["word", "other"] }`.
 */
export type Words = readonly string[] | Readonly<Record<string, string | readonly string[]>>;

/** The types of some {@link Words}. */
export type WordTypes<Given> = Given extends readonly (infer Word)[] ? Word & string : keyof Given & string;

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
  /** What a whole name matches, in place of `isValidChar`. */
  readonly regex?: RegExp | string;
}

/** Matches a letter or `_`, then letters, digits and `_`. Override `isValidChar` for other names. */
export class IdentifierParser<
  Type extends string = string,
  Value = unknown,
  const Keywords extends Words = never,
> extends Parser<Type> {
  static override readonly label: string = "Identifier";
  static override readonly optionKinds: OptionKinds = {
    keywords: ["array", "object"],
    ignoreCase: "boolean",
    unicode: "boolean",
    maxLength: "count",
    regex: ["regex", "string"],
  };

  declare readonly options: IdentifierOptions<Value, Keywords>;
  /** By word, in upper case under `ignoreCase`. */
  private readonly keywordTypes = new Map<string, string>();
  private readonly keywordWords = new Map<string, string>();
  private readonly nameRegex: RegExp | undefined;

  /**
   * With `truncate: true`, a name longer than `maxLength` is no error: its value is its first `maxLength`
   * characters. A subclass's options are not read for it.
   */
  constructor(
    type: Type,
    options?: WithFullRuleOptions<IdentifierOptions<Value, Keywords>> & { readonly truncate?: boolean },
  );
  constructor(type: Type, options?: IdentifierOptions<Value, Keywords>);
  constructor(type: Type, options?: IdentifierOptions<Value>);
  constructor(type: Type, written: IdentifierOptions<Value> = {}) {
    const options = new.target === IdentifierParser ? withTruncation(type, written) : written;
    super(type, options);
    const owner = ownerOf(IdentifierParser, type);
    if (options.maxLength === 0) throw new GrammarError(`${owner}: option "maxLength" must be at least 1.`);
    this.nameRegex = options.regex === undefined ? undefined : toRegex(owner, options.regex);
    for (const [wordType, word] of wordEntries(`${owner}, keywords`, options.keywords ?? [])) {
      const key = options.ignoreCase ? foldCase(word) : word;
      if (this.keywordTypes.has(key)) continue;
      this.keywordTypes.set(key, wordType);
      this.keywordWords.set(word, wordType);
    }
    const { category } = options;
    const keywords = Object.fromEntries(
      Array.from(this.keywordTypes.values(), (keyword) => [keyword, "keyword"]),
    );
    const given = typeof category === "string" ? { [type]: category } : category;
    this.options = { ...options, category: { ...keywords, ...given } } as IdentifierOptions<Value, Keywords>;
  }

  static {
    handOverRuleOptions(IdentifierParser.prototype);
    defineHint(IdentifierParser.prototype, "types", (parser) => [...parser.keywordTypes.values()]);
    defineHint(IdentifierParser.prototype, "pattern", (parser) => {
      const { ignoreCase, maxLength = Infinity } = parser.options;
      const isAscii = parser.options.unicode === false;
      const { first, later } = isAscii ? ASCII : UNICODE;
      const name = (repeat: string): RegExp =>
        new RegExp(first.source + later.source + repeat, isAscii ? "" : "u");
      const regex = parser.nameRegex ?? (isAscii ? name("*") : NAME());
      const keywords = parser.keywordWords;
      if (maxLength === Infinity) return { regex, keywords, ignoreCase };
      if (parser.nameRegex || maxLength > MAX_COUNTED) return { regex, opener: true, committed: true };
      const notFollowedBy = isAscii
        ? ASCII.later
        : new RegExp(later.source.replace("]", JOINERS.source.slice(1)), "u");
      return [
        { regex: name(`{0,${maxLength - 1}}`), notFollowedBy, keywords, ignoreCase },
        { regex, opener: true, committed: true },
      ];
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

  parse(stream: TokenStream): Token<Type | WordTypes<Keywords>, string> | null {
    const start = stream.pos();
    if (this.nameRegex) stream.match(this.nameRegex);
    else readName(stream, this);
    const name = stream.substr(start, stream.pos() - start);
    if (name === "") return null;
    const { ignoreCase, maxLength = Infinity } = this.options;
    if (name.length > maxLength && Array.from(name.slice(0, 2 * maxLength + 1)).length > maxLength) {
      stream.fail(`the name ${quote(name)} is longer than ${maxLength} characters`, {
        code: "limit",
        at: start,
      });
    }
    return stream.token((this.keywordTypes.get(ignoreCase ? foldCase(name) : name) ?? this.type) as Type);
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

/** The same options without `truncate`, which becomes a `value` that cuts in place of a `maxLength` that fails. */
function withTruncation<Value>(
  type: string,
  written: IdentifierOptions<Value> & { readonly truncate?: boolean },
): IdentifierOptions<Value> {
  const options = moveAdded(IdentifierParser, type, written, { truncate: "boolean" });
  if (!addedOf<{ truncate: boolean }>(options).truncate) return options;
  const { maxLength, value = (name) => name as Value, ...others } = options;
  if (!maxLength)
    throw new GrammarError(
      `${ownerOf(IdentifierParser, type)}: option "truncate" needs a "maxLength" of at least 1.`,
    );
  return { ...others, value: (name) => value(firstCharacters(name, maxLength)) };
}

function firstCharacters(name: string, count: number): string {
  return name.length <= count
    ? name
    : Array.from(name.slice(0, 2 * count))
        .slice(0, count)
        .join("");
}

/** Each of the words as `[type, word]`, or a {@link GrammarError} that starts with `owner`. */
export function wordEntries(owner: string, words: Words): [string, string][] {
  const entries: [string, string][] = Array.isArray(words)
    ? Array.from(words, (word) => [word, word])
    : Object.entries(words).flatMap(([type, given]) =>
        Array.from(Array.isArray(given) ? given : [given], (word): [string, string] => [type, word]),
      );
  const bad = entries.findIndex(([type, word]) => typeof word !== "string" || word === "" || type === "");
  if (bad < 0) return entries;
  const where = Array.isArray(words) ? `item ${bad}` : quote(entries[bad][0]);
  throw mistake(`${owner}: ${where} must be a non-empty string.`, [
    Array.isArray(words) ? bad : entries[bad][0],
  ]);
}

/** Equal for texts that a regex with the `i` flag and without `u` takes for the same. */
export function foldCase(text: string): string {
  return text.replace(/[a-z]+|[^\0-\x7f]/g, (part) => {
    const upper = part.toUpperCase();
    return part <= "\x7f" || (upper.length === 1 && upper > "\x7f") ? upper : part;
  });
}
