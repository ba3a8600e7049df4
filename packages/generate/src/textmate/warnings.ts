import { quote } from "@toks/core";
import { MAIN, type Program, type Rule } from "@toks/core/internal";
import type { Warn } from "../oniguruma/regex.js";

// The remedies that several warnings share.
export const KEEP_IN_LINE = "Keep it within a line, as [ \\t] for \\s does";
export const LET_FAIL = "Write it as a pair that is an error if it is not closed";
export const WITHOUT_REFERENCE = "Match that text without the reference";
export const USE_SEMANTIC_TOKENS =
  'Where that matters, correct the colours with semantic tokens from "toks/editor"';

interface Warning {
  readonly rule: Rule;
  readonly reason: string;
  readonly remedy: string;
  readonly when: string;
}

/** What could not be carried over exactly. */
export class Warnings {
  private readonly all = new Map<string, Warning>();

  constructor(private readonly program: Program) {}

  /** One sentence lists all `when`s of a reason. */
  add(rule: Rule, reason: string, remedy: string, when = ""): void {
    this.all.set(`${rule.id} ${reason} ${when}`, { rule, reason, remedy, when });
  }

  about(rule: Rule): Warn {
    return (reason, remedy) => this.add(rule, reason, remedy);
  }

  /** Those of the rules that matter, in their order. A rule that several modes share is named in the first. */
  list(matters: (rule: Rule) => boolean): string[] {
    const alike = new Map<string, Warning[]>();
    for (const warning of [...this.all.values()].sort((a, b) => a.rule.id - b.rule.id)) {
      const key = `${warning.rule.name} ${warning.reason}`;
      if (matters(warning.rule) && !alike.get(key)?.push(warning)) alike.set(key, [warning]);
    }
    return Array.from(alike.values(), (warnings) => {
      const [{ rule, reason, remedy }] = warnings;
      const mode = this.program.modes.find(({ rules }) => rules[rule.index] === rule)?.name ?? MAIN;
      const place = mode === MAIN ? "" : ` in mode ${quote(mode)}`;
      const cases = [...new Set(warnings.map(({ when }) => when))].join(", or ");
      return `${rule.name}${place}: ${`${reason} ${cases}`.trimEnd()}. ${remedy}.`;
    });
  }
}
