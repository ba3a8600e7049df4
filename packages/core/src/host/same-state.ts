import { editHintsOf } from "../contract/edit-hints.js";
import type { Position } from "../contract/token.js";
import { type ModeFrame, NO_OPENER } from "../machine/frames.js";
import { type Pending, type Piece, waitersOf } from "../machine/pending.js";
import type { RunState } from "../machine/state.js";

/** Where a state is moved to, so as to be compared or kept. */
export const NOWHERE: Position = { offset: 0, line: 1, column: 1 };

/** The state as it would be at another position, as far as the parsers' hints say. Frames keep their openers'. */
export function movedState(state: RunState, from: Position, to: Position): RunState {
  const move = (owner: object, value: unknown): unknown => {
    const hints = editHintsOf(owner);
    return hints?.moveData && value !== undefined ? hints.moveData(value, from, to) : value;
  };
  const { frame, data, open, pending } = state;
  return {
    frame,
    pending,
    data: new Map(Array.from(data, ([owner, value]) => [owner, move(owner, value)])),
    open: open && { parser: open.parser, state: move(open.parser, open.state) },
  };
}

/** Whether two states that have been moved to the same position are alike. */
export function sameRunState(a: RunState, b: RunState): boolean {
  return (
    sameFrames(a.frame, b.frame) &&
    samePending(a.pending, b.pending) &&
    [...new Set([...a.data.keys(), ...b.data.keys()])].every((owner) =>
      sameData(owner, a.data.get(owner), b.data.get(owner)),
    ) &&
    a.open?.parser === b.open?.parser &&
    samePlainData(a.open?.state, b.open?.state)
  );
}

/** Whether the key of some data, which need not be a parser, says how to compare it. */
export function comparesData(owner: object): owner is { sameData(a: unknown, b: unknown): unknown } {
  return typeof (owner as { sameData?: unknown }).sameData === "function";
}

function sameData(owner: object, a: unknown, b: unknown): boolean {
  if (a === undefined || b === undefined) return a === b;
  return comparesData(owner) ? Boolean(owner.sameData(a, b)) : samePlainData(a, b);
}

/** The places of the openers make no difference. */
function samePending(a: Pending | undefined, b: Pending | undefined): boolean {
  if (
    (a?.count ?? 0) !== (b?.count ?? 0) ||
    !samePlainData(outlineOfPiece(a?.piece), outlineOfPiece(b?.piece))
  )
    return false;
  if (a?.queue === b?.queue && a?.held === b?.held) return true;
  const outlineOf = (pending: Pending | undefined): unknown[] =>
    Array.from(waitersOf(pending), ([{ frame, piece }, depth]) => [
      frame.name,
      frame.text,
      frame.groups,
      outlineOfPiece(piece),
      depth,
    ]);
  return samePlainData(outlineOf(a), outlineOf(b));
}

function outlineOfPiece(piece: Piece | undefined): unknown {
  return piece && { ...piece, rule: piece.rule?.index };
}

function sameFrames(a: ModeFrame | undefined, b: ModeFrame | undefined): boolean {
  for (; a && b && a !== b; [a, b] = [a.parent, b.parent]) {
    if (a.name !== b.name || a.closer !== b.closer || a.text !== b.text) return false;
    if (!samePlainData(a.groups, b.groups)) return false;
    if ((a.offset === NO_OPENER.offset) !== (b.offset === NO_OPENER.offset)) return false;
  }
  return a === b;
}

/** Arrays, maps, sets and plain objects are compared by what they hold, at any depth; all else by identity. */
export function samePlainData(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  const pending = [[first, second]];
  const partners = new Map<unknown, Set<unknown>>();
  for (const [a, b] of pending) {
    if (Object.is(a, b) || partners.get(a)?.has(b)) continue;
    const [ours, theirs] = [partsOf(a), partsOf(b)];
    if (!ours || ours.length !== theirs?.length) return false;
    partners.set(a, (partners.get(a) ?? new Set()).add(b));
    for (const [index, part] of ours.entries()) pending.push([part, theirs[index]]);
  }
  return true;
}

/** Plain data as a list: its kind, then its keys and values in turn. */
function partsOf(value: unknown): unknown[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const kind = Object.getPrototypeOf(value);
  if (kind === Map.prototype || kind === Set.prototype)
    return ["collection", kind === Map.prototype, ...[...(value as Set<unknown>).entries()].flat()];
  if (kind !== Object.prototype && kind !== Array.prototype && kind !== null) return undefined;
  const keys = Reflect.ownKeys(value).sort((a, b) => (String(a) < String(b) ? -1 : 1));
  // A getter may throw, so it is compared and not called.
  const partOf = (key: PropertyKey) =>
    Object.getOwnPropertyDescriptor(value, key)?.get ?? Reflect.get(value, key);
  return [Array.isArray(value), ...keys.flatMap((key) => [key, partOf(key)])];
}
