// Checks the code blocks of README.md and of every page in docs/. The convention:
//
// - A `ts` or `js` block is a whole program. It is run by Node in a temporary folder, one for each page, and must
//   exit with 0 and write nothing to standard error. `toks` and `toks/<entry>` are the built library, and the packages'
//   development dependencies can be imported too. A `js` block that calls `require` and has no `import` is CommonJS.
//   A `ts` block must also pass a strict type check.
// - A `text` block right after a program, with only blank lines between, is exactly what the program prints.
//   So is a comment at the end of its last line, if that line is a `console.log`.
// - A `ts` or `js` block whose first line is `// From packages/examples/<path>` is an excerpt. It is not run: its
//   other lines must be in that file, in a row, at any indentation.
// - A `json` block must parse.
// - A block of any language with `file=NAME` after the language is saved under that name in the page's folder, for
//   the programs to read or import.
// - In an `sh run` block each line is an `npx toks` command. It is run in the page's folder, after the blocks above
//   it, and must succeed. A `text` block right after it is what the commands print.
// - A `diff file=NAME` block changes lines of that `ts` file, after the blocks above it. The file must still pass the type check.
// - Other blocks (a plain `sh`, a `text` on its own) are not checked.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";
import { type Block, blocksOf } from "./docs/blocks.js";
import { Project } from "./docs/project.js";

const SLOW = 120_000;

const pages = [
  ...readdirSync(root).filter((name) => name === "README.md"),
  ...readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" }).map((name) => join("docs", name)),
]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, blocks: blocksOf(readFileSync(join(root, page), "utf8")) }));

const isCode = ({ language }: Block) => language === "ts" || language === "js";
const excerptSource = ({ text }: Block) => text.match(/^\/\/ From (packages\/examples\/\S+)\n/)?.[1];
const isProgram = (block: Block) => isCode(block) && !excerptSource(block);
const isChange = ({ language, file }: Block) => language === "diff" && file !== undefined;
const unindented = (text: string) => `\n${text.replaceAll("\r\n", "\n").replace(/^ +/gm, "")}`;

let project: Project;

beforeAll(() => {
  project = new Project();
  for (const { page, blocks } of pages) {
    for (const block of blocks)
      if (isProgram(block) || (block.file && !isChange(block))) project.save(page, block);
  }
}, SLOW);

afterAll(() => project?.remove());

test("no code escapes the checks under another name for its language", () => {
  const misnamed = pages.flatMap(({ page, blocks }) =>
    blocks
      .filter(({ language }) => /^(typescript|javascript|[cm][jt]s|[jt]sx)$/.test(language))
      .map(({ line }) => `${page}:${line}`),
  );
  expect(misnamed).toEqual([]);
});

test("the ts programs have no type errors", { timeout: SLOW }, () => {
  expect(project.typeErrors()).toEqual([]);
});

for (const { page, blocks } of pages) {
  const checked = blocks.filter(
    (block) => isCode(block) || isChange(block) || block.runs || block.language === "json",
  );
  if (checked.length === 0) continue;
  describe(page, () => {
    for (const block of checked) {
      const source = excerptSource(block);
      if (block.language === "json") {
        test(`line ${block.line} is JSON`, () => {
          expect(() => JSON.parse(block.text)).not.toThrow();
        });
      } else if (isChange(block)) {
        test(`line ${block.line} applies`, { timeout: SLOW }, () => {
          expect(project.typeErrors([project.change(page, block)])).toEqual([]);
        });
      } else if (block.runs) {
        test(`line ${block.line} runs`, { timeout: SLOW }, () => {
          const results = block.text
            .trim()
            .split("\n")
            .map((line) => project.runCommand(page, line));
          for (const { status, stderr } of results) expect(status, stderr).toBe(0);
          if (block.output !== undefined)
            expect(results.map(({ stdout }) => stdout).join("")).toBe(block.output);
        });
      } else if (source) {
        test(`line ${block.line} is in ${source}`, () => {
          const excerpt = block.text.slice(block.text.indexOf("\n") + 1);
          expect(unindented(readFileSync(join(root, source), "utf8"))).toContain(unindented(excerpt));
        });
      } else {
        test(`line ${block.line} runs`, { timeout: SLOW }, () => {
          const { status, stdout, stderr } = project.run(page, block);
          expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
          if (block.output !== undefined) expect(stdout).toBe(block.output);
        });
      }
    }
  });
}
