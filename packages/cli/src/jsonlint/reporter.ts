import { escapeControls, type Position, TokenizeError } from "@toks/core";
import { ParseError, SchemaError, ValidationError } from "@toks/languages/json";
import { FileError, printError } from "../io/failure.js";
import { advising } from "../languages/advice.js";

/** Tells of files that fail, on standard error. */
export class Reporter {
  hasFailed = false;

  constructor(private readonly isCompact: boolean) {}

  /** Reports what went wrong with a file. An error that no user could mend is a bug, and is thrown again. */
  failure(file: string, error: unknown): void {
    if (error instanceof FileError) {
      this.print(escapeControls(`toks jsonlint: ${error.message}`));
    } else if (error instanceof ValidationError) {
      const lines = error.failures.map(({ location, reason }) => `${place(location)}, ${reason}.`);
      this.problem(
        file,
        this.isCompact ? lines : [error.message, ...lines.slice(1).map((line) => `Also on ${line}`)],
      );
    } else if (error instanceof ParseError && !this.isCompact) {
      this.problem(file, [advising("--mode", error.message)]);
    } else if (error instanceof TokenizeError) {
      const reason = advising("--mode", error.reason);
      this.problem(file, [`${place(error)}, ${reason}${reason.endsWith("?") ? "" : "."}`]);
    } else if (error instanceof SchemaError) {
      const reason = escapeControls(error.reason)
        .replace(/in the option "schemas"$/, "to --validate too")
        .replace(/strict: false$/, "--no-strict");
      this.problem(file, [`${error.location ? `${place(error.location)}, ` : ""}Invalid schema: ${reason}.`]);
    } else if (error instanceof RangeError) {
      // The library's limits on indentation and on patterns, and the runtime's on the length of a string.
      this.problem(file, [error.message]);
    } else {
      throw error;
    }
  }

  /** Reports messages about a file: under its name, or each after it. */
  problem(file: string, messages: readonly string[]): void {
    const name = escapeControls(file);
    if (this.isCompact) this.print(messages.map((message) => `${name}: ${message}`).join("\n"));
    else this.print(`${this.hasFailed ? "\n" : ""}File: ${name}\n${messages.join("\n")}`);
  }

  private print(message: string): void {
    printError(message);
    this.hasFailed = true;
  }
}

function place({ line, column }: Position): string {
  return `line ${line}, col ${column}`;
}
