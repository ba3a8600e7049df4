import type { RegexText } from "../contract/regex.js";
import { lazyRegex } from "../text/lazy-regex.js";
import { anyUnit, isUnicode, nativeSet, singleChar } from "./char-set.js";
import { choice, look, oneOf, type Syntax, sequence } from "./tree.js";

/** Later stages recurse over the tree, so deeper regexes are left to the native engine. */
const MAX_NESTING = 200;

const QUANTIFIER = /([*+?])(\??)|\{(\d+)(,(\d*))?\}(\??)/y;
const GROUP_HEAD = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/y;
const ESCAPE = /\\(?:c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|0[0-7]{0,2}|[^c])/y;
const UNICODE_ESCAPE = /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB][\dA-Fa-f]{2}\\u[dD][c-fC-F][\dA-Fa-f]{2})/y;
const GROUP_NAME = lazyRegex(String.raw`<([\p{ID_Continue}$]+)>`, "y");
const DIGITS = /(\d+)/y;
const SET_OF_STRINGS = /\\q\{|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap)/;

/** A regex as a tree, and whether it has groups whose text a caller may want. */
export interface ParsedRegex {
  readonly tree: Syntax;
  readonly captures: boolean;
}

/** Reads a regex. The native engine has accepted it already, so there are no syntax errors to find. */
export function parseRegex(regex: RegexText, keepGroups = false): ParsedRegex {
  const reader = new RegexReader(regex.source, regex.flags, keepGroups);
  const tree = reader.disjunction();
  if (!reader.tooDeep) return { tree, captures: reader.groups > 0 };
  const opaque: Syntax = { shape: "opaque", what: `groups nested more than ${MAX_NESTING} deep` };
  const mayLookBehind = /\(\?<[=!]/.test(regex.source);
  return { tree: mayLookBehind ? sequence([opaque, look("behind", false, opaque)]) : opaque, captures: true };
}

class RegexReader {
  groups = 0;
  tooDeep = false;
  private index = 0;
  private depth = 0;
  private readonly unicode: boolean;

  constructor(
    private readonly source: string,
    private readonly flags: string,
    private readonly keepGroups: boolean,
  ) {
    this.unicode = isUnicode(flags);
  }

  disjunction(): Syntax {
    const alternatives: Syntax[][] = [[]];
    while (this.index < this.source.length && this.source[this.index] !== ")") {
      if (this.source[this.index] === "|") {
        this.index++;
        alternatives.push([]);
      } else {
        alternatives[alternatives.length - 1].push(this.quantified(this.atom()));
      }
    }
    return choice(alternatives.map(sequence));
  }

  private take(regex: RegExp): RegExpExecArray | null {
    regex.lastIndex = this.index;
    const match = regex.exec(this.source);
    if (match) this.index = regex.lastIndex;
    return match;
  }

  private quantified(body: Syntax): Syntax {
    const match = this.take(QUANTIFIER);
    if (!match) return body;
    const [, symbol, lazySymbol, least, comma, most, lazyCount] = match;
    const lazy = Boolean(lazySymbol || lazyCount);
    if (symbol)
      return { shape: "repeat", body, min: symbol === "+" ? 1 : 0, max: symbol === "?" ? 1 : Infinity, lazy };
    const min = Number(least);
    return { shape: "repeat", body, min, max: comma ? Number(most || Infinity) : min, lazy };
  }

  private atom(): Syntax {
    const char = this.source[this.index];
    if (char === "(") return this.group();
    if (char === "[") return this.set(this.bracketed());
    if (char === "\\") return this.escape();
    const code = this.unicode ? (this.source.codePointAt(this.index) as number) : char.charCodeAt(0);
    this.index += code > 0xffff ? 2 : 1;
    if (char === ".") return this.set(".");
    if (char !== "^" && char !== "$") return oneOf(singleChar(code, this.flags));
    const inLine = this.flags.includes("m") ? nativeSet(".", "") : anyUnit;
    return look(char === "^" ? "behind" : "ahead", true, oneOf(inLine));
  }

  private group(): Syntax {
    const [head] = this.take(GROUP_HEAD) as RegExpExecArray;
    const number = /[=!:]$/.test(head) ? 0 : ++this.groups;
    if (++this.depth > MAX_NESTING) {
      this.tooDeep = true;
      this.index = this.source.length;
    }
    const body = this.disjunction();
    this.depth--;
    this.index++;
    if (/[=!]$/.test(head)) return look(head.includes("<") ? "behind" : "ahead", head.endsWith("!"), body);
    if (number && this.keepGroups)
      return { shape: "sequence", items: [body], group: [`${number}`, head.slice(3, -1)] };
    if (number || head === "(?:") return body;
    return sequence([{ shape: "opaque", what: "a group with its own flags" }, body]);
  }

  private bracketed(): string {
    const start = this.index++;
    const nests = this.flags.includes("v");
    for (let open = 1; open > 0; this.index++) {
      const char = this.source[this.index];
      if (char === "\\") this.index++;
      else if (char === "]") open--;
      else if (char === "[" && nests) open++;
    }
    return this.source.slice(start, this.index);
  }

  private escape(): Syntax {
    const text = ((this.unicode && this.take(UNICODE_ESCAPE)) || this.take(ESCAPE))?.[0];
    if (text === undefined) {
      // Without the u flag, the backslash of a `\c` that names no control character stands for itself.
      this.index++;
      return oneOf(singleChar(0x5c, this.flags));
    }
    const letter = text[1];
    if (/[1-9k]/.test(letter)) {
      const rest = this.take(letter === "k" ? GROUP_NAME() : DIGITS)?.[1] ?? "";
      return { shape: "opaque", what: "a backreference", refersTo: letter === "k" ? rest : letter + rest };
    }
    if (letter === "b" || letter === "B") return this.wordBoundary(letter === "b");
    return /\w/.test(letter) ? this.set(text) : oneOf(singleChar(letter.charCodeAt(0), this.flags));
  }

  private wordBoundary(wanted: boolean): Syntax {
    const word = this.set("\\w");
    return choice([
      sequence([look("behind", false, word), look("ahead", wanted, word)]),
      sequence([look("behind", true, word), look("ahead", !wanted, word)]),
    ]);
  }

  private set(atom: string): Syntax {
    if (this.flags.includes("v") && SET_OF_STRINGS.test(atom))
      return { shape: "opaque", what: "a class of strings" };
    return oneOf(nativeSet(atom, this.flags));
  }
}
