import { quote } from "@toks/core";
import type { Grammar } from "./format/grammar.js";
import { MAX_NESTING, type Pattern, type Reference, regexFault } from "./format/pattern.js";
import type { Reader } from "./format/reader.js";

/** For all the patterns together. Definitions that use others can double in length at every step. */
const MAX_LENGTH = 10_000_000;
const ENDS_IN_ESCAPE = /\\(?:[rfntvsb]|c[A-Z]|x[\dA-F]{2}|u[\dA-Fa-f]{4}|[0-7]{1,3})$/;

/** Each rule's pattern as the source of a regex, with its definitions filled in and its implied `\b`. */
export function expandPatterns(grammar: Grammar, reader: Reader): string[] {
  const expanded = new Map<string, string>();
  const inProgress = new Set<string>();
  let length = 0;

  function expand(pattern: Pattern): string {
    const { at, pieces } = pattern;
    for (const { name, at } of pattern.bracketed.filter(({ name }) => grammar.patterns.has(name))) {
      const ways = `Move it out of them, or write \\{${name}\\} for these characters`;
      reader.fail(at, `a definition cannot be used inside brackets. ${ways}`);
    }
    let source = "";
    for (const piece of pieces) {
      const text = typeof piece === "string" ? piece : `(${resolve(piece)})`;
      source += text;
      length += text.length;
      if (length > MAX_LENGTH) {
        reader.fail(at, `the patterns expand to more than ${MAX_LENGTH} characters`, "limit");
      }
    }
    return grammar.options.has("flex") ? source : withBoundary(source);
  }

  function resolve({ name, at }: Reference): string {
    const pattern =
      grammar.patterns.get(name) ??
      reader.fail(at, `${quote(name)} is not defined. For the text, write "{${name}}" with its quotes`);
    if (inProgress.has(name)) reader.fail(at, `${quote(name)} is defined in terms of itself`);
    if (inProgress.size >= MAX_NESTING) {
      reader.fail(at, `definitions are nested more than ${MAX_NESTING} deep`, "limit");
    }
    inProgress.add(name);
    const source = expanded.get(name) ?? expand(pattern);
    inProgress.delete(name);
    expanded.set(name, source);
    return source;
  }

  return grammar.rules.map(({ pattern }) => {
    const source = expand(pattern);
    const fault = regexFault(source);
    return fault ? reader.fail(pattern.at, `invalid pattern: ${fault}`) : source;
  });
}

/** The source of a pattern, with the `\b` that is implied after a word. */
function withBoundary(source: string): string {
  const end = source.slice(-6);
  const endsInWord = /\w$/.test(end) && !ENDS_IN_ESCAPE.test(end);
  return endsInWord ? `${source}\\b` : source;
}
