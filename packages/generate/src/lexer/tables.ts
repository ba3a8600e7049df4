// A grammar's patterns as tables.

import {
  Automata,
  filledIn,
  type LonePattern,
  type LoneTables,
  Nfa,
  type NfaNode,
  type Order,
  obstacle,
  type Program,
  parseRegex,
  type RegexText,
  type Syntax,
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
export function writeProbe(code: Code, { source, flags }: RegexText, { limits }: Program): Probe {
  const { tree } = parseRegex({ source, flags });
  if (obstacle(tree, limits.states))
    return code.call("nativeProbe", new RegExp(source, `${flags.replace(/[dgy]/g, "")}y`));
  return code.call("tableProbe", tablesOf(code, tree));
}

/** The same for a pattern that is matched on its own. */
export function writeLoneProbe(code: Code, pattern: LonePattern, program: Program): Probe {
  const { regex, notFollowedBy, native, tree } = pattern;
  const refers = regex.parts.length > 1;
  if (!native)
    return refers
      ? code.call("groupsProbe", writeLoneTables(code, pattern))
      : code.call("tableProbe", tablesOf(code, tree));
  const probe = refers
    ? code.call("nativeGroupsProbe", regex)
    : writeProbe(code, filledIn(regex, undefined), program);
  return notFollowedBy ? code.call("unlessFollowed", probe, writeProbe(code, notFollowedBy, program)) : probe;
}

/** The tables of a pattern that is not native. Those of one with references can only be made as the lexer runs. */
export function writeLoneTables(code: Code, { regex, notFollowedBy, tree }: LonePattern): LoneTables {
  return regex.parts.length > 1
    ? code.call("tablesByGroups", { regex, notFollowedBy })
    : code.call("fixedTables", tablesOf(code, tree));
}

function tablesOf(code: Code, tree: Syntax): Tables {
  const nfa = new Nfa();
  return (
    fullTables(code, nfa, [[nfa.pattern(tree, 1, true)]], "regex") ?? code.call("compileAlone", tree, "regex")
  );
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
