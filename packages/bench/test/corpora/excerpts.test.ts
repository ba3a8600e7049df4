import { expect, test } from "vitest";
import { excerptOfCode, excerptOfJson } from "../../src/corpora/excerpts.js";

test("C is cut after a function", () => {
  expect(excerptOfCode("int a;\n/* here */ f(){\n}\ng(){\n}\n", "/* here", 22)).toBe("/* here */ f(){\n}\n");
});

test("a function that is too long is cut after a block", () => {
  expect(excerptOfCode("f(){\n}\ng(){\n  if(a){\n  }\n  b();\n}\n", "f", 30)).toBe(
    "f(){\n}\ng(){\n  if(a){\n  }\n",
  );
});

test("JSON is not cut at a comma inside a string", () => {
  expect(excerptOfJson('[1,"a\\",b,c",2]', 11)).toBe("[1,");
});
