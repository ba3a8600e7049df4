// Turns typed source into the text that generated lexers carry. That text is a string from here on, so nothing that
// later transpiles or minifies Toks can change it.

import { FLAVOURS, PUBLIC_FIELDS } from "./runtime-flavours.mjs";
import { specialize } from "./specialize.mjs";

const BUILT_IN_FIELDS = [Object, Array, String, Number, BigInt, Math, JSON, Map, Set, RegExp, Function, Error]
  .flatMap((kind) => [kind, kind.prototype ?? {}])
  .concat(/./)
  .flatMap(Object.getOwnPropertyNames)
  .filter((name) => /^\w+$/.test(name));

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
  const { parts, exports, names } = await partsOf(await moduleOf(file, { minify: true }));
  const [[name]] = Object.values(exports);
  const globals = [...names].filter((name) => /^[A-Z]\w\w/.test(name) && name in globalThis);
  return `(() => {const {${globals}}=globalThis;${parts.map(([text]) => text).join("")}return ${name}})()`;
}

/** The module as a `Runtime` in each flavour, and last as it is. */
export async function runtimesOf(file) {
  const { parts, exports } = await partsOf(await moduleOf(file, { minify: true }));
  const code = await moduleOf(file);
  const flavours = Object.entries(FLAVOURS).map(([name, known]) => flavourOf(code, name, known));
  return [...(await Promise.all(flavours)), { name: "full", lacks: [], fields: {}, parts, exports }];
}

async function flavourOf(whole, name, known) {
  const [{ minify }, { transform }] = await Promise.all([import("terser"), import("esbuild")]);
  const parse = await parser();
  const lacks = Object.keys(known);
  const wrong = lacks.find((key) => !whole.includes(key.replace("()", "")) || BUILT_IN_FIELDS.includes(key));
  if (wrong)
    throw new Error(
      `The flavour "${name}" lists "${wrong}", which is JavaScript's own or is not in the code.`,
    );
  const needed = await declarationsOf(whole, lacks);
  const list = Object.entries(needed.exports).map(([exported, [local]]) => `${local} as ${exported}`);
  const source = `${needed.parts.map(([text]) => text).join("")}export {${list}}`;
  const folded = await minify(specialize(source, known, parse), {
    parse: { spidermonkey: true },
    module: true,
    ecma: 2022,
    mangle: false,
    // A function that is moved into its caller would be made anew at each call.
    compress: {
      passes: 3,
      pure_getters: true,
      pure_funcs: ["frameOn", "Math.min", "tables.start", "askOf", "isAsk"],
      keep_fargs: false,
      reduce_funcs: false,
      unsafe_arrows: true,
    },
  });
  const { code, mangleCache: fields } = await transform(withArrows(folded.code, parse), {
    format: "esm",
    minify: true,
    // The shortest names may be keys that come from the input.
    mangleProps: /.../,
    reserveProps: RegExp(`^(${reservedIn(folded.code).join("|")})$`),
    mangleCache: {},
  });
  const { parts, exports } = await partsOf(code);
  return { name, lacks, fields, parts, exports };
}

/** The module with its functions first, as constant arrows. Those are shorter, and V8 calls them faster. */
function withArrows(code, parse) {
  const { body } = parse(code);
  const functions = body.filter(({ type, generator }) => type === "FunctionDeclaration" && !generator);
  const arrows = functions.map(
    ({ id, body }) =>
      `const ${id.name}=${code.slice(id.end, body.start)}=>${code.slice(body.start, body.end)};`,
  );
  const others = body.filter((statement) => !functions.includes(statement));
  return [...arrows, ...others.map(({ start, end }) => code.slice(start, end))].join("\n");
}

/** The fields that cannot be renamed: those that users see, JavaScript's own, and those that a string may stand for. */
function reservedIn(code) {
  return [...PUBLIC_FIELDS, ...BUILT_IN_FIELDS, "index", "groups", ...code.match(/(?<=")\w+(?=")/g)];
}

function moduleOf(file, options) {
  // An entry point of a package also leads to the files that are being made, though no runtime uses them.
  const external = ["*.generated.js"];
  return bundle({ entryPoints: [file], external, ...options });
}

async function parser() {
  const { parse } = await import("acorn");
  return (code) => parse(code, { ecmaVersion: "latest", sourceType: "module" });
}

/** Minified code has line ends and tabs only inside literals, where an editor or an indenter would change them. */
function partsOf(minified) {
  return declarationsOf(minified.trim().replaceAll("\n", "\\n").replaceAll("\t", "\\t"));
}

/** The top-level declarations that the module's wanted exports need, and every name that they mention. */
async function declarationsOf(code, unwanted = []) {
  const { body } = (await parser())(code);
  const declared = new Map(body.flatMap((statement) => declarationsIn(statement, code)));
  const specifiers = body
    .findLast(({ type }) => type === "ExportNamedDeclaration")
    .specifiers.filter(({ exported }) => !unwanted.includes(exported.name));
  const names = new Set(specifiers.map(({ local }) => local.name));
  for (const name of names) for (const other of declared.get(name)?.mentions ?? []) names.add(other);
  const kept = [...declared.keys()].filter((name) => names.has(name));
  for (const statement of body.filter(({ type }) => !type.endsWith("Declaration"))) {
    if (kept.some((name) => mentionsIn(statement, new Set()).has(name)))
      throw new Error(
        `Only declarations are kept, but a runtime needs ${code.slice(statement.start, statement.end)}`,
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
  const textOf = ({ start, end }) => code.slice(start, end);
  if (statement.type === "VariableDeclaration")
    return statement.declarations.map((node) => entry(node, `${statement.kind} ${textOf(node)};`));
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
