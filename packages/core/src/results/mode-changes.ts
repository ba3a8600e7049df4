import type { Mark } from "../host/mark.js";
import { closesNothing, frameAfter, NO_OPENER, nestedTooDeep } from "../machine/frames.js";
import { type RunState, withFrame } from "../machine/state.js";
import type { TokenQueue } from "./token-queue.js";

/** How things stood before a change. */
interface Undo {
  readonly index: number;
  readonly mark: Mark;
  readonly waitsUntil: number;
}

/** The changes of mode that a parser makes through its cursor, and what its checkpoints need to undo them. */
export class ModeChanges {
  /** The number of the token before which the last change takes effect. */
  private waitsUntil = 0;
  /** By the depth of an open checkpoint: the first change since it was saved. */
  private readonly undos = new Map<number, Undo>();
  /** By depth, the states on both sides of the last mode entered. A parser goes in and out of the same few. */
  private readonly entries: ({ outside: RunState; inside: RunState } | undefined)[] = [];

  constructor(private readonly queue: TokenQueue) {}

  /** Whether a change has been asked for between tokens that one parser made, and they are not all consumed. */
  get isWaiting(): boolean {
    return this.queue.place < this.waitsUntil;
  }

  /**
   * Enters a mode, or with no name leaves one, after the round that gave the last token consumed. If it throws, nothing
   * has changed.
   */
  make(name: string | undefined): void {
    const { queue } = this;
    let { index } = queue;
    let mark = queue.markAfterToken(index - 1);
    if (mark.delivered > 0) {
      index = queue.endOfRound();
      mark = queue.markAfterToken(index - 1);
    }
    const state = this.stateAfter(mark, name);
    const open = queue.checkpoints.length;
    if (open > 0 && !this.undos.has(open)) this.undos.set(open, { index, mark, waitsUntil: this.waitsUntil });
    this.waitsUntil = queue.place + index - queue.index;
    const { offset, last, delivered, finished } = mark;
    queue.readAgain(index, { offset, state, last, delivered, finished });
  }

  /** Deals with the checkpoint that has just been dropped. */
  close(restore: boolean): void {
    const open = this.queue.checkpoints.length;
    const undo = this.undos.get(open + 1);
    if (!undo) return;
    this.undos.delete(open + 1);
    if (restore) {
      this.waitsUntil = undo.waitsUntil;
      this.queue.readAgain(undo.index, undo.mark);
    } else if (open > 0 && !this.undos.has(open)) {
      this.undos.set(open, undo);
    }
  }

  private stateAfter({ state, offset }: Mark, name: string | undefined): RunState {
    const { depth } = state.frame;
    const known = this.entries[name === undefined ? depth : depth + 1];
    if (name === undefined && known?.inside === state) return known.outside;
    if (known?.outside === state && known.inside.frame.name === name) return known.inside;
    const { previous, run } = this.queue;
    const frame = frameAfter(state.frame, name === undefined ? { leave: 1 } : { enter: [name] }, NO_OPENER);
    if (!frame) throw run.input.error("unopened", closesNothing(previous?.text ?? ""), previous ?? offset);
    const after = withFrame(state, frame);
    if (name === undefined) return after;
    const { limits } = run.grammar.program;
    if (frame.depth > limits.depth)
      throw run.input.error("limit", nestedTooDeep(limits.depth), previous ?? offset);
    this.entries[frame.depth] = { outside: state, inside: after };
    return after;
  }
}
