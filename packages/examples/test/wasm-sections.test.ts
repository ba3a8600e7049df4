import { expect, test } from "vitest";
import { runOnFile } from "./run-on-file.js";

const header = [0, ...Buffer.from("asm"), 1, 0, 0, 0];
const name = (text: string): number[] => [text.length, ...Buffer.from(text)];

// Exports add(i32, i32), and ends with a custom section whose size, 205, takes two bytes.
const adder = Buffer.from([
  ...header,
  ...[1, 7, 1, 0x60, 2, 0x7f, 0x7f, 1, 0x7f],
  ...[3, 2, 1, 0],
  ...[7, 7, 1, ...name("add"), 0, 0],
  ...[10, 9, 1, 7, 0, 0x20, 0, 0x20, 1, 0x6a, 0x0b],
  ...[0, 0xcd, 1, ...name("note"), ...Buffer.alloc(200)],
]);

const run = (bytes: Buffer) => runOnFile(() => import("../src/wasm-sections.js"), bytes);

test("lists the sections of a module that runs", async () => {
  const { instance } = await WebAssembly.instantiate(adder);
  expect((instance.exports.add as (a: number, b: number) => number)(2, 3)).toBe(5);
  expect(await run(adder)).toEqual({
    output: [
      "type at 10, size 7",
      "function at 19, size 2",
      "export at 23, size 7",
      "code at 32, size 9",
      'custom "note" at 44, size 205',
    ],
    errors: [],
    status: 0,
  });
});

test("takes a module with no section", async () => {
  expect(await run(Buffer.from(header))).toEqual({ output: [], errors: [], status: 0 });
});

test.each([
  [adder.subarray(0, -1), "offset 49: the input ends while reading 200 bytes to skip: 1 byte missing"],
  [Buffer.from([...header, 0, 2, ...name("note")]), "offset 10: the name is longer than its section"],
])("reports a broken module (%#)", async (bytes, message) => {
  expect(await run(bytes)).toMatchObject({ errors: [message], status: 1 });
});
