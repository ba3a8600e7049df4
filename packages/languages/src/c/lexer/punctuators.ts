import { editHints, Parser, type Pattern, type Token, type TokenStream } from "@toks/core";
import { EDIT_HINTS, isLenient, joinedToken } from "./logical-line.js";
import { spelled } from "./splices.js";

const PUNCTUATION = "( ) [ ] { } <: :> <% %> , ; : :: ...".split(" ");
const OPERATORS = `. -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ?
  = *= /= %= += -= <<= >>= &= ^= |=`.split(/\s+/);

const LONGEST_FIRST = [...PUNCTUATION, ...OPERATORS].sort((a, b) => b.length - a.length);
const PUNCTUATOR = new RegExp(LONGEST_FIRST.map((text) => spelled(text)).join("|"));

/** What a splice may follow in the middle of a punctuator. */
const BEGINNINGS = new Set(
  LONGEST_FIRST.flatMap((text) => [text.slice(0, -1), text.slice(0, -2)]).filter(Boolean),
);

const typeOf = (text: string): "operator" | "punctuation" =>
  PUNCTUATION.includes(text) ? "punctuation" : "operator";

/** Every punctuator but those made of `#`. As the last rule, it also decides on characters that are not C. */
export class PunctuatorParser extends Parser<"operator" | "punctuation"> {
  override readonly [editHints] = EDIT_HINTS;
  override readonly types = ["operator", "punctuation", "unknown"];

  override readonly pattern: Pattern = [
    {
      regex: new RegExp(`(?:${Array.from(BEGINNINGS, (text) => spelled(text, "")).join("|")})\\\\`),
      opener: true,
    },
    ...LONGEST_FIRST.map((text) => ({ text, type: typeOf(text) })),
    { regex: /[^ \t-\r]/, opener: true },
  ];

  constructor(private readonly keepsUnknown: boolean) {
    super("operator", { category: { operator: "symbol", punctuation: "symbol" } });
  }

  override parse(stream: TokenStream): Token<"operator" | "punctuation" | "unknown", string> | null {
    if (stream.match(PUNCTUATOR)) {
      const token = joinedToken(stream, this.type);
      token.type = typeOf(token.value);
      return token;
    }
    const isKept = this.keepsUnknown || isLenient(stream, stream.line());
    return isKept && stream.match(/[^ \t-\r]/u) ? stream.token("unknown") : null;
  }

  override describe(): string {
    return "C punctuators";
  }
}
