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
