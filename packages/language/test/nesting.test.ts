import { defineLanguage, type LanguageSpec, Toks } from "toks";
import { expect, test } from "vitest";
import { types } from "../../core/test/runs.js";

function nested<Level>(depth: number, core: Level, wrap: (inner: Level) => Level): Level {
  return Array.from({ length: depth }).reduce<Level>(wrap, core);
}

const embeds = (depth: number, item: object): LanguageSpec =>
  nested<LanguageSpec>(depth, {}, (language) => ({ embed: [{ begin: "<%", end: "%>", ...item, language }] }));
const chain = (depth: number): LanguageSpec =>
  nested<LanguageSpec>(depth, { keywords: ["if"] }, (base) => ({ extends: base }));
const refusal = (message: string) =>
  expect.objectContaining({ name: "GrammarError", code: "limit", message: expect.stringContaining(message) });

test.each([false, true])("openers with one closer share a copy of their language, with cut: %s", (cut) => {
  const language = defineLanguage(embeds(15, { begin: ["<%", "<?"], cut }));
  expect(language.explain()).toHaveLength(15 * 4 + 1);
  expect(types(language, "<? a %>")).toEqual(["embed-start", "identifier", "embed-end"]);
});

test("definitions extend or embed each other 64 deep, and no deeper", () => {
  expect(types(defineLanguage(chain(64)), "if")).toEqual(["if"]);
  expect(types(defineLanguage(embeds(64, {})), "<%".repeat(64) + "%>".repeat(64))).toHaveLength(128);
  for (const spec of [chain(65), chain(5000), embeds(65, {}), embeds(990, {})])
    expect(() => defineLanguage(spec)).toThrow(refusal("more than 64 deep"));
});

test("a list in extends may be long", () => {
  const bases = Array.from({ length: 5000 }, (_, index) => ({ keywords: [`k${index}`] }));
  expect(types(defineLanguage({ extends: bases }), "k0 k4999")).toEqual(["k0", "k4999"]);
});

test("copies that multiply are refused before any is built", () => {
  let reads = 0;
  const innermost = {
    get strict() {
      reads++;
      return true;
    },
  };
  const spec = nested<LanguageSpec>(40, innermost, (language) => ({
    embed: [{ begin: ["<%", "<?"], end: ["%>", "?>"], language }],
  }));
  expect(() => defineLanguage(spec)).toThrow(refusal("more than 1000 others"));
  expect(reads).toBeLessThan(10);
});

test("composed tokenizers have the same limits", () => {
  const once = (inner: Toks): Toks => new Toks().addMode("a", inner);
  const twice = (inner: Toks): Toks => once(inner).clone().addMode("b", inner);
  expect(nested(64, new Toks(), once).tokenize("a")).toHaveLength(1);
  expect(() => nested(65, new Toks(), once)).toThrow(refusal("more than 64 deep"));
  expect(() => nested(15, new Toks(), twice)).toThrow(refusal("more than 1000 others"));
});

test("a tokenizer may embed any number of others directly", () => {
  const [toks, inner] = [new Toks(), new Toks()];
  for (let index = 0; index < 2000; index++) toks.addMode(`m${index}`, inner);
  expect(toks.tokenize("a")).toHaveLength(1);
});
