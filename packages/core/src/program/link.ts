// What follows for a rule from the modes that it leads to.

import { GrammarError } from "../contract/errors.js";
import { quote } from "../text/excerpt.js";
import { referencesOf, type Template } from "./groups.js";
import type { LoweredRule } from "./lower-rule.js";
import { MAIN, targetsOf } from "./moves.js";
import type { Action, ModeProgram } from "./program.js";
import { asWritten, ownGroupsOf } from "./read-regex.js";

/** Fills in the modes' `references` and the rules' `capture`, and keeps from kernels the tokens that they cannot list. */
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
    const user = byName.get(MAIN)?.rules.find(({ id }) => referencesIn(rules[id].regexes).includes(ofMain));
    throw noSuchGroup(
      user?.name ?? `A mode to which ${quote(MAIN)} switches`,
      ofMain,
      "no match enters the first mode",
    );
  }
  if (references.size > 0) for (const lowered of rules) setCapture(lowered, references);
  for (const action of actions) {
    const { rule } = action;
    if (!rule?.move && rule?.nextLine === undefined) continue;
    const targets = targetsOf(rule).map((name) => byName.get(name) as ModeProgram);
    if (rule.capture || rule.nextLine !== undefined || targets.some(({ joined, cut }) => joined || cut))
      Object.assign(action, { listed: false, text: undefined });
  }
}

/** For each mode that needs any, the groups that it needs. One that is switched to gets what it lacks from the last. */
function referencesByMode(
  modes: readonly ModeProgram[],
  rules: readonly LoweredRule[],
): Map<string, Set<string>> {
  const references = new Map<string, Set<string>>();
  let isGrowing = false;
  const add = (mode: string, names: readonly string[]): void => {
    for (const name of names.filter((each) => !references.get(mode)?.has(each))) {
      references.set(mode, (references.get(mode) ?? new Set<string>()).add(name));
      isGrowing = true;
    }
  };
  for (const mode of modes)
    add(mode.name, referencesIn([mode.cut?.regex, ...mode.rules.flatMap(({ id }) => rules[id].regexes)]));
  while (isGrowing) {
    isGrowing = false;
    for (const mode of modes) {
      for (const { id, move } of mode.rules) {
        const needed = [...(references.get(move?.switchTo as string) ?? [])];
        add(
          mode.name,
          needed.filter((name) => !allHave(rules[id].regexes, name)),
        );
      }
    }
  }
  return references;
}

function setCapture(
  { rule, regexes }: LoweredRule,
  references: ReadonlyMap<string, ReadonlySet<string>>,
): void {
  const names = new Set<string>();
  for (const target of targetsOf(rule)) {
    for (const name of references.get(target) ?? []) {
      if (allHave(regexes, name)) names.add(name);
      else if (target !== rule.move?.switchTo)
        throw noSuchGroup(`Mode ${quote(target)}`, name, `neither has ${rule.name}, which enters the mode`);
    }
  }
  if (names.size > 0) Object.assign(rule, { capture: { names: [...names], regexes } });
}

function referencesIn(regexes: readonly (Template | undefined)[]): string[] {
  return regexes.flatMap((regex) => (regex && regex.parts.length > 1 ? referencesOf(regex) : []));
}

function allHave(regexes: readonly (Template | undefined)[], group: string): boolean {
  return regexes.length > 0 && regexes.every((regex) => regex && ownGroupsOf(regex).includes(group));
}

/** The error for a reference that nothing fills in. `user` has it, and `why` says where else the group is not. */
export function noSuchGroup(user: string, group: string, why: string): GrammarError {
  const advice = /^[0-7]+$/.test(group)
    ? " For a character by its number, write \\x and two hexadecimal digits."
    : "";
  return new GrammarError(`${user}: a regex has ${asWritten(group)} but no such group, and ${why}.${advice}`);
}
