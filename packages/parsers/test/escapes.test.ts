import fc from "fast-check";
import { decodeEscapes, escapeRegex } from "toks";
import { expect, test } from "vitest";
import { cases } from "../../core/test/properties/settings.js";

test.each([
  [String.raw`a\n\x41\u00e9\u{1F600}\0`, "a\nAé😀\0"],
  [String.raw`\q\xZ\u12g4\uAbC\u{110000}\01`, "qxZu12g4uAbCu{110000}\x001"],
  ["a\\\r\nb\rc\\", "ab\nc\\"],
])("decodeEscapes(%j), dropping the backslash of a bad escape", (text, value) => {
  expect(decodeEscapes(text, { badEscape: "drop" })).toBe(value);
});

test("decodeEscapes undoes JSON.stringify, however many escapes there are", () => {
  const piece = fc.constantFrom("a", "\n", '"', "\\", "\x01", "😀", "\uD83D", "x".repeat(40));
  const property = fc.property(fc.array(piece, { maxLength: 8 }), fc.nat(3000), (pieces, count) => {
    const value = pieces.join("").repeat(count);
    const inner = JSON.stringify(value).slice(1, -1);
    return decodeEscapes(inner) === value && decodeEscapes(`${inner}\\v`) === `${value}\v`;
  });
  fc.assert(property, cases(40));
});

test.each(["", "u", "v"])("escapeRegex gives a regex for just that text, with the flags %j", (flags) => {
  const text = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code));
  expect(new RegExp(escapeRegex(text), flags).exec(`a${text}b`)?.[0]).toBe(text);
});
