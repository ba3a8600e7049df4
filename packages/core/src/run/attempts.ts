import { show } from "../check-options.js";
import { GrammarError, type TokenizeError } from "../errors.js";
import type { Grammar } from "../grammar/grammar.js";
import { byPriority, type Mode } from "../grammar/mode.js";
import type { Rule } from "../grammar/rule.js";
import { STARVED } from "../match/matcher.js";
import type { Limits } from "../options.js";
import type { ParseResult } from "../parser.js";
import { type Preview, type StreamHost, TokenStream } from "../stream.js";
import { type Input, NEEDS_INPUT } from "../text/input.js";
import type { Whitespace } from "../text/whitespace.js";
import type { Token } from "../token.js";
import type { RunState } from "./state.js";

const NO_TOKENS: readonly Token[] = [];
/** Stands for the result of a parser that has called `stream.fail`. */
const FAILED: readonly Token[] = [];

type Method = "parse" | "finish" | "resume";

/** What a rule matched. Nothing of it has happened to the run yet. */
export interface Match {
  readonly rule: Rule;
  /** The kind of token that the automaton matched, or 0 if the parser was called. */
  readonly kind: number;
  /** What the parser made, if it was called. */
  readonly tokens: readonly Token[];
  readonly end: number;
  readonly state: RunState;
  /** An error counts as a match as far as the parser read. */
  readonly error: TokenizeError | undefined;
}

/** What attempts need from their run. */
export interface AttemptContext {
  readonly grammar: Grammar;
  readonly input: Input;
  readonly partial: boolean;
  previous(): Token | undefined;
}

/** Tries rules at a position, without changing the run. It throws `NEEDS_INPUT` if it cannot tell yet. */
export class Attempts implements StreamHost {
  readonly limits: Limits;
  readonly partial: boolean;
  private readonly stream: TokenStream;
  private nested: Attempts | undefined;

  constructor(private readonly run: AttemptContext) {
    this.limits = run.grammar.limits;
    this.partial = run.partial;
    this.stream = new TokenStream(run.input, this);
  }

  /** The match that wins at `start`, of all the mode's rules or of those that `asker` leaves. */
  best(mode: Mode, start: number, state: RunState, asker?: Rule): Match | undefined {
    if (this.run.grammar.longest) return this.longest(mode, start, state, asker);
    let entry = asker ? mode.entryAfter(asker) : mode.entry;
    for (let kind = this.scan(entry, start); kind > 0; kind = this.scan(entry, start)) {
      const match = this.complete(kind, start, this.scanned(), state);
      if (match) return match;
      entry = mode.entryAfter(this.run.grammar.kinds[kind].rule as Rule);
    }
    return undefined;
  }

  /** The same as `best`, where the mode's automaton is known to match this kind up to `end`. */
  settle(mode: Mode, start: number, state: RunState, kind: number, end: number): Match | undefined {
    const { kinds, longest } = this.run.grammar;
    if (longest && kinds[kind].role === "gate") return this.longest(mode, start, state, undefined);
    return this.complete(kind, start, end, state) ?? this.best(mode, start, state, kinds[kind].rule);
  }

  /** What one of the rule's methods matches at `start`. */
  call(rule: Rule, method: Method, start: number, state: RunState): Match | undefined {
    return this.matchOf(rule, this.invoke(rule, method, start, state), start);
  }

  /** What one of the rule's methods gives at `start`, or `FAILED`. */
  invoke(rule: Rule, method: Method, start: number, state: RunState): ParseResult | undefined {
    const { stream } = this;
    const { parser } = rule;
    stream.begin(rule, start, state.open ? { ...state, open: undefined } : state);
    let result: ParseResult | undefined;
    try {
      if (method === "parse") result = parser.parse(stream);
      else
        result = method === "finish" ? parser.finish?.(stream) : parser.resume?.(stream, state.open?.state);
    } catch (thrown) {
      if (this.run.input.starved) throw NEEDS_INPUT;
      if (!stream.failure || thrown !== stream.failure) throw thrown;
      result = FAILED;
    }
    if (this.run.input.starved) throw NEEDS_INPUT;
    return result;
  }

  /** Whether the last `invoke` made one token of all that it consumed, and changed nothing else. */
  isPlain(result: ParseResult | undefined, start: number, state: RunState): result is Token {
    const { stream } = this;
    const length = stream.offset - start;
    return (
      isToken(result) &&
      result.offset === start &&
      result.text.length === length &&
      length > 0 &&
      stream.state === state
    );
  }

  /** The match of the last `invoke`. */
  matchOf(rule: Rule, result: ParseResult | undefined, start: number): Match | undefined {
    if (result === null || result === undefined) return undefined;
    const { offset, state, failure } = this.stream;
    const error = result === FAILED ? failure : undefined;
    const tokens: readonly Token[] = Array.isArray(result) ? result : [result];
    if (!error) checkTokens(rule, tokens, start, offset);
    return { rule, kind: 0, tokens, end: Math.max(start, offset), state, error };
  }

  previous(): Token | undefined {
    return this.run.previous();
  }

  whitespaceOf(mode: string): Whitespace {
    return this.run.grammar.mode(mode, this.stream.rule as Rule).whitespace;
  }

  preview(): Preview | undefined {
    const { offset, state } = this.stream;
    const { grammar } = this.run;
    const asker = this.stream.rule as Rule;
    const mode = grammar.mode(state.frame.name, asker);
    this.nested ??= new Attempts(this.run);
    const match = this.nested.best(
      mode,
      offset,
      state,
      mode.rules.find(({ parser }) => parser === asker.parser),
    );
    if (!match) return undefined;
    const { rule, kind, tokens, end } = match;
    const type = kind > 0 ? grammar.kinds[kind].type : (tokens[0] ?? rule.parser).type;
    const changesMode = rule.changesMode || match.state.frame !== state.frame;
    return {
      type,
      end,
      skip: rule.options.skip === true,
      category: grammar.categories.get(type),
      changesMode,
    };
  }

  private longest(mode: Mode, start: number, state: RunState, asker: Rule | undefined): Match | undefined {
    let best: Match | undefined;
    for (const rule of mode.gated) {
      const match = asker && rule.index <= asker.index ? undefined : this.alone(rule, start, state);
      if (match && rule.options.first) return match;
      best = longer(best, match);
    }
    const kind = this.scan(mode.ungatedEntry, start);
    return longer(best, kind > 0 ? this.complete(kind, start, this.scanned(), state) : undefined);
  }

  private alone(rule: Rule, start: number, state: RunState): Match | undefined {
    const { when } = rule.options;
    if (when) {
      this.stream.begin(rule, start, state);
      const allowed = when(this.stream);
      if (this.run.input.starved) throw NEEDS_INPUT;
      if (!allowed) return undefined;
    }
    const kind = this.scan(rule.entry, start);
    return kind > 0 ? this.complete(kind, start, this.scanned(), state) : undefined;
  }

  private scan(entry: number, start: number): number {
    const { input, grammar } = this.run;
    const kind = grammar.matcher.match(entry, input, start - input.base);
    if (kind === STARVED) input.requireEnd();
    return kind;
  }

  /** Where the last `scan` ended. */
  private scanned(): number {
    return this.run.input.base + this.run.grammar.matcher.end;
  }

  /** Does what a match of the automaton stands for. */
  private complete(kind: number, start: number, end: number, state: RunState): Match | undefined {
    const { grammar } = this.run;
    const { role } = grammar.kinds[kind];
    const rule = grammar.kinds[kind].rule as Rule;
    if (role === "gate") return this.alone(rule, start, state);
    if (role === "opener") return this.call(rule, "parse", start, state);
    return { rule, kind, tokens: NO_TOKENS, end, state, error: undefined };
  }
}

function longer(a: Match | undefined, b: Match | undefined): Match | undefined {
  if (!a || !b) return a ?? b;
  return (b.end - a.end || byPriority(a.rule, b.rule)) <= 0 ? a : b;
}

function isToken(value: unknown): value is Token {
  const token = value as Partial<Token> | null | undefined;
  return (
    typeof token?.type === "string" && typeof token.text === "string" && typeof token.offset === "number"
  );
}

function checkTokens(rule: Rule, tokens: readonly Token[], start: number, end: number): void {
  let from = start;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!isToken(token)) {
      throw new GrammarError(
        `${rule.name} returned ${show(token)}. Return what stream.token(type) gives, or null.`,
      );
    }
    from = token.offset < from ? Infinity : token.offset + token.text.length;
  }
  if (from > end) {
    throw new GrammarError(
      `${rule.name} returned tokens that overlap or lie outside what it consumed. Leave the stream after the last one.`,
    );
  }
}
