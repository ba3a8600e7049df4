import { parse } from "toks/sexpr";
import { expect, test } from "vitest";
import { large } from "../../../core/test/properties/settings.js";
import { toks } from "../run-toks.js";

const tree = (lang: string, stdin: string, ...args: string[]) =>
  toks(["parse", "-l", lang, ...args], { stdin });

test("prints S-expressions", async () => {
  const { stdout } = await toks(["parse", "a.wat"], { files: { "a.wat": '(module (@a "x"))\n1' } });
  expect(stdout).toBe(`list (  1:1
  keyword module  1:2
  annotation a  1:9
    string "x"  1:13
integer 1  2:1
`);
});

test.each(["", '(a \'[1 ()] "\\n") b'])(
  "the format json gives the library's forms for %j",
  async (source) => {
    expect(JSON.parse((await tree("lisp", source, "-f", "json")).stdout)).toEqual(parse(source));
  },
);

test("prints JSON with its order, duplicates and spelling", async () => {
  expect((await tree("json5", "{b: [1.0, {},], null: 0, b: {c: 1},}")).stdout).toBe(`object  1:1
  member  1:2
    identifier b  1:2
    array  1:5
      number 1.0  1:6
      object  1:11
  member  1:17
    null null  1:17
    number 0  1:23
  member  1:26
    identifier b  1:26
    object  1:29
      member  1:30
        identifier c  1:30
        number 1  1:33
`);
});

test.each([
  ["json", "[1,\n 2 3]", /^<stdin>:2:4: .*\n 2 3\]\n {3}\^\n$/],
  ["lisp", "( 123 ]", /^<stdin>:1:7: expected "\)"/],
])("bad %s has its place", async (lang, source, message) => {
  expect(await tree(lang, source)).toEqual({ stdout: "", stderr: expect.stringMatching(message), status: 1 });
});

test.each(["lisp", "json"])(
  "very many levels of %s give output in proportion",
  async (lang) => {
    const levels = large(100_000);
    const source = "[".repeat(levels) + "]".repeat(levels);
    const lines = (await tree(lang, source)).stdout.trimEnd().split("\n");
    expect([lines.length, lines.filter(({ length }) => length > 120)]).toEqual([levels, []]);
    expect(lines[41]).toMatch(/^\[\+40\] {3}\w.* 1:42$/);
    let depth = 0;
    const roots = [JSON.parse((await tree(lang, source, "-f", "json")).stdout)].flat();
    for (let [node] = roots; node; [node] = node.children) depth++;
    expect(depth).toBe(levels);
  },
  60_000,
);

test.each([
  ["a.txt", "name the language of a.txt with --lang"],
  ["a.py", "python has tokens but no tree"],
  ["-p a.wat", "--preprocess, -I and -D need a C file"],
  ["-l c -D A", "--preprocess, -I and -D need a C file"],
  ["a.wat b.wat", "give one file at a time"],
])("parse %s is a wrong call", async (line, message) => {
  expect(await toks(["parse", ...line.split(" ")])).toMatchObject({
    stderr: expect.stringContaining(message),
    status: 2,
  });
});

test("in a .lisp file, ; starts a comment and # does not", async () => {
  const source = "(mapcar #'car l) ; note)";
  const { stdout } = await toks(["parse", "a.lisp", "-f", "json"], { files: { "a.lisp": source } });
  expect(JSON.parse(stdout)).toMatchObject([
    { children: [{ text: "mapcar" }, { text: "#'car" }, { text: "l" }] },
  ]);
});
