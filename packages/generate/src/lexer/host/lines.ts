// The tight path in a mode with indentation, whose rule would otherwise have a turn at every token.

import { END_COLUMN, isBreak, isMove, isStop, NO_OUTCOME, outcomeOf } from "@toks/core/internal";
import { type Attempt, best, type LayoutRules, layoutIn, Tally, tokenAt, withData } from "@toks/core/machine";
import { entryAt, isInTheOpen, LAYOUT_RULE, readOrdinary } from "./ordinary.js";
import type { TextRun } from "./run.js";

/** What `readOrdinary` does, and the line breaks, indentation and brackets between its tokens. */
export function lineReader(rules: LayoutRules): (run: TextRun, until: number) => void {
  return (run, until) => {
    const { input, offset, state, trivia, lexer } = run;
    const layout = layoutIn(state, rules);
    // The loop is left to finish what it has begun at this place, and to deal with a line that it has not begun.
    const isReady = layout.inLine ? layout.lineAt === offset || !startsLine(run) : startsLine(run);
    if (!isReady || layout.undecided || layout.bracketAt === offset || trivia || !isInTheOpen(run)) return;
    const tally = new Tally(rules, layout, input, lexer.maxDepth);
    run.tally = tally;
    while (run.offset - input.base < until) {
      if (!(tally.inLine ? readRest(run, rules, tally) : readStart(run, rules, tally))) break;
    }
    run.tally = undefined;
    if (tally.result() !== layout) run.state = withData(state, rules.key, tally.result());
  };
}

function startsLine({ input, offset }: TextRun): boolean {
  return offset === input.base || isBreak(input.text, offset - input.base - 1);
}

/** Reads the indentation before code, or all of a line that has none. It says whether it could. */
function readStart(run: TextRun, { comments, continuation }: LayoutRules, tally: Tally): boolean {
  const { input, state } = run;
  const { text, base } = input;
  const start = run.offset - base;
  let end = start;
  while (end < text.length && text.charCodeAt(end) === 0x20) end++;
  const spaces = end;
  while (text[end] === " " || text[end] === "\t") end++;
  if (isBreak(text, end)) return passBreak(run, end);
  if (text[end] === "\f" || text[end] === continuation[0]) return false;
  const match = firstMatch(run, end) ?? best(run, base + end, state, LAYOUT_RULE);
  if (!match) return false;
  const { skip, type, settles } = match.action;
  if (skip || comments.includes(type)) {
    const after = match.end - base;
    if (settles || after === end || !isBreak(text, after) || isBreak(text, after - 1)) return false;
    run.add(base + end, match);
    return passBreak(run, after);
  }
  let steps = tally.begins(start, end, end === spaces);
  if (steps === undefined) return false;
  if (steps > 0) addLayout(run, "indent", start, end);
  for (; steps < 0; steps++) addLayout(run, "dedent", end, end);
  run.offset = base + end;
  return true;
}

/** The match at an index, if the tables find it as they do for `readOrdinary`. With `best` alone, Python takes a fifth longer. */
function firstMatch(run: TextRun, start: number): Attempt {
  const { lexer, input, state } = run;
  const { cells, columns } = lexer.tables;
  const { text, base } = input;
  let cell = start < run.readTo ? 0 : entryAt(run);
  let index = start - 1;
  while (isMove(cell)) {
    const row = cell;
    do cell = cells[row + (++index < text.length ? columns[text.charCodeAt(index)] : END_COLUMN)];
    while (cell === row);
  }
  const action = isStop(cell) && outcomeOf(cell) !== NO_OUTCOME ? lexer.actions[outcomeOf(cell)] : undefined;
  if (action && !action.read) return { action, end: base + index, state };
  run.readTo = Math.max(run.readTo, index);
  return undefined;
}

/** Reads on in a line that has begun, at most to the start of the next. It says whether it could. */
function readRest(run: TextRun, { continuation }: LayoutRules, tally: Tally): boolean {
  const { input, offset, state } = run;
  const { text, base } = input;
  const { line } = input.position(offset);
  const next = input.starts[line] - base;
  const end = next - (text[next - 1] === "\n" && text[next - 2] === "\r" ? 2 : 1);
  const mayContinue = text.charCodeAt(end - 1) === continuation.charCodeAt(continuation.length - 1);
  const limit = mayContinue && text.endsWith(continuation, end) ? end - continuation.length : end;
  readOrdinary(run, limit);
  const index = run.offset - base;
  if (index > limit) return run.offset > offset && !startsLine(run);
  // A match that backs up or looks around may still be an ordinary token.
  if (index < limit)
    return addOrdinary(run, best(run, run.offset, state, LAYOUT_RULE), tally) && !startsLine(run);
  if (limit < end || end === text.length) return false;
  if (tally.breaks()) addLayout(run, "newline", end, next);
  run.offset = base + next;
  return true;
}

/** Takes a match at the run's position, if it makes just its token and is no bracket. */
function addOrdinary(run: TextRun, match: Attempt, tally: Tally): boolean {
  const { offset, input } = run;
  if (!match || match.action.settles || match.end === offset) return false;
  if (tally.markOf(offset - input.base, match.end - input.base) >= 0) return false;
  run.add(offset, match);
  run.offset = match.end;
  return true;
}

function passBreak(run: TextRun, index: number): true {
  const { text, base } = run.input;
  run.offset = base + index + (text.startsWith("\r\n", index) ? 2 : 1);
  return true;
}

function addLayout(run: TextRun, type: string, start: number, end: number): void {
  const { input, output } = run;
  const token = tokenAt(input, type, input.base + start, input.base + end);
  output.push(token);
  run.lastToken = token;
}
