import type { RunOptions, Token, TokenizeError } from "@toks/core";
import {
  detach,
  type Grammar,
  MADE,
  movedState,
  NEEDS_INPUT,
  NOWHERE,
  type RunState,
  stateAfterListed,
  WHITESPACE,
} from "@toks/core/internal";
import { Rounds, SLACK_AHEAD, type Start } from "./rounds.js";
import { lastTokenOf, type Made, type MadeToken, type Source, type Stretch } from "./stretch.js";
import { SLACK_BEHIND } from "./tracked-input.js";
import { hasUnhintedCode } from "./tracked-run.js";

/** A window that was too small is followed by one this many times as large. */
const GROWTH = 8;
/** The most tokens that a kernel lists at a time. */
const MOST_LISTED = 4096;
const NOTHING_MADE: readonly Made[] = [];

/** How to read. */
export interface Reading {
  readonly grammar: Grammar;
  readonly source: Source;
  readonly options: RunOptions;
  /** About how many code units a stretch has. */
  readonly size: number;
  /** Gets the errors. */
  readonly errors?: TokenizeError[];
}

/** A stretch so far. */
class Draft {
  furthest = 0;
  seesLine = false;
  blamedDepth = Infinity;
  last = -1;
  readonly made: Made[] = [];
  readonly errors: TokenizeError[] = [];
  earliest: number;

  /** @param first The index of its first token in the batch. */
  constructor(
    public end: number,
    readonly first: number,
  ) {
    this.earliest = end;
  }
}

/** Cuts a run into stretches, from any boundary on. It asks the source for no more text than the rules read. */
export class StretchReader {
  /** Whether the last stretch has been read. */
  done = false;
  private rounds!: Rounds;
  /** The tokens of the batch before this index are in stretches, or in the draft. The run may be further on. */
  private taken = 0;
  /** The state after them. */
  private state!: RunState;
  /** Who added the rest of the batch. A kernel's tokens can be parted anywhere, and the loop's nowhere. */
  private waiting: "listed" | "stepped" | undefined;
  private readonly checksPlaces: boolean;

  /** @param to The offset up to which the text will probably be needed. */
  constructor(
    private readonly reading: Reading,
    public start: Start,
    to: number,
  ) {
    this.checksPlaces = hasUnhintedCode(reading.grammar);
    this.open(start.offset - SLACK_AHEAD, to + SLACK_AHEAD);
  }

  /** How much text the reader has taken from the source, which is what starting again elsewhere may cost. */
  get windowLength(): number {
    return this.rounds.run.input.text.length;
  }

  /** The next stretch. It ends at `target` if that is near, and a round ends there. */
  next(target: number): Stretch {
    for (;;) {
      try {
        return this.finish(this.draft(target));
      } catch (error) {
        if (error !== NEEDS_INPUT) throw error;
        this.widen();
      }
    }
  }

  private widen(): void {
    const { base, end, wanted } = this.rounds.run.input;
    const { offset } = this.start;
    if (wanted < base) this.open(offset - (offset - wanted) * 2, end);
    else this.open(offset - SLACK_AHEAD, end + (end - base + 1) * GROWTH);
  }

  private open(from: number, to: number): void {
    const { grammar, source, options, errors } = this.reading;
    const window = { from: Math.max(0, from), to: Math.min(Math.ceil(to), source.length) };
    this.rounds = new Rounds(grammar, source, window, this.start, options);
    this.rounds.run.input.quotes = errors !== undefined;
    this.taken = 0;
    this.state = this.rounds.run.state;
    this.waiting = undefined;
  }

  private draft(target: number): Draft {
    const { size, source } = this.reading;
    const { offset } = this.start;
    const { run, batch } = this.rounds;
    if (this.taken >= MOST_LISTED) this.dropTaken();
    const draft = new Draft(offset, this.taken);
    // Going a little further than usual leaves no crumb before the target.
    let limit = target - offset <= size * 1.5 ? target : offset + size;
    while (!this.done && (draft.end < limit || draft.end === source.length)) {
      if (!this.waiting) this.advance(target);
      if (this.waiting === "listed") this.takeListed(draft, limit);
      else if (run.offset <= limit || run.offset === draft.end || draft.end === offset)
        this.takeStepped(draft);
      if (this.taken === batch.length && !this.waiting) continue;
      if (draft.end === limit || limit >= offset + size) break;
      limit = offset + size;
    }
    return draft;
  }

  private advance(target: number): void {
    const { rounds } = this;
    const distance = Math.max(0, target - rounds.run.offset);
    const isListed = rounds.list(Math.min(MOST_LISTED, 16 + Math.floor(distance / 2)));
    if (!isListed) rounds.step(this.reading.size);
    this.waiting = isListed ? "listed" : "stepped";
  }

  /** Takes the waiting tokens that end by `limit`, and one in any case if the draft has none. */
  private takeListed(draft: Draft, limit: number): void {
    const { run, batch } = this.rounds;
    const { grammar, input } = run;
    const { outcomes, ends, length } = batch;
    const from = this.taken;
    let to = length;
    if (ends[to - 1] > limit - input.base) to = firstAbove(ends, from, to, limit - input.base);
    if (to === draft.first) to++;
    if (to === from) return;
    let last = to - 1;
    while (last >= from && grammar.program.actions[outcomes[last]].skip) last--;
    if (last >= from) draft.last = last;
    draft.end = input.base + ends[to - 1];
    this.taken = to;
    if (to === length) {
      this.state = run.state;
      this.waiting = undefined;
      return;
    }
    if (grammar.listsMoves) {
      batch.length = to;
      this.state = stateAfterListed({ grammar, input, state: this.state }, batch, from, Infinity);
      batch.length = length;
    }
    // Whitespace ends before more of it only because a rule matches there.
    const { whitespace } = grammar.mode(this.state.frame.name);
    if (outcomes[to - 1] === WHITESPACE && whitespace.at(input.text, ends[to - 1]))
      draft.furthest = Math.max(draft.furthest, input.base + ends[to]);
  }

  private takeStepped(draft: Draft): void {
    const { run, batch, errors } = this.rounds;
    const { grammar, input, output } = run;
    draft.earliest = Math.min(draft.earliest, input.earliest);
    draft.furthest = Math.max(draft.furthest, input.base + input.furthest);
    draft.seesLine ||= input.seesLine;
    draft.blamedDepth = Math.min(draft.blamedDepth, input.blamedDepth);
    let madeCount = 0;
    for (let index = this.taken; index < batch.length; index++) {
      const outcome = batch.outcomes[index];
      const token = outcome === MADE ? batch.made[madeCount++] : undefined;
      if (token) {
        const made = this.keep(token, draft);
        draft.made.push(batch.skipped?.delete(token) ? { skipped: made } : made);
      }
      if (token ? token === output.last : !grammar.program.actions[outcome].skip) draft.last = index;
    }
    if (madeCount > 0) batch.made.length = 0;
    while (errors.length > 0) draft.errors.push(errors.shift() as TokenizeError);
    draft.end = run.offset;
    this.taken = batch.length;
    this.state = run.state;
    this.waiting = undefined;
    this.done = run.status === "done";
  }

  /** A parser may give a token any line, column or text. Such a token does not move with an edit. */
  private keep({ type, value, text, offset, line, column }: Token, draft: Draft): MadeToken {
    const { input } = this.rounds.run;
    if (this.checksPlaces && offset >= input.base) {
      const place = input.position(offset);
      if (
        place.line !== line ||
        place.column !== column ||
        !input.text.startsWith(text, offset - input.base)
      ) {
        draft.earliest = 0;
        return { type, value, text, line, column };
      }
    }
    return value === text ? type : { type, value: typeof value === "string" ? detach(value) : value };
  }

  private finish(draft: Draft): Stretch {
    const { first, end, earliest, furthest, seesLine, blamedDepth, last, made, errors } = draft;
    const { grammar, source } = this.reading;
    const { run, batch } = this.rounds;
    const { offset, boundary } = this.start;
    const stretch: Stretch = {
      boundary,
      length: end - offset,
      behind: offset - earliest + SLACK_BEHIND,
      ahead: Math.max(0, furthest - end) + SLACK_AHEAD,
      seesLine,
      hasErrors: errors.length > 0,
      blamedDepth,
      outcomes: batch.outcomes.slice(first, this.taken),
      ends: batch.ends.slice(first, this.taken),
      origin: offset - run.input.base,
      made: made.length > 0 ? made.slice() : NOTHING_MADE,
      last: last < 0 ? -1 : last - first,
    };
    for (const error of errors) this.reading.errors?.push(error);
    const { state } = this;
    this.start = {
      offset: end,
      boundary: {
        state: state.data.size > 0 ? movedState(state, run.input.position(end), NOWHERE) : state,
        previousType: last < 0 ? boundary.previousType : lastTypeOf(grammar, stretch),
      },
      previous: last < 0 ? this.start.previous : () => lastTokenOf(grammar, source, stretch, offset),
    };
    return stretch;
  }

  private dropTaken(): void {
    const { batch } = this.rounds;
    for (const array of [batch.outcomes, batch.starts, batch.ends])
      array.copyWithin(0, this.taken, batch.length);
    batch.length -= this.taken;
    this.taken = 0;
  }
}

function lastTypeOf({ program }: Grammar, { outcomes, made, last }: Stretch): string {
  if (outcomes[last] !== MADE) return program.actions[outcomes[last]].type;
  let index = made.length - 1;
  for (let later = last + 1; later < outcomes.length; later++) if (outcomes[later] === MADE) index--;
  const token = made[index] as MadeToken;
  return typeof token === "string" ? token : token.type;
}

/** The first index from `low` on whose number is above `limit`. That of the one before `high` is. */
function firstAbove(numbers: Uint32Array, low: number, high: number, limit: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
