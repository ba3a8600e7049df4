import { createRequire } from "node:module";
import { Readable, type Transform, Writable } from "node:stream";
import type { TokenizrConstructor } from "toks/compat/stream-tokenizr";

interface State {
  id: number;
  length: number;
  name: string;
  data: Buffer;
}

/** The steps that every contestant has, so that all run the very same program. */
interface Steps extends Transform {
  readUInt8(key: "length"): this;
  readUInt32LE(key: "id" | "length"): this;
  readString(size: "length", encoding: string, key: "name"): this;
  readBuffer(size: "length", key: "data"): this;
  tap(callback: (state: State) => void): this;
  loop(body: (end: () => void) => void): this;
}

type Library = new (options: { objectMode: true }) => unknown;

export const libraries: { id: string; label: string; load(): Promise<Library> }[] = [
  {
    id: "toks-binary",
    label: "`ByteTokenizer`",
    load: async () => (await import("toks/binary")).ByteTokenizer,
  },
  {
    id: "toks-compat",
    label: "`toks/compat/stream-tokenizr`",
    load: async () => (await import("toks/compat/stream-tokenizr")).default,
  },
  {
    id: "stream-tokenizr",
    label: "stream-tokenizr",
    load: async () => createRequire(import.meta.url)("stream-tokenizr") as TokenizrConstructor,
  },
];

/** Pipes the chunks through, and checks that the tokens' weights add up to `expected`. */
async function weigh(steps: Steps, chunks: Iterable<Buffer>, expected: number): Promise<void> {
  let total = 0;
  const sink = new Writable({
    objectMode: true,
    write({ weight }: { weight: number }, _encoding, done) {
      total += weight;
      done();
    },
  });
  // stream-tokenizr does not end by itself, and is too old for `pipeline` to tell when it has.
  const piped = new Promise((resolve, reject) => steps.on("error", reject).pipe(sink).on("finish", resolve));
  Readable.from(chunks).pipe(steps);
  await piped;
  if (total !== expected) throw new Error(`wrong result: ${total}, not ${expected}`);
}

/** An id of four bytes, a length of one, and a name of eight. */
export const recordSize = 13;

/** Reads `count` records in chunks of `chunkSize` bytes. `onChunk` is called before each chunk. */
export function readRecords(
  library: Library,
  count: number,
  chunkSize: number,
  onChunk?: () => void,
): Promise<void> {
  const pattern = Buffer.alloc(chunkSize + recordSize, "\x07\0\0\0\x08a record", "latin1");
  function* chunks(): Generator<Buffer> {
    for (let sent = 0; sent < count * recordSize; sent += chunkSize) {
      const start = sent % recordSize;
      onChunk?.();
      yield Buffer.from(pattern.subarray(start, start + Math.min(chunkSize, count * recordSize - sent)));
    }
  }
  const steps = new library({ objectMode: true }) as Steps;
  let remaining = count;
  steps.loop((end) => {
    steps
      .readUInt32LE("id")
      .readUInt8("length")
      .readString("length", "utf8", "name")
      .tap(({ id, name }) => {
        steps.push({ name, weight: id + name.length });
        if (--remaining === 0) end();
      });
  });
  steps.tap(() => steps.push(null));
  return weigh(steps, chunks(), count * 15);
}

/** Reads one field of `size` bytes, a multiple of 1,000, in chunks of 1,000 bytes. */
export function readField(library: Library, size: number): Promise<void> {
  function* chunks(): Generator<Buffer> {
    yield Buffer.from(Uint8Array.of(size, size >> 8, size >> 16, size >> 24));
    for (let sent = 0; sent < size; sent += 1000) yield Buffer.alloc(1000, 1);
  }
  const steps = new library({ objectMode: true }) as Steps;
  steps
    .readUInt32LE("length")
    .readBuffer("length", "data")
    .tap(({ data }) => {
      steps.push({ weight: data.includes(0) ? 0 : data.length });
      steps.push(null);
    });
  return weigh(steps, chunks(), size);
}
