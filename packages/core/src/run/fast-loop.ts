import { EMIT, type Grammar, SKIP } from "../grammar/grammar.js";
import { DEFAULT, WHITESPACE } from "../grammar/kind.js";
import { BLANK, type Mode } from "../grammar/mode.js";
import { ASK } from "../match/matcher.js";
import type { Batch } from "./batch.js";
import type { Run } from "./run.js";
import { frameAfter, withFrame } from "./state.js";
import { moveWindow, units as sharedUnits, view, windowHolds } from "./window.js";

// An import is a cell that must be loaded; a constant of this module is compiled into the loop.
const units = sharedUnits;
const blank = BLANK;
const firstAsk = ASK;

/** Why the loop stopped: the kind that it matched there, or 0 if it does not know, and how far it read. */
export const stop = { kind: 0, end: 0 };

/** Adds tokens to the batch, up to `limit` in all, and moves the run on, for as long as no parser must be called. */
export function fastLoop(run: Run, batch: Batch, limit: number): void {
  const { grammar, input, trivia } = run;
  const { text, base } = input;
  let { mode } = run;
  let { frame } = run.state;
  let start = run.offset - base;
  for (;;) {
    start = withinMode(run, mode, start, batch, limit);
    const { role, rule, skip, text: fixed } = grammar.kinds[stop.kind];
    if (!rule || role !== "token" || frame.depth >= grammar.limits.depth) break;
    const opener = fixed ?? text.slice(start, stop.end);
    const nextFrame = frameAfter(frame, rule.options, input, base + start, opener, Infinity);
    const nextMode = nextFrame && grammar.modes.get(nextFrame.name);
    if (!nextMode) break;
    if (trivia || !skip) batch.push(stop.kind, start, stop.end);
    start = stop.end;
    frame = nextFrame;
    mode = nextMode;
  }
  if (frame !== run.state.frame) run.state = withFrame(run.state, frame);
  run.mode = mode;
  run.offset = base + start;
}

/** Goes on until a match has to change the mode or call a parser, and gives the index at which it stopped. */
function withinMode(run: Run, mode: Mode, from: number, batch: Batch, limit: number): number {
  const { grammar, input, trivia } = run;
  const { matcher, actions } = grammar;
  const { text } = input;
  let start = from;
  while (batch.length < limit && start < text.length) {
    if (!input.memos || start >= matcher.horizon(input)) {
      if (!windowHolds(input, start)) moveWindow(input, start);
      start = sprint(grammar, mode, start, batch, limit, trivia);
      if (stop.kind > 0 || batch.length >= limit || start === text.length) return start;
      if (stop.end === view.end && view.end < text.length && start > view.start) {
        moveWindow(input, start);
        continue;
      }
    }
    // The match must back up, look around, fill in the tables, or is longer than the window.
    const kind = matcher.match(mode.entry, input, start);
    const wordEnd = kind === 0 ? endOfWord(run, mode, start) : start;
    if (wordEnd > start) {
      batch.push(DEFAULT, start, wordEnd);
      start = wordEnd;
    } else if (kind === 0 && !trivia && mode.whitespace.has(text.charCodeAt(start))) {
      start++;
    } else if (kind <= 0 || actions[kind] === 0) {
      stop.kind = Math.max(kind, 0);
      stop.end = matcher.end;
      return start;
    } else {
      if (trivia || actions[kind] === EMIT) batch.push(kind, start, matcher.end);
      start = matcher.end;
    }
  }
  stop.kind = 0;
  return start;
}

/** Where a default token ends, if whitespace alone decides that and it is there. Otherwise `start`. */
function endOfWord({ grammar, input, options }: Run, mode: Mode, start: number): number {
  if ((options.fallback ?? mode.fallback) !== "words" || grammar.forbidden.size > 0) return start;
  const end = mode.whitespace.find(input.text, start);
  return end < input.text.length ? end : start;
}

/** The innermost loop, over the window. It makes no call, and does not track where to back up to. */
function sprint(
  grammar: Grammar,
  mode: Mode,
  from: number,
  batch: Batch,
  limit: number,
  trivia: boolean,
): number {
  const { tables } = grammar.matcher;
  const first = tables.start(mode.entry) | 0;
  const { next, classes } = tables;
  const { actions } = grammar;
  const { blanks } = mode;
  const { kinds, starts, ends } = batch;
  const lastEmitted = trivia ? SKIP : EMIT;
  const origin = view.start | 0;
  let count = batch.length | 0;
  let start = (from - origin) | 0;
  let index = start;
  let stopKind = 0;
  while (count < limit) {
    let unit = units[index];
    while (unit < 128 && blanks[unit] === blank) unit = units[++index];
    let kind = WHITESPACE;
    if (trivia && index > start) {
      // The run of whitespace may go on.
      if (unit >= 128 || blanks[unit] !== 0) break;
    } else {
      start = index;
      // Unrolled, since the engine reloads the arrays and checks for interrupts on every round.
      let target = next[first + classes[unit]];
      while (target > 0) {
        target = next[(target + classes[units[++index]]) | 0];
        if (target <= 0) break;
        target = next[(target + classes[units[++index]]) | 0];
        if (target <= 0) break;
        target = next[(target + classes[units[++index]]) | 0];
        if (target <= 0) break;
        target = next[(target + classes[units[++index]]) | 0];
      }
      if (target >= -1 || target <= firstAsk) break;
      kind = -1 - target;
    }
    const action = actions[kind];
    if (action === 0) {
      stopKind = kind;
      break;
    }
    if (action <= lastEmitted) {
      kinds[count] = kind;
      starts[count] = (origin + start) | 0;
      ends[count++] = (origin + index) | 0;
    }
    start = index;
  }
  batch.length = count;
  stop.kind = stopKind;
  stop.end = origin + index;
  return origin + start;
}
