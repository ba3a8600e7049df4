// Which part of a definition each rule and mode of its tokenizer comes from.

import type { Finding, Toks } from "@toks/core";
import type { Path } from "@toks/parsers";
import { at } from "./path.js";
import type { PlacedRule } from "./placed-rule.js";

/** The places in a definition, and in those that it extends or embeds. */
export class Places {
  /** By the mode's full name. */
  readonly modes = new Map<string, Path>();
  /** The faults that show in the definition alone. */
  readonly findings: Finding[] = [];
  private readonly rules = new Set<object | undefined>();

  /** Adds a rule to a mode. A mistake in it is one at its path. */
  add(toks: Toks, mode: string, rule: PlacedRule): void {
    this.rules.add(rule);
    at(rule.path, () => toks.edit().addRule(mode, rule.parser, rule.options, rule));
  }

  /** Counts the rules of the modes that `addModes` makes as parts of `owner`, unless they have a place. */
  addParts(toks: Toks, owner: PlacedRule, addModes: () => void): void {
    const { modes } = toks.edit();
    const known = modes.size;
    addModes();
    this.rules.add(owner);
    for (const { rules } of [...modes.values()].slice(known))
      for (const [index, rule] of rules.entries())
        if (!this.rules.has(rule.origin)) rules[index] = { ...rule, origin: owner };
  }

  /** The place of the rule with this index in `explain()`. One that was added to the tokenizer later has none. */
  of(toks: Toks, index: number): PlacedRule | undefined {
    const { origin } = toks.compiled().callbacks[index];
    return this.rules.has(origin) ? (origin as PlacedRule) : undefined;
  }
}
