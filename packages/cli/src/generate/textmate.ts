import { toTextMate } from "@toks/generate";
import { parseArguments } from "../io/arguments.js";
import { ENCODING_HELP } from "../io/encoding.js";
import { print } from "../io/output.js";
import { writeGenerated } from "../io/write-generated.js";
import {
  COMMON_OPTIONS,
  EXIT_STATUS,
  grammarFile,
  jsonOf,
  languageName,
  printWarnings,
  readGrammar,
} from "./job.js";

const HELP = `Usage: toks generate textmate [OPTION...] GRAMMAR

Writes a TextMate grammar, and warns of each rule that it cannot carry over
exactly.

Options:
  -o, --output FILE    where to write, or - for standard output
                       (default: NAME.tmLanguage.json)
      --name NAME      the language's name (default: that of GRAMMAR)
${ENCODING_HELP}
      --force          replace a file that this command did not write, or that
                       has been edited since
  -h, --help           print this help

${EXIT_STATUS}`;

/** Runs `toks generate textmate` with the arguments after its name. */
export async function textmate(args: readonly string[]): Promise<void> {
  const { values, positionals } = parseArguments(args, COMMON_OPTIONS);
  if (values.help) return print(HELP);
  const file = grammarFile(positionals);
  const name = languageName(values.name, file);
  const { toks, inputs } = await readGrammar(file, values.encoding);
  const { grammar, warnings } = toTextMate(toks, { name });
  const { output = `${name}.tmLanguage.json`, force } = values;
  await writeGenerated(new Map([[output, jsonOf(grammar)]]), inputs, force);
  printWarnings(file, warnings);
}
