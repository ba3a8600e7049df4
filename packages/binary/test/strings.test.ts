import { ByteTokenizer } from "@toks/binary";
import { expect, test } from "vitest";
import { hex, run } from "./run.js";

test.each([
  ["utf8", "c3 a9 f0 9f 98 80", "é😀"],
  ["UTF-8", "ef bb bf 61", "\ufeffa"],
  ["utf8", "", ""],
  ["utf8", "ef bf bd", "\ufffd"],
  ["ascii", "68 69", "hi"],
  ["latin1", "e9 80", "é\x80"],
  ["iso-8859-1", "e9 80", "é\x80"],
  ["hex", "ca fe", "cafe"],
  ["base64", "ff fe", "//4="],
  ["base64url", "ff fe", "__4"],
  ["utf16le", "68 00 69 00", "hi"],
  ["utf-16be", "00 68 d8 3d de 00", "h😀"],
  ["utf16", "fe ff 00 68", "h"],
  ["utf16", "ff fe 68 00", "h"],
  ["utf16", "68 00", "h"],
  ["windows-1252", "e9 80", "é€"],
  ["koi8-r", "c4 c1", "да"],
  ["shift_jis", "93 fa 96 7b", "日本"],
])("decodes %s: %s", async (encoding, input, text) => {
  const bytes = hex(`2e ${input} 2e`);
  const outcome = await run(
    (steps, emit) => steps.skip(1).readString(bytes.length - 2, encoding, emit),
    bytes,
  );
  expect(outcome).toEqual({ tokens: [text] });
});

test.each([
  ["utf8", "61 e9 62"],
  ["unicode-1-1-utf-8", "61 c3"],
  ["ascii", "e9"],
  ["US-ASCII", "e9"],
  ["utf16le", "61 00 62"],
  ["ucs2", "00 d8"],
  ["utf-16be", "dc 00 00 61"],
  ["utf16", "fe ff d8 00"],
  ["shift_jis", "93"],
  ["iso-8859-3", "a5"],
])("refuses as %s: %s", async (encoding, input) => {
  const bytes = hex(`2e ${input}`);
  const outcome = await run(
    (steps, emit) => steps.readUInt8(emit).readString(bytes.length - 1, encoding, emit),
    bytes,
  );
  expect(outcome).toMatchObject({ tokens: [0x2e], error: { code: "encoding", offset: 1 } });
});

test("a terminated string is refused too, with the ways to read it", async () => {
  const { error } = await run(
    (steps, emit) => steps.readTerminatedString("\0", "utf8", emit),
    hex("61 e9 00"),
  );
  expect(error?.message).toBe(
    'offset 0: the string 61 e9 is not UTF-8; name its encoding, such as "latin1", or read it as a buffer',
  );
});

test.each([
  ["shift_jis", "93", "96 7b", "本"],
  ["iso-2022-jp", "1b 24 42 ff", "61 62", "ab"],
])("a bad string in %s does not leak into the next", async (encoding, bad, good, text) => {
  const read = (bytes: Buffer) => run((steps, emit) => steps.readString(bytes.length, encoding, emit), bytes);
  expect((await read(hex(bad))).error?.code).toBe("encoding");
  expect(await read(hex(good))).toEqual({ tokens: [text] });
});

test.each([
  ["\0", "utf8", "68 69 00 00", ["hi", ""]],
  ["\r\n", "latin1", "61 0d 0d 0a 62 0d 0a", ["a\r", "b"]],
  ["\0", "utf16le", "61 00 00 01 00 00", ["aĀ"]],
  ["\n", "utf-16be", "00 61 00 0a", ["a"]],
  ["\0", "utf16", "fe ff 01 00 00 61 00 00", ["Āa"]],
  ["\n", "hex", "ca fe 0a", ["cafe"]],
  [Uint8Array.of(0xff), "koi8-r", "c4 c1 ff", ["да"]],
])("reads strings ended by %j in %s", async (terminator, encoding, input, tokens) => {
  const outcome = await run(
    (steps, emit) => steps.loopUntilEof(() => steps.readTerminatedString(terminator, encoding, emit)),
    hex(input),
  );
  expect(outcome).toEqual({ tokens });
});

test("reads terminated buffers", async () => {
  const outcome = await run(
    (steps, emit) => steps.readTerminatedBuffer("--", emit).readUInt8(emit),
    "a-b---",
  );
  expect(outcome).toEqual({ tokens: [Buffer.from("a-b"), 0x2d] });
});

test("refuses an encoding or a terminator that it cannot use", () => {
  const steps = new ByteTokenizer();
  expect(() => steps.readString(1, "uft8", "a")).toThrow("Unknown encoding 'uft8'");
  expect(() => steps.readTerminatedString("", "utf8", "a")).toThrow("at least one byte");
  for (const encoding of ["latin1", "koi8-r", "utf16"]) {
    expect(() => steps.readTerminatedString("€", encoding, "a")).toThrow("Give its bytes instead");
  }
});
