import { show } from "./check-options.js";
import { TokenizeError } from "./errors.js";
import { type Grammar, KEPT_BEHIND } from "./grammar/grammar.js";
import type { RunOptions } from "./options.js";
import { drain } from "./run/collect.js";
import { Run } from "./run/run.js";
import { isLead } from "./text/unicode.js";
import { Utf8Decoder } from "./text/utf8.js";
import type { Token } from "./token.js";

/** While no more than this is held, every chunk is tried at once. Beyond it, only when the text has doubled. */
const EAGER_LENGTH = 256;

/** A piece of the input: text, or UTF-8 bytes. It may end anywhere, even inside a character. */
export type Chunk = string | Uint8Array;

/** A run whose input arrives in chunks. However the input is split, the tokens are those of the whole. */
export class Feed<Tokens extends Token = Token> {
  private run: Run | undefined;
  private decoder: Utf8Decoder | undefined;
  private pieces: string[] = [];
  /** A last `\r` or first half of a surrogate pair, whose meaning depends on what follows. */
  private undecided = "";
  /** How much more text must arrive before the run is tried again. */
  private wanted = 0;
  private ended = false;
  private readonly grammar: Grammar;
  private readonly options: RunOptions;

  /** @internal */
  constructor(grammar: Grammar, options: RunOptions) {
    this.grammar = grammar;
    this.options = { ...options };
  }

  /** Takes a chunk and gives the tokens that are now certain. If tokens come before an error, the next call throws it. */
  write(chunk: Chunk): Tokens[] {
    this.requireOpen();
    const text = this.undecided + this.decode(chunk);
    const last = text.charCodeAt(text.length - 1);
    const decided = (last === 0x0d || isLead(last)) && !this.decoder?.fault ? text.length - 1 : text.length;
    this.undecided = text.slice(decided);
    if (decided > 0) this.pieces.push(text.slice(0, decided));
    this.wanted -= decided;
    if ((decided === 0 || this.wanted > 0) && !this.decoder?.fault) return [];
    const tokens = this.advance(false);
    if (tokens.length === 0) this.run?.throwIfFailed();
    return tokens;
  }

  /**
   * Ends the input, after a last chunk if there is one, and gives the remaining tokens. If there is an error, those
   * before it are in its `tokens`.
   */
  end(chunk: Chunk = ""): Tokens[] {
    this.requireOpen();
    this.pieces.push(this.undecided + this.decode(chunk));
    this.ended = true;
    this.decoder?.close();
    const tokens = this.advance(!this.decoder?.fault);
    try {
      this.run?.throwIfFailed();
    } catch (error) {
      if (error instanceof TokenizeError) error.tokens = tokens;
      throw error;
    }
    return tokens;
  }

  private requireOpen(): void {
    this.run?.throwIfFailed();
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
    this.decoder ??= new Utf8Decoder();
    return this.decoder.write(chunk);
  }

  private advance(complete: boolean): Tokens[] {
    // The run starts with the first text, so that it can see a byte-order mark.
    this.run ??= new Run(this.grammar, this.pieces.shift() ?? "", false, this.options);
    const { run } = this;
    run.extend(this.pieces, complete);
    this.pieces = [];
    const tokens = drain(run);
    if (run.status === "starved") this.wait(run);
    return tokens as Tokens[];
  }

  private wait(run: Run): void {
    const { input, offset } = run;
    const { behind, limits } = this.grammar;
    const held = input.end - offset + Math.max(0, Math.min(behind, offset - input.base) - KEPT_BEHIND);
    if (this.decoder?.fault) {
      run.stop(input.error("encoding", this.decoder.fault, input.end));
    } else if (held > limits.heldLength) {
      const reason = `more than ${limits.heldLength} code units are held to decide this token (limits.heldLength)`;
      run.stop(input.error("limit", reason, Math.min(offset, input.end)));
    }
    this.wanted = held <= EAGER_LENGTH ? 0 : Math.min(held, limits.heldLength + 1 - held);
  }
}
