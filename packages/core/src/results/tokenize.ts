import type { Grammar } from "../compile/grammar.js";
import type { Token } from "../contract/token.js";
import { Accelerator } from "../host/accelerate.js";
import { reached } from "../host/direct.js";
import type { Input } from "../host/input.js";
import { type TokenBatch, valueFor } from "../host/output.js";
import { Run } from "../host/run.js";
import type { RunOptions } from "../host/run-options.js";
import { materialize } from "./materialize.js";
import { BATCH_SIZE, giveBack, takeBatch } from "./scratch.js";
import { SharedTexts } from "./shared-texts.js";
import { isShort, movePast, readShort } from "./short-text.js";

/** After this many batches a result is large: its tokens will outlast the collections of young objects. */
const LARGE_FROM = 8;
/**
 * V8 decides that a literal's objects last only if its young generation is at full size when it first sees them.
 * So the first large result of a process is not treated as one until it has grown that much.
 */
let largeFrom = 112;
/** V8 makes a slow dictionary of an array whose length is set to more than this. */
const MAX_FAST_LENGTH = 1 << 25;
/** A dense start may be followed by one huge token, so a guess goes no further than this factor at a time. */
const MAX_GROWTH = 16;

const scratchOutcomes: number[] = [];

/** The tokens of a whole text. */
export function tokenize(grammar: Grammar, input: Input, options: RunOptions): Token[] {
  const first: Token[] = [];
  let count = 0;
  let last = 0;
  if (isShort(input, options)) {
    const isWhole = readShort(grammar, input, first, scratchOutcomes);
    count = reached.count;
    last = count > 0 ? scratchOutcomes[count - 1] : 0;
    if (reached.unconverted < count) convertAll(grammar, input, first, scratchOutcomes.slice(0, count));
    if (isWhole) return first;
  }
  const run = new Run(grammar, input, true, options);
  if (count > 0) movePast(run, first[count - 1], last);
  const rest = allTokens(new Accelerator(run));
  run.throwIfFailed();
  if (count === 0) return rest;
  for (const token of rest) first.push(token);
  return first;
}

/** A `value` function may start another run, so the outcomes must be a copy. */
function convertAll(grammar: Grammar, input: Input, tokens: Token[], outcomes: readonly number[]): void {
  for (let index = 0; index < outcomes.length; index++) {
    const action = grammar.program.actions[outcomes[index]];
    const token = tokens[index];
    if (action.rule?.converts) token.value = valueFor(grammar, action, input, token.offset, token.text);
  }
}

/** Every token that the run's text decides. */
export function allTokens(accelerator: Accelerator): Token[] {
  const { run } = accelerator;
  const from = run.offset;
  const first = nextTokens(accelerator);
  if (run.status !== "running") return first;
  // Small arrays die young with their tokens; one that grew large would keep them alive long after.
  const parts: Token[][] = [];
  while (run.status === "running" && parts.length < largeFrom) parts.push(nextTokens(accelerator));
  const tokens = first.concat(...parts);
  if (run.status === "running") appendRest(accelerator, tokens, from);
  return tokens;
}

/** The next batch of the run's tokens. */
export function nextTokens(accelerator: Accelerator): Token[] {
  const batch = takeBatch();
  accelerator.fill(batch, BATCH_SIZE);
  const tokens = new Array<Token>(batch.length);
  const count = unload(accelerator.run, batch, tokens, 0);
  if (count < tokens.length) tokens.length = count;
  return tokens;
}

/** Appends the rest of a large result, which began at the offset `from`. */
function appendRest(accelerator: Accelerator, tokens: Token[], from: number): void {
  largeFrom = LARGE_FROM;
  const { run } = accelerator;
  const shared = new SharedTexts(run.input.text);
  let count = tokens.length;
  while (run.status === "running") {
    const batch = takeBatch();
    accelerator.fill(batch, BATCH_SIZE);
    const needed = count + batch.length;
    if (needed > tokens.length && needed < MAX_FAST_LENGTH) {
      // Guessing the final length from the text so far spares the copies of a growing array.
      const growth = Math.min(MAX_GROWTH, (1.2 * (run.input.end - from + 1)) / (run.offset - from + 1));
      tokens.length = Math.min(Math.ceil(needed * growth), MAX_FAST_LENGTH);
    }
    count = unload(run, batch, tokens, count, shared);
  }
  tokens.length = count;
}

/** Puts the batch's tokens into `tokens` from the index `at` on, gives it back, and returns the index after them. */
function unload(run: Run, batch: TokenBatch, tokens: Token[], at: number, shared?: SharedTexts): number {
  let end = at + batch.length;
  try {
    materialize(run, batch, tokens, at, true, shared);
  } catch (error) {
    // A `value` function has thrown. The tokens before its own stand.
    for (end = at; tokens[end]; ) end++;
    run.stop(error);
  }
  giveBack(batch);
  return end;
}
