// Calls of the user's code. A call changes nothing: it gives a match, which the machine may take.

import { GrammarError } from "../contract/errors.js";
import type { Limits } from "../contract/options.js";
import type { ParseResult } from "../contract/parser.js";
import type { Token } from "../contract/token.js";
import type { Action, Attempt, Match } from "../machine/machine.js";
import { move } from "../machine/move.js";
import { INITIAL_STATE, type RunState } from "../machine/state.js";
import { put } from "../machine/take.js";
import type { Rule } from "../program/program.js";
import { matchingCases } from "../program/queries.js";
import { NEEDS_INPUT } from "./input.js";
import { checkTokens, innersByEnd, isToken, withoutLoss } from "./returned.js";
import type { HostRun, StreamHost } from "./stream-host.js";
import { TokenStream } from "./token-stream.js";

/** Stands for the result of a parser that has called `stream.fail`. */
const FAILED: readonly Token[] = [];

export type Method = "parse" | "finish" | "resume";

/** The match of a call. */
export interface CalledMatch extends Match {
  /** For a rule with `validate`: by the end of a token, the text to give it in place of the token's value. */
  readonly inners?: ReadonlyMap<number, string>;
}

/** Makes calls on one stream. It throws `NEEDS_INPUT` if a call cannot tell yet. */
export class Caller implements StreamHost {
  readonly limits: Limits;
  unfilled: Token | undefined;
  /** Whether a call is under way. Any that it leads to needs another stream. */
  isBusy = false;
  /** The caller for those. */
  next: Caller | undefined;
  readonly stream: TokenStream;
  /** The state in which the last `invoke` began. */
  private startState = INITIAL_STATE;

  constructor(readonly run: HostRun) {
    this.limits = run.grammar.program.limits;
    this.stream = new TokenStream(run.input, this);
  }

  /** What a method of an action's parser matches at `start`. */
  call(action: Action, method: Method, start: number, state: RunState): Attempt {
    return this.matchOf(action, this.invoke(action.rule as Rule, method, start, state), start);
  }

  /** What a method of a rule's parser gives at `start`, or `FAILED`. */
  invoke(rule: Rule, method: Method, start: number, state: RunState): ParseResult | undefined {
    const { stream } = this;
    const { input, grammar } = this.run;
    const { parser } = grammar.callbacks[rule.id];
    this.startState = state;
    stream.begin(rule, start, state.open ? { ...state, open: undefined } : state);
    let result: ParseResult | undefined;
    this.isBusy = true;
    input.watcher?.enter(parser);
    try {
      if (method === "parse") result = parser.parse ? parser.parse(stream) : stream.readByPattern(parser);
      else
        result = method === "finish" ? parser.finish?.(stream) : parser.resume?.(stream, state.open?.state);
    } catch (thrown) {
      if (!input.starved && (!stream.failure || thrown !== stream.failure)) throw thrown;
      result = FAILED;
    } finally {
      input.watcher?.noteResult(result, state.data, stream.state.data);
      input.watcher?.leave();
      this.isBusy = false;
    }
    if (input.starved) throw NEEDS_INPUT;
    return result;
  }

  /** Whether the last `invoke` made one token of all that it consumed, and changed nothing else. */
  madeOnly(result: ParseResult | undefined, start: number, state: RunState): result is Token {
    const length = this.stream.offset - start;
    const spansAll = isToken(result) && result.offset === start && result.text.length === length;
    return spansAll && length > 0 && this.stream.state === state && result !== this.stream.skipped;
  }

  /** The match of the last `invoke`. */
  matchOf(action: Action, result: ParseResult | undefined, start: number): CalledMatch | undefined {
    if (result === null || result === undefined) return undefined;
    const { stream } = this;
    const { offset: end, state, failure } = stream;
    const rule = action.rule as Rule;
    const fault = result === FAILED ? failure : undefined;
    let tokens: readonly Token[] = Array.isArray(result) ? result : [result as Token];
    if (this.unfilled && tokens.length === 1 && tokens[0] === this.unfilled)
      tokens = [this.filled(tokens[0], end)];
    if (!fault && !checkTokens(rule, tokens, start, end) && tokens.length > 0)
      tokens = withoutLoss(
        rule,
        tokens,
        stream,
        start,
        this.run.grammar.mode(this.startState.frame.name).whitespace,
      );
    return {
      action: result === stream.skipped ? { ...action, skip: true } : action,
      end: Math.max(start, end),
      state,
      fault,
      tokens,
      hasMoved: state.frame === stream.moved,
      inners: rule.validates ? innersByEnd(stream) : undefined,
    };
  }

  /** Asks a rule's `when`. */
  allows(rule: Rule, start: number, state: RunState): boolean {
    const { grammar, input } = this.run;
    const { when } = grammar.callbacks[rule.id];
    this.stream.begin(rule, start, state);
    this.isBusy = true;
    input.watcher?.enter(when);
    try {
      const allowed = when?.(this.stream);
      if (input.starved) throw NEEDS_INPUT;
      return Boolean(allowed);
    } finally {
      input.watcher?.leave();
      this.isBusy = false;
    }
  }

  /** Goes on with the token that an earlier text left open. A piece of it keeps its value: `value` expects whole ones. */
  resume(): void {
    const { run } = this;
    const { state, offset, grammar, lexer } = run;
    const { rules } = grammar.mode(state.frame.name).program;
    const rule = rules.find(({ id }) => grammar.callbacks[id].parser === state.open?.parser);
    if (!rule) throw new GrammarError("The snapshot has a token open whose parser this tokenizer lacks.");
    const opener = matchingCases(rule).find((each) => each.opener) ?? rule.cases[0];
    const match = this.call(lexer.actions[opener.outcome], "resume", offset, state);
    if (!match) run.state = { ...state, open: undefined };
    else
      put(run, {
        ...(match.fault ? match : move(run, match, offset, state)),
        action: { ...match.action, rule: undefined },
      });
  }

  /** A token that was made empty, and whose value has since become all that was consumed, spans that text. */
  private filled(token: Token, end: number): Token {
    const { value, text, offset } = token;
    const isFilled = text === "" && end > offset && value === this.run.input.slice(offset, end);
    return isFilled ? { ...token, text: value } : token;
  }
}
