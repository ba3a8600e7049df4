import { createRequire } from "node:module";
import { Readable, Transform } from "node:stream";
import { finished } from "node:stream/promises";
import { inherits } from "node:util";
import fc from "fast-check";
import Tokenizr, * as entry from "toks/compat/stream-tokenizr";
import { describe, expect, test } from "vitest";

type Options = entry.TokenizrOptions;
type Program = (steps: Tokenizr, log: (value: unknown) => void) => unknown;

const Original: entry.TokenizrConstructor = createRequire(import.meta.url)("stream-tokenizr");

const greeting = (): Readable => Readable.from([Buffer.from("hel"), Buffer.from("lo\x05\x00 and more")]);

function greet(steps: Tokenizr, thenEnd: boolean): void {
  steps
    .readString(5, "uft8", "text")
    .readUInt16LE("count")
    .tap(function (state) {
      this.push({ ...state });
      if (thenEnd) this.push(null);
    });
}

describe("the ways to make one", () => {
  const expected = [{ text: "hello", count: 5 }];

  test("new, with steps queued after the pipe", async () => {
    const steps = greeting().pipe(new Tokenizr({ objectMode: true }));
    greet(steps, false);
    expect(await steps.toArray()).toEqual(expected);
  });

  test("util.inherits and Tokenizr.call, with no options", async () => {
    function Greeter(this: Tokenizr, options?: Options): void {
      Tokenizr.call(this, options);
      greet(this, true);
    }
    inherits(Greeter, Tokenizr);
    expect(await greeting().pipe<Tokenizr>(Reflect.construct(Greeter, [])).toArray()).toEqual(expected);
  });

  test("a plain call, a class, and require", () => {
    class Subclass extends Tokenizr {}
    expect(Tokenizr()).toBeInstanceOf(Transform);
    expect(new Subclass().skip(1)).toBeInstanceOf(Subclass);
    expect(entry["module.exports"]).toBe(Tokenizr);
  });
});

/** What the program logged, up to its end or its first error. The old library need not end after either. */
function logOf(
  Library: typeof Tokenizr,
  program: Program,
  chunks: Buffer[],
  options?: Options,
): Promise<unknown[]> {
  return new Promise((resolve) => {
    const log: unknown[] = [];
    const steps = new Library({ ...options });
    program(steps, (value) => log.push(value));
    steps.tap((state) => resolve([...log, { ...state }]));
    steps.on("error", (error) =>
      resolve([...log, error.message.replace(/^(Not enough data[^:]*):.*/, "$1")]),
    );
    for (const chunk of chunks) steps.write(Buffer.from(chunk));
    steps.end();
  });
}

describe("gives what stream-tokenizr gives", () => {
  const numberMethods = Object.keys(Original.prototype).filter((name) => /^read(U?Int|Double)/.test(name));
  const size = fc.integer({ min: 1, max: 5 });
  const step = fc.oneof(
    fc.constantFrom(...(numberMethods as "readUInt8"[])).map(
      (name): Program =>
        (steps, log) =>
          steps[name](log)[name](name),
    ),
    size.map(
      (count): Program =>
        (steps, log) =>
          steps.readBuffer(count, log),
    ),
    size.map(
      (count): Program =>
        (steps, log) =>
          steps.peek(count, log),
    ),
    size.map(
      (count): Program =>
        (steps) =>
          steps.skip(count),
    ),
    size.map(
      (count): Program =>
        (steps) =>
          steps.skipUntil(count, (bytes) => bytes[0] === 2),
    ),
    fc.constant<Program>((steps) => steps.skipUntil(Buffer.of(1, 2))),
    fc.constant<Program>((steps) => steps.flush()),
    fc.constantFrom("utf8", "utf16", "iso-8859-1", "hex").map(
      (name): Program =>
        (steps) =>
          steps.readUInt8("size").readString("size", name, name),
    ),
    fc.constant<Program>((steps, log) => steps.tap(() => steps.readInt8(log).tap(() => steps.readInt8(log)))),
    fc.constant<Program>((steps, log) =>
      steps.loop((end) => steps.readUInt8("last").tap(({ last }) => (last === 1 ? end() : log(last)))),
    ),
  );

  test("for random programs, inputs and splits", { timeout: 60_000 }, async () => {
    const input = fc.array(fc.constantFrom(1, 1, 2, 2, 3, 0x41, 0xe9), {
      minLength: 1,
      maxLength: 90,
      size: "max",
    });
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 6 }),
      input,
      size,
      async (parts, bytes, piece) => {
        // The old library miscounts its input until it has read something, and a skipUntil that comes first throws.
        const program: Program = (steps, log) => [
          steps.readUInt8(log),
          ...parts.map((part) => part(steps, log)),
        ];
        const whole = Buffer.from(bytes);
        const pieces = bytes.flatMap((_, at) => (at % piece === 0 ? [whole.subarray(at, at + piece)] : []));
        expect(await logOf(Tokenizr, program, pieces)).toEqual(await logOf(Original, program, [whole]));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.each<[string, Program, Options?]>([
    ["isEqual", (steps) => steps.isEqual(Buffer.from("ab"), "first").isEqual(Buffer.from("x"), "second")],
    ["isEqual with a function", (steps, log) => steps.isEqual(Buffer.from("x"), () => log("unequal"))],
    [
      "the error option",
      (steps) => steps.isEqual(Buffer.from("x"), "unequal"),
      {
        error(message) {
          this.tokens.message = message;
        },
      },
    ],
    [
      "noAssert",
      (steps) => steps.readDoubleLE("a").readString(9, "utf8", "b").readBuffer(9, "c"),
      { noAssert: true },
    ],
    [
      "noAssert set later",
      (steps) => {
        steps.options.noAssert = true;
        steps.readDoubleLE("a");
      },
    ],
    ["readBuffer with no size", (steps, log) => steps.skip(1).readBuffer(log)],
    [
      "tokens and bytesRead",
      (steps, log) => {
        steps.tokens = { size: 2 };
        steps.bytesRead = 10;
        steps.skip("size").tap(() => log(steps.bytesRead));
      },
    ],
    [
      "a loop that only counts",
      (steps, log) => {
        let round = 0;
        steps.loop((end) => (++round === 50 ? end() : log(round)));
      },
    ],
    ["a promise that never settles", (steps) => steps.tap(() => new Promise(() => {})).readUInt8("a")],
  ])("for %s", async (_name, program, options) => {
    const chunks = [Buffer.from("abcd")];
    expect(await logOf(Tokenizr, program, chunks, options)).toEqual(
      await logOf(Original, program, chunks, options),
    );
  });
});

describe("where stream-tokenizr fails or differs", () => {
  test("a long loop runs, and one that never consumes is an error", async () => {
    const steps = new Tokenizr();
    steps.loop((end) => steps.readUInt8((byte) => byte && end()));
    await finished(steps.end(Buffer.concat([Buffer.alloc(100_000), Buffer.of(1)])).resume());
    expect(steps.bytesRead).toBe(100_001);
    await expect(finished(new Tokenizr().loop(() => {}).end())).rejects.toMatchObject({
      code: "no-progress",
    });
  });

  test("bytes that do not fit their encoding are read as the original reads them", async () => {
    const program: Program = (steps, log) =>
      steps.readUInt8(log).readString(3, "utf8", "a").readString(1, "ascii", "b").readString(5, "utf16", "c");
    const input = [Buffer.from("00" + "61e962" + "e9" + "fffe00d861", "hex")];
    const log = await logOf(Tokenizr, program, input);
    expect(log).toContainEqual({ a: "a\uFFFDb", b: "\uFFFD", c: "\uD800" });
    expect(log).toEqual(await logOf(Original, program, input));
  });

  test("big-endian UTF-16 and empty strings are read", async () => {
    const program: Program = (steps) => steps.readString(4, "utf16", "wide").readString(0, "utf8", "empty");
    expect(await logOf(Tokenizr, program, [Buffer.of(0xfe, 0xff, 0, 0x41)])).toEqual([
      { wide: "A", empty: "" },
    ]);
  });

  test("drainAllOnEnd pushes the rest, and pushed strings are buffers", async () => {
    const steps = new Tokenizr({ drainAllOnEnd: true });
    steps.readString(2, "utf8", (text) => steps.push(text));
    expect(await greeting().pipe(steps).toArray()).toEqual([
      Buffer.from("he"),
      Buffer.from("llo\x05\x00 and more"),
    ]);
  });

  test("truncation says where and how much", async () => {
    await expect(finished(new Tokenizr().skip(1).readUInt32BE("size").end("ab"))).rejects.toMatchObject({
      message: expect.stringMatching(
        /^Not enough data left in the stream to read: UInt32BE.*offset 1.*3 bytes missing/,
      ),
      offset: 1,
      missing: 3,
    });
  });
});
