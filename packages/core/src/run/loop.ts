// The loop: rounds of the three steps, and what happens at the edges of a text. It is correct alone, and accelerate.ts
// only takes stretches of work off it.

import { round } from "../machine/round.js";
import { BOM } from "../text/unicode.js";
import { endsInMode, finish } from "./finish.js";
import { read, resume } from "./read.js";
import type { Run } from "./run.js";
import { machineOf } from "./run-machine.js";

/** One round. */
export function step(run: Run): void {
  const { input, offset, state, grammar } = run;
  if (offset < input.base || offset >= input.end || state.open || grammar.program.usesMachine)
    stepWithCare(run);
  else read(run);
}

/** A round of the machine, at a byte-order mark, inside a token that an earlier text left open, or at the end of the text. */
function stepWithCare(run: Run): void {
  const { input, offset, state, grammar } = run;
  if (offset < input.base) {
    run.output.addMade({ type: "whitespace", value: BOM, text: BOM, offset, line: 1, column: 1 }, true);
    run.offset = input.base;
  } else if (offset > input.end && input.complete) {
    throw new RangeError(`startOffset is ${run.options.startOffset}, which is past the end of the source.`);
  } else if (grammar.program.usesMachine) {
    const isOver = offset > input.end || (offset === input.end && offset === run.finishedAt);
    if (isOver || !round(machineOf(run))) stop(run);
  } else if (state.open && (offset < input.end || (input.complete && !run.partial))) {
    resume(run);
  } else {
    stop(run);
  }
}

/** Ends a run that has read all of its text, or has it wait for more. */
function stop(run: Run): void {
  if (!run.input.complete) {
    run.status = "starved";
    return;
  }
  const goesOn = run.partial || (run.options.partialInMode && endsInMode(run));
  if (!goesOn && run.finishedAt !== run.offset) finish(run);
  run.status = "done";
}
