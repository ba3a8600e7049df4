import { isPromise } from "node:util/types";
import { type ByteErrorCode, ByteTokenizeError } from "../error.js";
import { ByteQueue } from "./byte-queue.js";

export interface Settings {
  maxSize: number;
  maxIdleRounds: number;
  noAssert: boolean;
  waitsForPromises: boolean;
}

export interface Step {
  /** False if it needs more input, in which case it is run again when some has come. Never false at the end. */
  run(machine: Machine): boolean;
}

/** A user's function. The public classes give each its own type. */
export type Callback = (this: never, first: never, second: never) => unknown;

/** Callbacks that queue one another are a loop by another name, and are stopped after this many idle turns. */
const maxIdleCallbacks = 1_000_000;

/** Runs steps in order over the input. It knows nothing of streams, and never recurses. */
export class Machine {
  readonly input = new ByteQueue();
  readonly settings: Settings;
  state: Record<string, unknown> = {};
  /** The offset at which the current step began. */
  stepStart = 0;
  /** Set while a callback's promise is unsettled. No step may run until it has resolved. */
  pending: Promise<void> | undefined;

  readonly #owner: object;
  /** Steps queued from outside any callback, in order. */
  readonly #queue: (Step | undefined)[] = [];
  #queueHead = 0;
  /** Steps queued by callbacks, the next one last. They run before the rest of `#queue`. */
  readonly #stack: Step[] = [];
  #waiting: Step | undefined;
  #isInCallback = false;
  #isFinished = false;
  #idleOffset = 0;
  #idleCallbacks = 0;

  /** `owner` is the `this` of every callback. */
  constructor(owner: object, settings: Settings) {
    this.#owner = owner;
    this.settings = settings;
  }

  add(step: Step): void {
    if (this.#isInCallback) this.#stack.push(step);
    else if (!this.#isFinished) this.#queue.push(step);
    else {
      throw new Error(
        "This step comes too late: the tokenizer has run out of steps and is discarding its input. " +
          "Queue steps before the first write, or from a step's callback.",
      );
    }
  }

  /** Makes a step run again after those that the next callback queues. */
  repeat(step: Step): void {
    this.#stack.push(step);
  }

  /** Runs one step. False if none can run before more input comes, or none is left. */
  advance(): boolean {
    let step = this.#waiting;
    if (step === undefined) {
      step = this.#stack.pop() ?? this.#dequeue();
      this.stepStart = this.input.offset;
    }
    if (step === undefined) {
      this.#isFinished = true;
      this.input.clear();
      return false;
    }
    const isDone = step.run(this);
    this.#waiting = isDone ? undefined : step;
    return isDone;
  }

  /** Calls a user's function, and puts the steps that it queues first in line. */
  call(callback: Callback, first: unknown, second?: unknown): void {
    const mark = this.#stack.length;
    this.#isInCallback = true;
    const result = callback.call(this.#owner as never, first as never, second as never);
    // Under a test runner such as Jest, a promise that Node made is no instance of this module's Promise.
    if (this.settings.waitsForPromises && isPromise(result)) {
      this.pending = result.then(() => this.#leaveCallback(mark));
    } else {
      this.#leaveCallback(mark);
    }
  }

  /** Asks a user's function a question. */
  test(predicate: Callback, bytes: Buffer): boolean {
    return Boolean(predicate.call(this.#owner as never, bytes as never, this.state as never));
  }

  /** An error placed at the start of the current step. */
  error(code: ByteErrorCode, reason: string): ByteTokenizeError {
    return new ByteTokenizeError(code, reason, this.stepStart);
  }

  #dequeue(): Step | undefined {
    const step = this.#queue[this.#queueHead];
    if (step !== undefined) this.#queue[this.#queueHead++] = undefined;
    return step;
  }

  #leaveCallback(mark: number): void {
    const stack = this.#stack;
    this.#isInCallback = false;
    this.pending = undefined;
    if (stack.length === mark) return;
    for (let low = mark, high = stack.length - 1; low < high; low++, high--) {
      const step = stack[low];
      stack[low] = stack[high];
      stack[high] = step;
    }
    if (this.input.offset !== this.#idleOffset) {
      this.#idleOffset = this.input.offset;
      this.#idleCallbacks = 0;
    } else if (++this.#idleCallbacks > maxIdleCallbacks + this.settings.maxIdleRounds) {
      throw this.error("no-progress", "callbacks keep queuing steps that consume nothing");
    }
  }
}
