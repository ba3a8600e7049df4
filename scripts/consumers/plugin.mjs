// Publishes a plugin as a package of its own, and uses it beside Toks: with one copy of Toks, with two, and with two versions.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toolScript } from "../run.mjs";
import { filesIn, manifest } from "../workspace.mjs";

const PLUGIN = `
import { BeginEndPairParser, defineLanguage, Parser, type TokenStream, Toks } from "toks";

export { Parser as Base };

/** Data, with an option of its base class. */
export class Aside extends BeginEndPairParser<"aside"> {
  constructor() {
    super("(:", ":)", "aside", { keepBegin: false });
  }
}

export class Tag extends Parser<"tag"> {
  override get firstChars() {
    return "#";
  }

  override parse(stream: TokenStream) {
    return stream.match(/#\\w+/) && stream.token(this.type);
  }
}

export const query = defineLanguage({ keywords: ["select"], comments: ["--"] });

export function withAsides(toks: Toks): Toks {
  return toks.addParser(new Aside());
}
`;

const PLUGIN_TEST = `
import assert from "node:assert/strict";
import { Toks } from "toks";
import { verify } from "toks/inspect";
import { Aside, Tag } from "./index.js";

assert.deepEqual(verify(new Toks().addParser(new Aside()).addParser(new Tag("tag")), ["a (: b\\n:) #c"]), []);
`;

/** Its argument says whether the plugin is to have a copy of its own. It must also compile. */
const USER = `
import { defineLanguage, GrammarError, Parser, TokenizeError, Toks } from "toks";
import { TokenDocument } from "toks/editor";
import { generateLexer } from "toks/generate";
import { verify, why } from "toks/inspect";
import { Aside, Base, query, Tag, withAsides } from "toks-plugin";

declare const process: { argv: string[] };

function equal(actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error(JSON.stringify({ actual, expected }));
}

function thrownBy(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

equal(Base === Parser, process.argv[2] === "one");
const toks = new Toks().addParser(new Aside()).addParser(new Tag("tag"));
const types: ("aside" | "tag" | "default")[] = toks.tokenize("(:a:) #b").map(({ type }) => type);
equal(types, ["aside", "tag"]);
equal(toks.explain().map(({ compiled }) => compiled), [true, false]);
equal(verify(toks, "(:a:) #b"), []);
equal(withAsides(new Toks()).tokenize("(:a:)")[0].value, "a:)");

const page = defineLanguage({ embed: [{ begin: "<?", end: "?>", language: query }], rules: [{ parser: new Aside() }] });
equal(page.tokenize("<? select -- a ?> (:b:)").map(({ type }) => type), ["embed-start", "select", "embed-end", "aside"]);
equal(new TokenDocument(query, "select").tokenAt(0)?.type, "select");
equal(why(query, "select", 0).token.type, "select");
equal(generateLexer(query).code.length > 0, true);
equal(thrownBy(() => query.tokenize("@")) instanceof TokenizeError, true);
equal(thrownBy(() => query.tokenize("", { mode: "none" })) instanceof GrammarError, true);
`;

/** TypeScript takes two installed copies for one. It cannot if one is a link and the kinds of module differ. */
const LINKED = `
import { Toks } from "toks";
import { Aside, Tag } from "toks-plugin";

new Toks().addParser(new Aside()).addParser(new Tag("tag"));
`;

const MISMATCH = `
import assert from "node:assert/strict";
import { defineLanguage, Toks } from "toks";
import { verify } from "toks/inspect";
import { query, Tag } from "toks-plugin";

const cause = /comes from another copy of Toks, of version 99.0.0.*peer dependency/;
assert.throws(() => new Toks().addParser(new Tag("tag")), cause);
assert.throws(() => defineLanguage({ embed: [{ begin: "<?", end: "?>", language: query }] }), cause);
assert.throws(() => verify(query, []), cause);
`;

const TSC = [
  toolScript("tsc"),
  "--strict",
  "--noImplicitOverride",
  "--module",
  "node16",
  "--target",
  "es2022",
];

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });
const node = (folder, ...args) => run(folder, process.execPath, ...args);
const install = (folder, ...args) =>
  run(folder, "npm", "install", "--offline", "--no-audit", "--no-fund", ...args);

function packageIn(scratch, name, fields, files) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const all = {
    "package.json": JSON.stringify({ name, version: "1.0.0", type: "module", ...fields }),
    ...files,
  };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(folder, file), text);
  return folder;
}

/** `tarball` is that of Toks, and `scratch` a folder for the packages. */
export function tryPlugin(scratch, tarball) {
  const fields = {
    exports: "./index.js",
    files: ["index.js", "index.d.ts"],
    peerDependencies: { [manifest.name]: `^${manifest.version}` },
  };
  const plugin = packageIn(scratch, "toks-plugin", fields, { "index.ts": PLUGIN, "test.js": PLUGIN_TEST });
  install(plugin, "--save-dev", tarball);
  node(plugin, ...TSC, "--declaration", "index.ts");
  node(plugin, "test.js");
  rmSync(join(plugin, "index.ts"));
  run(plugin, "npm", "pack", "--loglevel=error");

  // npm links to a folder, so the plugin then finds the copy that it was developed with.
  const routes = { one: join(plugin, "toks-plugin-1.0.0.tgz"), two: plugin };
  for (const [copies, route] of Object.entries(routes)) {
    const user = packageIn(
      scratch,
      copies,
      {},
      { "user.ts": USER, "linked.cts": LINKED, "mismatch.js": MISMATCH },
    );
    install(user, tarball, route);
    node(user, ...TSC, "user.ts");
    node(user, "user.js", copies);
  }

  const installed = join(scratch, "two", "node_modules", manifest.name);
  renameSync(installed, join(scratch, "linked"));
  symlinkSync(join(scratch, "linked"), installed, "junction");
  node(join(scratch, "two"), ...TSC, "--module", "node20", "--noEmit", "linked.cts");

  for (const file of filesIn(join(plugin, "node_modules", manifest.name, "dist"), ".cjs"))
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(`"${manifest.version}"`, '"99.0.0"'));
  node(join(scratch, "two"), "mismatch.js");
}
