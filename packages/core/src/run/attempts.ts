import type { Grammar } from "../compile/grammar.js";
import { byPriority, type Lineup } from "../compile/mode.js";
import { TokenizeError } from "../contract/errors.js";
import { type Fallback, type Limits, splitsWords } from "../contract/options.js";
import type { ParseResult, ParserLike } from "../contract/parser.js";
import type { Token } from "../contract/token.js";
import { match as matchTables, STARVED } from "../kernel/matcher.js";
import type { Capture, Groups } from "../program/groups.js";
import type { LoneCase, Rule } from "../program/program.js";
import { type Input, NEEDS_INPUT } from "../stream/input.js";
import { groupsAt, lengthOfMatch, outcomeOfWord } from "../stream/lone-match.js";
import { stateAfterChange } from "../stream/moved.js";
import { INITIAL_STATE, type RunState } from "../stream/state.js";
import type { Joined, Preview, StreamHost } from "../stream/stream-host.js";
import { TokenStream } from "../stream/token-stream.js";
import { NO_OUTCOME } from "../tables/layout.js";
import type { Whitespace } from "../text/whitespace.js";
import { isInsideWord } from "../text/words.js";
import { checkTokens, innersByEnd, isToken, withoutLoss } from "./returned.js";

const NO_TOKENS: readonly Token[] = [];
/** Stands for the result of a parser that has called `stream.fail`. */
const FAILED: readonly Token[] = [];

type Method = "parse" | "finish" | "resume";

/** What a rule matched. Nothing of it has happened to the run yet. */
export interface Match {
  readonly rule: Rule;
  /** What the automaton matched, or `NO_OUTCOME` if the parser was called. */
  readonly outcome: number;
  /** What the parser made, if it was called. */
  readonly tokens: readonly Token[];
  readonly end: number;
  readonly state: RunState;
  /** An error counts as a match as far as the parser read. */
  readonly error: TokenizeError | undefined;
  /** For a rule with `validate`: by the end of a token, the text to give it in place of the token's value. */
  readonly inners?: ReadonlyMap<number, string>;
  /** Whether its tokens are skipped, if that is not for its rule to say. */
  readonly skip?: boolean;
  /** Whether its state has the move of its rule made already. */
  readonly hasMoved?: boolean;
}

/** The type of the match's last token, or of its rule. */
export function typeOf({ program }: Grammar, { rule, outcome, tokens }: Match): string {
  return (outcome === NO_OUTCOME ? (tokens.at(-1) ?? rule) : program.actions[outcome]).type;
}

/** What attempts need from their run. */
export interface AttemptContext {
  readonly grammar: Grammar;
  readonly input: Input;
  readonly partial: boolean;
  /** Whether the run reads the inside of a joined token. */
  readonly isInner: boolean;
  /** Where the run stands. Rules are tried further on only to find the end of a default token, or by `peekOthers`. */
  readonly offset: number;
  readonly options: { readonly fallback?: Fallback | undefined };
  lineup(state: RunState): Lineup;
  previous(): Token | undefined;
  join: StreamHost["join"];
  /** Makes the stream for parsers, where an ordinary one will not do. */
  openStream?(host: StreamHost): TokenStream;
}

/** Tries rules at a position, without changing the run. It throws `NEEDS_INPUT` if it cannot tell yet. */
export class Attempts implements StreamHost {
  readonly limits: Limits;
  readonly partial: boolean;
  unfilled: Token | undefined;
  private readonly stream: TokenStream;
  /** Where the automaton's last match ended, as an index. */
  private readonly found = { end: 0 };
  private nested: Attempts | undefined;
  /** The state in which the last `invoke` began. */
  private startState = INITIAL_STATE;

  constructor(private readonly run: AttemptContext) {
    this.limits = run.grammar.program.limits;
    this.partial = run.partial;
    this.stream = run.openStream?.(this) ?? new TokenStream(run.input, this);
  }

  /** The match that wins at `start`, of all the lineup's rules or of those that `asker` leaves. */
  best(lineup: Lineup, start: number, state: RunState, asker?: Rule): Match | undefined {
    if (lineup.longest) return this.longest(lineup, start, state, asker);
    const { actions } = this.run.grammar.program;
    let outcome = this.scan(asker ? lineup.entryAfter(asker) : lineup.entry, start);
    while (outcome !== NO_OUTCOME) {
      const match = this.complete(outcome, start, this.scannedTo(), state);
      if (match) return match;
      outcome = this.scan(lineup.entryAfter(actions[outcome].rule as Rule), start);
    }
    return undefined;
  }

  /** Whether the automaton finds a token or an opener at `start`. */
  mayMatch({ entry }: Lineup, start: number): boolean {
    return this.scan(entry, start) !== NO_OUTCOME;
  }

  /** Does what an outcome of the automaton stands for. The rule may yet decline. */
  complete(outcome: number, start: number, end: number, state: RunState): Match | undefined {
    const action = this.run.grammar.program.actions[outcome];
    const rule = action.rule as Rule;
    if (action.role === "gate") return this.alone(rule, start, state);
    if (action.role !== "opener") return { rule, outcome, tokens: NO_TOKENS, end, state, error: undefined };
    // A parser with a `finish` follows the tokens of the whole text, of which those inside a joined one are none.
    if (rule.finishes && this.run.isInner) return undefined;
    return rule.loneCases
      ? this.lone(rule, rule.loneCases, start, state)
      : this.call(rule, "parse", start, state);
  }

  /** The match that wins at the end of the input. */
  atEnd({ empties }: Lineup, end: number, state: RunState): Match | undefined {
    for (const rule of empties) {
      const match = this.allows(rule, end, state) && this.complete(rule.cases[0].outcome, end, end, state);
      if (match) return match;
    }
    return undefined;
  }

  /** The groups of a rule's match between two offsets. */
  groupsOf(rule: Rule, capture: Capture, start: number, end: number, state: RunState): Groups {
    this.stream.begin(rule, start, state);
    return groupsAt(capture, this.stream, end - start, state.frame.groups);
  }

  /** What one of the rule's methods matches at `start`. */
  call(rule: Rule, method: Method, start: number, state: RunState): Match | undefined {
    return this.matchOf(rule, this.invoke(rule, method, start, state), start);
  }

  /** What one of the rule's methods gives at `start`, or `FAILED`. */
  invoke(rule: Rule, method: Method, start: number, state: RunState): ParseResult | undefined {
    const { stream } = this;
    const { input } = this.run;
    const parser = this.parserOf(rule);
    this.startState = state;
    stream.begin(rule, start, state.open ? { ...state, open: undefined } : state);
    let result: ParseResult | undefined;
    try {
      if (method === "parse") result = parser.parse ? parser.parse(stream) : stream.readByPattern(parser);
      else
        result = method === "finish" ? parser.finish?.(stream) : parser.resume?.(stream, state.open?.state);
    } catch (thrown) {
      if (!input.starved && (!stream.failure || thrown !== stream.failure)) throw thrown;
      result = FAILED;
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
  matchOf(rule: Rule, result: ParseResult | undefined, start: number): Match | undefined {
    if (result === null || result === undefined) return undefined;
    const { offset: end, state, failure } = this.stream;
    const error = result === FAILED ? failure : undefined;
    let tokens: readonly Token[] = Array.isArray(result) ? result : [result as Token];
    if (this.unfilled && tokens.length === 1 && tokens[0] === this.unfilled)
      tokens = [this.filled(tokens[0], end)];
    if (!error && !checkTokens(rule, tokens, start, end) && tokens.length > 0)
      tokens = withoutLoss(rule, tokens, this.stream, start, this.whitespaceOf(this.startState.frame.name));
    const match: Match = { rule, outcome: NO_OUTCOME, tokens, end: Math.max(start, end), state, error };
    if (result === this.stream.skipped) Object.assign(match, { skip: true });
    if (state.frame === this.stream.moved) Object.assign(match, { hasMoved: true });
    return rule.validates ? { ...match, inners: innersByEnd(this.stream) } : match;
  }

  previous(): Token | undefined {
    return this.run.previous();
  }

  parserOf({ id }: Rule): ParserLike {
    return this.run.grammar.callbacks[id].parser;
  }

  whitespaceOf(mode: string): Whitespace {
    return this.run.grammar.mode(mode, this.stream.rule?.name).whitespace;
  }

  isInWord(offset: number): boolean {
    const { input } = this.run;
    return offset > this.run.offset && isInsideWord(input.text, offset - input.base);
  }

  splitsWords(mode: string): boolean {
    return splitsWords(this.run.options.fallback ?? this.run.grammar.mode(mode).program.fallback);
  }

  referencesOf(mode: string): readonly string[] {
    return this.run.grammar.mode(mode, this.stream.rule?.name).program.references;
  }

  join(opener: Token, skip: boolean, before: RunState, after: RunState): Joined | undefined {
    return this.run.join(opener, skip, before, after);
  }

  preview(): Preview | undefined {
    const { offset, state } = this.stream;
    const { grammar } = this.run;
    const parser = this.parserOf(this.stream.rule as Rule);
    const asker = grammar.mode(state.frame.name).program.rules.find((rule) => this.parserOf(rule) === parser);
    this.nested ??= new Attempts(this.run);
    const match = this.nested.best(this.run.lineup(state), offset, state, asker);
    if (!match) return undefined;
    const { rule, outcome, tokens, skip = rule.skip } = match;
    const { type } = outcome === NO_OUTCOME ? (tokens[0] ?? rule) : grammar.program.actions[outcome];
    const joined = this.nested.joinedBy(match, offset);
    const { end, state: after } = joined ?? match;
    // A joined token that goes on in the next partial text has yet to leave its modes.
    const changesMode = after.pending?.piece
      ? false
      : after.frame !== state.frame || (!joined && !match.hasMoved && rule.move !== undefined);
    return { type, end, skip, category: grammar.program.categories.get(type), changesMode };
  }

  /** How the token would end, if the match at `start` enters a joined mode. Inside another such token it is not read. */
  private joinedBy(match: Match, start: number): Joined | undefined {
    const { rule, end, state } = match;
    if (!rule.joins || match.error || match.hasMoved || state.open || this.run.isInner) return undefined;
    const { input, grammar } = this.run;
    const { move, capture, skip } = rule;
    const type = typeOf(grammar, match);
    const groups = capture && this.groupsOf(rule, capture, start, end, state);
    const after = stateAfterChange(
      state,
      { move, nextLine: undefined, groups, type, skip },
      input,
      start,
      end,
      this.limits.depth,
    );
    return after instanceof TokenizeError
      ? undefined
      : this.join(input.token(type, start, end), skip, state, after);
  }

  private longest(
    lineup: Lineup,
    start: number,
    state: RunState,
    asker: Rule | undefined,
  ): Match | undefined {
    // The gates come first in this entry, so any other outcome shows that no gated rule can start here.
    const first = this.scan(lineup.entry, start);
    if (first === NO_OUTCOME) return undefined;
    if (this.run.grammar.program.actions[first].role !== "gate")
      return this.complete(first, start, this.scannedTo(), state);
    let best: Match | undefined;
    let bestEnd = -1;
    const compete = (match: Match | undefined): void => {
      if (!match) return;
      const { end } = this.joinedBy(match, start) ?? match;
      if ((bestEnd - end || byPriority(match.rule, (best as Match).rule)) < 0) [best, bestEnd] = [match, end];
    };
    for (const rule of lineup.gated) {
      const match = asker && rule.index <= asker.index ? undefined : this.alone(rule, start, state);
      if (match && rule.first) return match;
      compete(match);
    }
    const outcome = this.scan(lineup.ungatedEntry, start);
    if (outcome !== NO_OUTCOME) compete(this.complete(outcome, start, this.scannedTo(), state));
    return best;
  }

  private alone(rule: Rule, start: number, state: RunState): Match | undefined {
    if (!this.allows(rule, start, state)) return undefined;
    const outcome = this.scan(this.run.grammar.entries[rule.id], start);
    return outcome === NO_OUTCOME ? undefined : this.complete(outcome, start, this.scannedTo(), state);
  }

  /** Asks the rule's `when`, if it has one. */
  private allows(rule: Rule, start: number, state: RunState): boolean {
    const { grammar, input } = this.run;
    const { when } = grammar.callbacks[rule.id];
    if (!when) return true;
    this.stream.begin(rule, start, state);
    const allowed = when(this.stream);
    if (input.starved) throw NEEDS_INPUT;
    return Boolean(allowed);
  }

  /** The match of the first of a rule's lone cases that has one. */
  private lone(rule: Rule, cases: readonly LoneCase[], start: number, state: RunState): Match | undefined {
    const { stream } = this;
    stream.begin(rule, start, state);
    for (const each of cases) {
      if (each.startsWord && stream.inWord) continue;
      const length = lengthOfMatch(each, stream, state.frame.groups);
      if (length < (rule.empty ? 0 : 1)) continue;
      if (each.opener) return this.call(rule, "parse", start, state);
      const end = start + length;
      const outcome =
        each.keywords.length > 0 ? outcomeOfWord(each, stream.input.slice(start, end)) : each.outcome;
      return { rule, outcome, tokens: NO_TOKENS, end, state, error: undefined };
    }
    return undefined;
  }

  private scan(entry: number, start: number): number {
    const { input, grammar } = this.run;
    const outcome = matchTables(grammar.dfa, entry, input, start - input.base, this.found);
    if (outcome === STARVED) input.requireEnd();
    return outcome;
  }

  private scannedTo(): number {
    return this.run.input.base + this.found.end;
  }

  /** A token that was made empty, and whose value has since become all that was consumed, spans that text. */
  private filled(token: Token, end: number): Token {
    const { value, text, offset } = token;
    const isFilled = text === "" && end > offset && value === this.run.input.slice(offset, end);
    return isFilled ? { ...token, text: value } : token;
  }
}
