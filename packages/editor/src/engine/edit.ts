/** The text between two offsets. */
export interface TextRange {
  /** Its start, in code units from 0. */
  readonly from: number;
  /** The offset just past it. */
  readonly to: number;
}

/** A range, and the text that takes its place. */
export interface TextEdit extends TextRange {
  /** The new text. Without it, the range is deleted. */
  readonly insert?: string;
}

/** Where an offset of the old text lies after the edit. One inside the range goes to its start. */
export function offsetAfter({ from, to, insert }: Required<TextEdit>, offset: number): number {
  return offset < to ? Math.min(offset, from) : offset - to + from + insert.length;
}
