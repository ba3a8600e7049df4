import { ByteTokenizer } from "@toks/binary";
import { expect, test } from "vitest";
import { hex, run } from "./run.js";

test.each([
  ["utf8", "c3 a9 f0 9f 98 80", "é😀"],
  ["UTF-8", "ef bb bf 61", "\ufeffa"],
  ["utf8", "", ""],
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

test("half a character does not leak into the next string", async () => {
  const { tokens } = await run(
    (steps, emit) => steps.readString(1, "shift_jis", "half").readString(2, "shift_jis", emit),
    hex("93 96 7b"),
  );
  expect(tokens).toEqual(["本"]);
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
