import { type FusedTables, REFUSED } from "../../tables/fused.js";
import { type AskEdge, NO_OUTCOME } from "../../tables/layout.js";
import type { Grammar } from "../grammar.js";
import type { Context, Contexts } from "./contexts.js";

/** What is being read, if it is not a rule's match: nothing yet, whitespace, or a default token. */
export const START = -1;
export const BLANK = -2;
export const WORD = -3;

/** What a fused state stands for. */
export interface Place {
  readonly context: Context;
  /** A state of the automaton, `START`, `BLANK` or `WORD`. */
  readonly at: number;
  /** The kind of the last character. */
  readonly behind: number;
  /** Whether the automaton is yet to consume a unit of the token. */
  readonly isFirst: boolean;
  /** Whether the text so far is the start of a default token, should no rule match. */
  readonly mayBeWord: boolean;
  readonly passed: Passed;
  /** While it is there, the rest says how things stood where the lookahead began. */
  readonly ahead: Ahead | undefined;
}

/**
 * The last match that the automaton has passed, to back up to. That of a parser's opener needs only its outcome. Inside
 * a joined token, the first unit counts as a match of `TRIVIA`.
 */
export interface Passed {
  readonly outcome: number;
  /** How many units have been read since, and the kind of its own last character. */
  readonly distance: number;
  readonly behind: number;
}

/** A lookahead that is being read. */
export interface Ahead {
  readonly edge: AskEdge;
  /** A state of its own automaton, which holds in this generation of that. */
  readonly at: number;
  readonly generation: number;
  readonly distance: number;
}

/** No match has been passed, or none that the tables can back up to. */
export const NOTHING_PASSED: Passed = { outcome: NO_OUTCOME, distance: 0, behind: 0 };

export function freshPlace(context: Context, at: number, behind: number): Place {
  return { context, at, behind, isFirst: false, mayBeWord: false, passed: NOTHING_PASSED, ahead: undefined };
}

/** What is known of a state of the automaton. */
interface Traits {
  /** Whether the token may be a skipped one. */
  readonly maySkip: boolean;
  /** Whether there is a match whatever comes next, so that no earlier one is needed. */
  readonly hasMatch: boolean;
  /** Whether only the loop can say which match is the longest. */
  readonly isUndecided: boolean;
}

/** Gives each place its state. */
export class Places {
  private readonly byState: Place[] = [];
  private readonly states = new Map<string, number>();
  private readonly traits = new Map<number, Traits>();

  constructor(
    private readonly tables: FusedTables,
    private readonly contexts: Contexts,
    private readonly grammar: Grammar,
  ) {}

  at(state: number): Place {
    return this.byState[state];
  }

  /** It is `REFUSED` if the tables are full. */
  stateOf(given: Place): number {
    const place = this.needsPrevious(given)
      ? given
      : { ...given, context: this.contexts.afterAny(given.context) };
    const { context, at, behind, isFirst, mayBeWord, passed, ahead } = place;
    let key = `${context.id} ${at} ${behind * 4 + Number(isFirst) * 2 + Number(mayBeWord)}`;
    if (passed !== NOTHING_PASSED) key += ` ${passed.outcome} ${passed.distance} ${passed.behind}`;
    if (ahead) key += `?${ahead.edge.yes} ${ahead.at} ${ahead.generation} ${ahead.distance}`;
    const known = this.states.get(key);
    if (known !== undefined) return known;
    const state = this.tables.addState();
    if (state === undefined) return REFUSED;
    this.states.set(key, state);
    this.byState[state] = place;
    return state;
  }

  /** Inside a token that cannot be a skipped one, the type of the token before no longer matters. */
  private needsPrevious({ context, at, isFirst, passed }: Place): boolean {
    return (
      context.previousClass === 0 ||
      at < 0 ||
      isFirst ||
      passed !== NOTHING_PASSED ||
      this.traitsOf(at).maySkip
    );
  }

  traitsOf(at: number): Traits {
    const known = this.traits.get(at);
    if (known) return known;
    const { dfa, program, standIns } = this.grammar;
    const nodes = dfa.nodesOf(at);
    // A stand-in has the group of no rule.
    const maySkip = nodes.some(({ group }) => program.rules[group - 1]?.skip ?? true);
    const isUndecided = nodes.every((node) => node.passive || standIns.undecided.has(node));
    const reached = new Set(nodes.filter(({ op }) => op === "split" || op === "accept"));
    for (const { branches } of reached) for (const branch of branches) reached.add(branch);
    const traits = { maySkip, isUndecided, hasMatch: [...reached].some(({ op }) => op === "accept") };
    this.traits.set(at, traits);
    return traits;
  }
}
