// The same calls, made of Toks and of the library whose users it is to serve.

import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import * as ours from "../../src/json/index.js";

type Library = typeof ours;

const require = createRequire(import.meta.url);
const theirs: Library = {
  ...require("@prantlf/jsonlint"),
  ...require("@prantlf/jsonlint/lib/printer"),
  ...require("@prantlf/jsonlint/lib/validator"),
};

function thrownBy(call: () => unknown, ...fields: string[]): unknown[] {
  try {
    call();
  } catch (error) {
    return ["name", ...fields].map((field) => (error as Record<string, unknown>)[field]);
  }
  throw new Error("Nothing was thrown.");
}

const SOURCE = `// Settings\n{"name": 'a"b', "list": [{"deep": null}, 1.0], /* why */\n  // above\n  "the end": true,}`;
const SCHEMA = '{"type": "object", "properties": {"a": {"type": "number"}}}';
const tokensOf = ({ tokenize }: Library) => tokenize(SOURCE, { mode: "json5", rawTokens: true });

describe("@prantlf/jsonlint gives the same", { timeout: 60_000 }, () => {
  test.each<[string, (library: Library) => unknown]>([
    ["value", ({ parse }) => parse('{"creative": false}')],
    [
      "value with single options",
      ({ parse }) => parse("{'a': true /* b */}", { ignoreComments: true, allowSingleQuotedStrings: true }),
    ],
    ["value in mode json5", ({ parse }) => parse(SOURCE, { mode: "json5" })],
    ["revived value", ({ parse }) => parse("[1,[2]]", (_, value) => (value === 2 ? "two" : value))],
    [
      "error",
      ({ parse }) =>
        thrownBy(() => parse('{"creative": ?}', { mode: "cjson" }), "excerpt", "pointer", "location"),
    ],
    ["message", ({ parse }) => thrownBy(() => parse("?", { mode: "cjson" }), "message", "reason")],
    [
      "long excerpt",
      ({ parse }) =>
        thrownBy(
          () => parse(`[${"10,\n".repeat(9)}1 ?${" ".repeat(30)}]`, { mode: "cjson" }),
          "excerpt",
          "pointer",
          "location",
        ),
    ],
    ["tokens", tokensOf],
    [
      "tokens without raw text",
      ({ tokenize }) => tokenize('{"flag":true /* default */}', { ignoreComments: true }),
    ],
    ["paths", ({ tokenize }) => tokenize(SOURCE, { mode: "json5", tokenPaths: true })],
    [
      "starts",
      ({ tokenize }) =>
        tokenize(SOURCE, { mode: "json5", tokenLocations: true }).map(({ location }) => location?.start),
    ],
    ["valid data", ({ compile }) => [compile(SCHEMA)('{"a": 1}'), compile(JSON.parse(SCHEMA))({ a: 1 })]],
    [
      "data of draft 04",
      ({ compile }) => compile(SCHEMA, { environment: "json-schema-draft-04" })("{a: 1}", { mode: "json5" }),
    ],
    [
      "kind of failure",
      ({ compile }) => thrownBy(() => compile(SCHEMA, "json-schema-draft-07")('{"a": []}'), "schemaPath"),
    ],
  ])("%s", (_, call) => {
    expect(call(ours)).toEqual(call(theirs));
  });

  test.each(
    [
      null,
      [],
      ["a"],
      0,
      false,
      true,
      "",
      "a",
      { reviver: null },
      { reviver: [] },
      { mode: null },
      { mode: "" },
    ].map((given) => [given as never]),
  )("results when the options are %j", (given) => {
    const results = (library: Library) => [
      library.parse('{"a":1}', given),
      library.print(tokensOf(library), given),
    ];
    expect(results(ours)).toEqual(results(theirs));
    expect(ours.tokenize("[1]", given)).toEqual(ours.tokenize("[1]"));
    expect(ours.compile(SCHEMA, typeof given === "string" ? null : given)('{"a":1}')).toEqual({ a: 1 });
  });

  test.each([
    ["ignoreComments", "1 // one"],
    ["ignoreTrailingCommas", "[1,]"],
    ["allowSingleQuotedStrings", "'a'"],
    ["allowDuplicateObjectKeys", '{"a":1,"a":2}'],
    ["ignorePrototypeKeys", '{"valueOf":1}'],
  ])("verdict for any value of %s", (name, text) => {
    const verdict = ({ parse }: Library, options: object) => {
      try {
        return JSON.stringify(parse(text, options));
      } catch (error) {
        return error instanceof SyntaxError && "refused";
      }
    };
    for (const value of [1, 0, "yes", "", null, true, false]) {
      const inherited = Object.create(Object.defineProperty({}, name, { get: () => value }));
      for (const options of [{ [name]: value }, inherited])
        expect(verdict(ours, options)).toBe(verdict(theirs, options));
    }
  });

  test.each<ours.PrintOptions | undefined>([
    undefined,
    {},
    { indent: "" },
    { indent: 2 },
    { indent: "  ", pruneComments: true },
    { indent: "\t", stripObjectKeys: true },
    { indent: "    ", enforceDoubleQuotes: true, trimTrailingCommas: true },
    { enforceSingleQuotes: true },
    { pruneComments: 1, stripObjectKeys: null } as never,
  ])("text with %j", (options) => {
    // The other library leaves an empty line after a trailing comma.
    expect(ours.print(tokensOf(ours), options)).toBe(
      theirs.print(tokensOf(theirs), options).replace(/\n[ \t]*\n/, "\n"),
    );
  });
});

test("the package can be imported whole", () => {
  const { parse, tokenize, print, compile } = ours;
  expect(ours.default).toEqual({ parse, tokenize, print, compile });
});
