import type { DuplexOptions, Transform } from "node:stream";
import { show, toBuffer } from "./arguments.js";
import type { Machine } from "./machine.js";

type Done = (error?: Error) => void;

/** The options for `Transform`: tokens are objects unless the user says otherwise. */
export function streamOptions(options: DuplexOptions): DuplexOptions {
  return { ...options, readableObjectMode: options.readableObjectMode ?? options.objectMode ?? true };
}

/**
 * Runs a machine for a `Transform`, which reports its writes, pushes and reads here.
 *
 * Node applies back-pressure only between chunks, and drops unread output on an error. Either would make
 * what a reader sees depend on the chunks, so this stops between steps, and holds an error back until the
 * tokens before it have been read.
 */
export class Driver {
  readonly #stream: Transform;
  readonly #machine: Machine;
  /** Completes the write, or the end of the input, that is being worked on. */
  #done: Done | undefined;
  #failure: Error | undefined;
  #isRunning = false;
  #isFull = false;
  #isOutputEnded = false;
  /** The reader has asked for more bytes than there are, and will not read again until more come. */
  #isReaderStarved = false;

  constructor(stream: Transform, machine: Machine) {
    this.#stream = stream;
    this.#machine = machine;
  }

  write(chunk: unknown, encoding: BufferEncoding, done: Done): void {
    this.#done = done;
    try {
      this.#machine.input.append(toBuffer(chunk, "A chunk of input", encoding));
    } catch (error) {
      this.#fail(error);
    }
    this.#run();
  }

  end(done: Done): void {
    this.#done = done;
    this.#machine.input.isEnded = true;
    this.#run();
  }

  /** The reader wants more. */
  resume(): void {
    this.#isFull = false;
    this.#run();
  }

  afterPush(token: unknown, hasRoom: boolean): void {
    this.#isReaderStarved = false;
    if (token !== null) {
      this.#isFull = !hasRoom && !this.#isOutputEnded;
      return;
    }
    // Node never asks an ended stream for more, so the input must go on without being asked.
    this.#isOutputEnded = true;
    this.resume();
  }

  afterRead(size: number | undefined, result: unknown): void {
    if (size !== 0) this.#isReaderStarved = result === null;
    if (this.#failure && this.#isDrained()) this.#complete(this.#failure);
  }

  #run(): void {
    const machine = this.#machine;
    if (this.#isRunning || this.#failure || machine.pending || !this.#done) return;
    let needsInput = false;
    this.#isRunning = true;
    try {
      while (!needsInput && !this.#isFull && !machine.pending && !this.#stream.destroyed) {
        needsInput = !machine.advance();
      }
    } catch (error) {
      this.#fail(error);
    }
    this.#isRunning = false;
    if (needsInput) {
      machine.input.release();
      this.#complete();
    } else {
      this.#await(machine.pending);
    }
  }

  /** Goes on outside the promise's handlers, where what a listener throws would turn into a rejection. */
  #await(pending: Promise<void> | undefined): void {
    pending?.then(
      () => process.nextTick(() => this.#run()),
      (error: unknown) => process.nextTick(() => this.#fail(error)),
    );
  }

  #fail(thrown: unknown): void {
    // Streams take a falsy error for success.
    const isObject = typeof thrown === "object" && thrown !== null;
    const failure = isObject
      ? (thrown as Error)
      : new Error(`A callback threw ${show(thrown)}.`, { cause: thrown });
    this.#failure = failure;
    if (this.#isDrained()) {
      this.#complete(failure);
      return;
    }
    // With no reader by the next turn of the event loop, waiting would hide the error for ever.
    setImmediate(() => {
      if (this.#stream.readableFlowing === null) this.#complete(failure);
    });
  }

  #isDrained(): boolean {
    return this.#stream.readableLength === 0 || this.#isReaderStarved;
  }

  #complete(error?: Error): void {
    const done = this.#done;
    this.#done = undefined;
    done?.(error);
  }
}
