import { defineLanguage, errorAt, type Span, TokenizeError, type TokenStream, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { ENGINES, thrown } from "../runs.js";

function marked(source: string, { start, end }: Span): string {
  return `${source.slice(0, start.offset)}«${source.slice(start.offset, end.offset)}»${source.slice(end.offset)}`;
}

const failing = (type: string, fail: (stream: TokenStream, start: number) => never) => ({
  type,
  parse(stream: TokenStream) {
    const start = stream.pos();
    return stream.eat(type) ? fail(stream, start) : null;
  },
});

const toks = new Toks({ fallback: "error", limits: { depth: 2 } })
  .addParser(failing("!here", (stream) => stream.fail("no")))
  .addParser(failing("!whole", (stream, at) => stream.fail("no", { at })))
  .addParser(failing("!😀inside", (stream, at) => stream.fail("no", { at: at + 1 })))
  .addParser(failing("!length", (stream, at) => stream.fail("no", { at: at + 1, length: 3 })))
  .addParser(failing("!token", (stream) => stream.fail("no", { at: stream.previous })))
  .addParser({ type: "typo", parse: (s) => (s.eat("=<") ? s.token("typo") : null) }, { error: "write <=" })
  .addIdentifier("name")
  .addBeginEndPair("/*", "*/", "comment")
  .addKeyword("${", "open", { enter: "main" })
  .addKeyword("}}", "close", { leave: true });

test.each([
  "a «😀»@ b",
  "a «/* b\r\n c»",
  "a «${» b",
  "a «}}» b",
  "${ ${ «${» a",
  "a «=<» b",
  "a !here«» b",
  "a «!whole» b",
  "a !«😀»inside b",
  "a !«len»gth b",
  "«abc» !token",
])("the span of the error in %j, whole and in chunks", (expected) => {
  const source = expected.replace(/[«»]/g, "");
  const inChunks = () => {
    const feed = toks.feed();
    for (const char of source) feed.write(char);
    feed.end();
  };
  for (const run of [
    inChunks,
    ...ENGINES.map(
      ([, engine]) =>
        () =>
          toks.tokenize(source, engine),
    ),
  ]) {
    const { span, offset, line, column } = thrown(TokenizeError, run);
    expect(marked(source, span)).toBe(expected);
    expect(span).toEqual({
      start: { offset, line, column },
      end: errorAt(source, span.end.offset, "").span.start,
    });
  }
});

test("a bad escape is covered, and not its string", () => {
  const source = String.raw`"a\u12 b"`;
  const { span } = thrown(TokenizeError, () => defineLanguage({ strings: ['"'] }).tokenize(source));
  expect(marked(source, span)).toBe(String.raw`"a«\u12» b"`);
});

describe("errorAt", () => {
  const source = "ab\ncd ef";
  const [first, second] = toks.tokenize(source);

  test("takes an offset, a position, a token or a span, and has the same message for each", () => {
    const places = [
      3,
      { offset: 3, line: 2, column: 1 },
      second,
      { start: second, end: toks.tokenize(source)[2] },
    ];
    const errors = places.map((at) => errorAt(source, at, "bad"));
    expect(errors.map(({ span }) => source.slice(span.start.offset, span.end.offset))).toEqual([
      "",
      "",
      "cd",
      "cd ",
    ]);
    for (const { message } of errors) expect(message).toBe("<input>:2:1: bad\ncd ef\n^");
  });

  test("keeps a span inside the source, and its end after its start", () => {
    expect(marked("a", errorAt("a", { start: first, end: second }, "").span)).toBe("«a»");
    expect(marked(source, errorAt(source, { start: second, end: first }, "").span)).toBe("ab\n«»cd ef");
  });
});

describe("new TokenizeError", () => {
  const start = { offset: 1, line: 1, column: 2 };
  const details = { code: "invalid", reason: "bad", ...start };

  test("has an empty span unless it is given one", () => {
    const error = new TokenizeError(details);
    expect([error.span, error.expectedTypes]).toEqual([{ start, end: start }, undefined]);
  });

  test("keeps no token that stands for a position, since its text would keep the source alive", () => {
    const [a, b] = toks.tokenize(" a b");
    const error = new TokenizeError({ ...details, span: { start: a, end: b }, expectedTypes: ["x"] });
    expect(error.span).toStrictEqual({ start, end: { offset: 3, line: 1, column: 4 } });
    expect(new TokenizeError(error).expectedTypes).toEqual(["x"]);
  });
});
