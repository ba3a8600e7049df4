// What indentation does at a place. The parser and generated lexers both run it.

import { type Position, type Preview, quote, type TokenStream } from "@toks/core";
import type { Brackets, OpenBracket } from "./brackets.js";

/** The options of the indentation. A run keeps its layout under this object. */
export interface LayoutRules {
  readonly brackets: Brackets;
  readonly continuation: string;
  readonly tabSize: number;
}

type Reading = "pos" | "position" | "peek" | "eof" | "isLinebreak" | "startsWith" | "substr" | "partial";
type Moving = "seek" | "next" | "eat" | "discard";

/** As much of a `TokenStream` as is needed here. */
export interface LayoutStream<Made> extends Pick<TokenStream, Reading | Moving | "setData"> {
  readonly limits: { readonly depth: number };
  match(regex: RegExp): unknown;
  token(type: "newline" | "indent" | "dedent"): Made;
  fail(reason: string, options: { code: string; at?: number | Opener }): never;
  getData(rules: object): unknown;
  peekOthers(): Omit<Preview, "type"> | undefined;
}

/** An indentation, measured with tabs at full size and at size 1. The two must agree on which line is deeper. */
interface Width {
  readonly wide: number;
  readonly narrow: number;
}

/** The indentation of a line so far, at the end of a partial text. */
interface Undecided extends Width {
  /** Whether a continuation ended that text, and not a comment. */
  readonly isContinued: boolean;
}

/** A bracket that is open and joins lines, as it stands in the text. */
export interface Opener extends Position {
  readonly text: string;
  /** That of its `OpenBracket`. */
  readonly depth: number;
  readonly outer: Opener | undefined;
}

interface Level extends Width {
  readonly depth: number;
  readonly parent: Level | undefined;
}

/** What happens on every line spells out all the fields, since a spread there makes a scan twice as slow. */
export interface Layout {
  readonly level: Level;
  /** Whether a logical line has begun and has not had its `newline`. */
  readonly inLine: boolean;
  readonly open: OpenBracket | undefined;
  readonly openers: Opener | undefined;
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

/** The tokens at the stream's position, or `null` if the other rules have their turn. */
export function readLayout<Made>(stream: LayoutStream<Made>, rules: LayoutRules): Made | Made[] | null {
  const layout = layoutOf(stream, rules);
  const atLineStart = "\r\n".includes(stream.peek(-1)) && layout.lineAt !== stream.pos();
  const endsAtBreak = layout.inLine && !layout.open?.joinsLines;
  // Another rule has taken the line break.
  if (atLineStart && endsAtBreak) return endLine(stream, rules, layout);
  if (eatLinebreak(stream)) {
    if (layout.undecided?.isContinued) stream.setData(rules, { ...layout, undecided: undefined });
    else if (!layout.inLine && layout.open?.joinsLines) stream.setData(rules, { ...layout, inLine: true });
    return endsAtBreak ? endLine(stream, rules, layout) : [];
  }
  if (!layout.inLine) {
    const isAfterComment = layout.undecided !== undefined && layout.lineAt !== stream.pos();
    if (atLineStart) return beginLine(stream, rules, layout);
    // An embedded language has code before its first line start.
    return isAfterComment
      ? beginLine(stream, rules, layout, layout.undecided)
      : countBracket(stream, rules, layout);
  }
  return joinLines(stream, rules, layout) ?? countBracket(stream, rules, layout);
}

/** The tokens at the end of the input. */
export function finishLayout<Made>(stream: LayoutStream<Made>, rules: LayoutRules): Made[] {
  const layout = layoutOf(stream, rules);
  const { level, inLine, open, openers } = layout;
  if (open?.joinsLines) {
    stream.setData(rules, { ...layout, open: undefined, openers: undefined });
    const advice = 'to let it stay open, take it out of the indentation\'s "brackets"';
    const reason = `unclosed ${quote(openers?.text ?? "")}: the input ends before it is closed (${advice})`;
    stream.fail(reason, { code: "unclosed", at: openers });
  }
  const tokens = dedents(stream, level.depth, inLine ? [stream.token("newline")] : []);
  stream.setData(rules, START);
  return tokens;
}

function layoutOf(stream: LayoutStream<unknown>, rules: LayoutRules): Layout {
  return (stream.getData(rules) as Layout | undefined) ?? START;
}

function endLine<Made>(stream: LayoutStream<Made>, rules: LayoutRules, layout: Layout): Made {
  const { level, open, openers, undecided, lineAt, bracketAt } = layout;
  stream.setData(rules, { level, inLine: false, open, openers, undecided, lineAt, bracketAt });
  return stream.token("newline");
}

/** `undecided` is the line's width, if it was measured before a comment that has now ended. */
function beginLine<Made>(
  stream: LayoutStream<Made>,
  rules: LayoutRules,
  layout: Layout,
  undecided?: Undecided,
): Made | Made[] | null {
  const lineAt = stream.pos();
  const width = undecided ?? indentationOf(stream, rules, layout.undecided);
  const rest = width.isContinued ? "unknown" : restOfLine(stream);
  if (rest !== "code") {
    const next = rest === "unknown" ? width : undefined;
    if (next === layout.undecided) return stream.pos() > lineAt ? [] : null;
    stream.setData(rules, { ...layout, undecided: next, lineAt });
    return [];
  }
  const oddSpace = undecided ? undefined : oddSpaceOf(stream);
  if (oddSpace) {
    const at = stream.pos();
    stream.match(/[^\S\r\n]+/);
    stream.setData(rules, begun(layout, layout.level, lineAt));
    stream.fail(`this line is indented with ${oddSpace}; use spaces or tabs`, { code: "indentation", at });
  }
  const top = layout.level;
  let outer = top;
  while (outer.parent && outer.wide > width.wide) outer = outer.parent;
  const problem = mismatch(width, outer, top);
  // After an error the levels still open stay so, at this line's width, which keeps the tokens balanced.
  const depth = problem ? top.depth : outer.depth + Number(width.wide > outer.wide);
  stream.setData(rules, begun(layout, deepened(outer, depth, width), stream.pos()));
  if (problem) stream.fail(problem, { code: "indentation" });
  if (depth > stream.limits.depth) {
    stream.fail(`lines are indented more than ${stream.limits.depth} levels deep (limits.depth)`, {
      code: "limit",
    });
  }
  if (depth > top.depth) return stream.token("indent");
  stream.discard();
  return dedents(stream, top.depth - depth);
}

/** `Array.from` here took a twenty-fifth of a whole scan. */
function dedents<Made>(stream: LayoutStream<Made>, count: number, tokens: Made[] = []): Made[] {
  for (let left = count; left > 0; left--) tokens.push(stream.token("dedent"));
  return tokens;
}

/** Consumes the indentation, through any continuations in it. As in Python, the first of those that is indented fixes it. */
function indentationOf(
  stream: LayoutStream<unknown>,
  rules: LayoutRules,
  before: Undecided | undefined,
): Undecided {
  let fixed: Width | undefined = before?.isContinued && before.wide > 0 ? before : undefined;
  for (;;) {
    const width = measure(stream, rules);
    const { wide, narrow } = fixed ?? width;
    const isContinued = eatContinuation(stream, rules);
    if (!isContinued || (stream.partial && stream.eof())) return { wide, narrow, isContinued };
    if (wide > 0) fixed = { wide, narrow };
    // An indent lies on one line, as it must when the text is read a line at a time.
    stream.discard();
  }
}

function measure(stream: LayoutStream<unknown>, rules: LayoutRules): Width {
  let wide = 0;
  let narrow = 0;
  for (let char = stream.peek(); char === " " || char === "\t" || char === "\f"; char = stream.peek()) {
    stream.next();
    narrow = char === "\f" ? 0 : narrow + 1;
    if (char === "\f") wide = 0;
    else wide += char === "\t" ? rules.tabSize - (wide % rules.tabSize) : 1;
  }
  return { wide, narrow };
}

function joinLines(stream: LayoutStream<unknown>, rules: LayoutRules, layout: Layout): [] | undefined {
  if (!eatContinuation(stream, rules)) return undefined;
  stream.setData(rules, { ...layout, lineAt: stream.pos() });
  return [];
}

/** Consumes a continuation and its line break, or nothing. */
function eatContinuation(stream: LayoutStream<unknown>, { continuation }: LayoutRules): boolean {
  const at = stream.pos();
  if (continuation === "" || !stream.eat(continuation)) return false;
  if (eatLinebreak(stream)) return true;
  stream.seek(at);
  return false;
}

/** It counts only what another rule takes as a token of just that text, and leaves it to that rule. */
function countBracket(stream: LayoutStream<unknown>, rules: LayoutRules, layout: Layout): [] | null {
  const at = stream.pos();
  const { marks } = rules.brackets;
  if (layout.bracketAt === at || !marks.some((mark) => stream.startsWith(mark))) return null;
  const other = stream.peekOthers();
  const text = other && !other.changesMode ? stream.substr(at, other.end - at) : "";
  if (!marks.includes(text)) return null;
  const open = rules.brackets.after(layout.open, text);
  if (open && open.depth > stream.limits.depth) {
    stream.next(text.length);
    stream.fail(`brackets are nested more than ${stream.limits.depth} deep (limits.depth)`, {
      code: "limit",
      at,
    });
  }
  const { level, inLine, undecided } = layout;
  let { openers } = layout;
  while (openers && openers.depth > (open?.depth ?? 0)) openers = openers.outer;
  if (open && !open.isPart && open.outer === layout.open) {
    const { offset, line, column } = stream.position();
    openers = { text, offset, line, column, depth: open.depth, outer: openers };
  }
  stream.setData(rules, { level, inLine, open, openers, undecided, lineAt: at, bracketAt: at });
  return [];
}

/** The layout once a logical line has begun at an offset. */
function begun({ open, openers, bracketAt }: Layout, level: Level, lineAt: number): Layout {
  return { level, inLine: true, open, openers, undecided: undefined, lineAt, bracketAt };
}

/** The level at a depth, where those that are added to `outer` have this width. */
function deepened(outer: Level, depth: number, { wide, narrow }: Width): Level {
  let level = outer;
  while (level.depth < depth) level = { wide, narrow, depth: level.depth + 1, parent: level };
  return level;
}

function eatLinebreak(stream: LayoutStream<unknown>): boolean {
  return stream.eat("\n") || stream.eat("\r\n") || stream.eat("\r");
}

/**
 * What remains of the line: code, or only whitespace and comments. It is `"unknown"` if a comment reaches the end
 * of a partial text. It does not move.
 */
function restOfLine(stream: LayoutStream<unknown>): "code" | "blank" | "unknown" {
  const start = stream.pos();
  let rest: "code" | "blank" | "unknown" | undefined;
  while (!rest) {
    const at = stream.pos();
    const other = stream.isLinebreak() ? undefined : stream.peekOthers();
    if (other && other.end > at && (other.skip || other.category === "comment")) {
      stream.seek(other.end);
      if (stream.partial && stream.eof()) rest = "unknown";
      else if ("\r\n".includes(stream.peek(-1))) rest = "blank";
    } else if (stream.eof() || stream.isLinebreak()) {
      rest = "blank";
    } else if (other || !stream.match(/[^\S\r\n]/)) {
      rest = "code";
    }
  }
  stream.seek(start);
  return rest;
}

/** The number of the space that comes next, if one does that has no known width and that no rule makes a token of. */
function oddSpaceOf(stream: LayoutStream<unknown>): string | undefined {
  const char = stream.peek();
  if (!/\s/.test(char) || stream.peekOthers()?.skip === false) return undefined;
  return `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** What is wrong with a line of this width, where `outer` is the deepest open level that is no wider. */
function mismatch(width: Width, outer: Level, top: Level): string | undefined {
  if (outer !== top && width.wide !== outer.wide) return "this line's indentation matches no outer level";
  const agree = Math.sign(width.wide - outer.wide) === Math.sign(width.narrow - outer.narrow);
  return agree ? undefined : "tabs and spaces are mixed so that the indentation depends on the size of a tab";
}
