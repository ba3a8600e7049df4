import { suggest } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import {
  DEFAULT_LIMITS,
  type Fallback,
  type Limits,
  splitsWords,
  type ToksOptions,
} from "../contract/options.js";
import type { PatternCase } from "../contract/pattern.js";
import type { RegexSource } from "../contract/regex.js";
import type { RuleOptions } from "../contract/rule-options.js";
import { MAIN } from "../machine/frames.js";
import { obstacle } from "../syntax/analyze.js";
import { quote } from "../text/excerpt.js";
import { addAction, commonActions, DEFAULT, tokenAction } from "./actions.js";
import { type Definition, typesOf } from "./definition.js";
import { expand, type FullMode, type FullRule } from "./expand.js";
import { markFlat } from "./flat.js";
import { link } from "./link.js";
import type { Place } from "./lower-case.js";
import { type LoweredRule, lowerRule } from "./lower-rule.js";
import { targetsOfRule } from "./names.js";
import type { Action, Callbacks, LonePattern, ModeProgram, Program, Rule } from "./program.js";
import { lonePatternOf, parseCase } from "./read-pattern.js";

/** How many code units before the current token a chunked run or a snapshot keeps, unless a rule needs more. */
export const KEPT_BEHIND = 1024;

/** What has been lowered so far. `sources` and `lowered` are by rule. */
interface Draft {
  readonly options: ToksOptions;
  readonly modes: ReadonlyMap<string, FullMode>;
  readonly limits: Limits;
  readonly actions: Action[];
  readonly sources: FullRule[];
  readonly lowered: LoweredRule[];
  readonly runFallback: Fallback | undefined;
}

/**
 * A definition as plain data, and by rule the functions that go with it. It throws for a mistake in the grammar.
 *
 * @param runFallback - The run option, on which it depends where keywords are whole words.
 */
export function lower(
  definition: Definition,
  runFallback?: Fallback,
): { program: Program; callbacks: Callbacks[] } {
  const { options } = definition;
  const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
  const limits = Object.freeze({ ...DEFAULT_LIMITS, ...Object.fromEntries(given) });
  const actions = commonActions(options.defaultType ?? "default");
  const sources: FullRule[] = [];
  const lowered: LoweredRule[] = [];
  const draft = { options, modes: expand(definition), limits, actions, sources, lowered, runFallback };
  // `explain()` leaves out the modes that are part of a rule, and a finding names a rule by its index there.
  const inOrder = [...draft.modes].sort(([, a], [, b]) => Number(isPart(a)) - Number(isPart(b)));
  const modes = inOrder.map(([name, mode]) => lowerMode(name, mode, draft));
  const rules = modes.flatMap((mode) => mode.rules);
  const eof = options.eof === undefined ? undefined : addAction(actions, tokenAction(options.eof));
  const program: Program = {
    limits,
    modes,
    rules,
    actions,
    eof,
    typeNames: Object.freeze([
      ...new Set([
        ...actions.map(({ type }) => type),
        ...sources.flatMap(typesOf),
        ...calledTypes(rules, sources),
      ]),
    ]),
    categories: categoriesOf(rules, sources),
    behind: rules.reduce((most, { behind }) => Math.max(most, behind + 2), KEPT_BEHIND),
    kernel: options.kernel ?? "auto",
  };
  validate(program);
  link(modes, lowered, actions);
  markFlat(modes, actions);
  return { program, callbacks: lowered.map(({ callbacks }) => callbacks) };
}

/** The error for a name that no mode has. `user` is who asks. */
export function noSuchMode(user: string, name: string, known: Iterable<string>): GrammarError {
  const advice = suggest(String(name), [...known]);
  return new GrammarError(
    `${user}: there is no mode ${quote(String(name))}. ${advice} Add a mode with addMode.`,
  );
}

function isPart({ isPrivate, options }: FullMode): boolean {
  return isPrivate === true && options.joined === true;
}

function lowerMode(name: string, mode: FullMode, draft: Draft): ModeProgram {
  const { modes, actions, sources, limits } = draft;
  const inherited = mode.tokenizer ?? draft.options;
  const {
    whitespace = inherited.whitespace,
    fallback = inherited.fallback ?? "words",
    unclosed,
    joined = false,
    cut,
  } = mode.options;
  const longest = inherited.match === "longest" && !isPart(mode);
  const brackets = (mode.options.brackets ?? []).map(([opener, closer]) => [opener, closer] as const);
  const included = includedModes(name, modes);
  const stateBudget = limits.states;
  const splits = splitsWords(draft.runFallback ?? fallback);
  const rules: Rule[] = [];
  const modeOf: Place["modeOf"] = (other) => {
    const options = modes.get(other)?.options;
    return options && { joined: options.joined === true, declines: options.unclosed === "decline" };
  };
  const add = (source: FullRule, isIncluded: boolean): void => {
    const id = sources.push(source) - 1;
    const place = {
      id,
      index: rules.length,
      mode: name,
      longest,
      brackets,
      isIncluded,
      modeOf,
      stateBudget,
      splitsWords: splits,
    };
    const lowered = lowerRule(source, place, actions);
    rules.push(lowered.rule);
    draft.lowered.push(lowered);
  };
  for (const owner of [name, ...included])
    for (const source of firstOnesFirst((modes.get(owner) as FullMode).rules)) add(source, owner !== name);
  if (mode.last) add(mode.last, false);
  const { defaultType = "default", forbidden = "" } = inherited;
  const isUsual = defaultType === actions[DEFAULT].type;
  const defaultOutcome = isUsual ? DEFAULT : addAction(actions, tokenAction(defaultType));
  return {
    name,
    rules,
    included,
    longest,
    whitespace,
    fallback,
    forbidden,
    defaultOutcome,
    defersNextLine: mode.options.defersNextLine === true,
    acceptsEnd: unclosed === "accept",
    unclosedReason: typeof unclosed === "object" ? unclosed.reason : undefined,
    continued: typeof unclosed === "object" ? continuedBy(unclosed.continuation) : undefined,
    declines: unclosed === "decline",
    isPart: isPart(mode),
    brackets,
    joined,
    cut: cut === undefined ? undefined : lowerCut(cut, `Mode ${quote(name)}, cut`, limits),
    references: [],
  };
}

function lowerCut(cut: string | RegexSource, owner: string, { states }: Limits): LonePattern {
  const pattern = lonePatternOf(
    parseCase(typeof cut === "string" ? { text: cut } : { regex: cut }, owner, false),
    states,
  );
  if (pattern.native)
    throw new GrammarError(
      `${owner}: its regex has ${obstacle(pattern.tree, states)}, so no search for it takes linear time.`,
    );
  return pattern;
}

/** The modes whose rules are tried after a mode's own: each once, and right before those that it includes itself. */
function includedModes(name: string, modes: ReadonlyMap<string, FullMode>): string[] {
  const found = new Set<string>();
  const visit = (owner: string): void => {
    found.add(owner);
    for (const other of modes.get(owner)?.options.include ?? []) {
      if (!modes.has(other)) throw noSuchMode(`Mode ${quote(owner)}, include`, other, modes.keys());
      if (!found.has(other)) visit(other);
    }
  };
  visit(name);
  return [...found].slice(1);
}

function firstOnesFirst(rules: readonly FullRule[]): FullRule[] {
  return [...rules.filter(({ options }) => options.first), ...rules.filter(({ options }) => !options.first)];
}

function validate({ modes, rules, limits }: Program): void {
  const names = new Set(modes.map(({ name }) => name));
  for (const mode of modes) {
    if (mode.name === MAIN && (mode.joined || mode.cut))
      throw new GrammarError(
        `Mode ${quote(MAIN)}: a run starts there, so it cannot be "joined" or have a "cut".`,
      );
    for (const rule of mode.rules) {
      const { name, priority } = rule;
      requireTargets(rule, names);
      if (priority !== undefined && !mode.longest) {
        throw new GrammarError(
          `${name}: "priority" only breaks ties under match: "longest". Set that, or order the rules instead.`,
        );
      }
    }
  }
  const excess = rules.filter(({ native }) => native)[limits.nativeRules];
  if (excess) {
    const limit = `limits.nativeRules allows ${limits.nativeRules} such rules`;
    throw new GrammarError(
      `${excess.name}: ${excess.whyCalled}, and ${limit}. Rewrite it, or raise that.`,
      "limit",
    );
  }
}

/** Refuses a rule that leads to a mode which is none of these. */
export function requireTargets(
  rule: Rule,
  names: { has(name: string): boolean; keys(): Iterable<string> },
): void {
  const missing = targetsOfRule(rule).find((target) => !names.has(target));
  if (missing !== undefined)
    throw noSuchMode(rule.name, missing, [...(rule.privateModes?.keys() ?? []), ...names.keys()]);
}

/** The types of the cases by which a `parse` may read. */
function calledTypes(rules: readonly Rule[], sources: readonly FullRule[]): string[] {
  return rules.flatMap(({ id, calls }) =>
    calls ? sources[id].readsBy.flatMap(({ type }) => type ?? []) : [],
  );
}

/** A case's category comes before that of its parser. */
function categoriesOf(rules: readonly Rule[], sources: readonly FullRule[]): Map<string, string> {
  const categories = new Map<string, string>();
  const add = (category: RuleOptions["category"], types: () => string[]): void => {
    if (category === undefined) return;
    const pairs =
      typeof category === "string" ? types().map((type) => [type, category]) : Object.entries(category);
    for (const [type, name] of pairs) if (!categories.has(type)) categories.set(type, name);
  };
  for (const { id, type: own } of rules) {
    const { readsBy, options } = sources[id];
    const typesOfCase = ({ type = own, keywords }: PatternCase): string[] => [
      type,
      ...(keywords?.values() ?? []),
    ];
    for (const given of readsBy) add(given.category, () => typesOfCase(given));
    add(options.category, () => [...typesOf(sources[id]), ...readsBy.flatMap(typesOfCase)]);
  }
  return categories;
}

/**
 * The source of a regex for the end of a continued line. Of two continuations in a row, one escapes the other. A mode
 * that is still open after a line break has been continued, perhaps by other text such as Lua's `\z`.
 */
function continuedBy(continuation: string | undefined): string | undefined {
  const mark = continuation?.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return mark === "" ? "[]" : mark && `(?<!${mark})${mark}(${mark}${mark})*$|[\\r\\n]$`;
}
