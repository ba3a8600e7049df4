import { describe, expect, test } from "vitest";
import { compile, type ParseOptions, parse, type Reviver } from "../../src/json/index.js";

/** Each call of a reviver as its key and its third argument. */
function contexts(text: string, options: ParseOptions = {}, change?: Reviver) {
  const calls: unknown[] = [];
  parse(text, {
    ...options,
    reviver(key, value, context) {
      calls.push([key, context]);
      change?.call(this, key, value);
      return value;
    },
  });
  return calls;
}

describe.each(["json", "cjson", "json5"] as const)("in mode %s", (mode) => {
  test("each primitive comes with its source", () => {
    expect(
      contexts('\uFEFF{"b": [1.0, "\\u0061", [], -0], "1": {"c": null}, "d": true}', { mode }),
    ).toStrictEqual([
      ["c", { source: "null" }],
      ["1", {}],
      ["0", { source: "1.0" }],
      ["1", { source: '"\\u0061"' }],
      ["2", {}],
      ["3", { source: "-0" }],
      ["b", {}],
      ["d", { source: "true" }],
      ["", {}],
    ]);
    expect(contexts(" 1e3 ", { mode })).toEqual([["", { source: "1e3" }]]);
  });

  test("the last of two members has the source", () => {
    expect(contexts('{"a":[1.0],"a":[1.00],"__proto__":2}', { mode })).toEqual([
      ["0", { source: "1.00" }],
      ["a", {}],
      ["__proto__", { source: "2" }],
      ["", {}],
    ]);
  });
});

test("JSON5 is given as it is written", () => {
  expect(contexts("[0x10, /**/ 'a', NaN,]", { mode: "json5" }).slice(0, 3)).toEqual([
    ["0", { source: "0x10" }],
    ["1", { source: "'a'" }],
    ["2", { source: "NaN" }],
  ]);
});

test("a value that the reviver has put in place has no source, unless it is the same", () => {
  const change: Reviver = function (key) {
    if (key === "a") Object.assign(this, { b: 5, c: 3, d: [4] });
  };
  expect(contexts('{"a":1,"b":2,"c":3.0,"d":[4]}', {}, change).slice(1, 4)).toStrictEqual([
    ["b", {}],
    ["c", { source: "3.0" }],
    ["0", {}],
  ]);
});

test("a long integer keeps its digits, in parse and in a validator", () => {
  const exact: Reviver = (_, value, { source }) => (source ? BigInt(source) : value);
  expect(parse("[12345678901234567890]", exact)).toEqual([12345678901234567890n]);
  expect(compile({})("[12345678901234567890]", exact)).toEqual([12345678901234567890n]);
});
