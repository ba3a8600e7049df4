import { inspect } from "node:util";

/** A value as a message shows it: on one line, and short. */
export function show(value: unknown): string {
  return inspect(value, { depth: 0, maxArrayLength: 4, maxStringLength: 40, breakLength: Infinity });
}

/** Bytes in hexadecimal, cut after the first 16. */
export function showBytes(bytes: Buffer): string {
  return bytes.toString("hex", 0, 16).replace(/..(?!$)/g, "$& ") + (bytes.length > 16 ? " …" : "");
}

export function countBytes(count: number): string {
  return count === 1 ? "1 byte" : `${count} bytes`;
}

/** The same memory as a `Buffer`, or a string's bytes. `name` starts the error for anything else. */
export function toBuffer(value: unknown, name: string, encoding?: BufferEncoding): Buffer {
  if (Buffer.isBuffer(value)) return value;
  if (typeof value === "string") return Buffer.from(value, encoding);
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  throw new TypeError(`${name} must be a Buffer, a Uint8Array or a string, not ${show(value)}.`);
}

export function requireFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw new TypeError(`${name} must be a function, not ${show(value)}.`);
}
