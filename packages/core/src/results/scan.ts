import type { Grammar } from "../compile/grammar.js";
import type { Token } from "../contract/token.js";
import type { Batch } from "../kernel/batch.js";
import { MADE } from "../program/actions.js";
import { Accelerator } from "../run/accelerate.js";
import { makeToken, TokenBatch } from "../run/output.js";
import type { Run } from "../run/run.js";
import type { Input } from "../stream/input.js";
import { iteratorOver } from "./iterator.js";
import { BATCH_SIZE, giveBack, takeBatch } from "./scratch.js";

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
  private readonly outcomes: Uint16Array;
  private readonly grammar: Grammar;
  private readonly input: Input;
  /** By index: the values that parsers set, where they are not the text. */
  private readonly values: unknown[];

  /** @internal */
  constructor(run: Run) {
    const { grammar, input } = run;
    const made = new MadeTokens(grammar.program.typeNames, input);
    const { outcomes, starts, ends } = collect(run, made);
    this.length = outcomes.length;
    this.outcomes = outcomes;
    this.starts = starts;
    this.ends = ends;
    this.types = typesOf(outcomes, grammar.typeIds, made.typeIds);
    this.typeNames = made.typeNames();
    this.values = made.values;
    this.grammar = grammar;
    this.input = input;
    for (let index = 0; input.base > 0 && index < this.length; index++) {
      starts[index] += input.base;
      ends[index] += input.base;
    }
  }

  /** The token at an index, from the end if that is negative, as a new object. */
  at(index: number): Tokens | undefined {
    const at = index < 0 ? index + this.length : index;
    const outcome = this.outcomes[at];
    if (outcome === undefined) return undefined;
    const { input } = this;
    const offset = this.starts[at];
    const end = this.ends[at];
    if (outcome !== MADE)
      return makeToken(this.grammar, input, outcome, offset - input.base, end - input.base) as Tokens;
    const text = input.source?.slice(offset, end) ?? input.slice(offset, end);
    const value = at in this.values ? this.values[at] : text;
    return { type: this.typeNames[this.types[at]], value, text, ...input.position(offset) } as Tokens;
  }

  /** The tokens in order, each made as it is reached. */
  [Symbol.iterator](): Iterator<Tokens> {
    let index = 0;
    return iteratorOver(() => (index < this.length ? this.at(index++) : undefined));
  }
}

type Arrays = Pick<Batch, "outcomes" | "starts" | "ends">;

/** All of a run's tokens, in arrays of just that length. */
function collect(run: Run, made: MadeTokens): Arrays {
  const accelerator = new Accelerator(run);
  const parts: Arrays[] = [];
  let total = 0;
  while (run.status === "running") {
    const batch = takeBatch();
    accelerator.fill(batch, BATCH_SIZE);
    const { outcomes, starts, ends, length } = batch;
    parts.push({
      outcomes: outcomes.slice(0, length),
      starts: starts.slice(0, length),
      ends: ends.slice(0, length),
    });
    made.add(batch, 0, total);
    total += length;
    giveBack(batch);
  }
  run.throwIfFailed();
  if (parts.length === 1) return parts[0];
  const whole = new TokenBatch(total);
  for (const { outcomes, starts, ends } of parts) {
    whole.outcomes.set(outcomes, whole.length);
    whole.starts.set(starts, whole.length);
    whole.ends.set(ends, whole.length);
    whole.length += outcomes.length;
  }
  return whole;
}

/** What must be kept of the tokens that parsers made, whose types and values may be any. */
class MadeTokens {
  /** In the order of the tokens. */
  readonly typeIds: number[] = [];
  readonly values: unknown[] = [];
  private known: Map<string, number> | undefined;

  constructor(
    private readonly declared: readonly string[],
    private readonly input: Input,
  ) {}

  /** Takes over those of a batch from the index `from` on. The batch starts at the index `base` of the result. */
  add({ made, outcomes }: TokenBatch, from: number, base: number): void {
    let index = from - 1;
    for (const token of made) {
      do index++;
      while (outcomes[index] !== MADE);
      this.typeIds.push(this.idOf(token));
      if (token.value !== token.text) this.values[base + index] = token.value;
    }
  }

  typeNames(): readonly string[] {
    return this.known ? [...this.known.keys()] : this.declared;
  }

  private idOf(token: Token): number {
    this.known ??= new Map(this.declared.map((type, id) => [type, id]));
    const id = this.known.get(token.type) ?? this.known.size;
    if (id === MAX_TYPES)
      throw this.input.error("limit", `scan() tells at most ${MAX_TYPES} types apart`, token);
    if (id === this.known.size) this.known.set(token.type, id);
    return id;
  }
}

function typesOf(outcomes: Uint16Array, typeIds: Uint16Array, madeIds: readonly number[]): Uint16Array {
  const types = new Uint16Array(outcomes.length);
  let madeCount = 0;
  for (let index = 0; index < outcomes.length; index++) {
    const outcome = outcomes[index];
    types[index] = outcome === MADE ? madeIds[madeCount++] : typeIds[outcome];
  }
  return types;
}
