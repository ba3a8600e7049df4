import type { Position } from "@toks/core";
import { BOM, detach } from "@toks/core/internal";
import type { TextEdit } from "../engine/edit.js";
import type { DocumentText } from "../engine/stretch.js";
import { type Found, type Measure, Tree } from "../engine/tree.js";

interface Size {
  readonly length: number;
  readonly breaks: number;
}

/** No `\r\n` lies in two pieces. */
interface Piece extends Size {
  readonly text: string;
}

const SIZES: Measure<Size> = {
  zero: { length: 0, breaks: 0 },
  add: (left, right) => ({ length: left.length + right.length, breaks: left.breaks + right.breaks }),
};

/** A slice of more than this many pieces and this share of the text is cut from the whole, which is then kept. */
const MANY_PIECES = 32;
const LARGE_SHARE = 1 / 8;

/** A text in pieces, which never changes. An edit makes another that shares most of them. */
export class PieceText implements DocumentText {
  /** Whether it starts with a byte-order mark, which takes no column. */
  private readonly hasBom: boolean;

  private constructor(
    private readonly pieces: Tree<Piece, Size>,
    private readonly pieceLength: number,
    private whole: string | undefined,
  ) {
    this.hasBom = this.pieceAt(0).item.text.startsWith(BOM);
  }

  static of(text: string, pieceLength: number): PieceText {
    const pieces = cut(text, pieceLength).map(pieceOf);
    return new PieceText(new Tree<Piece, Size>(SIZES).splice(0, 0, pieces), pieceLength, text);
  }

  get length(): number {
    return this.pieces.sum.length;
  }

  get lineCount(): number {
    return this.pieces.sum.breaks + 1;
  }

  toString(): string {
    this.whole ??= this.join(0, this.pieces.count);
    return this.whole;
  }

  slice(from: number, to: number): string {
    if (
      this.whole !== undefined ||
      to - from > Math.max(MANY_PIECES * this.pieceLength, this.length * LARGE_SHARE)
    )
      return this.toString().slice(from, to);
    const { item, index, before } = this.pieceAt(from);
    const isInside = to <= before.length + item.length;
    const text = isInside ? item.text : this.join(index, this.pieceAt(to - 1).index + 1);
    return text.slice(from - before.length, to - before.length);
  }

  joined(from: number, to: number): string {
    if (this.whole !== undefined || to - from <= this.pieceLength) return this.slice(from, to);
    const [first, last] = [this.pieceAt(from), this.pieceAt(to - 1)];
    if (first.index === last.index) return this.slice(from, to);
    // Engines copy the parts of a sum only once its characters are read.
    let text = first.item.text.slice(from - first.before.length);
    for (const piece of this.pieces.slice(first.index + 1, last.index)) text += piece.text;
    return text + last.item.text.slice(0, to - last.before.length);
  }

  edited({ from, to, insert }: Required<TextEdit>): PieceText {
    const { pieces, pieceLength } = this;
    // With a unit on either side in them, the pieces keep the ends at which they meet the others.
    const first = this.pieceAt(Math.max(0, from - 1));
    const last = this.pieceAt(to);
    let text = first.item.text.slice(0, from - first.before.length) + insert;
    text += last.item.text.slice(to - last.before.length);
    const end = last.index + (text.length < pieceLength / 2 ? 2 : 1);
    text += this.join(last.index + 1, end);
    const fresh = cut(text, pieceLength).map((part) => pieceOf(detach(part)));
    return new PieceText(pieces.splice(first.index, end, fresh), pieceLength, undefined);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const start = this.startOf(line) + Number(line === 1 && this.hasBom);
    return { offset, line, column: Math.max(1, offset - start + 1) };
  }

  /** The offset of a line and column. A column past the line's break means the start of that break. */
  offsetAt(line: number, column: number): number {
    return this.offsetInLine(line, column - 1 + Number(line === 1 && this.hasBom));
  }

  /** The same for a count of code units from the line's start, among which is any byte-order mark. */
  offsetInLine(line: number, units: number): number {
    if (line > this.lineCount) return this.length;
    const offset = this.startOf(line) + units;
    if (line === this.lineCount) return Math.min(offset, this.length);
    const next = this.startOf(line + 1);
    if (offset < next) return offset;
    return next - (next > 1 && this.slice(next - 2, next) === "\r\n" ? 2 : 1);
  }

  /** The number of the line that holds an offset, from 1. */
  lineAt(offset: number): number {
    const { item, before } = this.pieceAt(offset);
    const starts = lineStarts(item.text);
    const later = starts.findIndex((start) => start > offset - before.length);
    return before.breaks + (later < 0 ? starts.length : later) + 1;
  }

  /** The offset at which a line starts. */
  startOf(line: number): number {
    if (line === 1) return 0;
    const found = this.pieces.first((sum, before) => before.breaks + sum.breaks >= line - 1);
    const { item, before } = found as Found<Piece, Size>;
    return before.length + lineStarts(item.text)[line - 2 - before.breaks];
  }

  /** The piece that holds the unit at an offset, or else the last. There always is one. */
  private pieceAt(offset: number): Found<Piece, Size> {
    const { pieces } = this;
    const found = pieces.first((sum, before) => before.length + sum.length > offset);
    return found ?? (pieces.at(pieces.count - 1) as Found<Piece, Size>);
  }

  private join(from: number, to: number): string {
    return this.pieces
      .slice(from, to)
      .map(({ text }) => text)
      .join("");
  }
}

/** The text in parts of equal length, which is within about a half of `length` if the text is that long. */
function cut(text: string, length: number): string[] {
  const count = Math.max(1, Math.round(text.length / length));
  const parts: string[] = [];
  for (let index = 1, start = 0; index <= count; index++) {
    let end = Math.floor((text.length * index) / count);
    if (text[end - 1] === "\r" && text[end] === "\n") end++;
    if (end > start || text === "") parts.push(text.slice(start, end));
    start = end;
  }
  return parts;
}

function pieceOf(text: string): Piece {
  return { length: text.length, breaks: lineStarts(text).length, text };
}

/** The index after each line break of a text. */
function lineStarts(text: string): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  const feeds = starts.length;
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1))
    if (text[at + 1] !== "\n") starts.push(at + 1);
  return starts.length > feeds ? starts.sort((a, b) => a - b) : starts;
}
