import { type Kind, MADE } from "./grammar/kind.js";
import { BATCH_SIZE, Batch } from "./run/batch.js";
import { makeToken } from "./run/materialize.js";
import type { Run } from "./run/run.js";
import type { Input } from "./text/input.js";
import type { Token } from "./token.js";

const MAX_TYPES = 0x10000;

/** Tokens as typed arrays, 12 bytes each. Objects, lines and values are made only when asked for. */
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
  private readonly kinds: Uint16Array;
  private readonly kindTable: readonly Kind[];
  private readonly input: Input;
  /** By index: the values that parsers set, where they are not the text. */
  private readonly values: unknown[] = [];

  /** @internal */
  constructor(run: Run) {
    const { grammar, input } = run;
    const made = new MadeTypes(grammar.typeNames, input);
    const parts = this.collect(run, made);
    const length = parts.reduce((total, part) => total + part.kinds.length, 0);
    this.length = length;
    this.kinds = parts.length === 1 ? parts[0].kinds : join(new Uint16Array(length), parts, "kinds");
    this.starts = parts.length === 1 ? parts[0].starts : join(new Uint32Array(length), parts, "starts");
    this.ends = parts.length === 1 ? parts[0].ends : join(new Uint32Array(length), parts, "ends");
    this.types = typesOf(this.kinds, grammar.typeIds, made.ids);
    this.typeNames = made.names();
    this.kindTable = grammar.kinds;
    this.input = input;
    for (let index = 0; input.base > 0 && index < length; index++) {
      this.starts[index] += input.base;
      this.ends[index] += input.base;
    }
  }

  /** The token at an index, from the end if that is negative, as a new object. */
  at(index: number): Tokens | undefined {
    const at = index < 0 ? index + this.length : index;
    const kind = this.kinds[at];
    if (kind === undefined) return undefined;
    const { input } = this;
    const [offset, end] = [this.starts[at], this.ends[at]];
    if (kind !== MADE)
      return makeToken(this.kindTable[kind], input, offset - input.base, end - input.base) as Tokens;
    const text = input.source?.slice(offset, end) ?? input.text.slice(offset - input.base, end - input.base);
    const value = at in this.values ? this.values[at] : text;
    return { type: this.typeNames[this.types[at]], value, text, ...input.position(offset) } as Tokens;
  }

  /** The tokens in order, each made as it is reached. */
  *[Symbol.iterator](): Iterator<Tokens> {
    for (let index = 0; index < this.length; index++) yield this.at(index) as Tokens;
  }

  private collect(run: Run, made: MadeTypes): Part[] {
    const parts: Part[] = [];
    for (let first = 0; run.status === "running"; ) {
      const batch = Batch.take();
      run.fill(batch, BATCH_SIZE);
      const { kinds, starts, ends, length } = batch;
      parts.push({
        kinds: kinds.slice(0, length),
        starts: starts.slice(0, length),
        ends: ends.slice(0, length),
      });
      let index = -1;
      for (const token of batch.made.slice(0, batch.madeCount) as Token[]) {
        do index++;
        while (kinds[index] !== MADE);
        made.add(token);
        if (token.value !== token.text) this.values[first + index] = token.value;
      }
      first += length;
      batch.release();
    }
    run.throwIfFailed();
    return parts;
  }
}

type Part = Pick<Batch, "kinds" | "starts" | "ends">;

/** Numbers the types of the tokens that parsers made, which may be any. */
class MadeTypes {
  /** In the order of the tokens. */
  readonly ids: number[] = [];
  private known: Map<string, number> | undefined;

  constructor(
    private readonly declared: readonly string[],
    private readonly input: Input,
  ) {}

  add(token: Token): void {
    this.known ??= new Map(this.declared.map((type, id) => [type, id]));
    const id = this.known.get(token.type) ?? this.known.size;
    if (id === MAX_TYPES)
      throw this.input.error("limit", `scan() tells at most ${MAX_TYPES} types apart`, token);
    if (id === this.known.size) this.known.set(token.type, id);
    this.ids.push(id);
  }

  names(): readonly string[] {
    return this.known ? [...this.known.keys()] : this.declared;
  }
}

function join<Whole extends Uint16Array | Uint32Array>(
  whole: Whole,
  parts: readonly Part[],
  field: keyof Part,
): Whole {
  let index = 0;
  for (const part of parts) {
    whole.set(part[field], index);
    index += part[field].length;
  }
  return whole;
}

function typesOf(kinds: Uint16Array, typeIds: Uint16Array, madeIds: readonly number[]): Uint16Array {
  const types = new Uint16Array(kinds.length);
  let madeCount = 0;
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index];
    types[index] = kind === MADE ? madeIds[madeCount++] : typeIds[kind];
  }
  return types;
}
