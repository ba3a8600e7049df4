import { checkOptions, GrammarError, type OptionKinds, quote } from "@toks/core";
import { FIRST_CHARACTER, LATER_CHARACTER } from "../lexer/name-characters.js";
import { PreprocessError } from "./error.js";
import { inclusionOf, messagesWithoutInclusion, outputWithoutInclusion } from "./inclusion.js";
import { mainFileOf } from "./main-file.js";
import { readFile, runPreprocessor } from "./system.js";

/** The options of {@link preprocess}. */
export interface PreprocessOptions {
  /** Folders to search for headers, before the system's. */
  readonly includePaths?: readonly string[];
  /** Macros by name, such as `{ DEBUG: true, SIZE: 8, "MAX(a,b)": "…" }`. `true` defines one as 1; `false` undefines it. */
  readonly defines?: Readonly<Record<string, string | number | boolean>>;
  /** `"all"` (the default) is the preprocessor's whole output. `"main"` is the file's own lines, at their numbers. */
  readonly keep?: "all" | "main";
  /** The program to run. The default is `"cpp"`. */
  readonly command?: string;
  /** More arguments for it, such as `["-std=c11"]`. */
  readonly args?: readonly string[];
  /** The file is a preprocessor's output, and is only read. The default is whether its name ends in `.i` or `.ii`. */
  readonly preprocessed?: boolean;
  /** The encoding of the text, by a name that `TextDecoder` knows. The default is UTF-8. */
  readonly encoding?: string;
}

const OPTION_KINDS: OptionKinds = {
  includePaths: "array",
  defines: "object",
  keep: { oneOf: ["all", "main"] },
  command: "string",
  args: "array",
  preprocessed: "boolean",
  encoding: "string",
};

const MACRO = new RegExp(
  String.raw`^${FIRST_CHARACTER}${LATER_CHARACTER}*(?:\((?:${LATER_CHARACTER}|[,. ])*\))?$`,
  "u",
);

/**
 * The text of a C file with its directives obeyed and its macros expanded. It runs the system's `cpp` without a
 * shell, and so needs Node.js. A failure is a {@link PreprocessError}.
 */
export function preprocess(file: string, options: PreprocessOptions = {}): string {
  if (typeof file !== "string") throw new TypeError("C preprocess takes the path of a file, as a string.");
  checkOptions("C preprocess", options, OPTION_KINDS);
  const { command = "cpp", preprocessed = /\.ii?$/i.test(file), keep } = options;
  if (command === "") throw misuse('option "command" must name a program');
  const args = argumentsOf(options);
  const content = readFile(file);
  const decoder = decoderOf(options.encoding ?? "utf-8");
  if (!preprocessed && decoder.encoding.startsWith("utf-16")) {
    throw new PreprocessError(
      "encoding",
      `${file} is UTF-16, which ${command} cannot read. Save it as UTF-8.`,
    );
  }
  const text = preprocessed ? decode(content, decoder, file) : outputOf(command, args, file, decoder);
  return keep === "main" ? mainFileOf(text) : text;
}

function outputOf(command: string, args: readonly string[], file: string, decoder: Decoder): string {
  const path = asPath(file);
  const input = inclusionOf(path);
  if (input === undefined)
    return decode(runPreprocessor({ command, args: [...args, path] }, file), decoder, file);
  const invocation = { command, args: [...args, "-"], input, reword: messagesWithoutInclusion };
  return outputWithoutInclusion(decode(runPreprocessor(invocation, file), decoder, file));
}

function misuse(reason: string): GrammarError {
  return new GrammarError(`C preprocess: ${reason}.`);
}

function argumentsOf({ includePaths = [], defines = {}, args = [] }: PreprocessOptions): string[] {
  for (const [name, list] of Object.entries({ includePaths, args })) {
    if (list.some((item) => typeof item !== "string"))
      throw misuse(`option "${name}" must be an array of strings`);
  }
  // Without -xc, GCC takes a name that ends in a capital C for C++.
  return [
    "-xc",
    ...includePaths.map((path) => `-I${asPath(path)}`),
    ...Object.entries(defines).map(([name, value]) => definition(name, value)),
    ...args,
  ];
}

/** Keeps a path from being read as an option, a file of options, or a place under the system root. */
function asPath(path: string): string {
  return /^(?:[-@=$]|$)/.test(path) ? `./${path}` : path;
}

function definition(name: string, value: unknown): string {
  if (!MACRO.test(name)) throw misuse(`${quote(name)} in option "defines" is not the name of a macro`);
  if (typeof value === "boolean") return `${value ? "-D" : "-U"}${name}`;
  if (typeof value === "number" || (typeof value === "string" && !/[\r\n\0]/.test(value)))
    return `-D${name}=${value}`;
  throw misuse(`the value of the macro ${quote(name)} must be a number, true, false or one line of text`);
}

type Decoder = InstanceType<typeof TextDecoder>;

function decoderOf(encoding: string): Decoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw misuse(`option "encoding" names no known encoding: ${quote(encoding)}`);
  }
}

function decode(bytes: Uint8Array, decoder: Decoder, file: string): string {
  try {
    // Without `stream`, Node 20 reads windows-1252 as ISO-8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    // By name: under a test runner such as Jest, Node's TypeError is not the one that this module sees.
    if ((error as Error).name !== "TypeError") throw error;
    const problem = `${file}, or a file that it includes, is not ${decoder.encoding.toUpperCase()}`;
    throw new PreprocessError(
      "encoding",
      `${problem}. Name its encoding with the option "encoding", such as "latin1".`,
    );
  }
}
