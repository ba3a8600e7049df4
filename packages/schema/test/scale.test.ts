// Nothing here is timed: with a quadratic or exponential algorithm these would not end.

import { describe, expect, test } from "vitest";
import { large } from "../../core/test/properties/settings.js";
import { createValidator, SchemaError } from "../src/index.js";

const DEPTH = large(100_000);

function nest(inner: unknown, wrap: (value: unknown, level: number) => unknown, depth = DEPTH) {
  let value = inner;
  for (let level = 0; level < depth; level++) value = wrap(value, level);
  return value;
}

const inArrays = (inner: unknown) => nest(inner, (value) => [value]);

/** Definitions that each refer to the one before. */
function chain(length: number, first: unknown, link: (previous: object) => unknown) {
  const definitions: Record<number, unknown> = { 0: first };
  for (let index = 1; index <= length; index++)
    definitions[index] = link({ $ref: `#/definitions/${index - 1}` });
  return { definitions, $ref: `#/definitions/${length}` };
}

describe("at any size", { timeout: 120_000 }, () => {
  test("deep data", () => {
    const validate = createValidator({ anyOf: [{ type: "null" }, { type: "array", items: { $ref: "#" } }] });
    expect(validate(inArrays(null))).toEqual([]);
    expect(validate(inArrays(1)).map(({ path }) => path.length)).toEqual([DEPTH]);
  });

  test("a deep schema", () => {
    const validate = createValidator(nest({ type: "null" }, (items) => ({ items })));
    expect(validate(inArrays(null))).toEqual([]);
    expect(validate(inArrays(1))[0].schemaPath).toBe(`#${"/items".repeat(DEPTH)}/type`);
  });

  test("a fault deep in a schema", () => {
    expect(() => createValidator(nest({ type: 1 }, (not) => ({ not })))).toThrow(/^.{50,250}$/);
  });

  test("a long chain of references", () => {
    expect(createValidator(chain(DEPTH, { type: "null" }, (previous) => previous))(1)).toHaveLength(1);
  });

  test("deep values are compared", () => {
    const validate = createValidator({ const: inArrays(1) });
    expect([1, 2].map((inner) => validate(inArrays(inner)).length)).toEqual([0, 1]);
  });

  test("uniqueItems, on many objects and on each level of deep data", () => {
    const validate = createValidator({ uniqueItems: true, items: { $ref: "#" } });
    const rows = Array.from({ length: DEPTH }, (_, id) => ({ id, tags: ["a"] }));
    expect(validate([...rows, { tags: ["a"], id: 7 }])).toMatchObject([{ path: [DEPTH] }]);
    expect(validate(nest(0, (value) => [value, 1]))).toEqual([]);
  });

  test("a fault on each level: the list stops when its paths have 5,000,000 steps", () => {
    const failures = createValidator({ minItems: 2, items: { $ref: "#" } })(inArrays(1));
    expect(failures).toHaveLength(3163);
  });

  test.each(["allOf", "anyOf", "oneOf"])("%s that doubles 200 times", (keyword) => {
    const schema = chain(200, { type: "null" }, (previous) => ({ [keyword]: [previous, { ...previous }] }));
    const validate = createValidator(schema);
    expect(validate(1)).toHaveLength(1);
    expect(validate(null)).toHaveLength(keyword === "oneOf" ? 1 : 0);
  });

  test("two ways into each level of the data", () => {
    const validate = createValidator({
      type: "array",
      items: { $ref: "#" },
      allOf: [{ items: { $ref: "#" } }],
    });
    expect(validate(nest(1, (value) => [value], 200))).toHaveLength(1);
  });

  test("one object in many places of a schema", () => {
    expect(createValidator(nest({ type: "null" }, (part) => ({ allOf: [part, part] }), 200))(1)).toHaveLength(
      1,
    );
  });

  test("ids that grow with each level are refused", () => {
    expect(() => createValidator(nest({}, (not) => ({ $id: "a/", not }), 5000))).toThrow("more than 8000");
  });
});

test.each([
  { $ref: "#" },
  {
    $ref: "#/definitions/a",
    definitions: { a: { $ref: "#/definitions/b" }, b: { $ref: "#/definitions/a" } },
  },
  { anyOf: [{ type: "null" }, { not: { $ref: "#" } }] },
  { dependencies: { a: { $ref: "#" } } },
])("a loop that reads no data is refused: %j", (schema) => {
  expect(() => createValidator(schema)).toThrow("would never end");
});

test("objects that contain themselves are refused", () => {
  const list: unknown[] = [1];
  list.push(list);
  expect(() => createValidator({ items: { $ref: "#" } })(list)).toThrow("contains itself");
  expect(() => createValidator({ uniqueItems: true })(list)).toThrow("contains itself");
  const schema: { items?: object } = {};
  schema.items = schema;
  expect(() => createValidator(schema)).toThrow(SchemaError);
});
