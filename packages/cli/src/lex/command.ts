import { escapeControls } from "@toks/core";
import { withBanner } from "@toks/generate/internal";
import { compileLex } from "@toks/interop/lex";
import { parseArguments } from "../io/arguments.js";
import { drawingErrors } from "../io/draw-error.js";
import { ENCODING_HELP, ENCODING_OPTION } from "../io/encoding.js";
import { printError, UsageError } from "../io/failure.js";
import { isModulePath } from "../io/module-format.js";
import { print } from "../io/output.js";
import { version } from "../io/package.js";
import { readSource, STDIN } from "../io/source.js";
import { STDOUT, writeGenerated } from "../io/write-generated.js";
import { checkModule, checkSyntax } from "./check-syntax.js";
import { defaultTarget, moduleNameOf } from "./target.js";

const HELP = `Usage: toks lex [options] FILE

Compiles a .l file, or the %lex section of a Jison grammar, into a lexer that runs without Toks.
With - as FILE, it reads standard input.

Options:
  -o, --output FILE    where to write, or - for standard output (default: FILE's name with .js)
                       .mjs is an ES module, .cjs and standard output are CommonJS, and .js is
                       what the nearest package.json says.
${ENCODING_HELP}
      --force          replace a file that this command did not write, or that has been edited since
  -v, --verbose        say what is read and written
  -V, --version        print the version
  -h, --help           print this help
`;

const OPTIONS = {
  output: { type: "string", short: "o" },
  ...ENCODING_OPTION,
  force: { type: "boolean" },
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
  const source = await readSource(file, values.encoding);
  const { name, text } = source;
  const target = values.output ?? (file === STDIN ? STDOUT : defaultTarget(file));
  const log = async (line: string): Promise<void> => {
    if (!values.verbose) return;
    if (target === STDOUT) printError(line);
    else await print(`${escapeControls(line)}\n`);
  };
  await log(`Read ${name}: ${text.length} characters`);
  const isModule = target !== STDOUT && isModulePath(target);
  const compiled = drawingErrors(text, () =>
    compileLex(text, {
      filename: name,
      moduleName: target === STDOUT ? undefined : moduleNameOf(target),
      format: isModule ? "module" : "commonjs",
      checkSyntax,
      checkModule,
      onWarning: ({ line, column, reason, excerpt }) =>
        printError(`${name}:${line}:${column}: warning: ${reason}\n${excerpt}`),
    }),
  );
  // The first line is a banner without a checksum.
  const code = withBanner(compiled.slice(compiled.indexOf("\n") + 1));
  await writeGenerated(new Map([[target, code]]), [{ file, source }], values.force);
  if (target !== STDOUT) {
    const kind = isModule ? "an ES" : "a CommonJS";
    await log(`Wrote ${target}: ${kind} module of ${Buffer.byteLength(code)} bytes`);
  }
  return 0;
}
