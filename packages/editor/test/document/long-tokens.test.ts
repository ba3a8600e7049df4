import { defineLanguage, type Toks } from "toks";
import { tokenizer as c } from "toks/c";
import { semanticTokens, TokenDocument } from "toks/editor";
import { afterEach, expect, test, vi } from "vitest";
import { PieceText } from "../../src/document/piece-text.js";
import { expectFresh } from "./agreement.js";
import { example } from "./languages.js";

const toy = defineLanguage({
  symbols: ["=", "*", "/"],
  strings: ['"', { begin: '"""', multiline: true }],
  comments: [
    { begin: "/*", end: "*/" },
    { begin: "(*", end: "*)", nested: true },
  ],
  rules: [{ type: "note", regex: /<!--[\s\S]*?-->/ }],
  eof: "eof",
});
const python = example("python");
const LINE = ' a = "b" * \\n c\n';

afterEach(() => void vi.restoreAllMocks());

/** How many code units some work takes from the text, which is all that it can read. */
function unitsRead(work: () => void): number {
  const slice = vi.spyOn(PieceText.prototype, "slice");
  work();
  const units = slice.mock.calls.reduce((sum, [from, to]) => sum + to - from, 0);
  slice.mockRestore();
  return units;
}

test.each<[string, string, Toks]>([
  ["/*", "", toy],
  ["/*", "*/ a", toy],
  ['"""', "", toy],
  ['"""', '""" a', toy],
  ["(* (* *)", "*) a", toy],
  ["(* (*", "", toy],
  ["<!--", "--> a", toy],
  ['if a:\n  """', "", python],
  ['if a:\n  """', '"""\n  b', python],
  ['a = r"""', '"""\nb', python],
  ["`", "", example("javascript")],
  ["[==[", "]==]", example("lua")],
  ["cat <<END\n", "END\n", example("shell")],
  ["/*", "*/\n", c],
])("between %j and %j, a keystroke reads as much in a text ten times as long", (opener, closer, toks) => {
  const [short, long] = [2000, 20_000].map((lines) => {
    const text = opener + LINE.repeat(lines) + closer;
    const document = new TokenDocument(toks, text);
    const type = (from: number): void => {
      for (const edit of [
        { from, to: from, insert: " x\n" },
        { from, to: from + 3 },
      ]) {
        document.edit(edit);
        const visible = { from: Math.max(0, from - 500), to: from + 500 };
        document.tokens(visible.from, visible.to);
        semanticTokens(document, visible);
        // The error for a mode that is left open lies far from its opener, and is read from there.
        if (opener !== "`") document.errors();
      }
    };
    // Opening a document keeps no passes, so the first keystroke reads the token once.
    type(opener.length + LINE.length);
    const places = [0, lines / 2, lines].map((line) => opener.length + line * LINE.length);
    const most = Math.max(...places.map((from) => unitsRead(() => type(from))));
    if (lines === 2000) expectFresh(document, text);
    return most;
  });
  expect(long).toBeLessThan(short * 1.3);
  expect(long).toBeLessThan(20_000 * LINE.length * 0.5);
});

test("the keystroke that opens a comment prepares for the next", () => {
  const document = new TokenDocument(toy, LINE.repeat(20_000));
  document.edit({ from: 16, to: 16, insert: "/*" });
  expect(unitsRead(() => document.edit({ from: 18, to: 18, insert: "x" }))).toBeLessThan(40_000);
});

test("a long token's value is decoded, and can be replaced", () => {
  const document = new TokenDocument(toy, `"""${"a\\n".repeat(9000)}"""`);
  document.edit({ from: 3, to: 3, insert: "\\t" });
  const [token] = document.tokens();
  expect({ ...token }.value).toBe(`\t${"a\n".repeat(9000)}`);
  expect(Object.assign(token, { value: "b" }).value).toBe("b");
});

test("rounds that all read to the end of the text do not each make a pass", () => {
  const toks = defineLanguage({ rules: [{ type: "far", regex: /a[^!]*!/ }] });
  const [short, long] = [2000, 20_000].map((count) => {
    const document = new TokenDocument(toks, "");
    return unitsRead(() => document.edit({ from: 0, to: 0, insert: "a b ".repeat(count) }));
  });
  expect(long).toBeLessThan(short * 15);
});
