// Reading without a kernel, where setting one up would cost more than it saves: in a short text, and in the tokens
// after a cursor's change of mode. Such a change drops the tokens that were read ahead. Reading then pauses after each
// kind of token that a change has followed, so the next change seldom drops any.

import type { Grammar } from "../compile/grammar.js";
import type { Mode } from "../compile/mode.js";
import type { Token } from "../contract/token.js";
import { match } from "../kernel/matcher.js";
import { CHECKPOINT } from "../kernel/memo.js";
import { enclosureOf } from "../machine/enclosure.js";
import { innerText } from "../machine/take.js";
import type { Action } from "../program/program.js";
import { EMPTY, END_COLUMN, FIRST_SPARSE_STATE, isStop, NO_OUTCOME, outcomeOf } from "../tables/layout.js";
import { isLead } from "../text/unicode.js";
import type { Input } from "./input.js";
import { lexerOf } from "./lexer.js";
import type { Run } from "./run.js";
import { tuningOf } from "./tuning.js";

/** Where a direct reading starts. */
export interface Place {
  readonly grammar: Grammar;
  readonly input: Input;
  readonly offset: number;
  /** The number and the first offset of its line. */
  readonly line: number;
  readonly lineStart: number;
  readonly mode: Mode;
  readonly inBrackets: boolean;
  readonly lastType: string | undefined;
}

/** Where a run stands, if tokens can be read directly from there. */
export function placeOf(run: Run): Place | undefined {
  const { grammar, input, offset, mode, state, lastType } = run;
  const { cuts, joined } = enclosureOf(run, state.frame);
  if (state.open || state.pending || run.output.delivered > 0 || cuts.length > 0 || joined > 0)
    return undefined;
  if (run.trivia || offset < input.base || tuningOf(run.options)?.kernel === "none") return undefined;
  const { lines } = input;
  lines.seek(offset);
  const inBrackets = state.frame.closer !== undefined;
  return { grammar, input, offset, line: lines.line, lineStart: lines.start, mode, inBrackets, lastType };
}

/** How far the last direct reading got. */
export const reached = {
  /** The index after its tokens, and that of the first whose value still needs converting, or else the same. */
  count: 0,
  unconverted: 0,
  /** Whether only skipped text follows them. */
  isAtEnd: false,
};

const FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;

const found = { end: 0 };

/**
 * Makes tokens straight from the automaton's matches, for as long as they need nothing else, and puts them and their
 * outcomes into the arrays from the index `at` on. It stops at the index `limit`, or after an outcome that is marked in
 * `stops`. Like a kernel it calls none of the user's code. It takes longer for each token, but needs no run, no batch
 * and no copy of the text, and reads no token too many.
 *
 * It is one function because calling `match` and `seek` for each token makes it about a quarter slower.
 */
export function readDirectly(
  place: Place,
  tokens: Token[],
  outcomes: number[],
  at: number,
  limit: number,
  stops?: Uint8Array,
): void {
  const { grammar, input, mode, inBrackets } = place;
  const { dfa } = grammar;
  const { actions } = grammar.program;
  const { text: source, base, lines } = input;
  const { length } = source;
  const asksPrevious = grammar.examples.length > 1;
  let { line, lineStart } = place;
  let lineup = mode.lineup(grammar.classOf(place.lastType), inBrackets);
  let first = dfa.start(lineup.entry);
  let { cells, columns } = dfa;
  let index = (place.offset - base) | 0;
  let count = at | 0;
  let unconverted = -1;
  /** The space, once it is known to start no token of the lineup. */
  let blank = -1;
  while (index < length && lineup.gates === undefined) {
    const opening = source.charCodeAt(index);
    if (opening === blank) {
      index++;
      continue;
    }
    const start = index;
    const last = Math.min(index + CHECKPOINT, length);
    let end = index;
    let cell = first;
    // The least unit of the match tells whether it may hold a line break. It is 0 if that is not known.
    let least = 0x7f;
    for (let unit = opening; ; unit = source.charCodeAt(end)) {
      cell = unit < 0x80 && cell < FIRST_SPARSE_STATE ? cells[(cell + columns[unit]) | 0] : EMPTY;
      if (cell <= EMPTY) break;
      if (unit < least) least = unit;
      if (++end === last) break;
    }
    if (end === length && cell < FIRST_SPARSE_STATE) cell = cells[cell + END_COLUMN];
    let outcome = outcomeOf(cell);
    if (!isStop(cell) || (outcome === NO_OUTCOME && end > start)) {
      outcome = match(dfa, lineup.entry, input, start, found);
      end = found.end;
      least = 0;
      first = dfa.start(lineup.entry);
      ({ cells, columns } = dfa);
    }
    if (outcome === NO_OUTCOME) {
      if (isLead(opening) || !mode.whitespace.has(opening)) break;
      index++;
      if (opening === SPACE && least > 0) blank = SPACE;
      if (
        opening === FEED ||
        (opening === RETURN && (index === length || source.charCodeAt(index) !== FEED))
      ) {
        line++;
        lineStart = base + index;
      }
      continue;
    }
    const action = actions[outcome];
    if (end === start) break;
    const text = action.text ?? source.slice(start, end);
    let value: unknown = text;
    if (action.listed !== true || action.settles === true) {
      value = checkedValue(grammar, outcome, text);
      if (value === undefined) break;
    } else if (action.plain !== true) {
      value = innerText(action, text);
      if (unconverted < 0 && !action.skip && action.rule?.converts) unconverted = count;
    }
    index = end;
    if (action.skip !== true) {
      const offset = base + start;
      tokens[count] = { type: action.type, value, text, offset, line, column: offset - lineStart + 1 };
      outcomes[count++] = outcome;
      if (count === limit || (stops !== undefined && stops[outcome] === 1)) break;
      if (asksPrevious) {
        blank = -1;
        lineup = mode.lineup(grammar.classOf(action.type), inBrackets);
        first = dfa.start(lineup.entry);
        ({ cells, columns } = dfa);
      }
    }
    if (least <= RETURN) {
      lines.seek(base + end);
      line = lines.line;
      lineStart = lines.start;
    }
  }
  reached.count = count;
  reached.unconverted = unconverted < 0 ? count : unconverted;
  reached.isAtEnd = index === length;
}

/** The value of a match that needs no more than a check of its built-in decoding, if it passes that. */
function checkedValue(grammar: Grammar, outcome: number, text: string): unknown {
  const action = lexerOf(grammar).actions[outcome] as Action;
  const { decoding, decoder, rule, read, change, groupsOf, prefix, error, validates } = action;
  if (!decoding || !decoder || !rule || read || change || groupsOf || prefix || error || validates)
    return undefined;
  if (grammar.callbacks[rule.id].value) return undefined;
  const { check, decode } = decoder(undefined);
  const inner = innerText(action, text);
  return check?.(inner) ? undefined : decode(inner);
}
