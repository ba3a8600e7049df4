import fc from "fast-check";
import { defineLanguage } from "toks";
import { expect, test } from "vitest";
import { cases, UNHURRIED } from "../../../core/test/properties/settings.js";
import { type Tokens, valueAt } from "../../src/analysis/messages.js";
import { MAX_ERRORS, readUntilStopped, TokenReader } from "../../src/analysis/tokens.js";
import { loadPreset, presets } from "../../src/presets.js";

const toks = defineLanguage({
  comments: ["#"],
  strings: [{ begin: '"', multiline: false }],
  indentation: true,
  rules: [{ type: "open", keyword: "<<", enter: "main" }],
  limits: { depth: 2 },
});

const reader = new TokenReader(toks);
const read = (text: string) => shown(reader.read(text), text);

function shown(found: Tokens, text: string) {
  const { starts, ends, typeIds, types, errors, stopped } = found;
  const tokens = Array.from(typeIds, (id, index) =>
    [
      types[id].name,
      text.slice(starts[index], ends[index]),
      valueAt(found, index),
      types[id].skipped && "skipped",
    ]
      .filter(Boolean)
      .join(" "),
  );
  return { tokens, marked: errors.map(({ range }) => text.slice(range?.from, range?.to)), stopped };
}

test("lists comments as skipped, leaves out skipped whitespace, and keeps other blank tokens", () => {
  expect(read('a # b\n\n "\\u0063"').tokens).toEqual([
    "identifier a",
    "comment # b skipped",
    "newline \n",
    "indent  ",
    'string "\\u0063" c',
    "newline",
    "dedent",
  ]);
});

test("marks bad text, and the opener of a mode that is never left", () => {
  expect(read('a ?😀 "b c\n<< d').marked).toEqual(["?😀", '"b c', "<"]);
});

test("keeps the tokens before a limit", () => {
  expect(read("<< << # a\n<< b")).toEqual({
    tokens: ["open <<", "open <<", "comment # a skipped", "newline \n"],
    marked: ["<"],
    stopped: "Stopped at the last error.",
  });
});

test("stops at too many errors", () => {
  const { marked, stopped } = read("? ".repeat(MAX_ERRORS * 2));
  expect([marked.length, stopped]).toEqual([MAX_ERRORS, "Stopped after 1,000 errors."]);
});

const loaded = await Promise.all(presets.map(loadPreset));

test.each(loaded)("edits give the tokens of a fresh run: $name", UNHURRIED, ({ grammar, text: sample }) => {
  const language = defineLanguage({ ...JSON.parse(grammar), eof: "eof" });
  const place = fc.noBias(fc.nat(sample.length));
  const edits = fc.array(fc.tuple(place, fc.nat(9), place, fc.nat(9)), { minLength: 1, maxLength: 6 });
  const property = fc.property(edits, (list) => {
    const follower = new TokenReader(language);
    let text = sample;
    for (const [at, removed, from, length] of list) {
      text = text.slice(0, at) + sample.slice(from, from + length) + text.slice(at + removed);
      expect(shown(follower.read(text), text)).toEqual(shown(readUntilStopped(language, text), text));
    }
  });
  fc.assert(property, cases(10));
});

test("a token that spans batches is listed once, and so are those of no width after it", () => {
  const long = `"${"b".repeat(40_000)}"`;
  for (const text of [`a\n ${long}`, `a\n ${long} c`, "a\n b\n".repeat(4000), ""])
    expect(read(text)).toEqual(shown(readUntilStopped(toks, text), text));
});

test("a keystroke reads only the tokens near it", () => {
  let reads = 0;
  const counting = defineLanguage({ rules: [{ type: "n", regex: /\d/, value: () => ++reads }] });
  const follower = new TokenReader(counting);
  const text = "1 ".repeat(20_000);
  follower.read(text);
  reads = 0;
  expect(follower.read(`2 ${text}`).starts.length).toBe(20_001);
  expect(reads).toBeLessThan(2000);
});
