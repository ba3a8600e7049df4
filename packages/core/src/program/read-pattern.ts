import { checkOptions, isRegex, type OptionKinds, show } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import type { ParserLike } from "../contract/parser.js";
import type { CaseOptions, PatternCase } from "../contract/pattern.js";
import { firstSets, obstacle, reachBehind } from "../syntax/analyze.js";
import { anyUnit, type CharSet, singleChar } from "../syntax/char-set.js";
import { parseRegex } from "../syntax/parse-regex.js";
import { choice, literal, look, oneOf, type Syntax, sequence } from "../syntax/tree.js";
import { WORD_CHAR } from "../text/words.js";
import { hintsOf, isData } from "./hints.js";
import type { Rule } from "./program.js";

const CASE_KINDS: OptionKinds = {
  regex: "regex",
  text: "string",
  type: "string",
  dropStart: "count",
  dropEnd: "count",
  decode: "function",
  error: "string",
  opener: "boolean",
  committed: "boolean",
  keywords: "object",
  ignoreCase: "boolean",
  notFollowedBy: "regex",
  wholeWord: ["boolean", "string"],
};

/** A case of a pattern, with its tree. Its `wholeWord` has become `notFollowedBy` and `startsWord`. */
export interface ParsedCase extends CaseOptions {
  readonly tree: Syntax;
  readonly text?: string;
  readonly regex?: RegExp;
  /** Whether it may not start inside a word of a default token. */
  readonly startsWord?: boolean;
}

/** What the automaton can match of a parser. */
export interface Reading extends Pick<Rule, "whyCalled" | "native" | "behind" | "startsWord"> {
  readonly cases: readonly ParsedCase[];
}

/** What the reading of a pattern depends on. */
export interface Setting {
  readonly stateBudget: number;
  /** Whether the fallback looks inside words. */
  readonly splitsWords: boolean;
}

/** Reads a parser's hints. `name` is for errors. */
export function readPattern(
  parser: ParserLike,
  name: string,
  { stateBudget, splitsWords }: Setting,
): Reading {
  const { pattern, firstChars, dropped } = hintsOf(parser);
  if (isData(parser)) requirePattern(parser, pattern, name);
  if (pattern === undefined) {
    const where =
      firstChars === undefined ? "at every position it reaches, having no firstChars" : "at its firstChars";
    const whyCalled = `${dropped ?? "it has no pattern"}; it is called ${where}`;
    const cases = [{ tree: choice(setsOf(firstChars, name).map(oneOf)), opener: true }];
    return { cases, whyCalled, native: false, behind: 0, startsWord: false };
  }
  const cases = pattern.map((given) => parseCase(given, name, splitsWords));
  const startsWord = cases.length > 0 && cases.every((parsed) => parsed.startsWord);
  let behind = 0;
  let problem: string | undefined;
  for (const parsed of cases) {
    const doubtful = doubtfulPart(parsed);
    if (doubtful) behind = Math.max(behind, reachBehind(doubtful));
    problem ??= obstacleOf(parsed, stateBudget);
  }
  if (problem) {
    const whyCalled = `its regex has ${problem}, so the native engine runs it`;
    return {
      cases: [{ tree: firstCharOf(cases), opener: true }],
      whyCalled,
      native: true,
      behind,
      startsWord,
    };
  }
  // Inside a word the engine leaves out whole rules, so it is for `parse` to leave out single cases.
  const marked = cases.map((parsed) =>
    parsed.startsWord && !startsWord ? { ...parsed, opener: true } : parsed,
  );
  const onlyOpens = marked.every(({ opener }) => opener);
  const whyCalled = onlyOpens ? "its pattern only says where its parse is called" : undefined;
  return { cases: marked, whyCalled, native: false, behind, startsWord };
}

/** What keeps the automaton from matching a case, if anything. */
export function obstacleOf(parsed: ParsedCase, stateBudget: number): string | undefined {
  const doubtful = doubtfulPart(parsed);
  return doubtful && obstacle(doubtful, parsed.text === undefined ? stateBudget : Infinity);
}

/** Text of any length can be compiled, and looks at nothing around it. */
function doubtfulPart({ tree, text, notFollowedBy }: ParsedCase): Syntax | undefined {
  return text === undefined ? tree : notFollowedBy && boundaryOf(notFollowedBy);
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

function setsOf(firstChars: string | RegExp | undefined, name: string): CharSet[] {
  if (firstChars === undefined) return [anyUnit];
  if (isRegex(firstChars)) {
    const { tree } = parseRegex(firstChars);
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
  if (typeof spec !== "object" || spec === null || "regex" in spec === "text" in spec) {
    throw new GrammarError(`${name}: a pattern is a regex, { regex } or { text }, not ${show(spec)}.`);
  }
  checkCase(spec, `${name}, pattern`);
  const isWhole = spec.wholeWord === "auto" ? !splitsWords : spec.wholeWord === true;
  const notFollowedBy = isWhole ? WORD_CHAR() : spec.notFollowedBy;
  const body = "regex" in spec ? parseRegex(spec.regex).tree : literal(spec.text, spec.ignoreCase);
  const tree = notFollowedBy ? sequence([body, boundaryOf(notFollowedBy)]) : body;
  return { ...spec, tree, notFollowedBy, startsWord: isWhole || spec.wholeWord === "start" };
}

function checkCase(spec: PatternCase, owner: string): void {
  checkOptions(owner, spec, CASE_KINDS);
  const { wholeWord, notFollowedBy, keywords } = spec;
  if (typeof wholeWord === "string")
    checkOptions(owner, { wholeWord }, { wholeWord: { oneOf: ["start", "auto"] } });
  if (notFollowedBy && wholeWord && wholeWord !== "start")
    throw new GrammarError(`${owner}: beside "notFollowedBy", "wholeWord" can only be "start".`);
  for (const type of keywords?.values() ?? []) {
    if (typeof type !== "string")
      throw new GrammarError(`${owner}: the type of a keyword must be a string, not ${show(type)}.`);
  }
}

/** Many rules in a row have one regex for `notFollowedBy`. */
let lastBoundary: readonly [regex: RegExp, tree: Syntax] | undefined;

function boundaryOf(notFollowedBy: RegExp): Syntax {
  if (lastBoundary?.[0] !== notFollowedBy)
    lastBoundary = [notFollowedBy, look("ahead", true, parseRegex(notFollowedBy).tree)];
  return lastBoundary[1];
}
