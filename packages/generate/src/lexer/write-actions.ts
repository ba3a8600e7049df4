// A program's actions, each with no more fields than a generated lexer will read.
//
// Outcomes whose actions are written alike count as one, so modes that include the same rules share their states.

import { type Action, MAIN, type ModeProgram, type Program, type Rule } from "@toks/core/internal";
import type * as machine from "@toks/core/machine";
import type { WrittenLexer } from "./host/tokenize.js";

/** By outcome. `isFlat` is the answer of `needsNoFrames`. */
export function writeActions(
  program: Program,
  actions: readonly Action[],
  isFlat: boolean,
): WrittenLexer["actions"] {
  const longest = new Set(program.modes.flatMap((mode) => (mode.longest ? mode.rules : [])));
  const parts = new Set(isFlat ? program.modes.flatMap((mode) => (isInside(mode) ? mode.rules : [])) : []);
  const circles = actions.some(mayCircle);
  return actions.map((action) => {
    const { rule, change } = action;
    if (!rule) return undefined;
    if (parts.has(rule)) return flatPart(action);
    const written = trimmed(action, longest.has(rule), circles);
    return shortest(
      isFlat && change ? { ...written, change: { flatMode: flatKey(program, change.flatMode) } } : written,
    );
  });
}

/** As much of an action as the machine will read. If a run can go in `circles`, any match of no width may get the blame. */
function trimmed(action: Action, isRanked: boolean, circles: boolean): machine.Action {
  const { type, read, groupsOf, error, prefix, decoder, change } = action;
  const { index, first, priority, name, empty } = action.rule as NonNullable<Action["rule"]>;
  const isNamed = circles && empty;
  return {
    type,
    skip: action.skip || undefined,
    rule:
      read || isRanked || isNamed
        ? { index, first: first || undefined, priority, name: isNamed ? name : undefined }
        : undefined,
    read,
    settles: action.settles || undefined,
    change: trimmedChange(change),
    groupsOf,
    error,
    dropStart: action.dropStart || undefined,
    dropEnd: action.dropEnd || undefined,
    prefix,
    decoder,
  };
}

/** The type alone, if that is all there is to an action. */
function shortest(action: machine.Action): machine.Action | string {
  return Object.values(action).filter((field) => field !== undefined).length > 1 ? action : action.type;
}

/** As much of a part of a joined token as `readFlat` will read. */
function flatPart({ dropEnd, change, error }: Action): machine.Action {
  const move = change?.move && { enter: change.move.enter && [] };
  return {
    dropEnd: dropEnd || undefined,
    change: move && { move },
    error: error && { reason: error.reason },
  } as Partial<machine.Action> as machine.Action;
}

/** Whether a mode is read only inside a token. */
export function isInside({ name, joined }: ModeProgram): boolean {
  return joined && name !== MAIN;
}

function trimmedChange(change: Action["change"]): Action["change"] {
  if (!change) return undefined;
  const { move, nextLine, joins, later } = change;
  return { move, nextLine, joins: joins || undefined, later: trimmedChange(later) };
}

/** What a lexer without frames calls a joined mode. No message shows the name, and a number is shorter. */
export function flatKey({ modes }: Program, name: string | undefined): string {
  return modes.findIndex((mode) => mode.name === name) as unknown as string;
}

/** Whether `readFlat` makes every change of mode, so that the lexer can do without the stack. */
export function needsNoFrames({ modes, actions }: Program): boolean {
  const flat = new Set(actions.map(({ change }) => change?.flatMode));
  const inside = new Set(modes.flatMap(({ name, rules }) => (flat.has(name) ? rules : [])));
  return actions.every(({ change, rule }) => !change || change.flatMode || inside.has(rule as Rule));
}

/** A match of no text that leaves a mode cannot be made for ever. */
export function mayCircle({ rule, change }: Action): boolean {
  return rule?.empty === true && !(change?.move?.leave && !change.move.enter);
}
