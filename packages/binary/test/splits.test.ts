import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../core/test/properties/settings.js";
import { hex, type Program, runChunks, split } from "./run.js";

const small = fc.nat(5);
const marker = fc.constantFrom("00", "00 01", "01 01 00").map(hex);
const step = <Input>(input: fc.Arbitrary<Input>, make: (input: Input) => Program) => input.map(make);

const leaf = fc.oneof(
  step(
    fc.constantFrom("readUInt8", "readInt24BE", "readBigInt64LE", "readULEB128", "readBigSLEB128"),
    (method) => (steps, emit) => steps[method](emit),
  ),
  step(small, (size) => (steps, emit) => steps.readBuffer(size, emit)),
  step(small, (size) => (steps, emit) => steps.peek(size, emit)),
  step(small, (size) => (steps) => steps.skip(size)),
  step(small, (size) => (steps) => steps.skipUntil(size + 1, (bytes) => bytes[size] === 2)),
  step(marker, (bytes) => (steps) => steps.skipUntil(bytes)),
  step(marker, (bytes) => (steps, emit) => steps.readTerminatedBuffer(bytes, emit)),
  step(
    fc.constantFrom("utf8", "utf16"),
    (name) => (steps, emit) => steps.readTerminatedString("\0", name, emit),
  ),
  step(
    fc.constantFrom("utf8", "gbk"),
    (name) => (steps, emit) => steps.readInt8("n").readString("n", name, emit),
  ),
  fc.constant<Program>((steps, emit) => steps.tap(async () => emit(steps.offset))),
);

const sequence = (part: fc.Arbitrary<Program>) =>
  step(fc.array(part, { minLength: 1, maxLength: 4 }), (parts) => (steps, emit) => {
    for (const queue of parts) queue(steps, emit);
  });

const loop = step(sequence(leaf), (body) => (steps, emit) => steps.loopUntilEof(() => body(steps, emit)));
const programs = sequence(fc.oneof(leaf, loop));
const inputs = fc.array(fc.constantFrom(0, 0, 0, 1, 1, 2, 3, 9, 0xc3, 0xa9), { maxLength: 150, size: "max" });
const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
const options = fc.record({
  noAssert: fc.boolean(),
  maxSize: fc.constantFrom(4, 1000),
  highWaterMark: fc.constantFrom(0, 1, 16),
});

test("tokens and errors do not depend on how the bytes are split", { timeout: 60_000 }, async () => {
  const endings = new Set<unknown>();
  const property = fc.asyncProperty(
    programs,
    inputs,
    sizes,
    options,
    async (program, input, pieces, settings) => {
      const bytes = Buffer.from(input);
      const whole = await runChunks(program, [bytes], settings);
      endings.add(whole.error ? whole.error.code : "ended");
      expect(await runChunks(program, split(bytes, pieces), settings)).toEqual(whole);
    },
  );
  await fc.assert(property, cases(250));
  expect(endings).toEqual(
    new Set(["ended", "truncated", "invalid-size", "limit", "no-progress", "encoding"]),
  );
});

test("records of any length come back as they were written", async () => {
  const records = fc.array(fc.uint8Array({ maxLength: 300, size: "max" }).map((data) => Buffer.from(data)));
  const property = fc.asyncProperty(records, sizes, async (written, pieces) => {
    const bytes = Buffer.concat(written.flatMap((data) => [Buffer.of(data.length >> 8, data.length), data]));
    const outcome = await runChunks(
      (steps, emit) => steps.loopUntilEof(() => steps.readUInt16BE("size").readBuffer("size", emit)),
      split(
        bytes,
        pieces.map((size) => size ** 2),
      ),
    );
    expect(outcome).toEqual({ tokens: written });
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
