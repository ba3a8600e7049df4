import type { TokenizeError } from "../errors.js";
import { DEFAULT, ERROR, WHITESPACE } from "../grammar/kind.js";
import type { Mode } from "../grammar/mode.js";
import { quote } from "../text/excerpt.js";
import type { Input } from "../text/input.js";
import { charAt, charLength } from "../text/unicode.js";
import type { Run } from "./run.js";

/** A stretch at whose start no parser matches. */
export interface Unmatched {
  readonly kind: number;
  /** An offset. */
  readonly end: number;
  readonly error?: TokenizeError;
}

/** What becomes of the text at the run's position, where no parser matches. */
export function unmatched(run: Run, mode: Mode): Unmatched {
  const { input, options, offset } = run;
  const { text, base } = input;
  const start = offset - base;
  const isBlank = (index: number): boolean => mode.whitespace.at(text, index);
  const isFree = (index: number): boolean => !run.matchesAt(mode, base + index);
  const extend = (goesOn: (index: number) => boolean): number => base + endOfStretch(input, start, goesOn);
  const next = offset + charLength(text, start);

  if (isBlank(start)) {
    return {
      kind: WHITESPACE,
      end: options.trivia ? extend((index) => isBlank(index) && isFree(index)) : next,
    };
  }
  const fallback = options.fallback ?? mode.fallback;
  let end = next;
  if (fallback === "words") {
    end = base + mode.whitespace.find(text, start);
    if (end === input.end) input.requireEnd();
  } else if (fallback === "text") {
    extend((index) => {
      if (!isFree(index)) return false;
      if (!isBlank(index)) end = base + index + charLength(text, index);
      return true;
    });
  } else if (fallback === "word-parts" || options.onError) {
    end = extend((index) => !isBlank(index) && isFree(index));
  }
  const culprit =
    fallback === "error" ? start : findForbidden(run.grammar.forbidden, text, start, end - base);
  if (culprit < 0) return { kind: DEFAULT, end };
  const reason = `unexpected character ${describe(charAt(text, culprit))}`;
  return { kind: ERROR, end, error: input.error("unexpected-character", reason, base + culprit) };
}

/** The index of the first character after the one at `start` at which the stretch does not go on. */
function endOfStretch(input: Input, start: number, goesOn: (index: number) => boolean): number {
  const { text } = input;
  let index = start + charLength(text, start);
  while (index < text.length && goesOn(index)) index += charLength(text, index);
  if (index === text.length) input.requireEnd();
  return index;
}

function findForbidden(forbidden: ReadonlySet<string>, text: string, start: number, end: number): number {
  if (forbidden.size === 0) return -1;
  for (let index = start; index < end; index += charLength(text, index)) {
    if (forbidden.has(charAt(text, index))) return index;
  }
  return -1;
}

/** Outside printable ASCII a character may be invisible or look like another, so its number is given too. */
function describe(char: string): string {
  const code = char.codePointAt(0) as number;
  if (code > 0x20 && code < 0x7f) return char === "\\" ? `"${char}"` : quote(char);
  return `${quote(char)} (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
}
