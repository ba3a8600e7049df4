// What becomes of the text at a run's position where no rule matches.

import type { TokenizeError } from "../contract/errors.js";
import { startsLine } from "../machine/pending.js";
import { quote } from "../text/excerpt.js";
import { charAt, charLength } from "../text/unicode.js";
import type { Run } from "./run.js";

/** The offset at which the whitespace here ends. Only a run that keeps it needs to look past one character. */
export function endOfWhitespace(run: Run): number {
  const { input, offset, mode } = run;
  if (!run.trivia) return offset + charLength(input.text, offset - input.base);
  return endOfStretch(run, (index) => mode.whitespace.at(input.text, index) && isFree(run, index));
}

/** The offset at which a rule matches again, inside a joined token. */
export function endOfUnmatched(run: Run): number {
  const { attempts, state, input } = run;
  const lineup = run.lineup(state);
  const waits = state.pending?.queue !== undefined;
  return endOfStretch(
    run,
    (index) => (!waits && !attempts.mayMatch(lineup, input.base + index)) || isFree(run, index),
  );
}

/** The offset at which the default token here ends, and the error that it is, if it is one. */
export function fallBack(run: Run): { end: number; error?: TokenizeError } {
  const { input, options, offset, mode } = run;
  const { text, base } = input;
  const start = offset - base;
  const isBlank = (index: number): boolean => mode.whitespace.at(text, index);
  const fallback = options.fallback ?? mode.program.fallback;
  let end = offset + charLength(text, start);
  if (fallback === "words") {
    end = base + mode.whitespace.find(text, start);
    if (end === input.end) input.requireEnd();
  } else if (fallback === "text") {
    endOfStretch(run, (index) => {
      if (!isFree(run, index)) return false;
      if (!isBlank(index)) end = base + index + charLength(text, index);
      return true;
    });
  } else if (fallback === "word-parts" || options.onError) {
    end = endOfStretch(run, (index) => !isBlank(index) && isFree(run, index));
  }
  const culprit = fallback === "error" ? start : findForbidden(mode.forbidden, text, start, end - base);
  if (culprit < 0) return { end };
  const reason = `unexpected character ${describeChar(charAt(text, culprit))}`;
  const span = input.span(base + culprit, base + culprit + charLength(text, culprit));
  return { end, error: input.error("unexpected-character", reason, span) };
}

/** Whether no rule would match at an index ahead, and no mode that waits would start there. */
function isFree(run: Run, index: number): boolean {
  const { attempts, state, input, mode } = run;
  if (state.pending?.queue && startsLine(input.text, index)) return false;
  const offset = input.base + index;
  const lineup = run.lineup(state, mode.hasWholeWords && attempts.isInWord(offset));
  return attempts.best(lineup, offset, state) === undefined;
}

/** The offset of the first character after the run's own at whose index the stretch does not go on. */
function endOfStretch({ input, offset }: Run, goesOn: (index: number) => boolean): number {
  const { text, base } = input;
  let index = offset - base + charLength(text, offset - base);
  while (index < text.length && goesOn(index)) index += charLength(text, index);
  if (index === text.length) input.requireEnd();
  return base + index;
}

function findForbidden(forbidden: ReadonlySet<string>, text: string, start: number, end: number): number {
  if (forbidden.size === 0) return -1;
  for (let index = start; index < end; index += charLength(text, index)) {
    if (forbidden.has(charAt(text, index))) return index;
  }
  return -1;
}

/** Outside printable ASCII a character may be invisible or look like another, so its number is given too. */
export function describeChar(char: string): string {
  const code = char.codePointAt(0) as number;
  if (code > 0x20 && code < 0x7f) return char === "\\" ? `"${char}"` : quote(char);
  return `${quote(char)} (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
}
