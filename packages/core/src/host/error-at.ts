import type { ErrorCode, TokenizeError } from "../contract/errors.js";
import { spanOf } from "../contract/position.js";
import type { Position, Span } from "../contract/token.js";
import { Input } from "./input.js";

/**
 * An error in a source, for the stages after tokenizing. The default code is `"invalid"`.
 *
 * @param at - A span or a token, which the error covers, or an offset or a position.
 */
export function errorAt(
  source: string,
  at: number | Position | Span,
  reason: string,
  options: { code?: ErrorCode; filename?: string | undefined; incomplete?: boolean } = {},
): TokenizeError {
  const input = new Input(source, true, options.filename);
  const span = typeof at === "object" && at !== null ? spanOf(at) : undefined;
  const within = (offset: number, least: number): number => Math.min(Math.max(offset, least), input.end);
  const start = within(span ? span.start.offset : (at as number), input.base);
  const end = span ? within(span.end.offset, start) : start;
  return input.error(options.code ?? "invalid", reason, input.span(start, end), {
    incomplete: options.incomplete,
  });
}
