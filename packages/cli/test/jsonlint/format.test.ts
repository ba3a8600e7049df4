import { tokenize } from "@toks/languages/json";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { texts } from "../../../languages/test/json/texts.js";
import { readFlags } from "../../src/jsonlint/flags.js";
import { formatFile, formatOutput } from "../../src/jsonlint/format.js";
import { readSettings } from "../../src/jsonlint/settings.js";

const formatOf = (flags: readonly string[]) => readSettings(readFlags(["-Mjson5", ...flags])).format;

test("a rewritten text has the literals of its source, as they were written", () => {
  const literals = (text: string) =>
    tokenize(text, { mode: "json5", rawTokens: true })
      .flatMap(({ type, raw = "" }) => (type === "literal" ? raw.replace(/\r\n?/g, "\n") : []))
      .sort();
  const keeps = fc.property(texts("json5"), fc.subarray(["-p", "-s", "-t0"]), (text, flags) => {
    expect(literals(formatFile(text, formatOf(flags)))).toEqual(literals(text));
  });
  fc.assert(keeps, cases(250));
});

test("how a value is printed does not depend on a large number beside it", () => {
  const choices = fc.subarray(["-s", "-t0", "--ignore-prototype-keys", "--enforce-double-quotes"]);
  const isSame = fc.property(texts("json5"), choices, (text, flags) => {
    const beside = (number: string) => formatOutput(`[${number},${text}\n]`, formatOf(flags));
    expect(beside("12345678901234567890").replace("12345678901234567890", "0")).toBe(beside("0"));
  });
  fc.assert(isSame, cases(250));
});
