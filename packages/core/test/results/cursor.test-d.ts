import { defineLanguage, type Span, type Token } from "toks";
import { expectTypeOf, test } from "vitest";

const language = defineLanguage({
  symbols: ["(", ")"],
  comments: [{ begin: "///", type: "doc" }],
  rules: [{ type: "number", regex: /\d+/, value: Number }],
});
const cursor = language.cursor("");

test("expect with an array, and skipUntil, narrow the token", () => {
  const OPERANDS = ["number", "("] as const;
  expectTypeOf(cursor.expect(["number"], { label: "a number" }).value).toEqualTypeOf<number>();
  expectTypeOf(cursor.expect(OPERANDS).type).toEqualTypeOf<"number" | "(">();
  expectTypeOf(cursor.skipUntil(")")).toEqualTypeOf<Token<")", string> | undefined>();
});

test("a type that the language lacks is refused", () => {
  // @ts-expect-error
  cursor.sees("(", "[");
  // @ts-expect-error
  cursor.expect(["["], { label: "a bracket" });
  // @ts-expect-error
  cursor.skipUntil("[");
});

test("the other members give the language's tokens", () => {
  expectTypeOf(cursor.previous).toEqualTypeOf(cursor.peek());
  expectTypeOf(cursor.acceptCategory("keyword")).toEqualTypeOf(cursor.peek());
  expectTypeOf(cursor.trivia().filter((token) => token.type === "doc")).toEqualTypeOf<
    Token<"doc", string>[]
  >();
  expectTypeOf(cursor.spanFrom(cursor.expect("("))).toEqualTypeOf<Span>();
});
