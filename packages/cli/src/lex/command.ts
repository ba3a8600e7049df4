import { extname } from "node:path";
import { escapeControls } from "@toks/core";
import { compileLex } from "@toks/interop/lex";
import { parseArguments } from "../io/arguments.js";
import { drawingErrors } from "../io/draw-error.js";
import { printError, UsageError } from "../io/failure.js";
import { print } from "../io/output.js";
import { readSource, STDIN } from "../io/source.js";
import { version } from "../io/version.js";
import { refuseToReplace, writeFile } from "../io/write-file.js";
import { checkSyntax } from "./check-syntax.js";
import { defaultTarget, isInModulePackage, moduleNameOf } from "./target.js";

const HELP = `Usage: toks lex [options] FILE

Compiles a .l file, or the %lex section of a Jison grammar, into a lexer that runs without Toks.
With - as FILE, it reads standard input.

Options:
  -o, --output FILE  where to write, or - for standard output (default: FILE's name with .js)
                     A name that ends in .mjs gets an ES module, any other CommonJS.
  -v, --verbose      say what is read and written
  -V, --version      print the version
  -h, --help         print this help
`;

const OPTIONS = {
  output: { type: "string", short: "o" },
  verbose: { type: "boolean", short: "v" },
  version: { type: "boolean", short: "V" },
  help: { type: "boolean", short: "h" },
} as const;

/** Runs `toks lex` with the arguments after its name, and gives the exit status. */
export async function lex(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help || values.version) {
    await print(values.help ? HELP : `${version()}\n`);
    return 0;
  }
  if (positionals.length === 0) throw new UsageError("name the grammar to compile");
  if (positionals.length > 1) throw new UsageError("it takes one grammar; name the output with -o");
  const [file] = positionals;
  const { name, text } = await readSource(file);
  const target = values.output ?? (file === STDIN ? "-" : defaultTarget(file));
  const log = async (line: string): Promise<void> => {
    if (!values.verbose) return;
    if (target === "-") printError(line);
    else await print(`${escapeControls(line)}\n`);
  };
  await log(`Read ${name}: ${text.length} characters`);
  const isModule = extname(target).toLowerCase() === ".mjs";
  const code = drawingErrors(text, () =>
    compileLex(text, {
      filename: name,
      moduleName: target === "-" ? undefined : moduleNameOf(target),
      format: isModule ? "module" : "commonjs",
      checkSyntax,
      onWarning: ({ line, column, reason, excerpt }) =>
        printError(`${name}:${line}:${column}: warning: ${reason}\n${excerpt}`),
    }),
  );
  if (target === "-") {
    await print(code);
    return 0;
  }
  refuseToReplace(target, file);
  await writeFile(target, code);
  await log(
    `Wrote ${target}: ${isModule ? "an ES" : "a CommonJS"} module of ${Buffer.byteLength(code)} bytes`,
  );
  if (extname(target) === ".js" && isInModulePackage(target)) {
    printError(
      `toks lex: warning: ${target} is CommonJS, but its package.json says "type": "module". ` +
        "Use -o with a name that ends in .mjs or .cjs.",
    );
  }
  return 0;
}
