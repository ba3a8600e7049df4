import { BOM } from "../text/unicode.js";
import type { Position, Token } from "./token.js";

/** The position just past a token, or past any text whose start is known. */
export function endOf({ text, offset, line, column }: Position & Pick<Token, "text">): Position {
  const end = { offset: offset + text.length, line, column: column + text.length };
  // A byte-order mark takes no column.
  if (offset === 0 && text.startsWith(BOM)) end.column--;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit !== 0x0a && (unit !== 0x0d || text.charCodeAt(index + 1) === 0x0a)) continue;
    end.line++;
    end.column = text.length - index;
  }
  return end;
}
