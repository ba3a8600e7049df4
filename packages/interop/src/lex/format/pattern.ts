import { quote } from "@toks/core";
import { escapeRegex } from "@toks/parsers";
import type { Reader } from "./reader.js";

/** A `{NAME}`. */
export interface Reference {
  readonly name: string;
  readonly at: number;
}

/** The source of a JavaScript regex, with its references still to be filled in. */
export interface Pattern {
  readonly at: number;
  readonly pieces: readonly (string | Reference)[];
  /** Where its anchors start, and each lookahead that stops short of its end. flex has other rules for these. */
  readonly landmarks: readonly number[];
  /** The text that stands for itself without quotes, and the escapes such as `\xe9` in lower case. */
  readonly unquoted: readonly { readonly at: number; readonly text: string }[];
  /** What looks like a reference inside brackets, where there can be none. */
  readonly bracketed: readonly Reference[];
}

/**
 * Skips what may stand between two elements, and says whether the pattern goes on. It `isUnfinished` at its start,
 * after `|` and inside parentheses.
 */
export type Gap = (isUnfinished: boolean) => boolean;

/** How deep parentheses, and definitions that use others, may nest. */
export const MAX_NESTING = 200;

const STRING = /"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/;
const LONG_STRING = /"(?:[^"\\]|\\[\s\S])*"/;
/**
 * Strings and words up to the `)` that ends a pattern. Only these strings may hold line breaks, as those of a published
 * grammar do. A single forgotten quote does not have this shape.
 */
const RUN_ON = new RegExp(`(?:${LONG_STRING.source}\\w*)+\\)\\s`);
const CLASS = /\[(?:[^\]\\\r\n]|\\.)*\]/;
const REPEAT = /(?:[*+?]|\{\d+(?:, ?\d*)?\})\??/;
const REGEX_ESCAPE = /\\(?:[0-7]{1,3}|[rfntvsSbBwWdD]|c[A-Z]|u[\dA-Fa-f]{4})/;

/** Reads a pattern and translates it. */
export function readPattern(reader: Reader, gap: Gap): Pattern {
  const { at } = reader;
  const translator = new Translator(reader, gap);
  translator.alternatives();
  const { pieces, landmarks, unquoted, bracketed } = translator;
  return { at, pieces, landmarks, unquoted, bracketed };
}

/** Why the native engine refuses this source, if it does. */
export function regexFault(source: string): string | undefined {
  try {
    new RegExp(source);
    return undefined;
  } catch (error) {
    return (error as Error).message.split(": ").at(-1)?.toLowerCase();
  }
}

/** As it stands, an octal escape such as `\101` would be taken for a backreference and left to the native engine. */
function hexForOctal(source: string): string {
  return /^\\[1-3][0-7]{2}$/.test(source)
    ? `\\x${Number.parseInt(source.slice(1), 8).toString(16).toUpperCase()}`
    : source;
}

class Translator {
  readonly pieces: (string | Reference)[] = [];
  readonly landmarks: number[] = [];
  readonly unquoted: Pattern["unquoted"][number][] = [];
  readonly bracketed: Reference[] = [];
  /** Whether a string has run past the end of its line. */
  private runsOn = false;
  /** How many parentheses are open, and how many of those and lookaheads. */
  private depth = 0;
  private nesting = 0;

  constructor(
    private readonly reader: Reader,
    private readonly gap: Gap,
  ) {}

  /** Stops before the `)` of the group that it is in. */
  alternatives(): void {
    const { stream } = this.reader;
    for (let isEmpty = true; this.gap(isEmpty || this.depth > 0); ) {
      if (this.depth > 0 && stream.startsWith(")")) return;
      isEmpty = stream.eat("|");
      if (isEmpty) this.pieces.push("|");
      else this.element();
    }
  }

  private element(): void {
    const { reader } = this;
    const { at } = reader;
    const quoted = this.atom();
    const repeatAt = this.gap(this.depth > 0) ? reader.at : -1;
    const repeat = repeatAt < 0 ? undefined : reader.take(REPEAT)?.replace(" ", "");
    if (repeat === undefined) return;
    const last = this.pieces.at(-1);
    const fault = regexFault((typeof last === "string" && last !== ")" ? last : "a") + repeat);
    if (fault) reader.fail(repeatAt, `invalid pattern: ${fault}`);
    if (quoted !== undefined && quoted.length > 1) {
      reader.warn(at, `${quote(repeat)} repeats only the last character. Put the string in parentheses`);
    }
    this.pieces.push(repeat);
  }

  /** Gives the text of a quoted string. */
  private atom(): string | undefined {
    const { reader, pieces } = this;
    const { at, stream } = reader;
    const char = stream.peek();
    if (char === "^" || char === "$") this.landmarks.push(at);
    if (char === '"' || char === "'") return this.string(char);
    if (char === "(") this.group();
    else if (char === "/") this.lookahead();
    else if (char === "[") pieces.push(this.characterClass());
    else if (char === "\\") pieces.push(this.escape());
    else if (reader.sees(REPEAT)) reader.fail(at, `nothing to repeat. For the character, write "${char}"`);
    else if (char === "{") pieces.push(this.reference());
    else if (char === ")") reader.fail(at, 'this ")" closes nothing', "unopened");
    else if (stream.eat("<<EOF>>")) pieces.push("$");
    else pieces.push(reader.take(/[.^$]/) ?? this.literal());
    return undefined;
  }

  private literal(): string {
    const { reader } = this;
    const { at } = reader;
    const word = reader.take(/\w+/);
    const text = word ?? reader.stream.next();
    this.unquoted.push({ at, text });
    return word ?? (text.length > 1 ? `(?:${text})` : escapeRegex(text));
  }

  /** A backslash only escapes the quote and itself, or starts a `\u0041`. */
  private string(mark: string): string {
    const { reader } = this;
    const { at } = reader;
    const whole = reader.take(STRING) ?? this.longString(mark);
    const escapes = [...whole.matchAll(/\\(?:u[\dA-Fa-f]{4}|(.))/g)];
    const kept = escapes.find(([, char]) => char !== undefined && char !== mark && char !== "\\");
    if (kept) {
      const ways = `Move it out of the quotes for one, or write \\${kept[0]} for the two`;
      reader.warn(at + kept.index, `in a string, ${kept[0]} is two characters. ${ways}`);
    }
    const text = whole
      .slice(1, -1)
      .replace(/\\(.)/g, (both, char) => (char === mark || char === "\\" ? char : both));
    this.pieces.push(escapeRegex(text).replace(/\\(\\u[\dA-Fa-f]{4})/g, "$1"));
    return text.replace(/\\u[\dA-Fa-f]{4}/g, "u");
  }

  private longString(mark: string): string {
    const { reader } = this;
    const { at } = reader;
    if (!this.runsOn && this.depth === 1 && reader.sees(RUN_ON)) {
      this.runsOn = true;
      reader.warn(at, 'this string takes in the lines after it. For a quote, write \\"');
    }
    const whole = this.runsOn ? reader.take(LONG_STRING) : undefined;
    return whole ?? reader.fail(at, `unclosed string: expected ${mark}`, "unclosed");
  }

  private group(): void {
    const { reader } = this;
    const { at } = reader;
    this.pieces.push(reader.take(/\((?:\?[:=!])?/) as string);
    if (reader.sees(/\?/)) reader.fail(at, 'a group starts with "(", "(?:", "(?=" or "(?!"');
    this.depth++;
    this.nested(at, () => this.alternatives());
    this.depth--;
    if (!reader.stream.eat(")")) {
      const hint = reader.atLineEnd() ? "" : " before the pattern ends, as a rule's does at a space";
      reader.fail(at, `unclosed "(": expected ")"${hint}`, "unclosed");
    }
  }

  private lookahead(): void {
    const { reader } = this;
    const { at } = reader;
    this.pieces.push(reader.take(/\/!?/) === "/" ? "(?=" : "(?!");
    if (!this.gap(true) || reader.sees(/[|)]/)) {
      reader.fail(at, 'expected what to look ahead for. For the character, write "/"', "expected");
    }
    this.nested(at, () => this.element());
    if (reader.sees(/[^\s)]/)) this.landmarks.push(at);
  }

  private nested(at: number, read: () => void): void {
    if (++this.nesting > MAX_NESTING) {
      this.reader.fail(at, `the pattern is nested more than ${MAX_NESTING} deep`, "limit");
    }
    read();
    this.nesting--;
    this.pieces.push(")");
  }

  private characterClass(): string {
    const { reader } = this;
    const { at } = reader;
    const text = reader.take(CLASS) ?? reader.fail(at, 'unclosed "[": expected "]"', "unclosed");
    const fault = /.\[:[a-z]+:\]$/.test(text)
      ? "classes such as [:alpha:] are not supported. Write ranges, such as [A-Za-z]"
      : regexFault(text);
    if (fault) reader.fail(at, `invalid pattern: ${fault}`);
    for (const { 0: found, index } of text.matchAll(/\\[pPu]\{\w|\\.|\{[A-Za-z_][\w-]*\}/g)) {
      if (found.startsWith("{")) this.bracketed.push({ name: found.slice(1, -1), at: at + index });
      else if (found.length > 2) this.refuseUnicode(at + index);
    }
    return text;
  }

  private escape(): string {
    const { reader } = this;
    const { at } = reader;
    const hex = reader.take(/\\x[\dA-Fa-f]{2}/)?.slice(2);
    if (hex && hex !== hex.toUpperCase()) this.unquoted.push({ at, text: `\\x${hex}` });
    if (hex) return `\\x${hex.toUpperCase()}`;
    const kept = reader.take(REGEX_ESCAPE);
    if (kept) return hexForOctal(kept);
    if (reader.sees(/\\[pPu]\{/)) this.refuseUnicode(at);
    reader.stream.next();
    if (reader.atLineEnd()) reader.fail(at, "expected a character after the backslash", "expected");
    return escapeRegex(reader.stream.next());
  }

  private refuseUnicode(at: number): never {
    const ways = "Write ranges or \\u0041, or leave out the backslash for the letter";
    return this.reader.fail(at, `patterns have no u flag, and so no \\p{…} or \\u{…}. ${ways}`);
  }

  private reference(): Reference {
    const { reader } = this;
    const { at } = reader;
    const text = reader.take(/\{[A-Za-z_][\w-]*\}/);
    if (text) return { name: text.slice(1, -1), at };
    const reason =
      'expected {NAME} or {1,2}. An action needs a space before it; for the character, write "{"';
    return reader.fail(at, reason, "expected");
  }
}
