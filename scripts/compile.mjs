// Turns TypeScript into a map from output path to text. Writes nothing.

import { readFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
const baseOptions = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root).options;

/**
 * Checks the types of the entry points and the command; an error is printed and ends the process. `declarations` has
 * those that the entry points need, under `types/` and laid out as the sources are. `exported` has each entry point
 * with the `path` of its declarations, the names of its `values`, and its `types` with their parameters.
 */
export function declare(entryPoints, command) {
  const outDir = join(root, "dist", "types");
  const program = ts.createProgram(
    [...entryPoints, command].map(({ source }) => source),
    {
      ...baseOptions,
      declaration: true,
      emitDeclarationOnly: true,
      newLine: ts.NewLineKind.LineFeed,
      noEmit: false,
      noEmitOnError: true,
      outDir,
      stripInternal: true,
      typeRoots: [join(root, "node_modules", "@types")],
      types: ["node"],
    },
  );
  const all = new Map();
  const { diagnostics } = program.emit(undefined, (file, text, _byteOrderMark, _onError, [source]) => {
    // The facades declare this export, to the versions of TypeScript that can read it.
    const readable = text.replace(/^export \{ \w+ as "module.exports" \};\n/m, "");
    all.set(declarationPath(source.fileName), withRelativeImports(readable, file, source.fileName));
  });
  exitOnErrors(diagnostics);
  const exported = entryPoints.map((entry) => ({
    ...entry,
    path: declarationPath(entry.source),
    ...exportsOf(program, entry.source),
  }));
  return { declarations: reachable(all, exported), exported };
}

function declarationPath(source) {
  return posix.join("types", relative(root, source).replaceAll(sep, "/").replace(/\.ts$/, ".d.ts"));
}

function exportsOf(program, source) {
  const checker = program.getTypeChecker();
  const values = [];
  const types = [];
  for (const exported of checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(source)),
  )) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
    if (symbol.flags & ts.SymbolFlags.Value && !isTypeOnly) values.push(exported.name);
    if (symbol.flags & ts.SymbolFlags.Type) {
      const parameters = symbol.declarations.find((node) => node.typeParameters)?.typeParameters ?? [];
      types.push({ name: exported.name, parameters: parameters.map((node) => node.getText()) });
    }
  }
  return { values, types };
}

function reachable(declarations, entryPoints) {
  const paths = new Set(entryPoints.map(({ path }) => path));
  for (const path of paths) {
    for (const { fileName } of ts.preProcessFile(declarations.get(path)).importedFiles) {
      if (fileName.startsWith(".")) paths.add(posix.join(path, "..", fileName.replace(/\.js$/, ".d.ts")));
    }
  }
  return new Map([...paths].map((path) => [path, declarations.get(path)]));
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
