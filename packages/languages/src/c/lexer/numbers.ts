import { editHints, Parser, type Pattern, quote, type Token, TokenStream } from "@toks/core";
import { EDIT_HINTS, joinedToken, malformed } from "./logical-line.js";
import { SPLICES, unsplice } from "./splices.js";
import { NAME_PART } from "./words.js";

const digits = (digit: string): string => `${digit}(?:'?${digit})*`;
const DECIMAL = digits("\\d");
const HEX = digits("[\\dA-Fa-f]");

/** With GNU's mark of an imaginary number on either side. */
const suffix = (forms: string): string => `(?:[iIjJ](?:${forms})?|(?:${forms})[iIjJ]?)?`;
const WIDTH = "(?:ll|LL|wb|WB|[lL])";
const INTEGER_SUFFIX = suffix(`[uU]${WIDTH}?|${WIDTH}[uU]?`);
const FLOAT_SUFFIX = suffix("[fF](?:16|(?:32|64|128)x?)|bf16|BF16|d[fdl]|D[FDL]|[fFlLdDqQwW]");

const INTEGER = `(?:0[xX]${HEX}|0[bB]${digits("[01]")}|0(?:'?[0-7])*|[1-9](?:'?\\d)*)${INTEGER_SUFFIX}`;
const fraction = (part: string): string => `${part}\\.(?:${part})?|\\.${part}`;
const EXPONENT = `[eE][+-]?${DECIMAL}`;
const HEX_FLOAT = `0[xX](?:${fraction(HEX)}|${HEX})[pP][+-]?${DECIMAL}`;
const FLOAT = `(?:${HEX_FLOAT}|(?:${fraction(DECIMAL)})(?:${EXPONENT})?|${DECIMAL}${EXPONENT})${FLOAT_SUFFIX}`;

const START = `(?:\\.${SPLICES})?\\d`;

/** C first takes everything that looks like a number, and only then asks whether it is one. */
const PREPROCESSING_NUMBER = new RegExp(
  `${START}(?:${SPLICES}(?:[eEpP]${SPLICES}[+-]|'${SPLICES}\\w|\\.|${NAME_PART}))*`,
  "u",
);
const GOES_ON = /[\w$.'\\\x80-\uffff]/;
const WHOLE_INTEGER = new RegExp(`${INTEGER}$`);
const WHOLE_FLOAT = new RegExp(`${FLOAT}$`);

/** Integer and floating constants. */
export class NumberParser extends Parser<"integer" | "float"> {
  override readonly [editHints] = EDIT_HINTS;
  override readonly types = ["integer", "float", "unknown"];

  override readonly pattern: Pattern = [
    { regex: /0[xX][\dA-Fa-f']*[eE][+-]/, opener: true, committed: true },
    { regex: new RegExp(FLOAT), notFollowedBy: GOES_ON, type: "float" },
    { regex: new RegExp(INTEGER), notFollowedBy: GOES_ON },
    { regex: new RegExp(START), opener: true, committed: true },
  ];

  constructor(private readonly keepsUnknown: boolean) {
    super("integer", { category: { integer: "number", float: "number" } });
  }

  override parse(stream: TokenStream): Token<"integer" | "float" | "unknown", string> | null {
    const start = stream.position();
    const match = stream.match(PREPROCESSING_NUMBER);
    if (!match) return null;
    const number = unsplice(match[0]);
    // A stream's automaton, unlike a native regex, needs no stack for a long run of digits.
    const spelling = new TokenStream(number);
    if (spelling.match(WHOLE_INTEGER)) return joinedToken(stream, "integer");
    if (spelling.match(WHOLE_FLOAT)) return joinedToken(stream, "float");
    const reason = `invalid number ${quote(number)}${hint(number)}`;
    return malformed(stream, start, { reason, code: "invalid" }, this.keepsUnknown);
  }

  override describe(): string {
    return "C numbers";
  }
}

function hint(number: string): string {
  if (/^0\d+$/.test(number)) return ": a leading 0 makes it octal, which has no 8 or 9";
  if (/^0x[\da-f]*e[+-]/i.test(number)) return ": put a space before the sign";
  if (/^0x[\da-f]*\.[\da-f]*$/i.test(number)) return ': a hexadecimal float needs an exponent, such as "p0"';
  return number.includes("...") ? ': put spaces around "..."' : "";
}
