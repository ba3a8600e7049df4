import { tokenize } from "toks/c";
import { expect, test } from "vitest";
import { rows, toks } from "../run-toks.js";

const c = async (stdin: string, ...args: string[]) => (await toks(["-l", "c", ...args], { stdin })).stdout;
const SOURCE = 'int x = 1; // <b>\n"a\\n"';

test("table lines up, and quotes only text that could not be seen", async () => {
  expect((await toks(["-l", "json5", "-t"], { stdin: '"a" /*\n*/' })).stdout).toBe(
    ['1:1      string      "a"', '1:4      whitespace  " "', '1:5      comment     "/*\\n*/"', ""].join("\n"),
  );
});

test("json and ndjson give the library's tokens", async () => {
  expect(JSON.parse(await c(SOURCE, "-f", "json"))).toEqual(tokenize(SOURCE));
  const lines = (await c(SOURCE, "-f", "ndjson", "--trivia")).trimEnd().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toEqual(tokenize(SOURCE, { trivia: true }));
});

test("json is one array for no tokens, after an error and for several files", async () => {
  expect(await c("", "-f", "json")).toBe("[]\n");
  const { stdout } = await toks(["-f", "json", "a.c", "b.c"], { files: { "a.c": "x @", "b.c": "y" } });
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "a.c", text: "x" },
    { file: "b.c", text: "y" },
  ]);
  expect((await toks(["-f", "json", "none.c"])).stdout).toBe("");
});

test("values that JSON lacks are not lost", async () => {
  const { stdout } = await toks(["-l", "wat", "-f", "ndjson"], {
    stdin: '18446744073709551615 -0.0 -inf nan "\\ff"',
  });
  expect(stdout.match(/(?<="value":).*(?=,"text")/g)).toEqual([
    "18446744073709551615",
    "-0",
    '"-Infinity"',
    '"NaN"',
    "[255]",
  ]);
});

test("color is the source, with each line of a token coloured by itself", async () => {
  expect(await c("if /*\n*/ x", "-f", "color")).toBe(
    "\x1b[35mif\x1b[0m \x1b[90m/*\x1b[0m\n\x1b[90m*/\x1b[0m x",
  );
});

test("the table is coloured on a terminal only, and NO_COLOR turns all colour off", async () => {
  const run = async (format: string, setting: object) =>
    (await toks(["-l", "c", "-f", format], { stdin: "if\n", ...setting })).stdout;
  expect(await run("table", { terminal: ["stdout"] })).toContain("\x1b[35mif");
  expect(await run("table", {})).not.toContain("\x1b");
  expect(await run("table", { terminal: ["stdout"], env: { NO_COLOR: "1" } })).not.toContain("\x1b");
  expect(await run("color", { terminal: ["stdout"], env: { NO_COLOR: "1" } })).toBe("if\n");
});

test("html is a page in which the source and its name stay text", async () => {
  const name = "$&'i'.c";
  const { stdout } = await toks(["-f", "html", name], { files: { [name]: 'a<"</code>&amp;"' } });
  expect(stdout).toMatch(/^<!doctype html>.*<\/html>\n$/s);
  expect(stdout).toContain("<title>$&amp;&#39;i&#39;.c</title>");
  expect(stdout).toContain(
    '<code><span class="toks-identifier">a</span><span class="toks-symbol">&lt;</span>' +
      '<span class="toks-string">&quot;&lt;/code&gt;&amp;amp;&quot;</span></code>',
  );
});

test.each(["color", "html"])("%s shows a character whose halves are two tokens", async (format) => {
  const grammar = JSON.stringify({ rules: [{ type: "mark", regex: "[^\\w\\s]", category: "symbol" }] });
  const { stdout } = await toks(["-g", "g.json", "-f", format], {
    stdin: "😀",
    files: { "g.json": grammar },
  });
  expect(stdout).toContain("😀");
});

test.each(["table", "json", "ndjson", "color", "html"])(
  "%s prints no raw control character",
  async (format) => {
    const controls = "\x1b[2J\x07\x7f\x9b\u202e";
    const { stdout, stderr } = await toks(["-l", "c", "-t", "-r", "-f", format, "-", `x${controls}`], {
      stdin: `/*${controls}*/ ${controls}`,
      env: { NO_COLOR: "1" },
    });
    for (const text of [stdout, stderr]) {
      expect(text).toContain("\\u001b");
      expect(text).not.toMatch(/[^ -~\n]/);
    }
  },
);

test("--count adds up the files that are read to their end", async () => {
  const files = { "a.c": "a b;", "b.c": "c", "bad.c": "d @" };
  const { stdout, status } = await toks(["--count", "a.c", "bad.c", "b.c"], { files });
  expect([rows(stdout), status]).toEqual([["3 identifier", "1 punctuation", "4 total"], 1]);
  expect(await c("d @", "--count")).toBe("");
  expect(await c("", "--count")).toBe("0  total\n");
  expect(JSON.parse(await c("a b", "-c", "-t", "-f", "json"))).toEqual({
    total: 3,
    types: { identifier: 2, whitespace: 1 },
  });
});

test("a long token is shown in pieces, which split no character and no line break", async () => {
  const body = "😀\r\nx".repeat(70_000);
  const writes: number[] = [];
  const { stdout } = await toks(["-l", "c", "-f", "color"], {
    stdin: `/*${body}*/`,
    env: { NO_COLOR: "1" },
    onOutput: (text) => writes.push(text.length),
  });
  expect(stdout === `/*${body.replaceAll("\r", "")}*/`).toBe(true);
  expect(Math.max(...writes)).toBeLessThan(150_000);
});
