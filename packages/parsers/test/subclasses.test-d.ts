import {
  BeginEndPairParser,
  type Cursor,
  defineLanguage,
  type GrammarError,
  IdentifierParser,
  KeywordParser,
  NumberParser,
  type PairOptions,
  Parser,
  type Span,
  type Token,
  type TokenizeError,
  type TokenStream,
  Toks,
} from "toks";
import { expectTypeOf, test } from "vitest";

const toks = new Toks({ fallback: "error" }).addNumber("number", { decode: true }).addIdentifier("name");

test("a cursor takes types as arguments, spread, or in one array", () => {
  const cursor = toks.cursor("");
  const list: "number"[] = ["number"];
  const fixed = ["number"] as const;
  for (const token of [
    cursor.accept(...list),
    cursor.accept(list),
    cursor.accept(fixed),
    cursor.skipUntil(list),
  ])
    expectTypeOf(token).toEqualTypeOf<Token<"number", number> | undefined>();
  expectTypeOf(cursor.expect(...list)).toEqualTypeOf<Token<"number", number>>();
  expectTypeOf([cursor.sees(list), cursor.sees(...fixed)]).toEqualTypeOf<boolean[]>();
  cursor.acceptCategory(["keyword"]);
  // @ts-expect-error: no rule makes this type
  cursor.accept(["nmae"]);
});

test("a cursor with onError can be given to a parser, and still knows its error tokens", () => {
  const parse = (cursor: Cursor<typeof toks.Token>) => cursor.expect("number").value;
  const cursor = toks.cursor("", { onError: (error) => void error.reason });
  expectTypeOf(parse(cursor)).toEqualTypeOf<number>();
  expectTypeOf(cursor.accept("error")).toEqualTypeOf<Token<"error", string> | undefined>();
  expectTypeOf(cursor.peek()?.type).toEqualTypeOf<"number" | "name" | "default" | "error" | undefined>();
  // @ts-expect-error: that parser would not know whitespace
  parse(toks.cursor("", { onError() {}, trivia: true }));
});

test("a function that adds rules keeps its caller's types", () => {
  const withComments = <Tokens extends Token, Default extends string>(given: Toks<Tokens, Default>) =>
    given.addRegex(/#.*/, "comment").addParser(new KeywordParser(";", "end"));
  const [token] = withComments(toks).tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<"number" | "name" | "comment" | "end" | "default">();
  if (token.type === "number") expectTypeOf(token.value).toEqualTypeOf<number>();

  const withAny = <Given extends Toks>(given: Given) =>
    given.addRegex(/#.*/, "comment").addKeyword(";", "end");
  expectTypeOf(withAny(toks).tokenize("")[0].type).toEqualTypeOf<
    "number" | "name" | "comment" | "end" | "default"
  >();
});

test("a subclass has options of its own", () => {
  class Unit extends Parser<"unit", { readonly symbol: string }> {
    override get pattern() {
      return { text: this.options.symbol };
    }
  }
  const units = new Toks().addParser(new Unit("unit", { symbol: "px", skip: true }));
  expectTypeOf<typeof units.Token>().toEqualTypeOf<Token<"unit", string> | Token<"default", string>>();
  // @ts-expect-error: it is misspelt
  new Unit("unit", { smybol: "px" });

  interface TagOptions extends PairOptions {
    readonly upper?: boolean;
  }
  class Tag extends BeginEndPairParser<"tag"> {
    declare readonly options: TagOptions;
    constructor(options: TagOptions) {
      super("<", ">", "tag", options);
    }
    /** The name of a rule option is free for a member. */
    error(): number {
      return 1;
    }
  }
  expectTypeOf(new Tag({ upper: true, doubled: true }).options.upper).toEqualTypeOf<boolean | undefined>();
  new Toks().addParser(new Tag({}));
});

test("a subclass's tokens need not be those of its base", () => {
  class List extends BeginEndPairParser<"list"> {
    override parse(stream: TokenStream) {
      const token = super.parse(stream);
      return token && { ...token, value: token.value.split(",") };
    }
  }
  class Length extends NumberParser<"number"> {
    override parse(stream: TokenStream) {
      const number = super.parse(stream);
      return number && stream.match(/px/) ? stream.token("length", Number(number.value)) : number;
    }
  }
  const built = new Toks().addParser(new List("[", "]", "list")).addParser(new Length("number"));
  expectTypeOf<typeof built.Token>().toEqualTypeOf<
    Token<"list", string[]> | Token<"length", number> | Token<"number", string> | Token<"default", string>
  >();
});

test("a parser that is data has the types that it declares", () => {
  const built = new Toks().addParser({ type: "a", types: ["b"], pattern: [/a/, { text: "b", type: "b" }] });
  expectTypeOf<typeof built.Token>().toEqualTypeOf<
    Token<"a", string> | Token<"b", string> | Token<"default", string>
  >();
});

test("decoded numbers", () => {
  const big = new Toks({ fallback: "error" }).addNumber("n", { decode: "bigint" });
  expectTypeOf(big.cursor("").expect("n").value).toEqualTypeOf<number | bigint>();
  const added = new Toks().addParser(new NumberParser("n", { decode: true }));
  expectTypeOf(added.cursor("").expect("n").value).toEqualTypeOf<number>();
  const defined = defineLanguage({ numbers: { type: "n", decode: "bigint" } });
  expectTypeOf(defined.cursor("").expect("n").value).toEqualTypeOf<number | bigint>();
});

test("identifiers as a parser has that parser's type", () => {
  const language = defineLanguage({ keywords: ["if"], identifiers: new IdentifierParser("name") });
  expectTypeOf<(typeof language.Token)["type"]>().toEqualTypeOf<"if" | "name">();
});

test("errors' fields", () => {
  expectTypeOf<TokenizeError["span"]>().toEqualTypeOf<Span>();
  expectTypeOf<TokenizeError["expectedTypes"]>().toEqualTypeOf<readonly string[] | undefined>();
  expectTypeOf<GrammarError["path"]>().toEqualTypeOf<readonly (string | number)[] | undefined>();
});
