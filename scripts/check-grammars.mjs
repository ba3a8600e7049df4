// `check-grammars.mjs NAME PATH…` holds a ready-made grammar to its language's own lexer, on the files and folders given.
// It fails below 99% of the files (97% for shell), or if the lexer generated from the grammar differs from the library on
// any. `--grammar FILE` tries another grammar, `--misses COUNT` shows that many differences, and `--quick` leaves out the
// generated lexer.
//
// Without paths it reads the small samples, and without a name it does so for each grammar whose lexer is installed.
// Each module in references/ says what it expects of a grammar.
//
// The tests make the same comparisons on the samples. They skip Go and Rust where those are not installed, and with
// Python 3.11 they compare an f-string as one token.

import { isDeepStrictEqual } from "node:util";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { compare } from "./references/compare.mjs";
import { readArguments } from "./references/jobs.mjs";

const BATCH = 50;

const { jobs, isNamed, isQuick, mostMisses } = readArguments();
await ensureInstalled();
await buildLibrary();
const { defineLanguage, escapeControls } = await import("toks");
const { generateLexer } = await import("toks/generate");

const print = (line) => console.log(escapeControls(line));

/** Whether `tokenize` gives the tokenizer's tokens and messages. */
function isSame(toks, tokenize, source) {
  const [ours, theirs] = [toks.tokenize.bind(toks), tokenize].map((run) => {
    const messages = [];
    return [run(source, { trivia: true, onError: ({ message }) => messages.push(message) }), messages];
  });
  return isDeepStrictEqual(ours, theirs);
}

async function checkGenerated(toks, { reference, sources }) {
  const { tokenize } = await import(`data:text/javascript,${encodeURIComponent(generateLexer(toks).code)}`);
  const differing = sources.filter(([source]) => !isSame(toks, tokenize, source));
  for (const [, file] of differing.slice(0, mostMisses)) print(`${file}: the generated lexer differs`);
  print(`${reference.name}: its generated lexer differs on ${differing.length} of ${sources.length} files.`);
  return sources.length > 0 && differing.length === 0;
}

async function checkAgreement(toks, { reference, sources, copies, unfit }) {
  let [files, missed, values, undecoded] = [0, 0, 0, 0];
  for (let start = 0; start < sources.length; start += BATCH) {
    const batch = sources.slice(start, start + BATCH);
    for (const [index, pieces] of (await reference.read(batch.map(([source]) => source))).entries()) {
      if (!pieces) continue;
      const [source, file] = batch[index];
      const { counts, difference } = compare(toks, reference, source, pieces);
      files++;
      values += counts.values;
      undecoded += counts.undecoded;
      if (!difference || ++missed > mostMisses) continue;
      print(`${file}:${difference.line}`);
      print(`  grammar:   ${difference.ours}`);
      print(`  reference: ${difference.theirs}`);
    }
  }
  print(`${reference.name} agrees with ${reference.lexer()} on ${files - missed} of ${files} files.`);
  print(`  Values: ${values} are the same; ${undecoded} numbers are not decoded, and so not compared.`);
  print(
    `  Left out: ${sources.length - files} that it refuses, ${copies} copies, ${unfit} empty, over 2 MB or not UTF-8.`,
  );
  return files > 0 && files - missed >= (reference.share ?? 0.99) * files;
}

for (const job of jobs) {
  const { reference, definition } = job;
  const toks = defineLanguage(definition);
  const missing = reference.missing?.();
  if (missing) print(`${reference.name}: not compared, as ${missing}.`);
  const agrees = missing ? !(isNamed && reference.read) : await checkAgreement(toks, job);
  const generates = isQuick || (await checkGenerated(toks, job));
  if (!agrees || !generates) process.exitCode = 1;
}
