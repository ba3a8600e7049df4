// Which variants are tried at a place, and in what order.

import { quote } from "@toks/core";
import {
  byPriority,
  type Grammar,
  type ModeProgram,
  type Rule,
  rulesInPlay,
  WORD_CHAR,
} from "@toks/core/internal";
import { firstOf } from "../oniguruma/analyze.js";
import { notOutdone } from "../oniguruma/lengths.js";
import { membersOf } from "../oniguruma/members.js";
import { ALL, overlap, type Ranges, rangesOf, union, without } from "../oniguruma/ranges.js";
import { readRegex } from "../oniguruma/read.js";
import {
  chars,
  EMPTY,
  IGNORE,
  look,
  notAhead,
  type Regex,
  repeat,
  sequence,
  type Warn,
} from "../oniguruma/regex.js";
import { cutOf } from "./cuts.js";
import type { Entry } from "./entry.js";
import { matchersOf } from "./matcher.js";
import { follows, type Previous, PreviousTokens } from "./previous.js";
import type { Scopes } from "./scopes.js";
import { type ExportedRule, exportRule, type Variant } from "./variants.js";
import type { Warnings } from "./warnings.js";

const SPACES = { key: "/\\s/", unicode: false, atom: { source: "\\s", flags: "" } };

/** A mode as TextMate gets it. */
export class ExportedMode {
  readonly whitespace: Ranges;
  /** The mode's rules, in order. */
  readonly rules: readonly ExportedRule[];
  /** Those that depend on the previous token. */
  readonly conditional: readonly ExportedRule[];
  /** What they can tell of it. */
  readonly previous: PreviousTokens;
  readonly defaultType: string;
  readonly cut: Regex | undefined;
  /** Why that is not exact. */
  readonly faultsOfCut: Parameters<Warn>[] = [];
  readonly defaultScope: string | undefined;
  private readonly known = new Map<string, readonly Variant[]>();

  constructor(
    readonly program: ModeProgram,
    readonly entry: Entry | undefined,
    readonly grammar: Grammar,
    scopes: Scopes,
    warnings: Warnings,
  ) {
    const { whitespace, rules, defaultOutcome } = program;
    const joinedType = entry?.joinedType;
    const spaces = joinedType === undefined ? whitespace : "";
    this.whitespace = spaces === undefined ? membersOf(SPACES) : rangesOf(spaces);
    this.cut = cutOf(program, entry, (...fault) => this.faultsOfCut.push(fault));
    const brackets = rules.some(({ move }) => move?.leave) ? program.brackets : [];
    // The token before a rule may be one of another mode.
    const context = { grammar, brackets, entry, scopes, previous: new PreviousTokens(grammar.program.rules) };
    this.rules = rules.map((rule) => exportRule(rule, { ...context, warn: warnings.about(rule) }));
    this.conditional = this.rules.filter(({ rule }) => rule.after || rule.notAfter);
    this.previous = new PreviousTokens(rules);
    this.defaultType = joinedType ?? grammar.program.actions[defaultOutcome].type;
    this.defaultScope = scopes.of(this.defaultType);
  }

  /** The variants that are tried after a token. The first that matches wins. */
  after(previous: Previous, inBrackets: boolean): readonly Variant[] {
    const key = `${inBrackets} ${this.previous.classOf(previous)}`;
    const variants = this.known.get(key) ?? this.inOrder(previous, inBrackets);
    this.known.set(key, variants);
    return variants;
  }

  /** Whether text that starts with one of these characters may be anything but an error, given these rules. */
  mayTake(first: Ranges, rules: readonly ExportedRule[]): boolean {
    const starts = union(this.whitespace, ...rules.map((each) => each.first));
    return this.program.fallback !== "error" || overlap(first, starts);
  }

  private inOrder(previous: Previous, inBrackets: boolean): Variant[] {
    const { ordinary, lastResorts } = rulesInPlay(this.program, previous.type, inBrackets);
    const exported = (rules: readonly Rule[]): ExportedRule[] =>
      rules.map(({ index }) => this.rules[index]).filter(({ rule }) => follows(rule, previous));
    const all = exported([...ordinary, ...lastResorts]);
    const fallback = this.fallbackVariants(all);
    if (!this.program.longest) return [...all.flatMap(({ variants }) => variants), ...fallback];
    const contest = exported([...ordinary.filter(({ first }) => !first).sort(byPriority), ...lastResorts]);
    return [
      ...exported(ordinary.filter(({ first }) => first)).flatMap(({ variants }) => variants),
      ...contest.flatMap((each, index) => unlessOutdone(each, contest.slice(index + 1))),
      ...fallback,
    ];
  }

  /** TextMate passes over text that nothing matches. So default tokens need variants only if they have an effect. */
  private fallbackVariants(rules: readonly ExportedRule[]): Variant[] {
    const { defaultType: type, defaultScope: scope } = this;
    const { name } = this.program;
    const fallback = this.entry?.joinedType === undefined ? this.program.fallback : "text";
    const hasWholeWords = rules.some(({ rule }) => rule.startsWord);
    const hasEffect =
      fallback === "words" || scope !== undefined || this.conditional.length > 0 || hasWholeWords;
    if (fallback === "error" || !hasEffect) return [];
    const solid = chars(without(ALL, this.whitespace));
    const regex =
      fallback === "words"
        ? repeat(solid, 1)
        : sequence(solid, hasWholeWords ? restOfWord(rules, solid) : EMPTY);
    const rule = { name: `The fallback of mode ${quote(name)}`, id: -1 } as Rule;
    const token = { rule, type, scope, skip: false, move: undefined, fails: false };
    return matchersOf(regex, IGNORE).map((matcher) => ({
      ...token,
      ...matcher,
      first: solid.ranges,
      firstLine: regex,
    }));
  }
}

/** What a default token takes of a word, inside which the rules for whole words are not tried. */
function restOfWord(rules: readonly ExportedRule[], solid: Regex): Regex {
  const letter = readRegex(WORD_CHAR(), IGNORE);
  const rivals = rules.filter(({ rule, first }) => !rule.startsWord && overlap(first, firstOf(letter)));
  const isFree = notAhead(...rivals.map(({ firstLine }) => firstLine));
  return repeat(sequence(look("behind", false, letter), look("ahead", false, letter), isFree, solid));
}

/** Under `match: "longest"`, a rule's variants match only where no later rule matches more. */
function unlessOutdone(
  { text, variants, first, firstLine }: ExportedRule,
  later: readonly ExportedRule[],
): readonly Variant[] {
  const rivals = later.filter((other) => overlap(first, other.first));
  const isText = (other: ExportedRule): boolean => text !== undefined && other.text !== undefined;
  const longerTexts = rivals.filter(
    (other) => isText(other) && (other.text as string).length > (text as string).length,
  );
  const others = rivals.filter((other) => !isText(other)).map((other) => other.firstLine);
  const guard = sequence(
    notAhead(...longerTexts.map((other) => other.firstLine)),
    others.length > 0 ? notOutdone(firstLine, others) : EMPTY,
  );
  return variants.map((variant) => ({
    ...variant,
    start: sequence(guard, variant.start),
    firstLine: sequence(guard, variant.firstLine),
  }));
}
