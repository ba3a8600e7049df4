// The small files that lead each way of importing to one build and one set of declarations. Under Node both `import`
// and `require` end in the CommonJS build, so that they give the same classes.

import { posix } from "node:path";

/** A stand-in exports under this name what `require` gives in place of all its exports. */
const WHOLE = "module.exports";

/** Where the CommonJS build has all the exports of an entry point. */
export function commonJsStem({ stem, values }) {
  return values.includes(WHOLE) ? `${stem}.exports` : stem;
}

/** A map from output path to text, for entry points as `declare` describes them. */
export function facades(entryPoints) {
  // An ES module may import CommonJS declarations, but not the other way round.
  return new Map([["types/package.json", '{ "type": "commonjs" }\n'], ...entryPoints.flatMap(facadesOf)]);
}

function facadesOf(entry) {
  const { stem, path, values } = entry;
  const specifier = (target) =>
    JSON.stringify(posix.relative(posix.dirname(stem), target).replace(/^(?!\.)/, "./"));
  const code = specifier(`${commonJsStem(entry)}.cjs`);
  const types = specifier(path.replace(/\.d\.ts$/, ".js"));
  const isStandIn = values.includes(WHOLE);
  const named = values.filter((name) => name !== "default" && name !== WHOLE);

  const module = [`import all from ${code};`];
  const declarations = [`export * from ${types};`];
  if (named.length > 0) module.push(`export const { ${named.join(", ")} } = all;`);
  const files = [];
  // To an ES module the default export of CommonJS is the whole, so the real one passes under another name.
  const renamer = path.replace(/\.d\.ts$/, ".default.d.ts");
  const mainAs = (name) => `export { main as ${name} } from ${specifier(renamer.replace(/d\.ts$/, "js"))};`;
  if (values.includes("default")) {
    files.push([renamer, [`export { default as main } from "./${posix.basename(path, ".d.ts")}.js";`]]);
    declarations.push(mainAs("default"));
    // attw does not look through `export *`, and takes a default export that stands alone for a mistake.
    if (named.length > 0) declarations.push(`export { ${named.join(", ")} } from ${types};`);
    module.push("const main = all.default;", "export default main;");
  }
  if (isStandIn) {
    // TypeScript before 5.6 cannot read an export whose name is a string.
    files.push([`${stem}.plain.d.ts`, [...declarations]]);
    files.push([`${stem}.cjs`, [`module.exports = require(${code}).default;`]]);
    declarations.push(mainAs(`"${WHOLE}"`));
    module.push(`export { main as "${WHOLE}" };`);
  }
  files.push(
    [`${stem}.mjs`, module],
    [`${stem}.d.mts`, declarations],
    [`${stem}.d.ts`, declarations],
    [`${stem}.d.cts`, isStandIn ? standInDeclarations(entry, types) : declarations],
  );
  return files.map(([file, lines]) => [file, `${lines.join("\n")}\n`]);
}

/** The default export as the whole module, with the other types inside it. */
function standInDeclarations({ types }, specifier) {
  const alias = (as, { name, parameters }) => {
    const list = (items) => (items.length > 0 ? `<${items.join(", ")}>` : "");
    return `type ${as}${list(parameters)} = all.${name}${list(parameters.map((text) => /\w+/.exec(text)[0]))};`;
  };
  const inside = types.filter(({ name }) => name !== "default" && name !== WHOLE);
  return [
    `import all = require(${specifier});`,
    "declare const whole: typeof all.default;",
    ...types.filter(({ name }) => name === "default").map((type) => alias("whole", type)),
    "declare namespace whole {",
    ...inside.map((type) => `  ${alias(type.name, type)}`),
    "}",
    "export = whole;",
  ];
}
