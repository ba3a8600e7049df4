import { readFileSync } from "node:fs";
import type {
  ParserLike,
  PatternCase,
  Position,
  PrivateMode,
  Toks as Tokenizer,
  TokenStream,
} from "@toks/core";
import { defineLanguage, RegexParser, Toks } from "toks";
import { tokenizer as c } from "toks/c";
import { javascript } from "../../../examples/src/grammars/javascript.js";

/** A tokenizer, and the fragments that its texts are made of. */
type Language = [toks: Tokenizer, fragments: string[]];

/** Longer than anything that reading is allowed to overshoot by. */
const GAP = " ".repeat(45);
const WORD = "w".repeat(45);

export function example(name: string) {
  return defineLanguage(
    JSON.parse(readFileSync(new URL(`../../../../grammars/${name}.json`, import.meta.url), "utf8")),
  );
}

function withParser(parser: Partial<ParserLike> & Pick<ParserLike, "parse"> & Record<string, unknown>) {
  return new Toks()
    .addParser({ type: "own", firstChars: "@", ...parser })
    .addIdentifier("name")
    .addBeginEndPair("<", ">", "comment", { skip: true });
}

/** A parser of `@` whose token has what `read` gives for a value. */
function reading(read: (stream: TokenStream) => unknown, fragments: string[] = []): Language {
  const parse = (stream: TokenStream) => {
    const value = read(stream);
    return stream.eat("@") ? stream.token("own", value) : null;
  };
  return [withParser({ parse }), ["@", "a", "<", ">", `<${WORD}>`, ...fragments]];
}

function guarded(when: (stream: TokenStream) => unknown): Language {
  return [new Toks().addKeyword("@", "own", { when }).addIdentifier("name"), ["@", "a", "if"]];
}

/** `@` opens or closes, and the end of the input complains at an `@` that is still open. */
function toggling(extra: Record<string, unknown>): Language {
  const parser = {
    ...extra,
    parse(stream: TokenStream) {
      const at = stream.position();
      if (!stream.eat("@")) return null;
      const isOpen = stream.getData(this) !== undefined;
      stream.setData(this, isOpen ? undefined : { at });
      return stream.token(isOpen ? "close" : "open");
    },
    finish(stream: TokenStream) {
      const data = stream.getData<{ at: Position }>(this);
      return data ? stream.fail("left open", data) : null;
    },
  };
  return [withParser(parser), ["@", "a", "b"]];
}

function cachedCount(stream: TokenStream) {
  const cache = stream.cache<string, boolean>(cachedCount);
  // The answer is right for any place only if it is about the whole text.
  if (!cache.has("a")) cache.set("a", stream.str().includes("ab"));
  return cache.get("a");
}

function lettersBehind(stream: TokenStream) {
  let count = 0;
  while (/[\w ]/.test(stream.peek(-count - 1)) && count < 900) count++;
  return count;
}

function lettersAhead(stream: TokenStream) {
  let count = 0;
  while (/[\w ]/.test(stream.peek(count + 1))) count++;
  return count;
}

function looking(move: (stream: TokenStream) => unknown) {
  return reading(
    (stream) => {
      stream.pushState();
      stream.next();
      const value = [move(stream), stream.peek()];
      stream.popState();
      return value;
    },
    ["!", `${WORD}!`],
  );
}

/** It holds a match where no search can find it. */
class Hidden {
  readonly #match: RegExpExecArray | null;

  constructor(match: RegExpExecArray | null) {
    this.#match = match;
  }

  get index() {
    return this.#match?.index;
  }
}

/** Each `@` has for a value what `recall` makes of what `keep` stored at the one before. */
function remembering<Data>(keep: (stream: TokenStream) => Data, recall: (data: Data) => unknown): Language {
  return reading((stream) => {
    const data = stream.getData<Data>(keep);
    stream.setData(keep, keep(stream));
    return data && recall(data);
  });
}

/** `<` enters a mode that `>` leaves, and that may enter itself. */
function enclosing(mode: PrivateMode, ...rules: PatternCase[]): Language {
  const own = [{ text: ">", leave: true }, { text: "<", enter: "inside" }, ...rules];
  const modes = { inside: { ...mode, rules: own } };
  const toks = new Toks().addParser({ type: "own", pattern: { text: "<", enter: "inside" }, modes });
  return [toks.addIdentifier("name"), [..."<<>a!", "<a>", `<${WORD}>`]];
}

const UNCLOSED = { code: "unclosed", reason: "$<0> is left open" } as const;
const UNCLOSED_LINE = { regex: /(?=[\r\n])/, empty: true, leave: true, error: UNCLOSED };

export const LANGUAGES: Record<string, Language> = {
  "a toy": [
    defineLanguage({
      keywords: ["let", "else if"],
      symbols: ["=", "==", ".", "...", "/", "(", ")"],
      numbers: { type: "number", decode: true },
      strings: ['"', { begin: '"""', multiline: true }],
      comments: ["//", { begin: "/*", end: "*/", nested: true }],
      eof: "eof",
    }).addParser(new RegexParser(/\/[^/*\n]+\//, "regex"), {
      first: true,
      notAfter: ["identifier", "number", ")"],
    }),
    ["let", "else", "if", ..."=./()*1a\\?", '"', '"""', "/*", "*/", "//", "0.1", `/*${WORD}*/`],
  ],
  indentation: [
    defineLanguage({
      symbols: [":", "(", ")", "[", "]"],
      strings: ["'"],
      comments: ["#", { begin: "/*", end: "*/" }],
      indentation: true,
    }),
    ["\n  ", "\n    ", "\n\t", "\na:", "\n  b", ..."()[]#'a\\", "/*", "*/", "\\\n"],
  ],
  "shell.json": [example("shell"), [..."\"'`a #)}", "<<A", "<<-'B'", "\nA\n", "\n\tB\n", "$a", "$(", "${"]],
  "yaml.json": [example("yaml"), [..."a#'[],", "a: ", "- ", "|\n", "\n  ", "\n ", GAP]],
  "python.json": [
    example("python"),
    ["\n  ", "\n    ", "\nif a:", "\n  b", ..."()[]#'a1\\", "r'", "'''", "\\\n"],
  ],
  "javascript.json": [example("javascript"), ["`", "${", ..."{}/.a1)'\\", "/*", "*/", "//", "if", "`${"]],
  "template.json": [example("template"), ["{{", "}}", "{%", "%}", "{#", "#}", ...'{}a"(']],
  "strings of one line with interpolation, and an embedded language": [
    defineLanguage({
      symbols: ["{", "}", "-"],
      numbers: { sign: true },
      strings: [{ begin: '"', interpolate: ["${", "}"] }],
      embed: [{ begin: "sql{", end: "}", language: example("sql") }],
    }),
    ['"', '"', "${", "sql{", ..."{}}-1a'\\", '"${', `"\${${GAP}}`],
  ],
  "delimited words": [
    defineLanguage({
      delimited: true,
      keywords: ["let"],
      symbols: ["(", ")"],
      numbers: true,
      comments: [";"],
    }),
    ["let", ..."();1a?."],
  ],
  "modes and guards": [javascript, ["`", "${", ..."{}/.a)'\\", "/*", "*/", "if", "#!"]],
  "modes with brackets": [
    new Toks()
      .addKeyword("<", "open", { enter: "tag" })
      .addIdentifier("name")
      .addMode(
        "tag",
        (tag) => tag.addKeyword(">", "close", { leave: true }).addKeyword("(", "(").addKeyword(")", ")"),
        {
          include: ["main"],
          brackets: [["(", ")"]],
        },
      ),
    [..."<>()a", "<a>", "(a)"],
  ],
  "notAfter, by type and text": [
    new Toks()
      .addRegex(/@+/, "own", {
        notAfter: [
          { type: "name", text: "if" },
          { type: "name", text: WORD },
        ],
      })
      .addIdentifier("name")
      .addBeginEndPair("<", ">", "comment", { skip: true }),
    ["@", "@", "if", "if", "a", `<${WORD}>`, `if${GAP}`],
  ],
  "a joined mode that declines": enclosing({ joined: true, unclosed: "decline" }),
  "a joined mode that declines at a line end": enclosing(
    { joined: true, unclosed: "decline" },
    UNCLOSED_LINE,
  ),
  "a joined mode with its own reason": enclosing({ joined: true, unclosed: { reason: UNCLOSED.reason } }),
  "a joined mode that a line end leaves unclosed": enclosing({ joined: true }, UNCLOSED_LINE),
  "a mode with its own reason": enclosing({ unclosed: { reason: UNCLOSED.reason } }),
  "a mode that a line end leaves unclosed": enclosing({}, UNCLOSED_LINE),
  "an error at the opener of a mode that goes on": enclosing({}, { text: "!", error: UNCLOSED }),
  "a parser that fails at the opener of its mode": [
    new Toks().addKeyword("<", "open", { enter: "tag" }).addMode("tag", (tag) =>
      tag.addKeyword(">", "close", { leave: true }).addParser({
        type: "own",
        firstChars: "!",
        parse: (stream) => (stream.eat("!") ? stream.fail("no", { at: "mode", length: 1 }) : null),
      }),
    ),
    [..."<>!a"],
  ],
  "indentation in an embedded language": [
    defineLanguage({ embed: [{ begin: "<%", end: "%>", language: example("python") }] }),
    ["<%", "<%", "%>", "\n  ", "\nif a:", "\n  b", ..."(()#a"],
  ],
  C: [c, ["#", "\n#if 0\n", "\n#endif\n", "\n#include ", ..."<>\"'@a\\", "\\\n", "/*", "*/", "//"]],
  "far lookahead": [
    new Toks({ fallback: "text" })
      .addRegex(/a(?=[^!]*!)/, "before")
      .addRegex(/\n[ w]*;/, "break")
      .addRegex(/(?=(w+))b|b[^;]*;/, "far")
      .addRegex(/c(?=( *w*))/, "group", { valueFromMatch: (match) => match[1] })
      .addBeginEndPair("(", ")", "pair", { nested: true, unclosed: "decline" }),
    [..."abc!;()"],
  ],
  "rules that start with whitespace": [
    new Toks().addRegex(/\n[ w]*;/, "break").addIdentifier("name"),
    [";", " \n", "a"],
  ],
  "compiled lookbehinds": [
    new Toks()
      .addRegex(/(?<=!.{15})[bw]/su, "far")
      .addRegex(/(?<![a😀]\s)b/u, "near")
      .addRegex(/\S/u, "other"),
    [..."ab!😀", `!${"😀".repeat(15)}b`],
  ],
  "native regexes": [
    new Toks()
      .addRegex(/(?<=#[ w]*)a/, "far-behind")
      .addRegex(/(?<=!w{45})b/, "behind", { reach: { ahead: 1 } })
      .addRegex(/(["']).*?\1/s, "string")
      .addRegex(/(c)(?=[ w]{0,50}\1)/, "ahead", { reach: { ahead: 52 } })
      .addRegex(/w/, "w"),
    [..."#abc\"'!", `!${WORD}b`],
  ],
  "native regexes with reach": [
    new Toks()
      .addRegex(/(?<=!w{45})b/, "behind", { reach: { ahead: 1 } })
      .addRegex(/(c)(?=[ w]{0,50}\1)/, "ahead", { reach: { ahead: 52 } })
      .addRegex(/w/, "w"),
    [..."bc!", `!${WORD}b`],
  ],
  "when, by the previous token": guarded(({ previous }) => previous?.text === "if"),
  "when, by the column": guarded((stream) => stream.column() % 2 === 0),
  "when, by the line": guarded((stream) => stream.line() % 2 === 0),
  "when, by the offset": guarded((stream) => stream.pos() % 2 === 0),
  "the previous token": reading(({ previous }) => previous?.value),
  "the previous token's line": reading(({ previous }) => previous?.line),
  "the previous token's column": reading(({ previous }) => previous?.column),
  "a position in a value": reading((stream) => ({ at: stream.position() })),
  "a match's index": reading((stream) => stream.peekMatch(/@/)?.index),
  "a match in data": remembering(
    (stream) => [stream.peekMatch(/@/)],
    ([match]) => match?.index,
  ),
  "a match in a private field": remembering(
    (stream) => new Hidden(stream.peekMatch(/@/)),
    ({ index }) => index,
  ),
  "the previous token in a closure": remembering(
    ({ previous }) =>
      () =>
        previous?.line,
    (line) => line(),
  ),
  "a fixed offset": reading((stream) => stream.substr(0, 3) + stream.substr(200, 3)),
  "the whole source": reading((stream) => stream.str().length),
  "the source up to a cut": [
    new Toks().addKeyword("<", "open", { enter: "tag" }).addMode(
      "tag",
      (tag) =>
        tag.addParser({
          type: "own",
          firstChars: "@",
          parse: (stream) => (stream.eat("@") ? stream.token("own", stream.str().length) : null),
        }),
      { cut: />/ },
    ),
    [..."<>@a"],
  ],
  "a cache": reading(cachedCount, ["b"]),
  "peek behind": reading(lettersBehind),
  "peek ahead": reading(lettersAhead),
  startsWith: reading((stream) => stream.startsWith(`@${WORD}a`), [`@${WORD}a`]),
  find: reading((stream) => stream.find("!"), ["!"]),
  skipTo: looking((stream) => stream.skipTo("!a")),
  skipWhitespace: looking((stream) => stream.skipWhitespace()),
  next: looking((stream) => stream.next(45).length),
  match: looking((stream) => stream.match(/[ w]*!/)?.[0]),
  peekOthers: looking((stream) => stream.peekOthers()?.type),
  "a token with a line of its own": [
    withParser({
      parse: (stream) => (stream.eat("@") ? Object.assign(stream.token("own"), { line: 2 }) : null),
    }),
    ["@", "a"],
  ],
  "data with a position": toggling({}),
  "data with sameData": toggling({ sameData: () => true }),
};

/** In every language's texts. */
export const COMMON = [" ", " ", "\n", "\n", "\r", "\r\n", "😀", "\uD83D", "\uDE00", "\uFEFF", GAP, WORD];

const PROSE = ["a", "b c", " ", "\n", "\r\n", "😀", GAP, WORD];

/** Tokens that are long beside a short stretch: openers, text that mostly leaves them open, and text that may not. */
export const LONG_TOKENS: Record<
  string,
  [toks: Tokenizer, openers: string[], inside: string[], marks: string[]]
> = {
  "a toy": [
    LANGUAGES["a toy"][0],
    ["/*", '"""', "//", '"', "/*/*"],
    [...PROSE, "\\n", "/* */", '"a'],
    [...'/*"\\', "*/", "/*", '"""', "\\q"],
  ],
  "python.json": [
    example("python"),
    ['"""', 'if a:\n  """', 'a = rb"""', 'f"""', "(\n'''", "#"],
    [...PROSE, "\\n", "'a", "\n  "],
    [...'{}"\\)', '"""', "'''", "\\x"],
  ],
  "javascript.json": [
    example("javascript"),
    ["`", "/*", "if (/*", "`${`"],
    [...PROSE, "\\`", "$"],
    [..."`{}*/)\\", "*/", "${"],
  ],
  "shell.json": [
    example("shell"),
    ["<<A\n", "<<A <<'B'\n", "'", "<<A '"],
    [...PROSE, "A"],
    [..."'$A", "\nA\n", "\nB\n"],
  ],
  "lua.json": [example("lua"), ["[==[", "--[[", '"\\z'], [...PROSE, "]=]"], [...']="', "]==]", "]]"]],
  C: [c, ["/*", "#define A /*", "//"], [...PROSE, "\\\n"], [..."*/\\", "*/"]],
  "a joined mode": [
    enclosing(
      { joined: true },
      { text: "!", error: { reason: "no" } },
      { text: "b", after: ["own"], type: "b" },
    )[0],
    ["<", "<<"],
    [...PROSE, "<a>"],
    [..."<>>!"],
  ],
  "regexes that back up and look ahead": [
    new Toks()
      .addRegex(/"[\s\S]*"/, "greedy")
      .addRegex(/<(?:(?!-{3}>)[\s\S])*?(?<=a\s)>/, "looking", { value: (text) => text.length })
      .addRegex(/@[^!]*(?=!\s*!)/, "before", { enterNextLine: "main" })
      .addRegex(/\([^)]*\)?/, "open", { enter: "main" }),
    [...'"<@('],
    [...PROSE, "--"],
    [...'">!)-', "a >", "--->", "!!"],
  ],
};
