import { expect, test } from "vitest";
import { rows, toks } from "../run-toks.js";

test("a JSON grammar, however it was saved, replaces the language of the extension", async () => {
  const grammar = Buffer.from('\uFEFF{ "keywords": ["go"],\r\n"symbols": ["!"] }', "utf16le");
  const { stdout } = await toks(["-g", "g.JSON", "a.c"], { files: { "g.JSON": grammar, "a.c": "go int!" } });
  expect(rows(stdout)).toEqual(["1:1 go go", "1:4 identifier int", "1:7 ! !"]);
});

test("a grammar's types stay text", async () => {
  const rules = [{ type: "\x1b[2J", regex: "a", category: '"><b>' }];
  const setting = { files: { g: JSON.stringify({ rules }) }, stdin: "a" };
  expect(rows((await toks(["-g", "g"], setting)).stdout)).toEqual(['1:1 "\\u001b[2J" a']);
  expect((await toks(["-g", "g", "-f", "html"], setting)).stdout).toContain('<span class="toks----b-">a<');
});

test.each([
  ["g.json", '{"keywords": ["a",]}', /^toks: g\.json:1:1[89]: .*\n\{"keywords.*\n +\^\n$/],
  ["g.json", '{"keyword": []}', /^toks: g\.json: .*Did you mean "keywords"\?\n$/],
  ["g.json", "null", /^toks: g\.json: .*must be an object/],
  ["g.json", '{"rules": [{"type": "a", "regex": "a", "enter": "b"}]}', /^toks: g\.json: .*"b"/],
  ["g.l", "%%", /toks lex/],
])("%s with %s is refused", async (name, text, message) => {
  const { stdout, stderr, status } = await toks(["-g", name], { files: { [name]: text } });
  expect([stdout, status]).toEqual(["", 2]);
  expect(stderr).toMatch(message);
});
