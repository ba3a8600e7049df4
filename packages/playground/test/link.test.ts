import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { MAX_LINK_BYTES, MAX_LINK_LENGTH, readLink, writeFittingLink, writeLink } from "../src/link.js";

// People have saved links like this one. It must never be changed.
const VERSION_1 =
  "v1.eJw1yLEJhTAYhdFVfr7aCbKK1yKokSAqxICKCI7xOmvncKE3gpWnPDtd8sPgE47dRN9uy5SaWTgrRQyiKkzMOcWx-1oSorKDgtyuGUcMVvvw3BrF__qdguMFlbMfZg";

const pack = (content: string | Uint8Array) => `v1.${deflateSync(content).toString("base64url")}`;
const noise = (length: number) =>
  createHash("shake256", { outputLength: length }).update("seed").digest("base64").slice(0, length);

test("a link of version 1 opens", async () => {
  expect(await readLink(VERSION_1)).toEqual({
    grammar: '{ "keywords": ["if"], "strings": ["\\""] }',
    text: 'if café\n"😀"',
  });
});

test.each(["", "\uFEFFa\r\n\0", "half a pair: \uD83D", "#%?&</script>", noise(40_000)])(
  "text %# comes back from its link",
  async (text) => {
    const link = await writeLink({ grammar: "{ half typed", text });
    expect(link).toMatch(/^v1\.[\w-]+$/);
    expect(await readLink(link ?? "")).toEqual({ grammar: "{ half typed", text });
  },
);

test("a link holds the language's name, and one that is no string is passed over", async () => {
  const content = { grammar: "{}", text: "", name: "mine" };
  expect(await readLink((await writeFittingLink(content)).fragment)).toEqual(content);
  expect((await readLink((await writeFittingLink({ ...content, text: noise(1e5) })).fragment)).name).toBe(
    "mine",
  );
  expect(await readLink(pack('{"grammar":"","text":"","name":1}'))).toEqual({ grammar: "", text: "" });
});

test("a link says what it leaves out", async () => {
  const through = async (grammar: string, text: string) => {
    const { fragment, omitted } = await writeFittingLink({ grammar, text });
    return [omitted, await readLink(fragment)];
  };
  expect(await through("{}", "")).toStrictEqual([undefined, { grammar: "{}", text: "" }]);
  expect(await through("{}", noise(1e5))).toEqual(["text", { grammar: "{}", text: "", omitted: "text" }]);
  expect(await through(noise(1e5), "a")).toEqual(["all", { grammar: "", text: "", omitted: "all" }]);
});

test("a link that is cut anywhere, or has a character changed, is damaged", async () => {
  for (let index = 0; index < VERSION_1.length; index++) {
    await expect(readLink(VERSION_1.slice(0, index))).rejects.toThrow("damaged");
  }
  // The last character may hold bits that mean nothing.
  for (let index = 3; index < VERSION_1.length - 1; index++) {
    const changed = `${VERSION_1.slice(0, index)}${VERSION_1[index] === "A" ? "z" : "A"}${VERSION_1.slice(index + 1)}`;
    await expect(readLink(changed)).rejects.toThrow("damaged");
  }
});

test.each([
  "section-2",
  "v0.abc",
  "v1.%%%",
  pack("null"),
  pack("not JSON"),
  pack('{"grammar":{},"text":""}'),
  pack(Buffer.from('{"grammar":"","text":"\xff"}', "latin1")),
])("%s is damaged", async (link) => {
  await expect(readLink(link)).rejects.toThrow("damaged");
});

test("a newer link says so, whatever its size", async () => {
  await expect(readLink(`v2.${"~".repeat(1e5)}`)).rejects.toThrow(
    "newer playground: its format is version 2",
  );
});

test("what is too large is neither written nor read", { timeout: 60_000 }, async () => {
  const room = MAX_LINK_BYTES - '{"grammar":"","text":""}'.length;
  for (const text of [noise(MAX_LINK_LENGTH), noise(MAX_LINK_LENGTH * 2), "a".repeat(room + 1)]) {
    expect(await writeLink({ grammar: "", text })).toBeUndefined();
    await expect(readLink(pack(JSON.stringify({ grammar: "", text })))).rejects.toThrow("holds more than");
  }
  const largest = await writeLink({ grammar: "", text: "a".repeat(room) });
  expect((await readLink(largest ?? "")).text).toHaveLength(room);
});
