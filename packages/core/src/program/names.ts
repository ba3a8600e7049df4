// The names by which rules know modes, and the moves that rule options ask for.

import type { RuleOptions } from "../contract/rule-options.js";
import { MAIN, type Move } from "../machine/frames.js";
import type { Change } from "../machine/machine.js";

/**
 * The full name of a mode. The rules of a tokenizer that was added as a mode have that mode's name for their scope,
 * and go on using the names that they had; any other rule's scope is `""`.
 */
export function modeInScope(scope: string, name: string): string {
  if (scope === "") return name;
  return name === MAIN ? scope : `${scope}/${name}`;
}

/** What a rule knows modes by. */
export interface Names {
  /** See `modeInScope`. */
  readonly scope: string;
  /** The mode to which its parser was added. */
  readonly host: string;
  /** The full names of its parser's own modes. */
  readonly privateModes: ReadonlyMap<string, string> | undefined;
}

/** Those of a parser that is in no tokenizer. */
export const NO_NAMES: Names = { scope: "", host: MAIN, privateModes: undefined };

/** The full name of the mode that a parser means. */
export function fullName({ scope, host, privateModes }: Names, name: string): string {
  return name === "$host" ? host : (privateModes?.get(name) ?? modeInScope(scope, name));
}

/** The name by which a parser knows a mode. */
export function localName({ scope, privateModes }: Names, name: string): string {
  for (const [local, full] of privateModes ?? []) if (full === name) return local;
  if (scope === "") return name;
  if (name === scope) return MAIN;
  return name.startsWith(`${scope}/`) ? name.slice(scope.length + 1) : name;
}

/** The move that rule options ask for. */
export function moveFrom(
  { enter, switchTo, leave }: Pick<RuleOptions, "enter" | "switchTo" | "leave">,
  fullNameOf: (name: string) => string,
): Move | undefined {
  if (enter !== undefined) return { enter: [enter].flat().map(fullNameOf) };
  if (switchTo !== undefined) return { switchTo: fullNameOf(switchTo) };
  return leave ? { leave: Number(leave) } : undefined;
}

/** The move of a case whose parser has one too. That comes first, so that it shows once the case's modes are left. */
export function bothMoves(ofParser: Move | undefined, ofCase: Move | undefined): Move | undefined {
  if (!ofParser || !ofCase?.enter) return ofCase ?? ofParser;
  return { ...ofParser, enter: [...(ofParser.enter ?? []), ...ofCase.enter] };
}

/** The modes that a change leads to, now or on the next line. */
export function targetsOf({ move, nextLine }: Change): string[] {
  return [move?.switchTo ?? [], move?.enter ?? [], nextLine ?? []].flat();
}

/** The modes that any case of a rule leads to. */
export function targetsOfRule({ cases, loneCases = cases }: HasCases): string[] {
  const targets: string[] = [];
  for (const { change } of loneCases)
    if (change.move || change.nextLine !== undefined) targets.push(...targetsOf(change));
  return targets;
}

interface HasCases {
  readonly cases: readonly { readonly change: Change }[];
  readonly loneCases: HasCases["cases"] | undefined;
}
