import { Toks } from "toks";
import { expect, test } from "vitest";
import { brief, types, values } from "../../core/test/runs.js";

test("the text is exact, whatever it would mean in a regex", () => {
  expect(types(new Toks().addKeyword(".*", "t"), ".* ab")).toEqual(["t", "default"]);
});

test("it takes the start of a word only without wholeWord", () => {
  expect(brief(new Toks().addKeyword("if", "if", { wholeWord: false }).tokenize("iffy"))).toEqual([
    "if:if",
    "default:fy",
  ]);
  const whole = new Toks().addKeyword("if", "if", { wholeWord: true });
  for (const next of ["f", "é", "𝒜", "1", "٣", "_", "$", "\u0301"])
    expect(types(whole, `if${next}`)).toEqual(["default"]);
  for (const next of ["", "(", " ", "😀"]) expect(types(whole, `if${next}`)[0]).toBe("if");
});

test("under ignoreCase the value keeps the case of the source", () => {
  const toks = new Toks().addKeyword("été", "t", { ignoreCase: true });
  expect([types(toks, "ÉtÉ"), values(toks, "ÉtÉ")]).toEqual([["t"], ["ÉtÉ"]]);
});
