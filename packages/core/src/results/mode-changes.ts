import type { Mark } from "../host/mark.js";
import { closesNothing, frameAfter, type Move, NO_OPENER, nestedTooDeep } from "../machine/frames.js";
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

  constructor(private readonly queue: TokenQueue) {}

  /** Whether a change has been asked for between tokens that one parser made, and they are not all consumed. */
  get isWaiting(): boolean {
    return this.queue.place < this.waitsUntil;
  }

  /** Makes a move after the round that gave the last token consumed. If it throws, nothing has changed. */
  make(move: Move): void {
    const { queue } = this;
    const { input, grammar } = queue.run;
    const index = queue.endOfRound();
    const mark = queue.markAfterToken(index - 1);
    const frame = frameAfter(mark.state.frame, move, NO_OPENER);
    const { previous } = queue;
    if (!frame) throw input.error("unopened", closesNothing(previous?.text ?? ""), previous ?? mark.offset);
    const { depth } = grammar.program.limits;
    if (frame.depth > depth && move.enter !== undefined)
      throw input.error("limit", nestedTooDeep(depth), previous ?? mark.offset);
    const open = queue.checkpoints.length;
    if (open > 0 && !this.undos.has(open)) this.undos.set(open, { index, mark, waitsUntil: this.waitsUntil });
    this.waitsUntil = queue.place + index - queue.index;
    queue.readAgain(index, { ...mark, state: { ...mark.state, frame } });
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
}
