import { basename, extname } from "node:path";
import { GrammarError, type Toks } from "@toks/core";
import { type GeneratedLexer, type GenerateLexerOptions, generateLexer } from "@toks/generate";
import { parseArguments } from "../io/arguments.js";
import { ENCODING_HELP } from "../io/encoding.js";
import { UsageError } from "../io/failure.js";
import { isModulePath } from "../io/module-format.js";
import { print } from "../io/output.js";
import { nameOf, STDIN } from "../io/source.js";
import { STDOUT, writeGenerated } from "../io/write-generated.js";
import { COMMON_OPTIONS, grammarFile, readGrammar } from "./job.js";

type Format = NonNullable<GenerateLexerOptions["format"]>;

const HELP = `Usage: toks generate lexer [OPTION...] GRAMMAR

Writes a module that tokenizes as the grammar does and imports nothing, and
beside it its declarations for TypeScript.

Options:
  -o, --output FILE    where to write, or - for the module alone on standard
                       output (default: GRAMMAR's name with .lexer.mjs)
                       .mjs is an ES module, .cjs is CommonJS, and .js is what
                       the nearest package.json says.
      --format FORMAT  esm or cjs, for .js and standard output
${ENCODING_HELP}
      --force          replace a file that this command did not write, or that
                       has been edited since
  -h, --help           print this help

Exit status: 0; 2 for a wrong call, a grammar that cannot be loaded or that has
a function, or a file that cannot be written.
`;

const { name: _, ...SHARED_OPTIONS } = COMMON_OPTIONS;
const OPTIONS = { ...SHARED_OPTIONS, format: { type: "string" } } as const;

const FORMATS: Readonly<Record<string, Format>> = { ".mjs": "esm", ".cjs": "cjs" };

/** Runs `toks generate lexer` with the arguments after its name. */
export async function lexer(args: readonly string[]): Promise<void> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help) return print(HELP);
  const file = grammarFile(positionals);
  const { format: given, force } = values;
  if (given !== undefined && given !== "esm" && given !== "cjs")
    throw new UsageError("--format is esm or cjs");
  const { output = defaultOutput(file, given) } = values;
  const format = output === STDOUT ? given : formatOf(output, given);
  const { toks, inputs } = await readGrammar(file, values.encoding);
  const { code, types } = generateFrom(toks, file, format);
  const outputs = new Map([[output, code]]);
  if (output !== STDOUT) outputs.set(output.replace(/\.([cm]?)js$/, ".d.$1ts"), types);
  await writeGenerated(outputs, inputs, force);
}

function defaultOutput(file: string, format: Format | undefined): string {
  if (file === STDIN) return STDOUT;
  return `${basename(file, extname(file))}.lexer.${format === "cjs" ? "cjs" : "mjs"}`;
}

function formatOf(output: string, given: Format | undefined): Format {
  const extension = extname(output);
  if (extension === ".js") return given ?? (isModulePath(output) ? "esm" : "cjs");
  const format = FORMATS[extension];
  if (!format) throw new UsageError("the output's name must end in .mjs, .cjs or .js");
  if (given && given !== format) throw new UsageError(`--format ${given} cannot go in a ${extension} file`);
  return format;
}

function generateFrom(toks: Toks, file: string, format: Format | undefined): GeneratedLexer {
  try {
    return generateLexer(toks, { format });
  } catch (error) {
    throw error instanceof GrammarError ? new GrammarError(`${nameOf(file)}: ${error.message}`) : error;
  }
}
