// What follows for a rule from the modes that it leads to.

import { GrammarError } from "../contract/errors.js";
import { MAIN } from "../machine/frames.js";
import { exactSource, referencesOf, type Template } from "../machine/groups.js";
import { mayMatch } from "../syntax/analyze.js";
import { quote } from "../text/excerpt.js";
import { groupsInDecoding } from "./decoders.js";
import type { LoweredRule } from "./lower-rule.js";
import { targetsOf } from "./names.js";
import type { Action, CaseChange, ModeProgram, RuleCase } from "./program.js";
import { matchingCases } from "./queries.js";
import type { ParsedCase } from "./read-pattern.js";
import { asWritten, ownGroupsOf } from "./read-regex.js";

/** Fills in the modes' `references`, and links each rule. */
export function link(
  modes: readonly ModeProgram[],
  rules: readonly LoweredRule[],
  actions: readonly Action[],
): void {
  const byName = new Map(modes.map((mode) => [mode.name, mode]));
  const references = referencesByMode(modes, rules);
  for (const mode of modes) Object.assign(mode, { references: [...(references.get(mode.name) ?? [])] });
  const [ofMain] = references.get(MAIN) ?? [];
  if (ofMain !== undefined) {
    const user = byName.get(MAIN)?.rules.find(({ id }) => referencesOfRule(rules[id]).includes(ofMain));
    throw noSuchGroup(
      user?.name ?? `A mode to which ${quote(MAIN)} switches`,
      ofMain,
      "no match enters the first mode",
    );
  }
  for (const mode of modes)
    for (const { id } of mode.rules)
      linkRule(rules[id], mode.name, (name) => byName.get(name) as ModeProgram, actions);
}

/** Fills in the `capture` of a rule in the mode `host`, and keeps from kernels the tokens that they cannot list. */
export function linkRule(
  lowered: LoweredRule,
  host: string,
  modeOf: (name: string) => ModeProgram,
  actions: readonly Action[],
): void {
  const { rule, parsed } = lowered;
  const cases = matchingCases(lowered.rule);
  for (let index = 0; index < cases.length; index++) {
    const { change, outcome, keywords } = cases[index];
    if (!actions[outcome].change) continue;
    const names = new Set(groupsInDecoding(parsed[index].decode));
    const offers = (name: string): boolean => hasGroup(lowered, parsed[index], name);
    const lacking = [...names].find((name) => !offers(name));
    if (lacking)
      throw new GrammarError(`${rule.name}: its "decode" names the group ${lacking}, which the case lacks.`);
    const targets = targetsOf(change).map(modeOf);
    for (const { name: target, references } of targets) {
      for (const name of references) {
        if (offers(name)) names.add(name);
        else if (!keepsGroups(change, target, host))
          throw noSuchGroup(`Mode ${quote(target)}`, name, `neither has ${rule.name}, which enters the mode`);
      }
    }
    const isAllOfIt = !parsed[index].groups && [...names].every((name) => name === "0");
    const regexes = isAllOfIt ? [] : (regexesOf(lowered, parsed[index]) as Template[]);
    if (names.size > 0) Object.assign(change, { capture: { names: [...names], regexes } });
    if (
      names.size === 0 &&
      change.nextLine === undefined &&
      !targets.some(({ joined, cut }) => joined || cut)
    )
      continue;
    // A cursor may read such a token again with the loop, which would call these a second time.
    const hasCode = lowered.callbacks.value !== undefined || typeof parsed[index].decode === "function";
    const isWhole = names.size === 0 && !hasCode && onlyJoins(cases[index], modeOf(host), targets);
    for (const each of [{ outcome }, ...keywords]) {
      const { listed, dropStart } = actions[each.outcome];
      const members = { listed: false, isWhole: isWhole && listed && dropStart < Infinity };
      Object.assign(actions[each.outcome], members, { text: undefined, move: undefined });
    }
  }
}

/** Whether a case enters a joined mode, and leaves the modes as they were once that has ended. */
function onlyJoins({ tree, change }: RuleCase, host: ModeProgram, targets: readonly ModeProgram[]): boolean {
  const { move, later } = change.steps;
  if (!move?.enter || move.leave || move.switchTo || later?.move || change.nextLine !== undefined)
    return false;
  const isJoined = targets.find(({ name }) => name === move.enter?.[0])?.joined === true;
  return (
    isJoined && !targets.some(({ cut }) => cut) && !(later && mayMatch(tree, host.brackets.flat(), true))
  );
}

/** For each mode that needs any, the groups that it needs. One that is switched to gets what it lacks from the last. */
function referencesByMode(
  modes: readonly ModeProgram[],
  rules: readonly LoweredRule[],
): Map<string, Set<string>> {
  const references = new Map<string, Set<string>>();
  let isGrowing = false;
  const add = (mode: string, names: readonly string[]): void => {
    for (const name of names) {
      if (references.get(mode)?.has(name)) continue;
      references.set(mode, (references.get(mode) ?? new Set<string>()).add(name));
      isGrowing = true;
    }
  };
  for (const { name, cut, unclosedReason, rules: own } of modes) {
    add(name, [...referencesIn([cut?.regex]), ...groupsInReason(unclosedReason)]);
    for (const { id } of own) add(name, referencesOfRule(rules[id]));
  }
  while (isGrowing) {
    isGrowing = false;
    for (const { name, rules: own } of modes) {
      for (const lowered of own.map(({ id }) => rules[id])) {
        for (const [index, { change }] of matchingCases(lowered.rule).entries()) {
          const needed = [...(references.get(change.move?.switchTo as string) ?? [])];
          add(
            name,
            needed.filter((group) => !hasGroup(lowered, lowered.parsed[index], group)),
          );
        }
      }
    }
  }
  return references;
}

/** Whether a change hands on the groups of the mode `host` to another. */
function keepsGroups({ move }: CaseChange, target: string, host: string): boolean {
  return target === move?.switchTo || (target === host && move?.enter?.includes(host) === true);
}

/** The groups of its mode's opener that a rule refers to. */
export function referencesOfRule(lowered: LoweredRule): string[] {
  const names = referencesIn(lowered.regexes);
  for (const { error } of matchingCases(lowered.rule)) if (error) names.push(...groupsInReason(error.reason));
  return names;
}

function referencesIn(regexes: readonly (Template | undefined)[]): string[] {
  const names: string[] = [];
  for (const regex of regexes) if (regex && regex.parts.length > 1) names.push(...referencesOf(regex));
  return names;
}

function groupsInReason(reason: string | undefined): string[] {
  return reason?.includes("$<")
    ? [...reason.matchAll(/\$(?:\$|<([^>]*)>)/g)].flatMap(([, name]) => name ?? [])
    : [];
}

/** A `parse` may have matched by any case of its pattern. */
function regexesOf(
  { regexes }: LoweredRule,
  { opener, regex, text = "", ignoreCase }: ParsedCase,
): LoweredRule["regexes"] {
  return opener ? regexes : [regex ?? { parts: [exactSource(text)], flags: ignoreCase ? "i" : "" }];
}

function hasGroup(lowered: LoweredRule, parsed: ParsedCase, group: string): boolean {
  if (group === "0" || (parsed.groups && !parsed.opener)) return true;
  const regexes = regexesOf(lowered, parsed);
  return regexes.length > 0 && regexes.every((regex) => regex && ownGroupsOf(regex).includes(group));
}

/** The error for a reference that nothing fills in. `user` has it, and `why` says where else the group is not. */
export function noSuchGroup(user: string, group: string, why: string): GrammarError {
  const advice = /^[1-7]+$/.test(group)
    ? " For a character by its number, write \\x and two hexadecimal digits."
    : "";
  return new GrammarError(`${user}: a regex has ${asWritten(group)} but no such group, and ${why}.${advice}`);
}
