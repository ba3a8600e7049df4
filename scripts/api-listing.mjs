// Lists each entry point's public declarations, read from the built library: sorted by name, and without
// comments, private members or file names, so that only a change to the API changes a listing.

import { join } from "node:path";
import ts from "typescript";
import { entryPoints, root } from "./workspace.mjs";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = (a, b) => Number(a.name > b.name) - Number(a.name < b.name);
const declarationFile = ({ stem }) => join(root, "dist", `${stem}.d.ts`);

/** A map from entry point to listing. What several of them export is spelt out once, and not in the main one. */
export function listApi() {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(entryPoints.map(declarationFile), options);
  const checker = program.getTypeChecker();
  const [main, ...others] = entryPoints;
  const homes = new Map();
  const listings = new Map();

  for (const entryPoint of [...others, main]) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(declarationFile(entryPoint)));
    const lines = [];
    const declared = [];
    for (const exported of checker.getExportsOfModule(module).sort(byName)) {
      const symbol = original(checker, exported);
      if (!homes.has(symbol)) {
        homes.set(symbol, entryPoint.name);
        declared.push(symbol);
        lines.push(...print(symbol, "export "));
      }
      const from = homes.get(symbol) === entryPoint.name ? "" : ` from "${homes.get(symbol)}"`;
      const rename = exported.name === symbol.name ? "" : ` as ${exported.name}`;
      const only = exported.declarations?.some(ts.isTypeOnlyExportDeclaration) ? "type " : "";
      const hidesValue = only && symbol.flags & ts.SymbolFlags.Value;
      if (from || rename || hidesValue) lines.push(`export ${only}{ ${symbol.name}${rename} }${from};`);
    }
    const reached = reachedFrom(program, declared, homes).flatMap((symbol) => print(symbol, ""));
    if (reached.length > 0)
      lines.push("", "// Not exported, but part of the declarations above:", ...reached);
    listings.set(entryPoint.name, `${lines.join("\n")}\n`);
  }
  return listings;
}

function original(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The top-level statements that declare a symbol: several for overloads, none for a member or a parameter. */
function statementsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

function print(symbol, prefix) {
  return statementsOf(symbol).map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, prefix)
      .replace(/^ +(#private|private (?!constructor).*);\n/gm, "")
      .replace(/import\("\.[^"]*"\)\./g, ""),
  );
}

/** The library's own declarations that `symbols` name, directly or not, less those in `listed`. */
function reachedFrom(program, symbols, listed) {
  const checker = program.getTypeChecker();
  const reached = new Set();
  const isOurs = (node) => !program.isSourceFileFromExternalLibrary(node.getSourceFile());
  const visit = (node) => {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = named && original(checker, named);
    if (symbol && !listed.has(symbol) && !reached.has(symbol) && statementsOf(symbol).some(isOurs)) {
      reached.add(symbol);
      statementsOf(symbol).forEach(visit);
    }
    ts.forEachChild(node, visit);
  };
  symbols.flatMap(statementsOf).forEach(visit);
  return [...reached].sort(byName);
}
