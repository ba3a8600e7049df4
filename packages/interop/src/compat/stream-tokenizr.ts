/**
 * A stand-in for stream-tokenizr 0.3.2, on the engine of `toks/binary`. New code should use `ByteTokenizer`.
 *
 * @module
 */

import { Transform, type TransformCallback } from "node:stream";
import { ByteTokenizeError, type ByteTokenizerOptions } from "@toks/binary";
import * as engine from "@toks/binary/engine";

/** The values that steps have stored by key. */
export type TokenizrState = Record<string, unknown>;

/** A key of the state, or a callback. With `noAssert` the value may be `null`. */
export type TokenizrDestination<Value> =
  string | ((this: Tokenizr, value: Value, state: TokenizrState) => void);

/** The old library's options, beside those of `ByteTokenizer`. */
export interface TokenizrOptions extends ByteTokenizerOptions {
  /** Pushes the bytes left after the last step, as one buffer, when the input ends. */
  drainAllOnEnd?: boolean;
  /** Called with the message when `isEqual` fails, in place of an `error` event. */
  error?: (this: Tokenizr, message: string | undefined) => void;
}

const numberNames = [
  ...(["UInt8", "Int8", "UInt16LE", "UInt16BE", "Int16LE", "Int16BE"] as const),
  ...(["UInt32LE", "UInt32BE", "Int32LE", "Int32BE", "DoubleLE", "DoubleBE"] as const),
];

/** A `Transform` whose methods queue steps and chain. A size may be a key of the state. */
export interface Tokenizr extends Transform {
  /** A copy of the options. A change to `noAssert`, `drainAllOnEnd` or `error` takes effect. */
  options: TokenizrOptions;
  /** The state. */
  tokens: TokenizrState;
  /** How many bytes the steps have consumed. */
  bytesRead: number;
  /** Reads an unsigned byte. */
  readUInt8(destination: TokenizrDestination<number>): this;
  /** Reads a signed byte. */
  readInt8(destination: TokenizrDestination<number>): this;
  /** Reads an unsigned 16-bit integer, little-endian. */
  readUInt16LE(destination: TokenizrDestination<number>): this;
  /** Reads an unsigned 16-bit integer, big-endian. */
  readUInt16BE(destination: TokenizrDestination<number>): this;
  /** Reads a signed 16-bit integer, little-endian. */
  readInt16LE(destination: TokenizrDestination<number>): this;
  /** Reads a signed 16-bit integer, big-endian. */
  readInt16BE(destination: TokenizrDestination<number>): this;
  /** Reads an unsigned 32-bit integer, little-endian. */
  readUInt32LE(destination: TokenizrDestination<number>): this;
  /** Reads an unsigned 32-bit integer, big-endian. */
  readUInt32BE(destination: TokenizrDestination<number>): this;
  /** Reads a signed 32-bit integer, little-endian. */
  readInt32LE(destination: TokenizrDestination<number>): this;
  /** Reads a signed 32-bit integer, big-endian. */
  readInt32BE(destination: TokenizrDestination<number>): this;
  /** Reads a 64-bit float, little-endian. */
  readDoubleLE(destination: TokenizrDestination<number>): this;
  /** Reads a 64-bit float, big-endian. */
  readDoubleBE(destination: TokenizrDestination<number>): this;
  /** Reads `size` bytes. */
  readBuffer(size: number | string, destination: TokenizrDestination<Buffer>): this;
  /** Reads whatever has arrived, once there is something. */
  readBuffer(callback: Exclude<TokenizrDestination<Buffer>, string>): this;
  /** Reads text in `"utf16"` or `"iso-8859-1"`. Any other name means UTF-8. */
  readString(size: number | string, encoding: string, destination: TokenizrDestination<string>): this;
  /** Copies the next bytes without consuming them. */
  peek(size: number | string, destination: TokenizrDestination<Buffer>): this;
  /** Consumes bytes that must be these. Otherwise fails with the message, or calls the function. */
  isEqual(expected: Uint8Array, message?: string | ((this: Tokenizr) => void)): this;
  /** Discards bytes. */
  skip(size: number | string): this;
  /** Discards bytes, and stops just before the marker. */
  skipUntil(marker: Uint8Array): this;
  /** Discards bytes until the next `size` of them satisfy the predicate. */
  skipUntil(size: number, predicate: (bytes: Buffer) => unknown, thisArg?: unknown): this;
  /** Calls back once the steps before have run. Steps that it queues run next. */
  tap(callback: (this: this, state: TokenizrState) => void): this;
  /** Repeats the steps that `body` queues until it calls `end`. */
  loop(body: (this: this, end: () => void, state: TokenizrState) => void): this;
  /** Queues a step that replaces the state with an empty one. */
  flush(): this;
}

/** Works with `new`, without it, and as `Tokenizr.call(this, options)` in an inheriting constructor. */
export interface TokenizrConstructor {
  new (options?: TokenizrOptions): Tokenizr;
  (options?: TokenizrOptions): Tokenizr;
  readonly prototype: Tokenizr;
}

/** Under a symbol, because a function cannot have private fields and subclasses may use any name. */
const internals = Symbol("internals");

interface Internals {
  machine: engine.Machine;
  driver: engine.Driver;
  /** No mode was chosen, so objects pass and strings become buffers, as they would in a byte stream. */
  encodesStrings: boolean;
  isStarted: boolean;
  bytesReadShift: number;
}

type Instance = Tokenizr & { [internals]: Internals };

/** More than the old library could run before its stack overflowed. */
const maxIdleRounds = 10_000;

const whateverHasArrived: engine.Field<Buffer> = {
  read: ({ input }) => (input.available > 0 ? input.take(input.available) : undefined),
  shortfall: () => ({ what: "a buffer", missing: 1, isOpen: true }),
};

/** With `noAssert`, the old library gives an empty string where it gives other reads `null`. */
class TextOrEmpty extends engine.Text {
  override read(machine: engine.Machine): string | undefined {
    return super.read(machine) ?? (machine.input.isEnded && machine.settings.noAssert ? "" : undefined);
  }
}

/** Like the old library, it takes any bytes: bad UTF-8 becomes U+FFFD, and half a unit of UTF-16 is dropped. */
function decodingFor(encoding: string): engine.Decoding {
  if (encoding === "utf16") return { name: encoding, decode: decodeUtf16 };
  const name = encoding === "iso-8859-1" ? "latin1" : "utf8";
  return { name, decode: (bytes, start, end) => bytes.toString(name, start, end) };
}

function decodeUtf16(bytes: Buffer, start: number, end: number): string {
  const units = bytes.subarray(start, end - ((end - start) % 2));
  const isBigEndian = units[0] === 0xfe && units[1] === 0xff;
  return (isBigEndian ? Buffer.from(units).swap16() : units).toString("utf16le").replace(/^\uFEFF/, "");
}

function construct(this: unknown, given?: TokenizrOptions | null): Tokenizr {
  if (!(this instanceof Tokenizr)) return new Tokenizr(given ?? undefined);
  const self = this as Instance;
  const options = { ...given };
  Transform.call(self, engine.streamOptions(options));
  self.options = options;
  const machine = new engine.Machine(self, {
    ...engine.settingsFrom({ maxIdleRounds, ...options }),
    waitsForPromises: false,
    get noAssert(): boolean {
      return Boolean(self.options.noAssert);
    },
  });
  self[internals] = {
    machine,
    driver: new engine.Driver(self, machine),
    encodesStrings: options.objectMode === undefined && options.readableObjectMode === undefined,
    isStarted: false,
    bytesReadShift: 0,
  };
  return self;
}

/** The constructor, and what `require` gives. */
export const Tokenizr = construct as TokenizrConstructor;

function add(self: Instance, step: engine.Step): Instance {
  self[internals].machine.add(step);
  return self;
}

function read(self: Instance, field: engine.Field, destination?: string | engine.Callback): Instance {
  return add(
    self,
    destination === undefined ? new engine.Discard(field) : new engine.Read(field, destination),
  );
}

/** Queues the step for `drainAllOnEnd` behind the user's, which are all there once input comes. */
function start(self: Instance): engine.Driver {
  const own = self[internals];
  if (!own.isStarted && self.options.drainAllOnEnd) {
    add(self, {
      run({ input }: engine.Machine): boolean {
        if (input.isEnded && input.available > 0) self.push(input.take(input.available));
        return input.isEnded;
      },
    });
  }
  own.isStarted = true;
  return own.driver;
}

const steps = {
  readBuffer(
    this: Instance,
    size: engine.SizeArgument | engine.Callback,
    destination?: string | engine.Callback,
  ) {
    if (typeof size === "function") return read(this, whateverHasArrived, size);
    return read(this, new engine.Bytes(size), destination);
  },

  readString(
    this: Instance,
    size: engine.SizeArgument,
    encoding: string,
    destination?: string | engine.Callback,
  ) {
    return read(this, new TextOrEmpty(size, decodingFor(encoding)), destination);
  },

  peek(this: Instance, size: engine.SizeArgument, destination: string | engine.Callback) {
    return read(this, new engine.Peek(size), destination);
  },

  isEqual(this: Instance, expected: Uint8Array, message?: string | ((this: Tokenizr) => void)) {
    const bytes = engine.toBuffer(expected, "What isEqual expects");
    return read(this, new engine.Expected(bytes), (actual: Buffer | null) => {
      if (actual?.equals(bytes)) return;
      if (typeof message === "function") return message.call(this);
      if (this.options.error) return this.options.error.call(this, message);
      const error = engine.mismatch(this[internals].machine, bytes, actual, message);
      error.message = message ?? error.message;
      throw error;
    });
  },

  skip(this: Instance, size: engine.SizeArgument) {
    return read(this, new engine.Skip(size));
  },

  skipUntil(this: Instance, target: Uint8Array | number, predicate: engine.Callback, thisArg?: unknown) {
    if (typeof target === "number")
      return read(this, new engine.SkipToWindow(target, predicate.bind(thisArg as never)));
    return read(this, new engine.SkipToBytes(engine.toBuffer(target, "The marker of skipUntil")));
  },

  tap(this: Instance, callback: engine.Callback) {
    return add(this, new engine.Tap(callback));
  },

  loop(this: Instance, body: engine.Callback) {
    return add(this, new engine.Loop(body, false));
  },

  flush(this: Instance) {
    return add(this, engine.resetState);
  },
};

const streamMethods = {
  push(this: Instance, given: unknown, encoding?: BufferEncoding): boolean {
    const { driver, encodesStrings } = this[internals];
    const token = encodesStrings && typeof given === "string" ? Buffer.from(given, encoding) : given;
    if (encodesStrings && Buffer.isBuffer(token) && token.length === 0) return true;
    const hasRoom = Transform.prototype.push.call(this, token, encoding);
    driver.afterPush(token, hasRoom);
    return hasRoom;
  },

  read(this: Instance, size?: number): unknown {
    const token: unknown = Transform.prototype.read.call(this, size);
    this[internals].driver.afterRead(size, token);
    return token;
  },

  _transform(this: Instance, chunk: unknown, encoding: BufferEncoding, done: TransformCallback): void {
    start(this).write(chunk, encoding, done);
  },

  _flush(this: Instance, done: TransformCallback): void {
    start(this).end((error) => {
      // The old error had no code, so programs know it by these words.
      if (error instanceof ByteTokenizeError && error.code === "truncated") {
        error.message = `Not enough data left in the stream to read: ${error.reading} (${error.message})`;
      }
      done(error);
    });
  },

  _read(this: Instance, size: number): void {
    this[internals].driver.resume();
    Transform.prototype._read.call(this, size);
  },
};

Object.setPrototypeOf(Tokenizr, Transform);
Object.setPrototypeOf(Tokenizr.prototype, Transform.prototype);
Object.defineProperty(Tokenizr, "name", { value: "Tokenizr" });
Object.assign(Tokenizr.prototype, steps, streamMethods);

for (const name of numberNames) {
  Tokenizr.prototype[`read${name}`] = function <This>(
    this: This,
    destination: TokenizrDestination<number>,
  ): This {
    return read(this as Instance, engine.numbers[name], destination) as This;
  };
}

Object.defineProperties(Tokenizr.prototype, {
  tokens: {
    get(this: Instance): TokenizrState {
      return this[internals].machine.state;
    },
    set(this: Instance, state: TokenizrState): void {
      this[internals].machine.state = state;
    },
  },
  bytesRead: {
    get(this: Instance): number {
      return this[internals].machine.input.offset + this[internals].bytesReadShift;
    },
    set(this: Instance, count: number): void {
      this[internals].bytesReadShift = count - this[internals].machine.input.offset;
    },
  },
});

export default Tokenizr;
export { Tokenizr as "module.exports" };
