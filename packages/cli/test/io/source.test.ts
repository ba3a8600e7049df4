import { join } from "node:path";
import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { split } from "../../../core/test/runs.js";
import { DecodedChunks, encodeAs, readSource } from "../../src/io/source.js";
import { folderWith } from "../run-toks.js";

const read = (bytes: Uint8Array, encoding?: string) =>
  readSource(join(folderWith({ file: bytes }), "file"), encoding);

async function decode(bytes: Uint8Array, size: number, encoding?: string) {
  const reading = new DecodedChunks(Readable.from(split(bytes, [size])), encoding);
  let text = "";
  for await (const piece of reading) text += piece;
  return { text, fault: reading.fault };
}

describe.each([
  { encoding: "utf-8", bom: false },
  { encoding: "utf-8", bom: true },
  { encoding: "utf-16le", bom: true },
  { encoding: "utf-16be", bom: true },
  { encoding: "utf-16be", bom: false },
])("$encoding, mark: $bom", (form) => {
  test.each(["", "a", "é😀\r\n\uFFFD\uFEFF"])("reads %j and tells how it was saved", async (text) => {
    const bytes = encodeAs(text, form);
    expect(await read(bytes, form.encoding)).toMatchObject({ text, ...form });
    for (const size of [1, 2, 3])
      expect(await decode(bytes, size, form.encoding)).toEqual({ text, fault: undefined });
  });
});

test("writes each form's own bytes", () => {
  const hex = (encoding: string) => encodeAs("é", { encoding, bom: true }).toString("hex");
  expect(["utf-8", "utf-16le", "utf-16be"].map(hex)).toEqual(["efbbbfc3a9", "fffee900", "feff00e9"]);
});

test("an error has the file, the place, the cause and the option", async () => {
  const error = await read(Buffer.from("a\r\nb\rcaf\xE9 x\n", "latin1")).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: "encoding", offset: 8 });
  expect(error.message).toMatch(
    /file:3:4: the input is not UTF-8: the bytes here are no character; .*--encoding latin1.*\ncaf\uFFFD\n {3}\^$/,
  );
});

test.each([
  ["utf-8", "61c3", "a", "not UTF-8: it ends inside a character"],
  ["utf-8", "fffe6100", "", "not UTF-8: the bytes here are no character"],
  ["utf-8", "c3a9f09f9880efbfbdf09f9880e28261", "é😀\uFFFD😀", "the bytes here"],
  ["utf-16le", "fffe610062", "a", "not UTF-16LE: it ends inside a character"],
  ["utf-16le", "61613dd800de616100d86100", "慡😀慡", "the bytes here"],
  ["shift_jis", "9797979797979797978261", "覧覧覧覧翌a", undefined],
  ["shift_jis", "97979797979797979720", "覧覧覧覧", "name another with --encoding"],
  ["gb18030", "81308130a4a2813081308120", "\x80あ\x80", "the bytes here"],
  ["iso-2022-jp", "1b2442242224242426ffff", "あいう", "the bytes here"],
])("in %s, the text of %s is the same however it is split", async (encoding, hex, text, fault) => {
  for (let size = 1; size <= hex.length / 2; size++) {
    expect(await decode(Buffer.from(hex, "hex"), size, encoding)).toEqual({
      text,
      fault: fault && expect.stringContaining(fault),
    });
  }
});

test.each([
  ["latin1", "e98093", "é€“"],
  ["utf16le", "61006200", "ab"],
  ["Shift_JIS", "82a0", "あ"],
  ["latin1", "efbbbfc3a9", "ï»¿Ã©"],
])("reads as %s the bytes %s", async (encoding, hex, text) => {
  expect((await read(Buffer.from(hex, "hex"), encoding)).text).toBe(text);
});

test.each(["ascii", "US-ASCII"])("%s is not taken for windows-1252", async (encoding) => {
  expect(await read(Buffer.from("a"), encoding)).toMatchObject({ text: "a", encoding: "utf-8" });
  await expect(read(Buffer.from("aéb", "latin1"), encoding)).rejects.toMatchObject({
    code: "encoding",
    offset: 1,
  });
});

test("says why it cannot read a file", async () => {
  const folder = folderWith();
  await expect(readSource(folder)).rejects.toThrow(`cannot read ${folder}: it is a folder`);
  await expect(readSource(join(folder, "x"))).rejects.toThrow("there is no such file");
});
