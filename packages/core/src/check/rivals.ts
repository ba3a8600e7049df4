import type { NfaNode } from "../compile/nfa.js";
import { byPriority } from "../machine/longest.js";
import type { ModeProgram, Rule } from "../program/program.js";
import { follows } from "../program/queries.js";
import { fixedText, type Goal, type Model } from "./model.js";
import { nameLength, readsNames, runSurely, type Trial } from "./trial.js";

/** A parser that is called must take a text before each of these, since it may look at what follows. */
const FOLLOWERS = ["", " ", "\n", "(", " (", ":", "=", "."];

/** Knows which rules of a mode beat which. */
export class Rivals {
  /** Rules of exact text by that text in upper case, so that thousands of keywords are not compared in pairs. */
  private readonly byText = new Map<string, Rule[]>();
  private readonly textLengths = new Set<number>();
  private readonly others: Rule[] = [];
  /** The rules for names of which the automaton knows nothing. */
  private readonly calledNames: Rule[];

  constructor(
    readonly model: Model,
    readonly mode: ModeProgram,
  ) {
    this.calledNames = mode.rules.filter((rule) => rule.whyCalled && !rule.native && readsNames(model, rule));
    for (const rule of mode.rules) {
      const key = fixedText(rule)?.toUpperCase();
      if (key === undefined) {
        this.others.push(rule);
      } else {
        if (!this.byText.has(key)) this.byText.set(key, []);
        this.byText.get(key)?.push(rule);
        this.textLengths.add(key.length);
      }
    }
  }

  /** Whether the rule's match stands however much a later rule would take. */
  winsByOrder(rule: Rule): boolean {
    return !this.mode.longest || rule.first;
  }

  /**
   * The goal's entries among those of the rules that are sure to beat it somewhere, in the engine's order. To
   * leave a rival out can only hide a finding. If `unbounded`, the rule's match may be of any length.
   */
  contest(rule: Rule, goal: Goal, unbounded: boolean): NfaNode[] {
    const byLength = !this.winsByOrder(rule) && !unbounded;
    const rivals = this.candidates(goal.prefix).filter(
      (other) =>
        other !== rule &&
        this.isTried(other, rule) &&
        (this.winsByOrder(other) ? other.index < rule.index : byLength),
    );
    const entries = this.inOrder([...rivals, rule]).flatMap((member) =>
      member === rule ? goal.entries : this.model.sureEntries(member),
    );
    this.model.budget.charge(entries.length);
    return entries;
  }

  /** The match that wins at the start of the text without `absent`, among the rules that are sure to be tried beside it. */
  winner(text: string, absent?: Rule): Trial | undefined {
    let best: Trial | undefined;
    for (const rule of this.inOrder(this.candidates(text))) {
      const trial =
        rule === absent || !this.isTried(rule, absent) ? undefined : runSurely(this.model, rule, text);
      if (trial && this.winsByOrder(rule)) return trial;
      if (trial && trial.end > (best?.end ?? 0)) best = trial;
    }
    return best;
  }

  /** The match of a called rule for names that comes before a rule, and takes this text of that one. */
  hiderOf(rule: Rule, text: string): Trial | undefined {
    const takes = (names: Rule): boolean =>
      FOLLOWERS.every((next) => nameLength(this.model, names, text + next) >= text.length);
    const hider = this.calledNames.find(
      (names) =>
        names.index < rule.index && this.isTried(names, rule) && this.winsByOrder(names) && takes(names),
    );
    return hider && { rule: hider, type: hider.type, end: text.length, opener: false };
  }

  /** Whether the rule is sure to be tried wherever `beside` is, or without that, everywhere. */
  private isTried(rule: Rule, beside: Rule | undefined): boolean {
    if (!rule.conditional) return true;
    if (
      !beside ||
      rule.guarded ||
      rule.byText ||
      (rule.move?.leave !== undefined && this.mode.brackets.length > 0)
    )
      return false;
    // The empty name stands for the start of the input, and for every type that neither names.
    const types = ["", ...(rule.notAfter ?? []), ...(beside.after ?? [])];
    this.model.budget.charge(types.length);
    return types.every((type) => follows(rule, type) || !follows(beside, type));
  }

  /** The rules, less those of an exact text that `start` does not begin with. An empty `start` keeps all. */
  private candidates(start: string): readonly Rule[] {
    const key = start.toUpperCase();
    const prefixes = [...this.textLengths].filter((length) => length <= key.length);
    const rules =
      start === ""
        ? this.mode.rules
        : [...this.others, ...prefixes.flatMap((length) => this.byText.get(key.slice(0, length)) ?? [])];
    this.model.budget.charge(rules.length);
    return rules;
  }

  private inOrder(rules: readonly Rule[]): Rule[] {
    return [...rules].sort((a, b) =>
      this.winsByOrder(a) || this.winsByOrder(b) ? a.index - b.index : byPriority(a, b),
    );
  }
}
