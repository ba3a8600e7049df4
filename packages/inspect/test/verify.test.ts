import { editHints, Parser, type ParserLike, type TokenStream } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { StandardToks as Toks } from "@toks/parsers";
import { describe, expect, test } from "vitest";
import { verify } from "../src/index.js";

/** The plugin between sound parsers, some of them code, which must not get the blame. */
function around(plugin: ParserLike, options = {}) {
  return new Toks()
    .addParser({ type: "bang", parse: (stream) => (stream.eat("!") ? stream.token("bang") : null) })
    .addParser(plugin, options)
    .addRegex(/(=)\1/, "double", { reach: { ahead: 2 } })
    .addIdentifier("name");
}

const messages = (toks, samples) => verify(toks, samples).map(({ message }) => message.split("\n"));
const codes = (toks, samples) => verify(toks, samples).map(({ code, name }) => `${code} ${name}`);

class Tag extends Parser<"tag"> {
  override parse(stream: TokenStream) {
    return stream.match(/[#@]\w+/) && stream.token(this.type);
  }
}

describe("a wrong hint", () => {
  const hinted = (hints) => around(Object.assign(new Tag("tag"), hints));

  test("firstChars", () => {
    expect(verify(hinted({ firstChars: "#" }), ["#a", "b!\n  @c"])).toEqual([
      {
        code: "hint",
        message: `sample 2:2:3: Tag (type "tag") is not called at "@c", which its parse would take, because its firstChars lack "@".\nAdd "@" to firstChars, or have parse return null there.`,
        name: 'Tag (type "tag")',
        ...{ sample: 1, text: "b!\n  @c", offset: 5, line: 2, column: 3 },
      },
    ]);
    expect(verify(hinted({ firstChars: "#@" }), ["#a", "b!\n  @c"])).toEqual([]);
  });

  test("a pattern that misses what parse takes", () => {
    expect(messages(hinted({ pattern: /[#@][a-z]/ }), [{ text: "#a #1", filename: "tags.txt" }])).toEqual([
      [
        'tags.txt:1:4: Tag (type "tag") is not called at "#1", which its parse would take, because its pattern does not match there.',
        "Widen the pattern to match that text, or have parse return null there.",
      ],
    ]);
    expect(verify(hinted({ pattern: [/#/, { regex: /@/, first: true }] }), "#a #1 @b")).toEqual([]);
  });

  test("is found inside a default token and in a mode, but not where an earlier rule wins", () => {
    const tag = Object.assign(new Tag("tag"), { firstChars: "#" });
    expect(codes(new Toks({ fallback: "word-parts" }).addParser(tag), "a@b")).toEqual([
      'hint Tag (type "tag")',
    ]);
    const inner = new Toks()
      .addKeyword("<", "open", { enter: "in" })
      .addMode("in", (mode) => mode.addParser(tag));
    expect(codes(inner, "< @b")).toEqual(['hint Tag (type "tag")']);
    expect(codes(new Toks().addRegex(/@/, "at").addParser(tag), "@b")).toEqual([]);
    expect(codes(new Toks({ match: "longest" }).addRegex(/@/, "at").addParser(tag), "@b")).toHaveLength(1);
  });

  test("one that misses an empty token", () => {
    const parse = (stream) =>
      stream.previous?.type === "name" && /[;}]/.test(stream.peek()) ? stream.token("end") : null;
    expect(messages(around({ type: "end", firstChars: ";", parse }), "a; b}")[0][0]).toContain(
      '1:5: Parser (type "end") is not called at "}", where its parse would make an empty token',
    );
    expect(verify(around({ type: "end", firstChars: ";}", parse }), "a; b}")).toEqual([]);
  });

  test("a parse that relies on its pattern is no fault", () => {
    const parse = (stream) => stream.token("tag", stream.match(/#(\w+)/)[1]);
    expect(verify(around({ type: "tag", pattern: /#\w/, parse }), "a #b c")).toEqual([]);
  });
});

describe("state outside the run", () => {
  class Counter extends Parser<"item"> {
    #count = 0;
    override parse(stream: TokenStream) {
      return stream.eat("*") ? stream.token(this.type, ++this.#count) : null;
    }
  }

  test("a counter", () => {
    expect(messages(around(new Counter("item")), "a! * b")).toEqual([
      [
        'sample 1:1:4: Counter (type "item") keeps state outside the run: called again at the same place, it gives another result for "*".',
        "Keep nothing on the parser or in a variable between calls: store it with stream.setData, and read it with stream.getData.",
      ],
    ]);
  });

  test("a flag that every whole run puts back", () => {
    let isInside = false;
    const parse = (stream) => {
      if (stream.eat("<")) isInside = true;
      else if (stream.eat(">")) isInside = false;
      else if (!isInside || !stream.match(/\w+/)) return null;
      return stream.token("markup");
    };
    expect(codes(around({ type: "markup", parse }), "a <b> c")).toEqual(['state Parser (type "markup")']);
  });

  test("in when, in value, and inside a cut", () => {
    let count = 0;
    const star = { type: "star", pattern: /\*/ };
    const expected = ['state Parser (type "star")'];
    expect(codes(around(star, { when: () => count++ < 1 }), "a * *")).toEqual(expected);
    expect(codes(around(star, { value: () => count++ }), "a! * *")).toEqual(expected);
    const cut = new Toks()
      .addKeyword("<", "open", { enter: "in" })
      .addMode("in", around(new Counter("item")), { cut: ">" });
    expect(codes(cut, "< a * >")).toEqual(['state Counter (type "item")']);
  });

  test("a count of calls that changes no token is no fault", () => {
    const counting = {
      type: "x",
      calls: 0,
      parse: (stream) => (++counting.calls && stream.eat("x") ? stream.token("x") : null),
    };
    expect(verify(around(counting), "a x")).toEqual([]);
  });
});

describe("data", () => {
  const brackets = (push: (open: string[], text: string) => string[]): ParserLike => ({
    type: "bracket",
    parse(stream) {
      const { open } = stream.getData<{ open: string[] }>(this) ?? { open: [] };
      if (stream.eat("(")) stream.setData(this, { open: push(open, "(") });
      else if (stream.eat(")")) stream.setData(this, { open: open.slice(0, -1) });
      else return null;
      return stream.token("bracket", open.length);
    },
  });

  test("changed in place", () => {
    const inPlace = brackets((open, text) => {
      open.push(text);
      return open;
    });
    expect(messages(around(inPlace), "(a\n (b))")).toEqual([
      [
        'sample 1:2:2: Parser (type "bracket") changes its data in place, which checkpoints, snapshots and documents share.',
        "Give stream.setData a new value, such as [...list, item], and leave the old one as it is.",
      ],
    ]);
  });

  test("changed where an outline does not look", () => {
    class Depth {
      #count = 0;
      raise = () => ++this.#count;
    }
    const parse = (stream) => {
      const depth = stream.getData(parser) ?? new Depth();
      stream.setData(parser, depth);
      return stream.eat("(") ? stream.token("open", depth.raise()) : null;
    };
    const parser = { type: "open", firstChars: "(", parse };
    expect(messages(around(parser), "( (")[0][1]).toContain("it is changed in place");
  });

  test("a token that is changed once it was given", () => {
    const shared = {};
    const tagging = (make, options?) => {
      const parse = (stream) => (stream.eat("#") ? stream.token("tag", make(stream)) : null);
      return codes(around({ type: "tag", parse }, options), "a #b c #d");
    };
    const expected = ['data Parser (type "tag")'];
    expect(tagging((stream) => Object.assign(shared, { name: stream.next() }))).toEqual(expected);
    expect(tagging(({ previous }) => void Object.assign(previous ?? {}, { type: "label" }))).toEqual(
      expected,
    );
    expect(tagging((stream) => ({ name: stream.next() }))).toEqual([]);
    expect(tagging(() => ({}), { value: (own) => Object.assign(own, { isSeen: true }) })).toEqual([]);
  });

  test("a value's getter is not called, by verify or by its document", () => {
    const lazy = () => Object.defineProperty({}, "tree", { enumerable: true, get: () => expect.fail() });
    const parse = (stream) => (stream.eat("#") ? stream.token("tag", lazy()) : null);
    expect(verify(around({ type: "tag", parse }), "a #")).toEqual([]);
  });

  test("replaced is no fault", () => {
    expect(verify(around(brackets((open, text) => [...open, text])), "(a\n (b))")).toEqual([]);
  });

  test("that a wrong sameData hides from a document", () => {
    const careless = { ...brackets((open, text) => [...open, text]), sameData: () => true };
    expect(codes(around(careless), "(a b c d e (f g h i j (k l m n o) p q r s t) u v w x)")).toEqual([
      'edits Parser (type "bracket")',
    ]);
  });
});

describe("reach", () => {
  const quoted = { type: "quoted", pattern: /(['"]).*?\1/ };

  test("too short ahead", () => {
    expect(messages(around(quoted, { reach: { ahead: 3 } }), "a! 'b c d e'")).toEqual([
      [
        `sample 1:1:4: Parser (type "quoted") reads further than its reach.ahead of 3: it gives default "'b" instead of quoted "'b c d e'" in chunks.`,
        "Raise reach.ahead to the most that it can read, or remove it.",
      ],
    ]);
    expect(verify(around(quoted, { reach: { ahead: 100 } }), "a! 'b c d e'")).toEqual([]);
  });

  test("too short for a regex that then matches where it should not", () => {
    const lone = { type: "lone", pattern: /(')(?!.*\1)/ };
    expect(codes(around(lone, { reach: { ahead: 2 } }), "a 'b c d e' f")).toEqual([
      'reach Parser (type "lone")',
    ]);
  });

  test("not declared by code that looks far back", () => {
    const far = {
      type: "far",
      parse: (stream) => (stream.eat("^") ? stream.token("far", stream.peek(-1500)) : null),
    };
    const sample = `${"a ".repeat(800)}^`;
    expect(codes(around(far), sample)).toEqual(['reach Parser (type "far")']);
    expect(codes(around(far, { reach: { behind: 1500 } }), sample)).toEqual([]);
  });

  test.each([
    ["a pattern", { pattern: /(?<=key +)\d+/ }],
    ["parse", { parse: (stream) => stream.match(/(?<=key +)\d+/) && stream.token("value") }],
  ])("too short behind, in %s", (_, members) => {
    const value = { type: "value", ...members };
    expect(messages(around(value, { reach: { ahead: 1, behind: 4 } }), "a key   12")[0][0]).toBe(
      'sample 1:1:9: Parser (type "value") looks further back than its reach.behind of 4.',
    );
    expect(verify(around(value, { reach: { ahead: 1, behind: 40 } }), "a key   12")).toEqual([]);
  });
});

describe("other faults", () => {
  const aside = (resume): ParserLike => ({
    type: "aside",
    parse: (stream) => (stream.eat("«") ? resume(stream, "»", true) : null),
    resume,
  });
  const readOn = (stream, closer) => {
    if (stream.skipTo(closer)) stream.next();
    else if (stream.partial) stream.suspend(closer);
    return stream.token("aside");
  };

  test("a resume that does not read as parse does", () => {
    const sample = "a «b\nc\nd» e";
    expect(verify(around(aside(readOn)), sample)).toEqual([]);
    const wrong = aside((stream, closer, isFirst) => readOn(stream, isFirst ? closer : "c"));
    expect(codes(around(wrong), sample)).toEqual(['lines Parser (type "aside")']);
  });

  test("a resume that changes its state, or keeps it on the parser", () => {
    const nested = (stream, state) => {
      while (state.depth > 0 && stream.skipTo("«»")) state.depth += stream.next() === "«" ? 1 : -1;
      if (state.depth > 0 && stream.partial) stream.suspend(state);
      return stream.token("aside");
    };
    const parse = (stream) => (stream.eat("«") ? nested(stream, { depth: 1 }) : null);
    const resuming = (resume) => codes(around({ type: "aside", parse, resume }), "a «b\n«c\n»\n» d");
    expect(resuming((stream, state) => nested(stream, { ...state }))).toEqual([]);
    expect(resuming(nested)).toEqual(['data Parser (type "aside")']);
    let mark = "";
    const forgetful = {
      type: "aside",
      parse(stream) {
        const opener = stream.match(/['"]/);
        if (opener) [mark] = opener;
        return opener && readOn(stream, mark);
      },
      resume: (stream) => readOn(stream, mark),
    };
    expect(codes(around(forgetful), `a 'b\nc' "d\ne" f`)).toEqual(['state Parser (type "aside")']);
  });

  test("a parser need not suspend every token of its type", () => {
    const sample = 'a «b\nc» "d\ne" f';
    expect(verify(around(aside(readOn)).addRegex(/"[^"]*"/, "aside", { first: true }), sample)).toEqual([]);
    const parse = (stream) =>
      stream.eat("«") ? readOn(stream, "»") : stream.match(/"[^"]*"/) && stream.token("aside");
    expect(verify(around({ ...aside(readOn), parse }), sample)).toEqual([]);
  });

  test("a wrong resume is found after a token that the editors would carry on", () => {
    const wrong = aside((stream, closer, isFirst) => readOn(stream, isFirst ? closer : "c"));
    const toks = around(wrong).addRegex(/@(?=\s*1)/, "at", { first: true });
    expect(verify(toks, "@ \n1 «b\nc\nd» e")).toMatchObject([{ code: "lines", text: "@ \n1 «b\nc\nd» e" }]);
  });

  test("a token of several lines needs no resume", () => {
    const parse = (stream) => stream.match(/«[^»]*»/) && stream.token("aside");
    expect(verify(around({ type: "aside", parse }), "a «b\nc\nd» e")).toEqual([]);
  });

  test("a loop that an unclosed token never ends, which only an edit shows", () => {
    const parse = (stream) => {
      if (!stream.eat("«")) return null;
      while (stream.next() !== "»");
      return stream.token("aside");
    };
    const [[head, fix], ...others] = messages(around({ type: "aside", parse }), "a «b c d» e");
    expect(head).toMatch(
      /^sample 1:1:\d+ \(after an edit that leaves "«.*" there\): Parser \(type "aside"\) keeps reading/,
    );
    expect([fix, others]).toEqual(["End its loop when stream.eof() is true.", []]);
    expect(codes(around({ type: "aside", parse }), "a «b")).toEqual(['throws Parser (type "aside")']);
  });

  test("an exception, in parse or in value", () => {
    const parse = (stream) => (stream.eat("#") ? stream.token("tag", stream.match(/\w+/)[0]) : null);
    expect(messages(around({ type: "tag", parse }), "a # b")[0][0]).toMatch(
      /^sample 1:1:3: Parser \(type "tag"\) throws \(TypeError/,
    );
    const [{ code, name, offset }] = verify(
      around({ type: "big", pattern: /\d\w*/ }, { value: BigInt }),
      "a 1 2x",
    );
    expect([code, name, offset]).toEqual(["throws", 'Parser (type "big")', 4]);
  });

  test("reading the whole source", () => {
    const parse = (stream) =>
      stream.str()[stream.pos()] === "#" && stream.next() ? stream.token("tag") : null;
    expect(codes(around({ type: "tag", parse }), "a # b")).toEqual(['chunks Parser (type "tag")']);
  });

  test("editHints that promise too much", () => {
    const parse = (stream) => (stream.eat("#") ? stream.token("here", stream.pos()) : null);
    const sample = `${"a b ".repeat(40)}#`;
    expect(verify(around({ type: "here", parse }), sample)).toEqual([]);
    expect(codes(around({ type: "here", parse, [editHints]: {} }), sample)).toEqual([
      'edits Parser (type "here")',
    ]);
  });
});

test("each faulty parser is named once, and in a definition by its path", () => {
  const tag = Object.assign(new Tag("tag"), { firstChars: "#" });
  const language = defineLanguage({
    rules: [{ type: "quoted", regex: /(['"]).*?\1/, reach: { ahead: 2 } }, { parser: tag }],
  });
  expect(verify(language, ["@a 'b c d'", "@b 'c d e'"]).map(({ name, path }) => [name, path])).toEqual([
    ['Tag (type "tag") at rules[1]', ["rules", 1]],
    [expect.stringMatching(/ at rules\[0]$/), ["rules", 0]],
  ]);
});

test("refuses what is no tokenizer and no sample", () => {
  expect(() => verify({} as never, [])).toThrow(/takes a tokenizer/);
  expect(() => verify(new Toks(), undefined as never)).toThrow(/a list of samples/);
  expect(() => verify(new Toks(), [new Uint8Array(1)] as never)).toThrow(/a sample is a string/);
  expect(verify(new Toks(), ["", "\uFEFF"])).toEqual([]);
});
