// How `compile` finds what a `$ref` leads to, among the schemas that it is given.

import { expect, test } from "vitest";
import { compile, ValidationError } from "../../src/json/index.js";

const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const number = { type: "number" };

test.each<[string, object, unknown?]>([
  ["an escaped pointer", { $ref: "#/definitions/a%20~0", definitions: { "a ~": number } }],
  ["a pointer that is no URI", { $ref: "#/definitions/List<100%>", definitions: { "List<100%>": number } }],
  ["an unknown keyword", { $ref: "#/$defs/a", $defs: { a: { $ref: "#/$defs/b" }, b: number } }],
  ["an anchor", { $ref: "#n", definitions: { a: { $id: "#n", ...number } } }],
  ["an id of draft 04", { $schema: DRAFT_04, $ref: "n", definitions: { a: { id: "n", ...number } } }],
  ["a URN", { $id: "urn:a:b", $ref: "urn:a:b#/definitions/a", definitions: { a: number } }],
  ["an object of schemas", { $id: "x://h/a/b", $ref: "../c#/not" }, { "x://h/c": { not: number } }],
  ["an array of schemas", { $ref: "x://h/n" }, [{ $id: "x://h/n#", ...number }]],
  ["file names", { $ref: "./a/b.json" }, { "a/b.json": { $ref: "c.json" }, "a/c.json": number }],
  ["a name above", { $ref: "../a.json" }, { "a.json": {}, "../a.json": number }],
  ["an anchor under another name", { $ref: "a#n" }, { a: { $id: "x:b", not: { $id: "#n", ...number } } }],
  ["an id inside another schema", { $ref: "x:n" }, { a: { not: { $id: "x:n", ...number } } }],
  [
    "a pointer through a change of base",
    { $id: "x://h/", $ref: "#/not/items", not: { $id: "sub/", items: { $ref: "n" } } },
    { "x://h/sub/n": number },
  ],
  ["a part of a meta-schema", { $ref: `${DRAFT_04}/definitions/positiveInteger` }],
  ["siblings, which are ignored", { $ref: "#/definitions/a", maximum: 0, definitions: { a: number } }],
])("%s", (_, schema, schemas) => {
  const validate = compile(schema as object, { schemas: schemas as never });
  expect(validate("1")).toBe(1);
  expect(() => validate('"1"')).toThrow(ValidationError);
});

test("a fault in another schema names that schema", () => {
  expect(() => compile({}, { schemas: [{}] })).toThrow("schemas[0]#: it has no id");
  expect(() => compile({}, { schemas: { b: { type: 1 } } })).toThrow("at b#/type");
});
