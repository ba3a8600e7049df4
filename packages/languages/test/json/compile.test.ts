import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { large } from "../../../core/test/properties/settings.js";
import { compile, ParseError, SchemaError, ValidationError } from "../../src/json/index.js";

function failureOf(validate: () => unknown): ValidationError {
  try {
    validate();
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
  throw new Error("The data was accepted.");
}

const validate = compile({
  properties: { "a/b": { items: { type: "number" } } },
  required: ["a/b"],
  additionalProperties: false,
});
const places = (error: ValidationError) =>
  error.failures.map(({ dataPath, location }) => `${dataPath} ${location.line}:${location.column}`);

describe("a failure", () => {
  test("has the data path and its line and column", () => {
    const error = failureOf(() => validate('{"a/b": [\r\n  1, "2"]}'));
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error).toMatchObject({
      reason: '/a~1b/1 must be a number, not "2"; see #/properties/a~1b/items/type',
      path: ["a/b", 1],
      dataPath: "/a~1b/1",
      keyword: "type",
      schemaPath: "#/properties/a~1b/items/type",
      location: { start: { line: 2, column: 6, offset: 16 } },
      excerpt: '{"a/b": [  1, "2"]}',
      pointer: "--------------^",
    });
  });

  test("is at the key if that is what is wrong, and the others are listed too", () => {
    expect(places(failureOf(() => validate("// x\n{null: 1,\n y: {null: 2}}", { mode: "json5" })))).toEqual([
      " 2:1",
      "/null 2:2",
      "/y 3:2",
    ]);
  });

  test("is at the one of duplicate keys that counts", () => {
    expect(places(failureOf(() => validate('{"a/b": [1],\n"a/b": [[]]}')))).toEqual(["/a~1b/0 2:9"]);
  });

  test("in what a reviver made is at the nearest value of the source", () => {
    const reviver = (key: string, value: unknown) => (key === "a/b" ? [value] : value);
    expect(places(failureOf(() => validate('{"a/b": true}', reviver)))).toEqual(["/a~1b/0 1:9"]);
  });

  test("in parsed data is in the text given with it, or else in the data as it is printed", () => {
    expect(places(failureOf(() => validate({ "a/b": [null] }, '{"a/b":[null]}')))).toEqual(["/a~1b/0 1:9"]);
    expect(places(failureOf(() => validate({ "a/b": [null] })))).toEqual(["/a~1b/0 3:5"]);
    expect(failureOf(() => validate({ "a/b": [1n] })).dataPath).toBe("/a~1b/0");
  });

  test("is found under very many levels", { timeout: 60_000 }, () => {
    const depth = large(100_000);
    const text = `${"[".repeat(depth)}1${"]".repeat(depth)}`;
    const error = failureOf(() => compile({ type: "array", items: { $ref: "#" } })(text));
    expect([error.column, error.path.length, error.message.length < 500]).toEqual([depth + 1, depth, true]);
  });
});

test("valid data is given back, and a string is parsed first", () => {
  const data = { "a/b": [] };
  expect(validate(data)).toBe(data);
  expect(validate('{"a/b":[]}')).toEqual(data);
  expect(compile({ type: "string" })("abc", '"abc"')).toBe("abc");
  expect(() => validate("{")).toThrow("Unexpected end of input");
});

test("the options of compile are for the schema's text", () => {
  expect(compile("{const: 1}", { mode: "json5", environment: "draft-04", strict: false })("2")).toBe(2);
  expect(() => compile("{const: 1}")).toThrow(ParseError);
  expect(() => compile("{}", { mode: "json5" })("[1,]")).toThrow("trailing comma");
  expect(() => compile("{}", { enviroment: "draft-04" } as never)).toThrow('Did you mean "environment"?');
});

test("the first of an array of schemas may refer to the others", () => {
  expect(
    failureOf(() => compile(['{"$ref": "urn:n"}', '{"$id": "urn:n", "type": "null"}'])("1")).schemaPath,
  ).toBe("urn:n#/type");
});

test("a fault in a schema's text has its line and column", () => {
  const schemas = { "b.json": '{\n"minimum": "1"}' };
  expect(() => compile({}, { schemas })).toThrow(SchemaError);
  expect(() => compile({}, { schemas })).toThrow(
    "Invalid schema at b.json#/minimum (line 2, column 12): must be a number",
  );
});

test("other schemas may come in a map, even from another realm", () => {
  const schemas = runInNewContext('new Map([["b.json", { type: "number" }]])');
  expect(() => compile({ $ref: "b.json" }, { schemas })('"text"')).toThrow(/number/);
});

test("an unknown keyword is refused with its place, unless strict is false", () => {
  const schema = '{\n"requried": ["a"]}';
  expect(() => compile(schema)).toThrow('at #/requried (line 2, column 13): "requried" is not a keyword');
  expect(compile(schema, { strict: false })("{}")).toEqual({});
  expect(() => compile({ else: false }, { strict: true })).toThrow('"else" is ignored without "if"');
});
