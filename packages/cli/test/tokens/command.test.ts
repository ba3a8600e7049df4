import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { split } from "../../../core/test/runs.js";
import { encodeAs } from "../../src/io/source.js";
import { rows, toks } from "../run-toks.js";

describe("the language", () => {
  test.each([
    ["a.c", "int x", ["1:1 keyword int", "1:5 identifier x"]],
    ["my file.H", "0x1p3", ["1:1 float 0x1p3"]],
    ["a.json", "[null", ["1:1 [ [", "1:2 null null"]],
    ["a.jsonc", "/**/1", ["1:5 number 1"]],
    ["a.JSON5", "key", ["1:1 identifier key"]],
    ["a.lisp", "#'car l ; note", ["1:1 symbol #'car", "1:7 symbol l"]],
    ["a.LSP", "#t ; note", ["1:1 symbol #t"]],
    ["b.lisp", '#| " ; |# |a;| "\\("', ["1:11 symbol |a;|", '1:16 string "\\("']],
    ["a.sexp", "'a # c", ["1:1 quoted 'a"]],
    ["a.rb", "a // b", ["1:1 word a", "1:3 comment // b"]],
    ["a.PY", "a // b", ["1:1 identifier a", "1:3 // //", "1:6 identifier b", '1:7 newline ""']],
    ["a.mjs", "/a/ // b", ["1:1 regex /a/"]],
    ["a.wast", "$x ;; c", ["1:1 identifier $x"]],
    ["notes.txt", "été @", ["1:1 word été", "1:5 symbol @"]],
    ["Makefile", "all", ["1:1 word all"]],
  ])("of %s comes from its extension", async (name, text, expected) => {
    const { stdout, stderr, status } = await toks([name], { files: { [name]: text } });
    expect([rows(stdout), stderr, status]).toEqual([expected, "", 0]);
  });

  test("is that of --lang, for standard input too", async () => {
    const { stdout } = await toks(["--lang", "JSON5", "a.c", "-"], { files: { "a.c": "int" }, stdin: ".5" });
    expect(rows(stdout)).toEqual(["a.c:1:1 identifier int", "<stdin>:1:1 number .5"]);
  });

  test("each Lisp file has the comments of its extension, unless --comment names others", async () => {
    const files = { "a.lisp": "#x ;y", "b.sexp": ";x #y" };
    const run = async (...args: string[]) => rows((await toks(args, { files })).stdout);
    expect(await run("-l", "lisp", "a.lisp", "b.sexp")).toEqual([
      "a.lisp:1:1 symbol #x",
      "b.sexp:1:1 symbol ;x",
    ]);
    expect(await run("--comment", "#", "a.lisp")).toEqual([]);
  });

  test("another Lisp keeps the escapes that are not known", async () => {
    const { stdout } = await toks(["-l", "lisp", "--comment", ";", "-f", "json"], { stdin: '"\\(\\n"' });
    expect(JSON.parse(stdout)).toMatchObject([{ value: "\\(\n" }]);
  });

  test("lisp takes another comment marker", async () => {
    expect(rows((await toks(["-l", "lisp", "--comment", ";"], { stdin: "#t ; c" })).stdout)).toEqual([
      "1:1 symbol #t",
    ]);
  });
});

describe("files as people save them", () => {
  const text = '// é\nchar *s = "😀";\n#define A \\\n 1\n';
  const run = (content: string | Uint8Array, ...args: string[]) =>
    toks(["a.c", ...args], { files: { "a.c": content } });

  test.each(["utf-8", "utf-16le", "utf-16be"])("%s with its mark changes nothing", async (encoding) => {
    const args = ["--format", "json", "--trivia"];
    const saved = await run(encodeAs(text, { encoding, bom: true }), "--encoding", encoding, ...args);
    expect(saved).toEqual(await run(text, ...args));
  });

  test("UTF-16 needs --encoding", async () => {
    expect(await run(encodeAs(text, { encoding: "utf-16le", bom: true }))).toEqual({
      stdout: "",
      stderr: expect.stringMatching(/^a\.c:1:1: the input is not UTF-8: .*--encoding utf-16le\n/),
      status: 1,
    });
  });

  test.each([1, 7, 400, 9999])("the tokens before bad bytes are the same in chunks of %i", async (size) => {
    const bytes = Buffer.from(`/*${"*".repeat(600)}*/ a b\r\xE9 c`, "latin1");
    const { stdout, stderr } = await toks(["-l", "c", "--recover"], { stdin: split(bytes, [size]) });
    expect(rows(stdout)).toEqual(["1:606 identifier a", "1:608 identifier b"]);
    expect(stderr).toMatch(/^<stdin>:2:1: the input is not UTF-8: .*--encoding/);
  });

  test.each(["table", "color", "html"])("line ends do not change the format %s", async (format) => {
    const clean = await run(text, "-f", format);
    expect(clean.status).toBe(0);
    for (const end of ["\r\n", "\r"])
      expect(await run(text.replaceAll("\n", end), "-f", format)).toEqual(clean);
  });

  test("other bytes get a message, and --encoding reads them", async () => {
    const bytes = Buffer.from('x;\n"caf\xE9"', "latin1");
    const { stdout, stderr, status } = await run(bytes);
    expect([rows(stdout), status]).toEqual([["1:1 identifier x", "1:2 punctuation ;"], 1]);
    expect(stderr).toMatch(/^a\.c:2:5: the input is not UTF-8: .*--encoding latin1.*\n"caf\n {4}\^\n$/);
    expect(rows((await run(bytes, "--encoding", "latin1")).stdout)[2]).toBe('2:1 string "café"');
  });
});

describe("bad input", () => {
  test("is shown after the tokens before it", async () => {
    const { stdout, stderr, status } = await toks(["-l", "lisp"], { stdin: 'a\n b "c' });
    expect([rows(stdout), status]).toEqual([["1:1 symbol a", "2:2 symbol b"], 1]);
    expect(stderr).toMatch(/^<stdin>:2:4: unclosed string.*\n b "c\n {3}\^\n$/);
  });

  test("is passed with --recover, and still fails the run", async () => {
    const { stdout, stderr, status } = await toks(["-l", "c", "--recover"], { stdin: "@@ a `" });
    expect([rows(stdout), status]).toEqual([["1:1 error @@", "1:4 identifier a", "1:6 error `"], 1]);
    expect(stderr.match(/^<stdin>:\d+:\d+/gm)).toEqual(["<stdin>:1:1", "<stdin>:1:6"]);
  });

  test("does not keep other files from being read, and the worst status wins", async () => {
    const files = { "bad.c": "@", "good.c": "x", "folder/a": "" };
    const { stdout, stderr, status } = await toks(["none.c", "folder", "bad.c", "good.c"], { files });
    expect([rows(stdout), status]).toEqual([["good.c:1:1 identifier x"], 2]);
    expect(stderr.split("\n").slice(0, 3)).toEqual([
      "toks: cannot read none.c: there is no such file or folder",
      "toks: cannot read folder: it is a folder",
      'bad.c:1:1: unexpected character "@"',
    ]);
  });
});

test.each([
  [
    "--lang cobol",
    '--lang takes c, json, cjson, json5, lisp, wat, css, go, html, javascript, lua, python, rust, shell, sql, template, yaml or generic, not "cobol"',
  ],
  ["--format xml", '--format takes table, json, ndjson, color or html, not "xml"'],
  ["--count -f html", "--count cannot be used with --format html"],
  ["-g g.json -l c", "--grammar cannot be used with --lang"],
  ["-g -", "the grammar and the input cannot both be standard input"],
  ["-l c --comment ;", "--comment is only for --lang lisp"],
  ["--encoding ebcdic", 'unknown encoding "ebcdic"'],
  ["--encoding UTF-16", "name utf-16le or utf-16be"],
  ["--trivai", "did you mean --trivia?"],
  ["-l c parse a.c", 'the command "parse" goes before the options'],
  ["prase a.c", 'there is no file or command "prase"; did you mean "toks parse"?'],
  ["help", 'did you mean "toks --help"?'],
  ["- -", "- can be given only once"],
])("%s is a wrong call", async (line, message) => {
  const { stdout, stderr, status } = await toks(line.split(" "), { stdin: "x" });
  expect([stdout, status]).toEqual(["", 2]);
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^toks: .*\nTry "toks --help"\.\n$/);
});

test("prints its version, and its help when asked or when there is nothing to read", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../../../package.json", import.meta.url), "utf8"));
  expect(await toks(["--version"])).toEqual({ stdout: `${version}\n`, stderr: "", status: 0 });
  const help = await toks(["--help"]);
  expect(help.stdout).toMatch(/^Usage: toks .*Examples:/s);
  expect(await toks([], { terminal: ["stdin"] })).toEqual(help);
});

test("tokens are printed before the input ends", async () => {
  let printed = "";
  async function* stdin() {
    yield "[1,";
    await expect.poll(() => printed, { timeout: 20_000 }).toContain("number");
    yield "2]";
  }
  const onOutput = (text: string) => {
    printed += text;
  };
  expect(rows((await toks(["-l", "json"], { stdin: stdin(), onOutput })).stdout)).toHaveLength(5);
}, 30_000);

describe("progress", () => {
  const files = { "long.wat": `${" ".repeat(2_500_000)}x`, "short.wat": "x" };

  test("is drawn on a terminal for a long input, and erased", async () => {
    const { stderr } = await toks(["long.wat"], { files, terminal: ["stderr"] });
    expect(stderr.split("\r\x1b[K").slice(0, 2)).toEqual(["", "2.0 MB of 2.5 MB (81%)  long.wat"]);
    expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  });

  test.each([
    ["short.wat", ["stderr"]],
    ["long.wat", []],
    ["long.wat", ["stdout", "stderr"]],
  ] as const)("is not drawn for %s with terminals %j", async (file, terminal) => {
    expect(await toks([file], { files, terminal })).toMatchObject({ stderr: "", status: 0 });
  });
});

test("--lang takes an extension for a name", async () => {
  const { stdout } = await toks(["--lang", "jsonc", "--format", "json"], { stdin: "/* a */ null" });
  expect(JSON.parse(stdout)).toMatchObject([{ type: "null" }]);
});
