import type { JsonToken } from "@toks/languages/json";
import type { KeyOrder } from "./key-order.js";

/** A token, or a whole object. An object stays one piece, so moving it costs the same at any size. */
type Piece = JsonToken | Piece[];

/** An object that is being read: what stands between its commas, and how many arrays are open in it. */
interface Level {
  readonly parts: Piece[][];
  arrays: number;
}

interface Member {
  readonly key: string;
  /** The comments above it, its key and its value. */
  readonly body: Piece[];
  /** The comments that end its line. */
  readonly remarks: Piece[];
}

const [OPEN, COMMA, CLOSE] = [..."{,}"].map((raw): JsonToken => ({ type: "symbol", raw, value: raw }));
const LINE_BREAK: JsonToken = { type: "whitespace", raw: "\n" };

/**
 * The tokens of a valid text with the members of each object sorted. Members with one key keep their order, so the
 * same one wins. Comments above a member, and at the end of its line, move with it.
 */
export function sortMembers(tokens: readonly JsonToken[], order: KeyOrder): JsonToken[] {
  const outer: Level[] = [];
  let level: Level = { parts: [[]], arrays: 0 };
  for (const token of tokens) {
    const symbol = token.type === "symbol" ? token.raw : undefined;
    if (symbol === "{") {
      outer.push(level);
      level = { parts: [[]], arrays: 0 };
    } else if (symbol === "," && level.arrays === 0) {
      level.parts.push([]);
    } else {
      let piece: Piece = token;
      if (symbol === "}") [piece, level] = [sortObject(level.parts, order), outer.pop() as Level];
      level.arrays += Number(symbol === "[") - Number(symbol === "]");
      level.parts[level.parts.length - 1].push(piece);
    }
  }
  return flatten(level.parts);
}

function sortObject(parts: Piece[][], order: KeyOrder): Piece[] {
  const keys = parts.flatMap((part) => (part.find(isData) as JsonToken | undefined)?.value ?? []) as string[];
  if (keys.every((key, index) => index === 0 || order(keys[index - 1], key) <= 0)) {
    return [OPEN, parts.map((part, index) => (index === 0 ? part : [COMMA, part])), CLOSE];
  }
  const commas = parts.length - 1;
  // Without a trailing comma, what follows the last value is not yet a part of its own.
  if (commas < keys.length) {
    const last = parts[parts.length - 1];
    let end = last.length;
    while (!isData(last[end - 1])) end--;
    parts.push(last.splice(end));
  }
  const remarks = parts.map(takeRestOfLine);
  const members = keys
    .map((key, index): Member => ({ key, body: parts[index], remarks: remarks[index + 1] }))
    .sort((a, b) => order(a.key, b.key))
    .map(({ body, remarks }, index) => [LINE_BREAK, body, index < commas ? COMMA : [], remarks]);
  return [OPEN, remarks[0], members, parts[keys.length], CLOSE];
}

/** Takes from a part the comments that end the line before it. One with a key after it on its line is about that. */
function takeRestOfLine(part: Piece[]): Piece[] {
  const end = part.findIndex((piece) => isData(piece) || isLineBreak(piece as JsonToken));
  if (end < 0) return part.splice(0);
  return isData(part[end]) ? [] : part.splice(0, end);
}

function isData(piece: Piece): boolean {
  return Array.isArray(piece) || piece.type === "symbol" || piece.type === "literal";
}

function isLineBreak({ type, raw = "" }: JsonToken): boolean {
  return type === "whitespace" && /[\n\r\u2028\u2029]/.test(raw);
}

/** `Array.prototype.flat` recurses. */
function flatten(whole: Piece): JsonToken[] {
  const tokens: JsonToken[] = [];
  const pending = [whole];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    if (Array.isArray(piece))
      for (let index = piece.length - 1; index >= 0; index--) pending.push(piece[index]);
    else tokens.push(piece);
  }
  return tokens;
}
