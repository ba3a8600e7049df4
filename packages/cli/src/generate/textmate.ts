import { toTextMate } from "@toks/generate";
import { parseArguments } from "../io/arguments.js";
import { print } from "../io/output.js";
import { loadGrammar } from "../languages/grammar-file.js";
import {
  COMMON_OPTIONS,
  EXIT_STATUS,
  grammarFile,
  jsonOf,
  languageName,
  printWarnings,
  writeFiles,
} from "./job.js";

const HELP = `Usage: toks generate textmate [OPTION...] GRAMMAR

Writes a TextMate grammar, and warns of each rule that it cannot carry over
exactly.

Options:
  -o, --output FILE  where to write, or - for standard output
                     (default: NAME.tmLanguage.json)
      --name NAME    the language's name (default: that of GRAMMAR)
      --force        replace a file that this command did not write, or that
                     has been edited since
  -h, --help         print this help

${EXIT_STATUS}`;

/** Runs `toks generate textmate` with the arguments after its name. */
export async function textmate(args: readonly string[]): Promise<void> {
  const { values, positionals } = parseArguments(args, COMMON_OPTIONS);
  if (values.help) return print(HELP);
  const file = grammarFile(positionals);
  const name = languageName(values.name, file);
  const { grammar, warnings } = toTextMate(await loadGrammar(file), { name });
  const { output = `${name}.tmLanguage.json`, force } = values;
  await (output === "-"
    ? print(jsonOf(grammar))
    : writeFiles(new Map([[output, jsonOf(grammar)]]), file, force));
  printWarnings(file, warnings);
}
