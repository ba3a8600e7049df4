import {
  classSource,
  escapeRegex,
  firstChar,
  flagsOf,
  guardedLookahead,
  piecesOf,
  unicodeSource,
} from "@toks/parsers";

/** Where a word ends under `delimited`. Each source is for a regex with the `u` or `v` flag. */
export class WordEnds {
  /** A lookahead that holds where a word ends. */
  readonly end: string;
  /** A lookahead that holds where it goes on. */
  private readonly more: string;
  private readonly blank: string;

  /** `whitespace` is the mode's own, if it has any. */
  constructor(whitespace: string | undefined, delimiters: readonly (string | RegExp)[]) {
    const texts = delimiters.filter((text) => typeof text === "string");
    const chars = new Set([...(whitespace ?? ""), ...texts.filter((text) => text === firstChar(text))]);
    const longer = [...new Set(texts)].filter((text) => !chars.has(firstChar(text)));
    const regexes = delimiters.filter((regex) => typeof regex !== "string").map(unicodeSource);
    const set = (whitespace === undefined ? "\\s" : "") + classSource(chars);
    const looks = (isWanted: boolean): string[] => [
      ...longer.map((text) => guardedLookahead(text, escapeRegex(text), isWanted)),
      ...regexes.map((source) => `(?${isWanted ? "=" : "!"}${source})`),
    ];
    this.blank = whitespace === undefined ? "\\s" : classSource(whitespace);
    this.end = `(?:${[`(?![^${set}])`, ...looks(true)].join("|")})`;
    this.more = `(?![${set}])${looks(false).join("")}`;
  }

  /** A regex for any word. It may start with a delimiter, since it is for text that no rule has taken. */
  word(): RegExp {
    return new RegExp(`[^${this.blank}](?:${this.more}[^])*`, "u");
  }

  /** A regex for the whole words that `regex` matches. It reads no further than the word goes. */
  whole(regex: RegExp): RegExp {
    const flags = flagsOf(regex) + (/[uv]/.test(regex.flags) ? "" : "u");
    const unicode = new RegExp(unicodeSource(regex), flags);
    const pieces = piecesOf(unicode)?.map(({ source, role }) =>
      role === "character" ? `(?:${this.more}${source})` : source,
    );
    return new RegExp((pieces?.join("") ?? unicode.source) + this.end, flags);
  }
}
