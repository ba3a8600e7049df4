import type { Grammar } from "../compile/grammar.js";
import { Nfa, type NfaNode } from "../compile/nfa.js";
import type { Rule, RuleCase } from "../program/program.js";
import { literal } from "../syntax/tree.js";
import { Budget } from "./budget.js";
import { Letters } from "./letters.js";

/** The outcome of every keyword. A search follows one at a time. */
const KEYWORD = 1;

/** One way for a rule to match: a case of its pattern, or one alternative of a case's regex. */
export interface Form {
  readonly ruleCase: RuleCase;
  readonly type: string;
  /** Whether it is one of several alternatives of its case, or a case that differs from its rule's others in what it enters. */
  readonly isAlternative: boolean;
  readonly outcome: number;
  readonly entry: NfaNode;
  /** Its nodes are those with an id from `firstNode` up to, and not including, `endNode`. */
  readonly firstNode: number;
  readonly endNode: number;
}

/** A word that changes the type of a rule's match. */
export interface Keyword {
  readonly text: string;
  readonly type: string;
  readonly ignoreCase: boolean;
  readonly entries: NfaNode[];
}

/** What a thread can reach without consuming. */
export interface Closure {
  readonly size: number;
  /** The numbers of the sets that the next character is tested against. */
  readonly sets: readonly number[];
}

/** A match that a search looks for. */
export interface Goal {
  /** The ways in that take part, the preferred one first. */
  readonly entries: readonly NfaNode[];
  /** Text that every such match starts with, in some case if `ignoreCase`. */
  readonly prefix: string;
  readonly ignoreCase: boolean;
  /** Whether to leave out the places straight after a letter. */
  readonly startsWord?: boolean;
  isMet(outcome: number): boolean;
  /** Whether a thread at this node may yet meet the goal. */
  isServedBy(node: NfaNode): boolean;
}

/**
 * The grammar as an NFA of `check()`'s own. Unlike the engine's, it tells alternatives apart, and has a way in to
 * each, so that any choice of rules can be run against each other.
 */
export class Model {
  readonly nfa = new Nfa();
  readonly budget = new Budget();
  readonly letters: Letters;
  /** The numbers of the sets that lookbehinds test. */
  readonly setsBehind: readonly number[];
  private readonly closures = new Map<NfaNode, Closure>();
  private readonly formsByRule = new Map<Rule, Form[]>();
  private readonly keywordsByRule = new Map<Rule, Keyword[]>();
  private lastOutcome = KEYWORD;

  constructor(readonly grammar: Grammar) {
    for (const { rules, longest } of grammar.program.modes) {
      for (const rule of rules) {
        this.nfa.beginGroup();
        const forms = rule.cases.flatMap((ruleCase) =>
          this.addForms(ruleCase, !longest || rule.first, isApart(rule, ruleCase)),
        );
        this.formsByRule.set(rule, forms);
        this.keywordsByRule.set(rule, this.addKeywords(forms));
      }
    }
    this.setsBehind = this.nfa.questions.flatMap((question) =>
      question.direction === "behind" ? question.set : [],
    );
    this.letters = new Letters(this.nfa.sets, this.budget);
  }

  /** In the order in which they are tried. */
  forms(rule: Rule): readonly Form[] {
    return this.formsByRule.get(rule) as Form[];
  }

  keywords(rule: Rule): readonly Keyword[] {
    return this.keywordsByRule.get(rule) as Keyword[];
  }

  /** The ways in by which the rule, once tried, is sure to match. After an opener that declines, no later case is. */
  sureEntries(rule: Rule): NfaNode[] {
    const forms = this.forms(rule);
    const doubtful = forms.findIndex(({ ruleCase }) => ruleCase.opener && !ruleCase.committed);
    return (doubtful < 0 ? forms : forms.slice(0, doubtful)).map(({ entry }) => entry);
  }

  /** A match by one of the `wanted` forms, when those `among` take part. */
  formsGoal(rule: Rule, wanted: readonly Form[], among = this.forms(rule)): Goal {
    const outcomes = new Set(wanted.map(({ outcome }) => outcome));
    return {
      entries: among.map(({ entry }) => entry),
      prefix: fixedText(rule) ?? "",
      ignoreCase: rule.cases[0]?.ignoreCase === true,
      isMet: (outcome) => outcomes.has(outcome),
      isServedBy:
        wanted.length === among.length
          ? ({ group }) => group === among[0].entry.group
          : ({ id }) => wanted.some(({ firstNode, endNode }) => id >= firstNode && id < endNode),
    };
  }

  /** A match of the rule that is exactly this keyword. */
  keywordGoal(rule: Rule, { text, ignoreCase, entries }: Keyword): Goal {
    return {
      entries: [...entries, ...this.forms(rule).map(({ entry }) => entry)],
      prefix: text,
      ignoreCase,
      isMet: (outcome) => outcome === KEYWORD,
      isServedBy: ({ passive }) => passive,
    };
  }

  closure(from: NfaNode): Closure {
    if (from.op === "char") return { size: 1, sets: [from.value] };
    const known = this.closures.get(from);
    if (known) return known;
    const nodes = new Set([from]);
    const sets: number[] = [];
    for (const node of nodes) {
      if (node.op === "char" || node.op === "peek") sets.push(node.value);
      if (node.op === "char" || node.op === "trail") continue;
      const question = node.op === "ask" ? this.nfa.questions[node.value] : undefined;
      if (question?.direction === "ahead") for (const set of question.first ?? []) sets.push(set);
      if (node.next) nodes.add(node.next);
      for (const branch of node.branches) nodes.add(branch);
    }
    this.budget.charge(nodes.size);
    const closure = { size: nodes.size, sets };
    this.closures.set(from, closure);
    return closure;
  }

  private addForms(ruleCase: RuleCase, cutsAll: boolean, isApart: boolean): Form[] {
    const { tree, opener, keywords, type } = ruleCase;
    const trees = tree.shape === "choice" && !opener && keywords.length === 0 ? tree.items : [tree];
    return trees.map((item) => {
      const firstNode = this.nfa.nodes.length;
      const outcome = ++this.lastOutcome;
      const entry = this.nfa.pattern(item, outcome, cutsAll);
      const endNode = this.nfa.nodes.length;
      return {
        ruleCase,
        type,
        isAlternative: trees.length > 1 || isApart,
        outcome,
        entry,
        firstNode,
        endNode,
      };
    });
  }

  private addKeywords(forms: readonly Form[]): Keyword[] {
    const found = new Map<string, Keyword>();
    for (const { ruleCase, outcome } of forms) {
      const ignoreCase = ruleCase.ignoreCase;
      for (const { text, type } of ruleCase.opener ? [] : ruleCase.keywords) {
        const known = found.get(text) ?? { text, type, ignoreCase, entries: [] };
        known.entries.push(this.nfa.keyword(literal(text, ignoreCase), KEYWORD, outcome));
        found.set(text, { ...known, ignoreCase: known.ignoreCase || ignoreCase });
      }
    }
    return [...found.values()];
  }
}

function isApart({ cases }: Rule, { change: { move, nextLine } }: RuleCase): boolean {
  return cases.some(({ change }) => change.move !== move || change.nextLine !== nextLine);
}

/** The text of a rule whose whole pattern is one exact text. */
export function fixedText({ cases }: Rule): string | undefined {
  return cases.length === 1 ? cases[0].text : undefined;
}
