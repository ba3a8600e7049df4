// Sorts any text into numbers, strings, identifiers and single marks: npm run example node-list [FILE]

import { Toks } from "toks";
import { withSource } from "./terminal/with-source.js";

const toks = new Toks()
  .addNumber("number")
  .addBeginEndPair('"', '"', "string", { keepBegin: false, keepEnd: false, escape: "\\" })
  .addIdentifier("identifier")
  .addRegex(/\S/u, "token");

await withSource("nodes.txt", (source, filename) => {
  for (const { type, value } of toks.tokenize(source, { filename })) console.log(`(${type} '${value}')`);
});
