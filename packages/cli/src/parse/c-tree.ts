import { type Stats, statSync } from "node:fs";
import { TokenizeError } from "@toks/core";
import {
  type CNode,
  type CNodeTitle,
  type CToken,
  PreprocessError,
  type PreprocessOptions,
  parse,
  preprocess,
} from "@toks/languages/c";
import { drawOnTerminal } from "../io/draw-error.js";
import { encodingAdvice } from "../io/encoding.js";
import { FileError, InputError } from "../io/failure.js";
import { readSource, type Source } from "../io/source.js";
import type { TreeNode } from "./tree.js";

/** The tree of a C file as it is written: directives are nodes, and every position is the file's own. */
export function cTree({ name, text }: Source): TreeNode {
  try {
    return parse(text, { filename: name });
  } catch (error) {
    const mayNeedMacros = /^[ \t]*#[ \t]*(?:include|define|if)/m.test(text);
    if (error instanceof TokenizeError && error.code === "expected" && mayNeedMacros) {
      const hint = "\nDirectives were not obeyed. If the code needs its macros, add --preprocess.";
      error.message += hint;
      drawOnTerminal(error, text, 0, hint);
    }
    throw error;
  }
}

/** The tree of a C file's own lines after `cpp`. Its headers only tell which names are types. */
export async function preprocessedTree(file: string, options: PreprocessOptions): Promise<TreeNode> {
  requireRegular(file);
  if (options.encoding?.startsWith("utf-16")) {
    throw new FileError("preprocess", file, "cpp cannot read UTF-16; save it as UTF-8");
  }
  try {
    const typedefs = typeNamesIn(preprocess(file, options));
    const text = preprocess(file, { ...options, keep: "main" });
    return parse(text, { filename: file, typedefs, guessTypes: typedefs === undefined });
  } catch (error) {
    if (!(error instanceof PreprocessError)) throw error;
    // Bytes in the file that do not fit can be what cpp failed on. If so, this throws with their place.
    await readSource(file, options.encoding);
    if (error.code === "encoding") await findBadHeader(file, options);
    throw reworded(error, file, options);
  }
}

/** Throws at the first bytes of a header that do not fit. Any bytes are Latin-1, so its line markers can be read. */
async function findBadHeader(file: string, options: PreprocessOptions): Promise<void> {
  const entered = preprocess(file, { ...options, encoding: "latin1" }).matchAll(/^# 1 "(.*)" 1\b/gm);
  for (const header of new Set(Array.from(entered, ([, name]) => name))) {
    if (statSync(header, { throwIfNoEntry: false })?.isFile()) await readSource(header, options.encoding);
  }
}

/** The file is read more than once, which would leave nothing of a pipe. */
function requireRegular(file: string): void {
  let stats: Stats;
  try {
    stats = statSync(file);
  } catch (error) {
    throw new FileError("read", file, error);
  }
  if (!stats.isFile()) throw new FileError("preprocess", file, "it is not a regular file");
}

/** The library's messages offer its own options, not the command's. */
function reworded(error: PreprocessError, file: string, { encoding }: PreprocessOptions): Error {
  switch (error.code) {
    case "failed":
      return new InputError(error.stderr.trimEnd() || error.message);
    case "encoding":
      return new InputError(`${file}: a header is in another encoding; ${encodingAdvice(encoding)}`);
    case "unavailable":
      return new FileError("preprocess", file, "cpp cannot be run; install a C compiler");
    default:
      return new FileError("preprocess", file, error.message.replace(/^.*: /, ""));
  }
}

/**
 * The names that typedefs outside functions declare. Nothing if the text does not parse: the file's own lines then
 * give the error, at its line in the file.
 */
function typeNamesIn(text: string): string[] | undefined {
  try {
    return below([parse(text)], "external_declaration", "declaration")
      .filter(isTypedef)
      .flatMap((typedef) => below([typedef], "init_declarator_list", "init_declarator", "declarator"))
      .map(declaredName);
  } catch (error) {
    if (error instanceof TokenizeError) return undefined;
    throw error;
  }
}

/** The nodes that a path of titles leads to. */
function below(nodes: CNode[], ...path: CNodeTitle[]): CNode[] {
  const step = (parents: CNode[], title: CNodeTitle) =>
    parents.flatMap(({ children }) =>
      children.filter((child): child is CNode => "title" in child && child.title === title),
    );
  return path.reduce(step, nodes);
}

function isTypedef(declaration: CNode): boolean {
  return below([declaration], "declaration_specifiers", "storage_class_specifier").some(
    ({ children }) => (children[0] as CToken).value === "typedef",
  );
}

function declaredName(declarator: CNode): string {
  const [direct] = below([declarator], "direct_declarator");
  const [inner] = below([direct], "declarator");
  return inner ? declaredName(inner) : (direct.children[0] as CToken).value;
}
