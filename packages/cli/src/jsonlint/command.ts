/** Runs `toks jsonlint` with the arguments after its name, and gives the exit status. */
export async function jsonlint(_args: readonly string[]): Promise<number> {
  throw new Error("toks jsonlint is not written yet.");
}
