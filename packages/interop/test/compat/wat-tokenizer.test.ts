import watTokenizer, * as entry from "toks/compat/wat-tokenizer";
import { expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 60_000 });

const placed = (item) => [
  `${item.line}:${item.col}`,
  ...(Array.isArray(item) ? item.map(placed) : [String(item)]),
];
const texts = (item) => (Array.isArray(item) ? item.map(texts) : String(item));
const read = (source, assert?) => watTokenizer().update(Buffer.from(source)).final(assert);

test("the old usage gives String objects and arrays with their places", () => {
  const tokenizer = entry["module.exports"]();
  tokenizer.parse(Buffer.from('(say (lower "hello world"))'));
  const tree = tokenizer.final(true);
  expect(tree.map(placed)).toEqual([
    [
      "1:1",
      ["1:2", "say"],
      ["1:5", " "],
      ["1:6", ["1:7", "lower"], ["1:12", " "], ["1:13", '"hello world"']],
    ],
  ]);
  expect(tree[0][0]).toBeInstanceOf(String);
  expect(tokenizer.final()).toBe(tree);
  expect(() => tokenizer.update("x")).toThrow(/final\(\) has ended/);
});

test("chunks may end at any byte", () => {
  const bytes = Buffer.from('(é\r\n "😀\\\\" (;(;";););; )\n[a;b]) end');
  const whole = read(bytes);
  expect(texts(whole)).toEqual([
    ["é", "\r\n ", '"😀\\\\"', " ", '(;(;";);)', ";; )", "\n", "[a;b]"],
    " ",
    "end",
  ]);
  for (let cut = 0; cut <= bytes.length; cut++) {
    const tree = watTokenizer().update(bytes.subarray(0, cut)).update(bytes.subarray(cut)).final();
    expect(tree.map(placed)).toEqual(whole.map(placed));
  }
});

test("neither tokens nor depth have a limit", () => {
  expect(
    watTokenizer(128)
      .update(`"${"x".repeat(1e6)}"`)
      .final()[0],
  ).toHaveLength(1e6 + 2);
  expect(read("(".repeat(100_000) + ")".repeat(100_000))).toHaveLength(1);
});

test.each([
  ["(a (b)", "1:1: Unfinished S-expression", [["a", " ", ["b"]]]],
  ['(a "b)', "1:4: Unfinished string", [["a", " ", '"b)']]],
  ["a(;b", "1:2: Unfinished comment", ["a", "(;b"]],
  ["(a))b", '1:4: Unmatched ")"', [["a"], ")", "b"]],
])("%j is an error unless final is given false", (source, message, tree) => {
  expect(() => read(source)).toThrow(message);
  expect(texts(read(source, false))).toEqual(tree);
});
