import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type DecodeOptions, Decoder } from "../../src/io/decoder.js";
import { encodeAs, readSource } from "../../src/io/source.js";
import { folderWith } from "../run-toks.js";

const read = (bytes: Uint8Array, options?: DecodeOptions) =>
  readSource(join(folderWith({ file: bytes }), "file"), options);

function decode(bytes: Uint8Array, size: number, options?: DecodeOptions) {
  const decoder = new Decoder("f", options);
  let text = "";
  for (let at = 0; at < bytes.length && !decoder.fault; at += size) {
    text += decoder.write(bytes.subarray(at, at + size));
  }
  if (!decoder.fault) text += decoder.write();
  return { text, fault: decoder.fault };
}

describe.each([
  { encoding: "utf-8", bom: false },
  { encoding: "utf-8", bom: true },
  { encoding: "utf-16le", bom: true },
  { encoding: "utf-16be", bom: true },
])("$encoding, mark: $bom", (form) => {
  test.each(["", "a", "é😀\r\n\uFFFD\uFEFF"])("reads %j and tells how it was saved", async (text) => {
    const bytes = encodeAs(text, form);
    expect(await read(bytes)).toMatchObject({ text, ...form });
    for (const size of [1, 2, 3]) expect(decode(bytes, size)).toEqual({ text, fault: undefined });
  });
});

test("writes each form's own bytes", () => {
  const hex = (encoding: string) => encodeAs("é", { encoding, bom: true }).toString("hex");
  expect(["utf-8", "utf-16le", "utf-16be"].map(hex)).toEqual(["efbbbfc3a9", "fffee900", "feff00e9"]);
});

test.each([1, 2, 5, 100])("places bytes that are not UTF-8, in chunks of %i", (size) => {
  const { text, fault } = decode(Buffer.from("a\r\nb\rcaf\xE9 x\n", "latin1"), size);
  expect(text).toBe("a\r\nb\rcaf");
  expect(fault).toMatchObject({ code: "encoding", offset: 8, line: 3, column: 4 });
});

test("names the cause, and the option if the command has it", () => {
  const bytes = Buffer.from("caf\xE9 x", "latin1");
  expect(decode(bytes, 100).fault?.message).toBe(
    "f:1:4: the input is not UTF-8: the bytes here are no character; save it as UTF-8\ncaf\uFFFD x\n   ^",
  );
  expect(decode(bytes, 100, { hasEncodingOption: true }).fault?.reason).toContain("--encoding latin1");
});

test.each([
  ["61c3", "not UTF-8: it ends inside a character"],
  ["fffe610062", "not UTF-16LE: it ends inside a character"],
  ["fffe00d86100", "not UTF-16LE: the bytes here are no character"],
  ["61006200", "looks like UTF-16 without a byte-order mark"],
  ["00610062", "looks like UTF-16 without a byte-order mark"],
  ["fffe000061000000", "is UTF-32"],
])("refuses the bytes %s", async (hex, reason) => {
  await expect(read(Buffer.from(hex, "hex"))).rejects.toThrow(reason);
});

test.each([
  ["latin1", "e98093", "é€“"],
  ["utf16le", "61006200", "ab"],
  ["Shift_JIS", "82a0", "あ"],
  ["latin1", "efbbbfc3a9", "é"],
])("reads as %s the bytes %s", async (encoding, hex, text) => {
  expect((await read(Buffer.from(hex, "hex"), { encoding })).text).toBe(text);
});

test("says why it cannot read a file", async () => {
  const folder = folderWith();
  await expect(readSource(folder)).rejects.toThrow(`cannot read ${folder}: it is a folder`);
  await expect(readSource(join(folder, "x"))).rejects.toThrow("there is no such file");
});
