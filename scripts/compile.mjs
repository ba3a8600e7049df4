// Turns TypeScript into a map from output path to text. Writes nothing.

import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
const baseOptions = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root).options;

/**
 * JavaScript and declarations for the entry files and all that they import, laid out as the sources are.
 * Imports between packages become relative. A type error is printed and ends the process.
 */
export function compileLibrary(entryFiles) {
  const outDir = join(root, "dist");
  const program = ts.createProgram(entryFiles, {
    ...baseOptions,
    declaration: true,
    newLine: ts.NewLineKind.LineFeed,
    noEmit: false,
    noEmitOnError: true,
    outDir,
    stripInternal: true,
    typeRoots: [join(root, "node_modules", "@types")],
    types: ["node"],
  });
  const outputs = new Map();
  const { diagnostics } = program.emit(undefined, (file, text, _byteOrderMark, _onError, [source]) => {
    outputs.set(relative(outDir, file), withRelativeImports(text, file, source.fileName));
  });
  exitOnErrors(diagnostics);
  return outputs;
}

/** JavaScript for each file, by its path within `folder`. Imports stay as written and types go unchecked. */
export function stripTypes(folder, files) {
  const compilerOptions = { target: baseOptions.target, module: ts.ModuleKind.Preserve };
  const outputs = new Map();
  for (const fileName of files) {
    const text = readFileSync(fileName, "utf8");
    const result = ts.transpileModule(text, { compilerOptions, fileName, reportDiagnostics: true });
    exitOnErrors(result.diagnostics);
    outputs.set(relative(folder, fileName).replace(/\.ts$/, ".js"), result.outputText);
  }
  return outputs;
}

function withRelativeImports(text, outputFile, sourceFile) {
  const output = ts.createSourceFile(outputFile, text, ts.ScriptTarget.Latest, true);
  let result = text;
  for (const specifier of moduleSpecifiers(output).reverse()) {
    if (!/^(@toks\/|toks(\/|$))/.test(specifier.text)) continue;
    const target = ts.resolveModuleName(specifier.text, sourceFile, baseOptions, ts.sys).resolvedModule;
    if (target?.extension !== ".ts") continue;
    const path = relative(dirname(sourceFile), target.resolvedFileName).replaceAll(sep, "/");
    const built = `${path.startsWith("../") ? "" : "./"}${path.replace(/\.ts$/, ".js")}`;
    result = result.slice(0, specifier.getStart() + 1) + built + result.slice(specifier.end - 1);
  }
  return result;
}

/** In source order. Going by syntax leaves alone the imports shown in comments and in generated code. */
function moduleSpecifiers(node, found = []) {
  if (ts.isStringLiteral(node)) {
    const { parent } = node;
    const isDynamic = ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword;
    const isType = ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent;
    if (parent.moduleSpecifier === node || ts.isModuleDeclaration(parent) || isDynamic || isType) {
      found.push(node);
    }
  }
  ts.forEachChild(node, (child) => void moduleSpecifiers(child, found));
  return found;
}

function exitOnErrors(diagnostics) {
  if (diagnostics.length === 0) return;
  const host = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => "\n",
  };
  console.error(`${ts.formatDiagnostics(diagnostics, host)}The build failed; the last output is untouched.`);
  process.exit(1);
}
