import { constants } from "node:buffer";
import { createReadStream, fstatSync } from "node:fs";
import { type DecodeOptions, Decoder } from "./decoder.js";
import { FileError } from "./failure.js";

/** The file name that stands for standard input. */
export const STDIN = "-";

/** A whole file as text, and how it was saved. */
export interface Source {
  /** What messages call it: the path as given, or `<stdin>`. */
  readonly name: string;
  /** The text, less a byte-order mark. Line ends are as they were. */
  readonly text: string;
  /** `"utf-8"`, `"utf-16le"`, `"utf-16be"`, or the standard name of the encoding that was asked for. */
  readonly encoding: string;
  /** Whether it started with a byte-order mark. */
  readonly bom: boolean;
}

/** What messages call a file. */
export function nameOf(file: string): string {
  return file === STDIN ? "<stdin>" : file;
}

/**
 * Reads a whole file, or standard input for `"-"`. A file that cannot be read is a `FileError`, and bytes that are
 * no text are a `TokenizeError` with the code `"encoding"`.
 */
export async function readSource(file: string, options?: DecodeOptions): Promise<Source> {
  const name = nameOf(file);
  const decoder = new Decoder(name, options);
  const pieces: string[] = [];
  let length = 0;
  for await (const piece of decodeChunks(readChunks(file), decoder)) {
    length += piece.length;
    if (length > constants.MAX_STRING_LENGTH) {
      throw new FileError("read", name, `it has more than ${constants.MAX_STRING_LENGTH} characters`);
    }
    pieces.push(piece);
  }
  return { name, text: pieces.join(""), encoding: decoder.encoding, bom: decoder.bom };
}

/** The bytes of a file, or of standard input for `"-"`. A chunk is read when the one before has been dealt with. */
export async function* readChunks(file: string): AsyncGenerator<Uint8Array, void> {
  try {
    // Node gives an empty stream for a folder on standard input.
    if (file === STDIN && process.stdin.fd === 0 && fstatSync(0).isDirectory())
      throw new Error("it is a folder");
    yield* file === STDIN ? process.stdin : createReadStream(file);
  } catch (error) {
    throw new FileError("read", nameOf(file), error);
  }
}

/** The text of these chunks. A fault is thrown after the text before it has been given. */
export async function* decodeChunks(
  chunks: AsyncIterable<Uint8Array>,
  decoder: Decoder,
): AsyncGenerator<string, void> {
  for await (const chunk of chunks) {
    yield decoder.write(chunk);
    if (decoder.fault) throw decoder.fault;
  }
  yield decoder.write();
  if (decoder.fault) throw decoder.fault;
}

/** The bytes of `text`, saved as a source in UTF-8 or UTF-16 was. */
export function encodeAs(text: string, { encoding, bom }: Pick<Source, "encoding" | "bom">): Buffer {
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  if (encoding === "utf-16le") return Buffer.from(marked, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  throw new RangeError(`Text cannot be written as ${encoding}.`);
}
