// The pass that makes the tokens of an indentation from the line breaks and brackets that a kernel has listed.

import { FORMS, type FusedLayout } from "../compile/fuse/layout.js";
import type { Grammar } from "../compile/grammar.js";
import { layoutOf } from "../compile/link.js";
import type { Batch } from "../kernel/batch.js";
import { type LayoutRules, layoutIn } from "../machine/indentation/layout.js";
import { Tally } from "../machine/indentation/tally.js";
import { type RunState, withData } from "../machine/state.js";
import { TRIVIA, WHITESPACE } from "../program/actions.js";
import type { Action } from "../program/program.js";
import { mayMatch } from "../syntax/analyze.js";
import type { Whitespace } from "../text/whitespace.js";
import { linkerOf } from "./lexer.js";
import type { Run } from "./run.js";

/** What a token is to the layout. Most are just code. */
const CODE = 0;
const COMMENT = 1;
/** The layout does not see it: its rule comes first, or it is a comment that changes the mode. */
const UNSEEN = 2;
/** A line break has its form added to this. */
const BREAK = 3;
/** Only its text can tell whether it is a bracket. */
const UNSURE = 6;
/** It is the one of the brackets' `marks` whose index is added to this. */
const MARK = 7;
/** It is added for a token that has a move. Knowing that a batch has none saves a tenth of a scan of Python. */
const MOVES = 0x8000;

/** The indexes in a batch at which a pass writes and reads. */
interface Place {
  out: number;
  index: number;
}

const passes = new WeakMap<Grammar, LayoutPass>();

export class LayoutPass {
  /** Whether any token of the last batch has a move. */
  hasSeenMove = false;
  /** By outcome; and the same with `MOVES`. */
  private readonly roles: Uint16Array;
  private readonly kinds: Uint16Array;
  private readonly rules: LayoutRules;
  /** By the outcome of a `newline`, that of its mode. */
  private readonly whitespaces = new Map<number, Whitespace>();

  private constructor(grammar: Grammar) {
    const { program, callbacks } = grammar;
    const { layouts } = grammar.standIns;
    const [{ rule }] = layouts.values();
    this.rules = layoutOf(linkerOf(grammar), program, rule, callbacks[rule.id]);
    this.roles = new Uint16Array(program.actions.length);
    this.roles[WHITESPACE] = COMMENT;
    for (const [name, layout] of layouts) this.addRoles(grammar, name, layout);
    this.kinds = this.roles.map((role, outcome) => (program.actions[outcome].move ? role + MOVES : role));
  }

  /** There is none if kernels read no indentation of this grammar. */
  static of(grammar: Grammar): LayoutPass | undefined {
    if (grammar.standIns.layouts.size === 0) return undefined;
    const pass = passes.get(grammar) ?? new LayoutPass(grammar);
    passes.set(grammar, pass);
    return pass;
  }

  /** Whether the layout has nothing left to do where the run stands, and has not yet counted the token there. */
  isReady({ state, offset, input, grammar }: Run): boolean {
    const { undecided, lineAt, bracketAt } = layoutIn(state, this.rules);
    if (undecided || bracketAt === offset) return false;
    const startsLine = "\r\n".includes(input.text.charAt(offset - input.base - 1));
    return !startsLine || lineAt === offset || !grammar.standIns.layouts.has(state.frame.name);
  }

  isBreak(outcome: number): boolean {
    return this.roles[outcome] >= BREAK && this.roles[outcome] < UNSURE;
  }

  isComment(outcome: number): boolean {
    return this.roles[outcome] === COMMENT;
  }

  /**
   * Rewrites the run's batch from an index on, where code must follow each line break sooner or later. It gives the
   * state with the new layout; or else the index in the text of a token that is for the loop, and spoils the batch.
   */
  apply(run: Run, first: number): RunState | number {
    const { input, state, lexer } = run;
    const tally = new Tally(this.rules, layoutIn(state, this.rules), input, lexer.maxDepth);
    const { batch } = run.output;
    const place = { out: first, index: first };
    this.hasSeenMove = false;
    while (place.index < batch.length) {
      // A line break may make a newline, an indent or whitespace, and a dedent for each level.
      makeRoom(batch, place, 64 + tally.level.depth + ((batch.length - place.index) >> 3));
      const refused = this.rewrite(run, tally, place);
      if (refused >= 0) return refused;
    }
    batch.length = place.out;
    const { rules } = this;
    const layout = tally.result();
    return layout === layoutIn(state, rules) ? state : withData(state, rules.key, layout);
  }

  /** Goes on until the tokens or the room before them have run out. It gives the start of a token that it refuses, or -1. */
  private rewrite({ input, output, trivia }: Run, tally: Tally, place: Place): number {
    const { kinds } = this;
    const { batch } = output;
    const { outcomes, starts, ends, length } = batch;
    let out = place.out | 0;
    let index = place.index | 0;
    let seen = 0;
    for (; index < length; index++) {
      const outcome = outcomes[index];
      const start = starts[index] | 0;
      const end = ends[index] | 0;
      const kind = kinds[outcome];
      const role = kind & ~MOVES;
      seen |= kind;
      if (role >= UNSURE) {
        const mark = role === UNSURE ? tally.markOf(start, end) : role - MARK;
        if (mark >= 0 && !tally.count(mark, start)) return start;
      } else if (role >= BREAK) {
        if (index - out < 2 + tally.level.depth) break;
        const form = role - BREAK;
        const newline = outcome - form;
        const isCrlf = form === FORMS.crlf || (form === FORMS.other && input.text.startsWith("\r\n", start));
        const line = start + (isCrlf ? 2 : 1);
        const endsLine = tally.breaks();
        if (endsLine) out = put(batch, out, newline, start, line);
        else if (trivia) out = put(batch, out, this.gapOf(newline, input.text, start, line), start, line);
        const rest = tally.inLine ? BREAK : this.restOfLine(batch, index);
        const steps = rest === CODE ? tally.begins(line, end, form !== FORMS.other) : 0;
        if (rest === UNSEEN || steps === undefined) return start;
        if (steps > 0) out = put(batch, out, newline + 1, line, end);
        else if (trivia && line < end) out = put(batch, out, WHITESPACE, line, end);
        for (let left = steps; left < 0; left++) out = put(batch, out, newline + 2, end, end);
        continue;
      }
      outcomes[out] = outcome;
      starts[out] = start;
      ends[out++] = end;
    }
    this.hasSeenMove ||= seen >= MOVES;
    place.out = out;
    place.index = index;
    return -1;
  }

  /** The outcome of a line break that makes no token. The mode's whitespace need not have line ends. */
  private gapOf(newline: number, text: string, start: number, end: number): number {
    return this.whitespaces.get(newline)?.skip(text, start, end) === end ? WHITESPACE : TRIVIA;
  }

  /** What follows the line break at an index: `CODE` at once, another `BREAK` after any comments, or else `UNSEEN`. */
  private restOfLine({ outcomes, starts, ends }: Batch, index: number): number {
    let next = index + 1;
    let role = this.roles[outcomes[next]];
    while (role === COMMENT) role = this.roles[outcomes[++next]];
    if (role >= BREAK && role < UNSURE) return BREAK;
    return role === UNSEEN || next > index + 1 || starts[next] !== ends[index] ? UNSEEN : CODE;
  }

  private addRoles(grammar: Grammar, mode: string, { rule: own, newline }: FusedLayout): void {
    const { comments, brackets } = this.rules;
    const roleOf = ({ rule, skip, type, text, change, isWhole }: Action, mayBeMark: boolean): number => {
      const moves = !isWhole && change?.move !== undefined;
      const isComment = skip || comments.includes(type);
      if ((rule?.index as number) < own.index || (isComment && moves)) return UNSEEN;
      if (isComment) return COMMENT;
      if (moves || !mayBeMark) return CODE;
      if (text === undefined) return UNSURE;
      return brackets.marks.includes(text) ? MARK + brackets.marks.indexOf(text) : CODE;
    };
    for (const { tree, outcome, keywords, opener } of grammar
      .mode(mode)
      .program.rules.flatMap(({ cases }) => cases)) {
      const mayBeMark = mayMatch(tree, brackets.marks, opener);
      for (const each of [{ outcome }, ...keywords])
        this.roles[each.outcome] = roleOf(grammar.program.actions[each.outcome], mayBeMark);
    }
    this.whitespaces.set(newline, grammar.mode(mode).whitespace);
    for (const form of Object.values(FORMS)) this.roles[newline + form] = BREAK + form;
  }
}

/** Moves the tokens that are yet to be read further up, so that more can be written before them. */
function makeRoom(batch: Batch, place: Place, distance: number): void {
  batch.reserve(distance);
  const { outcomes, starts, ends, length } = batch;
  outcomes.copyWithin(place.index + distance, place.index, length);
  starts.copyWithin(place.index + distance, place.index, length);
  ends.copyWithin(place.index + distance, place.index, length);
  place.index += distance;
  batch.length += distance;
}

function put(
  { outcomes, starts, ends }: Batch,
  index: number,
  outcome: number,
  start: number,
  end: number,
): number {
  outcomes[index] = outcome;
  starts[index] = start;
  ends[index] = end;
  return index + 1;
}
