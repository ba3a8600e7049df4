import { readFileSync } from "node:fs";
import { defineLanguage, type LanguageSpec, type StringSpec, type Toks } from "toks";
import { describe, expect, test } from "vitest";
import { values } from "../../core/test/runs.js";
import { expectEveryWay } from "./every-way.js";

const SLOW = { timeout: 60_000 };
const grammar = (name: string): Toks =>
  defineLanguage(
    JSON.parse(readFileSync(new URL(`../../../grammars/${name}.json`, import.meta.url), "utf8")),
  );
const texts = (toks: Toks, source: string): string[] => toks.tokenize(source).map(({ text }) => text);
const doc = { begin: /<<(\w+)/, end: { source: "^\\1$", flags: "m" }, heredoc: true };

/** The errors, and the types of the last three tokens. */
function recovered(toks: Toks, source: string): [string[], string[]] {
  const errors: string[] = [];
  const tokens = toks.tokenize(source, {
    onError: ({ line, column, reason }) => void errors.push(`${line}:${column} ${reason}`),
  });
  return [errors, tokens.slice(-3).map(({ type }) => type)];
}

describe("a dot after a keyword", () => {
  test.each([
    ["javascript", "return.5;case.5e1:a.b", "return .5 ; case .5e1 : a . b"],
    ["python", "x if a else.5j", "x if a else .5j"],
    ["sql", "SeLeCt.5", "SeLeCt .5"],
    ["lua", "return.5", "return .5"],
    ["go", "return.5", "return .5"],
    ["rust", "self.0.1", "self . 0 . 1"],
  ])("in %s: %s", SLOW, (name, source, expected) => {
    expect(texts(grammar(name), source).slice(0, expected.split(" ").length)).toEqual(expected.split(" "));
  });

  test("starts a number, as one after a name does not", SLOW, () => {
    const toks = defineLanguage({ keywords: ["if"], symbols: [".", ".."], numbers: { decode: true } });
    const source = "if.5 gif.5 x.0.1 if..5 if.a";
    expect(values(toks, source).join(" ")).toBe("if 0.5 gif . 5 x . 0 . 1 if .. 5 if . a");
    expect(() => toks.tokenize("if.5x")).toThrow("malformed number");
    expect(() => toks.tokenize("if.5e999")).toThrow();
    expect(toks.check()).toEqual([]);
    expectEveryWay(toks, [source.repeat(100)]);
  });
});

describe("a format in a string that ends with its line", () => {
  const python = grammar("python");

  test.each(['f"{x:a"\n', 'f"{x:a"\r\n', 'f"{x:{w:a"\n', 'f"{x:{w}\n'])("%j is one error", SLOW, (line) => {
    const source = `${line}y = 2\nz = "q"\n`;
    expect(recovered(python, source)).toEqual([
      ['1:3 unclosed "{": no "}" before the end of the line'],
      ["=", "string", "newline"].map((type) => (type === "=" ? python.tokenize("=")[0].type : type)),
    ]);
    expectEveryWay(python, [source]);
  });

  test.each(['f"""{x:a\nb}"""', 'f"{x:a\\\nb}"', 'f"{x:a\\\r\nb}"', 'f"{x\n:a}"'])("%j is none", (source) => {
    expect(recovered(python, source)[0]).toEqual([]);
  });
});

describe("a rule that reads past a line break beside a heredoc", () => {
  const findings = (...regexes: RegExp[]) =>
    defineLanguage({
      strings: [doc],
      rules: regexes.map((regex) => ({ type: "ws", regex, skip: true })),
    }).check();

  test.each([/\s+/, /\n+/, /(?:\r\n)+/, /\r?\n */, / +\n\t/])("%s is reported", (regex) => {
    expect(findings(regex)).toMatchObject([
      {
        code: "cuts-short",
        paths: [
          ["rules", 0],
          ["strings", 0],
        ],
        message: expect.stringContaining("first line break"),
      },
    ]);
  });

  test("the advice mends it", () => {
    const regex = /[^\S\r\n]+|\r\n?|\n/;
    expect(findings(regex)).toEqual([]);
    const toks = defineLanguage({ strings: [doc], rules: [{ type: "ws", regex, skip: true }] });
    expect(texts(toks, "<<A \n\n  x\nA")).toEqual(["<<A", "\n  x\n", "A"]);
  });

  test("is no fault without one", () => {
    expect(defineLanguage({ rules: [{ type: "ws", regex: /\s+/ }] }).check()).toEqual([]);
  });
});

describe("an escaped delimiter that is a regex", () => {
  const same = { begin: /q(.)/, end: { source: "\\1" } };

  test.each<[StringSpec, string, string]>([
    [same, "q/a\\/b/", "a/b"],
    [{ ...same, prefix: /(r)?/ }, "rq|a\\|b|", "a|b"],
    [{ begin: /q(?<mark>.)/, end: { source: "(?:\\k<mark>)" } }, "q!a\\!b!", "a!b"],
    [{ begin: /<(=*)/, end: { source: "\\1>" } }, "<a\\>b>", "a>b"],
    [{ begin: "<", end: /(?!%)-?[>)]|;/ }, "<\\>\\)\\;\\->", ">);-"],
    [{ ...same, interpolate: ["{", "}"] }, "q/a\\/b/", "a/b"],
    [{ begin: /[/|]/, interpolate: ["{", "}"] }, "/a\\/b/", "a/b"],
    [{ begin: '"', interpolate: [{ regex: /[$@]\w+/ }] }, '"\\$a\\@b"', "$a@b"],
    [{ begin: '"', interpolate: [{ regex: /(?:#|%)\w|&/ }] }, '"\\#a\\%b\\&"', "#a%b&"],
  ])("%o", SLOW, (item, source, value) => {
    const toks = defineLanguage({ strings: [{ ...item, escape: "\\" }], limits: { nativeRules: 0 } });
    expect(values(toks, source)).toContain(value);
    expect(() => toks.tokenize(source.replace("\\", "\\y\\"))).toThrow("unknown escape");
    expectEveryWay(toks, [source]);
  });

  test("is not another opener's closer", () => {
    const toks = defineLanguage({ strings: [{ ...same, escape: "\\" }] });
    expect(() => toks.tokenize("q/a\\|b/")).toThrow("unknown escape");
  });
});

test.each(["^\\1$", "^ *\\1", "\\1$"])('the closer %s of a heredoc needs the flag "m"', (source) => {
  expect(() => defineLanguage({ strings: [{ ...doc, end: { source } }] })).toThrow(
    expect.objectContaining({ path: ["strings", 0, "end"], message: expect.stringContaining('flags: "m"') }),
  );
});

test("a heredoc's closer may have an anchor as an alternative", () => {
  const toks = defineLanguage({ strings: [{ ...doc, end: { source: "\\1(?:\\n|$)" } }] });
  expect(texts(toks, "<<A\nx\nA")).toEqual(["<<A", "x\n", "A"]);
});

const embed = { begin: "<%", end: "%>", language: {} };
const quoted: StringSpec = { begin: "`", multiline: true, interpolate: ["$(", ")"] };

test.each<[LanguageSpec, string, string]>([
  [{ strings: [doc] }, "<<A", 'unclosed string: no line closes "<<A" before the end of the input'],
  [{ strings: [doc] }, "<<A\nb", 'unclosed string: no line closes "<<A" before the end of the input'],
  [{ strings: [quoted] }, "`a", 'unclosed string: no "`" before the end of the input'],
  [{ strings: [quoted] }, "`$(a", 'unclosed "$(": no ")" before the end of the input'],
  [{ embed: [embed] }, "<% a", 'unclosed "<%": the input ends inside the embedded language'],
  [
    { embed: [{ ...embed, cut: true }] },
    "<% a",
    'unclosed "<%": the input ends inside the embedded language',
  ],
])("what is left open is named in the definition's terms: %#", (spec, source, reason) => {
  expect(() => defineLanguage(spec).tokenize(source)).toThrow(
    expect.objectContaining({ code: "unclosed", reason }),
  );
});
