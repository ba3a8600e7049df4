// The words by which our own parsers are data, in the hands of a user.

import { Parser, type Snapshot, TokenStream, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { expectAgreement } from "../../../generate/test/lexers.js";
import { brief, failure, values } from "../runs.js";

const using = (parser, options = {}) => new Toks(options).addParser({ type: "t", ...parser });

/** Its tokens and errors, which chunks and a generated lexer must give too. */
function read(toks, source: string): string {
  expectAgreement(toks, [source]);
  const reasons: string[] = [];
  const onError = ({ code, span, reason }) =>
    reasons.push(`${code} ${span.start.offset}-${span.end.offset} ${reason}`);
  const tokens = toks.tokenize(source, { onError });
  const feed = toks.feed({ onError: () => {} });
  expect([...[...source].flatMap((char) => feed.write(char)), ...feed.end()]).toEqual(tokens);
  return [...tokens.map(({ type, value }) => `${type}:${value}`), ...reasons].join(" | ");
}

function inParts(toks, parts: string[]): string[][] {
  let snapshot: Snapshot | undefined;
  return parts.map((part, index) => {
    const cursor = toks.cursor(part, { snapshot, partial: index < parts.length - 1 });
    const tokens = [...cursor].map(({ type, value }) => `${type}:${value}`);
    snapshot = cursor.snapshot();
    return tokens;
  });
}

const quoted = (opener = {}, mode = {}) => ({
  pattern: { regex: /\w*(["']+)/, enter: "body", dropStart: Infinity, ...opener },
  modes: {
    body: {
      joined: true,
      rules: [/\\[\s\S]/, { regex: { source: "\\1" }, leave: true, dropEnd: Infinity }],
      ...mode,
    },
  },
});

describe("the value of a joined token", () => {
  test("leaves out an opener and a closer of any length", () => {
    expect(read(using(quoted()), `r''a'b'' "c"`)).toBe("t:a'b | t:c");
  });

  test("leaves out what a regex matches at its start", () => {
    expect(read(using(quoted({ dropStart: /\w*/ })), `rb"a"`)).toBe('t:"a');
    expect(read(using({ pattern: { regex: /0*\d/, dropStart: /0*(?=\d)/ } }), "007 0")).toBe("t:7 | t:0");
  });

  test("is decoded, and a bad escape is an error at its place", () => {
    const toks = using(quoted({ decode: { as: "string", escape: "\\" } }));
    expect(read(toks, String.raw`r"\x41\"" "a\q"`)).toBe(
      String.raw`t:A" | error:"a\q" | invalid 12-14 unknown escape \q (to allow it, set badEscape)`,
    );
  });

  test("may be decoded by the groups of its opener", () => {
    const rules = [
      { source: "\\k<0>\\k<0>" },
      { regex: { source: "\\k<0>" }, leave: true, dropEnd: Infinity },
    ];
    const toks = using(
      quoted({ regex: /["']/, decode: { as: "string", doubled: { group: "0" } } }, { rules }),
    );
    expect(read(toks, `"a""b''" 'a""b'''`)).toBe(`t:a"b'' | t:a""b'`);
  });

  test("is in pieces that are not decoded, if it spans partial texts, even where they split its closer", () => {
    const toks = using(quoted({ decode: { as: "string", escape: "\\" } }));
    expect(inParts(toks, [`''a\\n\n`, "b'", "' c"])).toEqual([["t:a\\n\n"], ["t:b'"], ["t:", "default:c"]]);
    expect(inParts(toks, [`"a\\`, `"b"`])).toEqual([["t:a\\"], ['t:"b']]);
    expect(() => inParts(toks, [`"a\n`, `\\q"`])).toThrow("unknown escape");
  });
});

test("a number is decoded, and refused where it would lose digits", () => {
  const toks = using({ pattern: { regex: /[\d_]+/, decode: { as: "number", separator: "_" } } });
  expect(values(toks, "1_000")).toEqual([1000]);
  expect(read(toks, "9007199254740993")).toMatch(/^error:.* \| invalid 0-16 a JavaScript number cannot hold/);
});

test("a function may make the groups that a mode gets", () => {
  const groups = ([opener]) => ({ mate: opener === "(" ? ")" : "]" });
  const toks = using(
    quoted({ regex: /[([]/, groups }, { rules: [{ regex: { source: "\\k<mate>" }, leave: true }] }),
  );
  expect(brief(toks.tokenize("(a]) [b)]"))).toEqual(["t:(a])", "t:[b)]"]);
});

test("a mode that enters itself keeps its groups", () => {
  const rules = [
    { regex: { source: "\\)\\1" }, leave: true },
    { text: "(", enter: "body" },
  ];
  const toks = using(quoted({ regex: /(#+)\(/, dropStart: 0 }, { rules }));
  expect(read(toks, "##(()#)##)## a")).toBe("t:##(()#)##)## | default:a");
});

describe("an error as data", () => {
  test("has a code, and may quote the match", () => {
    const toks = using({ pattern: { regex: /@\w+/, error: { code: "reserved", reason: "$& costs $$1" } } });
    expect(read(toks, "a @b")).toBe('default:a | error:@b | reserved 2-4 "@b" costs $1');
  });

  test("that is a string is taken as it is", () => {
    expect(read(using({ pattern: { text: "@", error: "$& $$ $<a>" } }), "@")).toMatch(/ \$& \$\$ \$<a>$/);
  });

  test("for the end of the input covers the whole token, and wins over one inside it", () => {
    const toks = using(
      quoted({ decode: { as: "string", escape: "\\" } }, { unclosed: { reason: "no $<1>" } }),
    );
    expect(read(toks, "a ''b\\q")).toBe(`default:a | error:''b\\q | unclosed 2-7 no "''"`);
  });

  test("with the code unclosed is at the opener of its mode, which it still leaves", () => {
    const rules = [{ text: "\n", leave: true, error: { code: "unclosed", reason: "no end" } }, /\w+/];
    const toks = using({ pattern: { text: "<", enter: "tag" }, modes: { tag: { rules } } });
    expect(read(toks, "<a\nb")).toBe("t:< | t:a | error:\n | default:b | unclosed 0-1 no end");
  });
});

describe('unclosed: "decline"', () => {
  const rules = [
    { text: ")", leave: true },
    { text: "(", enter: "body" },
  ];
  const toks = using(quoted({ regex: /\(/, dropStart: 0 }, { rules, unclosed: "decline" })).addKeyword(
    "(",
    "open",
  );

  test("gives the later rules their turn", () => {
    expect(read(toks, "((a) (b")).toBe("open:( | t:(a) | open:( | default:b");
  });

  test("reads each part of the text a few times, however many openers fail", () => {
    const rounds = (count: number) => {
      let calls = 0;
      const counting = using(quoted({ regex: /\(/ }, { rules, include: ["$host"], unclosed: "decline" }));
      counting.addKeyword("a", "a", { when: () => ++calls }).addKeyword("(", "open");
      expect(counting.tokenize("(a ".repeat(count))).toHaveLength(2 * count);
      return calls;
    };
    expect(rounds(4000) / rounds(1000)).toBeLessThan(4.5);
  });

  test("is only for a joined mode", () => {
    expect(() => new Toks().addMode("m", (mode) => mode, { unclosed: "decline" })).toThrow(
      'only a mode that is "joined"',
    );
  });
});

test("after and notAfter may name a token by its text", () => {
  const toks = new Toks()
    .addRegex(/-\d/, "negative", { notAfter: [{ type: "mark", text: ")" }] })
    .addRegex(/!/, "bang", { after: ["negative", { type: "mark", text: "(" }] })
    .addRegex(/[-()!\d]/, "mark");
  expect(read(toks, "(-1!)-1!(!").replaceAll(/mark| \|/g, "")).toBe(
    ":( negative:-1 bang:! :) :- :1 :! :( bang:!",
  );
});

test("a rule with startsWord is not tried inside a word of a default token", () => {
  const toks = new Toks({ fallback: "word-parts" }).addRegex(/\d+/, "n", { startsWord: true });
  expect(read(toks, "x1 ?2")).toBe("default:x1 | default:? | n:2");
});

test("a skipped match of no width gives no token, even among trivia", () => {
  const toks = using({
    pattern: { text: "<", enter: "line" },
    modes: { line: { rules: [{ regex: /$/m, empty: true, leave: true, skip: true }] } },
  });
  expect(brief(toks.tokenize("<\na", { trivia: true }))).toEqual(["t:<", "whitespace:\n", "default:a"]);
});

describe("a parser that is in no tokenizer", () => {
  class Quoted extends Parser {
    pattern = quoted({ decode: { as: "string", escape: "\\" } }).pattern;
    modes = quoted().modes;
  }
  const inner = new Quoted("string");

  test("reads its joined mode on a stream of its own, or on that of a parser which asks it", () => {
    expect(inner.parse(new TokenStream('"a\\n" b'))?.value).toBe("a\n");
    const asking = using({ parse: (stream) => (stream.eat("@") ? inner.parse(stream) : null) });
    expect(values(asking, '@"a\\n" b')).toEqual(["a\n", "b"]);
    expect(failure(asking, '@"a')).toBe("unclosed 1:2");
  });

  test("cannot leave a run in a mode of its own", () => {
    const tag = Object.assign(new Quoted("tag"), { modes: { body: {} } });
    expect(() => using({ parse: (stream) => tag.parse(stream) }).tokenize('"a')).toThrow(
      "Add that parser to the tokenizer",
    );
  });
});

test.each([
  [{ error: { code: "x" } }, 'option "reason" is missing'],
  [{ decode: { as: "text" } }, '"as"'],
  [{ decode: { as: "string", doubled: { group: "1" } } }, "names the group 1"],
  [{ indentation: { brackets: [] } }, 'option "symbols" is missing'],
  [{ notAfter: [{ type: "a" }] }, "objects with a type and a text"],
])("a case with %j is refused", (words, message) => {
  expect(() => using({ pattern: { text: "a", ...words } }).tokenize("")).toThrow(message);
});

class LineEnd extends Parser {
  get pattern() {
    return { regex: /\n/, error: { code: "unclosed", reason: "no closer" } };
  }
}

class CalledLineEnd extends LineEnd {
  parse(stream) {
    return super.parse(stream);
  }
}

test.each([
  ["compiled", LineEnd],
  ["called", CalledLineEnd],
])("a case that is an unclosed error leaves its mode, %s", (_, Class) => {
  const parser = new Class("end");
  const toks = new Toks()
    .addKeyword("<", "opener", { enter: "inside" })
    .addMode("inside", (mode) => mode.addParser(parser, { leave: true }));
  expect(brief(toks.tokenize("<\na", { onError() {} }))).toEqual(["opener:<", "error:\n", "default:a"]);
});
