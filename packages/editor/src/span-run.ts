import type { RunOptions, Token } from "@toks/core";
import {
  Accelerator,
  charLength,
  ERROR,
  type Grammar,
  isLead,
  isTrail,
  MADE,
  Run,
  TokenBatch,
  valueFor,
} from "@toks/core/internal";
import { callsForValue } from "./engine/stretch.js";

/** How often one text is taken up again after a round has thrown. Each time may read all the rest of it. */
const MAX_RESTARTS = 100;
const BATCH_SIZE = 4096;

/** Is told of the stretches of a text that have one colour, in order. Each has a width, and splits no character. */
export interface Spans {
  /** @param outcome It is `MADE`, or else always stands for the same type. */
  add(type: string, start: number, end: number, outcome: number): void;
}

/** By outcome, whether a token's value takes a function of the user's, which may throw. */
const riskyOutcomes = new WeakMap<Grammar, readonly boolean[]>();

/** A run that reads a text for its colours, and never throws. It leaves out a byte-order mark. */
export class SpanRun extends Run {
  /** The index of the text up to which the spans have been told. */
  protected told: number;
  /** The offset of the text's first character. */
  protected readonly zero: number;
  private readonly batch = new TokenBatch(0);
  private readonly accelerator = new Accelerator(this);
  private readonly isRisky: readonly boolean[];
  private restarts = 0;

  constructor(
    grammar: Grammar,
    protected readonly text: string,
    { snapshot, partial }: Pick<RunOptions, "snapshot" | "partial">,
    private readonly spans: Spans,
  ) {
    super(grammar, text, true, { snapshot, partial, trivia: true, onError: () => {} });
    this.zero = this.offset;
    this.told = Number(this.input.hasBom);
    this.output.batch = this.batch;
    this.isRisky =
      riskyOutcomes.get(grammar) ?? grammar.program.actions.map((each) => callsForValue(grammar, each));
    riskyOutcomes.set(grammar, this.isRisky);
  }

  /** Reads until the text ends, or more of it is needed. */
  readOn(): void {
    while (this.status === "running") {
      this.accelerator.fill(this.batch, BATCH_SIZE);
      this.tell();
    }
  }

  /** An error only has a colour. */
  override report(): void {}

  /** A token whose `value` has thrown has its text for a value. */
  override previous(): Token | undefined {
    try {
      return super.previous();
    } catch (error) {
      const { input, output } = this;
      const { last, lastType: type = "" } = output;
      if (!last || !("outcome" in last)) throw error;
      const text = input.text.slice(last.start, last.end);
      output.last = { type, value: text, text, ...input.position(input.base + last.start) };
      return super.previous();
    }
  }

  /** Hands on the tokens that have been read, and goes on past a failure. */
  protected tell(): void {
    const { batch, isRisky } = this;
    const { outcomes, ends, length, made } = batch;
    const { actions } = this.grammar.program;
    const shift = this.input.base - this.zero;
    let madeCount = 0;
    for (let index = 0; index < length; index++) {
      const outcome = isRisky[outcomes[index]] && this.valueThrows(index) ? ERROR : outcomes[index];
      const { type } = outcome === MADE ? made[madeCount++] : actions[outcome];
      this.reach(type, ends[index] + shift, outcome);
    }
    batch.length = 0;
    made.length = 0;
    if (this.status === "failed") this.recover();
  }

  private reach(type: string, index: number, outcome: number): void {
    const { text, told } = this;
    let end = Math.min(index, text.length);
    if (end <= told) return;
    if (isLead(text.charCodeAt(end - 1)) && isTrail(text.charCodeAt(end))) end++;
    this.spans.add(type, told, end, outcome);
    this.told = end;
  }

  /** As `value: JSON.parse` does on a half-typed number. */
  private valueThrows(index: number): boolean {
    const { grammar, input, batch } = this;
    const text = input.text.slice(batch.starts[index], batch.ends[index]);
    const action = grammar.program.actions[batch.outcomes[index]];
    try {
      valueFor(grammar, action, input, input.base + batch.starts[index], text);
      return false;
    } catch {
      return true;
    }
  }

  /** A limit was passed, or the user's code threw. That makes an error of one character. */
  private recover(): void {
    const { text, told, zero } = this;
    const next = Math.max(told + charLength(text, told), this.offset - zero);
    this.reach("error", ++this.restarts > MAX_RESTARTS ? text.length : next, ERROR);
    this.offset = zero + this.told;
    this.status = this.told < text.length ? "running" : "done";
  }
}
