// The first rule that matches wins, so a longer operator goes before its prefix: npm run example rule-order

import { Toks } from "toks";

const wrong = new Toks().addKeyword("=", "assign").addKeyword("==", "equal");
const right = new Toks().addKeyword("==", "equal").addKeyword("=", "assign");

for (const toks of [wrong, right]) {
  console.log(...toks.tokenize("== =").map(({ type }) => type));
  for (const { message } of toks.check()) console.log(message);
}
