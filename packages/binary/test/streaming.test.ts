import { once } from "node:events";
import { Readable, Transform, Writable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
import { setImmediate as turn } from "node:timers/promises";
import { ByteTokenizer, type ByteTokenizerOptions } from "@toks/binary";
import { describe, expect, test } from "vitest";
import { hex, runChunks } from "./run.js";

class EachByte extends ByteTokenizer<object, number> {
  constructor(options?: ByteTokenizerOptions) {
    super(options);
    this.loopUntilEof(() => this.readUInt8((byte) => this.push(byte)));
  }
}

describe("back-pressure", () => {
  test("stops in the middle of a chunk, and holds up the writer", async () => {
    const bytes = new EachByte({ readableHighWaterMark: 4 });
    expect(bytes).toBeInstanceOf(Transform);
    expect(bytes.write(Buffer.alloc(100_000))).toBe(false);
    await turn();
    expect([bytes.offset, bytes.readableLength, bytes.writableLength]).toEqual([4, 4, 100_000]);
    expect(await bytes.end().toArray()).toHaveLength(100_000);
  });

  test.each([0, 1, 16])("keeps pace with a slow reader at a high-water mark of %i", async (highWaterMark) => {
    const bytes = new EachByte({ highWaterMark });
    let count = 0;
    let lead = 0;
    const slow = new Writable({
      objectMode: true,
      highWaterMark: 1,
      write(_byte, _encoding, done) {
        lead = Math.max(lead, bytes.offset - ++count);
        setImmediate(done);
      },
    });
    await pipeline(Readable.from([Buffer.alloc(150), Buffer.alloc(150)]), bytes, slow);
    expect(count).toBe(300);
    expect(lead).toBeLessThanOrEqual(highWaterMark + 1);
  });

  test("destroy stops the steps", async () => {
    const bytes = new EachByte().on("data", () => bytes.destroy());
    await turn();
    bytes.write("abc");
    await once(bytes, "close");
    expect(bytes.offset).toBe(1);
  });
});

describe("ending", () => {
  test("input after the last step is discarded", async () => {
    expect(await runChunks((steps, emit) => steps.readUInt8(emit), ["ab", "cd"])).toEqual({ tokens: [97] });
    expect(await runChunks(() => {}, ["ab"])).toEqual({ tokens: [] });
  });

  test("push(null) ends the output while it is full, and the input is still taken", async () => {
    const steps = new ByteTokenizer({ readableHighWaterMark: 1 });
    steps.tap(() => [1, 2, null].map((token) => steps.push(token))).skip(3);
    steps.write("ab");
    await once(steps.end("cd"), "finish");
    expect(await steps.toArray()).toEqual([1, 2]);
  });

  test("an error comes although nobody reads the tokens before it", async () => {
    const steps = new ByteTokenizer();
    steps.tap(() => steps.push(1)).skip(1);
    await expect(finished(steps.end())).rejects.toMatchObject({ code: "truncated" });
  });

  test("an error waits for a paused reader", async () => {
    const seen: unknown[] = [];
    const steps = new ByteTokenizer();
    steps.tap(() => steps.push(1)).skip(1);
    steps.on("data", (token) => seen.push(token)).on("error", () => seen.push("error"));
    steps.pause().end();
    await turn();
    await turn();
    await new Promise((resolve) => steps.resume().on("close", resolve));
    expect(seen).toEqual([1, "error"]);
  });

  test("an error does not wait for a reader that wants more bytes than there are", async () => {
    const steps = new ByteTokenizer({ objectMode: false });
    steps.loop(() => steps.readBuffer(1, (bytes) => steps.push(bytes)));
    steps.on("readable", () => steps.read(10)).write("abc");
    await turn();
    await expect(finished(steps.end())).rejects.toMatchObject({ code: "truncated", offset: 3 });
  });
});

describe("chunks", () => {
  test("may be strings or byte arrays in object mode, and nothing else", async () => {
    const chunks = ["é", Uint8Array.of(0, 1, 2).subarray(1), {}];
    const outcome = await runChunks((steps, emit) => steps.readBuffer(4, emit), chunks, { objectMode: true });
    expect(outcome).toEqual({
      tokens: [hex("c3 a9 01 02")],
      error: { message: "A chunk of input must be a Buffer, a Uint8Array or a string, not {}." },
    });
  });

  test("may be reused by the writer once written", async () => {
    const steps = new ByteTokenizer();
    steps.loopUntilEof(() => steps.readBuffer(2, (pair) => steps.push(pair)));
    const pairs = steps.toArray();
    const chunk = Buffer.alloc(3);
    for (const text of ["abc", "def", "ghi", "jkl"]) {
      chunk.write(text);
      await new Promise((resolve) => steps.write(chunk, resolve));
    }
    steps.end();
    expect((await pairs).join(" ")).toBe("ab cd ef gh ij kl");
  });
});
