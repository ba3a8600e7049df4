import fc from "fast-check";
import { defineLanguage, IdentifierParser, Parser, RegexParser, type TokenStream } from "toks";
import { describe, expect, test } from "vitest";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { cases } from "../../core/test/properties/settings.js";
import { brief, byCursor, failure, values } from "../../core/test/runs.js";
import { expectFresh, open } from "../../editor/test/document/agreement.js";
import { expectAgreement } from "../../generate/test/lexers.js";
import { continuationsOf } from "../src/derivative.js";

class Kebab extends IdentifierParser {
  override isValidChar(char: string, isFirst: boolean) {
    return super.isValidChar(char, isFirst) || (char === "-" && !isFirst);
  }
}

class Data extends Parser {
  override get pattern() {
    return /[a-z][a-z-]*/i;
  }
}

const byHand = {
  type: "name",
  parse: (stream: TokenStream) => stream.match(/[a-z][a-z-]*/i) && stream.token("name"),
};

const spec = {
  keywords: ["if", "not", "not in"],
  symbols: ["-", "("],
  comments: ["rem", { begin: "note", end: ";" }],
};

describe.each([
  ["a subclass", new Kebab("name"), false],
  ["a class with a pattern", new Data("name"), true],
  ["a plain object with a pattern", { type: "name", pattern: /[a-z][a-z-]*/i }, true],
  ["one with parse", byHand, false],
  ["a regex that no lookahead can follow", new RegexParser(/([a-z])(?:\1|[a-z-])*/i, "name"), false],
])("identifiers as %s", (_, identifiers, isCompiled) => {
  const language = defineLanguage({ ...spec, identifiers, ignoreCase: true });

  test("tells keywords from names, and says where words end", () => {
    const source = "IF if-a not in-stock not  IN( rem-a note-b note c; - REM d";
    const outcome = byCursor(language, source);
    expect(brief(outcome.tokens).join(" ")).toBe(
      "if:IF name:if-a not:not name:in-stock not in:not  IN (:( name:rem-a name:note-b -:-",
    );
    expectEverywhere(language, source, {}, [1], outcome);
    expectFresh(open(language, source, { stretch: 4 }), source);
  });

  test("has categories and no findings, and is compiled if it is data", () => {
    expect([language.categoryOf("name"), language.categoryOf("if"), language.check()]).toEqual([
      "identifier",
      "keyword",
      [],
    ]);
    expect(language.explain().find(({ type }) => type === "name")?.compiled).toBe(isCompiled);
  });

  test("takes only whole words under delimited", () => {
    const lisp = defineLanguage({ keywords: ["if"], symbols: ["("], identifiers, delimited: true });
    expect([brief(lisp.tokenize("(if a-b")), failure(lisp, "a+")]).toEqual([
      ["(:(", "if:if", "name:a-b"],
      "unexpected-character 1:1",
    ]);
  });
});

test.each([false, true])(
  "names that are data are generated, even with no derivative: delimited %s",
  (delimited) => {
    const identifiers = new RegexParser(/([a-z])(?:\1|[a-z-])*/, "name");
    const language = defineLanguage({
      keywords: ["if", "not in"],
      comments: ["rem"],
      identifiers,
      delimited,
    });
    expectAgreement(language, ["if if-a not in-stock not in rem-a rem b"]);
  },
);

test("the parser keeps its options, and a built-in one can be generated", () => {
  const short = defineLanguage({
    keywords: ["if"],
    identifiers: new IdentifierParser("name", { maxLength: 2 }),
  });
  expect(failure(short, "if abc")).toBe("limit 1:4");
  expectAgreement(short, ["if ab abc"]);
  const upper = { ...byHand, value: (text: string) => text.toUpperCase(), category: "meta" };
  const language = defineLanguage({ identifiers: upper });
  expect([values(language, "a-b"), language.categoryOf("name")]).toEqual([["A-B"], "meta"]);
});

test.each([new Kebab("name"), new IdentifierParser("name")])(
  "a parser of names in rules that hides a keyword is a finding, which identifiers mends",
  (parser) => {
    const [finding, ...others] = defineLanguage({ keywords: ["if"], rules: [{ parser }] }).check();
    expect([finding.code, others]).toEqual(["shadowed", []]);
    expect(finding.message).toContain('Give the parser of rules[0] as "identifiers"');
    expect(defineLanguage({ keywords: ["if"], identifiers: parser }).check()).toEqual([]);
  },
);

test("a continuation follows a word just where the regex can match more than that word", () => {
  const atom = fc.constantFrom(
    "a",
    "b",
    "-",
    "[ab]",
    "\\w",
    "[^a]",
    ".",
    "A",
    "(?:a|b-)",
    "(a?b)",
    "(?:-[ab]+)",
    "(?:a*|-)",
  );
  const item = fc
    .tuple(atom, fc.constantFrom("", "", "?", "*", "+", "+?", "{2}", "{0,2}", "{1,}"))
    .map((parts) => parts.join(""));
  const branch = fc.array(item, { minLength: 1, maxLength: 4 }).map((items) => items.join(""));
  const regex = fc.tuple(fc.array(branch, { minLength: 1, maxLength: 2 }), fc.constantFrom("", "", "u", "i"));
  const text = (minLength: number) =>
    fc
      .array(fc.constantFrom("a", "b", "-", "B", " "), { minLength, maxLength: 4 })
      .map((chars) => chars.join(""));
  const property = fc.property(
    regex,
    text(1),
    fc.array(text(0), { minLength: 10 }),
    ([branches, flags], word, rests) => {
      const sources = continuationsOf(new RegExp(branches.join("|"), flags), word) as string[];
      const goesOn = new RegExp(`^(?:${sources.join("|") || "[]"})`, "u");
      const whole = new RegExp(`^(?:${branches.join("|")})$`, flags);
      for (const rest of rests) {
        const isLonger = Array.from(rest).some((_, index) => whole.test(word + rest.slice(0, index + 1)));
        expect(goesOn.test(rest), rest).toBe(isLonger);
      }
    },
  );
  fc.assert(property, cases(200));
});
