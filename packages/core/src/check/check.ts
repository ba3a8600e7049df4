// "Can never match" comes from a breadth-first search of the rules' automata, which tries one character of every kind
// that the patterns tell apart. docs/architecture.md has the usual cases in which it stays silent. The rarer ones are:
// - A rule that may decline is itself reported only if other rules take every place where it could start.
// - A rule with `after` or `notAfter` shadows another only if it is tried wherever the other is.
// - A mode may override the rules that it includes, and an embedded language's closer may override that language's
//   rules.
// - A lookbehind before the token may go either way. But a keyword without `after` is reported if it can win only
//   straight after a letter or digit, as it can behind /\b[a-z]+/.
// - Under `match: "longest"`, a pair may match any length, so only a rule with `first: true` shadows it.
// - Only a rule that spells out its words can cut a name short, so /\d+/ before /\w+/ is not reported.

import type { Grammar } from "../compile/grammar.js";
import type { Rule } from "../program/program.js";
import { anchors } from "./anchors.js";
import { cutAlternatives } from "./cut-alternatives.js";
import { cutLines } from "./cut-lines.js";
import { cutNames } from "./cut-names.js";
import type { Finding } from "./finding.js";
import { Model } from "./model.js";
import { previousTypes } from "./previous-types.js";
import { Rivals } from "./rivals.js";
import { shadowedParts, shadowedRule } from "./shadowed.js";
import { unusedModes } from "./unused-modes.js";

/**
 * The faults of a grammar, by mode. What cannot be shown within a fixed amount of work is not reported, so the
 * passes run from the surest sign of a mistake to the least.
 */
export function check(grammar: Grammar): Finding[] {
  const model = new Model(grammar);
  const findings = grammar.program.modes.flatMap((mode) => checkMode(new Rivals(model, mode)));
  return [...findings, ...previousTypes(grammar), ...anchors(grammar), ...unusedModes(grammar)];
}

function checkMode(rivals: Rivals): Finding[] {
  const { budget } = rivals.model;
  const shadowed: Finding[] = [];
  // A rule that can never match gets that one finding and no other.
  const live: Rule[] = [];
  for (const rule of rivals.mode.rules) {
    if (budget.spent) return shadowed;
    const finding = shadowedRule(rivals, rule);
    if (finding) shadowed.push(finding);
    else live.push(rule);
  }
  const parts = live.flatMap((rule) => shadowedParts(rivals, rule));
  const names = cutNames(rivals, live);
  const blamed = new Set(names.keys());
  const alternatives = live.flatMap((rule) => cutAlternatives(rivals, rule, blamed));
  return [...shadowed, ...parts, ...names.values(), ...alternatives, ...cutLines(rivals, live)];
}
