import { defineLanguage } from "@toks/language";
import { describe, expect, test } from "vitest";
import { toTextMate } from "../src/index.js";
import { expectColours, expectExactly, painted, warningsOf } from "./painted.js";

const rule = (category: string, regex: string, options = {}) => ({
  type: category,
  category,
  regex,
  ...options,
});
const NAME = rule("identifier", "[a-z]+");
const ONE_WAITS = "only one mode wait for the next line";
const STAND_IN = "takes any text that they could match";

const language = (rules, modes, fields = {}) =>
  defineLanguage({
    identifiers: false,
    rules: [...rules, NAME],
    modes: Object.fromEntries(
      Object.entries(modes).map(([name, mode]) => [name, { identifiers: false, ...mode }]),
    ),
    ...fields,
  });

describe("a mode that refers to its opener's groups", () => {
  const open = rule("keyword", "<(\\w+)>", { enter: "element" });
  const close = rule("keyword", "</\\1>", { leave: true });

  test("is left by them, at each depth", () => {
    const toks = language([open], { element: { rules: [open, close, rule("string", "\\S")] } });
    return expectExactly(toks, "<a><b></a>\n</b></b></a>a", "kkkkkkssss\nkkkksssskkkkv");
  });

  test("may be left by all of the opener", () => {
    const rules = [rule("keyword", "\\k<0>", { leave: true }), rule("string", "\\S")];
    return expectExactly(
      language([rule("keyword", "[*+]", { enter: "m" })], { m: { rules } }),
      "*a+*a",
      "ksskv",
    );
  });

  test("has text that stops before the closer", () => {
    const toks = language([open], { element: { rules: [close, rule("string", "(?:(?!</\\1>)[^])+")] } });
    return expectColours(toks, "<a>x</b>\nx</a>a", "kkksssss\nskkkkv", ["only a rule that leaves"]);
  });

  test("takes the group's regex for it after a switch", async () => {
    const toks = language([rule("symbol", "<", { enter: "tag" })], {
      tag: { rules: [rule("keyword", "(a|b)", { switchTo: "raw" }), rule("symbol", ">", { leave: true })] },
      raw: { rules: [rule("number", "=", { switchTo: "text" })] },
      text: { rules: [rule("comment", "/\\1", { switchTo: "tag" }), rule("string", "\\S")] },
    });
    await expectColours(toks, "<a=>/c\n/a>a", "oknsss\nccov", [STAND_IN]);
    expect(await painted(toks, "<a=/b>a")).toBe("oknccov");
  });
});

describe("a mode that starts on the next line", () => {
  const heredoc = { heredoc: true, begin: { source: "<<(\\w+)" }, end: { source: "^\\1$", flags: "m" } };
  const shell = defineLanguage({
    symbols: ["|"],
    comments: ["#"],
    strings: [
      { ...heredoc, interpolate: ["$(", ")"] },
      { begin: "'", end: "'", multiline: true },
    ],
  });
  const warned = [ONE_WAITS, "only a rule that leaves"];

  test.each([
    ["after the code on the opener's line", "<<A|a #A\nAa\n A\nA\na", "sssov cc\nss\nss\ns\nv"],
    ["with no text", "<<A\nA\na", "sss\ns\nv"],
    ["after a token of several lines", "<<A '\nA' a\na\nA\na", "sss s\nss v\ns\ns\nv"],
    ["with interpolation", "<<A\na$(a)a\nA\na", "sss\nsppvps\ns\nv"],
  ])("is a heredoc %s", (_, text, letters) => expectColours(shell, text, letters, warned));

  test("is not entered by a second opener on the line", async () => {
    expect(await painted(shell, "<<A <<B\na\nA\nb\nB\na")).toBe("sss sss\ns\ns\nv\nv\nv");
  });

  test("may be joined", () => {
    const body = { joined: true, rules: [rule("number", "^\\1$", { flags: "m", leave: true })] };
    const toks = language([rule("string", "<<(\\w+)", { enterNextLine: "body" })], { body });
    return expectColours(toks, "<<A a\na A\nA\na", "sss v\nsss\ns\nv", [ONE_WAITS]);
  });

  test("may be left by a token that ends by its column", () => {
    const end = { source: "^(?!\\1|$)", flags: "m" };
    const text = { type: "string", category: "string", begin: { source: "( +)" }, end, multiline: true };
    const rules = [
      { type: "blank", regex: "\\n", skip: true },
      { ...text, leave: true },
    ];
    const toks = language([rule("symbol", "\\|", { enterNextLine: "block" })], {
      block: { whitespace: "", rules },
    });
    return expectColours(toks, "| a\n\n  a\n\n   a\n a |\n  a\na", "o v\n\nsss\n\nssss\n v o\nsss\nv", [
      ONE_WAITS,
      "to leave only at the start of a line",
    ]);
  });
});

describe("a cut", () => {
  const code = {
    symbols: ["<", "/"],
    comments: ["//", { begin: "/*", end: "*/", nested: true, unclosed: "accept" }],
    strings: [{ begin: "`", multiline: true, interpolate: ["$(", ")"] }],
  };
  const page = (begin, end) => language([], {}, { embed: [{ begin, end, cut: true, language: code }] });
  const script = page("<s>", "</s>");

  test.each([
    ["between tokens", "<s>a</a</s>a", "pppvoovppppv"],
    ["at once", "<s></s>a", "pppppppv"],
    ["inside a line comment", "<s>//a</s>a", "pppcccppppv"],
    ["inside nested comments", "<s>/*/*\na</s>a", "pppcccc\ncppppv"],
  ])("ends its mode %s", (_, text, letters) => expectExactly(script, text, letters));

  test("ends the modes inside its own", async () => {
    expect(await painted(script, "<s>`a$(`\na</s>a")).toBe("pppsspps\nsppppv");
  });

  test("may refer to the opener's groups", () =>
    expectColours(
      page({ source: "(~+)" }, { source: "^\\1$", flags: "m" }),
      "~~a\n/\n~~\na",
      "ppv\no\npp\nv",
      ['a "cut" that refers to groups only between the tokens'],
    ));

  test("has a warning if it looks past a line", () => {
    expect(warningsOf(page("<s>", { source: "<\\s*>" }))).toContainEqual(
      expect.stringContaining('the "cut" may depend on what follows a line'),
    );
  });
});

test('a token with "after" leaves its mode just after the text of the previous token', () => {
  const rules = [rule("keyword", "[a-z]", { after: ["symbol"], leave: true }), rule("symbol", "/"), NAME];
  const toks = language([rule("number", "<", { enter: "m" }), rule("string", "/")], { m: { rules } });
  return expectColours(toks, "<a/a/", "nvoks", ["does not know the previous token where a mode"]);
});

test("a long rule that several modes have is written once", () => {
  const long = rule("keyword", "alpha|beta|gamma|delta|epsilon|zeta");
  const toks = language([long, rule("symbol", "<", { enter: "m" })], { m: { rules: [long] } });
  expect(JSON.stringify(toTextMate(toks, { name: "toy" }).grammar).match(/epsilon/g)).toHaveLength(1);
  return expectExactly(toks, "beta", "kkkk");
});
