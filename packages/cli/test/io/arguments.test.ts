import { expect, test } from "vitest";
import { oneOf, parseArguments } from "../../src/io/arguments.js";

const OPTIONS = { format: { type: "string", short: "f" }, count: { type: "boolean" } } as const;

test("gives values and positionals", () => {
  expect(parseArguments(["a", "-f", "-", "--count", "--", "--b"], OPTIONS)).toMatchObject({
    values: { format: "-", count: true },
    positionals: ["a", "--b"],
  });
});

test.each([
  ["--fromat", 'unknown option "--fromat"; did you mean --format?'],
  ["--cou", 'unknown option "--cou"; did you mean --count?'],
  ["--constructor", 'unknown option "--constructor"'],
  ["-x", 'unknown option "-x"'],
  ["--count=1", "--count takes no value"],
  ["-f", "-f needs a value"],
  ["-f --count", '-f needs a value; if "--count" is it, write --format=--count'],
])("refuses %s", (line, message) => {
  expect(() => parseArguments(line.split(" "), OPTIONS)).toThrow(expect.objectContaining({ message }));
});

test("takes a choice in any case, and lists the choices", () => {
  expect(oneOf("--format", "JSON", ["table", "json"])).toBe("json");
  expect(() => oneOf("--format", "x", ["a", "b", "c"])).toThrow('--format takes a, b or c, not "x"');
});
