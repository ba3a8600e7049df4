import type { ErrorCode } from "./errors.js";
import type { OfType } from "./infer.js";
import { pull } from "./run/collect.js";
import type { Span } from "./run/output.js";
import type { Run } from "./run/run.js";
import type { RunState } from "./run/state.js";
import { Snapshot } from "./snapshot.js";
import { quote } from "./text/excerpt.js";
import type { Token } from "./token.js";

/** Consumed tokens are let go once there are this many and no checkpoint needs them. */
const SLACK = 1024;

/** Where the run stood before a token. */
interface Mark {
  readonly offset: number;
  readonly state: RunState;
  readonly last: Token | Span | undefined;
  readonly delivered: number;
}

/** Tokens on demand, for a parser. An error in the input is thrown only when the cursor gets that far. */
export class Cursor<Tokens extends Token = Token> implements Iterable<Tokens> {
  private tokens: Token[] = [];
  private marks: Mark[] = [];
  private index = 0;
  private readonly checkpoints: number[] = [];
  private readonly run: Run;

  /** @internal */
  constructor(run: Run) {
    this.run = run;
  }

  /** The token `n` ahead, without consuming; `undefined` past the end. */
  peek(n = 0): Tokens | undefined {
    if (!Number.isInteger(n) || n < 0) throw new RangeError(`peek(${n}): count tokens ahead from 0.`);
    while (this.index + n >= this.tokens.length) {
      this.run.throwIfFailed();
      if (this.run.status === "done") return undefined;
      this.pull();
    }
    return this.tokens[this.index + n] as Tokens;
  }

  /** Consumes and returns the next token; `undefined` at the end. */
  next(): Tokens | undefined {
    const token = this.peek();
    if (token) this.index++;
    return token;
  }

  /** Consumes and returns the next token if it has one of these types. */
  accept<Type extends Tokens["type"]>(...types: [Type, ...Type[]]): OfType<Tokens, Type> | undefined {
    const token = this.peek();
    return token && types.includes(token.type as Type) ? (this.next() as never) : undefined;
  }

  /** Consumes and returns the next token, which must have one of these types: if not, the error is `expected`. */
  expect<Type extends Tokens["type"]>(...types: [Type, ...Type[]]): OfType<Tokens, Type> {
    const token = this.accept(...types);
    if (token) return token;
    const found = this.peek();
    const what =
      found &&
      (found.text === "" || found.text === found.type
        ? quote(found.type)
        : `${found.type} ${quote(found.text)}`);
    return this.fail(`expected ${types.map(quote).join(" or ")}, found ${what ?? "the end of the input"}`, {
      code: "expected",
    });
  }

  /** Raises a {@link TokenizeError}, by default at the next token and with the code `"invalid"`. */
  fail(reason: string, options: { code?: ErrorCode; at?: Token } = {}): never {
    const { input } = this.run;
    throw input.error(options.code ?? "invalid", reason, options.at ?? this.peek() ?? input.end);
  }

  /** Saves a checkpoint. */
  pushState(): void {
    this.checkpoints.push(this.index);
  }

  /** Drops the last checkpoint, and goes back to it unless `restore` is false. */
  popState(restore = true): void {
    const index = this.checkpoints.pop();
    if (index === undefined) throw new Error("popState() has no pushState() before it.");
    if (restore) this.index = index;
  }

  /**
   * The run's state before the next token, to give to a later run with the same `trivia` option. Once the
   * cursor has found the end, that is the end of the text.
   */
  snapshot(): Snapshot {
    const { input, output, grammar } = this.run;
    const { offset, state, last, delivered } = this.marks[this.index] ?? this.mark();
    const origin = input.originAt(offset, grammar.behind);
    return new Snapshot(input.position(offset), { state, origin, previous: output.resolve(last), delivered });
  }

  /** The remaining tokens. Leaving the loop early leaves the cursor after the last one seen. */
  *[Symbol.iterator](): Iterator<Tokens> {
    for (let token = this.next(); token; token = this.next()) yield token;
  }

  private mark(): Mark {
    const { offset, state, output } = this.run;
    return { offset, state, last: output.last, delivered: output.delivered };
  }

  private pull(): void {
    if (this.checkpoints.length === 0 && this.index >= Math.max(SLACK, this.tokens.length / 2)) {
      this.tokens = this.tokens.slice(this.index);
      this.marks = this.marks.slice(this.index);
      this.index = 0;
    }
    const mark = this.mark();
    const tokens = pull(this.run, 1);
    for (let index = 0; index < tokens.length; index++) {
      this.tokens.push(tokens[index]);
      this.marks.push(index === 0 ? mark : { ...mark, delivered: mark.delivered + index });
    }
  }
}
