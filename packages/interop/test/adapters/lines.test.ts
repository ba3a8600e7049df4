// What the end of a line leaves undecided, in CodeMirror itself and in Monaco's provider.

import { ensureSyntaxTree, StreamLanguage } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import fc from "fast-check";
import { type ParserLike, type TokenStream, Toks } from "toks";
import { toMonacoTokenizer } from "toks/editor";
import { describe, expect, test } from "vitest";
import { toCodeMirrorParser } from "../../src/adapters/index.js";

/** By the name that either editor has for a colour, or by a category: the letter that stands for it here. */
const LETTERS: Record<string, string> = {
  comment: "c",
  string: "s",
  keyword: "k",
  number: "n",
  operator: "o",
  symbol: "o",
  invalid: "!",
};

/** Each editor gives a text's colours as a text of the same shape, with a dot for each unit that has none of these. */
const EDITORS = {
  CodeMirror(toks: Toks, doc: string): string {
    const state = EditorState.create({ doc, extensions: StreamLanguage.define(toCodeMirrorParser(toks)) });
    const letters = doc.replace(/./g, ".").split("");
    const tree = ensureSyntaxTree(state, doc.length, 60_000);
    if (!tree) throw new Error("CodeMirror did not finish.");
    highlightTree(tree, classHighlighter, (from, to, name) =>
      letters.fill(LETTERS[name.slice(4)] ?? ".", from, to),
    );
    return letters.join("");
  },
  Monaco(toks: Toks, doc: string): string {
    const provider = toMonacoTokenizer(toks);
    let state = provider.getInitialState();
    const lines = doc.split("\n").map((line) => {
      const { tokens, endState } = provider.tokenize(line, state);
      if (!endState.equals(state)) state = endState;
      const letters = Array<string>(line.length);
      for (const { startIndex, scopes } of tokens) letters.fill(LETTERS[scopes] ?? ".", startIndex);
      return letters.join("");
    });
    return lines.join("\n");
  },
};

function coloursOfRun(toks: Toks, doc: string): string {
  return toks
    .tokenize(doc, { trivia: true })
    .map(({ type, text }) => text.replace(/./g, LETTERS[toks.categoryOf(type) ?? ""] ?? "."))
    .join("");
}

const STRING = { category: "string" } as const;

/** The rules that the others would lose to, if a token were not carried on. */
function around(first: Toks): Toks {
  return first
    .addKeyword("if", "if", { category: "keyword" })
    .addRegex(/\d+/, "number", { category: "number" })
    .addRegex(/[a-z]+/i, "name")
    .addRegex(/[-*/<>=[\]]/, "symbol", { category: "symbol" });
}

const byRegex = (regex: RegExp) => around(new Toks().addRegex(regex, "long", STRING));

/** `atEnd` is what it does if the input ends first. */
function heredoc(atEnd: (stream: TokenStream) => boolean, onCall?: (units: number) => void): Toks {
  const parser: ParserLike = {
    type: "doc",
    parse(stream) {
      const marker = stream.match(/<<([A-Z]+)\n/)?.[1];
      if (!marker) return null;
      for (;;) {
        if (stream.eof()) return atEnd(stream) ? stream.token("doc") : null;
        const line = stream.match(/.*/)?.[0] ?? "";
        onCall?.(line.length + 1);
        if (line === marker) return stream.token("doc");
        stream.next();
      }
    },
  };
  return around(new Toks().addParser(parser, STRING));
}

const LONG_TOKENS: [name: string, toks: Toks, opener: string, closer: string][] = [
  ["a compiled regex", byRegex(/\/\*[\s\S]*?\*\//), "/*", "*/"],
  ["one that starts as a name does", byRegex(/BEGIN[\s\S]*?END/), "BEGIN", "END"],
  ["one that also ends with the input", byRegex(/\/\*[\s\S]*?(?:\*\/|$)/), "/*", "*/"],
  ["one with a lookahead", byRegex(/<-(?:(?!\n->)[\s\S])*\n->/), "<-", "\n->"],
  ["a native regex", byRegex(/\[(=*)\[[\s\S]*?\]\1\]/), "[=[", "]] ]=]"],
  ["one with a lookahead, too", byRegex(/<<(\w+)\n(?:(?!\1\b).*\n)*\1/), "<<END\n", "\nEND"],
  [
    "a rule with when",
    around(new Toks().addRegex(/"[^"]*"/, "long", { ...STRING, when: () => true })),
    '"',
    '"',
  ],
  [
    "a longest match",
    around(new Toks({ match: "longest" }).addRegex(/\/\*[^/]*\//, "long", STRING)),
    "/*",
    "*/",
  ],
  ["a regex amid text", around(new Toks({ fallback: "text" }).addRegex(/%[^%]*%/, "long", STRING)), "%", "%"],
  ["a parser that fails at the end", heredoc((stream) => stream.fail("unclosed")), "<<END\n", "\nEND"],
  ["one that declines there", heredoc(() => false), "<<END\n", "\nEND"],
  ["one that accepts it", heredoc(() => true), "<<END\n", "\nEND"],
  [
    "one that matches a native regex",
    around(
      new Toks().addParser(
        { type: "long", parse: (stream) => stream.match(/(["'])[\s\S]*?\1/) && stream.token("long") },
        STRING,
      ),
    ),
    "'",
    "'",
  ],
];

describe.each(Object.entries(EDITORS))("%s", { timeout: 60_000 }, (_, colours) => {
  test.each(LONG_TOKENS)("carries on %s", (_, toks, opener, closer) => {
    const some = (...parts: string[]) =>
      fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((list) => list.join(""));
    const code = some(" if ", " 1 ", " a ", " ? ", "\n", " - ");
    const token = some("if", "1", " ", "\n", "\n", "😀").map((inside) => opener + inside + closer);
    const texts = fc
      .array(fc.tuple(code, token), { maxLength: 3 })
      .map((parts) => `${parts.flat().join("\n")}\nif 1`);
    fc.assert(
      fc.property(texts, (doc) => void expect(colours(toks, doc)).toBe(coloursOfRun(toks, doc))),
      { seed: 3, numRuns: 25 },
    );
    for (const lines of [2, 400]) {
      const doc = `1 ? ${opener}${"if 1 a b\n".repeat(lines)}${closer}\nif ${opener}1\n${closer}\n2`;
      expect(colours(toks, doc)).toBe(coloursOfRun(toks, doc));
    }
  });

  test("reads the lines after a token that has failed as a whole run does", () => {
    const toks = byRegex(/<(?:[^>\n]|\n(?!\n))*>/).addBeginEndPair("(", ")", "comment", {
      category: "comment",
    });
    expect(colours(toks, "1 < (\n2\n\n3) 4")).toBe("n.sss\ns\n\ncc.n");
  });

  test("does not colour a name as a rule that only looks past the line's end", () => {
    for (const regex of [/[a-z]+(?=\s*\[)/, /[a-z]+\s*\[/])
      expect(colours(byRegex(regex), "if\n1 if\n\n2")).toBe("kk\nn.kk\n\nn");
  });

  test("enters the mode that a lookahead into a later line decides on", () => {
    const toks = around(new Toks().addRegex(/@(?=\s*1)/, "at", { enter: "raw" })).addMode("raw", (raw) =>
      raw.addRegex(/\S+/, "text", STRING),
    );
    expect(colours(toks, "@\n2 @\n\n1 if")).toBe(".\nn..\n\ns.ss");
  });

  test.each(["\n", " "])(
    "carries on a token after many lookaheads that stay undecided, with %j between",
    (gap) => {
      const toks = byRegex(/"[^"]*"/).addRegex(/@(?=[^;]*;)/, "at");
      const doc = `${`@ 1${gap}`.repeat(100)}"if\n1" if\n1`;
      expect(colours(toks, doc)).toBe(coloursOfRun(toks, doc));
    },
  );

  test("keeps the halves of a character together", () => {
    const toks = new Toks()
      .addRegex(/[\ud800-\udbff]/, "lead", STRING)
      .addRegex(/\S/, "other", { category: "number" });
    expect(colours(toks, "😀😀1")).toBe("ssssn");
  });

  test("takes time in proportion to a token that never ends", () => {
    const [short, long] = [400, 1600].map((lines) => {
      let units = 0;
      const toks = heredoc(
        () => false,
        (count) => {
          units += count;
        },
      );
      expect(colours(toks, `<<END\n${"if 1 a b c d e f g h i j k l m n o\n".repeat(lines)}`)).toMatch(
        /^[s\n]+$/,
      );
      return units;
    });
    expect(long).toBeLessThan(short * 5);
  });

  test("finds the end of a long token that its first and last lines do not show", () => {
    const toks = byRegex(/<(?:[^>\n]*\n){600}/);
    expect(
      colours(toks, `<${"if 1 a b c\n".repeat(700)}if 1`)
        .split("\n")
        .at(-1),
    ).toBe("kk.n");
  });
});

test("a parser that suspends its token is not given the same text again", () => {
  let calls = 0;
  const resume = (stream: TokenStream) => {
    if (stream.skipTo("»")) stream.next();
    else stream.suspend(undefined);
    return stream.token("aside");
  };
  const parse = (stream: TokenStream) => {
    calls++;
    return stream.eat("«") ? resume(stream) : null;
  };
  const toks = around(new Toks().addParser({ type: "aside", firstChars: "«", parse, resume }, STRING));
  expect(EDITORS.Monaco(toks, `«${"1\n".repeat(50)}» 1`)).toBe(`s${"s\n".repeat(50)}s.n`);
  expect(calls).toBeLessThan(5);
});
