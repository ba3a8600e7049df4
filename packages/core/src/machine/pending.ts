// What a run has yet to do that its stack of modes does not show. None of it ever changes.

import type { Decoder } from "./decode/decoder.js";
import type { ModeFrame, Move } from "./frames.js";
import type { Groups } from "./groups.js";

/** The token that a joined mode makes where no opener starts it: on a new line, or in the next partial text. */
export interface Piece {
  readonly type: string;
  readonly skip?: boolean | undefined;
  readonly decoder?: ((groups: Groups | undefined) => Decoder) | undefined;
  /** The type of the last part inside it. */
  readonly previous: string;
  /** If none of the token has been made yet, the rule whose `value` and `validate` it gets. */
  readonly rule?: { readonly index: number } | undefined;
  /** What the token does to the modes once it has ended. */
  readonly later?: { readonly move?: Move | undefined; readonly nextLine?: string | undefined };
  /** Those that the decoder and that change refer to. */
  readonly groups?: Groups | undefined;
  /** The end of the last text, where the rules could not decide. It is read again. */
  readonly carry?: string;
}

/** A mode that waits for the next line. Its frame lies on no other. */
export interface Waiter {
  readonly frame: ModeFrame;
  readonly piece: Piece;
}

/** Waiters in order, as a tree, so that two queues are joined without a copy. */
type Queue = Waiter | readonly [Queue, Queue];

/** A queue that may not go on until the stack is less deep than this. */
interface Held {
  readonly depth: number;
  readonly queue: Queue;
  readonly outer: Held | undefined;
}

/** A run that has none of these has no `Pending`. */
export interface Pending {
  readonly queue?: Queue | undefined;
  readonly held?: Held | undefined;
  readonly piece?: Piece | undefined;
  /** How many modes wait, held or not. */
  readonly count?: number;
}

/** It with some fields changed. */
export function changed(pending: Pending | undefined, fields: Pending): Pending | undefined {
  const result = { ...pending, ...fields };
  return result.queue || result.held || result.piece ? result : undefined;
}

/** It with one more waiter. */
export function withWaiter(pending: Pending | undefined, frame: ModeFrame, piece: Piece): Pending {
  return {
    ...pending,
    queue: joinedQueues(pending?.queue, { frame, piece }),
    count: (pending?.count ?? 0) + 1,
  };
}

/** It with its queue set aside until the stack is less deep than this. */
export function holding(pending: Pending | undefined, depth: number): Pending | undefined {
  const { queue, held: outer } = pending ?? {};
  return queue ? changed(pending, { queue: undefined, held: { depth, queue, outer } }) : pending;
}

/** It with the queues that were held for frames above this depth in front again. */
export function released(pending: Pending, depth: number): Pending {
  let { queue, held } = pending;
  for (; held && held.depth > depth; held = held.outer) queue = joinedQueues(held.queue, queue);
  return held === pending.held ? pending : { ...pending, queue, held };
}

/** The first of a queue, and the rest. */
export function shift(queue: Queue): readonly [Waiter, Queue | undefined] {
  let [first, rest]: [Queue, Queue | undefined] = [queue, undefined];
  while (!("frame" in first)) [first, rest] = [first[0], joinedQueues(first[1], rest)];
  return [first, rest];
}

/** The waiter that is next, held or not. */
export function firstWaiter(pending: Pending | undefined): Waiter | undefined {
  const queue = pending?.queue ?? pending?.held?.queue;
  return queue && shift(queue)[0];
}

/** Every waiter, the next one first, with the depth that it is held for. */
export function* waitersOf(pending: Pending | undefined): Generator<readonly [Waiter, number]> {
  for (
    let held = pending?.queue ? { ...pending, depth: 0, outer: pending.held } : pending?.held;
    held;
    held = held.outer
  ) {
    for (let { queue } = held; queue; ) {
      const [first, rest] = shift(queue);
      yield [first, held.depth];
      queue = rest;
    }
  }
}

function joinedQueues(first: Queue | undefined, second: Queue | undefined): Queue | undefined {
  return first && second ? [first, second] : (first ?? second);
}

/** Whether a line break ends right before this index. */
export function startsLine(text: string, index: number): boolean {
  return text[index - 1] === "\n" || (text[index - 1] === "\r" && text[index] !== "\n");
}
