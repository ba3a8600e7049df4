// Rewrites a module for programs in which some fields and comparisons always have one value. A minifier can then drop the
// code that depends on them.

/**
 * The module's syntax tree, with the values in place. `known` has their sources: by a field's name, whatever object it is
 * in, by what is called, as in `PLAIN.test()`, by a whole condition with `&&`, or by a comparison, whole or without its
 * left side, as in `=== STARVED`. A write to a known field goes,
 * with its value.
 */
export function specialize(code, known, parse) {
  const values = new Map(Object.entries(known));
  const isKnown = (node) => values.has(nameOf(node));
  const treeOf = (key) => parse(`(${values.get(key)})`).body[0].expression;

  /** Takes the known fields out of a pattern, and gives declarators for the variables that they were bound to. */
  function takeKnown(pattern) {
    if (pattern?.type !== "ObjectPattern") return [];
    const taken = pattern.properties.filter(isKnown);
    pattern.properties = pattern.properties.filter((field) => !isKnown(field));
    const declarators = taken.map((field) => {
      const { left: id = field.value, right: fallback } = field.value;
      const init = (values.get(nameOf(field)) === "undefined" && fallback) || treeOf(nameOf(field));
      return { type: "VariableDeclarator", id, init };
    });
    return [...declarators, ...pattern.properties.flatMap(({ value }) => takeKnown(value))];
  }

  function rewrite(node) {
    if (Array.isArray(node)) return node.map(rewrite);
    if (typeof node?.type !== "string") return node;
    const key = keysOf(node, code).find((each) => values.has(each));
    if (key) return treeOf(key);
    if (node.type === "ObjectExpression") node.properties = node.properties.filter((each) => !isKnown(each));
    if (node.type === "ClassBody") node.body = node.body.filter((member) => !isKnown(member));
    if (node.type === "VariableDeclaration")
      node.declarations = node.declarations.flatMap((each) => [each, ...takeKnown(each.id)]);
    if (node.params) declareFirst(node, node.params.flatMap(takeKnown));
    // The minifier would keep a pattern that binds nothing.
    if (node.type === "ObjectPattern" && node.properties.length === 0)
      return { type: "Identifier", name: `unused${node.start}` };
    for (const [field, child] of Object.entries(node)) node[field] = rewrite(child);
    return node;
  }

  return rewrite(parse(code));
}

/** What an expression would be known by. */
function keysOf(node, code) {
  const { type, operator, left, right } = node;
  if (type === "BinaryExpression")
    return [code.slice(node.start, node.end), `${operator} ${code.slice(right.start, right.end)}`];
  if (type === "LogicalExpression") return [code.slice(node.start, node.end)];
  // esbuild adds a number to a local name that is also a top-level one.
  if (type === "CallExpression")
    return [`${code.slice(node.callee.start, node.callee.end).replace(/\d$/, "")}()`];
  const target = type === "AssignmentExpression" ? left : node;
  return target.type === "MemberExpression" ? [nameOf(target)] : [];
}

/** The name of the field that a node reads, writes or declares. */
function nameOf({ computed, key, property }) {
  return computed ? undefined : (key ?? property)?.name;
}

/** Puts declarations at the start of a function. */
function declareFirst(node, declarations) {
  if (declarations.length === 0) return;
  const rest = node.expression ? [{ type: "ReturnStatement", argument: node.body }] : node.body.body;
  const first = { type: "VariableDeclaration", kind: "var", declarations };
  Object.assign(node, { expression: false, body: { type: "BlockStatement", body: [first, ...rest] } });
}
