/** A place in the input. Offsets and columns count UTF-16 code units. */
export interface Position {
  /** From 0. */
  offset: number;
  /** From 1. `\n`, `\r\n` and a lone `\r` each end a line. */
  line: number;
  /** From 1. */
  column: number;
}

/** A stretch of the input, which may be empty. */
export interface Span {
  /** Where its first character is. */
  start: Position;
  /** The position just past its last character. */
  end: Position;
}

/** A piece of the input and where it starts: a plain object with exactly these six fields. */
export interface Token<Type extends string = string, Value = unknown> extends Position {
  /** The type of the rule that made it. */
  type: Type;
  /** The text less dropped delimiters, or what the rule's `value` function makes of that. */
  value: Value;
  /** The slice of the source. */
  text: string;
}
