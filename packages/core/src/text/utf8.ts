const REPLACEMENT = "\uFFFD";

/** Decodes UTF-8 that arrives in chunks, and stops at the first byte that is not UTF-8. */
export class Utf8Decoder {
  /** Why the bytes after the text given so far cannot be read. */
  fault: string | undefined;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private unfinished = new Uint8Array(0);
  private byteOffset = 0;

  /** The whole characters that this chunk completes, up to a fault. */
  write(chunk: Uint8Array): string {
    let bytes = chunk;
    if (this.unfinished.length > 0) {
      bytes = new Uint8Array(this.unfinished.length + chunk.length);
      bytes.set(this.unfinished);
      bytes.set(chunk, this.unfinished.length);
    }
    const length = wholeLength(bytes);
    // A copy, since the caller may reuse its buffer.
    if (length < bytes.length || bytes !== chunk) this.unfinished = Uint8Array.from(bytes.subarray(length));
    const text = this.upToFault(this.decoder.decode(bytes.subarray(0, length)), bytes);
    this.byteOffset += length;
    return text;
  }

  /** No more bytes follow, for now or for good. */
  close(): void {
    if (this.unfinished.length > 0) this.fault ??= this.describe(this.unfinished[0], 0);
  }

  /** The decoder marks a fault with U+FFFD, which valid text may hold too: the bytes tell them apart. */
  private upToFault(text: string, bytes: Uint8Array): string {
    let from = 0;
    let byte = 0;
    for (let index = text.indexOf(REPLACEMENT); index >= 0; index = text.indexOf(REPLACEMENT, index + 1)) {
      byte += new TextEncoder().encode(text.slice(from, index)).length;
      from = index;
      if (bytes[byte] === 0xef && bytes[byte + 1] === 0xbf && bytes[byte + 2] === 0xbd) continue;
      this.fault = this.describe(bytes[byte], byte);
      return text.slice(0, index);
    }
    return text;
  }

  private describe(byte: number, index: number): string {
    const offset = this.byteOffset + index;
    if (offset === 0 && byte >= 0xfe)
      return "the input is not UTF-8: it starts like UTF-16, so decode it first";
    return `the input is not UTF-8: byte 0x${byte.toString(16).toUpperCase()} at byte offset ${offset} starts no character`;
  }
}

/** The length of `bytes` less a character that they only begin. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80 || byte > 0xf4) break;
    if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
