import { quote } from "@toks/core";
import type { Fault } from "./errors.js";
import { describeCharacter, NEEDS_JSON5, numberFault, stringFault } from "./literal-faults.js";
import { Kind, type Scanned } from "./scanned.js";

/** What may come at a place, as a message says it. */
export type Expected = "a value" | "a key" | '":"' | '"," or "]"' | '"," or "}"' | "the end of the input";

const WORD = /^[\p{L}_$][\p{L}\p{N}_$]{0,50}/u;
const STARTS_VALUE = /[\p{L}\d_$"'{[-]/u;

/** Why the token at `index` cannot stand where `expected` must. */
export function diagnose(scanned: Scanned, index: number, expected: Expected): Fault {
  const { text, kinds, scan } = scanned;
  if (kinds[index] === Kind.End) {
    const reason =
      index === 0 ? "No data: the input holds no value" : `Unexpected end of input: expected ${expected}`;
    return { offset: text.length, reason };
  }
  const offset = scan.starts[index];
  return (
    runOnFault(scanned, index, expected) ??
    commentFault(scanned, offset) ??
    literalFault(scanned, index, expected) ??
    unexpected(text, offset, quoteHint(scanned, offset, expected) ?? placeHint(scanned, index, expected))
  );
}

function wordAt(text: string, offset: number): string | undefined {
  return WORD.exec(text.slice(offset, offset + 102))?.[0];
}

function unexpected(text: string, offset: number, hint: string | undefined): Fault {
  const word = wordAt(text, offset);
  const token = word ? quote(word) : describeCharacter(text, offset);
  const { length } = word ?? String.fromCodePoint(text.codePointAt(offset) ?? 0);
  return { offset, length, reason: `Unexpected token ${token}${hint ? `: ${hint}` : ""}` };
}

/** The token before was only the good start of a bad one, as in `01`, `1.` and `nullable`. */
function runOnFault(
  { text, kinds, scan, syntax }: Scanned,
  index: number,
  expected: Expected,
): Fault | undefined {
  const offset = scan.starts[index];
  if (index === 0 || scan.ends[index - 1] !== offset || expected === '":"') return undefined;
  const start = scan.starts[index - 1];
  const before = kinds[index - 1];
  if (before === Kind.Number) {
    const fault = numberFault(text, start, syntax);
    if (fault || !/[\w.+-]/.test(text[offset])) return fault;
    return unexpected(text, offset, "a number cannot go on with this");
  }
  const isKeyword = before === Kind.True || before === Kind.False || before === Kind.Null;
  const word = isKeyword ? wordAt(text, start) : undefined;
  return word && start + word.length > offset ? unexpected(text, start, wordHint(word)) : undefined;
}

function commentFault({ text, syntax }: Scanned, offset: number): Fault | undefined {
  const opener = text.slice(offset, offset + 2);
  if (opener[0] === "#") {
    return unexpected(
      text,
      offset,
      syntax.comments ? "a comment starts with // or /*" : "JSON has no comments",
    );
  }
  if (opener !== "//" && opener !== "/*") return undefined;
  if (!syntax.comments) return unexpected(text, offset, 'comments need mode "cjson" or "json5"');
  const reason = 'Unclosed comment: no "*/" before the end of the input';
  return { offset, reason, code: "unclosed", incomplete: true };
}

/** A string or number may stand here, and one begins, but the tokenizer did not take it. */
function literalFault(
  { text, kinds, scan, syntax }: Scanned,
  index: number,
  expected: Expected,
): Fault | undefined {
  if (kinds[index] !== Kind.Bad || (expected !== "a value" && expected !== "a key")) return undefined;
  const offset = scan.starts[index];
  const char = text[offset];
  if (char === '"' || (char === "'" && syntax.singleQuotes)) return stringFault(text, offset, syntax);
  return expected === "a value" && "+-.".includes(char) ? numberFault(text, offset, syntax) : undefined;
}

function quoteHint({ text, syntax }: Scanned, offset: number, expected: Expected): string | undefined {
  const char = text[offset];
  if ("“”„‟‘’‚‛«»".includes(char)) return "replace curly quotes with straight double quotes";
  if (text.startsWith("```", offset)) return "remove the Markdown fence around the data";
  if (expected !== "a value" && expected !== "a key") return undefined;
  if (char === "'" && !syntax.singleQuotes) return `use double quotes; single quotes need ${NEEDS_JSON5}`;
  return char === "`" ? "use double quotes" : undefined;
}

function placeHint(
  { text, kinds, scan, syntax }: Scanned,
  index: number,
  expected: Expected,
): string | undefined {
  const offset = scan.starts[index];
  const kind = kinds[index];
  if (/[\s\p{Cf}]/u.test(text[offset])) return "remove this invisible character, or use a plain space";
  const closer = expected === "a key" ? Kind.CloseObject : Kind.CloseArray;
  if (kind === closer && kinds[index - 1] === Kind.Comma) return "remove the trailing comma before it";
  const word = wordAt(text, offset);
  switch (expected) {
    case "a value":
      if (word) return wordHint(word);
      return kind === Kind.Bad ? undefined : "expected a value";
    case "a key":
      if (word && !syntax.json5)
        return `put the key in double quotes; keys without quotes need ${NEEDS_JSON5}`;
      return syntax.json5 ? "expected a key" : "expected a key in double quotes";
    case '":"':
      return 'expected ":" after the key';
    case "the end of the input":
      return "expected the end of the input after the value";
    default:
      return `${STARTS_VALUE.test(text[offset]) ? "missing comma before it? Expected" : "expected"} ${expected}`;
  }
}

function wordHint(word: string): string {
  if (word === "Infinity" || word === "NaN") return `Infinity and NaN need ${NEEDS_JSON5}`;
  const lower = word.toLowerCase();
  const meant = /^(?:none|nil|undefined)$/.test(lower)
    ? "null"
    : ["true", "false", "null"].find((keyword) => lower.length > 2 && keyword.startsWith(lower));
  return meant ? `did you mean ${meant}?` : "a string needs quotes";
}
