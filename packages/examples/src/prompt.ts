// A prompt for the language of interpreter.ts, which asks for more lines while an entry is unfinished: npm run example prompt

import { createInterface } from "node:readline";
import { converse } from "./script/converse.js";

const terminal = createInterface({ input: process.stdin, output: process.stdout });
await converse(terminal, (prompt) => {
  terminal.setPrompt(prompt);
  if (process.stdin.isTTY) terminal.prompt();
});
