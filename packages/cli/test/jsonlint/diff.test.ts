import fc from "fast-check";
import { expect, test } from "vitest";
import { diffHunks } from "../../src/jsonlint/diff.js";

/** Applies hunks as `patch` does, checking every old line and both ranges. */
function patch(text: string, hunks: string[]): string {
  const old = text.match(/.*\n|.+/g) ?? [];
  const made: string[] = [];
  let done = 0;
  for (const hunk of hunks) {
    const [from, count, newFrom, newCount] = (hunk.match(/\d+/g) ?? []).map(Number);
    const lines = hunk
      .split(/(?<=\n)(?!\\)/)
      .slice(1)
      .map((line) => line.replace("\n\\ No newline at end of file\n", ""));
    const side = (other: string) => lines.filter((line) => line[0] !== other).map((line) => line.slice(1));
    const start = count === 0 ? from : from - 1;
    made.push(...old.slice(done, start));
    done = start + count;
    expect(side("+")).toEqual(old.slice(start, done));
    expect([newFrom, newCount]).toEqual([made.length + Math.sign(newCount), side("-").length]);
    made.push(...side("-"));
  }
  return [...made, ...old.slice(done)].join("");
}

test("the hunks turn one text into the other", { timeout: 60_000 }, () => {
  const text = fc.string({ unit: fc.constantFrom("a\n", "b\n", "c\n", "a"), maxLength: 30, size: "max" });
  const applies = fc.property(text, text, fc.nat(3), (before, after, context) => {
    expect(patch(before, diffHunks(before, after, context))).toBe(after);
  });
  fc.assert(applies, { seed: 5, numRuns: 1000 });
});

test("changes that are far apart get a hunk each", () => {
  expect(diffHunks("a\nb\nc\nd\ne", "b\nc\nd\ne\n", 1)).toEqual([
    "@@ -1,2 +1,1 @@\n-a\n b\n",
    "@@ -4,2 +3,2 @@\n d\n-e\n\\ No newline at end of file\n+e\n",
  ]);
});

test("very many changes make one hunk", { timeout: 60_000 }, () => {
  const [before, after] = ["a\n", "b\n"].map((line) => `top\n${line.repeat(3000)}end\n`);
  const hunks = diffHunks(before, after, 0);
  expect([hunks.length, hunks[0].split("\n", 1)[0], patch(before, hunks)]).toEqual([
    1,
    "@@ -2,3000 +2,3000 @@",
    after,
  ]);
});
