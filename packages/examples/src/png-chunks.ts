// Lists the chunks of a PNG image, in constant memory: npm run example png-chunks image.png

import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { ByteTokenizer } from "toks/binary";

interface Chunk {
  offset: number;
  type: string;
  length: number;
}

class PngChunks extends ByteTokenizer<Chunk, Chunk> {
  constructor() {
    super();
    this.isEqual(Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), "not a PNG file");
    this.loop((end, state) => {
      state.offset = this.offset;
      this.readUInt32BE("length")
        .readString(4, "latin1", "type")
        .skip("length")
        .skip(4) // the checksum
        .tap((chunk) => {
          this.push({ ...chunk });
          if (chunk.type === "IEND") end();
        });
    });
  }
}

async function print(chunks: AsyncIterable<Chunk>): Promise<void> {
  for await (const { offset, type, length } of chunks) console.log(`${type} at ${offset}, length ${length}`);
}

const file = process.argv[2];
try {
  if (file === undefined) throw new Error("Usage: png-chunks FILE");
  await pipeline(createReadStream(file), new PngChunks(), print);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
