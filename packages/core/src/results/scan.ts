import type { Grammar } from "../compile/grammar.js";
import type { Token } from "../contract/token.js";
import type { Input } from "../host/input.js";
import { makeToken } from "../host/output.js";
import type { Run } from "../host/run.js";
import { MADE } from "../program/actions.js";
import { iteratorOver } from "./iterator.js";
import { ScanArrays } from "./scan-arrays.js";

/**
 * Tokens as typed arrays, about 12 bytes each. Objects, lines and values are made only when asked for.
 *
 * The `buffer` of each array may be up to a quarter longer than the array, with zeros in the rest. To give the tokens
 * to a worker, post the arrays themselves, and list their buffers for transfer.
 */
export class Scan<Tokens extends Token = Token> implements Iterable<Tokens> {
  /** How many tokens there are. */
  readonly length: number;
  /** For each token, the index of its type in `typeNames`. */
  readonly types: Uint16Array;
  /** For each token, its offset. */
  readonly starts: Uint32Array;
  /** For each token, the offset just past it. */
  readonly ends: Uint32Array;
  /** The types that the tokenizer declares, then any others that its parsers made. */
  readonly typeNames: readonly Tokens["type"][];
  private readonly unusual: Uint16Array | undefined;
  private readonly values: readonly unknown[];
  private readonly grammar: Grammar;
  private readonly input: Input;

  /** @internal */
  constructor(run: Run) {
    const arrays = new ScanArrays(run);
    this.length = arrays.types.length;
    this.types = arrays.types;
    this.starts = arrays.starts;
    this.ends = arrays.ends;
    this.typeNames = arrays.typeNames();
    this.unusual = arrays.unusual;
    this.values = arrays.values;
    this.grammar = run.grammar;
    this.input = run.input;
  }

  /** The token at an index, from the end if that is negative, as a new object. */
  at(index: number): Tokens | undefined {
    const at = index < 0 ? index + this.length : index;
    const typeId = this.types[at];
    if (typeId === undefined) return undefined;
    const { grammar, input } = this;
    const offset = this.starts[at];
    const end = this.ends[at];
    const outcome = this.unusual?.[at] || grammar.types.usualOutcomes[typeId];
    if (outcome !== MADE)
      return makeToken(grammar, input, outcome, offset - input.base, end - input.base) as Tokens;
    const text = input.source?.slice(offset, end) ?? input.slice(offset, end);
    const value = at in this.values ? this.values[at] : text;
    return { type: this.typeNames[typeId], value, text, ...input.position(offset) } as Tokens;
  }

  /** The tokens in order, each made as it is reached. */
  [Symbol.iterator](): Iterator<Tokens> {
    let index = 0;
    return iteratorOver(() => (index < this.length ? this.at(index++) : undefined));
  }
}
