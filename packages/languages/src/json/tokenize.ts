import type { Position } from "@toks/core";
import { type Reviver, readOptions, syntaxOf, type TokenizeOptions } from "./options.js";
import { parse } from "./parse.js";
import { type Path, PathTracker, pathOf, type Trail } from "./paths.js";
import { tokenizerFor } from "./tokenizer.js";

/** The stretch of the source that a token takes. */
export interface TokenLocation {
  /** Its first character. */
  start: Position;
  /** Just past its last character. */
  end: Position;
  /** In UTF-16 code units. */
  length: number;
}

/** What `tokenize` gives and `print` takes. */
export interface JsonToken {
  /** A `"literal"` is a key, a string, a number, `true`, `false` or `null`. */
  type: "symbol" | "literal" | "whitespace" | "comment";
  /** The source text, with the option `rawTokens`. */
  raw?: string;
  /** A symbol's character or a literal's value. */
  value?: string | number | boolean | null;
  /** With the option `tokenLocations`. */
  location?: TokenLocation;
  /** With the option `tokenPaths`: a value's own path, and for any other token that of its container. */
  path?: Path;
}

/** Deeper paths are made when they are read: all at once, they would take the square of the depth. */
const EAGER_DEPTH = 100;

/**
 * All the tokens of a valid text, whitespace and comments included. A byte-order mark is whitespace.
 *
 * @throws {@link ParseError} if the text is not valid.
 */
export function tokenize(text: string, reviverOrOptions?: Reviver | TokenizeOptions | null): JsonToken[] {
  const options = readOptions("tokenize", reviverOrOptions);
  const source = `${text}`;
  parse(source, options);
  const toks = tokenizerFor(syntaxOf(options));
  const tracker = new PathTracker();
  const tokens: JsonToken[] = [];
  for (const found of toks.scan(source, { trivia: true })) {
    const category = toks.categoryOf(found.type);
    const type =
      category === "symbol" || category === "comment" ? category : category ? "literal" : "whitespace";
    const token: JsonToken = options.rawTokens ? { type, raw: found.text } : { type };
    let trail = tracker.container;
    if (type === "symbol") {
      token.value = found.text;
      trail = tracker.symbol(found.text);
    } else if (type === "literal" && tracker.atKey) {
      token.value = typeof found.value === "string" ? found.value : found.text;
      tracker.key(token.value);
    } else if (type === "literal") {
      token.value = found.value;
      trail = tracker.value();
    }
    if (options.tokenLocations) token.location = locationOf(found, found.text);
    if (options.tokenPaths) setPath(token, trail);
    tokens.push(token);
  }
  return tokens;
}

function locationOf({ line, column, offset }: Position, text: string): TokenLocation {
  const { length } = text;
  const lines = text.split(/\r\n?|\n/);
  const isBom = offset === 0 && text[0] === "\uFEFF";
  const endColumn = lines.length > 1 ? lines[lines.length - 1].length + 1 : column + length - Number(isBom);
  return {
    start: { line, column, offset },
    end: { line: line + lines.length - 1, column: endColumn, offset: offset + length },
    length,
  };
}

function setPath(token: JsonToken, trail: Trail | undefined): void {
  if (trail === undefined || trail.depth <= EAGER_DEPTH) token.path = pathOf(trail);
  else
    Object.defineProperty(token, "path", { get: () => pathOf(trail), enumerable: true, configurable: true });
}
