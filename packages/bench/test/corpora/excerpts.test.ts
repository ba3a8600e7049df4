import { expect, test } from "vitest";
import { excerptOfCode, excerptOfJson } from "../../src/corpora/excerpts.js";

test("C is cut after a function", () => {
  expect(excerptOfCode("int a;\n/* here */ f(){\n}\ng(){\n}\n", "/* here", 22)).toBe("/* here */ f(){\n}\n");
});

test("JSON is not cut at a comma inside a string", () => {
  expect(excerptOfJson('[1,"a\\",b,c",2]', 11)).toBe("[1,");
});
