// `check-textmate.mjs NAME PATH…` colours files with the TextMate export of a ready-made grammar, in VS Code's own engines,
// and compares each character with its token. It fails below 99% of the characters, or if any differs and the export
// has no warning. The arguments are those of check-grammars.mjs. `--quick` takes an even sample of the files.
//
// A file is left out if the tokenizer finds an error in it, or if it has a line too long for VS Code to colour.

import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { readArguments } from "./references/jobs.mjs";

const QUICK_CHARACTERS = 1e6;
/** The default of VS Code's `editor.maxTokenizationLineLength`. */
const LONGEST_LINE = 20_000;

const { jobs, isQuick, mostMisses } = readArguments();
await ensureInstalled();
await buildLibrary();
const { defineLanguage, escapeControls } = await import("toks");
const { toTextMate } = await import("toks/generate");
const { differences, stylesByTokens, withEditor } = await import("../packages/generate/test/editor.mjs");

const print = (line) => console.log(escapeControls(line));

function sampleOf(sources) {
  const short = sources.filter(([text]) => text.split("\n").every(({ length }) => length < LONGEST_LINE));
  if (!isQuick) return short;
  const stride = Math.ceil(short.reduce((sum, [text]) => sum + text.length, 0) / QUICK_CHARACTERS);
  return short.filter((_, index) => index % stride === 0);
}

for (const { reference, definition, sources } of jobs) {
  const toks = defineLanguage(definition);
  const { grammar, warnings } = toTextMate(toks, { name: reference.name });
  const sample = sampleOf(sources);
  let [files, missed, characters, wrong] = [0, 0, 0, 0];
  await withEditor(grammar, (colour) => {
    for (const [text, file] of sample) {
      const byTokens = stylesByTokens(toks, text);
      if (!byTokens) continue;
      const inEditor = colour(text);
      const misses = differences(inEditor, byTokens);
      files++;
      characters += inEditor.filter((style) => style !== undefined).length;
      wrong += misses.length;
      if (misses.length === 0 || ++missed > mostMisses) continue;
      const [at] = misses;
      print(
        `${file}:${text.slice(0, at).split("\n").length}: ${misses.length} differ, from ${JSON.stringify(text.slice(at, at + 30))}: ` +
          `${inEditor[at] || "plain"} in the editor, ${byTokens[at] || "plain"} by its token`,
      );
    }
  });
  const percent = characters && Math.floor((1 - wrong / characters) * 1e5) / 1e3;
  print(
    `${reference.name}: ${percent}% of ${characters} characters agree; ${wrong} differ, in ${missed} of ${files} files.`,
  );
  print(
    `  Left out: ${sample.length - files} with an error, ${sources.length - sample.length} ${isQuick ? "not in the sample" : "with a long line"}.`,
  );
  print(`  Warnings: ${warnings.length}.`);
  for (const warning of warnings) print(`  - ${warning}`);
  if (percent < 99 || (wrong > 0 && warnings.length === 0)) process.exitCode = 1;
}
