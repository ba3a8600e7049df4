import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { runExample, runOnText } from "./run-example.js";

test("prints the tokens of the bundled sample", async () => {
  const { output, status } = await runExample("print-tokens");
  expect(output.slice(0, 4)).toEqual(['2:1 if "if"', '2:4 ( "("', '2:5 identifier "name"', '2:10 != "!="']);
  expect([output.length, status]).toEqual([17, 0]);
});

test("prints the tokens of a file", async () => {
  expect((await runOnText("print-tokens", "été @ 0x1F")).output).toEqual([
    '1:1 identifier "été"',
    '1:5 unknown "@"',
    '1:7 hex "0x1F"',
  ]);
});

test("shows where the input is bad", async () => {
  expect(await runOnText("print-tokens", "a /* b")).toEqual({
    output: [],
    errors: ['input:1:3: unclosed comment: no "*/" before the end of the input', "a /* b", "  ^"],
    status: 1,
  });
});

test("says why it cannot read a file", async () => {
  expect(await runExample("print-tokens", "missing.txt")).toEqual({
    output: [],
    errors: ["Cannot read missing.txt: there is no such file"],
    status: 1,
  });
  expect((await runExample("print-tokens", tmpdir())).errors).toEqual([
    `Cannot read ${tmpdir()}: it is a folder`,
  ]);
  expect((await runOnText("print-tokens", Buffer.from("\uFEFFa", "utf16le"))).errors).toEqual([
    "Cannot read input: it is not UTF-8 text",
  ]);
});
