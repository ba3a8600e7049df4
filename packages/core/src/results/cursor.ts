import type { Grammar } from "../compile/grammar.js";
import type { Token } from "../contract/token.js";
import type { Input } from "../host/input.js";
import type { RunOptions } from "../host/run-options.js";
import type { Snapshot } from "../host/snapshot.js";
import { BaseCursor } from "./base-cursor.js";
import { ModeChanges } from "./mode-changes.js";
import { snapshotAt } from "./snapshot-at.js";
import { TokenQueue } from "./token-queue.js";
import { TriviaReader } from "./trivia.js";

/** Tokens on demand, for a parser. An error in the input is thrown only when the cursor gets that far. */
export class Cursor<Tokens extends Token = Token> extends BaseCursor<Tokens> {
  /** @internal */
  declare protected readonly queue: TokenQueue;
  private modeChanges: ModeChanges | undefined;
  private triviaReader: TriviaReader | undefined;

  /** @internal */
  constructor(grammar: Grammar, input: Input, options: RunOptions) {
    super(new TokenQueue(grammar, input, options));
  }

  /** The skipped tokens between `previous` and the next token, such as doc comments, less those of type `"whitespace"`. */
  trivia(): (Tokens | Token<"trivia", string>)[] {
    this.triviaReader ??= new TriviaReader(this.queue);
    return this.triviaReader.read() as Tokens[];
  }

  /**
   * Enters a mode just after `previous`. Tokens that were peeked are read again, and a failure among them is discarded.
   * The input may end in the mode.
   *
   * `onError` is not told of the same error twice. If one call of a parser made several tokens, such as dedents, a
   * change between them takes effect after the last, and `snapshot()` throws until then.
   */
  enterMode(name: string): void {
    this.queue.grammar.requireModeWithoutGroups(name, "enterMode");
    this.changeMode(name);
  }

  /** Leaves the current mode just after `previous`, as `enterMode` enters one. In the first, the error is `unopened`. */
  leaveMode(): void {
    this.changeMode(undefined);
  }

  /**
   * The run's state before the next token, to give to a later run with the same `trivia` option. Once the
   * cursor has found the end, that is the end of the text.
   */
  snapshot(): Snapshot {
    this.queue.requireIdle();
    if (this.modeChanges?.isWaiting)
      throw new Error(
        "snapshot(): a change of mode is waiting for tokens that one parser made. Consume them first.",
      );
    return snapshotAt(this.queue.run, this.queue.markAt(this.queue.index));
  }

  private changeMode(name: string | undefined): void {
    this.queue.requireIdle();
    this.modeChanges ??= new ModeChanges(this.queue);
    this.queue.modeChanges = this.modeChanges;
    this.modeChanges.make(name);
  }
}
