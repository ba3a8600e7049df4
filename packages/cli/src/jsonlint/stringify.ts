// `JSON.stringify` prints a large text several times as fast as its tokens can be laid out, and in far less memory.

import { createTokenizer, ParseError, parse, type SyntaxOptions } from "@toks/languages/json";
import type { KeyOrder } from "./key-order.js";
import { standardNumber, survives } from "./numbers.js";
import type { Format } from "./settings.js";

/** `JSON.stringify` cuts a longer one. */
const MAX_NATIVE_INDENT = 10;

/** The printed form of a valid text, or `undefined` unless it is just what its tokens would give. */
export function stringify(text: string, { syntax, ignored, print, order }: Format): string | undefined {
  const { indent, stripObjectKeys, enforceSingleQuotes } = print;
  if (stripObjectKeys || enforceSingleQuotes || indent.length > MAX_NATIVE_INDENT) return undefined;
  if (!literalsSurvive(text, syntax)) return undefined;
  try {
    const value = parse(text, { ...syntax, ...ignored, allowDuplicateObjectKeys: false });
    return JSON.stringify(value, order && ((_, item) => sorted(item, order)), indent);
  } catch (error) {
    // A key is there twice, or `JSON.stringify`, which recurses, has run out of stack.
    if (error instanceof ParseError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Whether each number keeps its value, and no key can be an array index, which an object would move to its front. */
function literalsSurvive(text: string, syntax: SyntaxOptions): boolean {
  const { types, typeNames, starts, ends, length } = createTokenizer(syntax).scan(text);
  const number = typeNames.indexOf("number");
  for (let index = 0; index < length; index++) {
    if (text[starts[index]] === ":") {
      if (/[\d\\]/.test(text[starts[index - 1] + 1])) return false;
    } else if (types[index] === number && !survives(standardNumber(text.slice(starts[index], ends[index])))) {
      return false;
    }
  }
  return true;
}

function sorted(value: unknown, order: KeyOrder): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => order(a, b)));
}
