import { compile, type Toks } from "@toks/core";
import { isLead, isTrail, show } from "@toks/core/internal";
import type { PieceText } from "./document/piece-text.js";
import { walk } from "./document/stretches.js";
import { TokenDocument } from "./document/token-document.js";
import type { TextRange } from "./engine/edit.js";
import { styleOf } from "./markup.js";
import { STYLES } from "./styles.js";

/** A range as the Language Server Protocol gives it. Lines and characters count from 0. */
export interface ProtocolRange {
  /** Its start. */
  readonly start: { readonly line: number; readonly character: number };
  /** The place just past it. */
  readonly end: { readonly line: number; readonly character: number };
}

/** The types that the protocol defines. A category with one of these names is that type. */
const PROTOCOL_TYPES =
  "namespace type class enum interface struct typeParameter parameter variable property enumMember event function method macro keyword modifier comment string number regexp operator decorator label";

/** The legend that a language server announces: the protocol's types for the tokenizer's categories. */
export function semanticLegend(toks: Toks): { tokenTypes: string[]; tokenModifiers: string[] } {
  const used = new Set(Array.from(compile(toks).compiled().program.categories.values(), protocolTypeOf));
  return { tokenTypes: PROTOCOL_TYPES.split(" ").filter((type) => used.has(type)), tokenModifiers: [] };
}

/**
 * A document's tokens as the protocol encodes them, by {@link semanticLegend}: all of them, or those that overlap a
 * range. A token of several lines is one for each. Those for which the protocol has no type are left out.
 */
export function semanticTokens(
  document: TokenDocument,
  range?: ProtocolRange | TextRange,
): { data: number[] } {
  if (!(document instanceof TokenDocument))
    throw new TypeError(`semanticTokens takes a TokenDocument, not ${show(document)}.`);
  const { toks } = document;
  const { context, stretches } = document.current();
  const { source, grammar } = context;
  const { from, to } = offsetsOf(source, range);
  const indexes = new Map<string | undefined, number>(
    semanticLegend(toks).tokenTypes.map((type, index) => [type, index]),
  );
  const encoder = new Encoder(source, from, to);
  walk(stretches, from, to, (walker) => {
    const [start, end] = [encoder.pastCharacter(walker.start), encoder.pastCharacter(walker.end)];
    if (end <= from || start >= to) return;
    const index = indexes.get(protocolTypeOf(styleOf(toks, walker.type(grammar), encoder.slice(start, end))));
    if (index !== undefined) encoder.add(start, end, index);
  });
  return { data: encoder.data };
}

function protocolTypeOf(style: string | undefined): string | undefined {
  return STYLES.has(style) ? STYLES.get(style)?.protocol : style;
}

function offsetsOf(
  source: PieceText,
  range: ProtocolRange | TextRange = { from: 0, to: source.length },
): TextRange {
  const isProtocol = "start" in range;
  const numbers = isProtocol
    ? [range.start, range.end].flatMap((place) => [place?.line, place?.character])
    : [range.from, range.to];
  if (!numbers.every((number) => Number.isInteger(number) && number >= 0))
    throw new RangeError(
      "semanticTokens: a range is { start, end } or { from, to }, with whole numbers from 0.",
    );
  const [from, to] = isProtocol
    ? [range.start, range.end].map(({ line, character }) => source.offsetInLine(line + 1, character))
    : numbers.map((offset) => Math.min(offset, source.length));
  if (from > to) throw new RangeError("semanticTokens: the range ends before it starts.");
  return { from, to };
}

/** Writes five numbers for each line of a token that overlaps a range. */
class Encoder {
  readonly data: number[] = [];
  /** The text of the range, and the unit after it, which may complete a line break. */
  private readonly text: string;
  private readonly breaks = /\r\n?|\n/g;
  /** The line that has been reached, from 0, with the offsets of its start, its break and the next line. */
  private line: number;
  private lineStart: number;
  private lineEnd = 0;
  private nextStart = 0;
  /** Where the last one that was written starts. */
  private last = { line: 0, character: 0 };

  constructor(
    private readonly source: PieceText,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.text = source.slice(from, Math.min(to + 1, source.length));
    this.line = source.lineAt(from) - 1;
    this.lineStart = source.startOf(this.line + 1);
    this.findBreak();
    // The range may start inside a line break.
    this.lineEnd = this.endOfLine();
  }

  slice(start: number, end: number): string {
    const { from, to } = this;
    return start < from || end > to
      ? this.source.joined(start, end)
      : this.text.slice(start - from, end - from);
  }

  /** The offset, or the next if it lies between the halves of a character. */
  pastCharacter(offset: number): number {
    return offset + Number(isTrail(this.unitAt(offset)) && offset > 0 && isLead(this.unitAt(offset - 1)));
  }

  private unitAt(offset: number): number {
    const index = offset - this.from;
    return index >= 0 && index < this.text.length
      ? this.text.charCodeAt(index)
      : this.source.slice(offset, offset + 1).charCodeAt(0);
  }

  add(start: number, end: number, type: number): void {
    for (; this.lineStart < Math.min(end, this.to); this.nextLine()) {
      const first = Math.max(start, this.lineStart);
      const last = Math.min(end, this.lineEnd);
      if (first < last && last > this.from) this.write(first - this.lineStart, last - first, type);
      if (this.nextStart >= end) return;
    }
  }

  private write(character: number, length: number, type: number): void {
    const { line, last } = this;
    this.data.push(
      line - last.line,
      line === last.line ? character - last.character : character,
      length,
      type,
      0,
    );
    this.last = { line, character };
  }

  private nextLine(): void {
    this.line++;
    this.lineStart = this.nextStart;
    this.findBreak();
  }

  private findBreak(): void {
    const match = this.breaks.exec(this.text);
    this.lineEnd = match ? this.from + match.index : this.endOfLine();
    this.nextStart = match ? this.from + this.breaks.lastIndex : Infinity;
  }

  private endOfLine(): number {
    return this.source.offsetInLine(this.line + 1, Infinity);
  }
}
