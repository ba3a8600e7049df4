import { quote } from "@toks/core";
import { closest } from "../io/arguments.js";
import { UsageError } from "../io/failure.js";
import { print } from "../io/output.js";
import { lexer } from "./lexer.js";
import { textmate } from "./textmate.js";
import { vscode } from "./vscode.js";

/** By the word after `toks generate`. Each takes the arguments after that word, and has its own help. */
const TARGETS = new Map([
  ["lexer", lexer],
  ["textmate", textmate],
  ["vscode", vscode],
]);

const HELP = `Usage: toks generate TARGET [OPTION...] GRAMMAR

Writes a grammar out in another form. GRAMMAR is JSON5, or a module whose
default export is a tokenizer.

Targets:
  lexer     a JavaScript module that needs no library, with its types
  textmate  a TextMate grammar, for VS Code, Shiki and others
  vscode    a folder with an extension for VS Code

Examples:
  toks generate lexer toy.json -o lexer.mjs
  toks generate textmate toy.json -o toy.tmLanguage.json
  toks generate vscode toy.json --name toy --extension .toy -o toy-vscode

"toks generate TARGET --help" lists a target's options.
`;

/** Runs `toks generate` with the arguments after its name, and gives the exit status. */
export async function generate([name = "", ...args]: readonly string[]): Promise<number> {
  const target = TARGETS.get(name.toLowerCase());
  if (target || name === "--help" || name === "-h") {
    await (target ? target(args) : print(HELP));
    return 0;
  }
  const names = [...TARGETS.keys()];
  const meant = closest(name, names);
  if (meant) throw new UsageError(`unknown target ${quote(name)}; did you mean ${meant}?`);
  throw new UsageError(`first say what to generate: ${names.slice(0, -1).join(", ")} or ${names.at(-1)}`);
}
