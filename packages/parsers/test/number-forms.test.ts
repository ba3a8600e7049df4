import fc from "fast-check";
import { defineLanguage, type NumberOptions, type NumbersSpec, Toks } from "toks";
import { expect, test } from "vitest";
import { cases } from "../../core/test/properties/settings.js";
import { brief, failure, values } from "../../core/test/runs.js";

/** The same numbers by `addNumber` and by a definition. */
const both = (options: NumbersSpec) => [
  new Toks().addNumber("n", { decode: true, strict: true, ...options } as NumberOptions),
  defineLanguage({ numbers: { decode: true, ...options } }),
];
const RUST: NumbersSpec = { separator: "_", separatorPlaces: ["anywhere"], suffix: "[uf]\\d+" };

test.each<[NumbersSpec, string, unknown[]]>([
  [{ hexFloat: true, sign: true }, "0x1.8p3 0X.8P+1 -0x1p-2 0xA.p0 0x0p0 0x1e", [12, 1, -0.25, 10, 0, 30]],
  [{ hexFloat: true, suffix: "[fL]", separator: "'" }, "0x1'0.8p1'0f 0x1f", [16896, 31]],
  [{ hexFloat: true }, "0x1p-1074 0x1p-1075 0x1.1p-1075 0x1p-99999999999", [5e-324, 0, 5e-324, 0]],
  [{ hexFloat: true }, "0x1.00000000000008p0 0x1.0000000000000800000001p0", [1, 1 + 2 ** -52]],
  [
    { hexFloat: "optional-exponent", decode: "bigint" },
    "0x1.8 0x.1 0xA. 0x1p4 0x10",
    [1.5, 0.0625, 10, 16, 16n],
  ],
  [{}, "0644 09", [644, 9]],
  [
    { leadingZero: "octal", separator: "_", suffix: "u" },
    "0644 0_17u 0 00 09.5 010e1 10",
    [420, 15, 0, 0, 9.5, 100, 10],
  ],
  [{ leadingZero: "octal", decode: "bigint" }, "01777777777777777777777", [2n ** 64n - 1n]],
  [{ leadingZero: "error" }, "0 0.5 100 0x01", [0, 0.5, 100, 1]],
  [{ separator: "_", separatorPlaces: ["radix"], hexFloat: true }, "0x_ff 0b_1_1 0x_1p1", [255, 3, 2]],
  [{ separator: "_", separatorPlaces: ["suffix"], suffix: "u8" }, "1_u8 1u8 0xf_u8", [1, 1, 15]],
  [RUST, "1__0_ 0x__f_u8 1_.5_e_1_f32 1_u8", [10, 15, 15, 1]],
])("%j reads %j", (options, source, expected) => {
  for (const toks of both(options)) expect(values(toks, source)).toEqual(expected);
});

test.each<[NumbersSpec, string, string]>([
  [{ hexFloat: true }, "0x1p1024", "too large"],
  [{ hexFloat: true }, "0x1p99999999999", "too large"],
  [{ hexFloat: true }, "0x1.8p3x", "malformed"],
  [{ leadingZero: "octal" }, "0649", "digits 0 to 7"],
  [{ leadingZero: "octal" }, "0400000000000000001", "cannot hold"],
  [{ leadingZero: "error", separator: "_" }, "0_644", "leading zero"],
  [{ separator: "_", separatorPlaces: ["radix"] }, "0x__f", "malformed"],
  [{ separator: "_", separatorPlaces: ["suffix"], suffix: "u8" }, "1_", "malformed"],
  [RUST, "0b1__2", "digits 0 and 1"],
  [RUST, "9_007_199_254__740_993_", "cannot hold"],
  [RUST, "1e_999", "too large"],
])("%j refuses %j", (options, source, reason) => {
  for (const toks of both(options)) {
    expect(() => toks.tokenize(source)).toThrow(reason);
    expect(brief(toks.tokenize(source, { onError() {} }))).toEqual([`error:${source}`]);
  }
});

test("a leading zero is an error without strict, too", () => {
  expect(failure(new Toks().addNumber("n", { leadingZero: "error" }), "1 01")).toBe("invalid 1:3");
});

test("in a definition, a hexadecimal float is a float and 0644 an integer", () => {
  const toks = defineLanguage({ numbers: { hexFloat: true, leadingZero: "octal" } });
  expect(brief(toks.tokenize("0x1p1 0x1 0644"))).toEqual(["float:0x1p1", "hex:0x1", "integer:0644"]);
  expect(toks.check()).toEqual([]);
});

test("every number comes back from its bits, written as a hexadecimal float", () => {
  const [toks] = both({ hexFloat: true });
  const property = fc.property(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }), (number) => {
    const [bits] = new BigUint64Array(Float64Array.of(number).buffer);
    const power = Number(bits >> 52n);
    const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, "0");
    expect(values(toks, `0x${power ? 1 : 0}.${fraction}p${(power || 1) - 1023}`)).toEqual([number]);
  });
  fc.assert(property, cases(300));
});

test.each([
  [{ hexFloat: "yes" }, /"hexFloat".*optional-exponent/],
  [{ hexFloat: true, kinds: ["hex"] }, /needs the form "float"/],
  [{ leadingZero: "octal", kinds: ["octal"] }, /needs the form "integer"/],
  [{ separatorPlaces: ["radix"] }, /without a "separator"/],
  [{ separator: "_", separatorPlaces: ["end"] }, /must be a list of/],
  [{ separator: "_", separatorPlaces: ["suffix"] }, /there is none/],
])("%j is a mistake", (numbers, message) => {
  expect(() => defineLanguage({ numbers } as never)).toThrow(message);
});
