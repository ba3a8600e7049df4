/** The parts of Node's `Buffer` that work at the speed of memory. */
interface NodeBuffer {
  from(buffer: ArrayBufferLike): Bytes;
  allocUnsafeSlow?(length: number): Bytes;
}

export interface Bytes {
  readonly buffer: ArrayBufferLike;
  write(text: string, offset: number, encoding: "utf16le"): number;
}

/** There is none in a browser. */
export function nodeBuffer(): NodeBuffer | undefined {
  return (globalThis as { Buffer?: NodeBuffer }).Buffer;
}
