// Turns typed source into the text that generated lexers carry. That text is a string from here on, so nothing that
// later transpiles or minifies Toks can change it.

/** The code of one ES module, made by esbuild. */
export async function bundle(options) {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/**
 * An expression whose value is the module's only export. It takes the globals that it uses from `globalThis`, since the
 * code around it may give their names another meaning.
 */
export async function expressionOf(file) {
  const { parts, exports, names } = await declarationsOf(file);
  const [[name]] = Object.values(exports);
  const globals = [...names].filter((name) => /^[A-Z]\w\w/.test(name) && name in globalThis);
  return `(() => {const {${globals}}=globalThis;${parts.map(([text]) => text).join("")}return ${name}})()`;
}

/** The module as `RuntimeParts`. */
export async function partsOf(file) {
  const { parts, exports } = await declarationsOf(file);
  return { parts, exports };
}

/** The top-level declarations that the module's exports need, and every name that those mention. */
async function declarationsOf(file) {
  const { parse } = await import("acorn");
  // An entry point of a package also leads to the files that are being made, though no runtime uses them.
  const external = ["*.generated.js"];
  const code = await bundle({ entryPoints: [file], minify: true, external });
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const declared = new Map(body.flatMap((statement) => declarationsIn(statement, code)));
  const { specifiers } = body.findLast(({ type }) => type === "ExportNamedDeclaration");
  const names = new Set(specifiers.map(({ local }) => local.name));
  for (const name of names) for (const other of declared.get(name)?.mentions ?? []) names.add(other);
  const kept = [...declared.keys()].filter((name) => names.has(name));
  for (const statement of body.filter(({ type }) => !type.endsWith("Declaration"))) {
    if (kept.some((name) => mentionsIn(statement, new Set()).has(name)))
      throw new Error(
        `Only declarations are kept, but ${file} needs ${code.slice(statement.start, statement.end)}`,
      );
  }
  const indexes = (list) => [...list].map((name) => kept.indexOf(name)).filter((index) => index >= 0);
  return {
    parts: kept.map((name) => [declared.get(name).text, indexes(declared.get(name).mentions)]),
    exports: Object.fromEntries(
      specifiers.map(({ local, exported }) => [exported.name, [local.name, kept.indexOf(local.name)]]),
    ),
    names,
  };
}

/** esbuild gives no local variable the name of a top-level one, so a mention of such a name is a use of it. */
function declarationsIn(statement, code) {
  const entry = (node, text) => [node.id.name, { text, mentions: mentionsIn(node, new Set()) }];
  // Minified code has line ends and tabs only inside literals, where an editor or an indenter would change them.
  const textOf = ({ start, end }) => code.slice(start, end).replaceAll("\n", "\\n").replaceAll("\t", "\\t");
  if (statement.type === "VariableDeclaration")
    return statement.declarations.map((node) => entry(node, `var ${textOf(node)};`));
  return statement.type === "FunctionDeclaration" ? [entry(statement, textOf(statement))] : [];
}

function mentionsIn(node, names) {
  if (node.type === "Identifier") names.add(node.name);
  for (const [field, child] of Object.entries(node)) {
    const isFieldName = (field === "property" || field === "key") && !node.computed;
    if (typeof child === "object" && child !== null && !isFieldName) mentionsIn(child, names);
  }
  return names;
}
