// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { createContext, runInContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { Parser, TokenizeError, Toks } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { IndentationParser, StandardToks } from "@toks/parsers";
import { parse } from "acorn";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { UNHURRIED } from "../../core/test/properties/settings.js";
import { generateLexer } from "../src/index.js";
import { bundleOf, expectAgreement, fieldsOf, flavourOf, generated, moduleOf } from "./lexers.js";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const toy = () => defineLanguage(JSON.parse(read("playground/src/samples/toy.json")));

test.each([
  ...Object.entries({ python: "py", javascript: "js", sql: "sql", template: "jinja" }).map(
    ([name, extension]) => [name, "../grammars", `examples/samples/grammars/sample.${extension}`],
  ),
  ...["toy", "c", "json5", "lisp", "indented"].map((name) => [
    name,
    "playground/src/samples",
    `playground/src/samples/${name}.txt`,
  ]),
])("%s.json gives the library's tokens, for its sample whole and cut", UNHURRIED, (name, folder, path) => {
  const toks = defineLanguage(JSON.parse(read(`${folder}/${name}.json`)));
  const sample = read(path);
  const cuts = Array.from({ length: 12 }, (_, part) => Math.floor((sample.length * part) / 12));
  expectAgreement(toks, [
    `\uFEFF${sample.replaceAll("\n", "\r\n")}`,
    ...cuts.flatMap((cut) => [sample.slice(cut), sample.slice(0, cut)]),
  ]);
});

describe("the file", () => {
  test("is an ES module with no import", async () => {
    const { code } = generateLexer(toy());
    const { tokenize } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
    expect(tokenize("let größe")).toEqual(toy().tokenize("let größe"));
    expect(code).not.toMatch(/\b(import|require|eval|Function)\b/);
  });

  test.each([
    ["playground/src/samples/toy.json", 7000],
    ["bench/src/suites/generate/grammars/graphql.json", 4500],
  ])("of %s gives a bundle of `tokenize` of at most %d gzipped bytes", UNHURRIED, async (file, most) => {
    const code = await bundleOf(defineLanguage(JSON.parse(read(file))), "tokenize");
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(most);
  });

  test("gives a bundle the cursor only if it uses that", UNHURRIED, async () => {
    const toks = defineLanguage({ keywords: ["if"] });
    expect(await bundleOf(toks, "tokenize, TokenizeError")).not.toMatch(/pushState|"keyword"/);
    expect(await bundleOf(toks, "cursor")).toMatch(/pushState.*"keyword"/s);
  });

  test("exports the class of its errors", () => {
    const { tokenize, cursor, TokenizeError: Generated } = moduleOf(defineLanguage({}));
    for (const run of [() => tokenize("?"), () => cursor("").expect("identifier")]) {
      expect(run).toThrow(Generated);
      expect(run).toThrow(SyntaxError);
    }
  });

  test("gives that class the library's constructor and name", () => {
    const { tokenize, TokenizeError: Generated } = moduleOf(defineLanguage({}));
    const [token] = tokenize("\n a");
    const span = { start: { offset: 1, line: 2, column: 1 }, end: { offset: 3, line: 2, column: 3 } };
    const more = { filename: "a\n", excerpt: " a\n ^", span, expectedTypes: ["b"], incomplete: true };
    class Own extends Generated {}
    for (const details of [{}, more].map((rest) => ({ ...token, code: "own", reason: "no", ...rest }))) {
      for (const Kind of [Generated, Own]) {
        expect(fieldsOf(new Kind(details))).toStrictEqual(fieldsOf(new TokenizeError(details)));
        expect(new Kind(details)).toBeInstanceOf(Generated);
        expect(new Kind(details).constructor).toBe(Kind);
      }
    }
    const printed: string[] = [];
    tokenize("?", { onError: (error) => printed.push(inspect(error)) });
    expect(printed[0]).toMatch(/^TokenizeError: <input>:1:1/);
  });

  test("gives a bundle that constructor only if it imports the class", UNHURRIED, async () => {
    const toks = defineLanguage({});
    expect(await bundleOf(toks, "tokenize, cursor")).not.toContain("prototype.constructor");
    expect(await bundleOf(toks, "TokenizeError")).toContain("prototype.constructor");
  });

  test("shares the states of modes that include the same rules", UNHURRIED, () => {
    const main = { numbers: true, keywords: ["return"], symbols: ["."] };
    const modes = Object.fromEntries(["a", "b", "c"].map((name) => [name, { include: ["main"] }]));
    const rules = Object.keys(modes).map((name) => ({ type: name, keyword: `@${name}`, enter: name }));
    const longestGrid = (spec) =>
      Math.max(
        ...generateLexer(defineLanguage(spec))
          .code.match(/"[\d\]-~]+"/g)
          .map(({ length }) => length),
      );
    expect(longestGrid({ ...main, modes, rules })).toBeLessThan(1.3 * longestGrid(main));
  });

  test("holds only the parts that its grammar uses", () => {
    const codeOf = (spec) => generateLexer(defineLanguage(spec)).code;
    expect(codeOf({ indentation: true })).toContain("matches no outer level");
    expect(codeOf({})).not.toContain("matches no outer level");
  });

  test("has the smallest flavour that lacks nothing of its grammar", () => {
    const heredoc = { begin: { source: "<(\\w+)>" }, end: { source: "\\1" } };
    const specs = [
      { keywords: ["if"] },
      { rules: [{ type: "far", regex: "<a*>" }] },
      { rules: [{ type: "bad", keyword: "!", error: "no $&" }] },
      { strings: [{ begin: "'", doubled: true }] },
      { indentation: true },
      { strings: [heredoc] },
    ];
    expect(specs.map(defineLanguage).map(flavourOf).join(" ")).toBe("bare flat plain plain common full");
  });

  test("keeps a grammar's own keys, even if they are the names of the machine's fields", () => {
    const toks = defineLanguage({ strings: [{ begin: '"', escapes: { decoder: "1", pending: "2" } }] });
    expect(generated(toks)('"\\decoder\\pending"')[0].value).toBe("12");
  });

  test("is the same each time, and leaves the tokenizer as it was", () => {
    const toks = toy();
    const { code } = generateLexer(toks);
    expect(toks.tokenize("if 0x1 語")).toEqual(toy().tokenize("if 0x1 語"));
    expect(generateLexer(toks).code).toBe(code);
  });

  test("refuses a source that is no string, and an unknown option", () => {
    const tokenize = generated(toy());
    expect(() => tokenize(Buffer.from("a"))).toThrow("The source must be a string.");
    expect(() => tokenize("a", { mode: "main" })).toThrow('This lexer has no option "mode".');
  });
});

test("rules with too many states to write out still work", UNHURRIED, () => {
  const toks = defineLanguage({ rules: [{ type: "far", regex: "[01]*1[01]{20}" }], unknown: "token" });
  expect(generateLexer(toks).code.length).toBeLessThan(60_000);
  expectAgreement(toks, ["1".repeat(20), `01${"0".repeat(22)} 1${"01".repeat(10)}`]);
});

test.each([
  '"+(globalThis.out=1)+"',
  "`${globalThis.out=1}`",
  "*/globalThis.out=1/*",
  "\u2028globalThis.out=1\n//",
  "</script><!--",
  "__proto__",
  "\\",
  "\ud83d",
])("%j stays text wherever a grammar has it", (text) => {
  const toks = defineLanguage({
    rules: [
      { type: text, keyword: `1${text}`, enter: text },
      { type: "bad", keyword: "2", error: text },
      { type: "native", regex: `(3)\\1${text.replace(/[$()*+\\{}]/g, "\\$&")}` },
    ],
    strings: [{ begin: "4", end: text, escape: "%", escapes: { [text]: text } }],
    modes: { [text]: { rules: [{ type: "out", keyword: "5", leave: true }] } },
  });
  const { code, types } = generateLexer(toks, { format: "cjs" });
  expect(code + types).not.toMatch(/<\/script|<!--|[^\n -~]/);
  expect(ts.createSourceFile("lexer.d.ts", types, ts.ScriptTarget.Latest).statements).toHaveLength(
    ts.createSourceFile("lexer.d.ts", generateLexer(toy()).types, ts.ScriptTarget.Latest).statements.length,
  );
  expect(parse(code, { ecmaVersion: 2022 }).body.at(-1)).toMatchObject({ type: "ExpressionStatement" });
  expectAgreement(toks, [`1${text}5 2 33${text} 4%${text}${text}`, `1${text}`, "4"]);
  expect(globalThis).not.toHaveProperty("out");
});

test("every rule with a function is refused by name, at once", () => {
  class Tag extends Parser {
    override parse() {
      return false;
    }
  }
  const toks = defineLanguage({
    rules: [
      { type: "a", regex: "a", value: Number },
      { type: "b", keyword: "b", when: () => true },
    ],
  }).addParser(new Tag("tag"));
  expect(() => generateLexer(toks)).toThrow(
    /type "a"\) has a function as "value"\.\n.*type "b"\) has a function as "when"\.\n.*Tag.* is a hand-written parser\./,
  );
});

test("a last line of only indentation is blank, also to a rule that matches at the end of the input", () => {
  const rules = [{ type: ";", regex: "$", empty: true, notAfter: [";"] }];
  const toks = defineLanguage({ indentation: true, rules });
  expect(generated(toks)("a\n ").map(({ type }) => type)).toEqual(["identifier", "newline", ";"]);
  expectAgreement(toks, ["", "\t", "a\n", "a\n b\n", "a\n b\n  "]);
});

test("wrong arguments are refused", () => {
  expect(() => generateLexer({})).toThrow("generateLexer takes a tokenizer");
  expect(() => generateLexer(new Toks(), { format: "umd" })).toThrow('"format"');
});

/** Counts the characters that the lexer asks for. */
const COUNTING = `
    var exports = {}, steps = 0;
    for (const name of ["charCodeAt", "codePointAt", "startsWith"]) {
      const method = String.prototype[name];
      String.prototype[name] = function (...args) { steps++; return method.apply(this, args); };
    }`;

describe("linear time", () => {
  const regexes = (...sources) => ({
    rules: sources.map((regex) => ({ type: regex, regex })),
    identifiers: false,
  });

  test.each([
    ["backing up", regexes("a*b", "a"), "a"],
    ["backing up, with indentation", { ...regexes("a*b", "a"), indentation: true }, "a"],
    ["backing up, with lazy tables", regexes("a*b", "a", "[01]*1[01]{20}"), "a"],
    ["a match that fails far on", regexes("a*b"), "a"],
    ["a far lookahead", regexes("a(?=a*b)", "[a]"), "a"],
    ["unclosed pairs", { comments: [{ begin: "/*", end: "*/", nested: true, unclosed: "decline" }] }, "/* "],
    ["open interpolations", { strings: [{ begin: "`", interpolate: ["${", "}"] }] }, "`${"],
    ["errors on one line", {}, "? "],
    [
      "comments that open a line",
      { indentation: true, comments: [{ begin: "/*", end: "*/" }] },
      "\n /* */ /* */",
    ],
    ["a line of many brackets", { indentation: true, symbols: ["(", ")"], numbers: true }, "(1.5 ? "],
    ["blank lines", { indentation: true, comments: ["#"] }, " #\n"],
  ])("holds for %s", UNHURRIED, (_, spec, unit) => {
    const context = createContext({}, { codeGeneration: { strings: false, wasm: false } });
    runInContext(COUNTING, context);
    runInContext(generateLexer(defineLanguage(spec), { format: "cjs" }).code, context);
    const [few, many] = [300, 1200].map((count) => {
      context.steps = 0;
      context.exports.tokenize(`a${unit.repeat(count)}`, { onError() {} });
      return context.steps;
    });
    expect(few).toBeGreaterThan(300);
    expect(many / few).toBeLessThan(6);
  });
});

test("ordinary tokens are read at one look for each character, with indentation too", () => {
  const spec = { symbols: ["(", ")", ":"], keywords: ["if"], comments: ["#"] };
  const source = "if name(other):\n    inner(first\n  second)\n".repeat(50);
  for (const indentation of [false, true]) {
    const context = createContext({});
    runInContext(COUNTING, context);
    runInContext(generateLexer(defineLanguage({ ...spec, indentation }), { format: "cjs" }).code, context);
    context.steps = 0;
    context.exports.tokenize(source);
    expect(context.steps / source.length).toBeLessThan(indentation ? 1.9 : 1.1);
  }
});

test("the declarations type each token", UNHURRIED, () => {
  const folder = mkdtempSync(join(tmpdir(), "toks-generate-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const toks = defineLanguage({
    keywords: ["if"],
    numbers: { type: "number", decode: true },
    comments: ["#"],
  });
  writeFileSync(join(folder, "lexer.d.mts"), generateLexer(toks).types);
  const program = `
    import { type Cursor, cursor, TokenizeError, type TokenType, tokenize } from "./lexer.mjs";
    const [token] = tokenize("1");
    if (token.type === "number") token.value.toFixed();
    else token.value.trim();
    export const types: TokenType[] = ["if", "identifier", "number", "comment"];
    // @ts-expect-error
    token.type === "iff";
    // @ts-expect-error
    token.type === "error";
    tokenize("1", { onError: ({ span }) => span.end.line })[0].type === "error";
    const tokens = cursor("1");
    tokens.expect("number").value.toFixed();
    for (const { value } of tokens) value.valueOf();
    // @ts-expect-error
    tokens.accept("iff");
    export const wide: Cursor = tokens;
    export const own = new TokenizeError({ ...token, code: "own", reason: "no" });
    export class Own extends TokenizeError { name = "Own"; }
    export const lineOf = (error: unknown) => error instanceof TokenizeError && error.line;`;
  writeFileSync(join(folder, "use.mts"), program);
  const options = { module: ts.ModuleKind.NodeNext, types: [], lib: ["lib.es5.d.ts"] };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([join(folder, "use.mts")], options));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});

test("the declarations have each member of the cursor, which has the library's but four", () => {
  const toks = defineLanguage({});
  const membersOf = (cursor): string[] =>
    cursor === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(cursor), ...membersOf(Object.getPrototypeOf(cursor))];
  const declaredIn = (text: string, name: string) => {
    const { statements } = ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest);
    const { members } = statements.find((statement) => statement.name?.text === name);
    const shown = members.filter(
      (member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
    return [...new Set(shown.flatMap((member) => member.name?.text ?? []))];
  };
  const declared = declaredIn(generateLexer(toks).types, "Cursor");
  expect(declared).toEqual(declaredIn(read("core/src/results/base-cursor.ts"), "BaseCursor"));
  expect(membersOf(moduleOf(toks).cursor(""))).toEqual(expect.arrayContaining(declared));
  expect(declaredIn(read("core/src/results/cursor.ts"), "Cursor").sort()).toEqual([
    "enterMode",
    "leaveMode",
    "snapshot",
    "trivia",
  ]);
});

describe("a parser that is data", () => {
  const using = (...parsers) =>
    parsers.reduce((toks, parser) => toks.addParser(parser), new Toks({ fallback: "word-parts" }));

  test("is generated, be its cases compiled, native, whole words or keywords", () => {
    const keywords = new Map([["AA", "double"]]);
    const toks = using(
      {
        type: "a",
        pattern: [
          { text: "if", wholeWord: true },
          { regex: /#\w+/, dropStart: 1 },
        ],
      },
      { type: "b", pattern: { regex: /([a-c])\1/i, keywords, ignoreCase: true, notFollowedBy: /!/ } },
    );
    expectAgreement(toks, ["if gif iffy x#y", "aa bb cc! ab"]);
    expect(generateLexer(toks).types).toContain('TokenOf<"double">');
  });

  test("is refused if a case has a function", () => {
    expect(() => generateLexer(using({ type: "n", pattern: { regex: /\d/, decode: Number } }))).toThrow(
      'has a function as "decode"',
    );
  });

  test("goes round in circles, or has too long a group, as in the library", () => {
    expect(() => generated(using({ type: "e", pattern: /x*/, empty: true }))("y")).toThrow(
      '(type "e") keeps matching at 1:1',
    );
    const modes = { m: { cut: { source: "\\1" } } };
    expectAgreement(using({ type: "t", pattern: { regex: /<(a+)/, enter: "m" }, modes }), [
      `<${"a".repeat(1001)}`,
    ]);
  });

  test("ends indentation at a cut", () => {
    const inner = new StandardToks()
      .addParser(new IndentationParser())
      .addBeginEndPair('"', '"', "string", { unclosed: "decline" });
    const toks = using({ type: "open", pattern: /</, enter: "inner" }).addMode("inner", inner, { cut: "/>" });
    expectAgreement(toks, ["<\na\n b/><\na\n (b/>c", '<"a/>"<"b"/>']);
  });
});
