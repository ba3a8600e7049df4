import { type Toks as AnyToks, GrammarError, type Token } from "@toks/core";
import { defineLanguage, Toks } from "toks";
import { describe, expect, test } from "vitest";
import {
  byCursor,
  byFeed,
  byScan,
  byTokenize,
  ENGINES,
  type Options,
  type Outcome,
  split,
  thrown,
  utf8,
} from "./runs.js";

/** Tokens are `type:text line:column+offset`, as far as the row gives them; errors are `code line:column`. */
type Row = [
  kind: string,
  toks: AnyToks,
  input: string,
  tokens: string[],
  errors?: string[],
  options?: Options,
];

const strings = defineLanguage({ strings: ['"'], comments: [{ begin: "/*", end: "*/" }], numbers: true });
const indented = defineLanguage({ indentation: true });
const template = new Toks()
  .addKeyword("`", "open", { enter: "template" })
  .addKeyword("}", "close", { leave: true })
  .addIdentifier("name")
  .addMode("template", (mode) =>
    mode
      .addKeyword("`", "end", { leave: true })
      .addKeyword("${", "hole", { enter: "main" })
      .addRegex(/[^`$]+/, "text"),
  );
const quoted = new Toks()
  .addKeyword('"', "open", { enter: "string" })
  .addMode("string", (mode) => mode.addKeyword('"', "close", { leave: true }).addRegex(/[^"]+/, "text"));
const members = new Toks()
  .addKeyword("on", "on", { when: (stream) => stream.previous?.type !== "dot" })
  .addKeyword(".", "dot")
  .addIdentifier("identifier");
const oneLine = new Toks().addBeginEndPair('"', '"', "string", { multiline: false });
const recover = { recover: true };

const ROWS: Row[] = [
  [
    "keyword inside a name",
    defineLanguage({ keywords: ["in", "do", "done"] }),
    "index doner done",
    ["identifier:index", "identifier:doner", "done:done"],
  ],
  [
    "longest match",
    new Toks({ match: "longest" }).addRegex(/a/, "first").addRegex(/ab*c/, "second"),
    "abbc a",
    ["second:abbc", "first:a"],
  ],
  ["regex flag u", new Toks().addRegex(/\p{L}+/u, "t"), "é", ["t:é"]],
  ["regex flag i", new Toks().addRegex(/x/i, "t"), "X", ["t:X"]],
  ["regex flag s", new Toks().addRegex(/a.b/s, "t"), "a\nb", ["t:a\nb"]],
  ["backreference", new Toks().addRegex(/(['"]).*?\1/, "t"), `'a"b'`, [`t:'a"b'`]],
  ["empty match", new Toks().addRegex(/(?=a)/, "t").addRegex(/b*/, "t"), "a", ["default:a"]],
  [
    "line ends",
    new Toks(),
    "a\r\nb\rc\nd",
    ["default:a 1:1", "default:b 2:1", "default:c 3:1", "default:d 4:1"],
  ],
  ["byte-order mark", new Toks(), "\uFEFFa", ["default:a 1:1+1"]],
  [
    "byte-order mark as trivia",
    new Toks(),
    "\uFEFF\na",
    ["whitespace:\uFEFF 1:1+0", "whitespace:\n 1:1+1", "default:a 2:1+2"],
    [],
    { trivia: true },
  ],
  ["astral character", new Toks(), "😀 x", ["default:😀 1:1+0", "default:x 1:4+3"]],
  ["escaped escape", strings, '"a\\\\" b', ['string:"a\\\\"', "identifier:b"]],
  ["quote in a comment", strings, '/*"*/1', ["integer:1"]],
  [
    "nested comment",
    defineLanguage({ comments: [{ begin: "(*", end: "*)", nested: true }] }),
    "(*(*a*)*)b",
    ["identifier:b"],
  ],
  [
    "closer set by the opener",
    new Toks().addBeginEndPair(/\$\w*\$/, (match) => match[0], "t"),
    "$a$x$b$y$a$",
    ["t:$a$x$b$y$a$"],
  ],
  ["unclosed string", strings, 'x "abc', ["identifier:x"], ["unclosed 1:3"]],
  [
    "unclosed template",
    template,
    "`a$" + "{b}",
    ["open:`", "text:a", "hole:${", "name:b", "close:}"],
    ["unclosed 1:1"],
  ],
  ["whitespace in a mode", quoted, '" + "', ['open:"', "text: + ", 'close:"']],
  ["meaning set by the token before", members, "on. on", ["on:on", "dot:.", "identifier:on"]],
  [
    "bad dedent",
    indented,
    "a\n    b\n  c",
    ["identifier:a", "newline:\n", "indent:    ", "identifier:b", "newline:\n"],
    ["indentation 3:3"],
  ],
  ["state between runs, after the one above", indented, "a", ["identifier:a", "newline:"]],
  [
    "recovery",
    defineLanguage({ numbers: true }),
    "@@7",
    ["error:@@ 1:1", "integer:7 1:3"],
    ["unexpected-character 1:1"],
    recover,
  ],
  ["recovery at a line break", oneLine, '"ab\nc', ['error:"ab', "default:c 2:1"], ["unclosed 1:1"], recover],
  ["token across chunks", strings, "1234", ["integer:1234"]],
  ["character across chunks", new Toks(), "é", ["default:é"]],
  ["no input", strings, "", []],
  ["fallback words", new Toks().addKeyword("rl", "k"), "Hello world", ["default:Hello", "default:world"]],
  [
    "fallback word-parts",
    new Toks({ fallback: "word-parts" }).addKeyword("rl", "k"),
    "Hello world",
    ["default:Hello", "default:wo", "k:rl", "default:d"],
  ],
  [
    "fallback text",
    new Toks({ fallback: "text" }).addKeyword("rl", "k"),
    "Hello world  ",
    ["default:Hello wo", "k:rl", "default:d"],
  ],
  [
    "fallback error",
    new Toks({ fallback: "error" }).addKeyword("rl", "k"),
    "Hello world",
    [],
    ["unexpected-character 1:1"],
  ],
  ["forbidden", new Toks({ forbidden: "@" }), "a b@c", ["default:a"], ["unexpected-character 1:4"]],
  [
    "a rule for whitespace",
    new Toks().addKeyword("\n", "newline"),
    "a \n b",
    ["default:a", "newline:\n", "default:b"],
  ],
  ["a rule alone under longest", new Toks({ match: "longest" }).addRegex(/=|==/, "t"), "==", ["t:=", "t:="]],
  [
    "priority",
    new Toks({ match: "longest" }).addIdentifier("name").addKeyword("if", "if", { priority: 1 }),
    "if iffy",
    ["if:if", "name:iffy"],
  ],
  [
    "an error is a long match",
    new Toks({ match: "longest" }).addKeyword("<", "less").addBeginEndPair("<", ">", "tag"),
    "<a",
    [],
    ["unclosed 1:1"],
  ],
  ["startOffset", new Toks(), "a\nbc d", ["default:c 2:2+3", "default:d 2:4+5"], [], { startOffset: 3 }],
];

const WAYS: [
  name: string,
  run: (toks: AnyToks, input: string, options?: Options) => Outcome,
  lazy: boolean,
][] = [
  ["tokenize", byTokenize, false],
  ["scan", byScan, false],
  ["cursor", byCursor, true],
  ["feed, one unit at a time", (toks, input, options) => byFeed(toks, split(input, [1]), options), true],
  ["feed, two units at a time", (toks, input, options) => byFeed(toks, split(input, [2]), options), true],
  [
    "feed, one byte at a time",
    (toks, input, options) => byFeed(toks, split(utf8(input), [1]), options),
    true,
  ],
];

function shown({ type, text, line, column, offset }: Token, like = ""): string {
  return `${type}:${text}${/ \d+:\d+/.test(like) ? ` ${line}:${column}` : ""}${/\+\d+$/.test(like) ? `+${offset}` : ""}`;
}

describe.each(WAYS)("%s", (_, run, lazy) => {
  test.each(ROWS)("%s", (_, toks, input, tokens, errors = [], options = {}) => {
    const given = lazy || options.recover || errors.length === 0 ? tokens : [];
    for (const [name, engine] of ENGINES) {
      const outcome = run(toks, input, { ...options, ...engine });
      expect(
        outcome.tokens.map((token, index) => shown(token, tokens[index])),
        name,
      ).toEqual(given);
      expect(
        outcome.errors.map(({ code, line, column }) => `${code} ${line}:${column}`),
        name,
      ).toEqual(errors);
    }
  });
});

test("misspelt option", () => {
  const error = thrown(GrammarError, () => new Toks().addKeyword("if", "if", { ignorecase: true } as never));
  expect(error.message).toContain('Did you mean "ignoreCase"?');
});
