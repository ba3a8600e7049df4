import { expect, test } from "vitest";
import { fingerprint, requireSame } from "../../src/contestants/contestant.js";

const of = (type, start, end) => fingerprint((visitor) => visitor(type, start, end));

test.each([
  ["type", of("word", 0, 2)],
  ["start", of("name", 1, 2)],
  ["end", of("name", 0, 3)],
])("a token with another %s is refused", (_, other) => {
  requireSame(of("name", 0, 2), of("name", 0, 2));
  expect(() => requireSame(other, of("name", 0, 2))).toThrow("but Toks gave 1 tokens");
});
