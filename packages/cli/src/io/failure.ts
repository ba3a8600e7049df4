import { getSystemErrorMap } from "node:util";
import { escapeControls, GrammarError, TokenizeError } from "@toks/core";

/** The command was called wrongly. The message starts in lower case and has no full stop. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** Bad input that another program has found, and has placed in its own words. */
export class InputError extends Error {
  override name = "InputError";
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
};

/** A file cannot be used: `cannot read a.c: it is a folder`. */
export class FileError extends Error {
  override name = "FileError";

  /** @param cause What the system threw, or the reason in words. */
  constructor(
    readonly verb: "read" | "write" | "load" | "preprocess",
    file: string,
    cause: unknown,
  ) {
    super(`cannot ${verb} ${file === "" ? '""' : escapeControls(file)}: ${describe(cause)}`, { cause });
  }
}

function describe(cause: unknown): string {
  if (!(cause instanceof Error)) return String(cause);
  const { code = "", errno = 0 } = cause as NodeJS.ErrnoException;
  return FILE_FAULTS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? cause.message;
}

/** Whoever read the output has gone, as `head` does. The command ends quietly. */
export class ClosedOutput extends Error {
  override name = "ClosedOutput";
}

/** Whether the output is lost, so that there is no use in going on to another file. */
export function endsTheCommand(error: unknown): boolean {
  return error instanceof ClosedOutput || (error instanceof FileError && error.verb === "write");
}

/** Prints a message of one or more lines to standard error, with control characters escaped. */
export function printError(message: string): void {
  writeError(safeLines(message));
}

const drawings = new WeakMap<Error, string>();

/** Has {@link printBadInput} print this text, which must be safe for a terminal, in place of the error's message. */
export function showAs(error: Error, drawing: string): void {
  if (!drawings.has(error)) drawings.set(error, drawing);
}

/** Prints errors in the input to standard error. */
export function printBadInput(errors: readonly Error[]): void {
  writeError(
    errors
      .map((error) => (drawings.has(error) ? `${drawings.get(error)}\n` : safeLines(error.message)))
      .join("\n"),
  );
}

function safeLines(message: string): string {
  return message.split("\n").map(escapeControls).join("\n");
}

function writeError(text: string): void {
  // A closed standard error leaves nowhere to report anything.
  if (!process.stderr.listeners("error").includes(ignore)) process.stderr.on("error", ignore);
  process.stderr.write(`${text}\n`);
}

function ignore(): void {}

/**
 * Prints what a user can mend and gives its exit status: 1 for bad input, 2 for a wrong call, a bad grammar or an
 * unusable file, 0 for a closed pipe. Anything else is a bug, and is thrown again.
 */
export function reportFailure(error: unknown, command = "toks"): number {
  if (error instanceof ClosedOutput) return 0;
  if (error instanceof TokenizeError || error instanceof InputError) {
    printBadInput([error]);
    return 1;
  }
  if (error instanceof UsageError) {
    printError(`${command}: ${escapeControls(error.message)}\nTry "${command} --help".`);
  } else if (error instanceof FileError || error instanceof GrammarError) {
    printError(`${command}: ${error.message}`);
  } else {
    throw error;
  }
  return 2;
}
