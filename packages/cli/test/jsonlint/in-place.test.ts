import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse, tokenize } from "@toks/languages/json";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { texts } from "../../../languages/test/json/texts.js";
import { readFlags } from "../../src/jsonlint/flags.js";
import { formatFile } from "../../src/jsonlint/format.js";
import { readSettings } from "../../src/jsonlint/settings.js";
import { folderWith, toks } from "../run-toks.js";

async function rewrite(flags: string, content: string | Buffer) {
  const cwd = folderWith({ "a.json": content, "schema.txt": "false" });
  const outcome = await toks(["jsonlint", "-i", ...flags.split(" ").filter(Boolean), "a.json"], { cwd });
  expect(readdirSync(cwd)).toEqual(["a.json", "schema.txt"]);
  return { ...outcome, bytes: readFileSync(join(cwd, "a.json")) };
}

test.each([
  [
    "",
    '{"b":12345678901234567890,"b":1.0,"1":-0}\n',
    '{\n  "b": 12345678901234567890,\n  "b": 1.0,\n  "1": -0\n}\n',
  ],
  ["-st0", '{"b":1,"a":2,"b":0}', '{"a":2,"b":1,"b":0}'],
  ["-C", "[1, // one\n2]", "[\n  1, // one\n  2\n]"],
  ["-C --prune-comments", "1 // one", "1"],
  [
    "-t0 -M json5",
    "[0x20000000000001,-.5,+5.e1,-Infinity,'a',]",
    "[0x20000000000001,-.5,+5.e1,-Infinity,'a']",
  ],
  ["", '["<\\/script>\\u202e"]', '[\n  "<\\/script>\\u202e"\n]'],
  ["-st0 -M json5", "{ b: 0xFF, '\\x61': 1 }", "{'\\x61':1,b:0xFF}"],
  [
    "-sC",
    '{ // top\n// above c\n"c":1, // by c\n/* before b */ "b":2,\n"a":3 // by a\n// end\n}',
    '{ // top\n  "a": 3, // by a\n  /* before b */ "b": 2,\n  // above c\n  "c": 1 // by c\n  // end\n}',
  ],
  ["-t0 --ignore-prototype-keys", '{ "valueOf":1}', '{"valueOf":1}'],
  ["-r", "1", "1\n"],
  ["-R", "1\n", "1"],
  ["", "[1]\r\n", "[\r\n  1\r\n]\r\n"],
  ["", "[1]\r", "[\r  1\r]\r"],
  ["", "[\r\n1\n]\n", "[\n  1\n]\n"],
])("%s on %j", async (flags, before, after) => {
  const { bytes, ...outcome } = await rewrite(flags, before);
  expect([`${bytes}`, outcome]).toEqual([after, { stdout: "", stderr: "", status: 0 }]);
});

test.each<[string, (text: string) => Buffer]>([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-16LE", (text) => Buffer.from(text, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
])("%s and its mark are kept", async (name, encode) => {
  expect((await rewrite(`--encoding ${name}`, encode('\uFEFF["é😀"]\r\n'))).bytes).toEqual(
    encode('\uFEFF[\r\n  "é😀"\r\n]\r\n'),
  );
});

test.each<[string, string | Buffer]>([
  ["", "[1,]"],
  ["-P", "[1,]"],
  ["-n", ""],
  ["-D", '{"a":1,"a":2}'],
  ["-V schema.txt", "[1]"],
  ["", Buffer.from('["é"]', "latin1")],
  ["", Buffer.from("\uFEFF[1]", "utf16le")],
  ["--encoding utf-16le", Buffer.from('\uFEFF["\uD800"]', "utf16le")],
])("a file that fails is left alone: %s on %j", async (flags, content) => {
  expect(await rewrite(flags, content)).toMatchObject({ status: 1, bytes: Buffer.from(content) });
});

test("a file in an encoding that cannot be written is left alone", async () => {
  const bytes = Buffer.from('["é"]', "latin1");
  expect(await rewrite("--encoding latin1", bytes)).toMatchObject({
    stderr: expect.stringContaining("cannot write a.json: --in-place cannot keep the encoding windows-1252"),
    status: 1,
    bytes,
  });
  expect(await rewrite("--encoding latin1 -t0", bytes)).toMatchObject({ status: 0, bytes });
});

test.skipIf(process.platform === "win32")(
  "the mode and a link are kept, and a formatted file is not written",
  async () => {
    const cwd = folderWith({ "d/real.json": "[1]" });
    const [real, link] = [join(cwd, "d/real.json"), join(cwd, "link.json")];
    chmodSync(real, 0o664);
    symlinkSync("d/real.json", link);
    await toks(["jsonlint", "-i", "link.json"], { cwd });
    const { mode, ino } = statSync(real);
    expect([lstatSync(link).isSymbolicLink(), mode & 0o777, readFileSync(real, "utf8")]).toEqual([
      true,
      0o664,
      "[\n  1\n]",
    ]);
    await toks(["jsonlint", "-i", "link.json"], { cwd });
    expect(statSync(real).ino).toBe(ino);
  },
);

test.skipIf(process.platform === "win32").each([
  [". !vendor", "own/a.json own/b.txt"],
  ["**/*.json !vendor", "own/a.json own/b.txt"],
  ["out-file.json", "own-not/a.json"],
  ["out-folder", "own-not/a.json"],
  ["out-folder/*.json", "own-not/a.json"],
  ["node_modules .git/a.json", "own/node_modules/p/a.json own/.git/a.json"],
])("a search stays in its folder, and a named path counts: %s", async (inputs, changed) => {
  const names = [
    "own/a.json",
    "own/b.txt",
    "own/node_modules/p/a.json",
    "own/d/node_modules/a.json",
    "own/.git/a.json",
    "own/vendor/a.json",
    "own-not/a.json",
  ];
  const root = folderWith(Object.fromEntries(names.map((name) => [name, "[1]"])));
  const links = {
    "in-file.json": "b.txt",
    "out-file.json": "../own-not/a.json",
    "out-folder": "../own-not",
    parent: "..",
    package: "node_modules/p",
    "git.json": ".git/a.json",
    excluded: "vendor",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, "own", name));
  const { status } = await toks(["jsonlint", "-i", ...inputs.split(" ")], { cwd: join(root, "own") });
  const rewritten = names.filter((name) => readFileSync(join(root, name), "utf8") !== "[1]");
  expect([status, rewritten]).toEqual([0, changed.split(" ")]);
});

test.skipIf(process.getuid?.() === 0)("a read-only file is refused", async () => {
  const cwd = folderWith({ "a.json": "[1]" });
  chmodSync(join(cwd, "a.json"), 0o444);
  expect((await toks(["jsonlint", "-i", "a.json"], { cwd })).stderr).toContain(
    "cannot write a.json: permission",
  );
});

/** Every comment, and every literal with its path, in no order. Long numbers count by their digits. */
function contents(text: string): string[] {
  const digits = (raw: string) =>
    (/x/i.test(raw) ? `${BigInt(raw.replace("-", ""))}` : raw).replace(/^[+-]?0?\.?|\./g, "");
  return tokenize(text, { mode: "json5", rawTokens: true, tokenPaths: true })
    .flatMap(({ type, raw = "", value, path }) => {
      if (type === "comment") return raw.replace(/[/*\s]/g, "");
      return type === "literal"
        ? JSON.stringify([path, value, typeof value === "number" && digits(raw)])
        : [];
    })
    .sort();
}

test.each(["json", "cjson", "json5"] as const)(
  "in %s no mix of flags loses anything, and a second run changes nothing",
  { timeout: 60_000 },
  (mode) => {
    const flags = fc.tuple(
      fc.subarray([
        "-p",
        "-s",
        "--sort-keys-ignore-case",
        "--strip-object-keys",
        "--trim-trailing-commas",
        "--force-crlf",
      ]),
      fc.constantFrom("-t0", "-t2", "-t\t"),
      fc.constantFrom([], ["-r"], ["-R"]),
      fc.constantFrom([], ["--enforce-double-quotes"], ["--enforce-single-quotes"]),
    );
    const keeps = fc.property(texts(mode), flags, (text, chosen) => {
      const formatIn = (dialect: string) =>
        readSettings(readFlags(["-i", `-M${dialect}`, ...chosen.flat(), "a.json"])).format;
      const formatted = formatFile(text, formatIn(mode));
      expect(contents(formatted)).toEqual(contents(text));
      const members = (_: string, value: unknown) =>
        value instanceof Object && !Array.isArray(value) ? new Map(Object.entries(value)) : value;
      const read = (source: string) => parse(source, { mode: "json5", reviver: members });
      expect(read(formatted)).toEqual(read(text));
      expect(formatFile(formatted, formatIn("json5"))).toBe(formatted);
    });
    fc.assert(keeps, { ...cases(250), seed: 5 });
  },
);
