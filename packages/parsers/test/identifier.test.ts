import { GrammarError, IdentifierParser, Toks } from "toks";
import { expect, test } from "vitest";
import { brief, failure, texts, types } from "../../core/test/runs.js";

const parts = () => new Toks({ fallback: "word-parts" });

test("names are Unicode letters, digits and _, or ASCII ones", () => {
  expect(brief(parts().addIdentifier("name").tokenize("_é1 9𝒜 हिन्दी"))).toEqual([
    "name:_é1",
    "default:9",
    "name:𝒜",
    "name:हिन्दी",
  ]);
  expect(texts(parts().addIdentifier("name", { unicode: false }), "aéb")).toEqual(["a", "é", "b"]);
});

test("a keyword is a whole name", () => {
  expect(
    types(parts().addIdentifier("name", { keywords: ["if", "iffy"] }), "if iff iffy IF constructor"),
  ).toEqual(["if", "name", "iffy", "name", "name"]);
  expect(types(parts().addIdentifier("name", { keywords: { If: "if" }, ignoreCase: true }), "iF ıf")).toEqual(
    ["If", "name"],
  );
});

test("maxLength counts whole characters", () => {
  const toks = parts().addIdentifier("name", { maxLength: 2 });
  expect([types(toks, "𝒜𝒜 ab"), failure(toks, "a abc")]).toEqual([["name", "name"], "limit 1:3"]);
});

test("truncate cuts the value, and leaves the text and the choice of a keyword whole", () => {
  const options = { maxLength: 2, truncate: true, keywords: ["if"] };
  const tokens = parts().addParser(new IdentifierParser("name", options)).tokenize("a if iffy 𝒜𝒜𝒜 a𝒜𝒜");
  expect(tokens.map(({ type, text, value }) => `${type} ${text} ${value}`)).toEqual([
    ...["name a a", "if if if", "name iffy if"],
    ...["name 𝒜𝒜𝒜 𝒜𝒜", "name a𝒜𝒜 a𝒜"],
  ]);
  const loud = new IdentifierParser("name", { ...options, value: (name) => `${name}!` });
  expect(parts().addParser(loud).tokenize("abc")[0].value).toBe("ab!");
  const strict = new IdentifierParser("name", { maxLength: 2, truncate: false });
  expect(failure(parts().addParser(strict), "abc")).toBe("limit 1:1");
});

test.each([
  { maxLength: 0 },
  { truncate: true },
  { maxLength: 2, truncate: 1 },
  { keywords: [""] },
  { keywords: { If: 1 } },
  { regex: "(" },
])("%j is refused", (options) => {
  expect(() => parts().addIdentifier("name", options as never)).toThrow(GrammarError);
});
