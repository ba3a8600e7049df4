import { TextDecoder } from "node:util";
import { show } from "./arguments.js";

/** An encoding, ready to use. */
export interface Codec {
  /** Bytes in a code unit. A terminator is looked for only between units. */
  unit: number;
  decode(bytes: Buffer, start: number, end: number): string;
  /** A terminator's bytes, or `undefined` if they cannot be told from its text. */
  encode(text: string): Buffer | undefined;
}

function encodeAscii(text: string): Buffer | undefined {
  return /^\p{ASCII}*$/u.test(text) ? Buffer.from(text) : undefined;
}

function bufferCodec(name: BufferEncoding): Codec {
  const isWide = /^(utf-?16le|ucs-?2)$/.test(name);
  const spellsBytes = /^(hex|base64(url)?)$/.test(name);
  return {
    unit: isWide ? 2 : 1,
    decode: (bytes, start, end) => bytes.toString(name, start, end),
    encode(text) {
      if (spellsBytes) return encodeAscii(text);
      const bytes = Buffer.from(text, name);
      return bytes.toString(name) === text ? bytes : undefined;
    },
  };
}

const utf16le = bufferCodec("utf16le");

const utf16be: Codec = {
  unit: 2,
  decode(bytes, start, end) {
    const units = bytes.subarray(start, end - ((end - start) % 2));
    return Buffer.from(units).swap16().toString("utf16le");
  },
  encode: (text) => Buffer.from(text, "utf16le").swap16(),
};

const utf16: Codec = {
  unit: 2,
  decode(bytes, start, end) {
    const mark = end - start >= 2 ? bytes.readUInt16BE(start) : 0;
    if (mark === 0xfeff) return utf16be.decode(bytes, start + 2, end);
    return utf16le.decode(bytes, mark === 0xfffe ? start + 2 : start, end);
  },
  // Only NUL is the same in both byte orders.
  encode: (text) => ([...text].every((unit) => unit === "\0") ? utf16le.encode(text) : undefined),
};

const codecs = new Map<string, Codec>([
  ["utf16", utf16],
  ["utf-16", utf16],
  ["utf16be", utf16be],
  ["utf-16be", utf16be],
  ["iso-8859-1", bufferCodec("latin1")],
]);

function createCodec(name: string): Codec {
  if (Buffer.isEncoding(name)) return bufferCodec(name);
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  if (decoder.encoding.startsWith("utf-")) return codecFor(decoder.encoding);
  return {
    unit: 1,
    // Without `stream`, some releases of Node take a shortcut that decodes windows-1252 as Latin-1.
    decode: (bytes, start, end) =>
      decoder.decode(bytes.subarray(start, end), { stream: true }) + decoder.decode(),
    encode: encodeAscii,
  };
}

export function codecFor(encoding: string): Codec {
  let codec = codecs.get(encoding);
  if (codec) return codec;
  try {
    const name = encoding.toLowerCase();
    codec = codecs.get(name) ?? createCodec(name);
  } catch (cause) {
    const advice = 'Use a name that Buffer or TextDecoder knows, such as "utf8".';
    throw new RangeError(`Unknown encoding ${show(encoding)}. ${advice}`, { cause });
  }
  codecs.set(encoding, codec);
  return codec;
}

export function encodeTerminator(text: string, encoding: string): Buffer {
  const bytes = codecFor(encoding).encode(text);
  if (bytes) return bytes;
  throw new RangeError(`Cannot encode the terminator ${show(text)} in ${encoding}. Give its bytes instead.`);
}
