import type { ParseResult, ParserLike, TokenStream, Toks } from "@toks/core";
import {
  BeginEndPairParser,
  IdentifierParser,
  KeywordParser,
  NumberParser,
  RegexParser,
  StandardToks,
} from "@toks/parsers";
import type { GrammarSpec, HandWritten, RuleSpec } from "./spec.js";

const COUNT = {};

/** Each one's first character and `parse`. Several move or store data before they decline. */
const HAND_WRITTEN: Record<HandWritten, [string, (stream: TokenStream, type: string) => ParseResult]> = {
  tag: ["#", (stream, type) => (stream.next() === "#" && stream.match(/\w+/) ? stream.token(type) : null)],
  swallow: ["*", (stream) => (stream.match(/(\*)+ ?/) ? [] : null)],
  bang: ["!", (stream) => (stream.match(/!a*/) ? stream.fail("bang") : null)],
  after: ["b", (stream, type) => (stream.peek(-1) === "a" && stream.eat("b") ? stream.token(type) : null)],
  mark: [
    ".",
    (stream) => (stream.peek() === "." && stream.previous?.type !== "mark" ? stream.token("mark") : null),
  ],
  split: [
    "a",
    (stream, type) => {
      if (!stream.eat("a")) return null;
      const first = stream.token(type);
      while (stream.eat(" ") || stream.eat("."));
      stream.discard();
      if (!stream.eat("b")) return null;
      const second = stream.token("half");
      if (stream.eat(".")) stream.discard();
      return [first, second];
    },
  ],
  glue: [
    "b",
    (stream, type) => {
      if (!stream.eat("b")) return null;
      const first = stream.token(type);
      if (stream.eat(" ")) stream.discard();
      return stream.eat("a") ? stream.token("glued") : first;
    },
  ],
  count: [
    "1",
    (stream, type) => {
      const count = stream.getData<number>(COUNT) ?? 0;
      stream.setData(COUNT, count + 1);
      if (stream.eat("1") && stream.peek() !== "0") return stream.token(type, count);
      stream.enterMode("main");
      return null;
    },
  ],
  far: [
    "(",
    (stream, type) => {
      const closer = stream.eat("(") ? stream.find("*)") : -1;
      if (closer < 0) return null;
      stream.next(closer + 2 - stream.pos());
      return stream.token(type);
    },
  ],
};

function parserOf(rule: RuleSpec): ParserLike {
  const { type } = rule;
  switch (rule.kind) {
    case "keyword":
      return new KeywordParser(rule.text, type, rule.options);
    case "regex":
      return new RegexParser(rule.regex, type);
    case "identifier":
      return new IdentifierParser(type, rule.options);
    case "number":
      return new NumberParser(type, rule.options);
    case "pair":
      return new BeginEndPairParser(rule.begin, rule.end ?? ((match) => match[0]), type, rule.options);
    case "hand": {
      const [first, parse] = HAND_WRITTEN[rule.name];
      const finish =
        rule.name === "count"
          ? (stream: TokenStream) => stream.token("total", stream.getData(COUNT) ?? 0)
          : undefined;
      return {
        type,
        firstChars: rule.hinted ? first : undefined,
        parse: (stream) => parse(stream, type),
        finish,
      };
    }
  }
}

/** The tokenizer of a grammar. Without `hints`, every parser's `parse` is called and no pattern is compiled. */
export function build({ options, modes }: GrammarSpec, hints = true): Toks {
  const toks = new StandardToks(options);
  for (const [name, { rules, ...modeOptions }] of Object.entries(modes)) {
    const fill = (mode: Toks) => {
      for (const rule of rules) {
        const {
          type,
          skip,
          priority,
          convert,
          first,
          guard,
          after,
          notAfter,
          invalid,
          move,
          enterNextLine,
          empty,
        } = rule;
        const parser = parserOf(rule);
        const called = {
          type,
          parse: (stream: TokenStream) => parser.parse?.(stream) ?? null,
          finish: parser.finish,
        };
        mode.addParser(hints ? parser : called, {
          skip,
          priority,
          value: convert ? (inner: string) => `<${inner}>` : undefined,
          first,
          when: guard === undefined ? undefined : (stream) => stream.previous?.type !== guard,
          after,
          notAfter,
          error: invalid === "always" ? "never good" : undefined,
          validate: invalid === "odd" ? (inner: string) => (inner.length % 2 ? "odd" : undefined) : undefined,
          ...move,
          enterNextLine,
          empty,
        });
      }
    };
    toks.addMode(name, fill, modeOptions);
  }
  return toks;
}
