import { GrammarError, Toks } from "toks";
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

test.each([{ maxLength: 0 }, { keywords: [""] }, { keywords: { If: 1 } }, { regex: "(" }])(
  "%j is refused",
  (options) => {
    expect(() => parts().addIdentifier("name", options as never)).toThrow(GrammarError);
  },
);
