import { expect, test } from "vitest";
import { createValidator, SchemaError } from "../src/index.js";

const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_06 = "http://json-schema.org/draft-06/schema#";

function refusalOf(schema: unknown, options = {}): string | undefined {
  try {
    createValidator(schema, options);
    return undefined;
  } catch (error) {
    if (error instanceof SchemaError) return error.message;
    throw error;
  }
}

test.each<[object, string]>([
  [{ requried: ["a"] }, '#/requried: "requried" is not a keyword of draft 07'],
  [{ dependentRequired: { a: ["b"] } }, '"dependentRequired" is not a keyword of draft 07'],
  [{ items: [{ allRequired: true }] }, "#/items/0/allRequired: "],
  [{ properties: { a: { constructor: 1 } } }, "#/properties/a/constructor: "],
  [{ $ref: "#/$defs/a", $defs: { a: { tpye: "null" } } }, "#/$defs/a/tpye: "],
  [{ $ref: "#/$defs/a", $defs: { a: {} }, tpye: "null" }, "#/tpye: "],
  [{ id: "a" }, '"id" is a keyword of draft 04, not of draft 07'],
  [{ $schema: DRAFT_04, const: 1 }, '"const" is a keyword of draft 06, not of draft 04'],
  [{ $schema: DRAFT_06, if: {}, else: false }, '"if" is a keyword of draft 07, not of draft 06'],
  [{ format: "emial" }, '#/format: the format "emial" is not known'],
])("%j is refused unless strict is false", (schema, words) => {
  expect(refusalOf(schema)).toContain(words);
  expect(refusalOf(schema)).toMatch(/pass strict: false$/);
  expect(refusalOf(schema, { strict: true })).toContain(words);
  expect(refusalOf(schema, { strict: false })).toBeUndefined();
});

test.each<[object, string]>([
  [{ $ref: "#/$defs/a", $defs: { a: {} }, required: ["a"] }, '"required" is ignored beside "$ref"'],
  [{ if: {} }, '"if" is ignored without "then" or "else"'],
  [{ else: false }, '"else" is ignored without "if"'],
  [{ items: {}, additionalItems: false }, '"additionalItems" is ignored unless "items" is an array'],
  [{ enum: [] }, '"enum" is empty'],
  [{ enum: [[1], 2, [1]] }, '#/enum/2: "enum" repeats its item 0'],
  [{ pattern: "a\\Z" }, 'with the flag "u"'],
  [{ patternProperties: { "[[:alpha:]]": false } }, 'with the flag "u"'],
  [{ properties: { ab: {} }, patternProperties: { "^a": false } }, 'also matches "ab" of "properties"'],
  [{ definitions: { a: { $id: "#x" }, b: { $id: "#x", not: {} } } }, "#/definitions/b: another"],
])("%j is refused if strict is true", (schema, words) => {
  expect(refusalOf(schema, { strict: true })).toContain(words);
  expect(refusalOf(schema)).toBeUndefined();
});

test("other schemas are held to the same rules", () => {
  const refusalWith = (other: object) =>
    refusalOf({ $id: "x:a", not: { $ref: "b" } }, { schemas: new Map([["x:b", other]]), strict: true });
  expect(refusalWith({ tpye: "null" })).toContain("at x:b#/tpye");
  expect(refusalWith({ $id: "x:a" })).toContain('another schema has the id "x:a" too');
  expect(refusalWith({ $id: "x:b" })).toBeUndefined();
});

test.each<object>([
  { $schema: DRAFT_04, $comment: "", title: "", examples: [{ any: 1 }], readOnly: true, deprecated: true },
  { $id: "x:a", $ref: "#/definitions/a", description: "", default: { any: 1 }, definitions: { a: {} } },
  { properties: { requried: { const: { any: 1 } } }, dependencies: { any: ["b"] }, unset: undefined },
  { if: {}, else: {}, items: [{}], additionalItems: false, format: "password", pattern: "\\p{L}" },
  { $ref: DRAFT_04 },
  { $ref: DRAFT_06 },
  { $ref: "http://json-schema.org/draft-07/schema#" },
])("%j has no slip", (schema) => {
  expect(refusalOf(schema, { strict: true })).toBeUndefined();
});

test.each([Number.NaN, Infinity, -Infinity])("%d is a number only if strict is false", (value) => {
  expect(createValidator({ type: "number" })(value)).toMatchObject([
    { keyword: "type", reason: `must be a finite number, not ${value}` },
  ]);
  expect(createValidator({ type: "number" }, { strict: false })(value)).toEqual([]);
});
