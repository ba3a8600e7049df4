import { TextDecoder } from "node:util";
import { endOf, excerptAt, type Position, quote, TokenizeError } from "@toks/core";
import { drawOnTerminal } from "./draw-error.js";
import { UsageError } from "./failure.js";

/** How to read bytes as text. */
export interface DecodeOptions {
  /** The encoding of a file without a byte-order mark, by any of its usual names. The default is UTF-8. */
  readonly encoding?: string;
  /** Whether the command has the option `--encoding`, so that a message can offer it. */
  readonly hasEncodingOption?: boolean;
}

const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const HEAD_LENGTH = 4;
/** How much text is kept for an excerpt. */
const TAIL_LENGTH = 240;
const STREAM = { stream: true };

/** The standard name of an encoding. Node's own spellings, such as `utf16le`, are known too. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label.replace(/^utf_?(?=16)/i, "utf-").replace(/^latin-/i, "latin")).encoding;
  } catch {
    throw new UsageError(
      `unknown encoding ${quote(label)}; some known ones are utf-8, utf-16le, latin1 and shift_jis`,
    );
  }
}

/** Decodes a file that arrives in chunks, less its byte-order mark, and stops at the first bytes that are no text. */
export class Decoder {
  /** The encoding in use. A byte-order mark overrides the one asked for. */
  encoding: string;
  /** Whether the file starts with a byte-order mark. */
  bom = false;
  /** Why the bytes after the text given so far cannot be read. */
  fault: TokenizeError | undefined;
  private head: Uint8Array = new Uint8Array(0);
  /** The second stays a chunk behind. A decoder that fails does not say where, so it goes over that chunk again. */
  private decoders: [TextDecoder, TextDecoder] | undefined;
  /** Where the text given so far ends, and the last of it. */
  private end: Position = { offset: 0, line: 1, column: 1 };
  private tail = "";

  constructor(
    private readonly filename: string,
    private readonly options: DecodeOptions = {},
  ) {
    this.encoding = encodingNamed(options.encoding ?? "utf-8");
  }

  /** The characters that this chunk completes, up to a fault. No chunk means the end of the file. */
  write(chunk?: Uint8Array): string {
    const bytes = this.decoders ? chunk : this.start(chunk);
    if (!this.decoders) return "";
    const [first, second] = this.decoders;
    let text = "";
    try {
      text = first.decode(bytes, STREAM);
      if (!chunk) first.decode();
    } catch {
      return this.retrace(second, bytes ?? new Uint8Array(0));
    }
    second.decode(bytes, STREAM);
    return this.pass(text);
  }

  /** Chooses the encoding once enough bytes are there, and gives those after the mark. */
  private start(chunk: Uint8Array | undefined): Uint8Array {
    const head = chunk ? Buffer.concat([this.head, chunk]) : this.head;
    this.head = head.subarray(0, HEAD_LENGTH);
    const mayBeMarked =
      head.length === 0 || head.some((byte) => byte === 0 || byte >= 0xef) || head.length < 2;
    if (chunk && head.length < HEAD_LENGTH && mayBeMarked) return head;
    const [marked, mark = []] = MARKS.find(([, bytes]) => bytes.every((byte, at) => head[at] === byte)) ?? [];
    const unmarked = marked || this.options.encoding ? undefined : unmarkedUtf16(head);
    if (marked === "utf-32") {
      this.fail("the input is UTF-32, which cannot be read; save it as UTF-8");
    } else if (unmarked) {
      this.fail(`the input looks like UTF-16 without a byte-order mark; ${this.remedy(unmarked)}`);
    } else {
      this.bom = marked !== undefined;
      this.encoding = marked ?? this.encoding;
      const make = () => new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
      this.decoders = [make(), make()];
    }
    return head.subarray(mark.length);
  }

  private retrace(decoder: TextDecoder, bytes: Uint8Array): string {
    let text = "";
    /** Where the character that is being read starts. */
    let start = 0;
    let cause = "it ends inside a character";
    try {
      for (let at = 0; at < bytes.length; at++) {
        const piece = decoder.decode(bytes.subarray(at, at + 1), STREAM);
        text += piece;
        if (piece) start = at + 1;
      }
    } catch {
      cause = "the bytes here are no character";
    }
    this.pass(text);
    const rest = new TextDecoder(this.encoding).decode(bytes.subarray(start, start + TAIL_LENGTH));
    const remedy = this.bom ? "" : `; ${this.remedy(this.encoding === "utf-8" ? "latin1" : "utf-8")}`;
    this.fail(`the input is not ${this.encoding.toUpperCase()}: ${cause}${remedy}`, rest);
    return text;
  }

  private remedy(example: string): string {
    const option = this.options.hasEncodingOption
      ? `, or name its encoding, as in --encoding ${example}`
      : "";
    return `save it as UTF-8${option}`;
  }

  /** Moves the end of the text read past this piece. */
  private pass(text: string): string {
    // A line end that two chunks share is counted once.
    const half = Number(this.tail.endsWith("\r") && text.startsWith("\n"));
    this.end = endOf({ ...this.end, offset: this.end.offset + half, text: text.slice(half) });
    this.tail = (this.tail + text.slice(-TAIL_LENGTH)).slice(-TAIL_LENGTH);
    return text;
  }

  private fail(reason: string, rest = ""): void {
    const { tail } = this;
    const { offset, line, column } = this.end;
    const excerpt = column === 1 && rest === "" ? "" : excerptAt(tail + rest, tail.length);
    const { filename } = this;
    this.fault = new TokenizeError({ code: "encoding", reason, filename, offset, line, column, excerpt });
    if (excerpt) drawOnTerminal(this.fault, tail + rest, offset - tail.length);
  }
}

/** Text that starts with two Latin characters has a zero in every other byte. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = Array.from(head.subarray(0, HEAD_LENGTH), (byte) => (byte === 0 ? "0" : "x")).join("");
  return { x0x0: "utf-16le", "0x0x": "utf-16be" }[zeros];
}
