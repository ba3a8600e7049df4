// However TextMate reads text that has no colour, it looks the same.

import type { Rule } from "@toks/core/internal";
import { charsOf } from "../oniguruma/analyze.js";
import { LINE_ENDS } from "../oniguruma/lines.js";
import { ALL, isWithin, overlap, union } from "../oniguruma/ranges.js";
import type { ExportedMode } from "./exported-mode.js";
import type { ExportedRule } from "./variants.js";

/** A test of whether any colour can depend on where a rule of these modes matches. */
export function mayChangeColour(modes: readonly ExportedMode[]): (rule: Rule) => boolean {
  const known = new Map<Rule, boolean>();
  const matters = (rule: Rule): boolean => {
    const owners = modes.filter(({ rules }) => rules[rule.index]?.rule === rule);
    return owners.length === 0 || owners.some((mode) => !isColourless(mode.rules[rule.index], mode));
  };
  return (rule) => {
    if (!known.has(rule)) known.set(rule, matters(rule));
    return known.get(rule) as boolean;
  };
}

/** It follows the rules that may take the rule's characters instead, and in turn those that may take theirs. */
function isColourless(exported: ExportedRule, mode: ExportedMode): boolean {
  const { rules, whitespace, defaultScope, program, grammar } = mode;
  const rivals = new Set([exported]);
  let held = exported.first;
  for (const { firstLine, variants, isWhole, indents } of rivals) {
    if (!isWhole || indents || variants.some(({ move, nextLine }) => move || nextLine)) return false;
    held = union(held, charsOf(firstLine));
    const reachesDefault = program.fallback !== "error" && !isWithin(held, whitespace);
    if (reachesDefault) held = ALL;
    const isColoured = variants.some(({ scope }) => scope) && !isWithin(charsOf(firstLine), LINE_ENDS);
    if (isColoured || (reachesDefault && defaultScope)) return false;
    for (const other of rules) if (!other.isWhole || overlap(other.first, held)) rivals.add(other);
  }
  // Its token may be the previous one for a rule of any mode. The modes that share a rule each have a copy of it.
  const names = new Set(Array.from(rivals, ({ rule }) => rule.name));
  return grammar.program.rules.every(({ after, notAfter, name }) => !(after || notAfter) || names.has(name));
}
