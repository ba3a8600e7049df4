// The machine's loop, and what happens at the edges of a text. It is correct alone, and accelerate.ts only takes
// stretches of work off it.

import { isJoined } from "../machine/enclosure.js";
import { finish, leftOpen } from "../machine/finish.js";
import { round } from "../machine/loop.js";
import { BOM } from "../text/unicode.js";
import type { Run } from "./run.js";

/** One round, or the end of the run. */
export function step(run: Run): void {
  const { input, offset } = run;
  if (offset < input.base) {
    run.output.addMade({ type: "whitespace", value: BOM, text: BOM, offset, line: 1, column: 1 }, true);
    run.offset = input.base;
  } else if (offset > input.end && input.complete) {
    throw new RangeError(`startOffset is ${run.options.startOffset}, which is past the end of the source.`);
  } else if ((offset >= input.end && isOver(run)) || !round(run)) {
    stop(run);
  }
}

/** Whether no rule has a turn at the end of the text. */
function isOver(run: Run): boolean {
  const { offset, input, options, state, finishedAt, mode } = run;
  if (!mode.matchesEmpty && !state.frame.parent && !state.open && !state.pending) {
    if (input.complete) input.noteAhead(input.text.length);
    return true;
  }
  return (
    offset > input.end ||
    offset === finishedAt ||
    (options.partialInMode === true && isJoined(run, state.frame))
  );
}

/** Ends a run that has read all of its text, or has it wait for more. */
function stop(run: Run): void {
  if (!run.input.complete) {
    run.status = "starved";
    return;
  }
  const goesOn = run.partial || (run.options.partialInMode && endsInMode(run));
  if (!goesOn && run.finishedAt !== run.offset) {
    finish(run);
    run.finishedAt = run.offset;
  }
  run.status = "done";
}

/** Whether something would still be open here, even after the parsers' last word. It changes nothing. */
function endsInMode(run: Run): boolean {
  let { state, offset } = run;
  for (const { read, action } of run.lexer.finishers ?? []) {
    const match = read(run, offset, state, action, offset);
    if (match?.fault) return match.fault.code === "unclosed";
    state = match?.state ?? state;
  }
  return leftOpen(run, state) !== undefined;
}
