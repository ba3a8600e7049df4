// A tight path in front of the machine. It gives what the loop would, for the tokens that need nothing but the tables.

import { END_COLUMN, isAsk, isMove, NO_OUTCOME, outcomeOf, stopCell } from "@toks/core/internal";
import { BLANK } from "./modes.js";
import type { TextRun } from "./run.js";

/** A mode is read with a tally only if its first rule is the indentation. */
export const LAYOUT_RULE = { index: 0 };

/**
 * Skips whitespace and gives out tokens, up to an index or to the first place that is left to the machine. That is where
 * a match backs up, looks around, meets a character for the first time, or does more than make its token. If the
 * run has a tally, it counts the brackets in that, and leaves out the rule of indentation.
 */
export function readOrdinary(run: TextRun, until: number): void {
  const { lexer, input, mode, state, trivia, output, tally } = run;
  const { tables, actions, plainTypes } = lexer;
  const { text, base } = input;
  let index = run.offset - base;
  // What has been read in vain is not read again, since only the machine remembers enough to do that in linear time.
  if (index < run.readTo || index >= until || !isInTheOpen(run)) return;
  const { cells, columns } = tables;
  const { known } = mode.whitespace;
  const entriesAfter = mode.entriesAfter?.[state.frame.closer === undefined ? 0 : 1];
  const { length } = text;
  let entry = entryAt(run);
  let start = index;
  let unit = text.charCodeAt(index);
  let column = columns[unit];
  let line = 0;
  let lineStart = 0;
  let lineEnd = 0;
  for (; index < until && entry > 0; start = index) {
    let cell = cells[entry + column];
    if (cell === stopCell(NO_OUTCOME) && known[unit] === BLANK && !trivia) {
      // biome-ignore lint/suspicious/noAssignInExpressions: one test for the end of the text serves both
      column = ++index < length ? columns[(unit = text.charCodeAt(index))] : END_COLUMN;
      continue;
    }
    while (isMove(cell)) {
      // While a state leads to itself, no look-up waits for the one before it.
      const row = cell;
      do {
        // biome-ignore lint/suspicious/noAssignInExpressions: the same
        column = ++index < length ? columns[(unit = text.charCodeAt(index))] : END_COLUMN;
        cell = cells[row + column];
      } while (cell === row);
    }
    if (cell >= stopCell(NO_OUTCOME) || isAsk(cell) || index === start) break;
    const type = plainTypes[outcomeOf(cell)];
    const offset = base + start;
    const mark = tally ? tally.markOf(start, index) : -1;
    if (typeof type === "string") {
      if (tally && mark >= 0 && !tally.count(mark, start)) break;
      const value = index - start > 1 ? text.slice(start, index) : text[start];
      if (offset >= lineEnd) {
        line = input.position(offset).line;
        lineStart = input.starts[line - 1];
        lineEnd = input.starts[line];
      }
      const token = { type, value, text: value, offset, line, column: offset - lineStart + 1 };
      output.push(token);
      run.lastToken = token;
      if (entriesAfter) entry = entriesAfter[outcomeOf(cell)] ||= entryAt(run);
    } else {
      const action = actions[outcomeOf(cell)];
      if (action.read || action.settles || (tally && mark >= 0)) break;
      run.add(offset, { action, end: base + index, state });
      if (entriesAfter) entry = entryAt(run);
    }
  }
  run.readTo = index;
  run.offset = base + start;
}

/** Whether the tables are full, and no cut, joined token or mode that waits can have a say. */
export function isInTheOpen({ lexer, state }: TextRun): boolean {
  return !(
    (lexer.tables as Partial<typeof lexer.tables>).sparseSlot ||
    state.pending ||
    ((lexer.readUpToCut ?? lexer.readPiece) && state.frame.parent)
  );
}

/** The state in which a match starts, or 0 if some rules are tried on their own. */
export function entryAt(run: TextRun): number {
  const lineup = run.mode.lineupAt(run, run.offset, run.state);
  return lineup.gates ? 0 : run.lexer.tables.start(run.tally ? lineup.entryAfter(LAYOUT_RULE) : lineup.entry);
}
