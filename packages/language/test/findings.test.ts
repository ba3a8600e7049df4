import { readdirSync, readFileSync } from "node:fs";
import { defineLanguage, type LanguageSpec, RegexParser, Toks } from "toks";
import { expect, test } from "vitest";
import { types } from "../../core/test/runs.js";

const fixes = (spec: LanguageSpec) =>
  defineLanguage(spec)
    .clone()
    .check()
    .map(({ message }) => message.split("\n")[1]);
const operator = { type: "operator", regex: "[-+]+" };

test.each<[LanguageSpec, string]>([
  [
    { rules: [operator], comments: ["--"] },
    'Write comments[0] as an object with "begin" and "first": true, or narrow rules[0] so that it leaves "--" alone.',
  ],
  [
    { rules: [operator], symbols: ["=", "->"] },
    'Replace symbols[1] with an item at the start of "rules", or narrow rules[0] so that it leaves "->" alone.',
  ],
  [
    { rules: [operator, { type: "arrow", keyword: "->" }] },
    'Move rules[1] before rules[0], or narrow rules[0] so that it leaves "->" alone.',
  ],
  [
    { rules: [operator, operator] },
    'Remove rules[1] or rules[0], or give rules[0] the option "after" or "notAfter".',
  ],
  [
    { rules: [{ type: "if", keyword: "if", wholeWord: false }], keywords: ["do"] },
    'Give rules[0] "wholeWord": true, or move the word to "keywords".',
  ],
  [
    {
      rules: [
        { type: "word", regex: "[a-z]+" },
        { type: "if", keyword: "if" },
      ],
    },
    'Move rules[1] before rules[0], or narrow rules[0] so that it leaves "if" alone.',
  ],
  [
    { rules: [{ type: "word", regex: "/[a-z]+/i" }] },
    'Write {"source":"[a-z]+","flags":"i"}, or start it with "[/]" if the slashes are meant.',
  ],
  [{ identifiers: { source: "/\\w+/" } }, 'Write "\\\\w+", or start it with "[/]" if the slashes are meant.'],
  [{ strings: [{ begin: '"', prefix: "\br" }] }, 'Write "\\\\b" for a word boundary.'],
  [{ strings: [{ begin: '/[rb]?"/', end: '"' }] }, 'Write {"source":"[rb]?\\""}.'],
  [
    { comments: ["#"], symbols: ["#"] },
    'Remove symbols[0] or comments[0], or give comments[0] the option "after" or "notAfter".',
  ],
  [
    { embed: [{ begin: "<", end: ">", language: {} }], symbols: ["<"] },
    "Remove symbols[0] or embed[0].begin.",
  ],
  [
    {
      strings: [
        { begin: "'", prefix: "r?" },
        { begin: "'", prefix: "r", decode: false },
      ],
    },
    `Move strings[1] before strings[0], or narrow strings[0] so that it leaves "r''" alone.`,
  ],
  [
    { rules: [{ type: "n", regex: "\\d+" }], numbers: ["hex"] },
    'Remove rules[0], or narrow it so that it leaves "0xa" alone.',
  ],
  [
    { rules: [{ ...operator, after: ["comment"] }], comments: ["#"] },
    'Remove it, or keep those tokens with "skip": false.',
  ],
  [
    { rules: [{ ...operator, after: ["identifier"], notAfter: ["identifier"] }] },
    'Give "after" a type that is not in "notAfter", or leave it out.',
  ],
  [{ rules: [{ ...operator, notAfter: ["identifer"] }] }, 'Did you mean "identifier"?'],
])("the fix for %j is one that a grammar file can express", (spec, fix) => {
  expect(fixes(spec)).toEqual([fix]);
});

test("the fix for a comment works", () => {
  const lang = defineLanguage({ rules: [operator], comments: [{ begin: "--", first: true }] });
  expect([lang.check(), types(lang, "+ -- a")]).toEqual([[], ["operator"]]);
});

test.each(["/[^/\\n]+/", "/\\*[^]*?\\*/", "[/]a/", "#[\b]", "//"])(
  "the regex %j is as it was meant",
  (regex) => {
    expect(fixes({ rules: [{ type: "t", regex }] })).toEqual([]);
  },
);

test("any type may follow a parser that does not declare its own", () => {
  const toks = new Toks().addKeyword("!", "bang", { after: ["other"] });
  expect(toks.check()).toMatchObject([{ code: "shadowed", type: "bang" }]);
  expect(toks.addParser({ type: "own", parse: () => null }).check()).toEqual([]);
});

test("a rule with after or notAfter shadows just those that are tried nowhere else", () => {
  const some = [undefined, ["a"], ["b"], ["a", "b"]];
  const conditions = some.flatMap((list) => [{ after: list }, { notAfter: list }]);
  for (const [first, second] of conditions.flatMap((one) => conditions.map((other) => [one, other]))) {
    const toks = new Toks()
      .addKeyword("=", "short", first)
      .addKeyword("==", "long", second)
      .addKeyword("a", "a")
      .addKeyword("b", "b");
    const canMatch = ["==", "a==", "b=="].some((source) => types(toks, source).includes("long"));
    expect(toks.check().length, JSON.stringify([first, second])).toBe(canMatch ? 0 : 1);
  }
});

test("the tokens that a parser declares may come before a rule", () => {
  expect(fixes({ indentation: true, rules: [{ ...operator, after: ["dedent"] }] })).toEqual([]);
});

test("a finding has the paths of what it names, in its own mode", () => {
  const rules = [
    { type: "assign", keyword: "=" },
    { type: "equal", keyword: "==" },
  ];
  const paths = (spec: object) =>
    defineLanguage(spec)
      .check()
      .map((finding) => finding.paths);
  expect(
    paths({ rules: [rules[1], rules[0], { type: "in", keyword: "<", enter: "a" }], modes: { a: { rules } } }),
  ).toEqual([
    [
      ["modes", "a", "rules", 1],
      ["modes", "a", "rules", 0],
    ],
  ]);
  expect(paths({ keywords: ["do", "if"], rules: [{ type: "a", regex: "if" }] })[0]).toEqual([
    ["keywords", 1],
    ["rules", 0],
  ]);
});

test("a form of number is one rule, with its malformed ones", () => {
  const rules = defineLanguage({ numbers: ["integer"], identifiers: false }).explain();
  expect(rules.map(({ name }) => name)).toEqual(['Number (type "integer") at numbers']);
});

test("a finding says as data which rules it names and what mends it, though their names are alike", () => {
  const word = { type: "word", regex: "[a-z]+" };
  const modes = { a: { rules: [word] }, b: { rules: [{ type: "any", regex: "\\w+" }, word] } };
  const language = defineLanguage({
    rules: [word, { type: "in", keyword: "<", enter: "a" }, { type: "in", keyword: ">", enter: "b" }],
    modes,
  });
  const [{ fix, rules, paths }, ...others] = language.check();
  const named = rules.map((index) => language.explain()[index]).map(({ mode, type }) => `${mode} ${type}`);
  expect([fix, named, others]).toEqual(["reorder", ["b word", "b any"], []]);
  expect(paths).toEqual([
    ["modes", "b", "rules", 1],
    ["modes", "b", "rules", 0],
  ]);
});

test("a rule of an embedded definition is not taken for one like it outside", () => {
  const rules = [
    { type: "assign", keyword: "=" },
    { type: "equal", keyword: "==" },
  ];
  const [{ message, paths }] = defineLanguage({
    rules: [rules[1], rules[0]],
    embed: [{ begin: "<", end: ">", language: { rules } }],
  }).check();
  expect(message).toContain("Move embed[0].language.rules[1] before embed[0].language.rules[0]");
  expect(paths).toHaveLength(2);
});

const shared = { parser: new RegexParser(/[a-z]+/, "word") };
const any = { type: "any", regex: "\\w+" };
const embedding = (language: LanguageSpec | Toks) => ({ begin: "<", end: ">", language });

test.each<[string, LanguageSpec, string[]]>([
  ["twice in a mode", { rules: [shared, { ...shared, first: true }] }, ["rules.0", "rules.1"]],
  [
    "in an embedded definition too",
    { rules: [shared], embed: [embedding({ rules: [any, shared] })] },
    ["embed.0.language.rules.1", "embed.0.language.rules.0"],
  ],
  [
    "in modes of one name",
    {
      rules: [{ type: "in", keyword: "(", enter: "a" }],
      modes: { a: { rules: [any, shared] } },
      embed: [
        embedding({ rules: [{ type: "in", keyword: "(", enter: "a" }], modes: { a: { rules: [shared] } } }),
      ],
    },
    ["modes.a.rules.1", "modes.a.rules.0"],
  ],
  [
    "a keyword of an embedded definition too",
    {
      keywords: ["if"],
      rules: [{ type: "a", regex: "i[a-z]*" }],
      embed: [embedding({ keywords: ["if"] })],
    },
    ["keywords.0", "rules.0"],
  ],
  [
    "in an embedded tokenizer",
    { embed: [embedding(defineLanguage({ rules: [any, shared] }))] },
    ["embed.0.language", "embed.0.language"],
  ],
  ["an inherited mode", { extends: { modes: { a: {} } } }, ["extends.modes.a"]],
  ["an embedded mode", { embed: [embedding({ modes: { a: {} } })] }, ["embed.0.language.modes.a"]],
])("a finding names the one at fault where that is %s", (_, spec, paths) => {
  const found = defineLanguage(spec).check();
  expect(found.map((finding) => finding.paths?.map((path) => path.join(".")))).toEqual([paths]);
});

test("explain() names the rules of a definition by their paths, and those added later as they are", () => {
  const language = defineLanguage({ rules: [shared], embed: [embedding({})] }).addKeyword("!", "bang");
  expect(language.explain().map(({ name }) => name)).toEqual([
    'Regex /[a-z]+/ (type "word") at rules[0]',
    'Keyword "<" (type "embed-start") at embed[0].begin',
    'Identifier (type "identifier") at identifiers',
    'Keyword "!" (type "bang")',
    'Keyword ">" (type "embed-end") at embed[0].end',
    'Identifier (type "identifier") at embed[0].language.identifiers',
  ]);
  expect(language.explain()[0].path).toEqual(["rules", 0]);
});

const readyMade = new URL("../../../grammars/", import.meta.url);
const read = (file: string): LanguageSpec =>
  JSON.parse(readFileSync(new URL(file, readyMade), "utf8"), (key, value) =>
    (key === "language" || key === "extends") && typeof value === "string" ? read(value) : value,
  );

test.each<[string, LanguageSpec]>([
  [
    "numbers of one type",
    { keywords: ["a"], symbols: ["-", "."], numbers: { type: "n", sign: true, hexFloat: true } },
  ],
  ...readdirSync(readyMade).map((file): [string, LanguageSpec] => [file, read(file)]),
])("each rule of %s has a path, and a name that no other in its mode has", (_, spec) => {
  const rules = defineLanguage(spec).explain();
  const names = rules.map(({ mode, name }) => `${mode}: ${name}`);
  expect(rules.filter(({ path }) => !path)).toEqual([]);
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});

const codes = (spec: LanguageSpec) =>
  defineLanguage(spec)
    .check()
    .map(({ code }) => code);

test.each(["\\b[a-z]+\\b", "\\b\\w+", "(?<![\\w$])[a-z]+"])("%s is found to shadow keywords", (regex) => {
  const word = { type: "word", regex };
  expect(codes({ rules: [word], keywords: ["if"] })).toEqual(["shadowed"]);
  expect(codes({ rules: [word, { type: "if", keyword: "if" }] })).toEqual(["shadowed"]);
  expect(codes({ rules: [word, { type: "if", regex: "(?:if|else)\\b" }] })).toEqual(["shadowed"]);
});

test.each([{ keyword: "px", after: ["integer"] }, { regex: "[a-z]+" }, { regex: "(?<=\\d)px" }])(
  "%j may be meant for the end of a word",
  (unit) => {
    const rules = [
      { type: "word", regex: "\\b[a-z]+" },
      { type: "unit", ...unit },
    ];
    expect(codes({ rules, numbers: true, strict: false })).toEqual([]);
  },
);

test.each<LanguageSpec>([
  { strings: ['"'] },
  { strings: [{ begin: '"', interpolate: ["${", "}"] }] },
  { strings: [{ begin: /<<(\w+)/, end: { source: "^\\1$", flags: "m" }, heredoc: true }] },
  { comments: [{ begin: "(*", end: "*)", nested: true }], indentation: true },
])("a mode that nothing enters is found beside %j", (spec) => {
  expect(codes({ ...spec, modes: { unused: {} } })).toEqual(["unused-mode"]);
});

test.each(["^\\[.+\\]$", "^#.*$", "^\\d+", "^[ \\t]*#", ";.*$", "=|^---$", ";.*(?=$)"])(
  "%s is found to lack the flag m",
  (regex) => {
    expect(codes({ rules: [{ type: "t", regex }] })).toEqual(["anchored"]);
    expect(codes({ rules: [{ type: "t", regex, flags: "m" }] })).toEqual([]);
  },
);

test.each(["^#!.*", "^\\uFEFF", "__END__[^]*$", "\\x1a$", ";.*(?:\\n|$)", "-+(?=\\s|$)"])(
  "%s may be meant for an end of the input",
  (regex) => {
    expect(codes({ rules: [{ type: "t", regex }] })).toEqual([]);
  },
);

test.each(readdirSync(readyMade))("%s has no finding", (file) => {
  expect(codes(read(file))).toEqual([]);
});
