// JavaScript, with nested template literals and regexes: npm run example javascript [FILE]

import { javascript } from "./grammars/javascript.js";
import { printTokens } from "./terminal/print.js";
import { withSource } from "./terminal/with-source.js";

await withSource("templates.txt", (source, filename) =>
  printTokens(javascript.tokenize(source, { filename })),
);
