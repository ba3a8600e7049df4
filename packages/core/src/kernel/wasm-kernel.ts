import { CELLS_AT, type FusedTables, UNITS } from "../tables/fused.js";
import type { WordTable } from "../tables/words.js";
import type { Batch } from "./batch.js";
import type { Stop, Window } from "./kernel.js";
import {
  AT_REGISTER,
  COUNT_REGISTER,
  EMPTY_COLUMN_AT,
  ENDS_AT,
  OUTCOME_REGISTER,
  OUTCOMES_AT,
  START_REGISTER,
  STARTS_AT,
  STATE_REGISTER,
  TABLES_AT,
} from "./memory-map.js";
import { MODULE_HEX } from "./module.generated.js";
import { isLittleEndian, MAX_UNITS, TextCopy } from "./text-copy.js";

/** How many units are read for each token that is wanted. */
const UNITS_PER_TOKEN = 6;
/** When the copies of tables take more bytes than this, or than three of the largest, they are all dropped. */
const TABLES_ROOM = 1 << 24;
/** A call of `set` takes as long as copying about this many tokens one by one. */
const FEW_TOKENS = 48;
const LONG_TOKEN = 1024;
const PAGE = 0x10000;

interface Exports {
  readonly memory: WebAssembly.Memory;
  forget(): void;
  scan(...parameters: number[]): Stop;
  findWords(table: number, bits: number, origin: number): void;
  lookUp(end: number): number;
}

let loaded: WasmKernel | undefined | null = null;

/**
 * The kernel in WebAssembly, which is compiled on the first call. There is none if WebAssembly or its SIMD is
 * missing, or a content policy forbids it.
 */
export function wasmKernel(): WasmKernel | undefined {
  if (loaded !== null) return loaded;
  loaded = undefined;
  if (!isLittleEndian()) return loaded;
  try {
    const bytes = Uint8Array.from(MODULE_HEX.match(/../g) as string[], (pair) => Number.parseInt(pair, 16));
    loaded = new WasmKernel(new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as never);
  } catch {
    // Each of those throws an error of its own, and the answer to all of them is the other kernel.
  }
  return loaded;
}

/** The one instance of the module, and what its memory holds. */
export class WasmKernel {
  private text!: TextCopy;
  private words!: Int32Array;
  private addresses = new WeakMap<FusedTables | WordTable, number>();
  /** The copies of the text and of the tables that the module's notes are about. */
  private notedVersion = 0;
  private notedAddress = 0;
  private freeAt = TABLES_AT;
  private room = TABLES_ROOM;

  constructor(private readonly exports: Exports) {
    this.makeViews();
  }

  /** A `Kernel`, which also finds the keywords of a table among the tokens after its first. */
  run(tables: FusedTables, window: Window, output: Batch, wanted: number, keywords?: WordTable): Stop {
    const address = this.copyTables(tables);
    const end = Math.min(
      this.text.cover(window),
      window.index + UNITS_PER_TOKEN * (wanted - output.length + 16),
    );
    const { first, version } = this.text;
    const { words } = this;
    if (version !== this.notedVersion || address !== this.notedAddress) this.exports.forget();
    this.notedVersion = version;
    this.notedAddress = address;
    // A skip reads a long token faster than lanes do.
    const wantsLanes = window.index - window.start < LONG_TOKEN;
    const stop = this.exports.scan(
      address,
      tables.stride,
      Number(window.trivia),
      2 * (window.index - first),
      2 * (end - first),
      window.state,
      wantsLanes ? window.firstState : 0,
      window.start,
      first,
    );
    window.index = first + (words[AT_REGISTER >> 2] >> 1);
    window.state = words[STATE_REGISTER >> 2];
    window.start = words[START_REGISTER >> 2];
    window.outcome = words[OUTCOME_REGISTER >> 2];
    if (keywords)
      this.exports.findWords(this.addresses.get(keywords) ?? this.copy(keywords), keywords.bits, first);
    this.copyTokens(this.words[COUNT_REGISTER >> 2], output);
    return stop;
  }

  /**
   * Puts the entries in `table` of a batch's outcomes into an array, and gives the bits that any of them has. It gives
   * nothing if the batch is too large, or too small to be worth a copy of the table.
   */
  lookUp({ outcomes, length }: Batch, table: Int32Array, into: Uint16Array): number | undefined {
    if (8 * length < table.length || Math.max(length, table.length) > MAX_UNITS) return undefined;
    const entries = this.text.units.subarray(OUTCOMES_AT >> 1, (OUTCOMES_AT >> 1) + length);
    entries.set(outcomes.subarray(0, length));
    this.words.set(table, STARTS_AT >> 2);
    const all = this.exports.lookUp(2 * length);
    into.set(entries);
    return all;
  }

  /** The address of an up-to-date copy. */
  private copyTables(tables: FusedTables): number {
    const { words } = tables;
    let { changes } = tables;
    let address = changes && this.addresses.get(tables);
    if (!changes || !address) {
      address = this.copy(tables);
      this.notedAddress = 0;
      changes = tables.units.slice();
      tables.changes = changes;
    }
    // A column's offset counts from one place in all copies, which spares the module an addition for every unit.
    const shift = address + CELLS_AT - EMPTY_COLUMN_AT;
    while (changes.length > 0) {
      const index = changes.pop() as number;
      this.words[(address >> 2) + index] = words[index] + (index < UNITS ? shift : 0);
    }
    return address;
  }

  private copy(table: FusedTables | WordTable): number {
    const address = this.allocate(table.words.byteLength);
    this.words.set(table.words, address >> 2);
    this.addresses.set(table, address);
    return address;
  }

  private allocate(length: number): number {
    this.room = Math.max(this.room, 3 * length);
    if (this.freeAt + length > TABLES_AT + this.room) {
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

  private copyTokens(count: number, output: Batch): void {
    output.reserve(count);
    const { words } = this;
    const { units } = this.text;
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
    this.text = new TextCopy(new Uint16Array(buffer));
    this.words = new Int32Array(buffer);
  }
}
