import { editHints, Parser, type Pattern, type Position, type Token, type TokenStream } from "@toks/core";
import { EDIT_HINTS, type Fault, isLenient, joinedToken, malformed } from "./logical-line.js";
import { SPLICE, SPLICES } from "./splices.js";

const PREFIX = "(?:u8|[uUL])?";
const ESCAPE = String.raw`\\(?:x[\dA-Fa-f]|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|[^xuU \t\r\n])`;
const OPENER = new RegExp(`(?:(?:u${SPLICES}8|[uUL])${SPLICES})?["']`);
const ONE_SPLICE = new RegExp(SPLICE);
const ANY_SPLICES = new RegExp(SPLICES);

const hexDigits = (count: number): RegExp => new RegExp(`(?:${SPLICES}[\\dA-Fa-f]){${count}}`);

/** By the letter of an escape: what must follow it. */
const DIGITS = new Map([
  ["x", { regex: hexDigits(1), wanted: "a hexadecimal digit" }],
  ["u", { regex: hexDigits(4), wanted: "four hexadecimal digits" }],
  ["U", { regex: hexDigits(8), wanted: "eight hexadecimal digits" }],
]);

/** A literal whose closing quote has not been read. */
interface OpenLiteral {
  readonly opener: Position;
  readonly mark: string;
}

type Literal = Token<"string" | "character" | "unknown", string>;

/** String literals and character constants. */
export class LiteralParser extends Parser<"string" | "character"> {
  override readonly [editHints] = EDIT_HINTS;
  override readonly types = ["string", "character", "unknown"];

  override readonly pattern: Pattern = [
    { regex: new RegExp(String.raw`${PREFIX}"(?:[^"\\\r\n]|${ESCAPE})*"`) },
    { regex: new RegExp(String.raw`${PREFIX}'(?:[^'\\\r\n]|${ESCAPE})+'`), type: "character" },
    { regex: OPENER, opener: true, committed: true },
  ];

  constructor(private readonly keepsUnknown: boolean) {
    super("string", { category: { string: "string", character: "string" } });
  }

  override parse(stream: TokenStream): Literal | null {
    const opener = stream.position();
    const mark = stream.match(OPENER)?.[0].at(-1);
    if (!mark) return null;
    stream.match(ANY_SPLICES);
    if (mark === "'" && stream.eat(mark)) {
      return malformed(
        stream,
        opener,
        { reason: "empty character constant", code: "invalid" },
        this.keepsUnknown,
      );
    }
    return this.resume(stream, { opener, mark });
  }

  override resume(stream: TokenStream, state: unknown): Literal {
    const { opener, mark } = state as OpenLiteral;
    const type = mark === '"' ? "string" : "character";
    let fault: Fault | undefined;
    while (stream.skipTo(`${mark}\\\r\n`) === "\\") {
      if (stream.match(ONE_SPLICE)) continue;
      const found = readEscape(stream);
      fault ??= found;
    }
    if (stream.eat(mark)) {
      if (fault && !isLenient(stream, opener.line))
        return malformed(stream, opener, fault, this.keepsUnknown);
    } else if (stream.partial && stream.eof()) {
      stream.suspend(state);
    } else {
      const what = type === "string" ? "string" : "character constant";
      const reason = `unclosed ${what}: no ${mark} before the end of the ${stream.eof() ? "input" : "line"}`;
      return malformed(stream, opener, { reason, code: "unclosed" }, this.keepsUnknown);
    }
    return joinedToken(stream, type);
  }

  override describe(): string {
    return "C strings and characters";
  }
}

/** Compilers only warn of an escape that they do not know, so only missing digits are a fault. */
function readEscape(stream: TokenStream): Fault | undefined {
  const at = stream.pos();
  stream.next();
  stream.match(ANY_SPLICES);
  const letter = stream.isLinebreak() ? "" : stream.next();
  const digits = DIGITS.get(letter);
  if (!digits || stream.match(digits.regex)) return undefined;
  return { reason: `invalid escape: \\${letter} needs ${digits.wanted}`, code: "invalid", at };
}
