import { ByteTokenizeError } from "../error.js";
import { countBytes, requireFunction, show, showBytes } from "./arguments.js";
import type { Field } from "./field.js";
import type { Callback, Machine, Step } from "./machine.js";

function truncated(machine: Machine, field: Field, key?: string): ByteTokenizeError {
  const { what, missing, isOpen } = field.shortfall(machine);
  const reading = key === undefined ? what : `${what} for ${JSON.stringify(key)}`;
  const lack = `${isOpen ? "at least " : ""}${countBytes(missing)} missing`;
  const reason = `the input ends while reading ${reading}: ${lack}`;
  return new ByteTokenizeError("truncated", reason, machine.stepStart, { reading, missing });
}

/** The error for bytes that are not the expected ones. `null` stands for too few. */
export function mismatch(
  machine: Machine,
  expected: Buffer,
  actual: Buffer | null,
  message?: string,
): ByteTokenizeError {
  const found = actual === null ? "the end of the input" : showBytes(actual);
  const detail = `expected ${showBytes(expected)}, found ${found}`;
  return machine.error("mismatch", message === undefined ? detail : `${message} (${detail})`);
}

/** Reads a field into the state, or for a callback. */
export class Read implements Step {
  readonly #field: Field;
  readonly #destination: string | Callback;

  constructor(field: Field, destination: string | Callback) {
    if (typeof destination !== "string" && typeof destination !== "function") {
      throw new TypeError(
        `A destination must be a key of the state or a function, not ${show(destination)}.`,
      );
    }
    this.#field = field;
    this.#destination = destination;
  }

  run(machine: Machine): boolean {
    const destination = this.#destination;
    let value = this.#field.read(machine);
    if (value === undefined) {
      if (!machine.input.isEnded) return false;
      if (!machine.settings.noAssert) {
        throw truncated(machine, this.#field, typeof destination === "string" ? destination : undefined);
      }
      value = null;
    }
    if (typeof destination === "string") machine.state[destination] = value;
    else machine.call(destination, value, machine.state);
    return true;
  }
}

/** Passes over a field. If that is cut short under `noAssert`, it takes the rest of the input with it. */
export class Discard implements Step {
  readonly #field: Field;

  constructor(field: Field) {
    this.#field = field;
  }

  run(machine: Machine): boolean {
    const { input } = machine;
    if (this.#field.read(machine) !== undefined) return true;
    if (!input.isEnded) return false;
    if (!machine.settings.noAssert) throw truncated(machine, this.#field);
    input.position += input.available;
    return true;
  }
}

export class Tap implements Step {
  readonly #callback: Callback;

  constructor(callback: Callback) {
    requireFunction(callback, "The argument of tap");
    this.#callback = callback;
  }

  run(machine: Machine): boolean {
    machine.call(this.#callback, machine.state);
    return true;
  }
}

/** Runs once before each round, and once after the last. */
export class Loop implements Step {
  readonly #body: Callback;
  readonly #stopsAtEof: boolean;
  #isEnded = false;
  #roundStart = -1;
  #idleRounds = 0;

  readonly #end = (): void => {
    this.#isEnded = true;
  };

  constructor(body: Callback, stopsAtEof: boolean) {
    requireFunction(body, "The body of a loop");
    this.#body = body;
    this.#stopsAtEof = stopsAtEof;
  }

  run(machine: Machine): boolean {
    const { input } = machine;
    if (this.#isEnded) return true;
    if (this.#stopsAtEof && input.available === 0) return input.isEnded;
    this.#idleRounds = input.offset === this.#roundStart ? this.#idleRounds + 1 : 0;
    if (this.#idleRounds > machine.settings.maxIdleRounds) {
      throw machine.error(
        "no-progress",
        "a loop consumes nothing. Read something or call end() in each round, or raise maxIdleRounds",
      );
    }
    this.#roundStart = input.offset;
    machine.repeat(this);
    machine.call(this.#body, this.#end, machine.state);
    return true;
  }
}

export const resetState: Step = {
  run(machine: Machine): boolean {
    machine.state = {};
    return true;
  },
};
