import type { Position, Token } from "@toks/core";

/** The position just past a token. */
export function endOf({ offset, line, column, text }: Token): Position {
  const end = { offset: offset + text.length, line, column: column + text.length };
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0x0a || (unit === 0x0d && text.charCodeAt(index + 1) !== 0x0a)) {
      end.line++;
      end.column = text.length - index;
    }
  }
  return end;
}
