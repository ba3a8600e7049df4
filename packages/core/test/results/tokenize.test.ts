import { Toks } from "toks";
import { expect, onTestFinished, test } from "vitest";
import { SharedTexts } from "../../src/results/shared-texts.js";
import { UNHURRIED } from "../properties/settings.js";

const toks = new Toks()
  .addKeyword("!", "bad", { value: JSON.parse })
  .addIdentifier("name")
  .addParser({ type: "tag", firstChars: "#", parse: (stream) => stream.match(/#\w/) && stream.token("tag") });

/** Names of one length that differ in a single place, so that many share a slot of the table of texts. */
const name = (index: number) => `n${String(index % 7919).padStart(11, "0")}`;

test.each([
  ["an even text", (index: number) => (index % 100 === 0 ? "#a" : name(index))],
  ["a text that grows denser", (index: number) => (index < 480_000 ? name(index) : "a")],
  ["a text that ends in one huge token", (index: number) => (index < 599_999 ? "ab" : "c".repeat(1e7))],
])("a large result holds just the tokens of %s", UNHURRIED, (_, word) => {
  const words = Array.from({ length: 600_000 }, (_, index) => word(index));
  const { slice } = SharedTexts.prototype;
  onTestFinished(() => void Object.assign(SharedTexts.prototype, { slice }));
  let shared = 0;
  SharedTexts.prototype.slice = function (start, end) {
    shared++;
    return slice.call(this, start, end);
  };
  const tokens = toks.tokenize(words.join("\n"));
  expect(shared, "texts that went the way of a large result").toBeGreaterThan(100_000);
  expect(tokens.length).toBe(words.length);
  expect(words.findIndex((text, at) => tokens[at].text !== text || tokens[at].line !== at + 1)).toBe(-1);
});

test("a value function that throws late in a large result loses no token before it", UNHURRIED, () => {
  const feed = toks.feed();
  const tokens = feed.write(`${"ab ".repeat(600_000)}! cd `);
  expect([tokens.length, tokens.at(-1)?.offset]).toEqual([600_000, 1_799_997]);
  expect(() => feed.end()).toThrow(SyntaxError);
});
