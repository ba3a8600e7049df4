// The longest match wins, and priorities break ties, whatever the order: npm run example longest-match

import { Toks } from "toks";
import { printTokens } from "./terminal/print.js";

const toks = new Toks({ match: "longest", fallback: "error", whitespace: "" })
  .addRegex(/[ \r\n]+/, "space", { skip: true })
  .addRegex(/[A-Za-z_]\w*/, "name", { priority: 1 })
  .addRegex("if", "if", { priority: 2 })
  .addRegex("else", "else", { priority: 2 })
  .addRegex(/\d+/, "number")
  .addRegex(/[{}]/, "brace");

printTokens(toks.tokenize("if iffy { 10 }\nelse elsewhere"));
