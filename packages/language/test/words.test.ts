import { defineLanguage, type LanguageSpec, TokenizeError, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, failure, texts, thrown, types } from "../../core/test/runs.js";

describe("a keyword of several words", () => {
  const keywords = ["else", "if", "else if", "order by"];
  test.each<[LanguageSpec, string, string[]]>([
    [{}, "else \t\r\n if else iffy", ["else if", "else", "identifier"]],
    [{ ignoreCase: true }, "ORDER  By order", ["order by", "identifier"]],
    [{ whitespace: ", " }, "else, if", ["else if"]],
    [{ indentation: true }, "else  if else\nif", ["else if", "else", "newline", "if", "newline"]],
    [{ strict: false }, "else  if else if", ["else if", "else if"]],
    [{ rules: [{ type: "exact", keyword: "a b" }] }, "a b a  b", ["exact", "identifier", "identifier"]],
  ])("with %j", (spec, source, expected) => {
    const lang = defineLanguage({ keywords, ...spec });
    expect(types(lang, source)).toEqual(expected);
    expect(lang.categoryOf("else if")).toBe("keyword");
  });
});

describe.each([
  ["a language", defineLanguage({ keywords: ["if"] })],
  ["a limited length", new Toks({ fallback: "error" }).addIdentifier("name", { maxLength: 9 })],
])("joiners, in %s", (_, lang) => {
  test.each(["می\u200Cخواهم", "ශ්\u200Dරී", "അവന്\u200D", "if\u200Cx"])("%s is one name", (name) => {
    expect(texts(lang, name)).toEqual([name]);
  });

  test.each([
    ["\u200Ca", 1],
    ["a1\u200Db", 3],
    ["ab\u200C c", 3],
  ])("%j is not", (source, column) => {
    expect(failure(lang, source)).toBe(`unexpected-character 1:${column}`);
  });
});

describe("delimited", () => {
  const lisp = {
    delimited: true,
    keywords: ["if", "set!"],
    symbols: ["(", ")", "->"],
    comments: [";"],
    strings: ['"'],
    numbers: { sign: true },
  } as const;

  test("a word is a keyword, a number or a name only as a whole", () => {
    const lang = defineLanguage({ ...lisp, unknown: "token" });
    expect(brief(lang.tokenize('(if if? set!x set!"s"1+ -1.5)a->12abc 0b12 a-b;c'))).toEqual(
      '(:( if:if unknown:if? unknown:set!x set!:set! string:"s" unknown:1+ float:-1.5 ):) identifier:a ->:-> unknown:12abc unknown:0b12 unknown:a-b'.split(
        " ",
      ),
    );
    expect(lang.check()).toEqual([]);
  });

  test("a regex for names reads no further than the word", () => {
    const lang = defineLanguage({ ...lisp, identifiers: /\S+/ });
    expect(types(lang, "(1+ 1 if? if)a->b;c").join(" ")).toBe(
      "( identifier integer identifier if ) identifier -> identifier",
    );
  });

  test("by default an unknown word is one error", () => {
    const lang = defineLanguage(lisp);
    expect(thrown(TokenizeError, () => lang.tokenize("(a 1+b)"))).toMatchObject({
      code: "unexpected-character",
      reason: 'unknown word "1+b"',
      column: 4,
    });
    expect(types(lang, "a")).toEqual(["identifier"]);
    expect(brief(lang.tokenize("1+b)", { onError() {} }))).toEqual(["error:1+b", "):)"]);
  });
});
