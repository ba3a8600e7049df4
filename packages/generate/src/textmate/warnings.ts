import { quote } from "@toks/core";
import { MAIN, type Program, type Rule } from "@toks/core/internal";

/** What could not be carried over exactly, each said once. */
export class Warnings {
  private readonly messages = new Map<string, { id: number; start: string; cases: Set<string> }>();

  constructor(private readonly program: Program) {}

  /** A rule that several modes share is named in the first that warns of it. One sentence lists all `when`s of a reason. */
  add(rule: Rule, reason: string, when = ""): void {
    const key = `${rule.name} ${reason}`;
    if (this.messages.get(key)?.cases.add(when)) return;
    const mode = this.program.modes.find(({ rules }) => rules.includes(rule))?.name ?? MAIN;
    const place = mode === MAIN ? "" : ` in mode ${quote(mode)}`;
    this.messages.set(key, { id: rule.id, start: `${rule.name}${place}: ${reason}`, cases: new Set([when]) });
  }

  /** In the order of the rules. */
  list(): string[] {
    return [...this.messages.values()]
      .sort((a, b) => a.id - b.id)
      .map(({ start, cases }) => `${`${start} ${[...cases].join(", or ")}`.trimEnd()}.`);
  }
}
