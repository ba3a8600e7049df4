// What `empty`, `enterNextLine`, `joined` and `cut` add to a round of the loop. The library and generated lexers both run it.

import { frameOn, type ModeFrame, nestedTooDeep } from "../program/moves.js";
import { type Cut, type View, type Viewed, viewAt, within } from "./cut.js";
import type { Enclosures } from "./enclosure.js";
import { changed, holding, type Pending, released, shift, startsLine } from "./pending.js";

/** Each of them is looked for in all the text that it encloses. */
const MOST_CUTS = 100;

/** A run, as the machine sees it. */
export interface Machine {
  readonly input: Viewed;
  /** The run's place in the input's text. */
  readonly index: number;
  readonly frame: ModeFrame;
  readonly pending: Pending | undefined;
  /** Whether another text may follow, in which the run goes on. */
  readonly partial: boolean;
  /** For a run that reads the inside of a joined token: the token ends when no frame above this depth is joined. */
  readonly floor: number | undefined;
  /** Whether a parser has left its token open at the end of a partial text. */
  readonly isSuspended: boolean;
  readonly enclosures: Enclosures;
  readonly maxDepth: number;
  moveTo(frame: ModeFrame, pending: Pending | undefined): void;
  /** The three steps of the loop, before the end of the text. */
  read(): void;
  /** Tries the rules that may match at the end of the text, and says whether one did. */
  readAtEnd(): boolean;
  /** Makes a token of the rest of the joined modes, and says whether that has moved the run on. */
  readPiece(): boolean;
  /** Gives their last word to the parsers that the first of these modes has and the second lacks. */
  finish(ending: string, resumed: string): void;
  /** Reports the error `unclosed` at the token that entered a mode. */
  reportUnclosed(frame: ModeFrame): void;
  /** Throws the error `limit` there. */
  refuse(reason: string, frame: ModeFrame): never;
}

/** One round. It says whether there was anything to do before the end of the text. */
export function round(machine: Machine): boolean {
  const { input, index, frame, floor, enclosures } = machine;
  const { cuts, joined } = enclosures.of(frame);
  const isPiece = floor === undefined && joined > 0;
  if (cuts.length === 0 && !isPiece && index < input.text.length) machine.read();
  else if (!roundInView(machine, isPiece ? cuts.filter((cut) => !isJoined(machine, cut.frame)) : cuts))
    return false;
  const { pending } = machine;
  if (pending && !machine.isSuspended) startWaiter(machine, pending);
  return true;
}

function roundInView(machine: Machine, cuts: readonly Cut[]): boolean {
  const { input, index, partial } = machine;
  if (cuts.length > MOST_CUTS)
    machine.refuse(`modes with different cuts are nested more than ${MOST_CUTS} deep`, cuts[MOST_CUTS].frame);
  const [view, ending] = viewAt(input, cuts, index, partial);
  return within(input, view, machine, () => advance(machine, view, ending));
}

/** Whether the run is in a joined mode, of those that count for it. */
export function isJoined({ enclosures, floor = 0 }: Machine, frame: ModeFrame): boolean {
  return enclosures.of(frame).joined > floor;
}

/** Moves an inner run to the end of its joined token, and says whether that came before the end of the text so far. */
export function readJoined(inner: Machine): boolean {
  // The line breaks ahead are inside a token.
  if (inner.pending?.queue) inner.moveTo(inner.frame, holding(inner.pending, outermostJoined(inner).depth));
  while (isJoined(inner, inner.frame)) if (!round(inner)) return false;
  return true;
}

function advance(machine: Machine, view: View, ending: ModeFrame | undefined): boolean {
  const isInner = machine.floor !== undefined;
  const isAtEnd = machine.index >= view.text.length;
  if (isAtEnd && !view.isCut && (!view.complete || machine.partial)) return false;
  if (!isInner && isJoined(machine, machine.frame)) return machine.readPiece();
  if (!isAtEnd) machine.read();
  else if (machine.readAtEnd()) return true;
  else if (ending && (!isInner || isJoined(machine, ending))) endAtCut(machine, ending);
  else if (isInner) leave(machine, outermostJoined(machine), true);
  else return false;
  return true;
}

function endAtCut(machine: Machine, frame: ModeFrame): void {
  if (machine.floor === undefined) machine.finish(frame.name, (frame.parent as ModeFrame).name);
  // A parser's last word may have left the mode.
  if (machine.frame.depth >= frame.depth) leave(machine, frame, false);
}

/** Drops a frame and those above it, for which the input has ended. `isOwed` says whether it needed a closer too. */
function leave(machine: Machine, frame: ModeFrame, isOwed: boolean): void {
  const unclosed = machine.enclosures.unclosedAbove(machine.frame, frame.depth - Number(isOwed));
  if (unclosed) machine.reportUnclosed(unclosed);
  machine.moveTo(frame.parent as ModeFrame, machine.pending);
}

function outermostJoined(machine: Machine): ModeFrame {
  let { frame } = machine;
  while (isJoined(machine, frame.parent as ModeFrame)) frame = frame.parent as ModeFrame;
  return frame;
}

/** Enters the first mode that waits, if a line starts here. The others wait on until it has left. */
function startWaiter(machine: Machine, before: Pending): void {
  const { input, index, frame, floor, maxDepth } = machine;
  const pending = released(before, frame.depth);
  const hasEnded = floor !== undefined && !isJoined(machine, frame);
  if (!pending.queue || hasEnded || !startsLine((input.whole ?? input).text, index)) {
    if (pending !== before) machine.moveTo(frame, pending);
    return;
  }
  const [waiter, rest] = shift(pending.queue);
  const top = frameOn(frame, waiter.frame.name, undefined, waiter.frame);
  if (top.depth > maxDepth) machine.refuse(nestedTooDeep(maxDepth), waiter.frame);
  const piece = floor === undefined && isJoined(machine, top) ? waiter.piece : undefined;
  machine.moveTo(
    top,
    holding(changed(pending, { queue: rest, piece, count: (pending.count as number) - 1 }), top.depth),
  );
}
