// scripts/consumers/plugin.mjs tries real copies. Here a copy is a class with the same marks.

import { readFileSync } from "node:fs";
import { compile, GrammarError, Parser, TokenizeError, Toks } from "@toks/core";
import { KeywordParser, RegexParser } from "@toks/parsers";
import { expect, test } from "vitest";
import { VERSION } from "../../src/contract/copies.js";

function copyOf(sharedName: string, toksVersion: string | undefined = VERSION, members = {}) {
  const Copy = Object.assign(class {}, { sharedName, toksVersion, optionKinds: {} });
  Object.assign(Copy.prototype, members);
  return Copy;
}

test("the version is that of the package", () => {
  const manifest = JSON.parse(readFileSync(new URL("../../../../package.json", import.meta.url), "utf8"));
  expect(VERSION).toBe(manifest.version);
});

test("instanceof knows the same class of a copy of this version, and no other", () => {
  const error = new (class extends copyOf("TokenizeError") {})();
  class Own extends TokenizeError {}
  expect([TokenizeError, GrammarError, Own].map((kind) => error instanceof kind)).toEqual([
    true,
    false,
    false,
  ]);
  expect(new (copyOf("TokenizeError", "9.0.0"))() instanceof TokenizeError).toBe(false);
  const keyword = new (class extends copyOf("Parser") {
    static sharedName = "KeywordParser";
  })();
  expect([Parser, KeywordParser, RegexParser].map((kind) => keyword instanceof kind)).toEqual([
    true,
    true,
    false,
  ]);
  const others: unknown[] = [null, undefined, "a", Object.create(null), { constructor: 1 }, new Error()];
  expect(others.some((value) => value instanceof TokenizeError)).toBe(false);
});

test("another version is refused, with the cause and the fix", () => {
  const members = { type: "a", pattern: /a/, typeNames: () => [] };
  const other = new (copyOf("Parser", "9.0.0", members))() as never;
  const cause =
    /comes from another copy of Toks, of version 9\.0\.0, and this one is version .*peer dependency/;
  expect(() => new Toks().addParser(other)).toThrow(cause);
  expect(() => new Toks().addMode("m", other)).toThrow(cause);
  expect(() => new Toks().addMode("m", () => other)).toThrow(cause);
  expect(() => compile(other)).toThrow(cause);
  const Old = Object.assign(copyOf("Parser", "", members), { toksVersion: undefined });
  expect(() => new Toks().addParser(new Old() as never)).toThrow(
    /^Parser \(type "a"\) comes from .* an earlier version/,
  );
});
