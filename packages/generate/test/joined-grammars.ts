// Random parsers that are data, with joined modes, over the alphabet of grammars.ts.

import { Toks } from "@toks/core";
import fc from "fast-check";

const oneOf = (...values) => fc.constantFrom(...values);
const texts = (list: string) => oneOf(...list.split(" ").map((text) => ({ text })));
const regexes = (...list) => oneOf(...list.map((regex) => ({ regex })));
const having = (cases, fields) => cases.map((given) => ({ ...given, ...fields }));
const some = (arbitrary, maxLength: number) => fc.array(arbitrary, { maxLength, size: "max" });

const mark = fc.oneof(
  { weight: 3, arbitrary: texts('" "" ( ) ; + * */ /* a ab { }') },
  regexes(/[;+]+/, /\\[\s\S]/, /\*[\s\S]/, /a+/, /\r?\n/, /\nb/, /^b/m, /"[^"\n]*"/, /b$/m, /a*/),
  oneOf({ text: "b", wholeWord: true }),
);

const closer = fc.oneof(
  { weight: 4, arbitrary: having(mark, { leave: true }) },
  having(regexes(/(?=[\r\n])/, /;|$/m, /(?=;)/, /\b/, /^(?!\s)/m), { leave: true, empty: true }),
  oneOf({ regex: /(?=[\r\n])/, leave: true, empty: true, error: { code: "unclosed", reason: "open" } }),
);

const referring = having(regexes({ source: "\\k<0>" }, { source: "\\1" }, { source: '"\\1' }), {
  leave: true,
});

const modeOf = (closers, inner, unclosed) =>
  fc
    .record({
      rules: fc.tuple(some(inner, 2), closers, some(fc.oneof(inner, closer), 2)).map((lists) => lists.flat()),
      brackets: oneOf(
        [],
        [],
        [],
        [["(", ")"]],
        [
          ["{", "}"],
          ['"', '"'],
        ],
      ),
      unclosed,
    })
    .map((mode) => ({ ...mode, joined: true }));

const inner = fc.oneof(mark, mark, having(mark, { enter: "inner" }));
const accepts = oneOf("accept");
const unclosed = oneOf("accept", "accept", "accept", "decline");

const plain = fc.record({
  shortcuts: some(regexes(/"[^"\n]*"/, /"a*"/, /\(\)/, /\(a*\)+/), 1),
  opener: fc.oneof(texts('" ( a /*'), regexes(/[ab]+"/, /\(|\(\(/, /[;+*]/)),
  outer: modeOf(closer, fc.oneof(inner, inner, having(mark, { enter: "outer" })), unclosed),
  inner: modeOf(closer, inner, accepts),
});

const withGroups = fc.record({
  shortcuts: oneOf([]),
  opener: regexes(/(a*)"/, /([;+*"])/, /\((\w*)/),
  outer: modeOf(referring, inner, unclosed),
  inner: modeOf(closer, inner, accepts),
});

/** Tokenizers with one such parser, and a rule after it. */
export const joined = fc
  .tuple(fc.oneof(plain, plain, withGroups), oneOf("first", "first", "longest"))
  .map(([{ shortcuts, opener, ...modes }, match]) => {
    const spec = { type: "string", pattern: [...shortcuts, { ...opener, enter: "outer" }], modes };
    const build = () =>
      new Toks({ fallback: "word-parts", match })
        .addParser(spec, { category: "string" })
        .addParser({ type: "number", pattern: /[1+]+/ }, { category: "number" });
    return { spec, match, build };
  });
