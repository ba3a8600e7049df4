import { Toks } from "@toks/core";
import { describe, expect, test } from "vitest";
import { toTextMate } from "../src/index.js";
import { toVsCodeExtension } from "../src/internal/index.js";
import { expectExactly, expectExactlyButInShiki, painted, warningsOf } from "./painted.js";

const LINE_END = { regex: /(?=[\r\n])/, empty: true, leave: true };
const ESCAPE = /\\[\s\S]/;
const opener = (match) => ({
  ...(typeof match === "string" ? { text: match } : { regex: match }),
  enter: "body",
});
const closer = (text: string) => ({ text, leave: true });
const referring = (source: string, flags = "") => ({ regex: { source, flags }, leave: true });

/** A tokenizer of names, and of strings that are read by these modes. The first is given by its rules and options. */
function strings(pattern, rules, options = {}, others = {}) {
  const modes = { body: { joined: true, rules, ...options }, ...others };
  return new Toks({ fallback: "word-parts" })
    .addParser({ type: "text", pattern, modes }, { category: "string" })
    .addParser({ type: "name", pattern: /[a-z]+/ }, { category: "identifier" });
}

describe("a joined token of a user's parser", () => {
  test("passes over what hides its closer", () =>
    expectExactly(
      strings(opener("'"), [{ text: "''" }, closer("'"), ESCAPE]),
      "a'b''\n\\''a",
      "vssss\nsssv",
    ));

  test.each([
    [/\[(=*)\[/, referring("\\]\\1\\]"), "[=[ ]]\n]=]a [[]]a", "ssssss\nsssv ssssv"],
    [/<<(?<tag>\w+)/, referring("^\\k<tag>$", "m"), "<<x\nxa\nx\na", "sss\nss\ns\nv"],
    [/[*+.]{2}/, referring("\\k<0>"), "*.a+.\n*.a", "sssss\nssv"],
  ])("that opens with %s is closed by its groups", (regex, rule, text, letters) =>
    expectExactly(strings(opener(regex), [rule]), text, letters),
  );

  test("may end before a text, or with its line", () =>
    expectExactlyButInShiki(
      strings(opener("#"), [{ regex: /(?=;)/, empty: true, leave: true }, ESCAPE, LINE_END]),
      "#a;a #a\\\na\na",
      "ss v sss\ns\nv",
    ));

  test("nests, and holds other modes", () => {
    const rules = [closer(")"), opener("("), { text: '"', enter: "quoted" }];
    const toks = strings(opener("$("), rules, {}, { quoted: { rules: [closer('"'), opener("$(")] } });
    return expectExactly(toks, '$((a)")\n$(")")")a', "sssssss\nssssssssv");
  });

  test("is not closed inside its brackets", () => {
    const brackets = [
      ["(", ")"],
      ["[", "]"],
    ];
    return expectExactly(strings(opener("$("), [closer(")")], { brackets }), "$(([)\n]))a", "sssss\nsssv");
  });

  test("is not closed inside a word by a whole word", () =>
    expectExactly(
      strings(opener("<"), [{ ...closer("end"), wholeWord: true }]),
      "<bend ends end a",
      "ssssssssssssss v",
    ));

  test("declines where its line does not close it", async () => {
    const unclosed = { ...LINE_END, error: { code: "unclosed", reason: "open" } };
    const toks = strings(opener("'"), [closer("'"), unclosed], { unclosed: "decline" });
    expect(await painted(toks, "'a' 'a\na")).toBe("sss  v\nv");
    expect(warningsOf(toks)).toEqual([expect.stringContaining("a later line may decide whether it matches")]);
  });

  test("is followed by the mode that its parser enters, and may leave one", () => {
    const modes = { body: { joined: true, rules: [closer(">")] } };
    const tag = (type, move) => [
      { type, pattern: opener("<"), modes },
      { category: type, ...move },
    ];
    const name = (category) => [{ type: category, pattern: /a/ }, { category }];
    const toks = new Toks({ fallback: "error" })
      .addParser(...tag("comment", { enter: "code" }))
      .addParser(...name("identifier"))
      .addMode("code", (mode) =>
        mode.addParser(...name("keyword")).addParser({ type: "end", pattern: /;/ }, { leave: true }),
      );
    return expectExactly(toks, "a<a\n>a;a", "vcc\nck v");
  });

  test("gives VS Code its delimiters", () => {
    const toks = strings([/<<\w*>>/, opener("<<")], [ESCAPE, closer(">>")]);
    const { files } = toVsCodeExtension(toks, { name: "toy", extensions: [".toy"] });
    expect(files.get("language-configuration.json")).toMatchObject({
      autoClosingPairs: [{ open: "<<", close: ">>" }],
    });
  });
});

describe("a regex before the opener", () => {
  const withFirst = (...cases) => strings([...cases, opener('"')], [closer('"'), ESCAPE]);
  const grammarOf = (toks) => toTextMate(toks, { name: "toy" }).grammar;

  test("is left out if the joined token matches the same", () => {
    expect(grammarOf(withFirst(/"\w*"/, /"(?:[^"\\]|\\.)*"/))).toEqual(grammarOf(withFirst()));
  });

  test.each([
    [/""".*?"""/, '"""a"a"""a', "sssssssssv"],
    [/"[^"\n]*"/, '"\\"a', "sssv"],
    [/"\w*"a?/, '""a a', "sss v"],
    [/r?"\w*"/, 'r""a', "sssv"],
    [{ regex: /"a"/, type: "name" }, '"a""b"', "vvvsss"],
  ])("stays if it is %o", (given, text, letters) => {
    const toks = withFirst(given.type ? { ...given, category: "identifier" } : given);
    return expectExactly(toks, text, letters);
  });
});

test.each([
  [{ text: "!", switchTo: "body" }, '"switchTo"'],
  [{ text: "!", leave: 2 }, "a change of several modes at once"],
  [{ text: "!", enterNextLine: "$host" }, '"enterNextLine"'],
  [{ text: "!", after: ["text"] }, '"when", "after" or "notAfter"'],
  [{ regex: { source: "\\1\\1" } }, "only its closer can refer to the opener's groups"],
  [{ text: "!", enter: "body" }, "a nested opener cannot pass on the groups of the first"],
  [{ regex: /!\n!/ }, "it may read past the end of a line"],
])("a joined mode with %o has a warning, and is still closed", async (rule, reason) => {
  const toks = strings(opener(/(['"])/), [rule, referring("\\1")]);
  expect(warningsOf(toks)).toEqual([expect.stringContaining(reason)]);
  expect(await painted(toks, "'a\"\n'a")).toBe("sss\nsv");
});
