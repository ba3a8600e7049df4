/** Runs `toks lex` with the arguments after its name, and gives the exit status. */
export async function lex(_args: readonly string[]): Promise<number> {
  throw new Error("toks lex is not written yet.");
}
