import { crc32, deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { runOnFile } from "./run-on-file.js";

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  data.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

// A grey gradient of 255 by 600 pixels, not compressed, so that its data spans several reads of the file.
const row = Buffer.from(Array.from({ length: 256 }, (_, index) => index));
const pixels = deflateSync(Buffer.alloc(256 * 600, row), { level: 0 });
const image = Buffer.concat([
  Buffer.from([137, 80, 78, 71, 13, 10, 26, 10]),
  chunk("IHDR", Buffer.from([0, 0, 0, 255, 0, 0, 2, 88, 8, 0, 0, 0, 0])),
  chunk("tEXt", Buffer.from("Title\0Gradient")),
  chunk("IDAT", pixels),
  chunk("IEND", Buffer.alloc(0)),
]);
const lines = [
  "IHDR at 8, length 13",
  "tEXt at 33, length 14",
  `IDAT at 59, length ${pixels.length}`,
  `IEND at ${image.length - 12}, length 0`,
];

const run = (bytes: Buffer) => runOnFile(() => import("../src/png-chunks.js"), bytes);

test("lists the chunks of an image", async () => {
  expect(await run(image)).toEqual({ output: lines, errors: [], status: 0 });
});

test("lists what there is of a cut image, and says what is missing", async () => {
  expect(await run(image.subarray(0, -12))).toEqual({
    output: lines.slice(0, 3),
    errors: [
      `offset ${image.length - 12}: the input ends while reading UInt32BE for "length": 4 bytes missing`,
    ],
    status: 1,
  });
});

test("refuses another kind of file", async () => {
  expect((await run(Buffer.from("GIF89a.."))).errors).toEqual([
    "offset 0: not a PNG file (expected 89 50 4e 47 0d 0a 1a 0a, found 47 49 46 38 39 61 2e 2e)",
  ]);
});
