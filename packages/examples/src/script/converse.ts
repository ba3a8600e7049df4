import { formatError, TokenizeError } from "toks";
import { Interpreter } from "./interpret.js";
import { parse } from "./parse.js";

/** Runs each entry as soon as its lines are complete. `ask` shows a prompt. */
export async function converse(
  lines: AsyncIterable<string> | Iterable<string>,
  ask: (prompt: string) => void,
): Promise<void> {
  // All that was typed is one source, so that an error in a procedure can show the line that defined it.
  let source = "";
  let entryStart = 0;
  let errors: TokenizeError[] = [];
  const interpreter = new Interpreter(source, "<prompt>");
  const report = (error: TokenizeError) => console.error(formatError(error, source));
  ask("> ");
  for await (const line of lines) {
    source += `${line}\n`;
    const entry = parse(source, "<prompt>", entryStart);
    errors = entry.errors;
    if (errors.length > 0 && errors.every(({ incomplete }) => incomplete)) {
      ask("… ");
      continue;
    }
    try {
      if (errors.length === 0) await interpreter.runMore(entry.statements, source);
    } catch (error) {
      if (!(error instanceof TokenizeError)) throw error;
      errors.push(error);
    }
    errors
      .splice(0)
      .filter(({ incomplete }) => !incomplete)
      .forEach(report);
    entryStart = source.length;
    ask("> ");
  }
  errors.forEach(report);
}
