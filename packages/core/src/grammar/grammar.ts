import { suggest } from "../check-options.js";
import { GrammarError } from "../errors.js";
import { Matcher } from "../match/matcher.js";
import { DEFAULT_LIMITS, type Limits } from "../options.js";
import { quote } from "../text/excerpt.js";
import { AutomatonBuilder } from "./automaton.js";
import { type Definition, type RuleDefinition, typesOf } from "./definition.js";
import { commonKinds, type Kind } from "./kind.js";
import { Mode } from "./mode.js";
import { Rule } from "./rule.js";

/** How many code units before the current token a chunked run or a snapshot keeps, unless a rule needs more. */
export const KEPT_BEHIND = 1024;

/** In `Grammar.actions`: what the fast loop does with a match. It leaves a kind with 0 to the general step. */
export const EMIT = 1;
export const SKIP = 2;

/** A compiled tokenizer. Its tables fill in as they are used, but nothing of any run is kept in it. */
export class Grammar {
  readonly limits: Limits;
  readonly longest: boolean;
  readonly forbidden: ReadonlySet<string>;
  readonly modes = new Map<string, Mode>();
  /** The rules of all modes. */
  readonly rules: readonly Rule[];
  /** One rule for each parser that has a `finish`. */
  readonly finishers: readonly Rule[];
  readonly kinds: readonly Kind[];
  /** By kind. */
  readonly actions: Uint8Array;
  /** By kind: the index of its type in `typeNames`. */
  readonly typeIds: Uint16Array;
  readonly typeNames: readonly string[];
  readonly categories = new Map<string, string>();
  readonly matcher: Matcher;
  /** How many code units before the current token must be kept. */
  readonly behind: number;

  constructor({ options, modes }: Definition) {
    const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
    this.limits = Object.freeze({ ...DEFAULT_LIMITS, ...Object.fromEntries(given) });
    this.longest = options.match === "longest";
    this.forbidden = new Set(options.forbidden);
    const kinds = commonKinds(options.defaultType ?? "default");
    const builder = new AutomatonBuilder(kinds, this.longest);
    const drafts = Array.from(modes, ([name, mode]) => {
      const rules = firstOnesFirst(mode.rules).map(
        (rule, index) => new Rule(rule, index, this.limits.states),
      );
      const members = rules.map((rule) => ({ rule, node: builder.add(rule), gated: builder.isGated(rule) }));
      const { whitespace = options.whitespace, fallback = options.fallback, unclosed } = mode.options;
      return { name, members, options: { whitespace, fallback, unclosed } };
    });
    const dfa = builder.finish();
    for (const { name, options, members } of drafts)
      this.modes.set(name, new Mode(name, options, members, dfa, this.longest));
    this.rules = [...this.modes.values()].flatMap(({ rules }) => rules);
    this.validate();
    this.finishers = [
      ...new Map(
        this.rules.filter(({ parser }) => parser.finish).map((rule) => [rule.parser, rule]),
      ).values(),
    ];
    this.matcher = new Matcher(dfa);
    this.kinds = kinds;
    this.actions = Uint8Array.from(kinds, actionOf);
    this.behind = this.rules.reduce((most, { behind }) => Math.max(most, behind + 2), KEPT_BEHIND);
    this.typeNames = Object.freeze([
      ...new Set([...kinds.map(({ type }) => type), ...this.rules.flatMap(typesOf)]),
    ]);
    const ids = new Map(this.typeNames.map((type, id) => [type, id]));
    this.typeIds = Uint16Array.from(kinds, ({ type }) => ids.get(type) as number);
    for (const rule of this.rules) this.addCategories(rule);
  }

  /** The mode of that name. `user` is who asks, for the error if there is none. */
  mode(name: string, user: { readonly name: string }): Mode {
    const mode = this.modes.get(name);
    if (mode) return mode;
    const known = suggest(String(name), [...this.modes.keys()]);
    throw new GrammarError(
      `${user.name}: there is no mode ${quote(String(name))}. ${known} Add a mode with addMode.`,
    );
  }

  private validate(): void {
    for (const rule of this.rules) {
      const target = rule.options.enter ?? rule.options.switchTo;
      if (target !== undefined) this.mode(target, rule);
      if (rule.options.priority !== undefined && !this.longest) {
        throw new GrammarError(
          `${rule.name}: "priority" only breaks ties under match: "longest". Set that, or order the rules instead.`,
        );
      }
    }
    const excess = this.rules.filter(({ native }) => native)[this.limits.nativeRules];
    if (excess) {
      const limit = `limits.nativeRules allows ${this.limits.nativeRules} such rules`;
      throw new GrammarError(
        `${excess.name}: ${excess.whyCalled}, and ${limit}. Rewrite it, or raise that.`,
        "limit",
      );
    }
  }

  private addCategories(rule: Rule): void {
    const { category } = rule.options;
    if (category === undefined) return;
    const types = [
      ...typesOf(rule),
      ...rule.cases.flatMap(({ type, keywords }) => [type ?? [], ...(keywords?.values() ?? [])].flat()),
    ];
    const pairs =
      typeof category === "string" ? types.map((type) => [type, category]) : Object.entries(category);
    for (const [type, name] of pairs) if (!this.categories.has(type)) this.categories.set(type, name);
  }
}

function firstOnesFirst(rules: readonly RuleDefinition[]): RuleDefinition[] {
  return [...rules.filter(({ options }) => options.first), ...rules.filter(({ options }) => !options.first)];
}

function actionOf({ role, rule, skip }: Kind): number {
  if (role !== "token" || rule?.changesMode) return 0;
  return skip ? SKIP : EMIT;
}
