import { defineLanguage, endOf, TokenizeError, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, thrown } from "../runs.js";

const language = defineLanguage({
  keywords: ["if"],
  symbols: ["(", ")", ",", ";"],
  comments: ["//", { begin: "/**", end: "*/", type: "doc" }],
  strings: [{ begin: "`", multiline: true }],
});

const failure = (action: () => unknown) => thrown(TokenizeError, action);

test("previous is the last token consumed, however long ago that was read", () => {
  const cursor = language.cursor("a ".repeat(5000));
  expect([cursor.peek(), cursor.previous][1]).toBeUndefined();
  for (let token = cursor.next(); token; token = cursor.next()) {
    cursor.peek(token.offset < 5000 ? 0 : 600);
    if (cursor.previous !== token) expect(cursor.previous).toBe(token);
  }
  expect(cursor.previous?.offset).toBe(9998);
});

test("spanFrom ends with previous, and is empty if nothing has been consumed", () => {
  const cursor = language.cursor(" f `a\nb`  ;");
  const start = { offset: 1, line: 1, column: 2 };
  const first = cursor.peek() as never;
  expect(cursor.spanFrom(first)).toStrictEqual({ start, end: start });
  const last = cursor.skipUntil(";") as never;
  expect(cursor.spanFrom(first)).toStrictEqual({ start, end: { offset: 8, line: 2, column: 3 } });
  expect(cursor.spanFrom(last).end.offset).toBe(10);
});

test("sees and skipUntil leave the token that they find", () => {
  const cursor = language.cursor("a b ; c");
  expect([cursor.sees(";"), cursor.sees(";", "identifier")]).toEqual([false, true]);
  expect([cursor.skipUntil(")", ";")?.offset, cursor.skipUntil(";")?.offset]).toEqual([4, 4]);
  expect([cursor.skipUntil(")"), cursor.previous?.text, cursor.sees("identifier")]).toEqual([
    undefined,
    "c",
    false,
  ]);
});

test("acceptCategory lets a keyword serve as a name", () => {
  const cursor = language.cursor("if a ;");
  const names = [1, 2, 3].map(() => cursor.acceptCategory("identifier", "keyword")?.text);
  expect([names, cursor.next()?.text, cursor.acceptCategory("keyword")]).toEqual([
    ["if", "a", undefined],
    ";",
    undefined,
  ]);
});

test("fail takes a token, a span or a position", () => {
  const cursor = language.cursor("ab cd ef");
  const first = cursor.expect("identifier");
  cursor.next();
  const offsets = [undefined, first, cursor.spanFrom(first), endOf(first)]
    .map((at) => failure(() => cursor.fail("bad", { at })).span)
    .map(({ start, end }) => `${start.offset}-${end.offset}`);
  expect(offsets).toEqual(["6-8", "0-2", "0-5", "2-2"]);
});

describe("a failed expect", () => {
  test("lists, once each, what accept and sees have looked for at that token and no other", () => {
    const cursor = language.cursor("a bc");
    cursor.accept("if");
    cursor.next();
    cursor.accept(",", ";");
    cursor.sees("identifier", "string");
    for (let count = 0; count < 500; count++) cursor.sees("(", ",");
    const { reason, expectedTypes, span } = failure(() => cursor.expect(")", ";"));
    expect(reason).toBe('expected "," or ";" or "(" or ")", found identifier "bc"');
    expect([expectedTypes, span.start.offset, span.end.offset]).toEqual([[",", ";", "(", ")"], 2, 4]);
  });

  test("does so at the end of the input, and at every token of a long one", () => {
    const cursor = language.cursor("a ".repeat(100));
    do {
      cursor.accept(",");
      expect(failure(() => cursor.expect(")")).expectedTypes).toEqual([",", ")"]);
      cursor.sees(";");
    } while (cursor.next());
  });

  test("does so after going back to that token", () => {
    const cursor = language.cursor("a ".repeat(100));
    cursor.accept(",");
    cursor.pushState();
    cursor.sees("(");
    while (cursor.next()) cursor.accept("if");
    cursor.popState();
    expect(failure(() => cursor.expect(")")).expectedTypes).toEqual([",", "(", ")"]);
    cursor.next();
    expect(failure(() => cursor.expect(")")).expectedTypes).toEqual([")"]);
  });

  test("says its label in place of the list", () => {
    const cursor = language.cursor("a ;");
    const expression = () => cursor.expect(["string", "identifier"], { label: "an expression" });
    expect(expression().text).toBe("a");
    cursor.accept("(");
    const { reason, expectedTypes } = failure(expression);
    expect([reason, expectedTypes]).toEqual([
      'expected an expression, found ";"',
      ["(", "string", "identifier"],
    ]);
    expect(failure(() => cursor.expect([")"])).reason).toBe('expected "(" or ")", found ";"');
  });

  test("refuses wrong arguments", () => {
    const cursor = language.cursor("a");
    expect(() => cursor.expect([])).toThrow("one or more types");
    expect(() => cursor.expect(";", { label: "x" } as never)).toThrow("an array of them and then options");
    expect(() => cursor.expect([";"], { lable: "x" } as never)).toThrow('Did you mean "label"');
  });
});

describe("trivia", () => {
  test("gives the comments before the next token, or before the end", () => {
    const cursor = language.cursor("\uFEFF/** a */ // b\nf( /** c */");
    const found = [brief(cursor.trivia())];
    while (cursor.next()) found.push(brief(cursor.trivia()));
    expect(found).toEqual([["doc:/** a */", "comment:// b"], [], ["doc:/** c */"]]);
  });

  test("converts a skipped token only when it is asked for, and no other token again", () => {
    const converted: string[] = [];
    const value = (text: string) => converted.push(text);
    const toks = language
      .clone()
      .addRegex(/#\w/, "note", { skip: true, value })
      .addRegex(/\d/, "digit", { value });
    const cursor = toks.cursor("#a 1 #b 2");
    cursor.next();
    expect([cursor.trivia().map(({ value }) => value), converted]).toEqual([[3], ["1", "2", "#b"]]);
  });
});

test("the token that `eof` adds is called the end of the input", () => {
  const tokens = new Toks({ eof: "end" }).addKeyword("end", "end").cursor("end");
  expect(() => tokens.expect(";")).toThrow('expected ";", found "end"');
  tokens.next();
  expect(() => tokens.expect(";")).toThrow('expected ";", found the end of the input');
});
