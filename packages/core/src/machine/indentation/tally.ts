import type { Source } from "../machine.js";
import { type Layout, type LayoutRules, withMark } from "./layout.js";
import { type Level, levelFor, widthOf } from "./levels.js";

/**
 * Most brackets are closed within a stretch, and need no more than two numbers here: the indexes of their closer
 * and of their mark, and their place. A tally calls none of the user's code, so all can share it.
 */
const opened = new Int32Array(512);

/**
 * A layout that changes in place, for a loop that reads many ordinary lines and brackets at a stretch. Where it
 * refuses one, it has not changed, and `indentation` must read that.
 */
export class Tally {
  level: Level;
  inLine: boolean;
  private lineAt: number;
  /** How many entries of `opened` are in use, and how many may be. */
  private height = 0;
  private room = 0;
  private readonly mates: Int32Array;

  constructor(
    private readonly rules: LayoutRules,
    private layout: Layout,
    private readonly input: Source,
    private readonly maxDepth: number,
  ) {
    this.level = layout.level;
    this.inLine = layout.inLine;
    this.lineAt = layout.lineAt;
    this.mates = rules.brackets.mates;
    this.keep(layout);
  }

  /** The index among the brackets' `marks` of the text between two indexes, or -1. */
  markOf(start: number, end: number): number {
    const { marks, longest } = this.rules.brackets;
    return end - start > longest ? -1 : marks.indexOf(this.input.text.slice(start, end));
  }

  /** Counts the mark at an index of the text, unless that nests too deep. */
  count(mark: number, index: number): boolean {
    const { height } = this;
    const mate = this.mates[mark];
    if (mate >= 0 && height < this.room) {
      opened[height] = (mate << 16) | mark;
      opened[height + 1] = index;
      this.height = height + 2;
    } else if (height > 0 && opened[height - 2] >> 16 === mark) {
      this.height = height - 2;
    } else {
      return this.countInFull(mark, index);
    }
    return true;
  }

  /** Takes a line break, and says whether that makes a `newline`. Afterwards `inLine` holds only inside brackets. */
  breaks(): boolean {
    const { inLine } = this;
    this.inLine = this.height > 0 || this.layout.open?.joinsLines === true;
    return inLine && !this.inLine;
  }

  /** Begins a line with the indentation between two indexes. It gives the change of depth, unless that is an error. */
  begins(start: number, end: number, isSpaces: boolean): number | undefined {
    const { level: top, input } = this;
    const length = end - start;
    const width = isSpaces
      ? { wide: length, narrow: length }
      : widthOf(input.text, start, end, this.rules.tabSize);
    const level = width.wide === top.wide && width.narrow === top.narrow ? top : levelFor(top, width);
    if (typeof level === "string" || level.depth > this.maxDepth) return undefined;
    this.level = level;
    this.inLine = true;
    this.lineAt = input.base + end;
    return level.depth - top.depth;
  }

  /** The layout as plain data. */
  result(): Layout {
    const { level, inLine, lineAt, height } = this;
    this.height = 0;
    for (let at = 0; at < height; at += 2)
      this.keep(this.withMark(this.layout, opened[at] & 0xffff, opened[at + 1]));
    const { layout } = this;
    if (level === layout.level && inLine === layout.inLine && lineAt <= layout.lineAt) return layout;
    const { open, openers, undecided, bracketAt } = layout;
    this.layout = { level, inLine, open, openers, undecided, lineAt, bracketAt };
    return this.layout;
  }

  private countInFull(mark: number, index: number): boolean {
    const layout = this.withMark(this.result(), mark, index);
    if ((layout.open?.depth ?? 0) > this.maxDepth) return false;
    this.keep(layout);
    return true;
  }

  private withMark(layout: Layout, mark: number, index: number): Layout {
    const { rules, input } = this;
    return withMark(layout, rules.brackets, rules.brackets.marks[mark], input.base + index, input);
  }

  private keep(layout: Layout): void {
    this.layout = layout;
    this.room = Math.min(opened.length, 2 * (this.maxDepth - (layout.open?.depth ?? 0)));
  }
}
