import type { ErrorCode, TokenizeError } from "../contract/errors.js";
import { Input } from "./input.js";

/** An error at an offset of a source, for the stages after tokenizing. The default code is `"invalid"`. */
export function errorAt(
  source: string,
  offset: number,
  reason: string,
  options: { code?: ErrorCode; filename?: string } = {},
): TokenizeError {
  const input = new Input(source, true, options.filename);
  return input.error(options.code ?? "invalid", reason, Math.min(Math.max(offset, input.base), input.end));
}
