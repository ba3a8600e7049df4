import { sep } from "node:path";
import { quote } from "@toks/core";
import { toVsCodeExtension } from "@toks/generate/internal";
import { parseArguments } from "../io/arguments.js";
import { ENCODING_HELP } from "../io/encoding.js";
import { UsageError } from "../io/failure.js";
import { print } from "../io/output.js";
import { STDOUT, writeGenerated } from "../io/write-generated.js";
import {
  COMMON_OPTIONS,
  EXIT_STATUS,
  grammarFile,
  jsonOf,
  languageName,
  printWarnings,
  readGrammar,
} from "./job.js";

const OPTIONS = { ...COMMON_OPTIONS, extension: { type: "string", multiple: true } } as const;

const HELP = `Usage: toks generate vscode [OPTION...] GRAMMAR

Writes an extension for VS Code: its manifest, a TextMate grammar, and the
language's comments, brackets and quotes. To try it, start VS Code with
--extensionDevelopmentPath= and the folder's full path.

Options:
  -o, --output FOLDER  where to write (default: NAME-vscode)
      --name NAME      the language's name (default: that of GRAMMAR)
      --extension EXT  how the names of its files end; may be repeated
                       (default: .NAME)
${ENCODING_HELP}
      --force          replace files that this command did not write, or that
                       have been edited since
  -h, --help           print this help

${EXIT_STATUS}`;

/** Runs `toks generate vscode` with the arguments after its name. */
export async function vscode(args: readonly string[]): Promise<void> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help) return print(HELP);
  const file = grammarFile(positionals);
  const name = languageName(values.name, file);
  const { output = `${name}-vscode`, extension = [name.toLowerCase()], force } = values;
  if (output === STDOUT || output === "") throw new UsageError("an extension is a folder; name one with -o");
  const extensions = [...new Set(extension.flatMap((list) => list.split(",")).map(withDot))];
  const { toks, inputs } = await readGrammar(file, values.encoding);
  const { files, warnings } = toVsCodeExtension(toks, { name, extensions });
  // `join` would take `link/..` for `.`, which may be another folder.
  const folder = output.endsWith("/") || output.endsWith(sep) ? output : output + sep;
  const outputs = new Map(Array.from(files, ([path, data]) => [folder + path, jsonOf(data)]));
  await writeGenerated(outputs, inputs, force);
  printWarnings(file, warnings);
}

/** `toy` and `*.toy` mean `.toy`. */
function withDot(given: string): string {
  const ending = given.trim().replace(/^\*?\./, "");
  if (/^[^\s\p{Cc}/\\*?]+$/u.test(ending)) return `.${ending}`;
  throw new UsageError(`--extension takes the end of a file's name, such as .toy, not ${quote(given)}`);
}
