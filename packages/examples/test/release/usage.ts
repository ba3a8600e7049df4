import ts from "typescript";

interface Use {
  entryPoint: string;
  name: string;
  node: ts.Node;
}

function nodesOf(program: ts.Program): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  for (const file of program.getRootFileNames()) visit(program.getSourceFile(file) as ts.Node);
  return nodes;
}

/** The export that a node names, as in `import { a }`, `export { a } from`, `import a`, `all.a` or `all["a"]`. */
function useAt(node: ts.Node, checker: ts.TypeChecker): Use | undefined {
  const from = (inside: ts.Node | undefined, name: string): Use | undefined => {
    const statement = ts.findAncestor(
      inside,
      (at) => ts.isImportDeclaration(at) || ts.isExportDeclaration(at),
    );
    const entryPoint = statement?.moduleSpecifier?.getText().slice(1, -1);
    return entryPoint?.startsWith("toks") ? { entryPoint, name, node } : undefined;
  };
  const member = (owner: ts.Node, name: string) =>
    from(checker.getSymbolAtLocation(owner)?.declarations?.find(ts.isNamespaceImport), name);
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node))
    return from(node, (node.propertyName ?? node.name).text);
  if (ts.isImportClause(node.parent ?? node) && ts.isIdentifier(node)) return from(node, "default");
  if (ts.isQualifiedName(node)) return member(node.left, node.right.text);
  if (ts.isPropertyAccessExpression(node)) return member(node.expression, node.name.text);
  if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression))
    return member(node.expression, node.argumentExpression.text);
}

function usesIn(program: ts.Program): Use[] {
  const checker = program.getTypeChecker();
  return nodesOf(program).flatMap((node) => useAt(node, checker) ?? []);
}

/** The names that a program takes from each entry point, sorted. */
export function importedNames(program: ts.Program): Record<string, string[]> {
  const names: Record<string, string[]> = {};
  for (const { entryPoint, name } of usesIn(program))
    names[entryPoint] = [...new Set(names[entryPoint]).add(name)].sort();
  return names;
}

/** The classes that a program takes from the library as values, and has no subclass of. */
export function unextendedClasses(program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const bases = nodesOf(program)
    .filter(ts.isClassDeclaration)
    .flatMap(({ heritageClauses }) => heritageClauses?.[0].types ?? [])
    .map(({ expression }) => checker.getTypeAtLocation(expression));
  return usesIn(program)
    .filter(({ node }) => {
      if (ts.isTypeOnlyImportOrExportDeclaration(node)) return false;
      const type = checker.getTypeAtLocation(node);
      return type.getConstructSignatures().length > 0 && !bases.includes(type) && !ts.isQualifiedName(node);
    })
    .map(({ entryPoint, name }) => `${name} of ${entryPoint}`);
}
