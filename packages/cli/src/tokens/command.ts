import { UsageError } from "../io/failure.js";

/** Runs `toks` without a subcommand, and gives the exit status. */
export async function tokens(_args: readonly string[]): Promise<number> {
  throw new UsageError('give a command: "jsonlint" or "lex"');
}
