import { checkOptions, isRegex, type OptionKinds, show } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import type { ParserLike } from "../contract/parser.js";
import type { CaseOptions, Pattern, PatternCase } from "../contract/pattern.js";
import { firstSets, obstacle, reachBehind } from "../syntax/analyze.js";
import { anyUnit, type CharSet, singleChar } from "../syntax/char-set.js";
import { parseRegex } from "../syntax/parse-regex.js";
import { choice, literal, look, oneOf, type Syntax, sequence } from "../syntax/tree.js";
import { readHints } from "./hints.js";
import type { Rule } from "./program.js";

const CASE_KINDS: OptionKinds = {
  regex: "regex",
  text: "string",
  type: "string",
  dropStart: "count",
  dropEnd: "count",
  opener: "boolean",
  committed: "boolean",
  keywords: "object",
  ignoreCase: "boolean",
  notFollowedBy: "regex",
};

/** A case of a pattern, with its tree. */
export interface ParsedCase extends CaseOptions {
  readonly tree: Syntax;
  readonly text?: string;
}

/** What the automaton can match of a parser. */
export interface Reading extends Pick<Rule, "whyCalled" | "native" | "behind"> {
  readonly cases: readonly ParsedCase[];
}

/** Reads a parser's hints. `name` is for errors. */
export function readPattern(parser: ParserLike, name: string, stateBudget: number): Reading {
  const { pattern, firstChars, dropped } = readHints(parser);
  if (pattern === undefined) {
    const where =
      firstChars === undefined ? "at every position it reaches, having no firstChars" : "at its firstChars";
    const whyCalled = `${dropped ?? "it has no pattern"}; it is called ${where}`;
    const cases = [{ tree: choice(setsOf(firstChars, name).map(oneOf)), opener: true }];
    return { cases, whyCalled, native: false, behind: 0 };
  }
  const cases = parseCases(pattern, name);
  let behind = 0;
  let problem: string | undefined;
  for (const { tree, text, notFollowedBy } of cases) {
    // Text of any length can be compiled, and looks at nothing around it.
    const doubtful = text === undefined ? tree : notFollowedBy && boundaryOf(notFollowedBy);
    if (!doubtful) continue;
    behind = Math.max(behind, reachBehind(doubtful));
    problem ??= obstacle(doubtful, text === undefined ? stateBudget : Infinity);
  }
  if (problem) {
    const whyCalled = `its regex has ${problem}, so the native engine runs it`;
    return { cases: [{ tree: firstCharOf(cases), opener: true }], whyCalled, native: true, behind };
  }
  const onlyOpens = cases.every(({ opener }) => opener);
  const whyCalled = onlyOpens ? "its pattern only says where it starts; it is called there" : undefined;
  return { cases, whyCalled, native: false, behind };
}

/** A pattern for any character at which one of the cases may match. */
export function firstCharOf(cases: readonly { readonly tree: Syntax }[]): Syntax {
  return choice(cases.flatMap(({ tree }) => firstSets(tree)).map(oneOf));
}

function setsOf(firstChars: string | undefined, name: string): CharSet[] {
  if (firstChars === undefined) return [anyUnit];
  if (typeof firstChars !== "string" || firstChars === "") {
    throw new GrammarError(`${name}: firstChars must be a non-empty string, not ${show(firstChars)}.`);
  }
  return Array.from(firstChars, (char) =>
    singleChar(char.codePointAt(0) as number, char.length > 1 ? "u" : ""),
  );
}

function parseCases(pattern: Pattern, name: string): ParsedCase[] {
  return [pattern].flat().map((given) => {
    const spec: PatternCase = isRegex(given) ? { regex: given } : given;
    if (typeof spec !== "object" || spec === null || "regex" in spec === "text" in spec) {
      throw new GrammarError(`${name}: a pattern is a regex, { regex } or { text }, not ${show(spec)}.`);
    }
    checkOptions(`${name}, pattern`, spec, CASE_KINDS);
    const body = "regex" in spec ? parseRegex(spec.regex).tree : literal(spec.text, spec.ignoreCase);
    const boundary = spec.notFollowedBy && boundaryOf(spec.notFollowedBy);
    return { ...spec, tree: boundary ? sequence([body, boundary]) : body };
  });
}

/** Many rules in a row have one regex for `notFollowedBy`. It is known by its text, since `compile` can change it. */
let lastBoundary: readonly [text: string, tree: Syntax] | undefined;

function boundaryOf(notFollowedBy: RegExp): Syntax {
  const text = `${notFollowedBy.source}/${notFollowedBy.flags}`;
  if (lastBoundary?.[0] !== text) lastBoundary = [text, look("ahead", true, parseRegex(notFollowedBy).tree)];
  return lastBoundary[1];
}
