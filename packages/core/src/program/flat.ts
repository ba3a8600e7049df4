// Which joined tokens the machine may read by counting levels.

import type { Action, ModeProgram, Rule } from "./program.js";
import { matchingCases } from "./queries.js";

/** Fills in the `flatMode` of each change that opens such a token. */
export function markFlat(modes: readonly ModeProgram[], actions: readonly Action[]): void {
  if (modes.some(({ cut }) => cut)) return;
  const flat = modes.flatMap((mode) => (isFlat(mode, actions) ? mode.name : []));
  if (flat.length === 0) return;
  for (const { rules, brackets, joined } of modes) {
    if (joined) continue;
    for (const rule of rules) {
      // The whole token could be one of the brackets.
      if (brackets.length > 0 && !rule.skip) continue;
      for (const { change } of matchingCases(rule)) {
        const { move, nextLine, later } = change.steps;
        if (!later || later.move || (nextLine ?? later.nextLine) !== undefined || change.capture) continue;
        const [name, other] = move?.enter ?? [];
        if (flat.includes(name) && other === undefined && !move?.switchTo)
          Object.assign(change.steps, { flatMode: name });
      }
    }
  }
}

function isFlat(mode: ModeProgram, actions: readonly Action[]): boolean {
  const { name, isPart, brackets, references, acceptsEnd, unclosedReason, rules } = mode;
  if (!isPart || brackets.length > 0 || references.length > 0) return false;
  return (acceptsEnd || isFixed(unclosedReason)) && rules.every((rule) => onlyCounts(rule, name, actions));
}

/** Whether the tables decide all that a rule matches, and each match at most opens a level, closes one or is unclosed. */
function onlyCounts(rule: Rule, mode: string, actions: readonly Action[]): boolean {
  if (rule.conditional || rule.startsWord || rule.gate !== undefined || rule.validates) return false;
  return rule.cases.every(({ outcome, change: { move, nextLine, steps } }) => {
    const { role, error, decoderIndex } = actions[outcome];
    if (role !== "token" || decoderIndex !== undefined || nextLine !== undefined || steps.later) return false;
    if (error && !(error.code === "unclosed" && isFixed(error.reason))) return false;
    if (!move) return !rule.empty;
    if (move.switchTo) return false;
    return move.enter ? `${move.enter}` === mode && !move.leave && !rule.empty && !error : move.leave === 1;
  });
}

/** Whether a reason is the same for every match. */
function isFixed(reason: string | undefined): boolean {
  return reason?.includes("$") === false;
}
