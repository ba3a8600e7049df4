// `check-textmate.mjs [FOLDER…]` colours real Python and JavaScript with the TextMate grammars of the example grammar
// files, in VS Code's own engines, and compares each character with its token. It fails below 99.5%.
//
// The files are those of check-grammars.mjs, spread evenly up to a number of characters. One is left out if the
// tokenizer finds an error in it, or if it has a line too long for VS Code to colour.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { javascript } from "./references/javascript.mjs";
import { python } from "./references/python.mjs";
import { sourcesOf } from "./references/sources.mjs";
import { root } from "./workspace.mjs";

const CHARACTERS = 5e6;
/** The default of VS Code's `editor.maxTokenizationLineLength`. */
const LONGEST_LINE = 20_000;

await ensureInstalled();
await buildLibrary();
const { defineLanguage, escapeControls } = await import("toks");
const { toTextMate } = await import("toks/generate");
const { differences, stylesByTokens, withEditor } = await import("../packages/generate/test/editor.mjs");

function sampleOf(reference) {
  const sources = sourcesOf(reference).filter(([text]) =>
    text.split("\n").every(({ length }) => length < LONGEST_LINE),
  );
  const stride = Math.ceil(sources.reduce((sum, [text]) => sum + text.length, 0) / CHARACTERS);
  return sources.filter((_, index) => index % stride === 0);
}

for (const reference of [python, javascript]) {
  if (reference.missing) {
    console.log(`${reference.grammar}: skipped, as ${reference.missing}.`);
    continue;
  }
  const toks = defineLanguage(
    JSON.parse(readFileSync(join(root, "packages/examples/grammars", reference.grammar), "utf8")),
  );
  const { grammar, warnings } = toTextMate(toks, { name: "example" });
  const sample = sampleOf(reference);
  let [files, characters, wrong] = [0, 0, 0];
  await withEditor(grammar, (colour) => {
    for (const [text, file] of sample) {
      const byTokens = stylesByTokens(toks, text);
      if (!byTokens) continue;
      const inEditor = colour(text);
      const misses = differences(inEditor, byTokens);
      if (misses.length > 0)
        console.log(escapeControls(`  ${file}: ${misses.length} from offset ${misses[0]} on`));
      files++;
      characters += inEditor.filter((style) => style !== undefined).length;
      wrong += misses.length;
    }
  });
  console.log(
    `${reference.grammar}: ${wrong} of ${characters} characters differ, in ${files} files; ` +
      `${sample.length - files} more have an error. Warnings: ${warnings.length}.`,
  );
  if (files === 0 || wrong > 0.005 * characters) process.exitCode = 1;
}
