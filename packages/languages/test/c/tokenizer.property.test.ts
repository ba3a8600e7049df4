import { tokenize, tokenizer } from "@toks/languages/c";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { byFeed, byScan, byTokenize, split } from "../../../core/test/runs.js";

const SETTINGS = { ...cases(375), seed: 17 };
const SLOW = { timeout: 120_000 };

const PIECES = [
  ..."0189 \n\n'\"\\./*+-<>%:#=@eExpuUL_é(",
  ..."/* */ // 0x u8 int include if endif __has_include \\u00e9 ... 😀".split(" "),
  "\n#",
  "\n#if 0\n",
];
const text = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 24, size: "max" }).map((parts) => parts.join(""));
const sources = text([...PIECES, "\\\n", "\\\r\n", "\r", "\x1a", '\n# 1 "a" 2']);

test("scan and feed agree with tokenize, and no text is lost", SLOW, () => {
  const options = { trivia: true, recover: true };
  const property = fc.property(sources, fc.integer({ min: 1, max: 5 }), (source, size) => {
    const whole = byTokenize(tokenizer, source, options);
    expect(whole.tokens.map(({ text }) => text).join("")).toBe(source);
    expect(byScan(tokenizer, source, options)).toEqual(whole);
    expect(byFeed(tokenizer, split(source, [size]), options)).toEqual(whole);
  });
  fc.assert(property, SETTINGS);
});

// A splice takes a token off the compiled path, so this also holds the parsers' patterns to their `parse`.
test("splices change no token", SLOW, () => {
  const read = (source: string) =>
    tokenize(source, { unknown: "token", onError: () => {} }).map(({ type, value }) =>
      type === "error" ? type : `${type} ${value}`,
    );
  const unspliced = text(PIECES).filter((source) => !/\\ *(\n|$)/.test(source));
  const property = fc.property(unspliced, fc.infiniteStream(fc.boolean()), (source, cuts) => {
    const spliced = Array.from(source, (char) => (cuts.next().value ? `\\\n${char}` : char)).join("");
    expect(read(spliced)).toEqual(read(source));
  });
  fc.assert(property, SETTINGS);
});
