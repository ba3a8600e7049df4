// The programs with which an installed package is tried.

import { grammarFiles } from "../grammars.mjs";
import { entryPoints } from "../workspace.mjs";

const names = entryPoints.map(({ name }) => name);
const each = (line) => names.map((name, index) => line(JSON.stringify(name), `entry${index}`)).join("\n");
const entries = `{ ${names.map((name, index) => `"${name}": entry${index}`).join(", ")} }`;
const tokenize = 'new Toks().addKeyword("==", "eq").tokenize("a ==")';

/** Calls something of every entry point. Each is given as `require` gives it. */
const use = `
function use(entries) {
  const unused = new Set(Object.keys(entries));
  const get = (name) => (unused.delete("toks" + name), entries["toks" + name]);
  const { Toks, defineLanguage, TokenizeError } = get("");
  const toy = defineLanguage({ keywords: ["if"] });

  assert.deepEqual(${tokenize}.map((token) => token.type), ["default", "eq"]);
  assert.equal(toy.scan("if x ".repeat(20000)).length, 40000);
  assert.ok(new Toks() instanceof get("/core").Toks);
  assert.equal(get("/parsers").defineLanguage, defineLanguage);
  assert.equal(new (get("/editor").TokenDocument)(toy, "if x").tokenAt(0).type, "if");
  assert.equal(get("/generate").toTextMate(toy, { name: "toy" }).grammar.scopeName, "source.toy");
  assert.deepEqual(get("/inspect").verify(toy, "if x"), []);
  assert.equal(get("/inspect").why(toy, "if x", 0).token.type, "if");
  assert.equal(get("/c").tokenize("int x;").length, 3);
  assert.throws(() => get("/json").parse("[1,"), TokenizeError);
  assert.throws(() => get("/sexpr").parse("(a"), TokenizeError);
  assert.equal(typeof get("/binary").ByteTokenizer, "function");
  assert.equal(get("/adapters").toNearleyLexer(toy).has("if"), true);

  const made = { exports: {} };
  new Function("module", get("/lex").compileLex("%%\\n[a-z]+ return 'WORD';", { format: "commonjs" }))(made);
  assert.equal(made.exports.setInput("abc").lex(), "WORD");
  new Function("exports", get("/generate").generateLexer(toy, { format: "cjs" }).code)(made);
  assert.equal(made.tokenize("if x")[0].type, "if");

  const tokens = get("/compat/node-c-lexer").lexUnit.tokenize("int x;");
  assert.equal(get("/compat/node-c-parser").parse(tokens).title, "translation_unit");
  assert.equal(typeof get("/compat/stream-tokenizr")().pipe, "function");
  assert.equal(get("/compat/wat-tokenizer")().update("(a)").final().length, 1);
  assert.equal(typeof new (get("/compat/wolf-lexer"))().addRule, "function");
  assert.deepEqual([...unused], []);
  assert.equal(defineLanguage(html).tokenize("<script>if</script>")[3].type, "if");
}
`;

const HTML = JSON.stringify("toks/grammars/html.json");
const importsHtml = `import html from ${HTML} with { type: "json" };`;

const requires = `const assert = require("node:assert");\nconst html = require(${HTML});\n${each((name, entry) => `const ${entry} = require(${name});`)}`;
const imports = each(
  (name, entry) => `import ${name.includes("/compat/") ? "" : "* as "}${entry} from ${name};`,
);

const sameObjects = `
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
for (const name of ${JSON.stringify(names)}) {
  const required = require(name);
  const imported = await import(name);
  if ("module.exports" in imported) assert.equal(required, imported.default, name);
  else assert.deepEqual({ ...required }, { ...imported }, name);
  if (!("module.exports" in imported)) assert.equal(required.__esModule === true, "default" in required, name);
  for (const value of Object.values(imported)) assert.doesNotMatch(value.name ?? "", /\\$\\d/, "a name was changed");
}
`;

/** `defineLanguage` and `check` load more code when they are first called. */
const afterReset = `
const { defineLanguage, GrammarError, Toks } = require("toks");

test("one engine, though the cache of modules is emptied", () => {
  jest.resetModules();
  expect(() => defineLanguage({ keywords: 1 })).toThrow(GrammarError);
  expect(new Toks().addKeyword("=", "is").addKeyword("==", "eq").check()).toHaveLength(1);
});
`;

const loadsLate = `
const assert = require("node:assert");
const { basename, dirname } = require("node:path");
const { defineLanguage, Toks } = require("toks");

const chunks = () => Object.keys(require.cache).filter((path) => basename(dirname(path)) === "chunks").map((path) => basename(path, ".cjs"));
const toks = new Toks().addIdentifier("name");
toks.tokenize("a");
assert.deepEqual(chunks(), ["engine"]);
toks.check();
assert.deepEqual(chunks(), ["engine", "check"]);
defineLanguage({ keywords: ["a"] });
assert.deepEqual(chunks(), ["engine", "check", "language"]);
`;

/** Compiles only if the declarations are real types. */
const types = `
import { Toks } from "toks";
import json from "toks/json";
import WolfLexer, { type WolfToken } from "toks/compat/wolf-lexer";
${imports}

export const entries: object = ${entries};
export const lexer: WolfLexer = new WolfLexer();
export const parse: (text: string) => unknown = json.parse;
export type Found = WolfToken[];
export const toks: Toks = new Toks();
export const line: number = ${tokenize}[0].line;
// @ts-expect-error
export const notText: string = ${tokenize}[0].line;
`;

/** Compiles only if a ready-made grammar is a definition whose token types are known. */
const typesOfGrammar = `
import { defineLanguage } from "toks";

const [{ type }] = defineLanguage(html).tokenize("a");
export const isKnown: boolean = type === "tag-name" || type === "regex";
// @ts-expect-error
export const isUnknown: boolean = type === "tag";
`;

const everyGrammar = [...grammarFiles.keys()]
  .map(
    (name) => `import ${name}Grammar from "toks/grammars/${name}.json";\ndefineLanguage(${name}Grammar);\n`,
  )
  .join("");

const typesOfRequire = `
import html = require(${HTML});
import watTokenizer = require("toks/compat/wat-tokenizer");
export const tokenizer: watTokenizer.WatTokenizer = watTokenizer();
`;

/** A map from file name to text. */
export const programs = {
  "require.cjs": `${requires}${use}use(${entries});\n`,
  "import.mjs": `import assert from "node:assert";\n${importsHtml}\n${imports}${use}use(${entries});\n`,
  "jest.test.js": `${requires}${use}test("every entry point", () => use(${entries}));\n`,
  "reset.test.js": afterReset,
  "same.mjs": sameObjects,
  "late.cjs": loadsLate,
  "types.ts": types + typesOfRequire + typesOfGrammar,
  "types.mts": `${types}import html from ${HTML};${typesOfGrammar}`,
  "bundled.ts": types + importsHtml + typesOfGrammar + everyGrammar,
  // The classes have private members, so this compiles only if both kinds of module see one declaration.
  "mixed.mts":
    'import type { Toks } from "toks";\nimport { toks } from "./types.js";\nexport const same: Toks = toks;\n',
};
