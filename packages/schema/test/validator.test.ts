import { describe, expect, test } from "vitest";
import { createValidator, SchemaError } from "../src/index.js";

const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_06 = "http://json-schema.org/draft-06/schema#";

const LENIENT = { strict: false };

const isValid = (schema: unknown, value: unknown, options = {}) =>
  createValidator(schema, options)(value).length === 0;

describe("keywords", () => {
  test.each<[string, unknown, unknown, string]>([
    ['{"type":"integer"}', 1, 1.5, "must be an integer, not 1.5"],
    ['{"type":["string","null"]}', null, [], "must be a string or null, not an array"],
    ['{"enum":["a",1,null]}', 1, true, 'must be "a", 1 or null, not true'],
    ['{"enum":[{"a":1,"b":[2]}]}', { b: [2], a: 1 }, { a: 1 }, 'must equal one of the values of "enum"'],
    ['{"const":0}', -0, false, "must be 0, not false"],
    ['{"minimum":2}', 2, 1, "must be at least 2, not 1"],
    ['{"maximum":2}', 2, Number.NaN, "must be at most 2, not NaN"],
    ['{"exclusiveMinimum":2}', 3, 2, "must be greater than 2, not 2"],
    ['{"exclusiveMaximum":2}', 1, 2, "must be less than 2, not 2"],
    ['{"multipleOf":0.01}', 19.99, 19.991, "must be a multiple of 0.01, not 19.991"],
    ['{"multipleOf":0.5}', 1e308, Infinity, "must be a multiple of 0.5, not Infinity"],
    ['{"multipleOf":1e-8}', -12391239123, 1e-9, "must be a multiple of 1e-8, not 1e-9"],
    ['{"multipleOf":0.123456789}', 0, 1e308, "must be a multiple of 0.123456789, not 1e+308"],
    ['{"minLength":2}', "ab", "😀", "must have at least 2 characters, not 1"],
    ['{"maxLength":1}', "😀", "ab", "must have at most 1 character, not 2"],
    ['{"pattern":"^.$"}', "😀", "ab", 'must match the pattern "^.$"'],
    ['{"pattern":"\\\\_"}', "a_", "a", 'must match the pattern "\\\\_"'],
    ['{"format":"date"}', 5, "x", 'must be a valid date, not "x"'],
    ['{"minItems":1}', [1], [], "must have at least 1 item, not 0"],
    ['{"maxProperties":0}', [1], { a: 1 }, "must have at most 0 properties, not 1"],
    ['{"required":["a"]}', { a: null }, {}, 'must have the property "a"'],
    ['{"dependencies":{"a":["b"]}}', { b: 1 }, { a: 1 }, 'must have the property "b", since it has "a"'],
    [
      '{"dependencies":{"a":{"minProperties":2}}}',
      { b: 1 },
      { a: 1 },
      "must have at least 2 properties, not 1",
    ],
    ['{"propertyNames":{"maxLength":1}}', { a: 1 }, { ab: 1 }, 'must not have the name "ab"'],
    ['{"patternProperties":{"^a":{}},"additionalProperties":false}', { ab: 1 }, { b: 1 }, "is not allowed"],
    ['{"items":[{}],"additionalItems":false}', [1], [1, 2], "is not allowed"],
    ['{"contains":{"const":1}}', [0, 1], [], 'must have an item that matches the schema in "contains"'],
    ['{"not":{"type":"null"}}', 1, null, 'must not match the schema in "not"'],
    ['{"anyOf":[{"const":1},{"const":2}]}', 2, 3, 'must match one of the 2 schemas in "anyOf"'],
    ['{"anyOf":[{"type":"null"},{"type":"array"}]}', [], 3, "must be null or an array, not 3"],
    ['{"oneOf":[{"type":"null"},{"type":"array","items":false}]}', [], [1], "is not allowed"],
    ['{"oneOf":[{},{"const":2}]}', 1, 2, 'must match only one of the schemas in "oneOf", not both 0 and 1'],
    ['{"if":{"minimum":0},"then":{"const":1},"else":{"const":-1}}', 1, -2, "must be -1, not -2"],
  ])("%s", (schema, good, bad, reason) => {
    const validate = createValidator(JSON.parse(schema));
    expect(validate(good)).toEqual([]);
    expect(validate(bad).map((failure) => failure.reason)).toEqual([reason]);
  });

  test("uniqueItems compares by value and by type", () => {
    const validate = createValidator({ uniqueItems: true });
    expect(validate([0, false, "0", null, [], {}, [0], [[0]], { 0: 0 }, "[", "", [1, 2], [2, 1]])).toEqual(
      [],
    );
    expect(validate([{ a: [0], b: 1 }, 5, { b: 1, a: [-0] }])).toEqual([
      { path: [2], keyword: "uniqueItems", schemaPath: "#/uniqueItems", reason: "must not repeat item 0" },
    ]);
  });

  test("inherited names are ordinary names", () => {
    const properties = JSON.parse('{"__proto__":{"type":"number"},"toString":{"type":"number"}}');
    const validate = createValidator({ properties, additionalProperties: false });
    expect(validate({})).toEqual([]);
    expect(validate(JSON.parse('{"__proto__":"x","constructor":1}')).map(({ path }) => path)).toEqual([
      ["__proto__"],
      ["constructor"],
    ]);
    expect(isValid({ format: "constructor" }, "", LENIENT)).toBe(true);
    expect(isValid({ required: ["constructor"] }, {})).toBe(false);
    expect(isValid({ dependencies: { toString: ["a"] } }, {})).toBe(true);
    expect(isValid({ const: {} }, JSON.parse('{"__proto__":{}}'))).toBe(false);
    expect(isValid({ required: ["a"] }, Object.assign(Object.create(null), { a: 1 }))).toBe(true);
    expect(() => createValidator({ $ref: "#/__proto__" })).toThrow("leads nowhere");
  });

  test("a validator keeps nothing of one value for the next", () => {
    const validate = createValidator({ items: { $ref: "#" }, type: "array", uniqueItems: true });
    const value: unknown[][] = [[], [[]]];
    expect(validate(value)).toEqual([]);
    value[1].pop();
    expect(validate(value)).toHaveLength(1);
  });
});

test("every failure is reported, with its place in the data and in the schema", () => {
  const validate = createValidator({
    definitions: { "a/b": { type: "number" } },
    required: ["id"],
    properties: { list: { items: { $ref: "#/definitions/a~1b" } } },
    additionalProperties: false,
  });
  expect(validate({ x: 1, list: [1, "2"] })).toEqual([
    { path: [], keyword: "required", schemaPath: "#/required", reason: 'must have the property "id"' },
    {
      path: ["x"],
      keyword: "additionalProperties",
      schemaPath: "#/additionalProperties",
      reason: "is not allowed",
    },
    {
      path: ["list", 1],
      keyword: "type",
      schemaPath: "#/definitions/a~1b/type",
      reason: 'must be a number, not "2"',
    },
  ]);
  expect(createValidator(false)(1)).toEqual([
    { path: [], keyword: "false", schemaPath: "#", reason: "is not allowed" },
  ]);
});

describe("drafts", () => {
  test("$schema chooses the draft, and environment overrides it", () => {
    expect(isValid({ $schema: DRAFT_04, minimum: 1, exclusiveMinimum: true }, 1)).toBe(false);
    expect(isValid({ $schema: DRAFT_04, const: 1, contains: false }, [2], LENIENT)).toBe(true);
    expect(isValid({ $schema: DRAFT_06, if: false, else: false }, 1, LENIENT)).toBe(true);
    expect(isValid({ if: false, else: false }, 1)).toBe(false);
    expect(isValid({ $schema: DRAFT_04, const: 1 }, 2, { environment: "json-schema-draft-06" })).toBe(false);
    expect(isValid({ const: 1 }, 2, { environment: "draft-04", ...LENIENT })).toBe(true);
  });

  test("another dialect is refused unless environment says how to read it", () => {
    const schema = { $schema: "https://json-schema.org/draft/2020-12/schema", type: "string" };
    expect(() => createValidator(schema)).toThrow(/2020-12.* is not a supported draft/);
    expect(isValid(schema, 1, { environment: "draft-07" })).toBe(false);
    expect(() => isValid({}, 1, { environment: "draft-05" })).toThrow('Unknown environment "draft-05"');
  });

  test.each([
    [
      { properties: { a: { type: "text" } } },
      /^Invalid schema at #\/properties\/a\/type: must be "null", .* not "text"/,
    ],
    [{ items: [{ minItems: -1 }] }, "at #/items/0/minItems: must be at least 0, not -1"],
    [{ minimum: 0, exclusiveMinimum: true }, "must be a number, not true (draft 07)"],
    [{ $schema: DRAFT_04, not: true }, "must be an object, not true (draft 04)"],
    [{ $schema: DRAFT_04, $ref: 1 }, "at #/$ref: must be a string"],
    [{ pattern: "(" }, 'at #/pattern: "(" is not a regular expression'],
    [{ patternProperties: { "[": {} } }, '"[" is not a regular expression'],
    [{ $ref: "#/$defs/a", $defs: { a: { required: true } } }, "at #/$defs/a/required: must be an array"],
    [{ $ref: "#/title", title: "x" }, "at #/title: must be an object or a boolean"],
    [undefined, "must be an object or a boolean, not undefined"],
  ])("a bad schema is refused: %j", (schema, message) => {
    expect(() => createValidator(schema)).toThrow(SchemaError);
    expect(() => createValidator(schema)).toThrow(message);
  });
});

describe("references", () => {
  const number = { type: "number" };

  test("each schema keeps its own draft", () => {
    const schemas = new Map([["old", { $schema: DRAFT_04, maximum: 1, exclusiveMaximum: true }]]);
    expect(createValidator({ $ref: "old" }, { schemas })(1)).toMatchObject([{ schemaPath: "old#/maximum" }]);
  });

  test.each([4, 6, 7])("the meta-schema of draft %i", (draft) => {
    const validate = createValidator({ $ref: `http://json-schema.org/draft-0${draft}/schema#` });
    expect(validate({ items: [{ type: ["null"] }] })).toEqual([]);
    expect(validate({ items: [{ type: [1] }] })[0].path).toEqual(["items", 0, "type", 0]);
  });

  test("what is not there is an error with its place", () => {
    const schema = { items: [{ $ref: "https://example.com/a.json#/b" }] };
    expect(() => createValidator(schema)).toThrow('needs the schema "https://example.com/a.json"');
    expect(() => createValidator(schema)).toThrow(expect.objectContaining({ path: ["items", 0, "$ref"] }));
    expect(() => createValidator({ $ref: "#/allOf/length", allOf: [{}] })).toThrow("leads nowhere");
    expect(() => createValidator({ $ref: "#a", enum: [{ $id: "#a" }] })).toThrow("leads nowhere");
  });

  test("an id that two schemas have is an error where it is used", () => {
    const definitions = { a: { $id: "#x" }, b: { $id: "#x", ...number } };
    expect(isValid({ definitions }, 1)).toBe(true);
    expect(() => createValidator({ definitions, $ref: "#x" })).toThrow("ambiguous");
  });
});
