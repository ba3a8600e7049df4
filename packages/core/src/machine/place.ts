// Where a run stands.

import { isInsideWord } from "../text/words.js";
import type { Mode, Run, Source } from "./machine.js";
import type { RunState } from "./state.js";

export function moveTo(run: Run, offset: number, state: RunState): void {
  if (state.frame !== run.state.frame) run.mode = modeOf(run, state.frame);
  run.state = state;
  run.offset = offset;
}

export function modeOf({ lexer }: Run, frame: { readonly name: string }): Mode {
  return lexer.modes.get(frame.name) as Mode;
}

/** The offset just past the text. */
export function endOfText({ base, text }: Source): number {
  return base + text.length;
}

/** Whether the end of the text is the end of the input, as far as the rules can see. */
export function isFinal({ input, partial }: Run): boolean {
  return input.complete && (!partial || input.view?.isCut === true);
}

/** Whether a mode that is open at the end of the text could go on in a further line. A cut ends it for good. */
export function mayGoOn({ input }: Run, { continued = "" }: Mode): boolean {
  return !input.view?.isCut && RegExp(continued).test(input.text.slice(-1000));
}

/** Notes that what is matched depends on the text up to an offset. */
export function noteRead(input: Source, offset: number): void {
  input.furthest = Math.max(input.furthest ?? 0, offset - input.base);
}

/** The type of the last token that was not skipped, or inside a joined token that of its last such part. */
export function previousType(run: Run): string | undefined {
  return run.inside ? run.inside.type : run.lastType;
}

/** Whether an offset lies inside a word of text that no rule matches. */
export function isInWord({ input, offset, inside }: Run, start: number): boolean {
  return (start > offset || inside?.isAfterText === true) && isInsideWord(input.text, start - input.base);
}
