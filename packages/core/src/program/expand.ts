// From parsers to rules: a parser's private modes become modes, and cases with rule options become rules.

import { checkOptions, show } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import { checkModeOptions } from "../contract/options.js";
import type { PatternCase, PrivateMode } from "../contract/pattern.js";
import { checkRuleOptions, RULE_OPTION_KINDS, type RuleOptions } from "../contract/rule-options.js";
import { quote } from "../text/excerpt.js";
import {
  type Definition,
  insertRule,
  type ModeDefinition,
  nameOf,
  type RuleDefinition,
} from "./definition.js";
import { casesOf, type Hints, hintsOf } from "./hints.js";
import { fullName, MAIN, type Move, modeInScope, moveFrom, type Names } from "./moves.js";
import { checkCase } from "./read-pattern.js";

/** A rule with its hints read and its modes named in full. */
export interface FullRule extends RuleDefinition, Names {
  /** Its `pattern` holds just this rule's cases. */
  readonly hints: Hints;
  readonly move: Move | undefined;
  readonly nextLine: string | undefined;
}

/** A mode, be it the tokenizer's or a parser's own. */
export interface FullMode extends ModeDefinition {
  readonly rules: FullRule[];
}

/** All the modes of a definition, by their full names. */
export function expand({ modes }: Definition): Map<string, FullMode> {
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
      const moving = withMoves(whole, rule.options, fullNameOf);
      const { pattern } = whole.hints;
      if (!pattern?.some(hasRuleOptions)) fullRules.push(moving);
      else for (const given of pattern) insertRule(fullRules, ruleOfCase(moving, given), host);
    }
  }
  return expanded;
}

/** The rule, with no move yet. Its parser's own modes are added to `modes`. */
function withPrivateModes(rule: RuleDefinition, host: string, modes: Map<string, FullMode>): FullRule {
  const { parser, options, scope } = rule;
  const { modes: own } = parser;
  const privateModes = own === undefined ? undefined : new Map<string, string>();
  const hints = hintsOf(parser);
  const whole = { parser, options, scope, host, privateModes, hints, move: undefined, nextLine: undefined };
  if (!privateModes) return whole;
  checkOptions(nameOf(parser), { modes: own }, { modes: "object" });
  const given = Object.entries(own ?? {}).filter(
    (entry): entry is [string, PrivateMode] => entry[1] !== undefined,
  );
  const { tokenizer } = modes.get(host) as FullMode;
  for (const [local] of given) {
    const name = unusedName(`${host === MAIN ? "" : `${host}/`}${parser.type}:${local}`, modes);
    privateModes.set(local, name);
    modes.set(name, { options: {}, tokenizer, rules: [] });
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
  const owner = `${nameOf(whole.parser)}, mode ${quote(local)}`;
  if (local === "$host")
    throw new GrammarError(`${owner}: that is the name of the mode to which it is added.`);
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new GrammarError(`${owner}: a mode is an object such as { rules: [] }, not ${show(given)}.`);
  const { rules = [], ...options } = given;
  checkOptions(owner, { rules }, { rules: "array" });
  checkModeOptions(owner, options);
  mode.options = { ...options, include: options.include?.map((name) => fullName(whole, name)) };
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

/** A case's `error` needs no rule of its own. */
function isOwnOption(name: string, value: unknown): boolean {
  return value !== undefined && name !== "error" && Object.hasOwn(RULE_OPTION_KINDS, name);
}

function ruleOfCase(whole: FullRule, given: PatternCase): FullRule {
  const name = nameOf(whole.parser);
  checkCase(given, name);
  const own = ownOptionsOf(given);
  checkRuleOptions(() => `${name}, pattern`, own);
  const category =
    typeof own.category === "string" ? { [given.type ?? whole.parser.type]: own.category } : own.category;
  const options = {
    ...whole.options,
    before: undefined,
    ...own,
    category: category ?? whole.options.category,
  };
  const rule = { ...whole, options, hints: { ...whole.hints, pattern: [given] } };
  // At an opener, it is for `parse` to make the case's move.
  return given.opener ? rule : withMoves(rule, own, (mode) => fullName(whole, mode));
}

/** A rule that has a move already makes that first, and then enters the modes of these options. */
function withMoves(rule: FullRule, options: RuleOptions, fullNameOf: (name: string) => string): FullRule {
  const move = moveFrom(options, fullNameOf);
  const { enterNextLine } = options;
  if (!move && enterNextLine === undefined) return rule;
  return {
    ...rule,
    move: move?.enter
      ? { ...rule.move, enter: [...(rule.move?.enter ?? []), ...move.enter] }
      : (move ?? rule.move),
    nextLine: enterNextLine === undefined ? rule.nextLine : fullNameOf(enterNextLine),
  };
}
