// From parsers to rules: a parser's private modes become modes, and cases with rule options become rules.

import { checkOptions, show } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import { checkModeOptions, type ToksOptions } from "../contract/options.js";
import type { PatternCase, PrivateMode } from "../contract/pattern.js";
import { RULE_OPTION_KINDS, type RuleOptions } from "../contract/rule-options.js";
import { MAIN, type Move } from "../machine/frames.js";
import { escapeControls, quote } from "../text/excerpt.js";
import {
  type Definition,
  insertRule,
  type ModeDefinition,
  nameOf,
  type RuleDefinition,
} from "./definition.js";
import { casesOf, type Hints, hintsOf } from "./hints.js";
import { fullName, modeInScope, moveFrom, type Names } from "./names.js";
import { checkCase } from "./read-pattern.js";

/** The rule options that a case can have without being a rule of its own. */
const OF_CASE_ALONE = ["error", "category", "enter", "switchTo", "enterNextLine"];

/** A rule with its hints read and its modes named in full. */
export interface FullRule extends RuleDefinition, Names {
  /** Its `pattern` holds just this rule's cases. */
  readonly hints: Hints;
  /** The cases that it may read by. For a parser that is code, they are those of `super.parse`, even if the hint is void. */
  readonly readsBy: readonly PatternCase[];
  /** How messages name it. */
  readonly name: string;
  readonly move: Move | undefined;
  readonly nextLine: string | undefined;
}

/** A mode, be it the tokenizer's or a parser's own. */
export interface FullMode extends ModeDefinition {
  readonly rules: FullRule[];
  /** It is tried after all others, even those that the mode includes. */
  last?: FullRule;
  readonly isPrivate?: boolean;
}

/** All the modes of a definition, by their full names. */
export function expand({ modes, options }: Definition): Map<string, FullMode> {
  const expanded = new Map<string, FullMode>(
    Array.from(modes, ([name, mode]) => [name, { ...mode, rules: [] }]),
  );
  for (const [host, { rules }] of modes) {
    const { rules: fullRules } = expanded.get(host) as FullMode;
    for (const rule of rules) {
      const whole = withPrivateModes(rule, host, expanded);
      // Options are mostly given by the parser's user, who means the tokenizer's modes.
      const fullNameOf = (name: string): string =>
        modes.has(modeInScope(rule.scope, name)) ? modeInScope(rule.scope, name) : fullName(whole, name);
      const { enterNextLine } = rule.options;
      const nextLine = enterNextLine === undefined ? undefined : fullNameOf(enterNextLine);
      const move = moveFrom(rule.options, fullNameOf);
      const moving = move || nextLine !== undefined ? { ...whole, move, nextLine } : whole;
      const { pattern } = whole.hints;
      if (!pattern?.some(hasRuleOptions)) fullRules.push(moving);
      else for (const given of pattern) insertRule(fullRules, ruleOfCase(moving, given), host);
    }
  }
  for (const [name, mode] of expanded)
    if (mode.options.joined && mode.options.brackets?.length) mode.last = bracketRule(name, mode, options);
  return expanded;
}

/** The rule, with no move yet. Its parser's own modes are added to `modes`. */
function withPrivateModes(rule: RuleDefinition, host: string, modes: Map<string, FullMode>): FullRule {
  const { parser, options, scope, origin } = rule;
  const { modes: own } = parser;
  const privateModes = own === undefined ? undefined : new Map<string, string>();
  const hints = hintsOf(parser);
  const readsBy = hints.pattern ?? casesOf(parser.pattern ?? []).filter((given) => given instanceof Object);
  const name = nameOf(parser);
  const whole = {
    parser,
    options,
    scope,
    origin,
    host,
    privateModes,
    hints,
    readsBy,
    name,
    move: undefined,
    nextLine: undefined,
  };
  if (!privateModes) return whole;
  checkOptions(name, { modes: own }, { modes: "object" });
  const given = Object.entries(own ?? {}).filter(
    (entry): entry is [string, PrivateMode] => entry[1] !== undefined,
  );
  const { tokenizer, options: ofHost } = modes.get(host) as FullMode;
  for (const [local] of given) {
    const full = unusedName(`${host === MAIN ? "" : `${host}/`}${parser.type}:${local}`, modes);
    privateModes.set(local, full);
    modes.set(full, {
      options: { whitespace: ofHost.whitespace, fallback: ofHost.fallback },
      tokenizer,
      rules: [],
      isPrivate: true,
    });
  }
  for (const [local, mode] of given)
    fillMode(modes.get(fullName(whole, local)) as FullMode, local, mode, whole);
  return whole;
}

function unusedName(wanted: string, taken: ReadonlyMap<string, unknown>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}#${count}`;
  return name;
}

function fillMode(mode: FullMode, local: string, given: PrivateMode, whole: FullRule): void {
  const owner = `${whole.name}, mode ${quote(local)}`;
  if (local === "$host")
    throw new GrammarError(`${owner}: that is the name of the mode to which it is added.`);
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new GrammarError(`${owner}: a mode is an object such as { rules: [] }, not ${show(given)}.`);
  const { rules = [], ...options } = given;
  checkOptions(owner, { rules }, { rules: "array" });
  checkModeOptions(owner, options);
  const { whitespace = mode.options.whitespace, fallback = mode.options.fallback, include } = options;
  mode.options = { ...options, whitespace, fallback, include: include?.map((name) => fullName(whole, name)) };
  // The other options of the parser say where it starts, and what follows it.
  const { skip, category, value, validate, reach, check } = whole.options;
  const inner = { ...whole, options: { skip, category, value, validate, reach, check } };
  for (const each of casesOf(rules)) insertRule(mode.rules, ruleOfCase(inner, each), local);
}

function hasRuleOptions(given: PatternCase): boolean {
  for (const name in given) if (isOwnOption(name, given[name as keyof PatternCase])) return true;
  return false;
}

function ownOptionsOf(given: PatternCase): RuleOptions {
  return Object.fromEntries(Object.entries(given).filter(([name, value]) => isOwnOption(name, value)));
}

function isOwnOption(name: string, value: unknown): boolean {
  return value !== undefined && Object.hasOwn(RULE_OPTION_KINDS, name) && !OF_CASE_ALONE.includes(name);
}

export function ruleOfCase(whole: FullRule, given: PatternCase): FullRule {
  const { parser, hints } = whole;
  checkCase(given, whole.name);
  const own = ownOptionsOf(given);
  const shown =
    "text" in given ? quote(given.text) : escapeControls(`/${given.regex.source}/${given.regex.flags ?? ""}`);
  const name = `${parser.describe?.() ?? "Parser"} at ${shown} (type ${quote(given.type ?? parser.type)})`;
  const options = { ...whole.options, before: undefined, ...own };
  const rule = { ...whole, options, name, hints: { ...hints, pattern: [given] }, readsBy: [given] };
  // At an opener, it is for `parse` to make the case's move.
  return given.leave && !given.opener ? { ...rule, move: { leave: Number(given.leave) } } : rule;
}

/** The rule for the brackets of a joined mode, in which no other rule need match them. */
function bracketRule(
  name: string,
  { options: { brackets = [] }, tokenizer }: FullMode,
  usual: ToksOptions,
): FullRule {
  const texts = [...new Set(brackets.flat())].sort((a, b) => b.length - a.length);
  const type = (tokenizer ?? usual).defaultType ?? "default";
  const parser = { type, pattern: texts.map((text) => ({ text })), describe: () => "Brackets" };
  return withPrivateModes({ parser, options: { check: false }, scope: "" }, name, new Map());
}
