import { quote } from "@toks/core";
import { escapeRegex } from "@toks/parsers";
import { type Action, readAction } from "../format/code.js";
import { hexForOctal } from "../format/pattern.js";
import { NAME, REST_OF_LINE, type Reader } from "../format/reader.js";

/** A word of a `.l` file, as jison-lex divides it. */
export interface Word {
  /** An `atom` is a finished piece of regex. A `mark` is any other fixed text. */
  readonly kind: "atom" | "repeat" | "group" | "name" | "mark" | "action" | "end";
  readonly at: number;
  /** For an atom, its translation. */
  readonly text: string;
  readonly action?: Action;
}

// These may span lines. If every later closer is escaped, the last one closes all the same.
const STRING = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|"[\s\S]*"|'[\s\S]*'/;
const CLASS = /\[(?:[^\]\\]|\\[\s\S])*\]|\[[\s\S]*\]/;
const REGEX_ESCAPE = /\\(?:[0-7]{1,3}|[rfntvsSbBwWdD]|c[A-Z]|x[\dA-F]{2}|u[\dA-Fa-f]{4})/;
const REFERENCE = /\{[A-Za-z_][\w-]*\}/;
const REPEAT = /[*+?]|\{\d+(?:,\s?\d+|,)?\}/;
const MARK = /%%|%(?:s|x|options)\b|\/!?|[|)<,{}]/;

/**
 * Divides a file as jison-lex does. That skips every character that it has no use for. Among the rules, it takes
 * whatever follows a space for an action, even at the start of a line, and ignores line breaks inside a pattern.
 */
export class Scanner {
  /** Whether spaces start actions: from the first `%%` up to any `%options` after it. */
  inRules = false;
  /** Where the last character that was skipped ends. */
  droppedUntil = -1;
  /** Once a `[` has found no `]`, the later ones need not look. */
  private hasClasses = true;

  constructor(private readonly reader: Reader) {}

  next(): Word {
    const { reader } = this;
    for (;;) {
      const space = reader.take(/\s+/);
      const { at } = reader;
      if (reader.stream.eof()) return { kind: "end", at, text: "" };
      const isSpaced = this.inRules && space !== undefined && !/[\r\n]/.test(space.slice(-1));
      if (isSpaced || reader.stream.startsWith("%{"))
        return { kind: "action", at, text: "", action: this.action(isSpaced) };
      if (reader.skipComment()) continue;
      const word = this.word();
      if (word) return { at, ...word };
      const char = reader.stream.next();
      if (char === "[") this.hasClasses = false;
      if (at !== this.droppedUntil)
        reader.warn(at, `an unquoted ${quote(char)} is left out, as jison-lex does`);
      this.droppedUntil = reader.at;
    }
  }

  private action(isSpaced: boolean): Action {
    const { reader } = this;
    if (reader.sees(/%?\{/)) {
      const action = readAction(reader);
      if (isSpaced) reader.take(REST_OF_LINE);
      return action;
    }
    const line = reader.until(reader.at + (reader.stream.peekMatch(REST_OF_LINE)?.[0].length ?? 0));
    reader.take(REST_OF_LINE);
    return readAction(line);
  }

  private word(): Pick<Word, "kind" | "text"> | undefined {
    const { reader } = this;
    const atom = this.atom();
    if (atom !== undefined) return { kind: "atom", text: atom };
    for (const [kind, regex] of KINDS) {
      const text = reader.take(regex);
      if (text) return { kind, text };
    }
    return undefined;
  }

  private atom(): string | undefined {
    const { reader } = this;
    if (reader.stream.eat("<<EOF>>")) return "$";
    const string = reader.take(STRING);
    if (string) return translateString(string);
    const escaped = reader.take(REGEX_ESCAPE);
    if (escaped) return hexForOctal(escaped);
    const char = reader.take(/\\./)?.slice(1);
    if (char) return escapeRegex(char);
    const characters = this.hasClasses ? reader.take(CLASS) : undefined;
    return characters ?? reader.take(REFERENCE) ?? reader.take(this.inRules ? /\w+|[.^$]/ : /[.^$]/);
  }
}

const KINDS = [
  ["name", NAME],
  ["repeat", REPEAT],
  ["group", /\((?:\?[:=!])?/],
  ["mark", MARK],
] as const;

function translateString(quoted: string): string {
  const mark = quoted[0];
  const text = quoted.replaceAll(`\\${mark}`, mark).slice(1, -1).replaceAll("\\\\", "\\");
  return escapeRegex(text).replace(/\\(\\u[\dA-Fa-f]{4})/g, "$1");
}
