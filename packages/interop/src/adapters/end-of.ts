import type { Position, Token } from "@toks/core";

/** The position just past a token. */
export function endOf({ offset, line, column, text }: Token): Position {
  const lines = text.split(/\r\n?|\n/);
  const start = lines.length === 1 ? column : 1;
  return {
    offset: offset + text.length,
    line: line + lines.length - 1,
    column: start + lines[lines.length - 1].length,
  };
}
