import { BOM } from "../text/unicode.js";
import type { Position, Span, Token } from "./token.js";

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

/** The position alone. Whatever keeps a token keeps its text, and with that the whole source. */
export function startOf({ offset, line, column }: Position): Position {
  return { offset, line, column };
}

/** What a place covers: a span itself, a token its text, and a position nothing. */
export function spanOf(place: Position | Span): Span {
  if (!("offset" in place)) return { start: startOf(place.start), end: startOf(place.end) };
  return { start: startOf(place), end: hasText(place) ? endOf(place) : startOf(place) };
}

/** Whether a position is that of a token, or of some other text. */
export function hasText(place: Position): place is Position & Pick<Token, "text"> {
  return typeof (place as Token).text === "string";
}

/** The span of an error, or an empty one at its position if it has none. */
export function spanOfError(error: Position & { readonly span?: Span }): Span {
  return spanOf(error.span ?? startOf(error));
}
