// Random tokenizers over a small alphabet, so that their rules meet each other. They are plain data, for the report
// of a failure.

import { Toks } from "@toks/core";
import { defineLanguage } from "@toks/language";
import {
  BeginEndPairParser,
  IdentifierParser,
  KeywordParser,
  NumberParser,
  RegexParser,
} from "@toks/parsers";
import fc from "fast-check";

const oneOf = (...values) => fc.constantFrom(...values);
const words = (list: string) => oneOf(...list.split(" "));
const often = (usual, rare, weight = 4) => fc.oneof({ weight, arbitrary: usual }, rare);
const rarely = (arbitrary, weight = 4) => often(oneOf(undefined), arbitrary, weight);
const some = (arbitrary, maxLength: number, minLength = 0) =>
  fc.array(arbitrary, { minLength, maxLength, size: "max" });
const subset = (list: string) => fc.subarray(list.split(" "));

/** Each type has the category of its own name. */
const TYPES = ["keyword", "identifier", "string", "number", "comment", "symbol"];
const type = oneOf(...TYPES);
const mode = words("main one two");

const regex = oneOf(
  ...[
    /[ab]+/,
    /\w+/,
    /\d+/,
    /\s+/,
    /a*/,
    /a|ab/,
    /[(){}]/,
    /[(;+]+/,
    /#.*/,
    /[^"(]+/,
    /\\[\s\S]/,
    /^a/m,
    /^b/,
    /b$/m,
  ],
  ...[
    /\bb\b/,
    /(?<!a)1/,
    /(?<![\p{L}(]\s)[ab]/u,
    /\w(?<=a.)/,
    /\n/,
    /"[^"]*"/,
    /"(?:[^"\\]|\\.)*"?/,
    /\/\*[\s\S]*?\*\//,
    /(["'])\w*\1/,
    /\p{L}+/u,
    /'.'/,
  ],
  ...[/(?:(?!\(a)[\s\S])+/, /\/[^/\n]+\//, /a(?=\s)/, /[A-Z]\w*/i, /😀+/u, /a\s*b/],
);

const pair = fc.record({
  kind: oneOf("pair"),
  ends: oneOf(
    ['"', '"'],
    ["'", "'"],
    ["/*", "*/"],
    ["(", ")"],
    ["#", "\n"],
    ["ab", "\nb"],
    [/a+"/, '"'],
    ["#", /;|$/m],
    ["{", /\b/],
  ),
  options: fc.record({
    escape: rarely(oneOf("\\", '"', "*"), 1),
    nested: rarely(oneOf(true)),
    multiline: rarely(oneOf(false), 2),
    unclosed: rarely(words("accept decline"), 1),
    doubled: rarely(oneOf(true)),
    prefix: rarely(oneOf(/b?/, /[ab]+/)),
  }),
});

const parser = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      kind: oneOf("keyword"),
      text: words('a ab b ( ) { } (( ; + / * " 😀'),
      options: fc.record({ ignoreCase: rarely(oneOf(true)), wholeWord: rarely(oneOf(true)) }),
    }),
  },
  { weight: 4, arbitrary: fc.record({ kind: oneOf("regex"), regex }) },
  { weight: 2, arbitrary: pair },
  fc.record({ kind: oneOf("number") }),
  fc.record({
    kind: oneOf("name"),
    options: fc.record({
      keywords: oneOf({ keyword: ["a", "ab"], literal: "b" }),
      ignoreCase: fc.boolean(),
      regex: rarely(oneOf(/[a-z]+/, /a|\w+/, /\w+?b/), 1),
    }),
  }),
);

const move = fc.oneof(
  fc.record({ enter: mode }),
  fc.record({ enter: mode }),
  oneOf({ leave: 1 }, { leave: 1 }, { leave: 2 }),
  fc.record({ switchTo: mode }),
);
const cut = oneOf(";", ")", "ab", "*/", /\n/, /^b/m, /a(?=\+)/, /(?=;)/);
const previous = fc.subarray(TYPES, { minLength: 1 });
const condition = fc.oneof(fc.record({ after: previous }), fc.record({ notAfter: previous }));

const modeOf = (extra) =>
  fc.record({
    rules: some(fc.record({ parser, type, skip: rarely(oneOf(true), 8), extra }), 6, 1),
    whitespace: rarely(oneOf("", " ")),
    fallback: words("words words word-parts text error"),
    brackets: rarely(
      oneOf(
        [["(", ")"]],
        [
          ["{", "}"],
          ["(", ")"],
        ],
        [["a", "b"]],
        [['"', '"']],
      ),
      2,
    ),
  });

const composedWith = (extra) =>
  fc.record({
    match: often(oneOf("first"), oneOf("longest")),
    main: modeOf(extra),
    one: modeOf(extra),
    two: modeOf(extra),
  });

/** Tokenizers that are put together from parsers. */
export const composed = fc
  .oneof(
    composedWith(oneOf({})),
    composedWith(rarely(move, 1)),
    composedWith(rarely(condition, 2)),
    composedWith(rarely(fc.oneof(move, move, condition), 1)),
  )
  .map((spec) => ({ spec, build: () => compose(spec) }));

/** The same, where one mode or both have a `cut`. */
export const withCuts = fc
  .tuple(composedWith(rarely(fc.oneof(fc.record({ enter: mode }), move), 1)), cut, rarely(cut, 1))
  .map(([spec, one, two]) => ({ ...spec, one: { ...spec.one, cut: one }, two: { ...spec.two, cut: two } }))
  .map((spec) => ({ spec, build: () => compose(spec) }));

const lineRule = fc.record({
  parser: fc.oneof(
    fc.record({
      kind: oneOf("regex"),
      regex: oneOf(/#(?:\\\n|.)*/, /\\(?:\n *|a\s*(?!\s)|b)/, /\n/, /a(?=\s)/, /[ab]+(?=\s)/),
    }),
    fc.record({ kind: oneOf("pair"), ends: oneOf(["(", /\s*\)/], ["+", "\n\n"]), options: oneOf({}) }),
  ),
  type,
  extra: rarely(move),
});

/** Tokenizers whose first rule has to do with the end of a line. */
export const atLineEnds = fc
  .tuple(composedWith(oneOf({})), lineRule)
  .map(([spec, rule]) => ({ ...spec, main: { ...spec.main, rules: [rule, ...spec.main.rules.slice(0, 2)] } }))
  .map((spec) => ({ spec, build: () => compose(spec) }));

const referring = fc.record({
  opener: oneOf(/(a*)"/, /([;+*"])/, /\((\w*)/, /([(){}]+)/),
  closer: oneOf(...["\\1;", '"\\1', "\\k<0>", "(?!\\1)\\S"].map((source) => ({ source }))),
  nests: fc.boolean(),
  place: fc.nat(2),
});

/** Tokenizers in which the rule that leaves a mode refers to the groups of the one that enters it. */
export const withReferences = fc
  .tuple(composedWith(rarely(oneOf({ enter: "two" }, { leave: 1 }), 2)), referring)
  .map(([spec, { opener, closer, nests, place }]) => {
    const rule = (regex, extra) => ({ parser: { kind: "regex", regex }, type: "symbol", extra });
    const open = rule(opener, { enter: "one" });
    const one = [...(nests ? [open] : []), ...spec.one.rules];
    one.splice(place, 0, rule(closer, { leave: 1 }));
    return {
      ...spec,
      main: { ...spec.main, rules: [open, ...spec.main.rules] },
      one: { ...spec.one, rules: one },
    };
  })
  .map((spec) => ({ spec, build: () => compose(spec) }));

function compose({ match, main, ...modes }) {
  const toks = new Toks({ match, whitespace: main.whitespace, fallback: main.fallback });
  const category = Object.fromEntries([...TYPES, "literal"].map((name) => [name, name]));
  const fill = (target, rules) => {
    for (const { parser, type, skip, extra } of rules)
      target.addParser(parserOf(parser, type), { category, skip, ...extra });
  };
  fill(toks, main.rules);
  for (const [name, { rules, ...options }] of Object.entries(modes))
    toks.addMode(name, (mode) => fill(mode, rules), { ...options, unclosed: "accept" });
  return toks;
}

function parserOf({ kind, text, regex, ends, options }, type: string) {
  if (kind === "keyword") return new KeywordParser(text, type, options);
  if (kind === "regex") return new RegexParser(regex, type);
  if (kind === "name") return new IdentifierParser(type, options);
  if (kind === "number") return new NumberParser(type);
  const [begin, end] = ends;
  const { nested, doubled } = options;
  return new BeginEndPairParser(begin, end, type, {
    ...options,
    nested: begin !== end && nested,
    doubled: typeof end === "string" && doubled,
  });
}

/** Tokenizers that `defineLanguage` makes. */
export const defined = fc
  .record({
    strict: fc.boolean(),
    ignoreCase: fc.boolean(),
    delimited: rarely(oneOf(true), 6),
    indentation: rarely(oneOf(true), 6),
    unknown: words("token token error"),
    keywords: subset("a ab if é"),
    symbols: subset("( ) { } ; + ++ / * . $"),
    numbers: oneOf(true, false, { separator: "_", suffix: "b" }, { sign: true }),
    comments: fc.subarray([
      "#",
      "//",
      "rem",
      { begin: "/*", end: "*/", nested: true },
      { begin: "/**", end: "*/" },
      { begin: "(*", end: "*)" },
    ]),
    strings: fc.subarray([
      '"',
      { begin: "'", end: "'", doubled: true, multiline: true },
      { begin: '"', prefix: /b/, decode: false },
      { begin: /\$a*\$?/ },
      { begin: "`", multiline: true, interpolate: ["${", "}"] },
      { begin: "'", prefix: /a/, doubled: true, interpolate: ["{", "}"] },
    ]),
    embed: rarely(
      oneOf([
        {
          begin: "b(",
          end: ")",
          brackets: [["(", ")"]],
          language: { keywords: ["b"], symbols: ["(", ")"], strings: ['"'], unknown: "token" },
        },
      ]),
    ),
    rules: fc.subarray([
      {
        type: "regex",
        category: "string",
        regex: /\/[^/\n*]+\//,
        notAfter: ["identifier", "integer", "string", ")"],
      },
    ]),
  })
  .map((spec) => ({ spec, build: () => defineLanguage(spec) }));

/** Short texts of what those tokenizers tell apart. */
export const texts = some(
  fc.oneof(
    { weight: 6, arbitrary: oneOf(...'aabb1  \n\n(){};+/*""'.split(""), "ab") },
    {
      weight: 2,
      arbitrary: oneOf(..."#'\\A.$`é😀\t", "/*", "*/", "if", "rem", "${", "`a${", "}`", "b(", "1.5", "/a/"),
    },
  ),
  14,
).map((pieces) => pieces.join(""));
