// Follows the advice of each finding, as a user would, and sees the finding go.

import { defineLanguage, type Finding, IdentifierParser, KeywordParser, RegexParser, Toks } from "toks";
import { expect, test } from "vitest";
import { UNHURRIED } from "../../core/test/properties/settings.js";

/** A rule in a form from which both kinds of tokenizer are made. `names` stands for an `IdentifierParser`. */
type Item = Record<string, unknown>;

const WORDS: Item[] = [
  { regex: "[a-z]+" },
  { regex: "\\b[a-z]+\\b" },
  { regex: "[a-z][a-z-]*" },
  { regex: "[\\p{L}$]+", flags: "u" },
  { names: true },
  { keyword: "if" },
  { keyword: "if", wholeWord: false },
  { regex: "if|else" },
];
const MARKS: Item[] = [{ keyword: "-" }, { keyword: "->" }, { regex: "-+>*" }, { regex: "->|=" }];

const RANKS: [match: "longest" | undefined, ...options: Item[]][] = [
  [undefined, {}, {}],
  [undefined, {}, { first: true }],
  [undefined, { first: true }, { skip: true }],
  ["longest", {}, {}],
  ["longest", {}, { priority: 2 }],
  ["longest", { first: true }, {}],
];

/** A third of all pairs of rules that compete, and another third under each of the ranks. */
const pairs = RANKS.flatMap(([match, one, other]) =>
  [WORDS, MARKS]
    .flatMap((items) => items.flatMap((a) => items.map((b) => [a, b])))
    .map(([a, b]) => ({
      match,
      rules: [
        { ...a, ...one, type: "a" },
        { ...b, ...other, type: "b" },
      ] as Item[],
    })),
).filter((_, index) => index % 3 === 0);

function parserOf({ type, regex, keyword, names, ...options }: Item) {
  if (names) return new IdentifierParser(type, options);
  return regex ? new RegexParser(regex, type, options) : new KeywordParser(keyword, type, options);
}

function moveBefore(list: unknown[], item: unknown, other: unknown): void {
  list.splice(list.indexOf(item), 1);
  list.splice(list.indexOf(other), 0, item);
}

/** Ends a rule's regex as the sentence says. */
function endAsTold(rule: Item, advice: string): void {
  const [, end] = /end (?:its regex|that) with (\\b|\(\?!\S+\))/i.exec(advice) ?? [];
  const source = rule.regex ?? rule.keyword;
  rule.regex = (advice.includes("(?:…)") ? `(?:${source})` : source) + end;
  if (advice.includes('flag "u"')) rule.flags = "u";
  for (const field of ["keyword", "wholeWord"]) delete rule[field];
}

/** Findings are the same if they are of one kind, and about one rule or keyword. */
const subjectOf = ({ code, type, keyword }: Finding): string => `${code} ${keyword ?? type}`;

test("each kind of fix ends its finding in a tokenizer made of parsers", UNHURRIED, () => {
  const seen = new Set<string>();
  const build = (match: "longest" | undefined, rules: Item[]) =>
    rules.reduce<Toks>((toks, rule) => toks.addParser(parserOf(rule)), new Toks({ match }));
  for (const { match, rules: given } of pairs) {
    const toks = build(match, given);
    for (const finding of toks.check()) {
      const { code, fix, message } = finding;
      const rules = structuredClone(given);
      const [first, second] = finding.rules.map(
        (index) => rules.find(({ type }) => type === toks.explain()[index].type) as Item,
      );
      const [winner, loser] = code === "cuts-short" ? [first, second] : [second, first];
      const advice = message.split("\n")[1];
      if (fix === "rank" && advice.includes("priority above")) loser.priority = (winner.priority ?? 0) + 1;
      else if (fix === "rank") loser.first = true;
      if (fix === "reorder" || (fix === "rank" && winner.first)) moveBefore(rules, loser, winner);
      if (fix === "whole-word") first.wholeWord = true;
      if (fix === "remove-one" || fix === "make-keyword") rules.splice(rules.indexOf(first), 1);
      if (fix === "make-keyword") second.keywords = { [first.type]: "if" };
      if (fix === "edit") endAsTold(first, advice);
      seen.add(fix);
      const mended = build(match, rules);
      expect(mended.check().map(subjectOf), message).not.toContain(subjectOf(finding));
      if (fix === "make-keyword") expect(mended.tokenize("if")[0].type).toBe(first.type);
    }
  }
  expect([...seen].sort()).toEqual(["edit", "make-keyword", "rank", "remove-one", "reorder", "whole-word"]);
});

/** Does what the first clause of a finding's advice says to a definition, and gives that clause without its paths. */
function follow(spec: Item, { message, paths = [] }: Finding): string {
  const advice = message.split("\n")[1].split(", or ")[0];
  const places = Array.from(advice.matchAll(/(\w+)\[(\d+)\]/g), ([, list, index]) => [list, Number(index)]);
  const [[list, index], [otherList, otherIndex] = []] = places.length > 0 ? places : paths;
  const [item, other] = [spec[list]?.[index], spec[otherList]?.[otherIndex]];
  const remove = () => spec[list].splice(index, 1);
  const first = advice.includes('"first": true');
  if (/^(Remove|Replace|Give the parser)/.test(advice) && index !== undefined) remove();
  else if (advice.startsWith("Remove")) spec[advice.split(" ")[1]] = false;
  if (advice.includes('start of "rules"')) spec.rules.unshift({ type: item, keyword: item, first });
  else if (advice.startsWith("Write comments")) spec[list][index] = { ...item, first };
  else if (first) item.first = true;
  if (/move/.test(advice.replace("Remove", "").toLowerCase())) moveBefore(spec[list], item, other);
  if (advice.includes("take that option")) other.first = false;
  if (advice.includes('"wholeWord"')) item.wholeWord = true;
  if (advice.includes('item of "keywords"')) spec.keywords = ["if"];
  if (advice.includes('"keywords" option')) Object.assign(other, { keywords: { [item.type]: "if" } });
  if (advice.includes('as "identifiers"')) spec.identifiers = new IdentifierParser(item.type);
  if (/end (its regex|that)/i.test(advice)) endAsTold(item, advice);
  return advice.replace(/\w+\[\d+\]/g, "X");
}

const define = ({ rules, ...spec }: Item) =>
  defineLanguage({
    ...spec,
    rules: rules.map((rule: Item) => (rule.names ? { parser: parserOf(rule) } : rule)),
  });

const LISTS: Item[] = [
  { keywords: ["if"] },
  { symbols: ["->"] },
  { comments: [{ begin: "--" }] },
  { comments: [{ begin: "-", first: true }] },
  { identifiers: "[a-z][a-z-]*" },
];

const beside = [...WORDS, ...MARKS].flatMap((item) =>
  [false, true].flatMap((first) =>
    LISTS.map((lists) => ({ rules: [{ ...item, first, type: "a" }], ...lists })),
  ),
);

test("the advice for a definition ends its finding", UNHURRIED, () => {
  const seen = new Set<string>();
  for (const given of [...pairs, ...beside]) {
    for (const finding of define(given).check()) {
      const spec = structuredClone(given);
      seen.add(follow(spec, finding));
      const about = `${JSON.stringify(given)}\n${finding.message}`;
      expect(define(spec).check().map(subjectOf), about).not.toContain(subjectOf(finding));
    }
  }
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "Move X before X",
      'Give X "first": true',
      'Give X "first": true and move it before X',
      'Write X as an object with "begin" and "first": true',
      'Write X as an object with "begin" and "first": true, and take that option from X',
      'Replace X with an item at the start of "rules"',
      'Replace X with an item at the start of "rules" that has "first": true',
      'Replace X with an item of "keywords".',
      'Give X "wholeWord": true',
      'Give the parser of X as "identifiers" instead, which tells keywords from names.',
      "Remove X or X",
      "Remove X",
    ]),
  );
});

/** Does what a later clause of a finding's advice says to a definition, if there is one, and gives its first words. */
function followOther(spec: Item, { message, paths = [], example }: Finding): string | undefined {
  const [, clause] = message.split("\n")[1].split(", or ");
  const named = /(\w+)\[(\d+)\]/.exec(clause ?? "") ?? /(\w+)\[(\d+)\]/.exec(message.split("\n")[1]);
  const [list, index] = named?.slice(1) ?? paths[0];
  const item = spec[list][index];
  if (clause?.startsWith("narrow") && item.regex) item.regex = `(?!${example})(?:${item.regex})`;
  else if (clause?.startsWith("give")) item.after = ["b"];
  else if (clause?.startsWith("move the word"))
    spec.keywords = spec.rules.splice(index, 1).map(({ keyword }) => keyword);
  else return undefined;
  return clause.split(" ")[0];
}

test("the other remedy that a finding offers ends it too", UNHURRIED, () => {
  const seen = new Set<string>();
  for (const given of [...pairs, ...beside]) {
    for (const finding of define(given).check()) {
      const spec = structuredClone(given);
      const remedy = followOther(spec, finding);
      if (!remedy) continue;
      seen.add(remedy);
      // A rule that is narrowed by one example may still take others, and is then named with those.
      const keyOf = (each: Finding): string => `${subjectOf(each)} ${remedy === "narrow" && each.example}`;
      const about = `${JSON.stringify(spec)}\n${finding.message}`;
      expect(define(spec).check().map(keyOf), about).not.toContain(keyOf(finding));
    }
  }
  expect([...seen].sort()).toEqual(["give", "move", "narrow"]);
});

test.each<[string, Item, Item]>([
  ["Put the longer alternative first", { regex: "=|==" }, { regex: "==|=" }],
  ["Make it take at least one character", { regex: "=*?" }, { regex: "=+?" }],
  ['Add the flag "m"', { regex: "^\\[.+\\]$" }, { regex: "^\\[.+\\]$", flags: "m" }],
  ["write (?<![^]) for ^", { regex: "^\\d+" }, { regex: "(?<![^])\\d+" }],
  ["write (?![^]) for $", { regex: "#.*$" }, { regex: "#.*(?![^])" }],
  [
    'Did you mean "identifier"',
    { keyword: "!", after: ["identifer"] },
    { keyword: "!", after: ["identifier"] },
  ],
  ['Write "\\\\b"', { regex: "=\b" }, { regex: "=\\b" }],
])("the advice %j ends its finding", (advice, before, after) => {
  const messages = (rule: Item) =>
    define({ rules: [{ type: "t", ...rule }] })
      .check()
      .map(({ message }) => message);
  expect([messages(before), messages(after)]).toEqual([[expect.stringContaining(advice)], []]);
});
