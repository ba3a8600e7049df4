import type { Grammar } from "../compile/grammar.js";
import { TokenizeError } from "../contract/errors.js";
import type { Token } from "../contract/token.js";
import { Batch } from "../kernel/batch.js";
import { innerText } from "../machine/take.js";
import { MADE } from "../program/actions.js";
import type { Action } from "../program/program.js";
import type { Input } from "./input.js";

/** A batch, with the objects of its `MADE` tokens in order. */
export class TokenBatch extends Batch {
  readonly made: Token[] = [];
  /** If it is given, it gets those of `made` that are trivia. */
  skipped: Set<Token> | undefined;
}

/** A token that nobody has asked for yet, between two indexes of the text. */
export interface Unmade {
  readonly outcome: number;
  readonly start: number;
  readonly end: number;
}

/** Puts a run's tokens into a batch, leaves out trivia unless it is wanted, and knows the last token. */
export class Output {
  /** Whoever moves the run on sets it first. */
  batch!: TokenBatch;
  /** How many tokens to leave out, since the run that this one goes on from gave them. */
  delivered = 0;
  /** The last token that was not skipped: `lastToken`, or else, unless its outcome is 0, one kept as numbers. */
  private lastToken: Token | undefined;
  private lastOutcome = 0;
  private lastStart = 0;
  private lastEnd = 0;
  private readonly actions: readonly Action[];

  constructor(
    private readonly grammar: Grammar,
    private readonly input: Input,
    private readonly trivia: boolean,
  ) {
    this.actions = grammar.program.actions;
  }

  /** The last token that was not skipped. */
  get last(): Token | Unmade | undefined {
    if (this.lastToken || this.lastOutcome === 0) return this.lastToken;
    return { outcome: this.lastOutcome, start: this.lastStart, end: this.lastEnd };
  }

  set last(last: Token | Unmade | undefined) {
    if (last && "outcome" in last) this.setLast(last.outcome, last.start, last.end);
    else {
      this.lastToken = last;
      this.lastOutcome = 0;
    }
  }

  /** The type of `last`. */
  get lastType(): string | undefined {
    return this.lastToken || this.lastOutcome === 0
      ? this.lastToken?.type
      : this.actions[this.lastOutcome].type;
  }

  /** `last` as a token. */
  previous(): Token | undefined {
    this.lastToken ??= this.resolve(this.last);
    return this.lastToken;
  }

  resolve(last: Token | Unmade | undefined): Token | undefined {
    return last && "outcome" in last
      ? makeToken(this.grammar, this.input, last.outcome, last.start, last.end)
      : last;
  }

  /** Takes note of the tokens that a kernel has listed, from the index `from` on. */
  noteListed(from: number): void {
    const { outcomes, starts, ends, length } = this.batch;
    let index = length - 1;
    while (index >= from && this.actions[outcomes[index]].skip) index--;
    if (index >= from) this.setLast(outcomes[index], starts[index], ends[index]);
  }

  /** Adds a token between two offsets. */
  add(outcome: number, from: number, to: number): void {
    const { skip } = this.actions[outcome];
    const start = from - this.input.base;
    const end = to - this.input.base;
    if (!skip) this.setLast(outcome, start, end);
    if (this.wants(skip)) this.batch.push(outcome, start, end);
  }

  /** Adds a token that a parser made, with its value converted. */
  addMade(made: Token, skip: boolean, convert?: (inner: string) => unknown): void {
    if (skip && !this.trivia) return;
    const { type, text, offset, line, column } = made;
    const value = convert ? converted(convert, made.value, this.input, offset, text) : made.value;
    const token = { type, value, text, offset, line, column };
    if (!skip) this.lastToken = token;
    if (!this.wants(skip)) return;
    this.batch.push(MADE, offset - this.input.base, offset + text.length - this.input.base);
    this.batch.made.push(token);
    if (skip) this.batch.skipped?.add(token);
  }

  /** Sets `last` to a token between two indexes. */
  setLast(outcome: number, start: number, end: number): void {
    this.lastToken = undefined;
    this.lastOutcome = outcome;
    this.lastStart = start;
    this.lastEnd = end;
  }

  private wants(skip: boolean): boolean {
    if (skip && !this.trivia) return false;
    if (this.delivered === 0) return true;
    this.delivered--;
    return false;
  }
}

/** The token of an outcome between two indexes of the input's text. */
export function makeToken(
  grammar: Grammar,
  input: Input,
  outcome: number,
  start: number,
  end: number,
): Token {
  const action = grammar.program.actions[outcome];
  const { lines } = input;
  const offset = input.base + start;
  const text = input.text.slice(start, end);
  const value = action.plain ? text : valueFor(grammar, action, input, offset, text);
  lines.seek(offset);
  return { type: action.type, value, text, offset, line: lines.line, column: offset - lines.start + 1 };
}

/** The value of a token that is not `plain`, and that has this text at this offset. */
export function valueFor(
  { callbacks }: Grammar,
  action: Action,
  input: Input,
  offset: number,
  text: string,
): unknown {
  const inner = innerText(action, text);
  if (!action.rule) return inner;
  const { decoders, value: convert } = callbacks[action.rule.id];
  const decoded =
    action.decoderIndex === undefined
      ? inner
      : converted(decoders[action.decoderIndex](undefined).decode, inner, input, offset, text);
  return convert ? converted(convert, decoded, input, offset, text) : decoded;
}

/** What a user's function makes of a token's value. An error `within` the token's text is moved to its place. */
export function converted(
  convert: (inner: string) => unknown,
  value: unknown,
  input: Input,
  offset: number,
  text: string,
): unknown {
  try {
    return convert(value as string);
  } catch (error) {
    if (!(error instanceof TokenizeError) || error.within === undefined) throw error;
    const index = text.indexOf(error.within);
    const { start, end } = error.span;
    const [from, to] = index < 0 ? [0, text.length] : [index + start.offset, index + end.offset];
    throw input.error(error.code, error.reason, input.span(offset + from, offset + to));
  }
}
