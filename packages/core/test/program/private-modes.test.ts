import { GrammarError, Parser, type ParserLike, type TokenStream, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, byFeed, byTokenize, failure, split, thrown, values } from "../runs.js";

class LongString extends Parser<"string"> {
  override get pattern() {
    return { regex: /\[(=*)\[/, enter: "body" };
  }

  override get modes() {
    return { body: { joined: true, rules: [{ regex: { source: "\\]\\1\\]" }, leave: true }] } };
  }
}

/** Strings with code in them. */
const template = {
  type: "text",
  pattern: { text: "`", type: "open", enter: "string" },
  modes: {
    string: {
      whitespace: "",
      rules: [{ text: "`", type: "close", leave: true }, { text: "{", type: "{", enter: "code" }, /[^`{]+/],
    },
    code: { include: ["$host"], rules: [{ text: "}", type: "}", leave: true }] },
  },
};

const using = (parser: ParserLike, options = {}) =>
  new Toks().addParser(parser, options).addIdentifier("name");
const read = (toks, source: string) => brief(toks.tokenize(source));
const refusal = (parser) => thrown(GrammarError, () => using({ type: "t", ...parser }).tokenize("")).message;

describe("a parser's own modes", () => {
  test("a closer repeats the groups of its opener", () => {
    expect(read(using(new LongString("string")), "[==[a]]\n]=]]==] b [[]]")).toEqual([
      "string:[==[a]]\n]=]]==]",
      "name:b",
      "string:[[]]",
    ]);
    expect(failure(using(new LongString("string")), "a [=[ ]]")).toBe("unclosed 1:3");
  });

  test("a case has the parser's type unless it names one, and $host is the mode of the parser", () => {
    const toks = new Toks()
      .addKeyword("<", "in", { enter: "inner" })
      .addMode("inner", (mode) => mode.addParser(template).addNumber("number"), { unclosed: "accept" });
    expect(read(toks, "<`a {1 `b`}`").join(" ")).toBe(
      "in:< open:` text:a  {:{ number:1 open:` text:b close:` }:} close:`",
    );
    expect(toks.typeNames()).toEqual(expect.arrayContaining(["open", "close", "text"]));
  });

  test("their names clash neither with the tokenizer's nor with another parser's", () => {
    const angle = {
      type: "string",
      pattern: { text: "<", enter: "body" },
      modes: { body: { joined: true, cut: ">" } },
    };
    const toks = using(new LongString("string"))
      .addParser(angle)
      .addKeyword("!", "bang", { enter: "body" })
      .addMode("body", (mode) => mode.addKeyword("]]", "own", { leave: true }));
    expect(read(toks, "[[>]] <]]> ! ]]")).toEqual([
      "string:[[>]]",
      "string:<]]",
      "default:>",
      "bang:!",
      "own:]]",
    ]);
  });

  test("skip, category and value of the parser reach the tokens of its modes", () => {
    expect(read(using(template, { skip: true }), "a `b {c}`")).toEqual(["name:a", "name:c"]);
    expect(using(template, { category: "string" }).categoryOf("close")).toBe("string");
    expect(values(using(template, { value: (text) => text.length }), "`abc`")).toEqual([1, 3, 1]);
  });

  test("value, validate and dropped delimiters are those of the whole joined token", () => {
    const quoted = {
      type: "q",
      pattern: { text: "<", enter: "body", dropStart: 1, dropEnd: 1 },
      modes: { body: { joined: true, rules: [{ text: ">", leave: true }] } },
    };
    const toks = using(quoted, {
      value: Number,
      validate: (inner) => (inner.length > 2 ? "long" : undefined),
    });
    expect(values(toks, "<12>")).toEqual([12]);
    expect(brief(byTokenize(toks, "<123> a", { recover: true }).tokens)).toEqual(["error:<123>", "name:a"]);
  });

  test("the parser's own move follows its joined token", () => {
    const toks = new Toks()
      .addKeyword("=", "=", { enter: "value" })
      .addMode("value", (mode) => mode.addParser(new LongString("string"), { leave: true }));
    expect(read(toks, "= [[=]] =[[]]")).toEqual(["=:=", "string:[[=]]", "=:=", "string:[[]]"]);
  });

  test("a case takes the other rule options too", () => {
    const pattern = [
      { regex: /\/\w+\//, type: "regex", notAfter: ["name"] },
      { regex: /#.*/, type: "comment", skip: true, category: "comment" },
      { text: "/" },
    ];
    const toks = using({ type: "slash", pattern });
    expect(read(toks, "/a/ b /c/ #d")).toEqual(["regex:/a/", "name:b", "slash:/", "name:c", "slash:/"]);
    expect([toks.categoryOf("comment"), toks.categoryOf("slash")]).toEqual(["comment", undefined]);
  });

  test("they have the whitespace and the fallback of the host", () => {
    const toks = new Toks()
      .addKeyword("<", "in", { enter: "inner" })
      .addMode("inner", (mode) => mode.addParser(template), {
        whitespace: ",",
        fallback: "error",
        unclosed: "accept",
      });
    expect(read(toks, "<`{,}`")).toHaveLength(5);
    expect(failure(toks, "<`{ }`")).toBe("unexpected-character 1:4");
  });

  test("a category alone makes no rule of a case, and `before` can name a case's type", () => {
    const pattern = [{ text: "a", type: "short", category: "keyword" }, { text: "ab" }];
    const toks = new Toks({ match: "longest" }).addParser({ type: "t", pattern });
    expect(read(toks, "ab")).toEqual(["short:a", "default:b"]);
    expect(read(toks.addKeyword("a", "k", { before: "short" }), "a")).toEqual(["k:a"]);
  });

  test("code enters them, and knows them, by their own names", () => {
    const parse = (stream: TokenStream) => {
      if (!stream.eat("?")) return null;
      if (stream.mode === "main") stream.enterMode("asked");
      else stream.leaveMode();
      return stream.token(stream.mode);
    };
    const modes = {
      asked: {
        rules: [
          { text: "?", opener: true },
          { regex: /\w+/, type: "word" },
        ],
      },
    };
    expect(read(using({ type: "t", parse, modes }), "a ? b ? c").join(" ")).toBe(
      "name:a asked:? word:b main:? name:c",
    );
  });

  test("check() reports one that nothing enters", () => {
    const toks = using({ type: "t", pattern: /a!/, modes: { spare: {} } });
    expect(toks.check().map(({ code, mode }) => [code, mode])).toEqual([["unused-mode", "t:spare"]]);
    expect(toks.check()[0].message).toContain('enter: "spare"');
  });

  test("check() names a case that can never match", () => {
    const pattern = [{ text: "<", enter: "$host" }, { text: "<<" }];
    expect(using({ type: "t", pattern }).check()[0].message).toMatch(
      /cuts itself short: .* takes the start of "<<"/,
    );
    const apart = [{ text: "<", skip: true }, { text: "<<" }];
    expect(using({ type: "t", pattern: apart }).check()[0].message).toMatch(
      /^Parser at "<<" .* Parser at "<" /,
    );
  });
});

/** A parser that is data, and a subclass whose `parse` only calls the inherited one. */
function dataAndCode(pattern: ParserLike["pattern"], modes: ParserLike["modes"]) {
  class Data extends Parser {
    override get pattern() {
      return pattern;
    }
    override get modes() {
      return modes;
    }
  }
  class Code extends Data {
    override parse(stream: TokenStream) {
      return super.parse(stream);
    }
  }
  return [Data, Code];
}

describe("super.parse", () => {
  class Tagged extends LongString {
    override parse(stream: TokenStream) {
      const string = super.parse(stream);
      return string && stream.eat("!") ? stream.token("tagged") : string;
    }
  }

  test("reads a joined mode whole, in any chunks", () => {
    const toks = using(new Tagged("string"));
    const source = "[=[a]]]=]! [[b]] c";
    expect(read(toks, source)).toEqual(["tagged:[=[a]]]=]!", "string:[[b]]", "name:c"]);
    expect(byFeed(toks, split(source, [1]))).toEqual(byTokenize(toks, source));
    expect(failure(toks, "a [[b")).toBe("unclosed 1:3");
  });

  test("leaves a joined token open at the end of a partial text", () => {
    const toks = using(new Tagged("string"));
    const first = toks.cursor("[=[a\n", { partial: true });
    const tokens = [...first, ...toks.tokenize("]]]=] b", { snapshot: first.snapshot() })];
    expect(brief(tokens)).toEqual(["string:[=[a\n", "string:]]]=]", "name:b"]);
  });

  test("otherwise gives what the pattern does, with its moves and its other options", () => {
    const pattern = [
      template.pattern,
      { regex: /#\w/, skip: true },
      { text: "+", after: ["name"] },
      { text: "?", error: "no", enter: "string" },
      { regex: /@(\w)/, enterNextLine: "line" },
    ];
    const modes = { ...template.modes, line: { joined: true, cut: { source: "\\1" } } };
    const [Data, Code] = dataAndCode(pattern, modes);
    const source = "+ ? a + #x `b{c `d`}` @z e\nf g z";
    const [data, code] = [Data, Code].map((Class) =>
      byTokenize(using(new Class("t")), source, { trivia: true, recover: true }),
    );
    expect(code).toEqual(data);
    expect(read(using(new Code("t")), source.slice(3)).slice(-4)).toEqual([
      "t:@z",
      "name:e",
      "t:f g ",
      "name:z",
    ]);
  });

  test.each([
    [
      "a mode that waits",
      { pattern: { text: "<", enterNextLine: "m" }, modes: { m: { rules: [{ text: "!", leave: true }] } } },
      {},
      "< a\nb ! c",
    ],
    ["the parser's own move", template, { enter: "other" }, "`a` b ; c"],
    ["the parser's own leave", template, { leave: true }, "( `a` b"],
    [
      "a case that is empty",
      { pattern: { regex: /$/m, type: "end", empty: true, after: ["name"], category: "symbol" } },
      {},
      "a\nb",
    ],
    ["a closer in brackets", { pattern: { text: "}", leave: true } }, {}, "( { } }"],
  ])(
    "gives the same as the pattern with %s",
    (_, { pattern, modes }: Partial<ParserLike>, options, source) => {
      const [Data, Code] = dataAndCode(pattern, modes);
      const [data, code] = [Data, Code].map((Class) => {
        const toks = using(new Class("t", options))
          .addKeyword("(", "(", { enter: "inner" })
          .addMode("inner", (mode) => mode.addRegex(/{|}(?= )/, "brace"), {
            include: ["main"],
            brackets: [["{", "}"]],
          })
          .addMode("other", (mode) => mode.addKeyword(";", ";", { leave: true }));
        return [read(toks, source), [...toks.typeNames()].sort(), toks.categoryOf("end")];
      });
      expect(code).toEqual(data);
    },
  );

  test("that is nested too deep in joined modes is refused", () => {
    class Nest extends Parser {
      override get pattern() {
        return { text: "(", enter: "inside" };
      }
      override get modes() {
        return { inside: { joined: true, include: ["$host"], rules: [{ text: ")", leave: true }] } };
      }
    }
    class Called extends Nest {
      override parse(stream: TokenStream) {
        return super.parse(stream);
      }
    }
    const nested = (depth: number) => "(".repeat(depth) + ")".repeat(depth);
    expect(using(new Called("t")).tokenize(nested(100))).toHaveLength(1);
    expect(failure(using(new Called("t")), nested(101))).toBe("limit 1:101");
    expect(using(new Nest("t")).tokenize(nested(50_000))).toHaveLength(1);
  });
});

describe("mistakes", () => {
  const closing = (regex) => ({ m: { rules: [{ regex, leave: true }] } });

  test.each([
    [
      { pattern: { regex: /a/, enter: "m" }, modes: closing({ source: "\\1" }) },
      /Mode "t:m": a regex has \\1 but no such group, and neither has Parser/,
    ],
    [
      { pattern: { regex: /(?<a>a)/, enter: "m" }, modes: closing({ source: "\\k<b>", flags: "u" }) },
      /has \\k<b> but no such group/,
    ],
    [{ pattern: { source: "a\\1" } }, /no match enters the first mode. For a character by its number/],
    [
      { pattern: { regex: /a/, notFollowedBy: { source: "\\2" } } },
      /notFollowedBy: \\2 refers to a group that it lacks/,
    ],
    [{ pattern: { source: "(" } }, /Invalid regular expression/],
    [{ pattern: { source: "\\p{L}" } }, /Add flags: "u"/],
    [{ pattern: { source: "a", flag: "i" } }, /Did you mean "flags"/],
    [{ pattern: { text: "a", enter: "bdy" }, modes: { body: {} } }, /no mode "bdy". Did you mean "body"/],
    [
      { pattern: { text: "a", enterNextLine: "main" }, enterNextLine: "main" },
      /both the case and its parser/,
    ],
    [{ pattern: { text: "a", enter: [] } }, /"enter" must be the name of a mode/],
    [{ pattern: { text: "a", value: Number } }, /unknown option "value"/],
    [{ pattern: /a/, modes: { m: { join: true } } }, /mode "m": unknown option "join"/],
    [{ pattern: /a/, modes: { m: [] } }, /a mode is an object/],
    [{ pattern: /a/, modes: { $host: {} } }, /the name of the mode to which it is added/],
    [{ pattern: /a/, modes: { m: { cut: "" } } }, /"cut" must not be empty/],
    [
      { pattern: /a/, modes: { m: { cut: /(a)\1/ } } },
      /has a backreference, so no search for it takes linear time/,
    ],
  ])("%j is refused", (parser, message) => expect(refusal(parser)).toMatch(message));

  test("the first mode cannot be joined", () => {
    expect(() => new Toks().addMode("main", () => {}, { joined: true }).tokenize("")).toThrow(
      "a run starts there",
    );
  });

  test("only a match can enter a mode that refers to groups", () => {
    const toks = using(new LongString("string"));
    expect(() => toks.tokenize("a", { mode: "string:body" })).toThrow("here no match enters the mode");
    expect(() => toks.cursor("a").enterMode("string:body")).toThrow("here no match enters the mode");
    const parse = (stream: TokenStream) => void stream.enterMode("m") ?? null;
    expect(() => using({ type: "t", parse, modes: closing({ source: "\\1" }) }).tokenize("a")).toThrow(
      "here no match enters the mode",
    );
  });
});
