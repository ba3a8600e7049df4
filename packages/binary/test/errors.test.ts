import { once } from "node:events";
import { ByteTokenizeError, ByteTokenizer } from "@toks/binary";
import { describe, expect, test } from "vitest";
import { hex, type Program, run } from "./run.js";

describe("truncated input", () => {
  test.each<[string, number, Program]>([
    ['DoubleLE for "x": 5 bytes missing', 5, (steps) => steps.readDoubleLE("x")],
    ["10 bytes: 7 bytes missing", 7, (steps, emit) => steps.readBuffer(10, emit)],
    ['4 bytes for "x": 1 byte missing', 1, (steps) => steps.peek(4, "x")],
    ["a string of 5 bytes: 2 bytes missing", 2, (steps, emit) => steps.readString(5, "utf8", emit)],
    ["9 bytes to skip: 6 bytes missing", 6, (steps) => steps.skip(9)],
    ["the expected 61 62 63 64: 1 byte missing", 1, (steps) => steps.isEqual("abcd")],
    ["ULEB128: at least 1 byte missing", 1, (steps, emit) => steps.readULEB128(emit)],
    ["up to the marker 83 01 02: at least 2 bytes missing", 2, (steps) => steps.skipUntil(hex("83 01 02"))],
    [
      "a buffer ended by 0d 0a: at least 2 bytes missing",
      2,
      (steps, emit) => steps.readTerminatedBuffer("\r\n", emit),
    ],
    [
      "a string ended by 00 00: at least 3 bytes missing",
      3,
      (steps, emit) => steps.readTerminatedString("\0", "utf16le", emit),
    ],
    [
      "up to 2 bytes that the predicate accepts: at least 1 byte missing",
      1,
      (steps) => steps.skipUntil(2, () => false),
    ],
  ])("%s", async (text, missing, program) => {
    const { error } = await run((steps, emit) => program(steps.skip(2), emit), hex("00 00 81 82 83"));
    const message = `offset 2: the input ends while reading ${text}`;
    expect(error).toMatchObject({ code: "truncated", offset: 2, missing, message });
  });

  test("gives nulls with noAssert, also for a field whose size is null", async () => {
    const outcome = await run(
      (steps, emit) =>
        steps.readUInt32BE("size").readBuffer("size", emit).readUInt8(emit).skip(9).readUInt8(emit),
      hex("01 02"),
      { noAssert: true },
    );
    expect(outcome).toEqual({ tokens: [null, 1, null] });
  });

  test("lets a loop see its null with noAssert", async () => {
    const outcome = await run(
      (steps) => steps.loop((end, state) => (state.byte === null ? end() : steps.readUInt8("byte"))),
      "ab",
      { noAssert: true },
    );
    expect(outcome).toEqual({ tokens: [] });
  });
});

describe("sizes", () => {
  const takers: ((steps: ByteTokenizer, size: number | bigint | string) => unknown)[] = [
    (steps, size) => steps.readBuffer(size, "x"),
    (steps, size) => steps.readString(size, "utf8", "x"),
    (steps, size) => steps.peek(size, "x"),
    (steps, size) => steps.skipUntil(size, () => true),
  ];

  test.each([
    [-1, "the size is -1"],
    [-1n, "the size is -1n"],
    [1.5, "the size is 1.5"],
    [Number.NaN, "the size is NaN"],
    [Infinity, "the size is Infinity"],
    ["lenght", 'the size in "lenght" is undefined'],
  ])("%s is refused", async (size, subject) => {
    const reason = `${subject}, not a whole number from 0 up`;
    for (const take of [...takers, (steps: ByteTokenizer) => steps.skip(size)]) {
      const { error } = await run((steps) => take(steps.skip(1), size), "abc");
      expect(error).toMatchObject({ code: "invalid-size", offset: 1, reason });
    }
  });

  test("one past the limit is refused without waiting for its bytes", async () => {
    for (const take of takers) {
      const steps = new ByteTokenizer().readUInt32BE("size");
      take(steps, "size");
      steps.write(hex("10 00 00 01"));
      const [error] = await once(steps, "error");
      expect(error).toBeInstanceOf(ByteTokenizeError);
      expect(error.code).toBe("limit");
      expect(error.message).toBe('offset 4: the size in "size" is 268435457, more than maxSize (268435456)');
    }
  });

  test("maxSize is the largest that passes", async () => {
    const sized: Program = (steps, emit) => steps.readString(2, "utf8", emit).readString(3, "utf8", emit);
    const lines: Program = (steps, emit) =>
      steps.loop(() => steps.readTerminatedString("\r\n", "utf8", emit));
    for (const [program, input] of [
      [sized, "abcde"],
      [lines, "ab\r\ncde\r\n"],
      [lines, "ab\r\ncdef"],
    ] as const) {
      expect(await run(program, input, { maxSize: 2 })).toMatchObject({
        tokens: ["ab"],
        error: { code: "limit" },
      });
    }
  });

  test("a skip too long to count, and a window of nothing, are refused", async () => {
    expect((await run((steps) => steps.skip(2n ** 60n), "a")).error).toMatchObject({ code: "invalid-size" });
    expect((await run((steps) => steps.skipUntil(0, () => true), "a")).error).toMatchObject({
      code: "invalid-size",
    });
  });
});

describe("callbacks", () => {
  const boom = (): never => {
    throw new Error("boom");
  };

  test.each<[string, Program]>([
    ["tap", (steps) => steps.tap(boom)],
    ["loop", (steps) => steps.loop(boom)],
    ["a read", (steps) => steps.readUInt8(boom)],
    ["a predicate", (steps) => steps.skipUntil(1, boom)],
    ["a promise", (steps) => steps.tap(async () => boom())],
  ])("a throw in %s is an error event, after the tokens before it", async (_name, program) => {
    const outcome = await run((steps, emit) => program(steps.readUInt8(emit), emit), hex("01 02"));
    expect(outcome).toEqual({ tokens: [1], error: { message: "boom" } });
  });

  test("a falsy throw is an error too", async () => {
    const { error } = await run((steps) => steps.tap(() => Promise.reject(undefined)), "a");
    expect(error).toEqual({ message: "A callback threw undefined." });
  });

  test("fail and isEqual give their position", async () => {
    const failed = await run((steps) => steps.readUInt16BE(() => steps.fail("odd")), "abc");
    expect(failed.error).toMatchObject({ code: "invalid", message: "offset 2: odd" });
    const unequal = await run((steps) => steps.isEqual("a").isEqual("bx", "bad tag"), "abc");
    expect(unequal.error).toMatchObject({
      code: "mismatch",
      message: "offset 1: bad tag (expected 62 78, found 62 63)",
    });
  });
});

test("a wrong argument is refused at once", () => {
  const steps = new ByteTokenizer();
  expect(() => new ByteTokenizer({ maxSize: -1 })).toThrow("The option maxSize must be a whole number");
  expect(() => new ByteTokenizer({ maxsize: 1 } as never)).toThrow("Did you mean maxSize?");
  expect(() => steps.readUInt8(undefined as never)).toThrow("A destination must be a key");
  expect(() => steps.tap("x" as never)).toThrow("The argument of tap must be a function, not 'x'.");
  expect(() => steps.skipUntil(4 as never)).toThrow("The marker of skipUntil must be a Buffer");
});
