import { checkOptions, type OptionKinds, show } from "../check-options.js";
import { firstSets, obstacle, reachBehind } from "../compile/analyze.js";
import { anyUnit, type CharSet, singleChar } from "../compile/char-set.js";
import { parseRegex } from "../compile/parse-regex.js";
import { choice, literal, look, oneOf, type Syntax, sequence } from "../compile/syntax.js";
import { GrammarError } from "../errors.js";
import type { ParserLike } from "../parser.js";
import type { CaseOptions, Pattern, PatternCase } from "../pattern.js";
import { RULE_OPTION_KINDS, type RuleOptions } from "../rule-options.js";
import { nameOf, type RuleDefinition } from "./definition.js";
import { readHints } from "./hints.js";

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

/** A case of a rule's pattern, read. */
export interface RuleCase extends CaseOptions {
  readonly tree: Syntax;
  /** The text, if the case gave one and not a regex. */
  readonly text?: string;
}

/** A parser in its place in a mode, with its hints read. */
export class Rule {
  readonly parser: ParserLike;
  readonly options: RuleOptions;
  /** What the automaton matches for the rule. One that is not compiled has a single opener. */
  readonly cases: readonly RuleCase[];
  /** Why the rule is called and not compiled, if it is. */
  readonly whyCalled: string | undefined;
  /** Whether its pattern is left to the native engine. */
  readonly native: boolean = false;
  /** How many code units before a token's start it may read, as far as is known. */
  readonly behind: number;
  readonly changesMode: boolean;
  /** The automaton's entry that tries this rule and no other. */
  entry = -1;

  constructor(
    { parser, options }: RuleDefinition,
    /** Its place in the mode's order. */
    readonly index: number,
    stateBudget: number,
  ) {
    this.parser = parser;
    // With every option there, all rules' options have one shape, which the run loop reads faster.
    this.options = Object.fromEntries(
      Object.keys(RULE_OPTION_KINDS).map((name) => [name, options[name as keyof RuleOptions]]),
    );
    this.changesMode =
      options.enter !== undefined || options.switchTo !== undefined || options.leave === true;
    const { pattern, firstChars, dropped } = readHints(parser);
    this.cases = pattern === undefined ? [openerFor(this.setsOf(firstChars))] : this.readCases(pattern);
    this.behind = options.reach?.behind ?? Math.max(0, ...this.cases.map(({ tree }) => reachBehind(tree)));
    const problem = this.cases
      .map(({ tree, text }) => obstacle(tree, text === undefined ? stateBudget : Infinity))
      .find(Boolean);
    if (problem) {
      this.native = true;
      this.whyCalled = `its regex has ${problem}, so the native engine runs it`;
      this.cases = [openerFor(this.firstSets())];
    } else if (pattern === undefined) {
      const where =
        firstChars === undefined ? "at every position it reaches, having no firstChars" : "at its firstChars";
      this.whyCalled = `${dropped ?? "it has no pattern"}; it is called ${where}`;
    } else if (this.cases.every(({ opener }) => opener)) {
      this.whyCalled = "its pattern only says where it starts; it is called there";
    }
  }

  get name(): string {
    return nameOf(this.parser);
  }

  /** Sets that between them hold every character at which the rule may match. */
  firstSets(): CharSet[] {
    return this.cases.flatMap(({ tree }) => firstSets(tree));
  }

  private setsOf(firstChars: string | undefined): CharSet[] {
    if (firstChars === undefined) return [anyUnit];
    if (typeof firstChars !== "string" || firstChars === "") {
      throw new GrammarError(`${this.name}: firstChars must be a non-empty string, not ${show(firstChars)}.`);
    }
    return Array.from(firstChars, (char) =>
      singleChar(char.codePointAt(0) as number, char.length > 1 ? "u" : ""),
    );
  }

  private readCases(pattern: Pattern): RuleCase[] {
    return [pattern].flat().map((given) => {
      const spec: PatternCase = given instanceof RegExp ? { regex: given } : given;
      if (typeof spec !== "object" || spec === null || "regex" in spec === "text" in spec) {
        throw new GrammarError(
          `${this.name}: a pattern is a regex, { regex } or { text }, not ${show(spec)}.`,
        );
      }
      checkOptions(`${this.name}, pattern`, spec, CASE_KINDS);
      const body = "regex" in spec ? parseRegex(spec.regex).tree : literal(spec.text, spec.ignoreCase);
      const boundary = spec.notFollowedBy && look("ahead", true, parseRegex(spec.notFollowedBy).tree);
      return { ...spec, tree: boundary ? sequence([body, boundary]) : body };
    });
  }
}

/** A case that has the parser called at any character of these sets. */
export function openerFor(sets: readonly CharSet[]): RuleCase {
  return { tree: choice(sets.map(oneOf)), opener: true };
}
