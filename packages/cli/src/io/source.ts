import { constants } from "node:buffer";
import { createReadStream, fstatSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { errorAt } from "@toks/core";
import { BOM, ChunkDecoder } from "@toks/core/internal";
import { BAD_BYTES_SHOWN, drawOnTerminal } from "./draw-error.js";
import { type Encoding, encodingAdvice, encodingNamed } from "./encoding.js";
import { FileError } from "./failure.js";

/** The file name that stands for standard input. */
export const STDIN = "-";

/** A whole file as text, and how it was saved. */
export interface Source {
  /** What messages call it: the path as given, or `<stdin>`. */
  readonly name: string;
  /** The text, less a byte-order mark. Line ends are as they were. */
  readonly text: string;
  /** The standard name of the encoding that it was read in, such as `"utf-8"` or `"utf-16le"`. */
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
export async function readSource(file: string, encoding?: Encoding): Promise<Source> {
  const name = nameOf(file);
  const reading = new DecodedChunks(readChunks(file), encoding);
  let text = "";
  for await (const piece of reading) {
    if (text.length + piece.length >= constants.MAX_STRING_LENGTH) {
      throw new FileError("read", name, `it has ${constants.MAX_STRING_LENGTH} characters or more`);
    }
    text += piece;
  }
  if (reading.fault === undefined) return { name, text, encoding: encodingNamed(encoding), bom: reading.bom };
  const shown = text + BAD_BYTES_SHOWN;
  const error = errorAt(shown, text.length, reading.fault, { code: "encoding", filename: name });
  drawOnTerminal(error, shown);
  throw error;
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

/** The text of a file's chunks, less a byte-order mark. It ends early at bytes that do not fit the encoding. */
export class DecodedChunks {
  /** Whether the file starts with a byte-order mark. */
  bom = false;
  /** Why the text has ended early, and what to do about it. */
  fault: string | undefined;

  constructor(
    private readonly chunks: AsyncIterable<Uint8Array>,
    private readonly encoding: Encoding,
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<string, void> {
    const name = encodingNamed(this.encoding);
    const decoder = new ChunkDecoder(name);
    let isAtStart = true;
    for await (const chunk of name === "iso-2022-jp" ? [await buffer(this.chunks)] : this.chunks) {
      const text = decoder.write(chunk);
      if (isAtStart) this.bom = text.startsWith(BOM);
      yield isAtStart && this.bom ? text.slice(BOM.length) : text;
      isAtStart &&= text === "";
      if (decoder.fault) break;
    }
    decoder.close();
    if (decoder.fault) this.fault = `${decoder.fault}; ${encodingAdvice(this.encoding)}`;
  }
}

/** The bytes of `text`, saved as a source in UTF-8 or UTF-16 was. */
export function encodeAs(text: string, { encoding, bom }: Pick<Source, "encoding" | "bom">): Buffer {
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  if (encoding === "utf-16le") return Buffer.from(marked, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  throw new RangeError(`Text cannot be written as ${encoding}.`);
}
