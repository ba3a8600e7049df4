import fc from "fast-check";
import {
  decoderOf,
  defineLanguage,
  type Escapes,
  GrammarError,
  type NumericEscape,
  type StringSpec,
  Toks,
} from "toks";
import { describe, expect, test } from "vitest";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { byTokenize, failure, thrown, values } from "../../core/test/runs.js";

const language = (options: Partial<StringSpec>) => defineLanguage({ strings: [{ begin: '"', ...options }] });
const CSS: Escapes = { "": { hex: [1, 6], space: true, replacement: "\ufffd" }, "\n": "" };
const RUST: Escapes = {
  "u{": { hex: [1, 6], end: "}", underscores: true, surrogates: false },
  "\n": { skip: " \t\n" },
};
const LUA: Escapes = { "": { decimal: [1, 3], max: 255 }, z: { skip: " \n" } };

test.each<[Escapes, string, string]>([
  ["c", String.raw`\033[\0\1011\x00041g\U0001F642\a\?`, "\x1b[\0A1Ag🙂\x07?"],
  ["python", "\\x414\\7\\u00e9\\\r\n\\'", "A4\x07é'"],
  ["json", String.raw`\/\ud83d\ude42\"`, '/🙂"'],
  [["json", { e: "\x1b", n: "N", U: { hex: 8 } }], String.raw`\e\n\u00e9\U0001F642`, "\x1bNé🙂"],
  [{ x: { hex: [1], replacement: "?" } }, String.raw`\x1000000041 \x0000000041`, "? A"],
  [[{ n: "N" }, "json"], "\\n", "\n"],
  [["javascript", { "": { octal: [1, 3] }, x: "X" }], String.raw`\012\x41\u{41}`, "\nX41A"],
  [{ u: { hex: 4 }, uA: "!", "u{": "?" }, String.raw`\uAAAA\u0041\u{`, "!AAAA?"],
  [LUA, "\\65\\0651\\255\\z \r\n  a\\z", "AA1ÿa"],
  [RUST, "\\u{1_F6__42_}\\\r\n \n\ta", "🙂a"],
  [CSS, "\\41  \\41\r\n\\0000411\\e9g", "A AA1ég"],
  [CSS, String.raw`\0 \d800\110000\10ffff`, "\ufffd\ufffd\ufffd\u{10ffff}"],
])("under %j, %j is decoded", (escapes, inner, value) => {
  for (const options of [{}, { badEscape: "keep" }, { end: /"/, escape: "\\" }] as const) {
    const toks = language({ escapes, ...options });
    expect(values(toks, `"${inner}"`)).toEqual([value]);
    expectEverywhere(toks, `"${inner}"`, {}, [1], byTokenize(toks, `"${inner}"`, {}));
  }
  expect(values(language({ escapes, interpolate: ["${", "}"] }), `"${inner}"`)).toEqual(['"', value, '"']);
});

test.each<[Escapes, string, string]>([
  ["json", "\\'", "unknown escape \\'"],
  ["json", "\\x41", "unknown escape \\x"],
  ["c", "\\x110000", "malformed escape \\x110000"],
  ["python", "\\U00110000", "malformed escape \\U00110000"],
  [LUA, "\\256", "malformed escape \\256"],
  [RUST, "\\u{d800}", "malformed escape \\u{d800}"],
  [RUST, "\\u{_1}", "malformed escape \\u{_1}"],
  [RUST, "\\u{0000041}", "malformed escape \\u{0000041}"],
])("under %j, %j is a bad escape", (escapes, inner, reason) => {
  expect(failure(language({ escapes }), `"a${inner}"`)).toBe("invalid 1:3");
  expect(() => language({ escapes }).tokenize(`"${inner}"`)).toThrow(reason);
  expect(values(language({ escapes, badEscape: "keep" }), `"${inner}"`)).toEqual([inner]);
});

test("only the space that an escape takes lets a string go on past its line", () => {
  expect(failure(language({ escapes: LUA }), '"\\z a\n"')).toBe("unclosed 1:1");
  expect(failure(language({ escapes: CSS }), '"\\41 \n"')).toBe("unclosed 1:1");
});

test("a numeric form reads the longest run of digits, and then judges its value", UNHURRIED, () => {
  const of = fc.constantFrom;
  const forms = fc.record({
    count: of<number | number[]>(1, 2, 4, 8, [1], [3], [9], [1, 3], [2, 6]),
    max: of(undefined, 0, 9, 255, 0xd900, 0xffff),
    surrogates: of(undefined, false),
    underscores: fc.boolean(),
    end: of(undefined, "}"),
    replacement: of(undefined, "?"),
  });
  const parts = of(
    ..."000178a9fF_}g",
    "d7ff",
    "d800",
    "dfff",
    "e000",
    "10ffff",
    "110000",
    "255",
    "256",
    "377",
  );
  const texts = fc.array(
    fc.array(parts, { maxLength: 4 }).map((some) => some.join("")),
    { minLength: 40, maxLength: 40 },
  );
  const radixes = of(
    ["hex", 16, "[\\da-fA-F]"] as const,
    ["octal", 8, "[0-7]"] as const,
    ["decimal", 10, "\\d"] as const,
  );
  const property = fc.property(radixes, forms, texts, ([name, radix, digit], { count, ...rest }, list) => {
    const form: NumericEscape = { [name]: count, ...rest };
    const { max = 0x10ffff, end = "", replacement } = form;
    const { decode } = decoderOf({ as: "string", escape: "\\", escapes: { x: form }, badEscape: "keep" });
    const run = RegExp(
      `^(?:${digit}${form.underscores ? "_*" : ""}){${count}${Array.isArray(count) && !count[1] ? "," : ""}}`,
    );
    for (const text of list) {
      const digits = run.exec(text)?.[0] ?? "";
      const code = Number.parseInt(digits.replaceAll("_", ""), radix);
      const isSurrogate = code >= 0xd800 && code <= 0xdfff;
      const isOut =
        code > max || (replacement ? code === 0 || isSurrogate : isSurrogate && form.surrogates === false);
      const meaning =
        digits && text.startsWith(end, digits.length) && (isOut ? replacement : String.fromCodePoint(code));
      expect(decode(`\\x${text}`)).toBe(
        meaning ? meaning + text.slice(digits.length + end.length) : `\\x${text}`,
      );
    }
  });
  fc.assert(property, cases(500));
});

test('lineEnds: "keep" leaves line ends as written, but still joins an escaped one', () => {
  const csv = language({ end: '"', doubled: true, multiline: true, lineEnds: "keep" });
  expect(values(csv, '"a\r\n""b""\rc\n"')).toEqual(['a\r\n"b"\rc\n']);
  expect(values(language({ multiline: true, lineEnds: "keep" }), '"a\\\r\nb\\\rc\r\n"')).toEqual(["abc\r\n"]);
});

test("a regex takes a decoding", () => {
  const toks = new Toks()
    .addRegex(/\d+px/, "size", { decode: { as: "number", digits: [{ source: "(\\d+)" }] } })
    .addRegex(/[\w\\]+/, "name", { decode: { as: "string", escape: "\\", escapes: CSS } });
  expect(values(toks, "12px a\\e9z")).toEqual([12, "aéz"]);
  expect(() => toks.addRegex(/a/, "a", { decode: { as: "number" }, value: Number })).toThrow("only one of");
});

describe("mistakes", () => {
  test.each([
    [{ escapes: "jsno" }, /Did you mean "json"/],
    [{ escapes: ["c", ["json"]] }, /a name or a table/],
    [{ escapes: [null] }, /a name or a table, not null/],
    [{ escapes: ["c", { x: { hexa: 2 } }] }, /escape "x".*Did you mean "hex"/],
    [{ escapes: { x: {} } }, /just one of/],
    [{ escapes: { x: { hex: 2, octal: 2 } } }, /just one of/],
    ...[0, [], [3, 2], [1, 2, 3], 17, ["1"]].map((hex) => [{ escapes: { x: { hex } } }, /count of digits/]),
    [{ escapes: { x: { hex: 2, max: 0x110000 } } }, /last code point/],
    [{ escapes: { z: { skip: "" } } }, /characters to "skip"/],
    [{ escapes: { "": { skip: " " } } }, /cannot be empty/],
    [{ lineEnds: "keep", decode: false }, /lineEnds.*unless "decode"/],
  ] as [object, RegExp][])("%j", (options, message) => {
    expect(thrown(GrammarError, () => language(options)).message).toMatch(message);
  });

  test("the path leads to the entry", () => {
    const { path } = thrown(GrammarError, () => language({ escapes: ["c", { x: {} }] }));
    expect(path).toEqual(["strings", 0, "escapes", 1, "x"]);
  });
});
