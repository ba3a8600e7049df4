import type { Toks as CoreToks } from "@toks/core";
import {
  IdentifierParser,
  IndentationParser,
  NumberParser,
  RegexParser,
  type RunOptions,
  type Token,
  Toks,
} from "toks";
import { expectTypeOf, test } from "vitest";

const toks = new Toks({ defaultType: "word" })
  .addKeyword("==", "eq")
  .addBeginEndPair('"', '"', "string", { keepBegin: false })
  .addBeginEndPair("<", ">", false, false, "tag")
  .addRegex(/\d+/, "number", { value: Number })
  .addNumber("big", { value: (text) => BigInt(text) })
  .addIdentifier("name", { keywords: ["if", "else"] });

test("the chain gives a union of tokens, discriminated by type", () => {
  const [token] = toks.tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<
    "word" | "eq" | "string" | "tag" | "number" | "big" | "name" | "if" | "else"
  >();
  if (token.type === "number") expectTypeOf(token.value).toEqualTypeOf<number>();
  if (token.type === "big") expectTypeOf(token.value).toEqualTypeOf<bigint>();
  if (token.type === "if" || token.type === "word") expectTypeOf(token.value).toEqualTypeOf<string>();
});

test("every way to run has the same tokens", () => {
  type Made = typeof toks.Token;
  expectTypeOf(toks.scan("").at(0)).toEqualTypeOf<Made | undefined>();
  expectTypeOf(toks.cursor("").next()).toEqualTypeOf<Made | undefined>();
  expectTypeOf(toks.cursor("").expect("number")).toEqualTypeOf<Token<"number", number>>();
  expectTypeOf(toks.feed().write("")).toEqualTypeOf<Made[]>();
  expectTypeOf(toks.stream([])).toEqualTypeOf<AsyncGenerator<Made, void>>();
  expectTypeOf(toks.clone().freeze().tokenize("", false)).toEqualTypeOf<Made[]>();
});

test("a misspelt type or option is an error", () => {
  switch (toks.tokenize("")[0].type) {
    // @ts-expect-error
    case "nubmer":
  }
  // @ts-expect-error
  toks.cursor("").expect("nubmer");
  // @ts-expect-error
  toks.addKeyword("a", "a", { ignorecase: true });
  // @ts-expect-error
  toks.tokenize("", { trivai: true });
});

test("run options add the types that they bring", () => {
  const plain = new Toks().addKeyword("a", "a");
  expectTypeOf(plain.tokenize("", { trivia: true })[0].type).toEqualTypeOf<
    "a" | "default" | "whitespace" | "trivia"
  >();
  expectTypeOf(plain.tokenize("", { onError: (error) => error.code })[0].type).toEqualTypeOf<
    "a" | "default" | "error"
  >();
});

test("modes add their types", () => {
  const modal = new Toks()
    .addKeyword("a", "a")
    .addMode("m", (mode) => mode.addNumber("n", { value: Number }))
    .setDefaultType("d");
  expectTypeOf<typeof modal.Token>().toEqualTypeOf<
    Token<"a", string> | Token<"n", number> | Token<"d", string>
  >();
});

test("instances of the built-in parsers bring their types", () => {
  const built = new Toks()
    .addParser(new RegexParser(/a/, "a"))
    .addParser(new NumberParser("n", { value: Number }))
    .addParser(new IdentifierParser("name", { keywords: { If: "if" } }))
    .addParser(new IndentationParser());
  const [token] = built.tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<
    "a" | "n" | "name" | "If" | "newline" | "indent" | "dedent" | "default"
  >();
  if (token.type === "n") expectTypeOf(token.value).toEqualTypeOf<number>();
  if (token.type === "a") expectTypeOf(token.value).toEqualTypeOf<string>();
});

test("separate statements give string", () => {
  const separate = new Toks();
  separate.addKeyword("a", "a");
  expectTypeOf(separate.tokenize("")[0].type).toEqualTypeOf<string>();
  const modal = new Toks().addKeyword("a", "a").addMode("m", (mode) => {
    mode.addKeyword("b", "b");
  });
  expectTypeOf(modal.tokenize("")[0].type).toEqualTypeOf<string>();
});

test("a tokenizer can be built in a loop", () => {
  let looped = new Toks();
  for (const word of ["a", "b"]) looped = looped.addKeyword(word, word);
  expectTypeOf(looped.tokenize("")[0].type).toEqualTypeOf<string>();
});

test("the snake_case names infer too", () => {
  const snake = new Toks()
    .add_keyword("a", "a")
    .add_regex("b", "b")
    .add_begin_end_pair("<", ">", true, true, "c")
    .add_parser(new NumberParser("n"))
    .set_default_type("d")
    .set_default_as_words();
  expectTypeOf(snake.tokenize("")[0].type).toEqualTypeOf<"a" | "b" | "c" | "n" | "d">();
});

test("any tokenizer is a plain Toks", () => {
  const core = (given: CoreToks) => given.tokenize("")[0].type;
  const main = (given: Toks) => given.tokenize("")[0].type;
  expectTypeOf(core(toks)).toEqualTypeOf<string>();
  expectTypeOf(main(toks)).toEqualTypeOf<string>();
  core(new Toks({ defaultType: "word" }));
  main(new Toks({ defaultType: "word" }));
  main(new Toks().addKeyword("a", "a"));
  main(toks.addMode("m", (mode) => mode.addKeyword("a", "a")));
});

test("but not every tokenizer is one of certain tokens", () => {
  expectTypeOf(new Toks().addKeyword("a", "a")).toExtend<CoreToks<Token<"a" | "b">>>();
  expectTypeOf(toks).not.toExtend<CoreToks<Token<"eq">>>();
  expectTypeOf(toks).not.toExtend<Toks<Token<"eq">>>();
});

test("where the tokens go has no say in the type of the options", () => {
  const run = (options: RunOptions): Iterable<Token> => toks.tokenize("", options);
  expectTypeOf(run).returns.toEqualTypeOf<Iterable<Token>>();
});

test("the options given to addParser are typed", () => {
  const guarded = new Toks().addParser(new NumberParser("n"), {
    when: (stream) => stream.eof(),
    value: (text) => text.length,
  });
  expectTypeOf(guarded.cursor("").expect("n").value).toEqualTypeOf<number>();
});

test("a tokenizer as a mode brings its types", () => {
  const sums = new Toks().addNumber("number").addKeyword("+", "plus");
  const toks = new Toks({ defaultType: "text" })
    .addKeyword("[", "open", { enter: "sum" })
    .addMode("sum", sums)
    .addMode("sum", (mode) => mode.addKeyword("]", "close", { leave: true, first: true }));
  expectTypeOf(toks.tokenize("")[0].type).toEqualTypeOf<
    "open" | "number" | "plus" | "close" | "text" | "default"
  >();
});

test("eof is one of the types", () => {
  const bare = new Toks({ eof: "eof" });
  expectTypeOf(bare).toExtend<Toks>();
  const toks = bare.setDefaultType("word").addKeyword("+", "plus").addNumber("number");
  expectTypeOf(toks.tokenize("")[0].type).toEqualTypeOf<"plus" | "number" | "eof" | "word">();
  expectTypeOf(toks).toExtend<Toks>();
  const [token] = new Toks({ eof: "end" }).addMode("m", (mode) => mode.addNumber("n")).tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<"n" | "end" | "default">();
});
