import { TokenizeError } from "@toks/core";
import { oneOf, parseArguments } from "../io/arguments.js";
import { drawingErrors } from "../io/draw-error.js";
import { ENCODING_HELP, ENCODING_OPTION, encodingNamed } from "../io/encoding.js";
import { UsageError } from "../io/failure.js";
import { print, printAll } from "../io/output.js";
import { nameOf, readSource, type Source, STDIN } from "../io/source.js";
import { withOwnAdvice } from "../languages/advice.js";
import { COMMENT_HELP, languageOf, sexprOptionsOf } from "../languages/built-in.js";
import { json, outline, type TreeNode } from "./tree.js";

const OPTIONS = {
  lang: { type: "string", short: "l" },
  format: { type: "string", short: "f" },
  ...ENCODING_OPTION,
  comment: { type: "string" },
  preprocess: { type: "boolean", short: "p" },
  include: { type: "string", short: "I", multiple: true },
  define: { type: "string", short: "D", multiple: true },
  help: { type: "boolean", short: "h" },
} as const;

const HELP = `Usage: toks parse [OPTION...] [FILE]

Prints the tree of FILE, or of standard input if there is none or it is -.
C is read as it is written, with its directives as nodes of the tree.

Options:
  -l, --lang NAME      c, json, cjson, json5, lisp or wat, if not that of the
                       extension
  -f, --format NAME    tree (the default) or json
${ENCODING_HELP}
${COMMENT_HELP}
  -p, --preprocess     run cpp on a C file first, to expand its macros
  -I, --include DIR    a folder of headers for cpp; implies -p
  -D, --define NAME[=VALUE]
                       a macro for cpp; implies -p
  -h, --help           print this help

Examples:
  toks parse main.c
  toks parse -I include -D DEBUG main.c
  echo '(+ 1 2)' | toks parse --lang lisp --format json

Exit status: 0; 1 for bad input; 2 for a wrong call or an unreadable file.
`;

const PARSED = ["c", "json", "cjson", "json5", "lisp", "wat"] as const;

type Values = ReturnType<typeof parseArguments<typeof OPTIONS>>["values"];

/** Runs `toks parse` with the arguments after its name, and gives the exit status. */
export async function parse(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help || (args.length === 0 && process.stdin.isTTY)) {
    await print(HELP);
    return 0;
  }
  if (positionals.length > 1) throw new UsageError("give one file at a time");
  const [file = STDIN] = positionals;
  const format = oneOf("--format", values.format ?? "tree", ["tree", "json"]);
  const named = languageOf(file, values);
  const language = PARSED.find((each) => each === named);
  if (language === undefined) {
    const fault = named && named !== "generic" ? `${named} has tokens but no tree; ` : "";
    throw new UsageError(
      `${fault}name the language of ${nameOf(file)} with --lang: c, json, cjson, json5, lisp or wat`,
    );
  }
  const tree = await treeOf(file, language, values);
  await printAll(format === "json" ? json(tree) : outline(Array.isArray(tree) ? tree : [tree]));
  return 0;
}

async function treeOf(
  file: string,
  language: (typeof PARSED)[number],
  values: Values,
): Promise<TreeNode | TreeNode[]> {
  const { include: includePaths, define } = values;
  const encoding = encodingNamed(values.encoding);
  const runsCpp = values.preprocess || includePaths || define;
  if (runsCpp) {
    if (language !== "c" || file === STDIN) throw new UsageError("--preprocess, -I and -D need a C file");
    const { preprocessedTree } = await import("./c-tree.js");
    return preprocessedTree(file, { includePaths, defines: macrosOf(define), encoding });
  }
  const source = await readSource(file, encoding);
  if (language === "c") {
    const { cTree } = await import("./c-tree.js");
    return drawingErrors(source.text, () => cTree(source));
  }
  if (language === "lisp" || language === "wat") {
    const { parse } = await import("@toks/languages/sexpr");
    const options = { ...sexprOptionsOf(file, language, values), filename: source.name };
    return explaining(source, () => parse(source.text, options));
  }
  const { jsonTree } = await import("./json-tree.js");
  return explaining(source, () => jsonTree(source, language));
}

function explaining<Tree>({ text }: Source, read: () => Tree): Tree {
  return drawingErrors(text, () => {
    try {
      return read();
    } catch (error) {
      throw error instanceof TokenizeError ? withOwnAdvice(error) : error;
    }
  });
}

function macrosOf(definitions: readonly string[] = []): Record<string, string | true> {
  return Object.fromEntries(
    definitions.map((definition) => {
      const [name, ...value] = definition.split("=");
      return [name, value.length > 0 ? value.join("=") : true];
    }),
  );
}
