import { GrammarError, type Snapshot, TokenizeError, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, thrown } from "../runs.js";

const toks = new Toks({ fallback: "error" })
  .addNumber("number", { value: Number })
  .addKeyword("+", "+")
  .addBeginEndPair("/*", "*/", "comment", { nested: true })
  .addKeyword("(", "(", { enter: "inner" })
  .addMode("inner", (mode) => mode.addKeyword(")", ")", { leave: true }).addIdentifier("name"));

test("peek looks ahead and next consumes; both give undefined at the end", () => {
  const cursor = toks.cursor("1 + 2");
  const seen = [
    cursor.peek(2),
    cursor.peek(3),
    cursor.peek(),
    cursor.next(),
    cursor.next(),
    cursor.next(),
    cursor.next(),
    cursor.peek(),
  ];
  expect(seen.map((token) => token?.text)).toEqual([
    "2",
    undefined,
    "1",
    "1",
    "+",
    "2",
    undefined,
    undefined,
  ]);
  expect(() => cursor.peek(-1)).toThrow(RangeError);
});

test("accept consumes only that type", () => {
  const cursor = toks.cursor("1");
  expect([cursor.accept("+"), cursor.accept("+", "number")?.value, cursor.accept("number")]).toEqual([
    undefined,
    1,
    undefined,
  ]);
});

test("expect says what it found, and where", () => {
  const cursor = toks.cursor("\n 1 ", { filename: "sum" });
  expect(thrown(TokenizeError, () => cursor.expect("+"))).toMatchObject({
    code: "expected",
    message: 'sum:2:2: expected "+", found number "1"\n 1 \n ^',
  });
  expect(cursor.expect("number").value).toBe(1);
  expect(thrown(TokenizeError, () => cursor.expect("+"))).toMatchObject({
    offset: 4,
    reason: 'expected "+", found the end of the input',
  });
});

test("an error is thrown only when the cursor gets to it, and then every time", () => {
  const cursor = toks.cursor("1 2 @");
  expect(() => cursor.peek(2)).toThrow(TokenizeError);
  expect([cursor.next()?.value, cursor.next()?.value]).toEqual([1, 2]);
  expect(() => cursor.next()).toThrow(TokenizeError);
});

test("checkpoints nest, however many tokens lie between", () => {
  const cursor = toks.cursor(Array.from({ length: 9000 }, (_, index) => index).join(" "));
  const skip = (count: number) => Array.from({ length: count }, () => cursor.next());
  skip(3000);
  cursor.pushState();
  skip(3000);
  cursor.pushState();
  skip(1000);
  cursor.popState(false);
  expect(cursor.peek()?.value).toBe(7000);
  cursor.popState();
  expect(cursor.peek()?.value).toBe(3000);
  expect(() => cursor.popState()).toThrow("no pushState()");
});

test("going back does not report an error twice", () => {
  let errors = 0;
  const cursor = toks.cursor("@ 1", { onError: () => errors++ });
  cursor.pushState();
  const first = [...cursor];
  cursor.popState();
  expect([[...cursor], errors]).toEqual([first, 1]);
});

test("leaving a loop early leaves the cursor after the last token seen", () => {
  const cursor = toks.cursor("1 + 2");
  for (const token of cursor) if (token.type === "+") break;
  expect(brief(cursor)).toEqual(["number:2"]);
});

describe("snapshots", () => {
  function after(text: string, snapshot?: Snapshot): [string[], Snapshot] {
    const cursor = toks.cursor(text, { snapshot, partial: true });
    return [brief(cursor), cursor.snapshot()];
  }

  test("one serves any number of later runs", () => {
    const [, snapshot] = after("1 (\n");
    expect(snapshot).toMatchObject({ offset: 4, line: 2, column: 1, mode: "inner" });
    expect(Object.isFrozen(snapshot)).toBe(true);
    expect(toks.tokenize(" a)", { snapshot })[0]).toMatchObject({
      type: "name",
      offset: 5,
      line: 2,
      column: 2,
    });
    expect(brief(toks.tokenize(")2", { snapshot }))).toEqual(["):)", "number:2"]);
    expect(thrown(TokenizeError, () => toks.tokenize("", { snapshot }))).toMatchObject({
      code: "unclosed",
      line: 1,
      column: 3,
    });
  });

  test("a pair stays open over partial texts, even inside a delimiter", () => {
    const [first, a] = after("1 /* /");
    const [second, b] = after("* */ *", a);
    expect([first, second, after("/2", b)[0]]).toEqual([
      ["number:1", "comment:/* /"],
      ["comment:* */ *"],
      ["comment:/", "number:2"],
    ]);
    expect(thrown(TokenizeError, () => toks.tokenize("x", { snapshot: b }))).toMatchObject({
      code: "unclosed",
      offset: 2,
    });
  });

  test("taking one before a byte-order mark leaves later lines right", () => {
    const cursor = toks.cursor("\uFEFF1\n2");
    expect(cursor.snapshot().offset).toBe(0);
    expect([...cursor].map(({ line }) => line)).toEqual([1, 2]);
  });

  test("going on from the end of the input does not repeat what happened there", () => {
    const toks = new Toks({ eof: "eof" }).addKeyword("(", "open", { enter: "main" });
    const codes: string[] = [];
    const onError = ({ code }: TokenizeError) => void codes.push(code);
    const cursor = toks.cursor("(", { onError });
    expect(brief(cursor)).toEqual(["open:(", "error:", "eof:"]);
    const snapshot = cursor.snapshot();
    const again = toks.cursor("", { snapshot, onError });
    expect([...again, ...toks.feed({ snapshot, onError }).end()]).toEqual([]);
    expect(toks.tokenize("", { snapshot: again.snapshot() })).toEqual([]);
    expect(codes).toEqual(["unclosed"]);
  });

  test("a tokenizer that lacks the mode refuses it", () => {
    expect(() => new Toks().tokenize("", { snapshot: after("(")[1] })).toThrow(GrammarError);
  });
});

test("after a value function has thrown, a snapshot goes on past its token", () => {
  const toks = new Toks()
    .addRegex(/\d[\d.]*/, "number", { value: JSON.parse })
    .addKeyword("!", "after", { when: ({ previous }) => previous?.value === "2." });
  const cursor = toks.cursor("1 2.!");
  expect(() => [...cursor]).toThrow(SyntaxError);
  expect(toks.tokenize("!", { snapshot: cursor.snapshot() })).toMatchObject([{ type: "after", offset: 4 }]);
});
