// A grammar's patterns as tables.

import {
  Automata,
  type Grammar,
  isBounded,
  type LonePattern,
  type LoneTables,
  Nfa,
  type NfaNode,
  type Order,
  type Program,
  type Tables,
} from "@toks/core/internal";
import type { Code } from "./code.js";

/** Tables with more cells than this are left to fill in as they are read, which then makes the smaller file. */
const MOST_CELLS = 1 << 19;

/** The entries of the tables that a lexer has, and their numbers there. */
export class Entries {
  readonly lists: (readonly NfaNode[])[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly grammar: Grammar) {}

  /** The lexer's number for an entry of the grammar's own tables. */
  numberOf(entry: number): number {
    const nodes = this.grammar.dfa.entries[entry];
    const key = `${nodes.map(({ id }) => id)}`;
    const number = this.numbers.get(key) ?? this.lists.push(nodes) - 1;
    this.numbers.set(key, number);
    return number;
  }
}

/** The tables of the rules, which `nfa` holds. `firsts` has, by outcome, the first whose action is the same. */
export function writeRuleTables(
  code: Code,
  nfa: Nfa,
  { lists }: Entries,
  { modes }: Program,
  firsts: readonly number[],
): Tables {
  const full = fullTables(code, nfa, lists, "tokens", firsts);
  if (full) return full;
  const patterns = modes.map(({ longest, rules }) => ({
    longest,
    rules: rules.map(({ gate, empty, cases }) => ({
      gate,
      empty,
      cases: cases.map(({ tree, outcome, keywords, ignoreCase }) => ({
        tree,
        outcome,
        keywords,
        ignoreCase,
      })),
    })),
  }));
  const entries = lists.map((nodes) => nodes.map(({ id }) => id));
  return code.host.lazyTables({ modes: patterns }, entries);
}

/** The tables of a pattern that is not native. Those of one with references can only be made as the lexer runs. */
export function writeLoneTables(code: Code, { regex, notFollowedBy, tree }: LonePattern): LoneTables {
  const { host } = code;
  if (regex.parts.length > 1) return host.tablesByGroups({ regex, notFollowedBy });
  const nfa = new Nfa();
  return host.always(
    fullTables(code, nfa, [[nfa.pattern(tree, 1, true)]], "regex") ?? host.compileAlone(tree, "regex"),
  );
}

function fullTables(
  code: Code,
  nfa: Nfa,
  entries: Entries["lists"],
  purpose: Order["purpose"],
  firsts: readonly number[] = [],
): Tables | undefined {
  const automata = new Automata(nfa);
  const states = MOST_CELLS / automata.columns.width;
  const automaton = automata.build(entries, { purpose, states, blindBehind: false });
  if (!automaton) return undefined;
  // Modes that include the same rules then share their states.
  automata.pack({ ...automaton, outcomes: automaton.outcomes.map((outcome) => firsts[outcome] ?? outcome) });
  if (!isBounded(automaton, automata.columns.width)) code.uses("memos");
  return code.host.fullTables(automata.tables());
}
