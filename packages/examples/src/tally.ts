// Parses the language of the tutorial, and prints its definitions or its errors: npm run example tally [FILE]

import { readFileSync } from "node:fs";
import { defineLanguage, formatError } from "toks";
import { type Expression, parse } from "./tally/parse.js";
import { withSource } from "./terminal/with-source.js";

const tally = defineLanguage(
  JSON.parse(readFileSync(new URL("../samples/tally.json", import.meta.url), "utf8")),
);

function show(node: Expression): string {
  if (node.kind === "binary") return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
  return node.kind === "name" ? node.name : String(node.value);
}

await withSource("budget.tally", (source, filename) => {
  const { definitions, errors } = parse(tally, source, filename);
  for (const { name, value } of definitions) console.log(name, "is", show(value));
  for (const error of errors) console.error(formatError(error, source));
  if (errors.length > 0) process.exitCode = 1;
});
