import type { FusedTables } from "../tables/fused.js";
import type { Batch } from "./batch.js";
import type { Kernel, Stop, Window } from "./kernel.js";
import {
  AT_REGISTER,
  COUNT_REGISTER,
  ENDS_AT,
  MAX_UNITS,
  OUTCOME_REGISTER,
  OUTCOMES_AT,
  START_REGISTER,
  STARTS_AT,
  STATE_REGISTER,
  TABLES_AT,
} from "./memory-map.js";
import { MODULE_BASE64 } from "./module.generated.js";

/** The first copy of a text is this long, and each next one twice the last, so runs that take turns waste little. */
const FIRST_UNITS = 256;
/** How many units are read for each token that is wanted. */
const UNITS_PER_TOKEN = 6;
/** When the copies of tables take more bytes than this, they are all dropped. */
const TABLES_ROOM = 1 << 24;
/** A call of `set` takes as long as copying about this many tokens one by one. */
const FEW_TOKENS = 48;
const PAGE = 0x10000;

interface Exports {
  readonly memory: WebAssembly.Memory;
  scan(...parameters: number[]): Stop;
}

/** The part of Node's `Buffer` that copies a string at the speed of memory. */
interface NodeBuffer {
  from(buffer: ArrayBuffer): { write(text: string, offset: number, encoding: "utf16le"): number };
}

let loaded: Kernel | undefined | null = null;

/**
 * The `Kernel` in WebAssembly, which is compiled on the first call. There is none if WebAssembly or its SIMD is
 * missing, or a content policy forbids it.
 */
export function wasmKernel(): Kernel | undefined {
  if (loaded !== null) return loaded;
  loaded = undefined;
  // Typed arrays share the module's memory, which is little-endian on every machine.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return loaded;
  try {
    const bytes = Uint8Array.from(atob(MODULE_BASE64), (char) => char.charCodeAt(0));
    const machine = new Machine(new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as never);
    loaded = (tables, window, output, wanted) => machine.run(tables, window, output, wanted);
  } catch {
    // Each of those throws an error of its own, and the answer to all of them is the other kernel.
  }
  return loaded;
}

/** The one instance of the module, and what its memory holds. */
class Machine {
  private units!: Uint16Array;
  private words!: Int32Array;
  private buffer: ReturnType<NodeBuffer["from"]> | undefined;
  /** Which text the units are from, and which of its indexes. */
  private textId = 0;
  private first = 0;
  private end = 0;
  private addresses = new WeakMap<FusedTables, number>();
  private freeAt = TABLES_AT;

  constructor(private readonly exports: Exports) {
    this.makeViews();
  }

  run(tables: FusedTables, window: Window, output: Batch, wanted: number): Stop {
    const address = this.copyTables(tables);
    if (window.textId !== this.textId || window.index < this.first || window.index >= this.end)
      this.copyText(window);
    const { first, words } = this;
    const end = Math.min(
      window.end,
      this.end,
      window.index + UNITS_PER_TOKEN * (wanted - output.length + 16),
    );
    const stop = this.exports.scan(
      address,
      address + tables.cellsAt,
      tables.stride,
      window.kept,
      2 * (window.index - first),
      2 * (end - first),
      window.state,
      window.start,
      first,
    );
    window.index = first + (words[AT_REGISTER >> 2] >> 1);
    window.state = words[STATE_REGISTER >> 2];
    window.start = words[START_REGISTER >> 2];
    window.outcome = words[OUTCOME_REGISTER >> 2];
    this.copyTokens(words[COUNT_REGISTER >> 2], output);
    return stop;
  }

  /** The address of an up-to-date copy. */
  private copyTables(tables: FusedTables): number {
    const { changes, words } = tables;
    let address = changes && this.addresses.get(tables);
    if (changes && address) {
      while (changes.length > 0) {
        const index = changes.pop() as number;
        this.words[(address >> 2) + index] = words[index];
      }
      return address;
    }
    address = this.allocate(words.byteLength);
    this.words.set(words, address >> 2);
    this.addresses.set(tables, address);
    tables.changes = [];
    return address;
  }

  private allocate(length: number): number {
    if (this.freeAt + length > TABLES_AT + TABLES_ROOM) {
      this.addresses = new WeakMap();
      this.freeAt = TABLES_AT;
    }
    const missing = this.freeAt + length - this.words.byteLength;
    if (missing > 0) {
      this.exports.memory.grow(Math.ceil(missing / PAGE));
      this.makeViews();
    }
    this.freeAt += length;
    return this.freeAt - length;
  }

  private copyText({ text, textId, index, end }: Window): void {
    const last = textId === this.textId ? this.end - this.first : 0;
    const length = Math.min(Math.max(FIRST_UNITS, 2 * last), MAX_UNITS, end - index);
    const { buffer, units } = this;
    if (buffer) buffer.write(text.slice(index, index + length), 0, "utf16le");
    else for (let at = 0; at < length; at++) units[at] = text.charCodeAt(index + at);
    this.textId = textId;
    this.first = index;
    this.end = index + length;
  }

  private copyTokens(count: number, output: Batch): void {
    output.reserve(count);
    const { units, words } = this;
    const { outcomes, starts, ends, length } = output;
    output.length += count;
    if (count > FEW_TOKENS) {
      outcomes.set(units.subarray(OUTCOMES_AT >> 1, (OUTCOMES_AT >> 1) + count), length);
      starts.set(words.subarray(STARTS_AT >> 2, (STARTS_AT >> 2) + count), length);
      ends.set(words.subarray(ENDS_AT >> 2, (ENDS_AT >> 2) + count), length);
      return;
    }
    for (let index = 0; index < count; index++) {
      outcomes[length + index] = units[(OUTCOMES_AT >> 1) + index];
      starts[length + index] = words[(STARTS_AT >> 2) + index];
      ends[length + index] = words[(ENDS_AT >> 2) + index];
    }
  }

  private makeViews(): void {
    const { buffer } = this.exports.memory;
    this.units = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
    this.buffer = (globalThis as { Buffer?: NodeBuffer }).Buffer?.from(buffer);
  }
}
