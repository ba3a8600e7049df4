import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runExample, runOnText } from "./run-example.js";

const firstError = async (name: string, text: string) => (await runOnText(name, text)).errors[0];

describe("toy-language", () => {
  test("tokenizes its sample", async () => {
    expect((await runExample("toy-language")).output).toEqual([
      "The program lettuce:",
      '2:1 let "let"',
      '2:5 identifier "mask"',
      '2:10 = "="',
      '2:12 hex "0xF0"',
      '2:18 binary "0b11"',
      '2:22 ; ";"',
      '4:1 if "if"',
      '4:4 identifier "mask"',
      '4:9 <= "<="',
      '4:12 float "1.5"',
      '4:16 { "{"',
      String.raw`4:18 string "a\tb"`,
      String.raw`4:25 string "c\\d"`,
      '4:33 } "}"',
    ]);
  });

  test.each([
    ["let x", 'input:1:1: expected "program", found "let"'],
    ["program p\n  ?", 'input:2:3: unexpected character "?"'],
  ])("refuses %j", async (text, error) => {
    expect(await firstError("toy-language", text)).toBe(error);
  });
});

describe("indented", () => {
  test("outlines its sample", async () => {
    expect((await runExample("indented")).output).toEqual([
      "def total ( rows ) :",
      String.raw`| "Adds up\n  the prices."`,
      "| sum = 0",
      "| for row in rows :",
      "| | if row . price > 0 :",
      "| | | sum += row . price * row . count",
      "| return sum",
      "print ( total ( [ apples , pears ] ) )",
    ]);
  });

  test("refuses a line between two levels", async () => {
    expect(await firstError("indented", "if a:\n    b\n  c")).toBe(
      "input:3:3: this line's indentation matches no outer level",
    );
  });
});

describe("heredocs", () => {
  test("reads two bodies after one line", async () => {
    expect((await runExample("heredocs")).output).toEqual([
      '1:1 word "paste"',
      '1:7 heredoc-start "LEFT"',
      '1:14 heredoc-start "RIGHT"',
      '1:25 operator "|"',
      '1:27 word "sort"',
      String.raw`1:45 newline "\n"`,
      String.raw`2:1 heredoc "it's not the LEFT\n"`,
      String.raw`4:1 heredoc "tabs go\n"`,
      '6:1 word "wc"',
      '6:4 here-string "<<<"',
      '6:8 string "done"',
      String.raw`6:14 newline "\n"`,
    ]);
  });

  test("takes an empty body, and a last line with no break", async () => {
    expect((await runOnText("heredocs", "cat <<E\nE")).output.at(-1)).toBe('2:1 heredoc ""');
  });

  test.each(["cat <<END", "cat <<END\n END\nENDS\n"])(
    "places the error for %j at the marker",
    async (text) => {
      expect(await firstError("heredocs", text)).toBe(
        "input:1:5: unclosed here-document: no line is just END",
      );
    },
  );
});

test("node-list lists its sample", async () => {
  expect((await runExample("node-list")).output.join("")).toBe(
    "(number '12')(string '34')(number '5.6')" +
      "(token '(')(identifier 'x')(token ',')(identifier 'y')(token ')')" +
      "(token '[')(number '7')(token ']')",
  );
});

test.each([
  ["many-rules", "many-rules.txt"],
  ["toy-language", "toy.txt"],
  ["javascript", "templates.txt"],
  ["streaming", "templates.txt"],
  ["indented", "indented.txt"],
  ["heredocs", "heredocs.txt"],
  ["node-list", "nodes.txt"],
])("%s gives the same for CRLF, CR and a byte-order mark", async (name, sample) => {
  const text = readFileSync(new URL(`../samples/${sample}`, import.meta.url), "utf8").replaceAll(
    "\r\n",
    "\n",
  );
  const plain = await runOnText(name, text);
  expect(plain.errors).toEqual([]);
  for (const variant of [text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r"), `\uFEFF${text}`]) {
    expect(await runOnText(name, variant)).toEqual(plain);
  }
});
