// Which forms are tried at a place, and in what order.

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
import { chars, EMPTY, look, notAhead, type Regex, repeat, sequence } from "../oniguruma/regex.js";
import { type Form, type Reading, readRule } from "./forms.js";
import type { Scopes } from "./scopes.js";
import { shapesOf } from "./shape.js";
import type { Warnings } from "./warnings.js";

/** The previous type at the start of the input. It stands for all that `after` and `notAfter` do not name. */
export const NO_TYPE = "";

const SPACES = { key: "/\\s/", unicode: false, atom: { source: "\\s", flags: "" } };

/** The forms of one mode. */
export class Lineups {
  readonly whitespace: Ranges;
  /** Of each of the mode's rules, in order. */
  readonly readings: readonly Reading[];
  /** Those of the rules that depend on the previous token. */
  readonly conditional: readonly Reading[];
  private readonly defaultType: string;
  private readonly defaultScope: string | undefined;
  private readonly known = new Map<string, readonly Form[]>();

  constructor(
    readonly mode: ModeProgram,
    grammar: Grammar,
    scopes: Scopes,
    warnings: Warnings,
  ) {
    this.whitespace = mode.whitespace === undefined ? membersOf(SPACES) : rangesOf(mode.whitespace);
    const brackets = mode.rules.some(({ move }) => move?.leave) ? mode.brackets : [];
    const classOf = (type: string): number => grammar.classOf(type);
    const modeOf = (name: string): ModeProgram => grammar.mode(name).program;
    this.readings = mode.rules.map((rule) => {
      const warn = (reason: string): void => warnings.add(rule, reason);
      return readRule(grammar.callbacks[rule.id], { rule, brackets, modeOf, scopes, classOf, warn });
    });
    this.conditional = this.readings.filter(({ rule }) => rule.after || rule.notAfter);
    this.defaultType = grammar.program.actions[mode.defaultOutcome].type;
    this.defaultScope = scopes.of(this.defaultType);
  }

  /** The forms that are tried after a token of this type. The first that matches wins. */
  after(previous: string, inBrackets: boolean): readonly Form[] {
    const key = `${inBrackets} ${this.classOf(previous)}`;
    const forms = this.known.get(key) ?? this.lineUp(previous, inBrackets);
    this.known.set(key, forms);
    return forms;
  }

  /** Equal for types after which the same rules are tried. */
  classOf(type: string): string {
    const isTried = ({ rule }: Reading): boolean =>
      (rule.after?.includes(type) ?? true) && !rule.notAfter?.includes(type);
    return this.conditional.map((reading) => Number(isTried(reading))).join("");
  }

  /** Whether text that starts with one of these characters may be something else than an error, given these rules. */
  mayTake(first: Ranges, readings: readonly Reading[]): boolean {
    const starts = union(this.whitespace, ...readings.map(({ whole }) => firstOf(whole)));
    return this.mode.fallback !== "error" || overlap(first, starts);
  }

  private lineUp(previous: string, inBrackets: boolean): Form[] {
    const { ordinary, lastResorts } = rulesInPlay(this.mode, previous, inBrackets);
    const read = (rules: readonly Rule[]): Reading[] => rules.map(({ index }) => this.readings[index]);
    const fallback = this.fallbackForms(read([...ordinary, ...lastResorts]));
    if (!this.mode.longest)
      return [...read([...ordinary, ...lastResorts]).flatMap(({ forms }) => forms), ...fallback];
    const contest = read([...ordinary.filter(({ first }) => !first).sort(byPriority), ...lastResorts]);
    return [
      ...read(ordinary.filter(({ first }) => first)).flatMap(({ forms }) => forms),
      ...contest.flatMap((reading, index) => unlessOutdone(reading, contest.slice(index + 1))),
      ...fallback,
    ];
  }

  /** TextMate passes over what nothing matches, which is all that it takes unless a default token has an effect. */
  private fallbackForms(readings: readonly Reading[]): Form[] {
    const { defaultType: type, defaultScope: scope } = this;
    const { fallback, name } = this.mode;
    const hasWholeWords = readings.some(({ rule }) => rule.startsWord);
    const hasEffect =
      fallback === "words" || scope !== undefined || this.conditional.length > 0 || hasWholeWords;
    if (fallback === "error" || !hasEffect) return [];
    const solid = chars(without(ALL, this.whitespace));
    const regex =
      fallback === "words"
        ? repeat(solid, 1)
        : sequence(solid, hasWholeWords ? restOfWord(readings, solid) : EMPTY);
    const rule = { name: `The fallback of mode ${quote(name)}`, id: -1 } as Rule;
    const common = { rule, type, scope, skip: false, move: undefined, first: solid.ranges, inLine: regex };
    return shapesOf(regex, () => {}).map((shape) => ({ ...common, ...shape }));
  }
}

/** What a default token takes of a word, inside which the rules for whole words are not tried. */
function restOfWord(readings: readonly Reading[], solid: Regex): Regex {
  const letter = readRegex(WORD_CHAR(), () => {});
  const rivals = readings.filter(
    ({ rule, whole }) => !rule.startsWord && overlap(firstOf(whole), firstOf(letter)),
  );
  const isFree = notAhead(...rivals.map(({ whole }) => whole));
  return repeat(sequence(look("behind", false, letter), look("ahead", false, letter), isFree, solid));
}

/** Under `match: "longest"`, a rule's forms match only where no later rule matches more. */
function unlessOutdone({ rule, forms, whole }: Reading, later: readonly Reading[]): readonly Form[] {
  const text = textOf(rule);
  const first = firstOf(whole);
  const rivals = later.filter((other) => overlap(first, firstOf(other.whole)));
  const isText = (other: Reading): boolean => text !== undefined && textOf(other.rule) !== undefined;
  const longerTexts = rivals.filter(
    (other) => isText(other) && (textOf(other.rule) as string).length > (text as string).length,
  );
  const others = rivals.filter((other) => !isText(other)).map((other) => other.whole);
  const guard = sequence(
    notAhead(...longerTexts.map((other) => other.whole)),
    ...(others.length > 0 ? [notOutdone(whole, others)] : []),
  );
  return forms.map((form) => ({
    ...form,
    start: sequence(guard, form.start),
    inLine: sequence(guard, form.inLine),
  }));
}

function textOf({ cases }: Rule): string | undefined {
  return cases.length === 1 && !cases[0].opener ? cases[0].text : undefined;
}
