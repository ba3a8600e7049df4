/** The parts of Node's `Buffer` that work at the speed of memory. */
interface NodeBuffer {
  from(buffer: ArrayBufferLike): Bytes;
}

export interface Bytes {
  write(text: string, offset: number, encoding: "utf16le"): number;
}

/** There is none in a browser. */
export function nodeBuffer(): NodeBuffer | undefined {
  return (globalThis as { Buffer?: NodeBuffer }).Buffer;
}
