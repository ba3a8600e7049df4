import { GrammarError, TokenizeError } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { StandardToks as Toks } from "@toks/parsers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grammars, inputs, pairInputs, pairs, shortParsers } from "../../core/test/properties/grammars.js";
import { modeGrammars, modeInputs } from "../../core/test/properties/mode-words.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { build } from "../../core/test/reference/build.js";
import { why } from "../src/index.js";

const turns = (...args: Parameters<typeof why>) =>
  why(...args).rules.map(({ outcome, reason }) => `${outcome}: ${reason}`);

test("lists the rules in order, each with what became of it", () => {
  const never = () => expect.fail("code after the winner was run");
  const toks = new Toks()
    .addRegex(/\d+/, "number")
    .addParser({ type: "coy", parse: () => null })
    .addParser({ type: "tag", firstChars: "#", parse: () => null })
    .addKeyword("=", "first", { after: ["number"] })
    .addKeyword("=", "second", { when: () => false })
    .addKeyword("=", "third", { notAfter: [{ type: "default", text: "a" }] })
    .addBeginEndPair("=", ";", "pair", { unclosed: "decline" })
    .addKeyword("=", "assign")
    .addKeyword("==", "equal")
    .addParser({ type: "late", firstChars: "=", parse: never });
  const { token, mode, rules, reason } = why(toks, "a ==", 2);
  expect([token.text, mode, reason]).toEqual(["=", "main", 'Keyword "=" (type "assign") won.']);
  expect(rules.map(({ name }) => name)).toEqual(toks.explain().map(({ name }) => name));
  expect(turns(toks, "a ==", 2)).toEqual([
    "no match: its pattern does not match",
    "declined: its parse returned null",
    "no match: its firstChars lack this character",
    'excluded: its "after" rules it out after default "a"',
    'excluded: its "when" said no',
    'excluded: its "notAfter" rules it out after default "a"',
    'declined: its opener matches, but nothing closes it (unclosed: "decline")',
    'won: it matches "="',
    'not tried: the winner comes first, though it would match "=="',
    "not tried: the winner comes first",
  ]);
});

test("under longest match, says how each rival lost", () => {
  const toks = new Toks({ match: "longest" })
    .addRegex(/a/, "short")
    .addRegex(/ab/, "low")
    .addRegex(/a./, "high", { priority: 1 })
    .addRegex(/\w+/, "late", { priority: 1 });
  expect(turns(toks, "ab", 1)).toEqual([
    'declined: it matches "a", but the winner matches more',
    'declined: it matches "ab", but the winner matches as much and has a higher priority',
    'won: it matches "ab"',
    'declined: it matches "ab", but the winner matches as much and comes first',
  ]);
});

const language = defineLanguage({
  keywords: ["if", "else"],
  symbols: ["{", "}"],
  comments: ["#"],
  strings: [
    { begin: "`", interpolate: ["#{", "}"] },
    { begin: /<<(\w+)/, end: { source: "^\\1$", flags: "m" }, heredoc: true, type: "doc" },
    '"',
  ],
  embed: [{ begin: "<s>", end: "</s>", cut: true, language: { comments: ["//"] } }],
});

test.each([
  ["a else", 3, "else", "main", ["keywords", 1]],
  ["a # b", 4, "comment", "main", ["comments", 0]],
  ['a "b c"', 5, "string", "main", ["strings", 2]],
  ["`a#{ b }`", 1, "string-text", expect.stringContaining("`"), ["strings", 0]],
  ["`a#{ { } }`", 7, "}", expect.stringContaining("interpolation"), ["symbols", 1]],
  ["<<A\nb\nA", 4, "doc-text", expect.stringContaining("doc"), ["strings", 1]],
  [
    "<s> // a </s> b",
    7,
    "comment",
    expect.stringContaining("embed"),
    ["embed", 0, "language", "comments", 0],
  ],
])("in a definition, %j at %i has the path of its rule", (source, offset, type, mode, path) => {
  const account = why(language, source, offset);
  const won = account.rules.filter(({ outcome }) => outcome === "won");
  expect([account.token.type, account.mode, won.map((rule) => rule.path)]).toEqual([type, mode, [path]]);
});

test("a rule may not leave its mode inside brackets", () => {
  const toks = new Toks()
    .addKeyword("<", "open", { enter: "in" })
    .addMode("in", (mode) => mode.addKeyword(">", "close", { leave: true }).addRegex(/[()>]/, "mark"), {
      brackets: [["(", ")"]],
    });
  expect(turns(toks, "<(>)>", 2)).toEqual([
    'excluded: it may not leave the mode while a bracket waits for ")"',
    'won: it matches ">"',
  ]);
});

test("the text of a joined mode that has waited is its opener's", () => {
  const modes = { body: { joined: true, rules: [{ regex: /^END$/m, leave: true }] } };
  const toks = new Toks().addParser({ type: "doc", pattern: { text: "<<", enterNextLine: "body" }, modes });
  expect(why(toks, "a <<\nb\nEND", 8)).toMatchObject({
    token: { text: "b\nEND" },
    mode: "main",
    rules: [{ outcome: "won", reason: 'its opener "<<" at 1:3 left this text for the next line' }],
  });
});

test("says what made a token that no rule made, and what is wrong with an error", () => {
  const toks = new Toks().addKeyword("+", "plus");
  expect([0, 1, 2, 3].map((offset) => why(toks, "\uFEFFa+ ", offset).reason)).toEqual([
    "A byte-order mark is skipped.",
    'No rule matches, so the fallback "words" applies.',
    'No rule matches, so the fallback "words" applies.',
    "No rule matches, and whitespace is skipped.",
  ]);
  expect(why(toks, "a+", 1, { fallback: "word-parts" }).token.type).toBe("plus");
  const { token, reason, error } = why(language, '@ "a', 3, { filename: "f" });
  expect([token.type, error?.code, error?.filename]).toEqual(["error", "unclosed", "f"]);
  expect(reason).toMatch(/ at strings\[2] won\. It is an error: unclosed string/);
});

test.each([-1, 1, 0.5, undefined])("refuses the offset %s", (offset) => {
  expect(() => why(language, "a", offset as number)).toThrow(/^why: no token covers the offset/);
});

test.each([
  ["every kind of parser", grammars(shortParsers), inputs],
  ["pairs", grammars(pairs), pairInputs],
  ["every word for modes", modeGrammars(), modeInputs],
])("agrees with the engine, for grammars with %s", UNHURRIED, (_, specs, sources) => {
  const property = fc.property(specs, sources, (spec, source) => {
    const toks = build(spec);
    let tokens: ReturnType<typeof toks.tokenize>;
    try {
      tokens = toks.tokenize(source, { trivia: true, onError: () => {} });
    } catch (error) {
      if (error instanceof GrammarError || error instanceof TokenizeError) return;
      throw error;
    }
    for (const token of tokens.filter(({ text }) => text !== "")) {
      const account = why(toks, source, token.offset + token.text.length - 1);
      expect(account.token).toEqual(token);
      expect(account.error !== undefined).toBe(token.type === "error");
      const won = account.rules.filter(({ outcome }) => outcome === "won").map(({ name }) => name);
      // Each rule has a type of its own, "t" and a number. Other types are those of keywords and of code.
      if (/^t\d+$/.test(token.type)) expect(won).toEqual([expect.stringContaining(`(type "${token.type}")`)]);
      if (token.type === "default" && token.text.trim() !== "") expect(won).toEqual([]);
      // Where the first match wins, each rule that was tried on its own before the winner has failed.
      if (spec.options.match !== "longest" || won.length === 0)
        expect(account.rules.filter(({ reason }) => reason.includes("but the winner"))).toEqual([]);
    }
  });
  fc.assert(property, cases(300));
});
