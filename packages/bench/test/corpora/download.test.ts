import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { joinFiles } from "../../src/corpora/download.js";

test("files are joined in the order of their paths, each on lines of its own", () => {
  const folder = mkdtempSync(join(tmpdir(), "toks-bench-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "a"));
  for (const [path, text] of Object.entries({ "b.py": "two\n", "a/c.py": "one", "a/d.txt": "other" })) {
    writeFileSync(join(folder, path), text);
  }
  expect(joinFiles(folder, /\.py$/)).toBe("one\ntwo\n");
  expect(() => joinFiles(folder, /\.go$/)).toThrow("No file");
});
