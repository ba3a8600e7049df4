import { charLength } from "./unicode.js";

const SPACE = /\s/;

/** The characters that a mode skips. */
export class Whitespace {
  private readonly codes: ReadonlySet<number | undefined> | undefined;
  /** By code, 1 for each of those in ASCII. */
  private readonly ascii = new Uint8Array(0x80);

  /** With no `chars`, those of `\s`. */
  constructor(chars?: string) {
    this.codes = chars === undefined ? undefined : new Set(Array.from(chars, (char) => char.codePointAt(0)));
    for (const char of chars ?? " \t\n\v\f\r") if (char < "\x80") this.ascii[char.charCodeAt(0)] = 1;
  }

  has(code: number): boolean {
    if (code < 0x80) return this.ascii[code] === 1;
    return this.codes ? this.codes.has(code) : SPACE.test(String.fromCodePoint(code));
  }

  /** Whether the character at `index`, which must be in the text, is whitespace. */
  at(text: string, index: number): boolean {
    return this.has(text.codePointAt(index) as number);
  }

  /** The first index from `from` on that is whitespace, or the text's length. */
  find(text: string, from: number): number {
    let index = from;
    while (index < text.length && !this.at(text, index)) index += charLength(text, index);
    return index;
  }

  /** The first index from `from` on that is not whitespace, or `limit`. */
  skip(text: string, from: number, limit: number): number {
    let index = from;
    while (index < limit && this.at(text, index)) index += charLength(text, index);
    return Math.min(index, limit);
  }
}
