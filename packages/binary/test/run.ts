import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ByteTokenizer, type ByteTokenizerOptions } from "@toks/binary";
import { expect } from "vitest";

export interface Outcome {
  tokens: unknown[];
  /** The message and the fields of the error, if there was one. */
  error?: Record<string, unknown>;
}

/** Queues steps. `emit` pushes a value, `null` included. */
export type Program = (tokenizer: ByteTokenizer, emit: (value: unknown) => void) => unknown;

export const hex = (text: string): Buffer => Buffer.from(text.replaceAll(" ", ""), "hex");

/** Pieces of the given sizes, taken in turn. */
export function split(bytes: Buffer, sizes: number[]): Buffer[] {
  const chunks: Buffer[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = start + sizes[chunks.length % sizes.length];
    chunks.push(bytes.subarray(start, end));
    start = end;
  }
  return chunks;
}

export async function runChunks(
  program: Program,
  chunks: Iterable<unknown>,
  options?: ByteTokenizerOptions,
): Promise<Outcome> {
  const tokenizer = new ByteTokenizer(options);
  program(tokenizer, (value) => tokenizer.push({ value }));
  const tokens: unknown[] = [];
  try {
    await pipeline(Readable.from(chunks), tokenizer, async (source) => {
      for await (const token of source) tokens.push((token as { value: unknown }).value);
    });
    return { tokens };
  } catch (error) {
    return { tokens, error: { ...(error as Error), message: (error as Error).message } };
  }
}

/** The outcome for the whole input, checked to be the same in pieces of one, two and three bytes. */
export async function run(
  program: Program,
  input: Buffer | string,
  options?: ByteTokenizerOptions,
): Promise<Outcome> {
  const bytes = Buffer.from(input);
  const whole = await runChunks(program, [bytes], options);
  for (const size of [1, 2, 3])
    expect(await runChunks(program, split(bytes, [size]), options)).toEqual(whole);
  return whole;
}
