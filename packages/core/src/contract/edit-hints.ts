import type { Position } from "./token.js";

/**
 * The key under which a parser, or a `when` function, can hold {@link EditHints}. To have them is to promise that it
 * uses offsets and lines only to measure distances and to place errors, and columns not at all. A document then need
 * not read text again that an edit has only moved.
 */
export const editHints: unique symbol = Symbol.for("toks.editHints");

/** What a parser needs from the text before it. A subclass with its own `parse`, `resume` or `finish` inherits none. */
export interface EditHints {
  /** Whether it reads `stream.previous`. */
  readonly previous?: boolean;
  /** How many code units it reads before its start, on the same line, beyond what its pattern looks at. */
  readonly behind?: number;
  /**
   * For data, or a suspended state, that holds positions: what it would be if the run stood at `to` and not at `from`.
   * It should forget any position that no longer matters, so that equal states compare as equal.
   */
  moveData?(data: unknown, from: Position, to: Position): unknown;
}

/** The hints of a parser, a `when` function or a key of data, unless they were written for other code. */
export function editHintsOf(owner: object): EditHints | undefined {
  for (let level = owner; level; level = Object.getPrototypeOf(level)) {
    if (Object.hasOwn(level, editHints)) return Reflect.get(owner, editHints);
    if (["parse", "resume", "finish"].some((method) => Object.hasOwn(level, method))) break;
  }
  return undefined;
}
