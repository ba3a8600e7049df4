// The build turns this module, with what it imports, into the text of a generated lexer's `TokenizeError`.

import { type ErrorDetails, escapeControls } from "@toks/core";
import { startOf } from "@toks/core/internal";

/**
 * A class with the library's constructor, of which all that a lexer throws is an instance. The lexer makes its own errors
 * with less code, so only a bundle that imports the class pays for this.
 */
export function errorClassOver(Thrown: new () => Error): new (details: ErrorDetails) => Error {
  class TokenizeError extends SyntaxError {
    constructor(details: ErrorDetails) {
      const { code, reason, filename, line, column, excerpt = "", span, expectedTypes } = details;
      const head = escapeControls(`${filename ?? "<input>"}:${line}:${column}: ${reason}`);
      super(excerpt ? `${head}\n${excerpt}` : head);
      const start = startOf(details);
      const fields = { code, reason, filename, ...start, excerpt, incomplete: details.incomplete === true };
      Object.assign(this, { name: "TokenizeError" }, fields, expectedTypes && { expectedTypes });
      Object.defineProperty(this, "span", { value: span ?? { start, end: start } });
    }
  }
  Object.setPrototypeOf(Thrown.prototype, TokenizeError.prototype);
  Thrown.prototype.constructor = TokenizeError;
  // Minifying renames the class, and Node prints an uncaught error under that name.
  return Object.defineProperty(TokenizeError, "name", { value: "TokenizeError" });
}
