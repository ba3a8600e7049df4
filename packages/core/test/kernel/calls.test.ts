// Where calls of a parser come thick, a run goes from one to the next with fewer checks.

import { Toks } from "toks";
import { expect, onTestFinished, test, vi } from "vitest";
import { Accelerator } from "../../src/host/accelerate.js";
import { TUNING } from "../../src/host/tuning.js";
import { BATCH_SIZE } from "../../src/results/scratch.js";
import { expectSame } from "../properties/agreement.js";
import { UNHURRIED } from "../properties/settings.js";
import { byFeed, byScan, byTokenize, split } from "../runs.js";
import { LOOP_ALONE, noise } from "./watch.js";

/** Its tokens have the text of the one before them as their value. It declines a mark with no word. */
const marked = (mark: string) => ({
  type: mark,
  firstChars: mark,
  parse: (stream) =>
    stream.eat(mark) && stream.match(/\w+/) ? stream.token(mark, stream.previous?.text) : null,
});

const plain = () =>
  new Toks().addParser(marked("#")).addParser(marked("@")).addIdentifier("name").addKeyword(";", "end");

test.each([
  ["one parser", plain, ["#a ", "#b", ";", "name ", "\n", "# ", "é"]],
  ["two parsers", plain, ["#a ", "@b ", ";"]],
  [
    "a rule that asks for a made token",
    () => plain().addKeyword("!", "after", { after: ["#"] }),
    ["#a", "! ", ";"],
  ],
  [
    "modes",
    () =>
      plain()
        .addKeyword("(", "open", { enter: "inner" })
        .addMode("inner", (mode) =>
          mode.addParser(marked("#")).addKeyword(")", "close", { leave: true }).addRegex(/\w+/, "word"),
        ),
    ["#a ", "(#b c)", "d "],
  ],
  ["a rule that starts with whitespace", () => plain().addKeyword("\t=", "is"), ["#a", " \t", "\t=", ";"]],
])("thick calls give the loop's tokens with %s", UNHURRIED, (_, make, pieces) => {
  const source = noise(2 * BATCH_SIZE, pieces);
  for (const trivia of [false, true]) {
    const expected = byTokenize(make(), source, { trivia, ...LOOP_ALONE });
    expect(expected.tokens.length).toBeGreaterThan(BATCH_SIZE);
    expectSame(byTokenize(make(), source, { trivia }), expected, "tokenize");
    expectSame(byScan(make(), source, { trivia }), expected, "scan");
    expectSame(byFeed(make(), split(source, [1500, 7, 333]), { trivia }), expected, "feed");
  }
});

test("from one call to the next, a run seldom sets up a kernel afresh", () => {
  const list = vi.spyOn(Accelerator.prototype, "list");
  onTestFinished(() => list.mockRestore());
  expect(plain().scan("#a b; ".repeat(2000))).toHaveLength(6000);
  expect(list.mock.calls.length).toBeLessThan(200);
});

test("an opener that is much longer than its token is not read again and again", () => {
  const short = {
    type: "short",
    pattern: { regex: /a+!|#/, opener: true },
    parse: (stream) => stream.next() && stream.token("short"),
  };
  const source = `${"#".repeat(50)}${"a".repeat(5000)}!`;
  let read = 0;
  const watch = (_, units) => {
    read += units;
  };
  expect(new Toks().addParser(short).scan(source, { [TUNING]: { watch } }).length).toBe(5051);
  expect(read).toBeLessThan(4 * source.length);
});

test("a feed may be given more while a full batch has left it just before a call", UNHURRIED, () => {
  const toks = plain().addRegex(/=+/, "run", { validate: () => undefined });
  for (const start of ["", ";"]) {
    const text = `${start}${";==".repeat(BATCH_SIZE)}`;
    const feed = toks.feed();
    const [first] = feed.writeBatches(text);
    expect([...first, ...feed.end(";")]).toEqual(toks.tokenize(`${text};`));
  }
});
