// The WebAssembly kernel reads ahead in lanes, from states that it guesses. These texts make the guesses wrong.

import { Toks } from "toks";
import { expect, test } from "vitest";
import { TUNING } from "../../src/host/tuning.js";
import { Batch } from "../../src/kernel/batch.js";
import { Window } from "../../src/kernel/kernel.js";
import { wasmKernel } from "../../src/kernel/wasm-kernel.js";
import { FusedTables, fusedCell } from "../../src/tables/fused.js";
import { expectSame } from "../properties/agreement.js";
import { UNHURRIED } from "../properties/settings.js";
import { byCursor, byScan } from "../runs.js";
import { LOOP_ALONE, noise } from "./watch.js";

const toks = new Toks({ fallback: "error" })
  .addBeginEndPair("/*", "*/", "comment")
  .addBeginEndPair('"', '"', "string")
  .addKeyword("(", "open", { enter: "inner" })
  .addRegex(/\b\w+/, "name")
  .addKeyword(":", "colon")
  .addMode("inner", (mode) => mode.addKeyword(")", "close", { leave: true }).addRegex(/\w+/, "word"));

const WASM = { [TUNING]: { kernel: "wasm" } };

const prose = "some words that read as names ".repeat(12);

test.each([
  ["guesses that are right", ["ab ", "c:", "\n"]],
  ["long comments", ["ab ", `/* ${prose}*/`, `/*${prose.repeat(9)}*/`, "/**/"]],
  ["strings that read well inside out", ['"a b"', '":"', " c ", `"${prose}"`]],
  ["strings in which no guess can be made", ['"#"', `"${"#".repeat(300)}"`, ":"]],
  ["another mode", ["a ", `(${prose})`, "()"]],
  ["errors in any lane", [prose, prose, prose.repeat(5), "#"]],
])("lanes give the loop's tokens with %s", UNHURRIED, (_, pieces) => {
  const source = noise(Math.ceil((120_000 * pieces.length) / pieces.join("").length), pieces);
  for (const trivia of [true, false]) {
    const expected = byScan(toks, source, { recover: true, trivia, ...LOOP_ALONE });
    const options = { recover: true, trivia, ...WASM };
    expectSame(byScan(toks, source, options), expected, "scan");
    expectSame(byCursor(toks, source, options), expected, "cursor");
  }
});

test("what lanes found in one text is not used for another", UNHURRIED, () => {
  for (const word of ["abc ", "ab c", "a:bc"]) {
    const source = word.repeat(12_000);
    expectSame(byScan(toks, source, WASM), byScan(toks, source, LOOP_ALONE), word);
  }
});

test("nor for other tables on the same text", () => {
  const text = "a".repeat(40_000);
  /** The outcomes of the tokens from an index on, by tables in which each letter ends a token of this outcome. */
  const read = (outcome: number, index: number, wanted = 100) => {
    const tables = new FusedTables();
    const [state, column] = [tables.addState(), tables.addColumn()];
    tables.setColumn(text.charCodeAt(0), column);
    tables.setCell(state, column, fusedCell(outcome, state, false));
    const place = { text, textId: -1, start: index, index, end: text.length, state, firstState: state };
    const window = Object.assign(new Window(false), place);
    const batch = new Batch(wanted);
    while (batch.length < wanted) wasmKernel().run(tables, window, batch, wanted);
    return { outcomes: new Set(batch.outcomes.subarray(0, batch.length)), index: window.index };
  };
  const first = read(7, 0, 17_000);
  expect([first.outcomes, read(9, first.index - 2000).outcomes]).toEqual([new Set([7]), new Set([9])]);
});
