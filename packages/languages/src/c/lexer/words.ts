import { editHints, Parser, type Pattern, quote, type Token, type TokenStream } from "@toks/core";
import { EDIT_HINTS, joinedToken } from "./logical-line.js";
import { FIRST_CHARACTER, LATER_CHARACTER } from "./name-characters.js";
import { SPLICES } from "./splices.js";

/** Those of C23, which has all of C17's. */
const KEYWORDS: ReadonlySet<string> = new Set(
  `alignas alignof auto bool break case char const constexpr continue default do double else enum extern false
  float for goto if inline int long nullptr register restrict return short signed sizeof static static_assert
  struct switch thread_local true typedef typeof typeof_unqual union unsigned void volatile while _Alignas
  _Alignof _Atomic _BitInt _Bool _Complex _Decimal128 _Decimal32 _Decimal64 _Generic _Imaginary _Noreturn
  _Static_assert _Thread_local`.split(/\s+/),
);

const HEX = String.raw`(?:${SPLICES}[\dA-Fa-f])`;
const UNIVERSAL_NAME = String.raw`\\${SPLICES}(?:u${HEX}{4}|U${HEX}{8})`;
const FIRST = `(?:${FIRST_CHARACTER}|${UNIVERSAL_NAME})`;

/** A character of a name after its first, for a regex with the `u` flag. */
export const NAME_PART = `(?:${LATER_CHARACTER}|${UNIVERSAL_NAME})`;

/** A whole identifier or keyword. */
export const NAME = new RegExp(`${FIRST}(?:${SPLICES}${NAME_PART})*`, "u");

/** Each character that the automaton counts costs it a state, so `parse` measures names longer than this. */
const MAX_COUNTED = 255;

/** Identifiers and keywords. */
export class WordParser extends Parser<"identifier" | "keyword"> {
  override readonly [editHints] = EDIT_HINTS;
  override readonly types = ["identifier", "keyword"];

  constructor(private readonly maxLength: number) {
    super("identifier", { category: { identifier: "identifier", keyword: "keyword" } });
  }

  override get pattern(): Pattern {
    const repeat = this.maxLength === Infinity ? "*" : `{0,${Math.min(this.maxLength, MAX_COUNTED) - 1}}`;
    return [
      {
        regex: new RegExp(`[A-Za-z_$][\\w$]${repeat}`),
        notFollowedBy: /[\w$\\\x80-\uffff]/,
        keywords: new Map(Array.from(KEYWORDS, (word) => [word, "keyword"])),
      },
      { regex: new RegExp(FIRST, "u"), opener: true, committed: true },
    ];
  }

  override parse(stream: TokenStream): Token<"identifier" | "keyword", string> | null {
    if (!stream.match(NAME)) return null;
    const token = joinedToken<"identifier" | "keyword">(stream, "identifier");
    const { value, offset } = token;
    if (KEYWORDS.has(value)) {
      token.type = "keyword";
    } else if (value.length > this.maxLength && countCharacters(value) > this.maxLength) {
      const reason = `the identifier ${quote(value)} is longer than ${this.maxLength} characters`;
      stream.fail(reason, { code: "limit", at: offset });
    }
    return token;
  }

  override describe(): string {
    return "C identifiers and keywords";
  }
}

function countCharacters(name: string): number {
  return name.replace(/\\u.{4}|\\U.{8}|[\ud800-\udbff]./g, "_").length;
}
