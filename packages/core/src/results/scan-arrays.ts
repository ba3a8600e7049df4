import { UNUSUAL } from "../compile/type-table.js";
import type { Token } from "../contract/token.js";
import { Accelerator } from "../host/accelerate.js";
import type { TokenBatch } from "../host/output.js";
import type { Run } from "../host/run.js";
import type { WasmKernel } from "../kernel/wasm-kernel.js";
import { MADE } from "../program/actions.js";
import { BATCH_SIZE, giveBack, takeBatch } from "./scratch.js";

const MAX_TYPES = 0x10000;
/** The arrays are made this much longer than the guess, and are left with no more than twice that to spare. */
const MARGIN = 1 / 8;
/** The start of a file is often unlike the rest, so the first arrays are only for this share of it. */
const SAMPLE = 1 / 8;

const NO_TYPES = new Uint16Array(0);
const NO_OFFSETS = new Uint32Array(0);

/**
 * Runs a tokenizer to the end, and keeps its tokens in arrays. Touching fresh memory takes a third of a scan's
 * time, so it guesses their final length early, and then has nothing to copy at the end.
 */
export class ScanArrays {
  types: Uint16Array = NO_TYPES;
  starts: Uint32Array = NO_OFFSETS;
  ends: Uint32Array = NO_OFFSETS;
  /** The outcomes of each batch that has a token which its type does not give, and 0 elsewhere. Most scans need none. */
  unusual: Uint16Array | undefined;
  /** By index: the values that parsers set, where they are not the text. */
  readonly values: unknown[] = [];
  private length = 0;
  /** The types that are declared, and then those that parsers have made, if they have made any. */
  private idByType: Map<string, number> | undefined;

  constructor(private readonly run: Run) {
    const accelerator = new Accelerator(run);
    const first = run.offset;
    const sampleEnd = first + (run.input.end - first) * SAMPLE;
    // The offset and the length when the last guess was made. The next is due when twice as much has been read.
    let [guessedAt, guessedLength] = [first, 0];
    while (run.status === "running") {
      const batch = takeBatch();
      accelerator.fill(batch, BATCH_SIZE);
      run.throwIfFailed();
      const needed = this.length + batch.length;
      const { offset } = run;
      if (needed > this.types.length || offset - first >= 2 * (guessedAt - first)) {
        // The text since the last guess may be little, and too low a guess costs a copy of everything.
        const density = Math.max(
          (needed - guessedLength) / (offset - guessedAt + 1),
          needed / (offset - first + 1),
        );
        const horizon = offset < sampleEnd ? sampleEnd : run.input.end;
        this.reserve(needed, Math.min(density, 1) * (horizon - offset));
        [guessedAt, guessedLength] = [offset, needed];
      }
      this.append(batch, accelerator.wasm);
      giveBack(batch);
    }
    this.trim();
  }

  typeNames(): readonly string[] {
    return this.idByType ? [...this.idByType.keys()] : this.run.grammar.program.typeNames;
  }

  private reserve(needed: number, expected: number): void {
    const guess = needed + expected;
    if (guess <= this.types.length) return;
    const isWhole = this.length === 0 && this.run.status !== "running";
    this.resize(isWhole ? needed : Math.ceil(guess * (1 + MARGIN)));
  }

  private resize(room: number): void {
    const moved = <Items extends Uint16Array | Uint32Array>(old: Items, larger: Items): Items => {
      if (this.length > 0) larger.set(old.subarray(0, this.length));
      return larger;
    };
    this.types = moved(this.types, new Uint16Array(room));
    this.starts = moved(this.starts, new Uint32Array(room));
    this.ends = moved(this.ends, new Uint32Array(room));
    this.unusual &&= moved(this.unusual, new Uint16Array(room));
  }

  private append(batch: TokenBatch, wasm: WasmKernel | undefined): void {
    const { length } = batch;
    const { starts, ends, length: at } = this;
    const { ids } = this.run.grammar.types;
    const types = this.types.subarray(at);
    if ((wasm?.lookUp(batch, ids, types) ?? lookUpTypes(batch, ids, types)) >= UNUSUAL)
      this.appendUnusual(batch);
    starts.set(batch.starts.subarray(0, length), at);
    ends.set(batch.ends.subarray(0, length), at);
    this.length += length;
    const { base } = this.run.input;
    for (let index = at; base > 0 && index < this.length; index++) {
      starts[index] += base;
      ends[index] += base;
    }
  }

  private appendUnusual({ outcomes, length, made }: TokenBatch): void {
    this.unusual ??= new Uint16Array(this.types.length);
    this.unusual.set(outcomes.subarray(0, length), this.length);
    let index = -1;
    for (const token of made) {
      index = outcomes.indexOf(MADE, index + 1);
      const at = this.length + index;
      this.types[at] = this.idOf(token);
      if (token.value !== token.text) this.values[at] = token.value;
    }
  }

  private idOf(token: Token): number {
    this.idByType ??= new Map(this.typeNames().map((type, id) => [type, id]));
    const id = this.idByType.get(token.type) ?? this.idByType.size;
    if (id === MAX_TYPES)
      throw this.run.input.error("limit", `scan() tells at most ${MAX_TYPES} types apart`, token);
    if (id === this.idByType.size) this.idByType.set(token.type, id);
    return id;
  }

  private trim(): void {
    const { length } = this;
    if (this.types.length > length * (1 + 2 * MARGIN) || length === 0) this.resize(length);
    if (this.types.length === length) return;
    this.types = this.types.subarray(0, length);
    this.starts = this.starts.subarray(0, length);
    this.ends = this.ends.subarray(0, length);
  }
}

/** Fills in the types of outcomes, and gives the bits that any of their entries in `ids` has. */
function lookUpTypes({ outcomes, length }: TokenBatch, ids: Int32Array, types: Uint16Array): number {
  let all = 0;
  for (let index = 0; index < length; index++) {
    types[index] = ids[outcomes[index]];
    all |= ids[outcomes[index]];
  }
  return all;
}
