// Where keywords, openers and closers start and end, in a definition that has names of its own.

import { defineLanguage, IdentifierParser, type LanguageSpec, type TokenStream, Toks } from "toks";
import { describe, expect, test, vi } from "vitest";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { brief, byCursor, failure, values } from "../../core/test/runs.js";
import { expectFresh, open } from "../../editor/test/document/agreement.js";
import { expectAgreement } from "../../generate/test/lexers.js";

/** The tokens as `type:text`, or the error as `code line:column`, once every way to run has given the same. */
function read(spec: LanguageSpec, source: string, isData = true): string {
  const toks = defineLanguage(spec);
  for (const options of [{}, { recover: true, trivia: true }])
    expectEverywhere(toks, source, options, [1], byCursor(toks, source, options));
  if (isData) expectAgreement(toks, [source]);
  expectFresh(open(toks, source, { stretch: 4 }), source);
  const { tokens, errors } = byCursor(toks, source);
  return errors.length > 0 ? failure(toks, source) : brief(tokens).join(" ").replaceAll("identifier:", "");
}

class Kebab extends IdentifierParser {
  override isValidChar(char: string, isFirst: boolean) {
    return super.isValidChar(char, isFirst) || (char === "-" && !isFirst);
  }
}

describe.each([["rem"], [{ begin: "rem", end: ";" }]])("no word character follows the opener %j", (item) => {
  test.each<[LanguageSpec, string, string]>([
    [{}, "rem_total x;", "unexpected-character 1:4"],
    [{ numbers: true }, "rem1 2", "rem integer:1 integer:2"],
    [{ unknown: "token" }, "remX y", "rem unknown:X y"],
    [{ unknown: "token", delimited: true }, "rem1 x", "unknown:rem1 x"],
    [{ identifiers: { source: "[a-z]+", flags: "v" } }, "rem_total x;", "unexpected-character 1:4"],
    [{ identifiers: /\S+/, delimited: true, symbols: ["("] }, "rem-x rem(y;", "rem-x"],
  ])("with %j, on %s", (spec, source, expected) => {
    expect(read({ identifiers: /[a-z]+/, comments: [item], ...spec }, source)).toBe(expected);
  });
});

describe.each([
  ["a regex", /[a-z][\w-]*/, true],
  ["the v flag", { source: String.raw`[a-z][\w\-]*`, flags: "v" }, true],
  ["a backreference", String.raw`([a-z])\1*[\w-]*`, true],
  ["a limited length", new IdentifierParser("identifier", { regex: /[a-z][\w-]*/, maxLength: 30 }), true],
  ["a subclass", new Kebab("identifier"), false],
])("names with hyphens, by %s", (_, identifiers, isData) => {
  const comment = { begin: "comment", end: "end" };
  const sql = (language) => [{ begin: "sql", end: "end", language }];
  const embedded = "embed-start:sql end-date back-end embed-end:end";

  test.each<[LanguageSpec, string, string]>([
    [{ keywords: ["not in"] }, "not in-a not  in", "not in-a not in:not  in"],
    [{ comments: ["rem"] }, "rem-a rem a", "rem-a"],
    [{ comments: [comment] }, "comment-a comment back-end end-date a--end end b", "comment-a b"],
    [{ comments: [comment] }, "comment --end b", "b"],
    [{ comments: [{ ...comment, nested: true }] }, "comment no-comment comment-a -comment end end b", "b"],
    [{ comments: [{ ...comment, prefix: /!?/ }] }, "comment-a !comment end b", "comment-a b"],
    [{ strings: [comment] }, "comment back-end -end b", "string:comment back-end -end b"],
    [{ strings: [{ ...comment, nested: true }] }, "a comment a-end end b", "a string:comment a-end end b"],
    [{ embed: sql({ identifiers }) }, "sql-mode sql end-date back-end end", `sql-mode ${embedded}`],
    [{ identifiers: true, embed: sql({ identifiers }) }, "sql end-date back-end end", embedded],
    [
      { identifiers: true, embed: sql(defineLanguage({ identifiers })) },
      "sql end-date back-end end",
      embedded,
    ],
    [
      { strings: [{ begin: "qq", end: "!", interpolate: ["{", "}"] }] },
      "qq-x qq !",
      "qq-x string-start:qq string-text:  string-end:!",
    ],
  ])("case %#", (spec, source, expected) => {
    expect(read({ identifiers, ...spec }, source, isData)).toBe(expected);
  });

  test("a hyphen before a closer is part of the string's value", () => {
    expect(values(defineLanguage({ identifiers, strings: [comment] }), "comment a --end")).toEqual([" a --"]);
  });
});

test.each<[LanguageSpec, string]>([
  [{ identifiers: /[a-z]+(?:-[a-z]+)*/ }, "comment a-end a--end b"],
  [{ identifiers: /@?[a-z]+/ }, "comment @end a-end b"],
  [{ identifiers: /\S+/, delimited: true, symbols: ["("] }, "comment a+end a(end b"],
])("a closer counts unless it is part of a name: %o", (spec, source) => {
  expect(read({ ...spec, comments: [{ begin: "comment", end: "end" }] }, source)).toBe("b");
});

test("under delimited, a word that closes an embedded language does not end another word", () => {
  const embed = [{ begin: "sql", end: "end", language: { delimited: true } }];
  expect(read({ embed }, "sql backend end")).toBe("embed-start:sql backend embed-end:end");
});

test("an opener that is a regex opens inside a longer name", () => {
  const comments = [{ begin: /rem(?![\p{L}\d_$])/u }];
  expect(read({ identifiers: /[a-z][\w-]*/, comments }, "rem-x\nremove")).toBe("remove");
});

test("the sets of a regex for names are listed once, however many words ask", () => {
  const scans = (count: number): number => {
    const match = vi.spyOn(String.prototype, "match");
    const keywords = Array.from({ length: count }, (_, index) => `end k${index}`);
    defineLanguage({ keywords, comments: ["rem"], identifiers: /[a-z][\w-]*/i });
    const long = match.mock.contexts.filter((text) => String(text).length > 60_000);
    match.mockRestore();
    return long.length;
  };
  expect([scans(1), scans(20)]).toEqual([2, 2]);
});

describe("a parser of names", () => {
  class Bang extends IdentifierParser {
    override parse(stream: TokenStream) {
      const token = super.parse(stream);
      return token && stream.eat("!") ? stream.token("n") : token;
    }
  }
  const filling = {
    type: "n",
    parse(stream: TokenStream) {
      const token = stream.token("n", "" as string);
      while (/[a-z!]/.test(stream.peek())) token.value += stream.next();
      return token.value ? token : null;
    },
  };

  describe.each([new Bang("n"), filling])("is judged by all the text that it takes: %#", (identifiers) => {
    test.each([false, true])("delimited: %s", (delimited) => {
      expect(read({ identifiers, delimited, keywords: ["if", "if!"] }, "if! set! if a", false)).toBe(
        "if!:if! n:set! if:if n:a",
      );
    });
  });

  test.each([
    [{ maxLength: 6 }, "ab", "procedures", "limit 1:1"],
    [{ maxLength: 1, truncate: true }, "a", "procedures", "n:procedures"],
    [{ validate: (name) => (/[A-Z]/.test(name) ? "no" : undefined) }, "ab", "IFS", "invalid 1:1"],
    [{ value: (name) => name.length, first: true }, 2, "IFS", "n:IFS"],
    [{ skip: true }, undefined, "IFS", ""],
  ])("keeps %o from keywords", (options, value, longer, expected) => {
    for (const identifiers of [new IdentifierParser("n", options), new Kebab("n", options)]) {
      for (const delimited of [false, true]) {
        const spec = { identifiers, delimited, keywords: ["procedure", "IF"], symbols: ["mod"] };
        const toks = defineLanguage(spec);
        expect(values(toks, "procedure IF mod ab")).toEqual(["procedure", "IF", "mod", value ?? []].flat());
        expect(read(spec, "procedure IF mod", false)).toBe("procedure:procedure IF:IF mod:mod");
        expect([read(spec, longer, false), toks.check()]).toEqual([expected, []]);
      }
    }
  });

  test("a keyword that is longer than names may be is generated", () => {
    const identifiers = new IdentifierParser("n", { maxLength: 6 });
    expect(read({ identifiers, keywords: ["procedure", "not in"] }, "procedure not in a")).toBe(
      "procedure:procedure not in:not in n:a",
    );
  });

  test.each([
    ["a-b -c if-d", "n:a -:- n:b -:- n:c if:if -:- n:d"],
    ["ab-cd-ef", "n:ab -:- n:cd -:- n:ef"],
    ["a-bcde-f", "limit 1:3"],
  ])("reads no further than a delimiter: %s", (source, expected) => {
    const identifiers = new IdentifierParser("n", { regex: /[a-z-]+/, maxLength: 3 });
    expect(read({ identifiers, delimited: true, symbols: ["-"], keywords: ["if"] }, source, false)).toBe(
      expected,
    );
  });

  test("does not read a long run of words again for each", () => {
    let count = 0;
    const parse = (stream: TokenStream) => {
      count += stream.match(/[a-z-]+/)?.[0].length ?? 0;
      return stream.token("n");
    };
    const toks = defineLanguage({ identifiers: { type: "n", parse }, delimited: true, symbols: ["-"] });
    expect(toks.tokenize("a-".repeat(500))).toHaveLength(1000);
    expect(count).toBeLessThan(5000);
  });
});

describe("another spelling", () => {
  test.each<[LanguageSpec, string, string]>([
    [{ identifiers: /\p{L}+/u }, "fu\u0308r für", "K:fu\u0308r K:für"],
    [{ identifiers: /\p{L}+/u }, "fu\u0308rst", "unexpected-character 1:3"],
    [{ identifiers: { source: "\\p{L}+", flags: "v" } }, "fu\u0308rst", "unexpected-character 1:3"],
    [{ identifiers: new IdentifierParser("n", { regex: /\p{L}+/u }) }, "fu\u0308r", "K:fu\u0308r"],
    [{ identifiers: /[a-z]+/, keywords: { K: "état" } }, "e\u0301tat état", "K:e\u0301tat K:état"],
    [{ identifiers: /[\p{L}-]+/u, keywords: { K: "fu\u0308r" } }, "für-a für", "für-a K:für"],
    [{ keywords: { A: "für x", B: "fu\u0308r x" } }, "für x fu\u0308r x", "A:für x B:fu\u0308r x"],
    [{ identifiers: false, keywords: { A: "für", B: "fu\u0308r" } }, "für fu\u0308r", "A:für B:fu\u0308r"],
    [{ comments: [{ begin: "début", end: "terminé" }] }, "de\u0301but a termine\u0301 b", "b"],
  ])("with %o, on %s", (spec, source, expected) => {
    expect(read({ keywords: { K: "für" }, ...spec }, source)).toBe(expected);
    expect(defineLanguage({ keywords: { K: "für" }, ...spec }).check()).toEqual([]);
  });

  test("of a delimiter is no part of the value", () => {
    const toks = defineLanguage({ strings: [{ begin: "début", end: "terminé" }] });
    const source = "de\u0301but a termine\u0301 début b terminé";
    expect(values(toks, source)).toEqual([" a ", " b "]);
    expectAgreement(toks, [source]);
  });

  test("is told apart by regexes", () => {
    const toks = new Toks().addRegex(/für/, "A").addRegex(/fu\u0308r/, "B");
    expect(brief(toks.tokenize("für fu\u0308r"))).toEqual(["A:für", "B:fu\u0308r"]);
  });
});
