import { Toks as CoreToks } from "@toks/core";
import {
  IdentifierParser,
  KeywordParser,
  type ParseResult,
  Parser,
  type Pattern,
  type Token,
  type TokenStream,
  Toks,
} from "toks";
import { expectTypeOf, test } from "vitest";

class Hashtag<Type extends string> extends Parser<Type> {
  override readonly firstChars = "#";
  override parse(stream: TokenStream) {
    if (!stream.eat("#") || !stream.match(/\w+/)) return null;
    return stream.token(this.type);
  }
}

test("a parser class brings its type", () => {
  const toks = new Toks({ defaultType: "word" })
    .addRegex(/\d+/, "number", { value: Number })
    .addParser(new Hashtag("tag"));
  expectTypeOf<typeof toks.Token>().toEqualTypeOf<
    Token<"word", string> | Token<"number", number> | Token<"tag", string>
  >();
});

test("core's chain infers, and is a plain Toks", () => {
  const toks = new CoreToks({ defaultType: "word" }).addMode("m", (mode) =>
    mode.addParser(new Hashtag("tag"), { value: Number }),
  );
  expectTypeOf<typeof toks.Token>().toEqualTypeOf<Token<"word", string> | Token<"tag", number>>();
  expectTypeOf(toks).toExtend<CoreToks>();
});

test("a plain object's stream and tokens are inferred", () => {
  const toks = new Toks().addParser({
    type: "a",
    parse: (stream) => [stream.token("a", 1), stream.token("b")],
  });
  expectTypeOf<typeof toks.Token>().toEqualTypeOf<
    Token<"a", number> | Token<"b", string> | Token<"default", string>
  >();
});

test("a parser that says only ParseResult has its declared types", () => {
  class Loose extends Parser<"a"> {
    override readonly types = ["b"] as const;
    override parse(): ParseResult {
      return null;
    }
  }
  expectTypeOf(new Toks().addParser(new Loose("a")).tokenize("")[0].type).toEqualTypeOf<
    "a" | "b" | "default"
  >();
});

test("hints may be fields or getters, in subclasses of Parser and of the built-ins", () => {
  class Fields extends Parser {
    override readonly pattern = /a/;
    override readonly types = ["a"];
    override parse = (stream: TokenStream) => stream.token(this.type);
  }
  class Getters extends Parser {
    override get firstChars() {
      return "a";
    }
    override get pattern(): Pattern {
      return { text: "a" };
    }
    override parse(stream: TokenStream) {
      return stream.token(this.type);
    }
  }
  class KeywordGetter extends KeywordParser<"k"> {
    override readonly firstChars = "a";
    override get pattern() {
      return /a/;
    }
  }
  class KeywordField extends KeywordParser<"k"> {
    override readonly pattern = /a/;
  }
  class Dashed<Type extends string> extends IdentifierParser<Type> {
    override isValidChar(char: string, isFirst: boolean) {
      return char === "-" || super.isValidChar(char, isFirst);
    }
  }
  expectTypeOf([new Fields("a"), new Getters("a")]).toExtend<Parser[]>();
  const toks = new Toks()
    .addParser(new KeywordGetter("a", "k"))
    .addParser(new KeywordField("a", "k"))
    .addParser(new Dashed("name"));
  expectTypeOf(toks.tokenize("")[0].type).toEqualTypeOf<"k" | "name" | "default">();
  expectTypeOf(new Dashed("name", { keywords: ["if"] })).toExtend<Parser>();
});

test("parse must give tokens", () => {
  // @ts-expect-error
  new Toks().addParser({ type: "a", parse: (stream) => stream.next() });
});

test("the types that a parser's cases name are among its tokens", () => {
  const toks = new Toks({ defaultType: "word" }).addParser({
    type: "text",
    pattern: [{ text: "`", type: "open", enter: "string" }, /a/],
    modes: {
      string: { fallback: "error", rules: [{ text: "`", type: "close", leave: true }, { source: "b" }] },
    },
  });
  expectTypeOf<(typeof toks.Token)["type"]>().toEqualTypeOf<"word" | "text" | "open" | "close">();

  class Angle extends Parser<"angle"> {
    override get pattern() {
      return { regex: /<(=*)/, enter: ["body"] };
    }
    override get modes() {
      return {
        body: { cut: "!", rules: [{ regex: { source: "\\1>" }, type: "end", leave: true }] },
      } as const;
    }
  }
  const angles = new Toks({ defaultType: "word" }).addParser(new Angle("angle"));
  expectTypeOf<(typeof angles.Token)["type"]>().toEqualTypeOf<"word" | "angle" | "end">();
});

test("a case's decode gives the value, and its keywords more types", () => {
  const keywords = new Map<string, "if">([["if", "if"]]);
  const toks = new Toks({ defaultType: "word" }).addParser({
    type: "name",
    pattern: { regex: /\w+/, keywords, decode: (text: string) => text.length },
  });
  expectTypeOf<typeof toks.Token>().toEqualTypeOf<
    Token<"word", string> | Token<"name", number> | Token<"if", number>
  >();
});
