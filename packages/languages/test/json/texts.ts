import fc from "fast-check";

const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));
const several = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { maxLength }).map((texts) => texts.join(""));

const CHARACTERS = [
  "a",
  "é",
  "😀",
  " ",
  "//",
  "/*",
  "*/",
  ",",
  "]",
  "\u2028",
  "\\n",
  "\\\\",
  '\\"',
  "\\/",
  "\\u0041",
  "\\ud800",
];
const JSON5_CHARACTERS = ["\\'", "\\x41", "\\v", "\\0 ", "\\q", "\\\n", "\\\r\n", "\t"];
const NUMBERS = [
  "0",
  "-0",
  "7",
  "1.0",
  "-1.50e+3",
  "1E-7",
  "12345678901234567890",
  "1e999",
  "0.10000000000000001",
];
const JSON5_NUMBERS = [
  "+1",
  ".5",
  "5.",
  "5.e1",
  "0xFf",
  "-0X0",
  "0xFFFFFFFFFFFFFFFFF",
  "Infinity",
  "-Infinity",
  "NaN",
];
const KEYS = ['"a"', '"b"', '"B"', '"2"', '"10"', '""', '"__proto__"', '"constructor"', '"\\u0061"'];
const JSON5_KEYS = ["a", "$_1", "é", "null", "nullable", "Infinity", "NaNa", "\\u0061b", "'c'"];
const COMMENTS = ["/*1*/", "/* 2\n*/", "/***/", "// 3\n", "//4 */ 5\r\n", "//\r", '/*"*/'];

/** Valid texts of a dialect, with every way to spell a literal and with space or comments between all tokens. */
export function texts(mode: "json" | "cjson" | "json5"): fc.Arbitrary<string> {
  const json5 = (more: string[]) => (mode === "json5" ? more : []);
  const spaces = [" ", "\n", "\r\n", "\t", ...json5(["\u00A0", "\u2028", "\uFEFF", "\v"])];
  const gap = several(oneOf(...spaces, ...(mode === "json" ? [] : COMMENTS)), 2);
  const string = oneOf('"', ...json5(["'"])).chain((mark) =>
    several(oneOf(...CHARACTERS, ...json5(JSON5_CHARACTERS), mark === '"' ? "'" : '"'), 4).map(
      (inside) => mark + inside + mark,
    ),
  );
  const scalar = fc.oneof(string, oneOf(...NUMBERS, ...json5(JSON5_NUMBERS), "true", "false", "null"));
  const key = joined(gap, fc.oneof(string, oneOf(...KEYS, ...json5(JSON5_KEYS))), gap, oneOf(":"));
  const container = ([open, close]: string, item: fc.Arbitrary<string>) =>
    fc
      .tuple(fc.array(item, { maxLength: 4 }), oneOf("", ...json5([","])), gap)
      .map(([items, comma, end]) => open + items.join() + (items.length > 0 ? comma : "") + end + close);
  const value = (depth: number): fc.Arbitrary<string> => {
    if (depth === 0) return joined(gap, scalar, gap);
    const inner = value(depth - 1);
    return joined(gap, fc.oneof(scalar, container("[]", inner), container("{}", joined(key, inner))), gap);
  };
  return value(3);
}

/** The same with a few characters replaced, so that most are invalid in one place. */
export function damagedTexts(mode: "json" | "json5"): fc.Arbitrary<string> {
  const piece = oneOf("", ...`{}[]:,"'\\/*+-.01eExu \n\t\0a`, "null", "\u00A0");
  return fc
    .tuple(texts(mode), fc.nat(), fc.nat(2), piece)
    .map(
      ([text, place, cut, put]) =>
        text.slice(0, place % text.length) + put + text.slice((place % text.length) + cut),
    );
}
