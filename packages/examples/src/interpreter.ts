// Runs a script with variables, arithmetic, def … end, print, sleep and help: npm run example interpreter [FILE]
// To see it report three errors in one run, give it packages/examples/samples/script-with-errors.txt.

import { formatError, TokenizeError } from "toks";
import { Interpreter } from "./script/interpret.js";
import { parse } from "./script/parse.js";
import { withSource } from "./terminal/with-source.js";

await withSource("script.txt", async (source, filename) => {
  const { statements, errors } = parse(source, filename);
  try {
    if (errors.length === 0) await new Interpreter(source, filename).run(statements);
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    errors.push(error);
  }
  const color = process.stderr.isTTY && !process.env.NO_COLOR;
  for (const error of errors) console.error(`${formatError(error, source, { color })}\n`);
  if (errors.length > 0) process.exitCode = 1;
});
