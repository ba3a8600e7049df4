import { readFileSync } from "node:fs";
import { checkOptions, defineLanguage, type OptionKinds } from "toks";
import { compile } from "toks/json";
import { describe, expect, test } from "vitest";
import { FIELDS } from "../src/fields.js";

const schema = JSON.parse(readFileSync(new URL("../../../grammar.schema.json", import.meta.url), "utf8"));

const passes = (action: () => unknown) => {
  try {
    action();
    return true;
  } catch {
    return false;
  }
};

/** For each sort of value, some of which at least one fits any field that takes that sort. */
const SORTS = [
  [true, false],
  [1],
  ["a", "error", "first", "js", "bigint", "json", "optional-exponent"],
  [[], ["a", "b"]],
  [{}, { source: "a" }, { reason: "a" }, { as: "number" }],
  [null],
];

// A parser is code, which a file cannot hold.
describe.each(Object.entries<OptionKinds>(FIELDS).filter(([part]) => part !== "parserRule"))(
  "%s",
  (part, kinds) => {
    const { properties, additionalProperties } = part === "language" ? schema : schema.definitions[part];
    const fields = Object.keys(kinds).filter((field) => kinds[field] !== "function");

    test("the schema has just the fields that defineLanguage knows", () => {
      expect([Object.keys(properties).sort(), additionalProperties]).toEqual([[...fields].sort(), false]);
    });

    test("each takes the same sorts of value, and the same choices", () => {
      const fits = compile({ type: "object", definitions: schema.definitions, properties });
      for (const field of fields) {
        const kind = kinds[field];
        const sorts =
          typeof kind === "object" && "oneOf" in kind
            ? [...SORTS, ...kind.oneOf.map((choice) => [choice])]
            : SORTS;
        const taken = (check: (object: object) => unknown) =>
          sorts.map((sort) => sort.some((value) => passes(() => check({ [field]: value }))));
        expect(
          taken((object) => fits(JSON.stringify(object))),
          field,
        ).toEqual(taken((object) => checkOptions("", object, kinds)));
      }
    });
  },
);

test("the two agree on whole definitions", () => {
  const fits = compile(schema);
  const verdicts = [
    { extends: { embed: [{ begin: "<", end: ">", language: { strings: ["'"] } }] } },
    { embed: [{ begin: "<", end: ">", language: { strigs: ["'"] } }] },
    { embed: [{ begin: "<", language: {} }] },
    { modes: { m: { rules: [{ type: "t", regex: "a", keyword: "a" }] } } },
    { rules: [{ regex: "a" }] },
    { strings: [{ begin: "`", interpolate: ["{"] }] },
  ].map((spec) => [passes(() => fits(JSON.stringify(spec))), passes(() => defineLanguage(spec as never))]);
  expect(verdicts).toEqual([[true, true], ...Array(5).fill([false, false])]);
});
