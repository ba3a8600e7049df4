import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hex, run } from "./run.js";

const bytes = hex("f1 82 93 a4 b5 c6 d7 e8");

describe("numbers of fixed width", () => {
  test.each([
    ["readUInt8", 1, 0xf1],
    ["readInt8", 1, 0xf1 - 2 ** 8],
    ["readUInt16LE", 2, 0x82f1],
    ["readUInt16BE", 2, 0xf182],
    ["readInt16LE", 2, 0x82f1 - 2 ** 16],
    ["readInt16BE", 2, 0xf182 - 2 ** 16],
    ["readUInt24LE", 3, 0x9382f1],
    ["readUInt24BE", 3, 0xf18293],
    ["readInt24LE", 3, 0x9382f1 - 2 ** 24],
    ["readInt24BE", 3, 0xf18293 - 2 ** 24],
    ["readUInt32LE", 4, 0xa49382f1],
    ["readUInt32BE", 4, 0xf18293a4],
    ["readInt32LE", 4, 0xa49382f1 - 2 ** 32],
    ["readInt32BE", 4, 0xf18293a4 - 2 ** 32],
    ["readBigUInt64LE", 8, 0xe8d7c6b5a49382f1n],
    ["readBigUInt64BE", 8, 0xf18293a4b5c6d7e8n],
    ["readBigInt64LE", 8, 0xe8d7c6b5a49382f1n - 2n ** 64n],
    ["readBigInt64BE", 8, 0xf18293a4b5c6d7e8n - 2n ** 64n],
    ["readFloatLE", 4, bytes.readFloatLE()],
    ["readFloatBE", 4, bytes.readFloatBE()],
    ["readDoubleLE", 8, bytes.readDoubleLE()],
    ["readDoubleBE", 8, bytes.readDoubleBE()],
  ] as const)("%s", async (method, size, value) => {
    const whole = await run((steps, emit) => steps[method](emit).tap(() => emit(steps.offset)), bytes);
    expect(whole).toEqual({ tokens: [value, size] });
    const cut = await run((steps, emit) => steps[method](emit), bytes.subarray(0, size - 1));
    expect(cut.error).toMatchObject({ code: "truncated", offset: 0, reading: method.slice(4), missing: 1 });
  });
});

function encode(value: bigint, isSigned: boolean): Buffer {
  const group = Number(value & 0x7fn);
  const rest = value >> 7n;
  const isLast = rest === (isSigned && group >= 0x40 ? -1n : 0n);
  return isLast ? Buffer.of(group) : Buffer.concat([Buffer.of(group | 0x80), encode(rest, isSigned)]);
}

describe("LEB128", () => {
  test.each([
    ["readULEB128", "00", 0],
    ["readULEB128", "7f", 127],
    ["readULEB128", "b9 64", 12857],
    ["readULEB128", "83 80 80 80 80 80 80 80 80 00", 3],
    ["readULEB128", "ff ff ff ff ff ff ff 0f", Number.MAX_SAFE_INTEGER],
    ["readSLEB128", "7e", -2],
    ["readSLEB128", "ff 00", 127],
    ["readSLEB128", "ff 7e", -129],
    ["readBigULEB128", "ff ff ff ff ff ff ff ff ff 01", 2n ** 64n - 1n],
    ["readBigSLEB128", "80 80 80 80 80 80 80 80 80 7f", -(2n ** 63n)],
  ] as const)("%s of %s", async (method, input, value) => {
    expect(await run((steps, emit) => steps[method](emit), hex(input))).toEqual({ tokens: [value] });
  });

  test.each([
    [
      "readULEB128",
      "80 80 80 80 80 80 80 10",
      "ULEB128 9007199254740992 is no safe integer. Use readBigULEB128",
    ],
    [
      "readSLEB128",
      "80 80 80 80 80 80 80 70",
      "SLEB128 -9007199254740992 is no safe integer. Use readBigSLEB128",
    ],
    ["readBigULEB128", "80 80 80 80 80 80 80 80 80 02", `BigULEB128 ${2n ** 64n} does not fit in 64 bits`],
    ["readBigSLEB128", "80 80 80 80 80 80 80 80 80 01", `BigSLEB128 ${2n ** 63n} does not fit in 64 bits`],
    ["readULEB128", "80 80 80 80 80 80 80 80 80 80", "ULEB128 is longer than 10 bytes"],
  ] as const)("%s refuses %s", async (method, input, reason) => {
    const { error } = await run((steps, emit) => steps.skip(1)[method](emit), hex(`00 ${input}`));
    expect(error).toMatchObject({ code: "overflow", offset: 1, reason });
  });

  test("reads back integers of every length", async () => {
    const integers = fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(0n, 63n));
    const property = fc.asyncProperty(integers, async ([bits, shift]) => {
      const signed = bits >> shift;
      const unsigned = BigInt.asUintN(64, bits) >> shift;
      const input = [encode(signed, true), encode(unsigned, false)];
      input.push(encode(signed >> 11n, true), encode(unsigned >> 11n, false));
      const { tokens } = await run(
        (steps, emit) => steps.readBigSLEB128(emit).readBigULEB128(emit).readSLEB128(emit).readULEB128(emit),
        Buffer.concat(input),
      );
      expect(tokens).toEqual([signed, unsigned, Number(signed >> 11n), Number(unsigned >> 11n)]);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
