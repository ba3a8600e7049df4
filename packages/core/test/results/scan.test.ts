import { Toks } from "toks";
import { expect, test } from "vitest";

test("the arrays give each token's type and extent", () => {
  const scan = new Toks().addNumber("number").scan("\uFEFF12 ab");
  expect([scan.length, [...scan.starts], [...scan.ends]]).toEqual([2, [1, 4], [3, 6]]);
  expect(Array.from(scan.types, (id) => scan.typeNames[id])).toEqual(["number", "default"]);
  for (const array of [scan.types, scan.starts, scan.ends]) expect(ArrayBuffer.isView(array)).toBe(true);
});

test("at gives tokens in any order", () => {
  const toks = new Toks();
  const [scan, tokens] = [toks.scan("a\nb\n c"), toks.tokenize("a\nb\n c")];
  expect([2, 0, -2, 3, -4].map((index) => scan.at(index))).toEqual([
    tokens[2],
    tokens[0],
    tokens[1],
    undefined,
    undefined,
  ]);
});

test("values are worked out on demand", () => {
  const seen: string[] = [];
  const scan = new Toks().addNumber("number", { value: (text) => seen.push(text) }).scan("1 2 3");
  scan.at(1);
  expect(seen).toEqual(["2"]);
});

test("the types and values that a parser makes up are kept", () => {
  const toks = new Toks().addParser({
    type: "t",
    parse: (stream) => stream.token(stream.next(), stream.eof() ? undefined : 1),
  });
  expect([...toks.scan("xy")].map(({ type, value }) => [type, value])).toEqual([
    ["x", 1],
    ["y", undefined],
  ]);
});

test("a later scan leaves an earlier one as it was", () => {
  const toks = new Toks();
  const first = toks.scan("a b");
  toks.scan("xyz xyz xyz");
  expect([...first.ends]).toEqual([1, 3]);
});

test("the buffers have only zeros past the arrays, and can be transferred", () => {
  const scan = new Toks().addIdentifier("name").scan("ab ".repeat(50_000));
  for (const array of [scan.types, scan.starts, scan.ends]) {
    expect(new Set(new Uint8Array(array.buffer, array.byteLength))).toEqual(new Set([0]));
    expect(structuredClone(array, { transfer: [array.buffer] })).toHaveLength(50_000);
    expect(array).toHaveLength(0);
  }
});
