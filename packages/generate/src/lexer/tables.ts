// A grammar's patterns as tables.

import {
  Automata,
  Nfa,
  type NfaNode,
  type Order,
  obstacle,
  type Program,
  parseRegex,
  type Tables,
} from "@toks/core/internal";
import type { Code } from "./code.js";
import type { Probe } from "./runtime/run.js";

/** Tables with more cells than this are left to fill in as they are read, which then makes the smaller file. */
const MOST_CELLS = 1 << 17;

/** The entries of the tables that a lexer has, and their numbers there. */
export class Entries {
  readonly lists: (readonly NfaNode[])[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(nodes: readonly NfaNode[]): number {
    const key = `${nodes.map(({ id }) => id)}`;
    const number = this.numbers.get(key) ?? this.lists.push(nodes) - 1;
    this.numbers.set(key, number);
    return number;
  }
}

/** The tables of the rules, which `nfa` holds. */
export function writeRuleTables(code: Code, nfa: Nfa, { lists }: Entries, { modes }: Program): Tables {
  const full = fullTables(code, nfa, lists, "tokens");
  if (full) return full;
  const patterns = modes.map(({ longest, rules }) => ({
    longest,
    rules: rules.map(({ gate, cases }) => ({
      gate,
      cases: cases.map(({ tree, outcome, keywords, ignoreCase }) => ({
        tree,
        outcome,
        keywords,
        ignoreCase,
      })),
    })),
  }));
  const entries = lists.map((nodes) => nodes.map(({ id }) => id));
  return code.call("lazyTables", { modes: patterns }, entries);
}

/** What the regex matches at a place. As in the library, only one that no automaton can match runs natively. */
export function writeProbe(code: Code, regex: RegExp, { limits }: Program): Probe {
  const { tree } = parseRegex(regex);
  if (obstacle(tree, limits.states))
    return code.call("nativeProbe", new RegExp(regex.source, `${regex.flags.replace(/[dgy]/g, "")}y`));
  const nfa = new Nfa();
  const tables = fullTables(code, nfa, [[nfa.pattern(tree, 1, true)]], "regex");
  return code.call("tableProbe", tables ?? code.call("compileAlone", tree, "regex"));
}

function fullTables(
  code: Code,
  nfa: Nfa,
  entries: Entries["lists"],
  purpose: Order["purpose"],
): Tables | undefined {
  const automata = new Automata(nfa);
  const states = MOST_CELLS / automata.columns.width;
  const automaton = automata.build(entries, { purpose, states, blindBehind: false });
  if (!automaton) return undefined;
  automata.pack(automaton);
  return code.call("fullTables", automata.tables());
}
