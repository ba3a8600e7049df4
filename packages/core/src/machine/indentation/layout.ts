// What indentation does at a place.

import type { Indentation } from "../../contract/pattern.js";
import type { Position } from "../../contract/token.js";
import { quote } from "../../text/excerpt.js";
import { unclosedAbove } from "../enclosure.js";
import type { Attempt, Reader, Source } from "../machine.js";
import type { RunState } from "../state.js";
import { Brackets, type OpenBracket } from "./brackets.js";
import { type Level, levelAfterError, levelFor, type Width, widthOf } from "./levels.js";
import { LineReader } from "./line-reader.js";

/** The options of an indentation. */
export interface LayoutRules extends Pick<Indentation, "continuation" | "tabSize"> {
  readonly brackets: Brackets;
  /** The types of the category `"comment"`. */
  readonly comments: readonly string[];
  /** What a run keeps its layout under. */
  readonly key: object;
}

/** The indentation of a line so far, at the end of a partial text. */
interface Undecided extends Width {
  /** Whether a continuation ended that text, and not a comment. */
  readonly isContinued: boolean;
}

/** A bracket that is open and joins lines, as it stands in the text. */
interface OpenMark extends Position {
  readonly text: string;
  /** That of its `OpenBracket`. */
  readonly depth: number;
  readonly outer: OpenMark | undefined;
}

/** What happens on every line spells out all the fields, since a spread there makes a scan twice as slow. */
export interface Layout {
  readonly level: Level;
  /** Whether a logical line has begun and has not had its `newline`. */
  readonly inLine: boolean;
  readonly open: OpenBracket | undefined;
  readonly openers: OpenMark | undefined;
  /** The width of a line that had no code yet when a partial text ended in a comment or a continuation. */
  readonly undecided: Undecided | undefined;
  /** The offsets of the last line start and the last bracket that have been dealt with. */
  readonly lineAt: number;
  readonly bracketAt: number;
}

const START: Layout = {
  level: { wide: 0, narrow: 0, depth: 0, parent: undefined },
  inLine: false,
  open: undefined,
  openers: undefined,
  undecided: undefined,
  lineAt: -1,
  bracketAt: -1,
};

export function layoutRules(given: Indentation, comments: readonly string[], key: object): LayoutRules {
  return { ...given, brackets: new Brackets(given.brackets, given.symbols), comments, key };
}

/** Reads the layout's tokens at a place, or leaves the turn to the other rules. Joined tokens have no layout inside. */
export function indentation(rules: LayoutRules): Reader {
  return (run, start, state, action) =>
    run.inside ? undefined : readLayout(new LineReader(run, start, state, action, rules.key), rules);
}

/** Reads its tokens at the end of the input. */
export function endOfIndentation(rules: LayoutRules): Reader {
  return (run, start, state, action) => {
    const line = new LineReader(run, start, state, action, rules.key);
    const layout = layoutIn(line.state, rules);
    const { level, inLine, open, openers } = layout;
    const mode = unclosedAbove(run, state.frame, 0);
    const isCut = run.input.view?.isCut;
    // A string of one line that is open too cannot be mended.
    const incomplete = mode?.incomplete ?? !isCut;
    // A string that is left open has most likely swallowed the closer, and has an error of its own.
    if (open?.joinsLines && (isCut || !mode)) {
      line.keep({ ...layout, open: undefined, openers: undefined, lineAt: -1 });
      const advice = 'to let it stay open, take it out of the indentation\'s "brackets"';
      const reason = `unclosed ${quote(openers?.text ?? "")}: the input ends before it is closed (${advice})`;
      return line.fail({ code: "unclosed", reason, at: openers ?? start, incomplete });
    }
    // Only a continuation leaves a logical line open at the start of the next.
    if (inLine && layout.lineAt === start) {
      line.keep({ ...layout, lineAt: -1 });
      const reason = `the input ends after "${rules.continuation}", which continues the line`;
      return line.fail({ code: "unclosed", reason, at: start, incomplete });
    }
    line.keep(START);
    if (inLine) line.token("newline");
    return dedents(line, level.depth);
  };
}

function readLayout(line: LineReader, rules: LayoutRules): Attempt {
  const layout = layoutIn(line.state, rules);
  const atLineStart = line.startsLine() && layout.lineAt !== line.offset;
  const endsAtBreak = layout.inLine && !layout.open?.joinsLines;
  // Another rule has taken the line break.
  if (atLineStart && endsAtBreak) return endLine(line, layout);
  if (eatLinebreak(line)) {
    if (layout.undecided?.isContinued) line.keep({ ...layout, undecided: undefined });
    else if (!layout.inLine && layout.open?.joinsLines) line.keep({ ...layout, inLine: true });
    return endsAtBreak ? endLine(line, layout) : line.match();
  }
  if (!layout.inLine) {
    const isAfterComment = layout.undecided !== undefined && layout.lineAt !== line.offset;
    if (atLineStart) return beginLine(line, rules, layout);
    // An embedded language has code before its first line start.
    return isAfterComment
      ? beginLine(line, rules, layout, layout.undecided)
      : countBracket(line, rules, layout);
  }
  if (!eatContinuation(line, rules, true)) return countBracket(line, rules, layout);
  line.keep({ ...layout, lineAt: line.offset });
  return line.match();
}

export function layoutIn({ data }: RunState, { key }: LayoutRules): Layout {
  return (data.get(key) as Layout | undefined) ?? START;
}

function endLine(line: LineReader, { level, open, openers, undecided, lineAt, bracketAt }: Layout): Attempt {
  line.keep({ level, inLine: false, open, openers, undecided, lineAt, bracketAt });
  line.token("newline");
  return line.match();
}

/** `undecided` is the line's width, if it was measured before a comment that has now ended. */
function beginLine(line: LineReader, rules: LayoutRules, layout: Layout, undecided?: Undecided): Attempt {
  const lineAt = line.offset;
  const width = undecided ?? indentationOf(line, rules, layout.undecided);
  const rest = width.isContinued ? "unknown" : restOfLine(line, rules);
  const at = line.offset;
  if (rest !== "code") {
    const next = rest === "unknown" ? width : undefined;
    if (next === layout.undecided) return at > lineAt ? line.match() : undefined;
    line.keep({ ...layout, undecided: next, lineAt });
    return line.match();
  }
  const oddSpace = undecided ? undefined : oddSpaceOf(line);
  if (oddSpace) {
    while (eatSpace(line));
    line.keep(begun(layout, layout.level, lineAt));
    const reason = `this line is indented with ${oddSpace}; use spaces or tabs`;
    return line.fail({ code: "indentation", reason, at, end: at > lineAt ? at + 1 : line.offset });
  }
  const top = layout.level;
  const level = levelFor(top, width);
  line.keep(begun(layout, typeof level === "string" ? levelAfterError(top, width) : level, at));
  if (typeof level === "string") return line.fail({ code: "indentation", reason: level, at, end: at });
  const { depth } = level;
  if (depth > line.maxDepth) {
    const reason = `lines are indented more than ${line.maxDepth} levels deep (limits.depth)`;
    return line.fail({ code: "limit", reason, at, end: at });
  }
  if (depth > top.depth) line.token("indent");
  line.discard();
  return dedents(line, top.depth - depth);
}

function dedents(line: LineReader, count: number): Attempt {
  for (let left = count; left > 0; left--) line.token("dedent");
  return line.match();
}

/** Consumes the indentation, through any continuations in it. As in Python, the first of those that is indented fixes it. */
function indentationOf(line: LineReader, rules: LayoutRules, before: Undecided | undefined): Undecided {
  let fixed: Width | undefined = before?.isContinued && before.wide > 0 ? before : undefined;
  for (;;) {
    const width = measure(line, rules);
    const { wide, narrow } = fixed ?? width;
    const isContinued = eatContinuation(line, rules);
    if (!isContinued || line.isAtPartialEnd()) return { wide, narrow, isContinued };
    if (wide > 0) fixed = { wide, narrow };
    // An indent lies on one line, as it must when the text is read a line at a time.
    line.discard();
  }
}

function measure(line: LineReader, rules: LayoutRules): Width {
  const { input, offset } = line;
  while (line.eat(" ") || line.eat("\t") || line.eat("\f"));
  return widthOf(input.text, offset - input.base, line.offset - input.base, rules.tabSize);
}

/** Consumes a continuation and its line break, or nothing. If it `mayBeLast`, the end of the input does for the break. */
function eatContinuation(line: LineReader, { continuation }: LayoutRules, mayBeLast = false): boolean {
  const at = line.offset;
  if (continuation !== "" && line.eat(continuation)) {
    if (eatLinebreak(line) || (mayBeLast && line.peek() === "" && !line.isAtPartialEnd())) return true;
  }
  line.offset = at;
  return false;
}

/** It counts only what another rule takes as a token of just that text, and leaves it to that rule. */
function countBracket(line: LineReader, { brackets }: LayoutRules, layout: Layout): Attempt {
  const { offset: at, input } = line;
  if (layout.bracketAt === at || !brackets.marks.some((mark) => line.startsWith(mark))) return undefined;
  const other = line.peekOthers();
  const text = other && !other.changesMode ? input.slice(at, other.end) : "";
  if (!brackets.marks.includes(text)) return undefined;
  const counted = withMark(layout, brackets, text, at, input);
  if ((counted.open?.depth ?? 0) > line.maxDepth) {
    line.offset += text.length;
    const reason = `brackets are nested more than ${line.maxDepth} deep (limits.depth)`;
    return line.fail({ code: "limit", reason, at, end: line.offset });
  }
  line.keep(counted);
  return line.match();
}

/** The layout once one of the brackets' marks has been counted at an offset. */
export function withMark(
  layout: Layout,
  brackets: Brackets,
  text: string,
  at: number,
  input: Source,
): Layout {
  const open = brackets.after(layout.open, text);
  const { level, inLine, undecided } = layout;
  let { openers } = layout;
  while (openers && openers.depth > (open?.depth ?? 0)) openers = openers.outer;
  if (open && !open.isPart && open.outer === layout.open) {
    const { line, column } = input.position(at);
    openers = { text, offset: at, line, column, depth: open.depth, outer: openers };
  }
  return { level, inLine, open, openers, undecided, lineAt: at, bracketAt: at };
}

/** The layout once a logical line has begun at an offset. */
function begun({ open, openers, bracketAt }: Layout, level: Level, lineAt: number): Layout {
  return { level, inLine: true, open, openers, undecided: undefined, lineAt, bracketAt };
}

function eatLinebreak(line: LineReader): boolean {
  return line.eat("\n") || line.eat("\r\n") || line.eat("\r");
}

/** Consumes one character of whitespace that is no line break, if one comes next. */
function eatSpace(line: LineReader): boolean {
  return /[^\S\r\n]/.test(line.peek()) && line.eat(line.peek());
}

/**
 * What remains of the line: code, or only whitespace and comments. It is `"unknown"` if a comment reaches the end
 * of a partial text. It does not move.
 */
function restOfLine(line: LineReader, { comments }: LayoutRules): "code" | "blank" | "unknown" {
  const start = line.offset;
  let rest: "code" | "blank" | "unknown" | undefined;
  while (!rest) {
    const hasEnded = "\r\n".includes(line.peek());
    const other = hasEnded ? undefined : line.peekOthers();
    if (other && other.end > line.offset && (other.skip || comments.includes(other.type))) {
      line.offset = other.end;
      if (line.isAtPartialEnd()) rest = "unknown";
      else if (line.startsLine()) rest = "blank";
    } else if (hasEnded) {
      rest = "blank";
    } else if (other || !eatSpace(line)) {
      rest = "code";
    }
  }
  line.offset = start;
  return rest;
}

/** The number of the space that comes next, if one does that has no known width and that no rule makes a token of. */
function oddSpaceOf(line: LineReader): string | undefined {
  const char = line.peek();
  if (!/\s/.test(char) || line.peekOthers()?.skip === false) return undefined;
  return `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The layout as it would be if the run stood at `to` and not at `from`. Only errors need the places of brackets. */
export function movedLayout(layout: unknown, from: Position, to: Position): Layout {
  const move = (offset: number): number => (offset === from.offset ? to.offset : -1);
  const { level, inLine, open, undecided, lineAt, bracketAt } = layout as Layout;
  return {
    level,
    inLine,
    open,
    openers: undefined,
    undecided,
    lineAt: move(lineAt),
    bracketAt: move(bracketAt),
  };
}
