import type { Grammar } from "../compile/grammar.js";
import { show } from "../contract/check-options.js";
import { TokenizeError, usedFromCallback } from "../contract/errors.js";
import type { Token } from "../contract/token.js";
import { Accelerator } from "../host/accelerate.js";
import { Run } from "../host/run.js";
import type { RunOptions } from "../host/run-options.js";
import { KEPT_BEHIND } from "../program/lower.js";
import { ChunkDecoder } from "../text/chunk-decoder.js";
import { isLead } from "../text/unicode.js";
import { allTokens, nextTokens } from "./tokenize.js";

/** While no more than this is held, every chunk is tried at once. Beyond it, only when the text has doubled. */
const EAGER_LENGTH = 256;

/** A piece of the input: text, or UTF-8 bytes. It may end anywhere, even inside a character. */
export type Chunk = string | Uint8Array;

/** A run whose input arrives in chunks. However the input is split, the tokens are those of the whole. */
export class Feed<Tokens extends Token = Token> {
  private accelerator: Accelerator | undefined;
  private decoder: ChunkDecoder | undefined;
  private pieces: string[] = [];
  /** A last `\r` or first half of a surrogate pair, whose meaning depends on what follows. */
  private undecided = "";
  /** How much more text must arrive before the run is tried again. */
  private wanted = 0;
  private ended = false;
  /** Whether the run is moving, and so may be calling the user's code. */
  private isBusy = false;
  private readonly grammar: Grammar;
  private readonly options: RunOptions;

  /** @internal */
  constructor(grammar: Grammar, options: RunOptions) {
    this.grammar = grammar;
    this.options = { ...options };
  }

  /** Takes a chunk and gives the tokens that are now certain. If tokens come before an error, the next call throws it. */
  write(chunk: Chunk): Tokens[] {
    const accelerator = this.accept(chunk);
    if (!accelerator) return [];
    const tokens = this.read(allTokens, accelerator);
    this.rest(accelerator.run);
    if (tokens.length === 0) accelerator.run.throwIfFailed();
    return tokens as Tokens[];
  }

  /**
   * Ends the input, after a last chunk if there is one, and gives the remaining tokens. If there is an error, those
   * before it are in its `tokens`.
   */
  end(chunk: Chunk = ""): Tokens[] {
    const accelerator = this.acceptLast(chunk);
    const tokens = this.read(allTokens, accelerator);
    this.rest(accelerator.run);
    try {
      accelerator.run.throwIfFailed();
    } catch (error) {
      // A callback may throw anything, even what is frozen or has a `tokens` of its own.
      if (error instanceof TokenizeError || (error instanceof Object && !("tokens" in error)))
        Reflect.defineProperty(error, "tokens", {
          value: tokens,
          writable: true,
          configurable: true,
          enumerable: error instanceof TokenizeError,
        });
      throw error;
    }
    return tokens as Tokens[];
  }

  /**
   * Like `write`, but it makes the tokens a few thousand at a time, as they are taken, and throws an error right
   * after the tokens before it. One chunk can release a great deal of text that was held.
   */
  writeBatches(chunk: Chunk): Iterable<Tokens[]> {
    const accelerator = this.accept(chunk);
    return accelerator ? this.batches(accelerator) : [];
  }

  /** Like `end`, with the tokens in batches as `writeBatches` gives them. */
  endBatches(chunk: Chunk = ""): Iterable<Tokens[]> {
    return this.batches(this.acceptLast(chunk));
  }

  private *batches(accelerator: Accelerator): Generator<Tokens[], void> {
    const { run } = accelerator;
    while (run.status === "running") {
      const tokens = this.read(nextTokens, accelerator);
      this.rest(run);
      if (tokens.length > 0) yield tokens as Tokens[];
    }
    run.throwIfFailed();
  }

  /** Takes a chunk. It gives the run, extended, if that is worth trying again. */
  private accept(chunk: Chunk): Accelerator | undefined {
    this.requireOpen();
    const text = this.undecided + this.decode(chunk);
    const last = text.charCodeAt(text.length - 1);
    const decided = (last === 0x0d || isLead(last)) && !this.decoder?.fault ? text.length - 1 : text.length;
    this.undecided = text.slice(decided);
    if (decided > 0) this.pieces.push(text.slice(0, decided));
    this.wanted -= decided;
    return (decided === 0 || this.wanted > 0) && !this.decoder?.fault ? undefined : this.extend(false);
  }

  private acceptLast(chunk: Chunk): Accelerator {
    this.requireOpen();
    this.pieces.push(this.undecided + this.decode(chunk));
    this.ended = true;
    this.decoder?.close();
    return this.extend(!this.decoder?.fault);
  }

  private read(tokensOf: (accelerator: Accelerator) => Token[], accelerator: Accelerator): Token[] {
    this.requireIdle();
    this.isBusy = true;
    try {
      return tokensOf(accelerator);
    } finally {
      this.isBusy = false;
    }
  }

  private requireIdle(): void {
    if (this.isBusy) throw usedFromCallback("A feed");
  }

  private requireOpen(): void {
    this.requireIdle();
    this.accelerator?.run.throwIfFailed();
    if (this.ended) throw new Error("This feed has ended. Make another with feed().");
  }

  private decode(chunk: Chunk): string {
    if (typeof chunk === "string") {
      if (chunk !== "") this.decoder?.close();
      return this.decoder?.fault ? "" : chunk;
    }
    // Unlike `instanceof`, the tag also knows bytes from another realm.
    if (chunk?.[Symbol.toStringTag] !== "Uint8Array")
      throw new TypeError(`A chunk is a string or a Uint8Array, not ${show(chunk)}.`);
    this.decoder ??= new ChunkDecoder();
    return this.decoder.fault ? "" : this.decoder.write(chunk);
  }

  private extend(complete: boolean): Accelerator {
    // The run starts with the first text, so that it can see a byte-order mark.
    this.accelerator ??= new Accelerator(
      new Run(this.grammar, this.pieces.shift() ?? "", false, this.options),
    );
    this.accelerator.run.extend(this.pieces, complete);
    this.pieces = [];
    return this.accelerator;
  }

  /** If the run is starved, works out how much text it should wait for, or stops it if it may not wait. */
  private rest(run: Run): void {
    if (run.status !== "starved") return;
    const { input, offset } = run;
    const { behind, limits } = this.grammar.program;
    const held = input.end - offset + Math.max(0, Math.min(behind, offset - input.base) - KEPT_BEHIND);
    if (this.decoder?.fault) {
      const reason = `${this.decoder.fault}; decode any other encoding with a TextDecoder, and pass the text`;
      run.stop(input.error("encoding", reason, input.end));
    } else if (held > limits.heldLength) {
      const reason = `more than ${limits.heldLength} code units are held to decide this token (limits.heldLength)`;
      run.stop(input.error("limit", reason, Math.min(offset, input.end)));
    }
    this.wanted = held <= EAGER_LENGTH ? 0 : Math.min(held, limits.heldLength + 1 - held);
  }
}
