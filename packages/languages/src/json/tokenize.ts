import { endOf, type Position } from "@toks/core";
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
  const toks = tokenizerFor(syntaxOf(options), "decline");
  const scan = toks.scan(source, { trivia: true });
  const types = scan.typeNames.map((name) => typeOf(toks.categoryOf(name)));
  const tracker = new PathTracker();
  const tokens: JsonToken[] = [];
  for (let index = 0; index < scan.length; index++) {
    const type = types[scan.types[index]];
    const raw = source.slice(scan.starts[index], scan.ends[index]);
    let value: JsonToken["value"];
    let trail = tracker.container;
    if (type === "symbol") {
      value = raw;
      trail = tracker.symbol(raw);
    } else if (type === "literal") {
      value = scan.at(index)?.value;
      if (tracker.atKey) {
        // `null` and `NaN` are names here.
        if (typeof value !== "string") value = raw;
        tracker.key(value);
      } else {
        trail = tracker.value();
      }
    }
    const token = makeToken(type, options.rawTokens ? raw : undefined, value);
    if (options.tokenLocations) token.location = locationOf(scan.at(index) as Position, raw);
    if (options.tokenPaths) setPath(token, trail);
    tokens.push(token);
  }
  return tokens;
}

function typeOf(category: string | undefined): JsonToken["type"] {
  if (category === undefined) return "whitespace";
  return category === "symbol" || category === "comment" ? category : "literal";
}

/** A field that is added later lives in a second allocation, so each shape is written out whole. */
function makeToken(type: JsonToken["type"], raw: string | undefined, value: JsonToken["value"]): JsonToken {
  if (raw === undefined) return value === undefined ? { type } : { type, value };
  return value === undefined ? { type, raw } : { type, raw, value };
}

function locationOf({ line, column, offset }: Position, text: string): TokenLocation {
  const end = endOf({ text, offset, line, column });
  return {
    start: { line, column, offset },
    end: { line: end.line, column: end.column, offset: end.offset },
    length: text.length,
  };
}

function setPath(token: JsonToken, trail: Trail | undefined): void {
  if (trail === undefined || trail.depth <= EAGER_DEPTH) token.path = pathOf(trail);
  else
    Object.defineProperty(token, "path", { get: () => pathOf(trail), enumerable: true, configurable: true });
}
