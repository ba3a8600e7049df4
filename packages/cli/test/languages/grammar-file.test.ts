import { expect, test } from "vitest";
import { rows, toks } from "../run-toks.js";

test("a JSON grammar, however it was saved, replaces the language of the extension", async () => {
  const grammar = Buffer.from('\uFEFF{ "keywords": ["go"],\r\n"symbols": ["!"] }');
  const { stdout } = await toks(["-g", "g.JSON", "a.c"], { files: { "g.JSON": grammar, "a.c": "go int!" } });
  expect(rows(stdout)).toEqual(["1:1 go go", "1:4 identifier int", "1:7 ! !"]);
});

test("--encoding is for the input, and a grammar given with it is UTF-8", async () => {
  const [grammar, stdin] = ['{ "keywords": ["é"] }', Buffer.from("é", "latin1")];
  const run = (name: string, content: string | Buffer) =>
    toks(["-g", name, "-e", "latin1"], { files: { [name]: content }, stdin });
  expect(rows((await run("g.json", grammar)).stdout)).toEqual(["1:1 é é"]);
  for (const name of ["g.json", "g.mjs"]) {
    const { stderr, status } = await run(name, Buffer.from(grammar, "latin1"));
    expect(status).toBe(2);
    expect(stderr).toContain(`${name}:1:17: the input is not UTF-8`);
    expect(stderr).toContain("save it as UTF-8, since --encoding is not for this file");
  }
});

test("a grammar and those that it names may be JSON5", async () => {
  const files = {
    "g.json5": "{ extends: 'b.json', /* ours */ keywords: ['go',] }",
    "b.json": "{symbols:['!']}",
  };
  const { stdout } = await toks(["-g", "g.json5"], { files, stdin: "go!" });
  expect(rows(stdout)).toEqual(["1:1 go go", "1:3 ! !"]);
});

test("a grammar's types stay text", async () => {
  const rules = [{ type: "\x1b[2J", regex: "a", category: '"><b>' }];
  const setting = { files: { g: JSON.stringify({ rules }) }, stdin: "a" };
  expect(rows((await toks(["-g", "g"], setting)).stdout)).toEqual(['1:1 "\\u001b[2J" a']);
  expect((await toks(["-g", "g", "-f", "html"], setting)).stdout).toContain('<span class="toks----b-">a<');
});

test.each([
  ["g.json", '{"keywords": ["a",,]}', /^toks: g\.json:1:19: .*\n\{"keywords.*\n +\^\n$/],
  ["g.json", '{"strings": ["""]}', /^toks: g\.json:1:14: .*write '"' or/],
  ["g.json", '{"keyword": []}', /^toks: g\.json: .*Did you mean "keywords"\?\n$/],
  ["g.json", "null", /^toks: g\.json: .*must be an object/],
  ["g.json", '{"rules": [{"type": "a", "regex": "a", "enter": "b"}]}', /^toks: g\.json: .*"b"/],
  ["g.l", "%%", /toks lex/],
])("%s with %s is refused", async (name, text, message) => {
  const { stdout, stderr, status } = await toks(["-g", name], { files: { [name]: text } });
  expect([stdout, status]).toEqual(["", 2]);
  expect(stderr).toMatch(message);
});

const json = (files: Record<string, object>) =>
  Object.fromEntries(Object.entries(files).map(([name, spec]) => [name, JSON.stringify(spec)]));

test("a grammar extends another by a path relative to itself", async () => {
  const files = json({
    "g.json": { extends: "sub/a.json", keywords: ["go"] },
    "sub/a.json": { extends: { extends: "./b.json" } },
    "sub/b.json": { symbols: ["!"] },
  });
  expect(rows((await toks(["-g", "g.json"], { files, stdin: "go!" })).stdout)).toEqual([
    "1:1 go go",
    "1:3 ! !",
  ]);
});

test("or several, and a file that two of them extend counts once", async () => {
  const files = json({
    "g.json": { extends: ["a.json", { extends: ["base.json"], keywords: { Later: "go" } }] },
    "a.json": { extends: "base.json", keywords: { Earlier: "go" }, numbers: { type: "own" } },
    "base.json": { rules: [{ type: "mark", regex: "!+" }], numbers: true },
  });
  const { stdout } = await toks(["-g", "g.json"], { files, stdin: "go!1" });
  expect(rows(stdout)).toEqual(["1:1 Later go", "1:3 mark !", "1:4 own 1"]);
  expect((await toks(["check", "g.json"], { files })).status).toBe(0);
});

test("and embeds another in the same way", async () => {
  const files = json({
    "g.json": { embed: [{ begin: "<", end: ">", language: "sub/a.json" }] },
    "sub/a.json": { numbers: true },
  });
  const { stdout } = await toks(["-g", "g.json"], { files, stdin: "<1>" });
  expect(rows(stdout)).toEqual(["1:1 embed-start <", "1:2 integer 1", "1:3 embed-end >"]);
});

test.each([
  [{ extends: "../g.json" }, /^toks: g\.json: .* in a circle: g\.json → sub.a\.json → g\.json\n$/],
  [{ strings: [{ begn: "'" }] }, /^toks: g\.json: in sub.a\.json: extends\.strings\[0\]: .*"begin"\?\n$/],
  [{ extends: "none.json" }, /^toks: .*sub.none\.json/],
])("a base of %j is refused", async (base, message) => {
  const files = json({ "g.json": { extends: "sub/a.json" }, "sub/a.json": base });
  const { stderr, status } = await toks(["-g", "g.json"], { files });
  expect([stderr, status]).toEqual([expect.stringMatching(message), 2]);
});

test("a long chain of files is refused for its depth", async () => {
  const links = Array.from({ length: 990 }, (_, index) => [
    `${index}.json`,
    { extends: `${index + 1}.json` },
  ]);
  const { stderr, status } = await toks(["-g", "0.json"], { files: json(Object.fromEntries(links)) });
  expect([stderr, status]).toEqual([expect.stringContaining("more than 64 deep"), 2]);
});
