// The WebAssembly kernel starts a second lane in a state that it guesses. These texts make that guess wrong.

import { Toks } from "toks";
import { test } from "vitest";
import { TUNING } from "../../src/run/tuning.js";
import { expectSame } from "../properties/agreement.js";
import { UNHURRIED } from "../properties/settings.js";
import { byScan } from "../runs.js";
import { LOOP_ALONE, noise } from "./watch.js";

const toks = new Toks({ fallback: "error" })
  .addBeginEndPair("/*", "*/", "comment")
  .addBeginEndPair('"', '"', "string")
  .addKeyword("(", "open", { enter: "inner" })
  .addRegex(/\b\w+/, "name")
  .addKeyword(":", "colon")
  .addMode("inner", (mode) => mode.addKeyword(")", "close", { leave: true }).addRegex(/\w+/, "word"));

const prose = "some words that read as names ".repeat(12);

test.each([
  ["guesses that are right", ["ab ", "c:", "\n"]],
  ["long comments", ["ab ", `/* ${prose}*/`, `/*${prose.repeat(9)}*/`, "/**/"]],
  ["strings that read well inside out", ['"a b"', '":"', " c ", `"${prose}"`]],
  ["strings in which no guess can be made", ['"#"', `"${"#".repeat(300)}"`, ":"]],
  ["another mode", ["a ", `(${prose})`, "()"]],
  ["errors in either lane", [prose, prose, prose.repeat(5), "#"]],
])("two lanes give the loop's tokens with %s", UNHURRIED, (_, pieces) => {
  const source = noise(Math.ceil((120_000 * pieces.length) / pieces.join("").length), pieces);
  const expected = byScan(toks, source, { recover: true, trivia: true, ...LOOP_ALONE });
  for (const turn of ["cold", "warm"])
    expectSame(
      byScan(toks, source, { recover: true, trivia: true, [TUNING]: { kernel: "wasm" } }),
      expected,
      turn,
    );
});
