import { expect, test } from "vitest";
import { LineTable } from "../../src/text/lines.js";
import { noise } from "../kernel/watch.js";

const TEXT = noise(400, ["a", "word ", "x".repeat(40), "\n", "\n", "\r\n", "\ra"]);

/** The line that holds an offset, in a text that ends at `length`. */
function lineAt(offset: number, length: number) {
  const starts = [
    0,
    ...Array.from(TEXT.slice(0, length).matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ];
  const line = starts.filter((start) => start <= offset).length;
  return { line, start: starts[line - 1], end: starts[line] ?? length + 1 };
}

function sought(table: LineTable, offset: number) {
  table.seek(offset);
  return { line: table.line, start: table.start, end: table.end };
}

test.each([1, 7, 131, TEXT.length - 1])("lines are found in steps of %i round the text", (step) => {
  const table = new LineTable(TEXT, 0, 1, 0);
  for (let count = 0, offset = 0; count < 500; count++, offset = (offset + step) % (TEXT.length + 1))
    expect(sought(table, offset), `at ${offset}`).toEqual(lineAt(offset, TEXT.length));
});

test.each([3, 25, 300])("and in a text that slides on by %i, keeping some behind", (chunk) => {
  const table = new LineTable("", 0, 1, 0);
  for (let base = 0, length = chunk; length < TEXT.length; length += chunk) {
    if (TEXT[length - 1] === "\r") continue;
    table.slide(TEXT.slice(base, length), base);
    for (const offset of [base, length, (base + length) >> 1, base])
      expect(sought(table, offset), `at ${offset} of ${length}`).toEqual(lineAt(offset, length));
    base = Math.max(base, length - 10);
  }
});

test("offsets may pass 2^32", () => {
  const far = 2 ** 33;
  const table = new LineTable("ab\ncd", far, 7, 5);
  expect(sought(table, far + 1)).toEqual({ line: 7, start: 5, end: far + 3 });
  expect(sought(table, far + 4)).toEqual({ line: 8, start: far + 3, end: far + 6 });
});
