import fc from "fast-check";
import JSON5 from "json5";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { type Mode, ParseError, parse, print, tokenize } from "../../src/json/index.js";
import { syntaxOf } from "../../src/json/options.js";
import { buildValue } from "../../src/json/parser.js";
import { scanText } from "../../src/json/scanned.js";
import { damagedTexts, texts } from "./texts.js";

const RUNS = { ...cases(125), seed: 5 };

vi.setConfig({ testTimeout: 60_000 });

// The json5 package warns of each U+2028 in a string.
beforeAll(() => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  return () => warn.mockRestore();
});

/** A value as text that tells apart key order, `-0` and `NaN`. */
const shown = (value: unknown) =>
  JSON.stringify(value, (_, item) => (typeof item === "number" ? `#${item} ${1 / item}` : item));

function outcome(read: () => unknown, errorClass: new (...args: never[]) => Error): string {
  try {
    return shown(read());
  } catch (error) {
    if (error instanceof errorClass) return "refused";
    throw error;
  }
}

/** Our own parser, which `parse` passes by for valid standard JSON. */
const parseOwn = (text: string, mode: Mode = "json") => buildValue(scanText(text, syntaxOf({ mode })));

describe("parse", () => {
  test("gives what JSON.parse gives, in every mode", () => {
    const agrees = (text: string) => {
      for (const mode of ["json", "cjson", "json5"] as const)
        expect(shown(parseOwn(text, mode))).toBe(shown(JSON.parse(text)));
    };
    fc.assert(fc.property(fc.oneof(texts("json"), fc.json({ stringUnit: "binary" })), agrees), RUNS);
  });

  test("refuses what JSON.parse refuses, and no more", () => {
    const agrees = (text: string) =>
      void expect(outcome(() => parseOwn(text), ParseError)).toBe(
        outcome(() => JSON.parse(text), SyntaxError),
      );
    fc.assert(fc.property(damagedTexts("json"), agrees), { ...RUNS, numRuns: 4 * RUNS.numRuns });
  });

  test("agrees with the json5 package on valid and invalid text", () => {
    const agrees = (text: string) =>
      void expect(outcome(() => parse(text, { mode: "json5" }), ParseError)).toBe(
        outcome(() => JSON5.parse(text), SyntaxError),
      );
    fc.assert(fc.property(fc.oneof(texts("json5"), damagedTexts("json5")), agrees), {
      ...RUNS,
      numRuns: 4 * RUNS.numRuns,
    });
  });

  test("calls a reviver as JSON.parse does", () => {
    const trace = (
      read: (text: string, reviver: (key: string, value: unknown) => unknown) => unknown,
      text: string,
    ) => {
      const calls: string[] = [];
      const result = read(text, function (this: Record<string, unknown>, key, value) {
        calls.push(shown([this, key, value]));
        if (key === "a") this.b = [1];
        return value === true ? undefined : typeof value === "string" ? [value] : value;
      });
      return [calls, shown(result)];
    };
    const agrees = (text: string) => void expect(trace(parse, text)).toEqual(trace(JSON.parse, text));
    fc.assert(fc.property(texts("json"), agrees), RUNS);
  });
});

describe.each(["cjson", "json5"] as const)("print in mode %s", (mode) => {
  const tokensOf = (text: string) => tokenize(text, { mode: "json5", rawTokens: true });
  const numbers = (text: string) =>
    tokensOf(text).flatMap(({ raw, value }) => (typeof value === "number" ? raw : []));
  const comments = (text: string) =>
    tokensOf(text).flatMap(({ type, raw = "" }) => (type === "comment" ? raw.replace(/[/*\s]/g, "") : []));
  const options = fc
    .record({
      indent: fc.constantFrom<number | string | undefined>(undefined, "", 2, "\t"),
      pruneComments: fc.boolean(),
      stripObjectKeys: fc.boolean(),
      trimTrailingCommas: fc.boolean(),
      forceCrlf: fc.boolean(),
      quotes: fc.constantFrom({}, { enforceDoubleQuotes: true }, { enforceSingleQuotes: true }),
    })
    .map(({ quotes, ...rest }) => ({ ...rest, ...quotes }));

  test("gives back the source without options", () => {
    fc.assert(
      fc.property(texts(mode), (text) => print(tokenize(text, { mode, rawTokens: true })) === text),
      RUNS,
    );
  });

  test("keeps the value, the numbers' spelling and the comments, and a second time changes nothing", () => {
    const keeps = fc.property(texts(mode), options, (text, chosen) => {
      const printed = print(tokenize(text, { mode, rawTokens: true }), chosen);
      expect(shown(JSON5.parse(printed))).toBe(shown(JSON5.parse(text)));
      expect(numbers(printed)).toEqual(numbers(text));
      expect(comments(printed)).toEqual(chosen.pruneComments ? [] : comments(text));
      expect(print(tokensOf(printed), chosen)).toBe(printed);
    });
    fc.assert(keeps, RUNS);
  });
});

test("print lays out as JSON.stringify does", () => {
  const agrees = fc.property(
    fc.jsonValue(),
    fc.constantFrom<number | string | undefined>(undefined, 2, "\t"),
    (value, indent) => {
      const tokens = tokenize(JSON.stringify(value, null, 1), { rawTokens: true });
      expect(print(tokens, { indent })).toBe(JSON.stringify(value, null, indent));
    },
  );
  fc.assert(agrees, RUNS);
});
