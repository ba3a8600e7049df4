import type { Rule } from "../program/program.js";
import type { Syntax } from "../syntax/tree.js";
import { quote } from "../text/excerpt.js";
import { lazyRegex } from "../text/lazy-regex.js";
import { soleChar } from "./code-points.js";
import type { Finding, Remedy } from "./finding.js";
import { fixedText, type Model } from "./model.js";
import type { Rivals } from "./rivals.js";
import { nameLength, readsNames } from "./trial.js";
import { brief, inMode, mention } from "./wording.js";

/** A regex that lists more words than this is tried on the first ones only. */
const MAX_WORDS = 64;

const LETTER = lazyRegex(String.raw`\p{L}`);
const WORD_LIKE = lazyRegex(String.raw`^(?!\d).*[\p{L}\p{M}\p{Nd}_]$`);
const WORD_CHAR = lazyRegex(String.raw`[\p{L}\p{M}\p{Nd}_$]`);
const WORD_CHARS = Array.from("aA1_$");
const PUNCTUATION = Array.from("-?!'.:/*+<>=&%#@~^|\\");

/** A rule that matches names, and what is known to make one of them longer. */
interface Names {
  readonly rule: Rule;
  readonly endings: readonly string[];
}

/**
 * The findings for keywords that take the start of a name, by the keyword's rule. Only a rule that spells its words
 * out counts as a keyword: whether `/\d+/` should take the start of `1a` is for the grammar's author to say.
 */
export function cutNames(rivals: Rivals, rules: readonly Rule[]): Map<Rule, Finding> {
  const { model } = rivals;
  const open = rules.filter(({ conditional, checked }) => !conditional && checked);
  const allNames = open.flatMap((rule) => namesOf(model, rule) ?? []);
  // It is no sure rival, but it leaves later keywords no names to cut.
  const firstCalled = rules.find((rule) => rule.whyCalled && readsNames(model, rule) && !rule.conditional);
  const findings = new Map<Rule, Finding>();
  for (const rule of open.filter((rule) => rivals.winsByOrder(rule))) {
    if (model.budget.spent || rule.index > (firstCalled?.index ?? Infinity)) break;
    model.budget.charge(allNames.length);
    const words = keywordsOf(rule);
    for (const names of allNames) {
      if (names.rule.index <= rule.index || findings.has(rule)) continue;
      const finding = firstCut(rivals, rule, words, names);
      if (finding) findings.set(rule, finding);
    }
  }
  return findings;
}

function firstCut(rivals: Rivals, rule: Rule, words: readonly string[], names: Names): Finding | undefined {
  const { model, mode } = rivals;
  const boundary = rule.cases.length === 1 ? rule.cases[0].notFollowedBy : undefined;
  const endings = names.endings.filter(
    (ending) => !boundary || ending.search(new RegExp(boundary.source, boundary.flags)) !== 0,
  );
  for (const word of words) {
    // Outside names, a bare `_` is as likely to be markup as a word.
    if (!readsNames(model, names.rule) && !LETTER().test(word)) continue;
    for (const ending of endings) {
      if (model.budget.spent) return undefined;
      const example = word + ending;
      if (nameLength(model, names.rule, example) < example.length) continue;
      const winner = rivals.winner(example);
      if (winner?.rule !== rule || winner.end !== word.length || isProse(model, names.rule, example))
        continue;
      const cause = `${rule.name} cuts a name short${inMode(mode)}: it comes before ${mention(names.rule)} and takes the start of ${quote(example)}.`;
      const [fix, sentence] = remedyFor(model, rule, word, names);
      const message = `${cause}\n${sentence}`;
      const rules = [rule.id, names.rule.id];
      return { code: "cuts-short", message, fix, rules, example, mode: mode.name, type: winner.type };
    }
  }
  return undefined;
}

/** The fix has to keep the word from every name that it starts, and not just from the example. */
function remedyFor(model: Model, rule: Rule, word: string, { rule: names, endings }: Names): Remedy {
  const nexts = endings
    .filter((ending) => nameLength(model, names, word + ending) >= word.length + ending.length)
    .map(([next]) => next);
  const marks = [...new Set(nexts.filter((next) => !WORD_CHAR().test(next)))];
  const list =
    canBeKeyword(model, rule, names) && `list ${quote(word)} in the "keywords" option of ${brief(names)}`;
  const isText = fixedText(rule) !== undefined;
  if (isText && marks.length === 0)
    return ["whole-word", `Give it wholeWord: true${list ? `, or ${list}` : ""}.`];
  if (list) {
    const [limit, next] = isText ? ["wholeWord", marks[0]] : ["\\b", nexts.find((next) => /\W/.test(next))];
    return [
      "make-keyword",
      `Remove it and ${list}${next ? `, since ${limit} lets ${quote(next)} follow` : ""}.`,
    ];
  }
  const start = isText ? "Write it as a regex, and end that" : "End its regex";
  const group = rule.cases.some(({ tree }) => tree.shape === "choice")
    ? ", after a (?:…) around the rest"
    : "";
  return ["edit", `${start} with ${endOfWord(nexts, marks)}${group}.`];
}

/** The words for a regex that holds before none of these characters, of which `marks` are those outside words. */
function endOfWord(nexts: readonly string[], marks: readonly string[]): string {
  if (nexts.every((next) => /\w/.test(next))) return "\\b";
  const isAscii = nexts.every((next) => next < "\x80");
  const others = marks.join("").replace(/[-\\^/]/g, "\\$&") + (nexts.includes("$") ? "$" : "");
  return isAscii ? `(?![\\w${others}])` : `(?![\\p{L}\\p{M}\\p{Nd}_${others}]) under the flag "u"`;
}

/** Whether the rule's tokens would be the same if `names` made them, as its keywords. */
export function canBeKeyword(model: Model, rule: Rule, names: Rule): boolean {
  const isPlain = ({ skip, conditional, converts, validates, cases }: Rule): boolean =>
    !(skip || conditional || converts || validates) &&
    cases.every(({ change, error }) => !change.move && change.nextLine === undefined && !error);
  return readsNames(model, names) && isPlain(rule) && isPlain(names);
}

/** Whether the rule reads on past a space, as one for running text does and one for names does not. */
function isProse(model: Model, rule: Rule, name: string): boolean {
  return !readsNames(model, rule) && nameLength(model, rule, `${name} a`) > name.length + 1;
}

function namesOf(model: Model, rule: Rule): Names | undefined {
  if (!readsNames(model, rule) && !rule.cases.every(({ tree, opener }) => !opener && repeats(tree)))
    return undefined;
  // A catch-all such as /\S+/ takes what is left, and says nothing of what a name may hold.
  if (!readsNames(model, rule) && nameLength(model, rule, "a(") === 2) return { rule, endings: ["a"] };
  const sets = model
    .forms(rule)
    .flatMap(({ firstNode, endNode }) => model.nfa.nodes.slice(firstNode, endNode))
    .flatMap(({ op, value }) => (op === "char" ? value : []));
  const own = model.letters.distinct([...new Set(sets)]).map(({ text }) => text);
  // In a plain regex, punctuation other than a hyphen may be a suffix or a path that is meant to lose to keywords.
  const marks = readsNames(model, rule) ? PUNCTUATION : ["-"];
  const endings = [
    ...new Set([...WORD_CHARS, ...own.filter((char) => WORD_CHAR().test(char)), "é", "я"]),
    ...marks.flatMap((mark) => (readsNames(model, rule) ? [`${mark}a`, mark] : `${mark}a`)),
  ];
  // What no name of a rule for names goes on with need not be tried again for each keyword.
  const goesOn = (ending: string): boolean =>
    WORD_CHAR().test(ending[0]) ||
    ["a", "A"].some((start) => nameLength(model, rule, start + ending) > ending.length);
  return { rule, endings: endings.filter(goesOn) };
}

function repeats(tree: Syntax): boolean {
  if (tree.shape === "repeat") return tree.max > 1 || repeats(tree.body);
  return (tree.shape === "sequence" || tree.shape === "choice") && tree.items.some(repeats);
}

/** The texts that the rule spells out and that end as a word does, but do not start as a number does. */
export function keywordsOf({ cases }: Rule): string[] {
  const spellings = cases.flatMap(({ text, tree, opener, ignoreCase }) => {
    if (opener) return [];
    if (text === undefined) return spell(tree);
    return ignoreCase ? [text, text.toLowerCase(), text.toUpperCase()] : text;
  });
  return [...new Set(spellings)].filter((word) => WORD_LIKE().test(word));
}

/** The texts that a pattern gives letter by letter. Lookarounds are left to the trial of each. */
function spell(tree: Syntax): string[] {
  if (tree.shape === "look") return [""];
  if (tree.shape === "set") return [soleChar(tree.set) ?? []].flat();
  if (tree.shape === "choice") return tree.items.flatMap(spell).slice(0, MAX_WORDS);
  if (tree.shape === "repeat" && tree.max === 1)
    return [...spell(tree.body), ...(tree.min === 0 ? [""] : [])];
  if (tree.shape !== "sequence") return [];
  return tree.items
    .map(spell)
    .reduce(
      (starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)).slice(0, MAX_WORDS),
      [""],
    );
}
