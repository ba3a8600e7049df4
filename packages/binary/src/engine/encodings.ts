import { isAscii } from "node:buffer";
import { TextDecoder } from "node:util";
import { show, showBytes } from "./arguments.js";
import type { Machine } from "./machine.js";

/** The reading half of an encoding. */
export interface Decoding {
  /** The encoding, as a message names it. */
  name: string;
  /** The text, or `undefined` if the bytes do not fit the encoding. */
  decode(bytes: Buffer, start: number, end: number): string | undefined;
}

/** An encoding, ready to use. */
export interface Codec extends Decoding {
  /** Bytes in a code unit. A terminator is looked for only between units. */
  unit: number;
  /** A terminator's bytes, or `undefined` if they cannot be told from its text. */
  encode(text: string): Buffer | undefined;
}

/** Consumes so many bytes and gives their text. */
export function takeText(machine: Machine, count: number, decoding: Decoding): string {
  const { input } = machine;
  const text = decoding.decode(input.bytes, input.position, input.position + count);
  if (text === undefined) {
    const fault = `the string ${showBytes(input.peek(count))} is not ${decoding.name.toUpperCase()}`;
    throw machine.error("encoding", `${fault}; name its encoding, such as "latin1", or read it as a buffer`);
  }
  input.position += count;
  return text;
}

function encodeAscii(text: string): Buffer | undefined {
  return /^\p{ASCII}*$/u.test(text) ? Buffer.from(text) : undefined;
}

function encodeExactly(text: string, name: BufferEncoding): Buffer | undefined {
  const bytes = Buffer.from(text, name);
  return bytes.toString(name) === text ? bytes : undefined;
}

/** One of `Buffer`'s encodings in which any bytes are text. */
function totalCodec(name: BufferEncoding, encode: Codec["encode"]): Codec {
  return { name, unit: 1, decode: (bytes, start, end) => bytes.toString(name, start, end), encode };
}

/** One of `TextDecoder`'s encodings. */
function checkedCodec(name: string, unit: number, encode: Codec["encode"]): Codec {
  const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
  // Without `stream`, some releases of Node decode windows-1252 as Latin-1. It has no sequence to leave unfinished.
  const options = { stream: name === "windows-1252" };
  return {
    name,
    unit,
    encode,
    decode(bytes, start, end) {
      try {
        return decoder.decode(bytes.subarray(start, end), options);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
        return undefined;
      }
    },
  };
}

const latin1 = totalCodec("latin1", (text) => encodeExactly(text, "latin1"));
const utf8 = checkedCodec("utf-8", 1, (text) => encodeExactly(text, "utf8"));
const utf16le = checkedCodec("utf-16le", 2, (text) => Buffer.from(text, "utf16le"));
const utf16be = checkedCodec("utf-16be", 2, (text) => Buffer.from(text, "utf16le").swap16());

/** `TextDecoder` takes this name for windows-1252, and `Buffer` drops each byte's highest bit. */
const ascii: Codec = {
  name: "ascii",
  unit: 1,
  decode: (bytes, start, end) =>
    isAscii(bytes.subarray(start, end)) ? bytes.toString("latin1", start, end) : undefined,
  encode: encodeAscii,
};

const utf16: Codec = {
  name: "utf-16",
  unit: 2,
  decode(bytes, start, end) {
    const mark = end - start >= 2 ? bytes.readUInt16BE(start) : 0;
    if (mark === 0xfeff) return utf16be.decode(bytes, start + 2, end);
    return utf16le.decode(bytes, mark === 0xfffe ? start + 2 : start, end);
  },
  // Only NUL is the same in both byte orders.
  encode: (text) => ([...text].every((unit) => unit === "\0") ? utf16le.encode(text) : undefined),
};

const codecs = new Map<string, Codec>(
  Object.entries({
    "utf-8": utf8,
    "utf-16le": utf16le,
    utf16le,
    ucs2: utf16le,
    "utf-16be": utf16be,
    utf16be,
    "utf-16": utf16,
    utf16,
    ascii,
    "us-ascii": ascii,
    "ansi_x3.4-1968": ascii,
    latin1,
    binary: latin1,
    "iso-8859-1": latin1,
    hex: totalCodec("hex", encodeAscii),
    base64: totalCodec("base64", encodeAscii),
    base64url: totalCodec("base64url", encodeAscii),
  }),
);

function createCodec(label: string): Codec {
  const { encoding } = new TextDecoder(label);
  return codecs.get(encoding) ?? checkedCodec(encoding, 1, encodeAscii);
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
