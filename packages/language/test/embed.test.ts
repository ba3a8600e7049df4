// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import fc from "fast-check";
import { defineLanguage, type EmbedSpec, GrammarError, type LanguageSpec, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { failure, thrown } from "../../core/test/runs.js";
import { expectEveryWay } from "./every-way.js";

const code: LanguageSpec = {
  symbols: ["{", "}", "%", ">", "]", "="],
  comments: ["//", { begin: "/*", end: "*/" }],
  strings: ['"', { begin: "`", interpolate: ["${", "}"] }],
};

const host = (item: Partial<EmbedSpec>) =>
  defineLanguage({
    identifiers: false,
    rules: [{ type: "text", regex: /[A-Z]+/ }],
    embed: [{ begin: "<%", end: "%>", language: code, ...item }],
    limits: { nativeRules: 0 },
  });

/** The texts of all tokens but whitespace, with a mark for the closer. Every way to run must give the same. */
function read(item: Partial<EmbedSpec>, source: string): string {
  const toks = host(item);
  expect(toks.check()).toEqual([]);
  expectEveryWay(toks, [source]);
  return toks
    .tokenize(source, { trivia: true, onError() {} })
    .filter(({ type }) => type !== "whitespace")
    .map(({ type, text }) => (/^(?:embed-end|error|text)$/.test(type) ? `${type}:${text}` : text))
    .join("|");
}

describe("without cut", () => {
  test.each([
    ["<% a // b %>C", "<%|a|// b |embed-end:%>|text:C"],
    ["<% // b % >\n%>", "<%|// b % >|embed-end:%>"],
    ['<% "%>" /* %> */ %>', '<%|"%>"|/* %> */|embed-end:%>'],
    ["<% `${ %> // %>\n}` %>", "<%|`|${|%|>|// %>|}|`|embed-end:%>"],
  ])("only a line comment gives way to the closer in %j", (source, tokens) => {
    expect(read({}, source)).toBe(tokens);
    expect(read({ language: defineLanguage(code) }, source)).toBe(tokens);
  });

  test.each<LanguageSpec | Toks>([
    { comments: [{ begin: "#", end: "\n" }] },
    { comments: [{ begin: "#", prefix: "a?" }] },
    { comments: [{ begin: /#+/, skip: false }] },
    { rules: [{ type: "note", category: "comment", regex: /#.*/ }] },
    { include: ["common"], modes: { common: { comments: ["#"] } } },
    new Toks().addRegex(/#[^\n]*/, "note", { skip: true }),
    new Toks().addBeginEndPair("#", "\n", "comment"),
  ])("so does a line comment in another form: %#", (language) => {
    expect(read({ language }, "<% # a %>B\n")).toBe("<%|# a |embed-end:%>|text:B");
  });

  test("it hides a closer of one character, or one with brackets", () => {
    for (const end of ["}", /\}/]) expect(read({ end }, "<% // }\n}")).toBe("<%|// }|embed-end:}");
    expect(read({ brackets: [["{", "}"]] }, "<% // %>\n%>")).toBe("<%|// %>|embed-end:%>");
  });

  test("the closer keeps its flags, and a word is found only whole", () => {
    expect(read({ end: /<\/s>/i }, "<% // </S>A")).toBe("<%|// |embed-end:</S>|text:A");
    expect(read({ end: "end" }, "<% // bend ends end")).toBe("<%|// bend ends |embed-end:end");
  });
});

describe("with cut", () => {
  const cut = true;

  test.each([
    ["<% a // b %>C", "<%|a|// b |embed-end:%>|text:C"],
    ['<% "a%>B', '<%|error:"a|embed-end:%>|text:B'],
    ["<% /* %>B", "<%|error:/* |embed-end:%>|text:B"],
    ["<%%><% a%>", "<%|embed-end:%>|<%|a|embed-end:%>"],
  ])("the closer wins in %j", (source, tokens) => {
    expect(read({ cut }, source)).toBe(tokens);
  });

  test("it ends the language's own modes, also one that has taken the place of the first", () => {
    expect(read({ cut }, "<% `${ a %>B")).toMatch(/embed-end:%>\|text:B$/);
    const language = { rules: [{ type: "go", keyword: "!", switchTo: "other" }], modes: { other: {} } };
    expect(read({ cut, language }, "<% ! a %>B")).toBe("<%|!|a|embed-end:%>|text:B");
  });

  test("a word closes only whole, and a missing closer is one error at the opener", () => {
    expect(read({ cut, end: "end" }, "<% bend ends end")).toBe("<%|bend|ends|embed-end:end");
    const reasons: string[] = [];
    host({ cut }).tokenize("A <% b", { onError: ({ reason }) => reasons.push(reason) });
    expect(reasons).toEqual([expect.stringContaining('"<%"')]);
    expect(failure(host({ cut }), "A <% b")).toBe("unclosed 1:3");
  });
});

describe.each([false, true])("a closer that is a regex, with cut: %s", (cut) => {
  test("may refer to the opener's groups", () => {
    const item = { cut, begin: /\[(=*)\[/, end: { source: "\\]\\1\\]" } };
    expect(read(item, "[=[ ]] // ]] ]=]A[[]]")).toBe("[=[|]|]|// ]] |embed-end:]=]|text:A|[[|embed-end:]]");
  });

  test.each(["\n", "\r\n"])("may match no text, before %j or at the end", (lineEnd) => {
    const source = [">> a  ", "B >> // c", "D >>", ">> e"].join(lineEnd);
    expect(read({ cut, begin: ">>", end: /$/m }, source)).toBe(
      ">>|a|embed-end:|text:B|>>|// c|embed-end:|text:D|>>|embed-end:|>>|e|embed-end:",
    );
  });

  test("may leave its text to the host", () => {
    expect(read({ cut, end: /(?=END)/ }, "<% a END")).toBe("<%|a|embed-end:|text:END");
  });
});

test("every way to run an embedded language gives the same tokens", UNHURRIED, () => {
  const items = fc.record({
    begin: fc.constant(/\[(=*)\[/),
    end: fc.constantFrom<EmbedSpec["end"]>("%>", "}", "end", /$/m, /(?=A)/, { source: "\\]\\1\\]" }),
    cut: fc.boolean(),
    language: fc.constantFrom(code, { ...code, indentation: true }),
  });
  const parts = [...'aA  \n"`}]', ..."[[ [=[ ]] ]=] %> end // /* */ ${ \r\n".split(" ")];
  const source = fc.array(fc.constantFrom(...parts), { maxLength: 12 }).map((list) => `[=[${list.join("")}`);
  const sources = fc.array(source, { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(items, sources, (item, list) => expectEveryWay(host(item), list)),
    cases(20),
  );
});

test.each<[Partial<EmbedSpec>, string]>([
  [{ cut: true, brackets: [["{", "}"]] }, 'embed[0].brackets: under "cut"'],
  [{ cut: "%>" as never }, 'embed[0]: option "cut"'],
  [{ end: { source: "\\1" } }, "has \\1 but no such group"],
  [{ begin: /<(%)/, end: { source: "\\1>" }, language: { delimited: true } }, 'Set "cut": true'],
])("%j is refused", (item, message) => {
  expect(thrown(GrammarError, () => host(item)).message).toContain(message);
});
