// `check-grammars.mjs [FOLDER…]` holds the grammar files of packages/examples/grammars to each language's own
// tokenizer, on real files. By default those are Python's standard library, this repository's development
// dependencies and the SQL that PostgreSQL installs; the folders add to them. It fails below 99% of files, or if the
// lexer generated from a grammar differs from the library on any.
//
// Copies count once. A file is left out if it is empty, over 2 MB or not UTF-8, or if the reference refuses it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { javascript } from "./references/javascript.mjs";
import { python } from "./references/python.mjs";
import { sourcesOf } from "./references/sources.mjs";
import { sql } from "./references/sql.mjs";
import { root } from "./workspace.mjs";

const BATCH = 50;

ensureInstalled();
await buildLibrary();
const { defineLanguage, escapeControls } = await import("toks");
const { generateLexer } = await import("toks/generate");

/** Whether `tokenize` gives the tokenizer's tokens and messages. */
function isSame(toks, tokenize, source) {
  const [ours, theirs] = [toks.tokenize.bind(toks), tokenize].map((run) => {
    const messages = [];
    return [run(source, { trivia: true, onError: ({ message }) => messages.push(message) }), messages];
  });
  return isDeepStrictEqual(ours, theirs);
}

/** The first place where the grammar differs from the reference, if there is one. */
function difference(toks, reference, source, expected) {
  const errors = [];
  const all = toks.tokenize(source, { trivia: true, onError: (error) => errors.push(error) });
  const actual = reference.actual(all.filter(({ type }) => type !== "whitespace" && type !== "trivia"));
  const index = [...expected, undefined].findIndex((token, at) => token !== actual[at]);
  const around = (tokens) =>
    JSON.stringify(tokens.slice(Math.max(0, index - 2), index + 2).map((text) => text.slice(0, 40)));
  return index < 0 ? errors[0]?.message.split("\n")[0] : `${around(actual)}, not ${around(expected)}`;
}

for (const reference of [python, javascript, sql]) {
  if (reference.missing) {
    console.log(`${reference.grammar}: skipped, as ${reference.missing}.`);
    continue;
  }
  const toks = defineLanguage(
    JSON.parse(readFileSync(join(root, "packages/examples/grammars", reference.grammar), "utf8")),
  );
  const sources = sourcesOf(reference);
  const { tokenize } = await import(`data:text/javascript,${encodeURIComponent(generateLexer(toks).code)}`);
  const differing = sources.filter(([source]) => !isSame(toks, tokenize, source));
  for (const [, file] of differing) console.log(escapeControls(`  ${file}: the generated lexer differs`));
  console.log(
    `${reference.grammar}: its generated lexer differs on ${differing.length} of ${sources.length} files.`,
  );
  let [files, agreed, tokens] = [0, 0, 0];
  for (let start = 0; start < sources.length; start += BATCH) {
    const batch = sources.slice(start, start + BATCH);
    for (const [index, expected] of (await reference.expected(batch.map(([source]) => source))).entries()) {
      if (!expected) continue;
      const [source, file] = batch[index];
      const miss = difference(toks, reference, source, expected);
      if (miss) console.log(escapeControls(`  ${file}: ${miss}`));
      [files, agreed, tokens] = [files + 1, agreed + Number(!miss), tokens + expected.length];
    }
  }
  console.log(
    `${reference.grammar} agrees with ${reference.name} on ${agreed} of ${files} files (${tokens} tokens); it refuses ${sources.length - files} more.`,
  );
  if (agreed < 0.99 * files || differing.length > 0) process.exitCode = 1;
}
