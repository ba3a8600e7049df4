import { checkOptions, checkRequired, type OptionKinds, show } from "../contract/check-options.js";
import { checkDecoding } from "../contract/decoding.js";
import { GrammarError } from "../contract/errors.js";
import { checkIndentation } from "../contract/options.js";
import type { ParserLike } from "../contract/parser.js";
import type { CaseOptions, PatternCase } from "../contract/pattern.js";
import type { RegexSource, RegexText } from "../contract/regex.js";
import { checkRuleOptions, RULE_OPTION_KINDS, type RuleOptions } from "../contract/rule-options.js";
import { exactSource, type Template } from "../machine/groups.js";
import { firstSets, leadingLooks, obstacle, reachBehind } from "../syntax/analyze.js";
import { anyUnit, type CharSet, singleChar } from "../syntax/char-set.js";
import { choice, literal, look, oneOf, type Syntax, sequence } from "../syntax/tree.js";
import { WORD_CHAR } from "../text/words.js";
import { type Hints, isData } from "./hints.js";
import type { LonePattern, Rule } from "./program.js";
import { readPlainRegex, readRegex, treeOf } from "./read-regex.js";

const CASE_KINDS: OptionKinds = {
  ...Object.fromEntries(Object.entries(RULE_OPTION_KINDS).filter(([, kind]) => kind !== "function")),
  regex: ["regex", "object"],
  text: "string",
  type: "string",
  error: ["string", "object"],
  dropStart: ["count", "regex", "object"],
  dropEnd: "count",
  decode: ["function", "object"],
  groups: "function",
  indentation: "object",
  opener: "boolean",
  committed: "boolean",
  keywords: "object",
  ignoreCase: "boolean",
  notFollowedBy: ["regex", "object"],
  wholeWord: ["boolean", "string"],
};

/** A case of a pattern, with its tree. Its `wholeWord` has become `notFollowedBy` and `startsWord`. */
export interface ParsedCase extends CaseOptions {
  readonly tree: Syntax;
  readonly text?: string;
  readonly regex?: Template;
  readonly notFollowedBy?: RegexText;
  /** Whether it may not start inside a word of a default token. */
  readonly startsWord?: boolean;
}

/** What the automaton can match of a parser. */
export interface Reading extends Pick<Rule, "whyCalled" | "native" | "behind" | "startsWord"> {
  readonly cases: readonly ParsedCase[];
  readonly loneCases?: readonly ParsedCase[];
  /** The regexes of its cases, if it has a pattern. A case that is text has none. */
  readonly regexes: readonly (Template | undefined)[];
}

/** What the reading of a pattern depends on. */
export interface Setting {
  readonly stateBudget: number;
  /** Whether the fallback looks inside words. */
  readonly splitsWords: boolean;
  /** Whether the cases are matched one at a time in any event. */
  readonly isAlone?: boolean;
}

/** Reads a parser's hints. `name` is for errors, and `empty` is the rule option. */
export function readPattern(
  parser: ParserLike,
  { pattern, firstChars, dropped }: Hints,
  name: string,
  empty: boolean,
  { stateBudget, splitsWords, isAlone }: Setting,
): Reading {
  if (isData(parser)) requirePattern(parser, pattern, name);
  if (pattern === undefined) {
    const where =
      firstChars === undefined ? "at every position it reaches, having no firstChars" : "at its firstChars";
    const whyCalled = `${dropped ?? "it has no pattern"}; it is called ${where}`;
    const starts = [
      ...setsOf(firstChars, name).map(oneOf),
      ...(empty ? [look("ahead", true, oneOf(anyUnit))] : []),
    ];
    const cases = [{ tree: choice(starts), opener: true }];
    return { cases, regexes: [], whyCalled, native: false, behind: 0, startsWord: false };
  }
  const cases = pattern.map((given) => parseCase(given, name, splitsWords));
  const regexes = cases.map(({ regex }) => regex);
  const startsWord = cases.length > 0 && cases.every((parsed) => parsed.startsWord);
  let behind = 0;
  let problem: string | undefined;
  for (const parsed of cases) {
    const doubtful = doubtfulPart(parsed);
    if (doubtful) behind = Math.max(behind, reachBehind(doubtful));
    problem ??= obstacleOf(parsed, stateBudget);
  }
  const native = problem !== undefined;
  const onlyOpens = cases.every(({ opener }) => opener);
  const whyCalled = native
    ? `its regex has ${problem}, so the native engine runs it`
    : onlyOpens
      ? "its pattern only says where its parse is called"
      : undefined;
  const reading = { cases, regexes, whyCalled, native, behind, startsWord };
  const dependsOnPlace = isAlone || regexes.some((regex) => regex && regex.parts.length > 1);
  // Inside a word the engine leaves out whole rules, and never single cases.
  const isMixed = !startsWord && cases.some((parsed) => parsed.startsWord);
  if (!native && !dependsOnPlace && !isMixed) return reading;
  const looks = cases.length === 1 ? leadingLooks(cases[0].tree) : [];
  const start = { tree: sequence(empty ? looks : [...looks, firstCharOf(cases)]), opener: true };
  const isForParse = native && !dependsOnPlace && !empty && cases.some(({ opener }) => opener);
  return { ...reading, cases: [start], loneCases: isForParse ? undefined : cases };
}

/** A case as it is matched on its own. */
export function lonePatternOf(parsed: ParsedCase, stateBudget: number): LonePattern {
  const { tree, text = "", ignoreCase, notFollowedBy } = parsed;
  return {
    tree,
    regex: parsed.regex ?? { parts: [exactSource(text)], flags: ignoreCase ? "i" : "" },
    notFollowedBy,
    native: obstacleOf(parsed, stateBudget) !== undefined,
  };
}

/** What keeps the automaton from matching a case, if anything. */
function obstacleOf(parsed: ParsedCase, stateBudget: number): string | undefined {
  const doubtful = doubtfulPart(parsed);
  return doubtful && obstacle(doubtful, parsed.text === undefined ? stateBudget : Infinity);
}

/** Text of any length can be compiled, and looks at nothing around it. */
function doubtfulPart({ tree, text, notFollowedBy }: ParsedCase): Syntax | undefined {
  return text === undefined ? tree : notFollowedBy && (tree as { items: readonly Syntax[] }).items[1];
}

function requirePattern(parser: ParserLike, counted: readonly PatternCase[] | undefined, name: string): void {
  if (counted === undefined && parser.pattern === undefined)
    throw new GrammarError(`${name} has neither a parse method nor a pattern. Give it one of them.`);
  if (counted?.some((given) => given?.opener))
    throw new GrammarError(`${name}: its pattern has an opener, but there is no parse to call. Write one.`);
}

/** A pattern for any character at which one of the cases may match. */
export function firstCharOf(cases: readonly { readonly tree: Syntax }[]): Syntax {
  return choice(cases.flatMap(({ tree }) => firstSets(tree)).map(oneOf));
}

function setsOf(firstChars: string | RegexSource | undefined, name: string): CharSet[] {
  if (firstChars === undefined) return [anyUnit];
  if (typeof firstChars === "object" && firstChars !== null && !Array.isArray(firstChars)) {
    const tree = treeOf(readPlainRegex(firstChars, `${name}, firstChars`));
    const items = tree.shape === "choice" ? tree.items : [tree];
    if (items.every(({ shape }) => shape === "set")) return firstSets(tree);
    throw new GrammarError(`${name}: a regex for firstChars must match one character, as /[a-z]/ does.`);
  }
  if (typeof firstChars !== "string" || firstChars === "") {
    throw new GrammarError(
      `${name}: firstChars must be a non-empty string or a regex, not ${show(firstChars)}.`,
    );
  }
  return Array.from(firstChars, (char) =>
    singleChar(char.codePointAt(0) as number, char.length > 1 ? "u" : ""),
  );
}

/** Checks a case and makes its tree. `name` is for errors. */
export function parseCase(spec: PatternCase, name: string, splitsWords: boolean): ParsedCase {
  checkCase(spec, name);
  const isWhole = spec.wholeWord === "auto" ? !splitsWords : spec.wholeWord === true;
  const given = isWhole ? WORD_CHAR() : spec.notFollowedBy;
  const [notFollowedBy, boundary] = given ? boundaryOf(given, name) : [];
  const regex = "regex" in spec ? readRegex(spec.regex, `${name}, pattern`) : undefined;
  const body = "text" in spec ? literal(spec.text, spec.ignoreCase) : treeOf(regex as Template);
  const tree = boundary ? sequence([body, boundary]) : body;
  // Until V8 has optimized it, a spread that adds fields takes several times as long.
  return Object.assign({}, spec, {
    tree,
    regex,
    notFollowedBy,
    startsWord: isWhole,
  });
}

/** Throws a {@link GrammarError} that starts with `name` unless this is a case of a pattern. */
export function checkCase(spec: PatternCase, name: string): void {
  if (typeof spec !== "object" || spec === null || "regex" in spec === "text" in spec) {
    throw new GrammarError(`${name}: a pattern is a regex, { regex } or { text }, not ${show(spec)}.`);
  }
  const owner = `${name}, pattern`;
  checkOptions(owner, spec, CASE_KINDS);
  checkRuleOptions(() => owner, spec as RuleOptions);
  const { wholeWord, notFollowedBy, keywords, error, decode, indentation } = spec;
  if (typeof error === "object")
    checkRequired(`${owner}, error`, error, { code: "string", reason: "string" }, ["reason"]);
  if (typeof decode === "object") checkDecoding(`${owner}, decode`, decode);
  if (indentation) checkIndentation(`${owner}, indentation`, indentation);
  if (typeof wholeWord === "string") checkOptions(owner, { wholeWord }, { wholeWord: { oneOf: ["auto"] } });
  if (notFollowedBy && wholeWord)
    throw new GrammarError(
      `${owner}: give only one of "notFollowedBy" and "wholeWord". For the left side, use "startsWord".`,
    );
  for (const type of keywords?.values() ?? []) {
    if (typeof type !== "string")
      throw new GrammarError(`${owner}: the type of a keyword must be a string, not ${show(type)}.`);
  }
}

/** Many rules in a row have one regex for `notFollowedBy`. */
let lastBoundary: readonly [given: RegexSource, read: readonly [RegexText, Syntax]] | undefined;

function boundaryOf(given: RegexSource, name: string): readonly [RegexText, Syntax] {
  if (lastBoundary?.[0] !== given) {
    const regex = readPlainRegex(given, `${name}, notFollowedBy`);
    lastBoundary = [
      given,
      [{ source: regex.parts[0], flags: regex.flags }, look("ahead", true, treeOf(regex))],
    ];
  }
  return lastBoundary[1];
}
