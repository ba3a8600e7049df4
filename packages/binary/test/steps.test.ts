import { runInNewContext } from "node:vm";
import { ByteTokenizer } from "@toks/binary";
import { describe, expect, test } from "vitest";
import { large } from "../../core/test/properties/settings.js";
import { hex, run, runChunks } from "./run.js";

describe("state", () => {
  test("holds values by key, and sizes are looked up when their step runs", async () => {
    const { tokens } = await run(
      (steps, emit) =>
        steps
          .readUInt8("a")
          .readBuffer("a", "bytes")
          .readBigUInt64LE("a")
          .readString("a", "utf8", "text")
          .tap(emit),
      hex("01 ff 02 00 00 00 00 00 00 00 68 69"),
    );
    expect(tokens).toEqual([{ a: 2n, bytes: hex("ff"), text: "hi" }]);
  });

  test("is replaced by flush, and may be given up front", async () => {
    const { tokens } = await run((steps, emit) => {
      steps.state = { given: true };
      steps.readUInt8("a").tap(emit).flush().readUInt8("b").tap(emit);
    }, hex("01 02"));
    expect(tokens).toEqual([{ given: true, a: 1 }, { b: 2 }]);
  });

  test("goes to callbacks, which have the stream as this", async () => {
    const { tokens } = await run((steps, emit) => {
      steps.readUInt8(function (_value, state) {
        emit([this === steps, state === steps.state]);
      });
    }, "a");
    expect(tokens).toEqual([[true, true]]);
  });
});

describe("order", () => {
  test("steps queued by a callback run next", async () => {
    const { tokens } = await run((steps, emit) => {
      const read = (name: string) => steps.readUInt8((byte) => emit(name + byte));
      steps.tap(() => {
        steps.readUInt8(() => read("a").tap(() => read("b")));
        read("c");
      });
      read("d");
    }, hex("00 01 02 03 04"));
    expect(tokens).toEqual(["a1", "b2", "c3", "d4"]);
  });

  test("a callback's promise is waited for", async () => {
    const { tokens } = await run((steps, emit) => {
      steps.readUInt8(async (size) => {
        await new Promise(setImmediate);
        steps.readBuffer(size, emit).readUInt8(emit);
      });
      steps.readUInt8(emit);
    }, hex("01 aa 02 03"));
    expect(tokens).toEqual([hex("aa"), 2, 3]);
  });

  test("so is a promise of another realm", async () => {
    const failure = runInNewContext('() => Promise.reject(new Error("boom"))');
    expect((await run((steps) => steps.tap(failure), "a")).error).toEqual({ message: "boom" });
  });

  test("a step queued after the last one has run is refused", () => {
    const steps = new ByteTokenizer().skip(1);
    steps.write("a");
    expect(() => steps.skip(1)).toThrow("This step comes too late");
  });
});

describe("looking and skipping", () => {
  test("peek consumes nothing, even if its bytes are changed", async () => {
    const outcome = await run(
      (steps, emit) => steps.peek(2, (bytes) => bytes.fill(0)).readBuffer(3, emit),
      "abc",
    );
    expect(outcome).toEqual({ tokens: [Buffer.from("abc")] });
  });

  test("skipUntil stops before the marker", async () => {
    const outcome = await run(
      (steps, emit) => steps.skipUntil("aab").skipUntil("aab").readString(4, "utf8", emit),
      "abaaab!",
    );
    expect(outcome).toEqual({ tokens: ["aab!"] });
  });

  test("skipUntil shows its predicate each window once", async () => {
    const { tokens } = await run((steps, emit) => {
      steps.skipUntil(2, (bytes) => {
        emit(`${bytes}`);
        return `${bytes}` === "cd";
      });
      steps.tap(() => emit(steps.offset));
    }, "abcde");
    expect(tokens).toEqual(["ab", "bc", "cd", 2]);
  });

  test("skip goes past 4 GiB, whatever maxSize is", async () => {
    const chunks = [...Array(4097).fill(Buffer.alloc(2 ** 20)), hex("07")];
    const outcome = await runChunks(
      (steps, emit) =>
        steps
          .skip(4097 * 2 ** 20)
          .readUInt8(emit)
          .tap(() => emit(steps.offset)),
      chunks,
      { maxSize: 1 },
    );
    expect(outcome).toEqual({ tokens: [7, 4097 * 2 ** 20 + 1] });
  });
});

describe("loops", () => {
  test("end finishes the round, and only its own loop", async () => {
    const { tokens } = await run((steps, emit) => {
      steps.loopUntilEof(() => {
        steps
          .loop((end) => steps.readUInt8((isLast) => isLast && end()).readUInt8(emit))
          .tap(() => emit("."));
      });
    }, hex("00 05 01 06 01 07"));
    expect(tokens).toEqual([5, 6, ".", 7, "."]);
  });

  test("only loopUntilEof takes the end of the input for its own", async () => {
    const after = await run(
      (steps, emit) => steps.loopUntilEof(() => steps.skip(1)).tap(() => emit("after")),
      "",
    );
    expect(after).toEqual({ tokens: ["after"] });
    expect((await run((steps) => steps.loop(() => steps.skip(2)), "ab")).error).toMatchObject({
      offset: 2,
      missing: 2,
    });
    const cut = await run((steps) => steps.loopUntilEof(() => steps.skip(2)), "abc");
    expect(cut.error).toMatchObject({ offset: 2, missing: 1 });
  });

  test("any number of rounds fits in the stack", { timeout: 60_000 }, async () => {
    const length = large(2_500_000);
    let rounds = 0;
    const count = (): number => rounds++;
    const outcome = await runChunks(
      (steps) => steps.loopUntilEof(() => steps.readUInt8(count)),
      [Buffer.alloc(length)],
    );
    expect([outcome, rounds]).toEqual([{ tokens: [] }, length]);
  });

  test.each(["loop", "loopUntilEof"] as const)("a %s that consumes nothing is an error", async (loop) => {
    const { tokens, error } = await run(
      (steps, emit) => steps.skip(1)[loop](() => steps.peek(1, emit)),
      "ab",
    );
    expect(tokens).toHaveLength(1);
    expect(error).toMatchObject({ code: "no-progress", offset: 1 });
  });

  test("maxIdleRounds allows so many empty rounds in a row", async () => {
    const skipEach = (sizes: number[]) =>
      run(
        (steps) => {
          const rest = [...sizes];
          steps.loopUntilEof(() => steps.skip(rest.shift() ?? 1));
        },
        "ab",
        { maxIdleRounds: 2 },
      );
    expect((await skipEach([0, 0, 1, 0, 0, 1])).error).toBeUndefined();
    expect((await skipEach([0, 0, 0, 2])).error).toMatchObject({ code: "no-progress" });
  });

  test("callbacks that queue each other for ever are an error", async () => {
    const again = (steps: ByteTokenizer): unknown => steps.tap(() => again(steps));
    expect((await runChunks(again, [])).error).toMatchObject({ code: "no-progress", offset: 0 });
  });
});
