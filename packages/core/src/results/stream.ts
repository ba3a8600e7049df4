import { show } from "../contract/check-options.js";
import type { Token } from "../contract/token.js";
import type { Chunk, Feed } from "./feed.js";

/** Where chunks come from: any iterable or async iterable, such as a Node stream, or a web stream. */
export type ChunkSource =
  | AsyncIterable<Chunk>
  | Iterable<Chunk>
  | {
      getReader(): {
        read(): Promise<{ done: boolean; value?: Chunk }>;
        cancel(): Promise<void>;
      };
    };

/** The feed's tokens for these chunks. A chunk is read only when the tokens before it have been taken. */
export async function* streamChunks<Tokens extends Token>(
  feed: Feed<Tokens>,
  source: ChunkSource,
): AsyncGenerator<Tokens, void> {
  for await (const chunk of iterable(source)) {
    for (const tokens of feed.writeBatches(chunk)) for (const token of tokens) yield token;
  }
  for (const tokens of feed.endBatches()) for (const token of tokens) yield token;
}

function iterable(source: ChunkSource): AsyncIterable<Chunk> | Iterable<Chunk> {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return [source as Chunk];
  if (typeof source === "object" && source !== null) {
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
    if ("getReader" in source) return readAll(source.getReader());
  }
  throw new TypeError(
    `stream() takes a Node stream, a web stream such as response.body, or an iterable of chunks, not ${show(source)}.`,
  );
}

/** Some browsers' streams are not iterable. */
async function* readAll(
  reader: ReturnType<Extract<ChunkSource, { getReader: unknown }>["getReader"]>,
): AsyncGenerator<Chunk> {
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read())
      yield result.value as Chunk;
  } finally {
    await reader.cancel();
  }
}
