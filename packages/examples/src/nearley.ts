// Reads settings in small chunks, with the nearley grammar in samples/settings.ne: npm run example nearley [FILE]

import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import nearley from "nearley";
import * as toks from "toks";
import * as adapters from "toks/adapters";
import { withSource } from "./terminal/with-source.js";

/** A project would run `nearleyc settings.ne -o settings.cjs` in its build, and import that. */
function compileGrammar(): nearley.CompiledRules & { Lexer: adapters.NearleyLexer } {
  const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
  const file = fileURLToPath(new URL("../samples/settings.ne", import.meta.url));
  const code = execFileSync(process.execPath, [nearleyc, file], { encoding: "utf8" });
  const module = { exports: {} as never };
  compileFunction(code, ["module", "require"])(module, (name: string) => (name === "toks" ? toks : adapters));
  return module.exports;
}

const grammar = compileGrammar();

await withSource("nearley-settings.txt", (source) => {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(grammar));
  const feed = grammar.Lexer.feed(parser);
  for (let start = 0; start < source.length; start += 8) feed.write(source.slice(start, start + 8));
  feed.end();
  if (parser.results.length === 0)
    throw toks.errorAt(source, source.length, "the input ends inside a setting");
  console.log(JSON.stringify(parser.results[0]));
});
