// What the frames of a stack ask of the rules at its top.

import { type Enclosure, type ModeFrame, NO_OPENER, neverClosed } from "./frames.js";
import type { Fault, Run } from "./machine.js";
import { mayGoOn, modeOf } from "./place.js";
import { filledReason } from "./verdict.js";

const IN_THE_OPEN: Enclosure = { cuts: [], joined: 0 };

export function enclosureOf(run: Run, top: ModeFrame): Enclosure {
  if (!top.parent || top.enclosure) return top.enclosure ?? IN_THE_OPEN;
  const unknown: ModeFrame[] = [];
  let frame = top;
  for (; frame.parent && !frame.enclosure; frame = frame.parent) unknown.push(frame);
  let enclosure = frame.enclosure ?? IN_THE_OPEN;
  for (const each of unknown.reverse()) {
    if (each.closer === undefined) enclosure = inside(run, enclosure, each);
    each.enclosure = enclosure;
  }
  return enclosure;
}

function inside(run: Run, outer: Enclosure, frame: ModeFrame): Enclosure {
  const { joined, cut } = modeOf(run, frame);
  const tables = cut?.(frame.groups);
  const isNew = tables && outer.cuts.every((other) => other.tables !== tables);
  if (!joined && !isNew) return outer;
  return {
    cuts: isNew ? [...outer.cuts, { frame, tables }] : outer.cuts,
    joined: joined ? frame.depth : outer.joined,
  };
}

/** Whether a frame is in a joined mode, of those that count for the token which is being read. */
export function isJoined(run: Run, frame: ModeFrame): boolean {
  return enclosureOf(run, frame).joined > (run.inside?.floor ?? 0);
}

/** The frame with which the joined token that the run is in has started. */
export function outermostJoined(run: Run): ModeFrame {
  let { frame } = run.state;
  while (isJoined(run, frame.parent as ModeFrame)) frame = frame.parent as ModeFrame;
  return frame;
}

/** The error for the innermost frame above a depth in whose mode the input may not end. */
export function unclosedAbove(run: Run, top: ModeFrame, depth: number): Fault | undefined {
  for (let frame = top; frame.depth > depth; frame = frame.parent as ModeFrame) {
    if (frame.closer === undefined && frame.offset !== NO_OPENER.offset && !modeOf(run, frame).acceptsEnd)
      return unclosedAt(run, frame);
  }
  return undefined;
}

export function unclosedAt(run: Run, frame: ModeFrame): Fault {
  const mode = modeOf(run, frame);
  const { unclosedReason: own, declines } = mode;
  const reason = own === undefined ? neverClosed(frame) : filledReason(own, frame.text, frame.groups);
  const isOfWhole = declines || own !== undefined;
  return { code: "unclosed", reason, at: frame, isOfWhole, incomplete: mayGoOn(run, mode) };
}
