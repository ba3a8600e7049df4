import { Transform, type TransformCallback } from "node:stream";
import { toBuffer } from "./engine/arguments.js";
import { Driver, streamOptions } from "./engine/driver.js";
import { codecFor, encodeTerminator } from "./engine/encodings.js";
import type { Field } from "./engine/field.js";
import { leb128 } from "./engine/leb128.js";
import { type Callback, Machine, type Step } from "./engine/machine.js";
import { numbers } from "./engine/numbers.js";
import { SkipToBytes, SkipToWindow, Terminated } from "./engine/searches.js";
import { refuseMisspellings, settingsFrom } from "./engine/settings.js";
import { Bytes, Expected, Peek, Skip, Text } from "./engine/sized.js";
import { Discard, Loop, mismatch, Read, resetState, Tap } from "./engine/steps.js";
import { ByteTokenizeError } from "./error.js";
import type { ByteTokenizerOptions, Destination, Encoding, LoopBody, Size } from "./types.js";

/**
 * A stream that takes bytes and gives the tokens that its callbacks `push`. Each method queues a step and
 * returns the stream. Steps run in order as their bytes arrive, and those that a callback queues run next.
 * Input left over after the last step is discarded.
 *
 * ```ts
 * class Messages extends ByteTokenizer<{ length: number }, string> {
 *   constructor() {
 *     super();
 *     this.loopUntilEof(() => {
 *       this.readUInt16BE("length").readString("length", "utf8", (text) => this.push(text));
 *     });
 *   }
 * }
 * ```
 *
 * @typeParam State - What steps store by key. It starts empty: a key has its value once its step has run.
 * @typeParam Token - What `push` takes and `iterator` gives.
 */
export class ByteTokenizer<
  State extends object = Record<string, unknown>,
  Token = unknown,
> extends Transform {
  readonly #machine: Machine;
  readonly #driver: Driver;

  constructor(options: ByteTokenizerOptions = {}) {
    super(streamOptions(options));
    refuseMisspellings(options);
    this.#machine = new Machine(this, settingsFrom(options));
    this.#driver = new Driver(this, this.#machine);
  }

  /** The values stored so far: the object that callbacks are given. Assign one to start from it. */
  get state(): State {
    return this.#machine.state as State;
  }

  set state(state: State) {
    this.#machine.state = state as Record<string, unknown>;
  }

  /** How many bytes the steps have consumed. */
  get offset(): number {
    return this.#machine.input.offset;
  }

  /** Reads an unsigned byte. */
  readUInt8(destination: Destination<number, State, this>): this {
    return this.#read(numbers.UInt8, destination);
  }

  /** Reads a signed byte. */
  readInt8(destination: Destination<number, State, this>): this {
    return this.#read(numbers.Int8, destination);
  }

  /** Reads an unsigned 16-bit integer, little-endian. */
  readUInt16LE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.UInt16LE, destination);
  }

  /** Reads an unsigned 16-bit integer, big-endian. */
  readUInt16BE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.UInt16BE, destination);
  }

  /** Reads a signed 16-bit integer, little-endian. */
  readInt16LE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.Int16LE, destination);
  }

  /** Reads a signed 16-bit integer, big-endian. */
  readInt16BE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.Int16BE, destination);
  }

  /** Reads an unsigned 24-bit integer, little-endian. */
  readUInt24LE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.UInt24LE, destination);
  }

  /** Reads an unsigned 24-bit integer, big-endian. */
  readUInt24BE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.UInt24BE, destination);
  }

  /** Reads a signed 24-bit integer, little-endian. */
  readInt24LE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.Int24LE, destination);
  }

  /** Reads a signed 24-bit integer, big-endian. */
  readInt24BE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.Int24BE, destination);
  }

  /** Reads an unsigned 32-bit integer, little-endian. */
  readUInt32LE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.UInt32LE, destination);
  }

  /** Reads an unsigned 32-bit integer, big-endian. */
  readUInt32BE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.UInt32BE, destination);
  }

  /** Reads a signed 32-bit integer, little-endian. */
  readInt32LE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.Int32LE, destination);
  }

  /** Reads a signed 32-bit integer, big-endian. */
  readInt32BE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.Int32BE, destination);
  }

  /** Reads an unsigned 64-bit integer, little-endian. */
  readBigUInt64LE(destination: Destination<bigint, State, this>): this {
    return this.#read(numbers.BigUInt64LE, destination);
  }

  /** Reads an unsigned 64-bit integer, big-endian. */
  readBigUInt64BE(destination: Destination<bigint, State, this>): this {
    return this.#read(numbers.BigUInt64BE, destination);
  }

  /** Reads a signed 64-bit integer, little-endian. */
  readBigInt64LE(destination: Destination<bigint, State, this>): this {
    return this.#read(numbers.BigInt64LE, destination);
  }

  /** Reads a signed 64-bit integer, big-endian. */
  readBigInt64BE(destination: Destination<bigint, State, this>): this {
    return this.#read(numbers.BigInt64BE, destination);
  }

  /** Reads a 32-bit float, little-endian. */
  readFloatLE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.FloatLE, destination);
  }

  /** Reads a 32-bit float, big-endian. */
  readFloatBE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.FloatBE, destination);
  }

  /** Reads a 64-bit float, little-endian. */
  readDoubleLE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.DoubleLE, destination);
  }

  /** Reads a 64-bit float, big-endian. */
  readDoubleBE(destination: Destination<number, State, this>): this {
    return this.#read(numbers.DoubleBE, destination);
  }

  /** Reads an unsigned LEB128 integer of up to 10 bytes. One that is no safe integer is an error. */
  readULEB128(destination: Destination<number, State, this>): this {
    return this.#read(leb128.ULEB128, destination);
  }

  /** Reads a signed LEB128 integer of up to 10 bytes. One that is no safe integer is an error. */
  readSLEB128(destination: Destination<number, State, this>): this {
    return this.#read(leb128.SLEB128, destination);
  }

  /** Reads an unsigned LEB128 integer of up to 64 bits. */
  readBigULEB128(destination: Destination<bigint, State, this>): this {
    return this.#read(leb128.BigULEB128, destination);
  }

  /** Reads a signed LEB128 integer of up to 64 bits. */
  readBigSLEB128(destination: Destination<bigint, State, this>): this {
    return this.#read(leb128.BigSLEB128, destination);
  }

  /** Reads bytes into a buffer of their own, which is safe to keep and to change. */
  readBuffer(size: Size<State>, destination: Destination<Buffer, State, this>): this {
    return this.#read(new Bytes(size), destination);
  }

  /** Reads `size` bytes as text. */
  readString(size: Size<State>, encoding: Encoding, destination: Destination<string, State, this>): this {
    return this.#read(new Text(size, codecFor(encoding)), destination);
  }

  /** Reads bytes up to a terminator, which is consumed and left out. A string stands for its UTF-8. */
  readTerminatedBuffer(terminator: Uint8Array | string, destination: Destination<Buffer, State, this>): this {
    return this.#read(new Terminated(toBuffer(terminator, "A terminator")), destination);
  }

  /** Reads text up to a terminator such as `"\0"`, in the same encoding, which is consumed and left out. */
  readTerminatedString(
    terminator: Uint8Array | string,
    encoding: Encoding,
    destination: Destination<string, State, this>,
  ): this {
    const bytes = typeof terminator === "string" ? encodeTerminator(terminator, encoding) : terminator;
    return this.#read(new Terminated(toBuffer(bytes, "A terminator"), codecFor(encoding)), destination);
  }

  /** Copies the next bytes without consuming them. */
  peek(size: Size<State>, destination: Destination<Buffer, State, this>): this {
    return this.#read(new Peek(size), destination);
  }

  /** Consumes bytes that must be these, or else fails with `message`. A string stands for its UTF-8. */
  isEqual(expected: Uint8Array | string, message?: string): this {
    const bytes = toBuffer(expected, "What isEqual expects");
    return this.#read(new Expected(bytes), (actual: Buffer | null) => {
      if (!actual?.equals(bytes)) throw mismatch(this.#machine, bytes, actual, message);
    });
  }

  /** Discards bytes as they arrive. `maxSize` does not apply. */
  skip(size: Size<State>): this {
    return this.#add(new Discard(new Skip(size)));
  }

  /** Discards bytes, and stops just before the marker. A string stands for its UTF-8. */
  skipUntil(marker: Uint8Array | string): this;
  /** Discards bytes until the next `size` of them satisfy the predicate, which must not keep or change them. */
  skipUntil(size: Size<State>, predicate: (this: this, bytes: Buffer, state: State) => boolean): this;
  skipUntil(target: Uint8Array | string | number | bigint, predicate?: Callback): this {
    const field =
      predicate === undefined
        ? new SkipToBytes(toBuffer(target, "The marker of skipUntil"))
        : new SkipToWindow(target as Size<State>, predicate);
    return this.#add(new Discard(field));
  }

  /** Calls back once the steps before have run. If the callback returns a promise, later steps wait for it. */
  tap(callback: (this: this, state: State) => unknown): this {
    return this.#add(new Tap(callback));
  }

  /** Repeats the steps that `body` queues until it calls `end`. Input that ends before then is truncated. */
  loop(body: LoopBody<State, this>): this {
    return this.#add(new Loop(body, false));
  }

  /** Like {@link loop}, but also stops if the input ends between rounds, or before the first. */
  loopUntilEof(body: LoopBody<State, this>): this {
    return this.#add(new Loop(body, true));
  }

  /** Queues a step that replaces the state with a new empty object, so the old one is safe to push. */
  flush(): this {
    return this.#add(resetState);
  }

  /** Rejects the input from inside a callback, by throwing a {@link ByteTokenizeError} of code `"invalid"`. */
  fail(reason: string, offset: number = this.offset): never {
    throw new ByteTokenizeError("invalid", reason, offset);
  }

  /** Gives a token to the reader; `null` ends the output. While the reader is behind, no further step runs. */
  override push(token: Token | null, encoding?: BufferEncoding): boolean {
    const hasRoom = super.push(token, encoding);
    this.#driver.afterPush(token, hasRoom);
    return hasRoom;
  }

  /** The tokens with their type, for `for await`. Iterating over the stream itself gives them untyped. */
  override iterator(options?: { destroyOnReturn?: boolean }): NodeJS.AsyncIterator<Token> {
    return super.iterator(options);
  }

  /** @internal Keeps Node's type, as the stream's own iterator does: `pipeline` takes only bytes or `any`. */
  override read(size?: number): ReturnType<Transform["read"]> {
    const token: unknown = super.read(size);
    this.#driver.afterRead(size, token);
    return token;
  }

  /** @internal */
  override _transform(chunk: unknown, encoding: BufferEncoding, done: TransformCallback): void {
    this.#driver.write(chunk, encoding, done);
  }

  /** @internal */
  override _flush(done: TransformCallback): void {
    this.#driver.end(done);
  }

  /** @internal */
  override _read(size: number): void {
    this.#driver.resume();
    super._read(size);
  }

  #read(field: Field, destination: string | Callback): this {
    return this.#add(new Read(field, destination));
  }

  #add(step: Step): this {
    this.#machine.add(step);
    return this;
  }
}
