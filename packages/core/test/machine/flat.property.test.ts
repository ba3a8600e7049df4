import fc from "fast-check";
import { Toks } from "toks";
import { expect, test } from "vitest";
import { cases, UNHURRIED } from "../properties/settings.js";
import { split } from "../runs.js";

const flatChanges = (toks) =>
  toks.compiled().program.actions.flatMap(({ change }) => (change?.flatMode ? [change] : []));

function read(toks, source: string, size: number) {
  const errors: object[] = [];
  const options = { trivia: true, onError: ({ code, reason, span }) => errors.push({ code, reason, span }) };
  const feed = toks.feed(options);
  const fed = [...split(source, [size])].flatMap((chunk) => feed.write(chunk));
  return [[...fed, ...feed.end()], toks.tokenize(source, options), errors];
}

const pairs = fc.record({
  delimiters: fc.constantFrom(["(", ")"], ["(*", "*)"], [/\(+/, ")"], ["(", /\)+|$/], ["(", "\n"]),
  match: fc.constantFrom("first", "longest"),
  depth: fc.constantFrom(1, 2, 100),
  options: fc.record({
    nested: fc.boolean(),
    multiline: fc.boolean(),
    keepBegin: fc.boolean(),
    keepEnd: fc.boolean(),
    skip: fc.boolean(),
    decode: fc.boolean(),
    escape: fc.constant("\\"),
    unclosed: fc.constantFrom("error", "accept"),
  }),
});
const sources = fc.string({ unit: fc.constantFrom(..."(())*\\nq \n\r😀", "x".repeat(70)), maxLength: 14 });

/** Rules for a plugin's joined mode, of which some do more than count. */
const RULES = [
  { text: "(", enter: "body" },
  { text: "*)", leave: true, dropEnd: 1 },
  { regex: /$/m, empty: true, leave: true },
  { regex: /\\./ },
  { text: "q", error: "no q" },
  { text: "q", error: { code: "unclosed", reason: "no closer" } },
  { text: "n", error: { code: "unclosed", reason: "at $&" }, leave: true },
  { text: "n", type: "n" },
  { text: "*", after: ["n"], leave: true },
  { regex: /\\./, decode: { as: "string", escape: "\\" } },
];

const plugins = fc.record({
  rules: fc.shuffledSubarray(RULES, { maxLength: 4 }),
  unclosed: fc.constantFrom("error", "accept", { reason: "open" }, { reason: "open $&" }),
  dropStart: fc.constantFrom(0, 1, 3, Infinity),
  dropEnd: fc.constantFrom(0, 2),
  depth: fc.constantFrom(1, 2, 100),
});

const makers = fc.oneof(
  pairs.map(
    ({ delimiters, match, depth, options }) =>
      () =>
        new Toks({ match, limits: { depth } }).addBeginEndPair(...delimiters, "pair", options),
  ),
  plugins.map(({ rules, unclosed, depth, ...drops }) => () => {
    const body = { joined: true, unclosed, rules: [...rules, { text: ")", leave: true }] };
    const plugin = { type: "t", pattern: { text: "(", enter: "body", ...drops }, modes: { body } };
    return new Toks({ limits: { depth } }).addParser(plugin);
  }),
);

test("counting levels gives what frames do", UNHURRIED, () => {
  const agree = fc.property(makers, fc.array(sources), fc.nat(4), (make, texts, size) => {
    const [counting, framed] = [make(), make()];
    fc.pre(flatChanges(counting).length > 0);
    for (const change of flatChanges(framed)) change.flatMode = undefined;
    for (const text of texts) expect(read(counting, text, size + 1)).toEqual(read(framed, text, size + 1));
  });
  fc.assert(agree, cases(1000));
});

test("a nested comment is read without the move that would make its frame", () => {
  const toks = new Toks().addBeginEndPair("/*", "*/", "comment", { nested: true });
  flatChanges(toks)[0].move = undefined;
  expect(toks.tokenize("/* /* */ */ a").map(({ text }) => text)).toEqual(["/* /* */ */", "a"]);
});
