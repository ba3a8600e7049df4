import { Dfa } from "../compile/dfa.js";
import { Nfa, type NfaNode } from "../compile/nfa.js";
import { literal } from "../compile/syntax.js";
import { GrammarError } from "../errors.js";
import { Kind, type Role } from "./kind.js";
import { openerFor, type Rule, type RuleCase } from "./rule.js";

/** Kinds are stored in 16 bits. */
const MAX_KINDS = 0xffff;

/** Merges rules into one automaton whose outcomes are the numbers of kinds. */
export class AutomatonBuilder {
  private readonly nfa = new Nfa();
  private readonly alone = new Map<Rule, NfaNode>();

  /** Adds to `kinds`. */
  constructor(
    private readonly kinds: Kind[],
    private readonly longest: boolean,
  ) {}

  /**
   * Whether the rule must be tried on its own where it might start: a guard is asked before any long match is
   * made, and the length of a match that needs a call is not known to the automaton.
   */
  isGated({ options, cases }: Rule): boolean {
    if (options.when) return true;
    return this.longest && (options.first === true || cases.some(({ opener }) => opener));
  }

  /** The node by which the rule takes part in its mode. */
  add(rule: Rule): NfaNode {
    this.nfa.beginGroup();
    const entry = this.nfa.split(rule.cases.flatMap((ruleCase) => this.addCase(rule, ruleCase)));
    this.alone.set(rule, entry);
    if (!this.isGated(rule)) return entry;
    return this.nfa.pattern(openerFor(rule.firstSets()).tree, this.addKind("gate", rule, {}), true);
  }

  /** Call it once, after the last `add`. */
  finish(): Dfa {
    const dfa = new Dfa(this.nfa, "tokens");
    for (const [rule, node] of this.alone) rule.entry = dfa.addEntry([node]);
    return dfa;
  }

  private addCase(rule: Rule, ruleCase: RuleCase): NfaNode[] {
    const role = ruleCase.opener ? "opener" : "token";
    const outcome = this.addKind(role, rule, ruleCase);
    const keywords = Array.from(ruleCase.keywords ?? [], ([text, type]) =>
      this.nfa.keyword(
        literal(text, ruleCase.ignoreCase),
        this.addKind(role, rule, { ...ruleCase, text, type }),
        outcome,
      ),
    );
    return [...keywords, this.nfa.pattern(ruleCase.tree, outcome, !this.longest)];
  }

  private addKind(
    role: Role,
    rule: Rule,
    { type, text, ignoreCase, dropStart = 0, dropEnd = 0 }: Partial<RuleCase>,
  ): number {
    if (this.kinds.length === MAX_KINDS) {
      throw new GrammarError(
        `${rule.name}: a tokenizer holds at most ${MAX_KINDS} rules and keywords.`,
        "limit",
      );
    }
    const kind = new Kind(role, type ?? rule.parser.type, rule.options.skip === true, rule);
    kind.text = ignoreCase ? undefined : text;
    kind.dropStart = dropStart;
    kind.dropEnd = dropEnd;
    kind.plain = dropStart + dropEnd === 0 && !rule.options.value;
    return this.kinds.push(kind) - 1;
  }
}
