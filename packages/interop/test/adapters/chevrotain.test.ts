import { GrammarError, TokenizeError } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { StandardToks } from "@toks/parsers";
import {
  type CstNode,
  CstParser,
  createToken,
  type IToken,
  Lexer,
  type TokenType,
  tokenMatcher,
} from "chevrotain";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toChevrotain } from "../../src/adapters/index.js";

const Value = createToken({ name: "Value", pattern: Lexer.NA });
const Name = createToken({ name: "Name", pattern: /[a-z]+/, categories: Value });
const Let = createToken({ name: "Let", pattern: /let/, longer_alt: Name });
const Text = createToken({ name: "Text", pattern: /'[^']*'/, categories: Value, line_breaks: true });
const Equals = createToken({ name: "Equals", pattern: "=" });
const Semicolon = createToken({ name: "Semicolon", pattern: ";" });
const Comment = createToken({ name: "Comment", pattern: /#[^\r\n]*/, group: "comments" });
const Space = createToken({ name: "Space", pattern: /\s+/, group: Lexer.SKIPPED });
const all = [Space, Comment, Let, Name, Text, Equals, Semicolon, Value];

const toks = new StandardToks({ fallback: "error" })
  .addRegex(/#[^\r\n]*/, "Comment", { skip: true })
  .addIdentifier("Name", { regex: /[a-z]+/, keywords: { Let: "let" } })
  .addRegex(/'[^']*'/, "Text")
  .addKeyword("=", "Equals")
  .addKeyword(";", "Semicolon");

/** Parses `let NAME = VALUE;` any number of times. */
class Assignments extends CstParser {
  readonly program: () => CstNode;

  constructor(vocabulary: TokenType[], sequence: TokenType[]) {
    super(vocabulary, { recoveryEnabled: true, nodeLocationTracking: "full" });
    const assignment = this.RULE("assignment", () => {
      for (const [index, type] of sequence.entries()) this.consume(index, type);
    });
    this.program = this.RULE("program", () => this.MANY(() => this.SUBRULE(assignment)));
    this.performSelfAnalysis();
  }

  override parse(tokens: IToken[]) {
    this.input = tokens;
    const tree = this.program();
    return { tree, errors: this.errors.map(({ message, token }) => [message, token.startOffset]) };
  }
}

/** Plain data, with token types as their names, and without what only one of the lexers gives. */
const plain = (result: unknown) =>
  JSON.parse(
    JSON.stringify(result, (key, value) =>
      key === "tokenType" ? value.name : ["payload", "cause", "message"].includes(key) ? undefined : value,
    ),
  );

describe("with a parser's own token types", () => {
  const ours = toChevrotain(toks, all);
  const theirs = new Lexer(all);
  const parser = new Assignments(all, [Let, Name, Equals, Value, Semicolon]);

  test("tokens, groups, errors and recovered trees are those of chevrotain's lexer", () => {
    const pieces = [
      "let a = b;",
      "let ",
      "letter",
      "=",
      ";",
      "'x'",
      "'\n\r\ny'",
      "#c",
      " ",
      "\n",
      "\r\n",
      "\r",
      "@?",
    ];
    const agrees = (parts: string[]) => {
      const [found, expected] = [ours, theirs].map((lexer) => {
        const result = lexer.tokenize(parts.join(""));
        return plain([result, parser.parse([...result.tokens])]);
      });
      expect(found).toEqual(expected);
    };
    fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20 }), agrees), {
      seed: 3,
      numRuns: 300,
    });
  });

  test("an object gives them other names, and may give one to several types", () => {
    const language = defineLanguage({ symbols: ["=", ":="], identifiers: false });
    const lexer = toChevrotain(language, { "=": Equals, ":=": Equals });
    expect(lexer.tokenize("= :=").tokens.map(({ tokenType }) => tokenType)).toEqual([Equals, Equals]);
    expect(lexer.vocabulary).toEqual([Equals]);
  });

  test("a type that has a group never reaches the parser, though its rule is not skipped", () => {
    const keeping = new StandardToks()
      .addRegex(/ +/, "Space")
      .addRegex(/#.*/, "Comment")
      .addIdentifier("Name");
    const { tokens, groups } = toChevrotain(keeping, all).tokenize("a #b");
    expect(plain({ tokens, groups })).toMatchObject({
      tokens: [{ image: "a" }],
      groups: { comments: [{ image: "#b" }] },
    });
    expect(Object.keys(groups)).toEqual(["comments"]);
  });

  test.each([
    [undefined, "takes a second argument"],
    [[Name, Text, Let, Comment], 'there is no token type for "Equals", "Semicolon"'],
    [[...all, { name: "Let" }], 'the token type for "Let" was not made by createToken'],
    [(config: object) => config, "was not made by createToken"],
  ])("wrong token types are refused at once (%#)", (given, words) => {
    expect(() => toChevrotain(toks, given as never)).toThrow(GrammarError);
    expect(() => toChevrotain(toks, given as never)).toThrow(words);
  });

  test("a default token with no token type is a mistake in the grammar", () => {
    const lexer = toChevrotain(toks.clone().setFallback("words"), all);
    expect(() => lexer.tokenize("a\n ?")).toThrow('no token type for "default", the type of "?" at 2:2');
  });
});

describe("with createToken", () => {
  const language = defineLanguage({
    keywords: ["let", "error"],
    symbols: ["=", ";"],
    strings: ['"'],
    numbers: true,
  });
  const { types, categories, vocabulary, tokenize } = toChevrotain(language, createToken);
  const parser = new Assignments(vocabulary, [
    types.let,
    types.identifier,
    types["="],
    categories.number,
    types[";"],
  ]);
  const imagesOf = ({ children }: CstNode) =>
    (children.assignment as CstNode[]).map((node) =>
      (Object.values(node.children).flat() as IToken[])
        .map((token) => (token.isInsertedInRecovery ? `<${token.tokenType.name}>` : token.image))
        .join(" "),
    );

  test("a category matches each of its types, and has a name of its own", () => {
    const { tree, errors } = parser.parse(tokenize("let a = 1; let b = 0x2;").tokens);
    expect([imagesOf(tree), errors]).toEqual([["let a = 1 ;", "let b = 0x2 ;"], []]);
    expect((tree.children.assignment[0] as CstNode).children).toHaveProperty("anyNumber");
    const [string] = tokenize('"a"').tokens;
    expect(
      [types.string, categories.string, categories.number].map((type) => tokenMatcher(string, type)),
    ).toEqual([true, true, false]);
  });

  test("the parser recovers by inserting, deleting and skipping tokens", () => {
    const { tokens, errors } = tokenize('let a 1;\nlet b = = 2;\nlet c = "x" "y";\nlet d = @ 4;');
    const parsed = parser.parse(tokens);
    expect(imagesOf(parsed.tree)).toEqual(["let a <=> 1 ;", "let b = 2 ;", "let c =", "let d = 4 ;"]);
    expect(parsed.errors).toEqual([
      ["Expecting token of type --> = <-- but found --> '1' <--", 6],
      ["Expecting --> number <-- but found --> '=' <--", 17],
      [`Expecting --> number <-- but found --> '"x"' <--`, 30],
    ]);
    expect(errors).toEqual([
      {
        offset: 47,
        line: 4,
        column: 9,
        length: 1,
        message: 'unexpected character "@"',
        cause: expect.any(TokenizeError),
      },
    ]);
  });

  test("the payload is the value", () => {
    expect(tokenize('"a\\tb" c').tokens.map(({ payload }) => payload)).toEqual(["a\tb", "c"]);
  });

  test("a rule of the type error makes ordinary tokens, beside bad text", () => {
    const { tokens, errors } = tokenize("error@ error");
    expect([tokens.map(({ startOffset }) => startOffset), errors.map(({ offset }) => offset)]).toEqual([
      [0, 7],
      [5],
    ]);
  });

  test("a function round createToken can group a skipped type", () => {
    const lexer = toChevrotain(defineLanguage({ comments: ["#"] }), (config) =>
      createToken({ ...config, group: config.name === "comment" ? "notes" : undefined }),
    );
    expect(lexer.tokenize("a #b\n@ #c").groups.notes.map(({ image }) => image)).toEqual(["#b", "#c"]);
    expect(lexer.tokenize("").groups).toEqual({ notes: [] });
  });
});

test("an end is the place of the last character, or just before a token of no width", () => {
  const places = (source: string, tokenizer: Parameters<typeof toChevrotain>[0]) =>
    toChevrotain(tokenizer, createToken)
      .tokenize(source)
      .tokens.map(
        (t) => `${t.startLine}:${t.startColumn}-${t.endLine}:${t.endColumn} ${t.startOffset}-${t.endOffset}`,
      );
  const runs = new StandardToks().addRegex(/a[b\r\n]*/, "run");
  expect(places("\uFEFFa\r\na\nbb\r\na\ra\n\n", runs)).toEqual([
    "1:1-1:3 1-3",
    "2:1-3:4 4-9",
    "4:1-4:2 10-11",
    "5:1-6:1 12-14",
  ]);
  expect(places("a\n b", defineLanguage({ indentation: true })).at(-1)).toBe("2:3-2:2 4-3");
});

test("a mode left open is an error from its opener to the end", () => {
  const modes = new StandardToks().addKeyword("<", "open", { enter: "main" }).addIdentifier("name");
  const { tokens, errors } = toChevrotain(modes, createToken).tokenize("a <b c");
  expect([tokens.length, errors]).toMatchObject([4, [{ offset: 2, length: 4, cause: { code: "unclosed" } }]]);
});

test("tokenize starts in the mode that it is given, as chevrotain's lexer does", () => {
  const Raw = createToken({ name: "Raw", pattern: /[^#]+/, line_breaks: true });
  const real = new Lexer({ modes: { main: [Name], raw: [Comment, Raw] }, defaultMode: "main" });
  const modal = new StandardToks()
    .addIdentifier("Name")
    .addMode("raw", (mode) => mode.addRegex(/#.*/, "Comment", { skip: true }).addRegex(/[^#]+/, "Raw"));
  const [ours, theirs] = [toChevrotain(modal, [Name, Comment, Raw]), real].map((lexer) => {
    const { tokens, groups, errors } = lexer.tokenize("a b#c", "raw");
    return [errors, ...[tokens, groups.comments].map((list) => list.map(({ image }) => image))];
  });
  expect(ours).toEqual([[], ["a b"], ["#c"]]);
  expect(ours).toEqual(theirs);
});
