import { type EditHints, editHints, Parser, type Pattern, type Token, type TokenStream } from "@toks/core";

const HEX = "[0-9a-fA-F]";
const MORE_HEX = `(?:_?${HEX})`;
/** A Unicode scalar value: up to 10FFFF, and no surrogate. */
const SCALAR = `(?:0_?)*(?:${[
  `${HEX}${MORE_HEX}{0,2}`,
  `[1-9a-cefA-CEF]${MORE_HEX}{3}`,
  `[dD]_?[0-7]${MORE_HEX}{2}`,
  `(?:[1-9a-fA-F]|1_?0)${MORE_HEX}{4}`,
].join("|")})`;
const ELEMENT = String.raw`(?:[^"\\\0-\x1f\x7f]|\\(?:[tnr"'\\]|${HEX}{2}|u\{${SCALAR}\}))`;

/** The source of a regex for a character of a keyword or a name. */
export const NAME_CHAR = "[0-9A-Za-z!#$%&'*+\\-./:<=>?@\\\\^_`|~]";
/** The source of a regex for a well-formed string. */
export const STRING = `"${ELEMENT}*"`;

const SOUND_START = new RegExp(`"${ELEMENT}*`);
const REST_OF_STRING = /(?:[^"\\\r\n]|\\[^\r\n]?)*/;
const BARE_NAME = new RegExp(`${NAME_CHAR}+`);
const QUOTED_NAME = new RegExp(`"${ELEMENT}+"`);
const NAMED_ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r" };

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** A string denotes bytes. This gives them as text if they are UTF-8. */
export function stringValue(text: string): string | Uint8Array {
  const inside = text.slice(1, -1);
  if (!inside.includes("\\")) return inside;
  // No escape is shorter than the bytes that it stands for, so they can be decoded in place.
  const bytes = encoder.encode(inside);
  let length = 0;
  for (const [piece] of inside.matchAll(/[^\\]+|\\(?:u\{[^}]*\}|[0-9a-fA-F]{2}|.)/g)) {
    if (piece[0] === "\\" && piece.length === 3) bytes[length++] = Number.parseInt(piece.slice(1), 16);
    else length += encoder.encodeInto(textOf(piece), bytes.subarray(length)).written;
  }
  try {
    return decoder.decode(bytes.subarray(0, length));
  } catch {
    return bytes.slice(0, length);
  }
}

function textOf(piece: string): string {
  if (piece[0] !== "\\") return piece;
  if (piece[1] !== "u") return NAMED_ESCAPES[piece[1]] ?? piece[1];
  return String.fromCodePoint(Number.parseInt(piece.slice(3, -1).replaceAll("_", ""), 16));
}

/** A string. It is called only for a malformed one, to say what is wrong and where. */
export class WatStringParser extends Parser<"string"> {
  static override readonly label: string = "String";
  override readonly pattern: Pattern = [new RegExp(STRING), { text: '"', opener: true, committed: true }];

  override get [editHints](): EditHints {
    return {};
  }

  override parse(stream: TokenStream): Token<"string", string> | null {
    const opener = stream.pos();
    if (!stream.match(SOUND_START)) return null;
    if (stream.eat('"')) return stream.token(this.type);
    const at = stream.pos();
    const isEscape = stream.peek() === "\\";
    // Under `onError`, the whole string becomes the error token.
    stream.match(REST_OF_STRING);
    if (!stream.eat('"')) {
      const reason = `unclosed string: no '"' before the end of the ${stream.eof() ? "input" : "line"}`;
      stream.fail(reason, { code: "unclosed", at: opener, incomplete: false });
    }
    const reason = isEscape
      ? String.raw`invalid escape: use \t, \n, \r, \", \', \\, two hex digits, or \u{…} with a Unicode scalar value`
      : String.raw`a control character in a string must be escaped, as in \t or \00`;
    return stream.fail(reason, { at });
  }
}

/** A prefix and a name, bare or quoted: `$x`, `$"a b"`, `(@x`. The value is the name. */
export class WatNameParser<Type extends string> extends Parser<Type> {
  static override readonly label: string = "Name";
  override readonly pattern: Pattern;

  constructor(
    private readonly prefix: string,
    type: Type,
    category: string,
  ) {
    super(type, { category });
    this.pattern = [
      { regex: new RegExp(`\\${prefix}${BARE_NAME.source}`), dropStart: prefix.length },
      { text: `${prefix}"`, opener: true },
    ];
  }

  override get [editHints](): EditHints {
    return {};
  }

  override parse(stream: TokenStream): Token<Type, string> | null {
    if (!stream.eat(this.prefix)) return null;
    const at = stream.pos();
    const [text] = stream.match(BARE_NAME) ?? stream.match(QUOTED_NAME) ?? [];
    if (text === undefined) return null;
    const name = text[0] === '"' ? stringValue(text) : text;
    if (typeof name !== "string") stream.fail("the bytes of a name must be UTF-8", { at });
    return stream.token(this.type, name);
  }
}
