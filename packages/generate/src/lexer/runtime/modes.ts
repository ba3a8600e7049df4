import {
  closesNothing,
  FIRST_FRAME,
  frameAfter,
  type Groups,
  type ModeFrame,
  type Move,
  moveOf,
  nestedTooDeep,
  neverClosed,
  spanOf,
} from "@toks/core/internal";
import { errorOf, type Fault, type Finisher, type Mode, positionAt, type Run, report } from "./run.js";

/** Carries out a rule's own move, or opens or closes one of its mode's brackets. */
export function mover(
  own: Move | undefined,
  brackets: readonly (readonly [string, string])[],
  maxDepth: number,
): (run: Run, start: number, end: number, type?: string, groups?: Groups) => Fault | undefined {
  return (run, start, end, _, groups) => {
    const text = run.text.slice(start, end);
    const move = moveOf(own, brackets, text);
    if (!move) return undefined;
    const before = run.frame ?? FIRST_FRAME;
    const frame = frameAfter(before, move, { text, groups, ...positionAt(run, start) });
    if (!frame) return ["unopened", closesNothing(text), start, end];
    if (frame.depth > maxDepth && frame.depth > before.depth)
      throw errorOf(run, ["limit", nestedTooDeep(maxDepth), start, end]);
    moveTo(run, frame);
    return undefined;
  };
}

export function moveTo(run: Run, frame: ModeFrame): void {
  run.frame = frame;
  run.mode = run.modes.get(frame.name) as Mode;
}

/** The error `unclosed`, at the token that put a frame on the stack. */
export function unclosedAt({ base }: Run, frame: ModeFrame, reason: string): Fault {
  const span = spanOf(frame);
  return ["unclosed", reason, span.start.offset - base, span.end.offset - base, span];
}

/** Reports the innermost mode that is open at the end of the input, of those that are not `accepting`. */
export function requireClosed(accepting: readonly string[]): Finisher {
  return (run) => {
    let frame = run.frame ?? FIRST_FRAME;
    while (frame.parent && (frame.closer !== undefined || accepting.includes(frame.name)))
      frame = frame.parent;
    if (frame.parent)
      report(run, run.text.length, run.text.length, unclosedAt(run, frame, neverClosed(frame)));
  };
}
