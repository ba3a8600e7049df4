const NAME_START = "$_\\p{L}\\p{Nl}";
const NAME_PART = `${NAME_START}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}\\u200C\\u200D`;
const UNICODE_ESCAPE = "\\\\u[\\da-fA-F]{4}";

/** The source of a regex for one character of a name after its first. */
export const WRITTEN_NAME_PART: string = `(?:[${NAME_PART}]|${UNICODE_ESCAPE})`;

/** A key without quotes as it is written: ECMAScript 5.1's IdentifierName. */
export const WRITTEN_NAME: RegExp = new RegExp(
  `(?:[${NAME_START}]|${UNICODE_ESCAPE})${WRITTEN_NAME_PART}*`,
  "u",
);

const IS_NAME_START = new RegExp(`^[${NAME_START}]`, "u");
const NOT_NAME_PART = new RegExp(`[^${NAME_PART}]`, "u");

/** Whether a key can go without quotes. */
export function isName(key: string): boolean {
  return IS_NAME_START.test(key) && !NOT_NAME_PART.test(key);
}

const ESCAPED: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
  "\n": "",
  "\r": "",
  "\u2028": "",
  "\u2029": "",
};

/** The value of a name, or of a string's inside, that a tokenizer of any dialect has accepted. */
export function decodeEscapes(text: string): string {
  let value = "";
  let from = 0;
  for (let slash = text.indexOf("\\"); slash >= 0; slash = text.indexOf("\\", from)) {
    const letter = text[slash + 1];
    value += text.slice(from, slash);
    from = slash + 2;
    if (letter === "u" || letter === "x") {
      from += letter === "u" ? 4 : 2;
      value += String.fromCharCode(Number.parseInt(text.slice(slash + 2, from), 16));
    } else {
      value += ESCAPED[letter] ?? letter;
      if (letter === "\r" && text[from] === "\n") from++;
    }
  }
  return value + text.slice(from);
}

/** The value of a string in its quotes. */
export function decodeString(text: string): string {
  return decodeEscapes(text.slice(1, -1));
}

/** The value of a number of any dialect. `Number` alone refuses a sign before a hexadecimal one. */
export function decodeNumber(text: string): number {
  if (text[0] === "-") return -Number(text.slice(1));
  return Number(text[0] === "+" ? text.slice(1) : text);
}
