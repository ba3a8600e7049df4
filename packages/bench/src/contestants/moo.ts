import moo from "moo";
import { ascii, templateText, word } from "../grammars/expressions.js";
import type { Grammar, Rule } from "../grammars/grammar.js";
import { type GrammarId, grammars, isShared } from "../grammars/grammar-list.js";
import * as json from "../grammars/json.js";
import * as python from "../grammars/python.js";
import { looping, type Task, type Tokenizer, type Visitor } from "./contestant.js";
import { type TokenShape, withLayout } from "./layout.js";
import { states as statesOfC } from "./moo-c.js";
import { collect, namedByText } from "./moo-helpers.js";

function ruleOf({ regex, lineBreaks = false, keywords }: Rule): moo.Rule {
  return { match: regex, lineBreaks, ...(keywords && { type: moo.keywords(namedByText(keywords)) }) };
}

function rulesOf({ rules, symbols }: Grammar): moo.Rules {
  // moo looks up single characters in a table, without its regex, but only those ahead of all other rules.
  const alone = symbols.filter(
    (text) => text.length === 1 && !symbols.some((other) => other !== text && other.startsWith(text)),
  );
  const skipped = rules.filter(({ skip }) => skip).map(ruleOf);
  return {
    ...namedByText(alone),
    ...Object.fromEntries(
      rules.map((rule) => (rule.skip ? ["skipped", skipped] : [rule.type, ruleOf(rule)])),
    ),
    ...namedByText(symbols.filter((text) => !alone.includes(text))),
  };
}

function lexerOf(id: GrammarId): moo.Lexer {
  if (isShared(id)) return moo.compile(rulesOf(grammars[id]));
  if (id === "python") return moo.compile(rulesOf(python.withLineBreaks));
  if (id === "toks/c") return moo.states(statesOfC);
  // The form of the regex that does not overflow the stack.
  if (id === "string") return moo.compile({ string: json.string });
  // moo cannot call a function to match, so it has the advantage of a regex.
  if (id === "hand-written") return moo.compile({ ...rulesOf(ascii), tag: new RegExp(`#${word.source}`) });
  if (id !== "modes") throw new Error(`moo has no grammar "${id}"`);
  return moo.states({
    main: { open: { match: "`", push: "template" }, "}": { match: "}", pop: 1 }, ...rulesOf(ascii) },
    template: {
      close: { match: "`", pop: 1 },
      "${": { match: "${", push: "main" },
      text: { match: templateText, lineBreaks: true },
    },
  });
}

function walk(lexer: moo.Lexer, source: string, visitor?: Visitor): number {
  let sum = 0;
  lexer.reset(source);
  for (let token = lexer.next(); token !== undefined; token = lexer.next()) {
    if (token.type === "skipped") continue;
    sum ^= token.offset;
    visitor?.(token.type ?? "", token.offset, token.offset + token.text.length);
  }
  return sum;
}

const shape: TokenShape<moo.Token> = {
  typeOf: ({ type = "" }) => type,
  textOf: ({ text }) => text,
  offsetOf: ({ offset }) => offset,
  make: (type, text, offset, { toString: show, line, col }) => ({
    type,
    value: text,
    text,
    toString: show,
    offset,
    lineBreaks: 0,
    line,
    col,
  }),
};

export function load({ grammar, method }: Task): Tokenizer {
  const lexer = lexerOf(grammar);
  if (method === "cursor") return looping((source, visitor) => walk(lexer, source, visitor));
  return {
    run: (source) =>
      grammar === "python" ? withLayout(collect(lexer, source), shape) : collect(lexer, source),
    visit(tokens: moo.Token[], visitor) {
      for (const { type = "", offset, text } of tokens) visitor(type, offset, offset + text.length);
    },
  };
}
