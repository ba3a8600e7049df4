const OPTIONS = { fatal: true, ignoreBOM: true };
const STREAM = { stream: true };
/** No encoding has a character of more bytes. */
const LONGEST_CHARACTER = 4;
const NO_BYTES: readonly number[] = [];

/** Decodes bytes that arrive in chunks, and stops at the first that do not fit. A byte-order mark stays in the text. */
export class ChunkDecoder {
  /** Why the bytes after the text given so far cannot be read. Nothing may be written once it is set. */
  fault: string | undefined;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  /** The bytes of a character that the chunks so far only begin. */
  private unfinished = NO_BYTES;
  /** In UTF-8, a byte of ASCII always ends a character. */
  private readonly isUtf8: boolean;

  /** @param encoding A name that `TextDecoder` knows. ISO-2022-JP has modes, so it must come in one chunk. */
  constructor(encoding = "utf-8") {
    this.decoder = new TextDecoder(encoding, OPTIONS);
    this.isUtf8 = this.decoder.encoding === "utf-8";
  }

  /** The whole characters that this chunk completes, up to a fault. */
  write(chunk: Uint8Array): string {
    try {
      if (this.isUtf8 && chunk[chunk.length - 1] < 0x80) {
        // Nothing is held back, and without `stream` Node decodes faster.
        const text = this.decoder.decode(chunk);
        this.unfinished = NO_BYTES;
        return text;
      }
      // The last bytes go in one by one, since the decoder does not tell how many it holds back.
      let at = Math.max(0, chunk.length - LONGEST_CHARACTER);
      let text = this.decoder.decode(chunk.subarray(0, at), STREAM);
      let { unfinished } = this;
      for (; at < chunk.length; at++) {
        const character = this.decoder.decode(chunk.subarray(at, at + 1), STREAM);
        unfinished = character === "" ? [...unfinished, chunk[at]] : NO_BYTES;
        text += character;
      }
      this.unfinished = unfinished;
      return text;
    } catch (error) {
      this.fail(error, "the bytes here are no character");
      return textBeforeFault(this.decoder.encoding, Uint8Array.from(this.unfinished), chunk);
    }
  }

  /** No more bytes follow, for now or for good. */
  close(): void {
    try {
      this.decoder.decode();
    } catch (error) {
      this.fail(error, "it ends inside a character");
    }
  }

  private fail(error: unknown, cause: string): void {
    // By name: under a test runner such as Jest, Node's TypeError is not the one that this module sees.
    if ((error as Error).name !== "TypeError") throw error;
    this.fault ??= `the input is not ${this.decoder.encoding.toUpperCase()}: ${cause}`;
  }
}

/** A decoder that throws does not say where, so this looks for the longest start of the chunk that one accepts. */
function textBeforeFault(encoding: string, unfinished: Uint8Array, chunk: Uint8Array): string {
  let text = "";
  for (let good = 0, bad = chunk.length; bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    const decoder = new TextDecoder(encoding, OPTIONS);
    try {
      decoder.decode(unfinished, STREAM);
      text = decoder.decode(chunk.subarray(0, middle), STREAM);
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}
