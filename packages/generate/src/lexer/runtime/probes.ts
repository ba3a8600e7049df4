// The three ways in which a pattern runs: on full tables, on tables that fill in as the library's do, or natively.

import {
  match,
  mergeRules,
  type PackedTables,
  type Patterns,
  type Tables,
  unpack,
} from "@toks/core/internal";
import { errorOf, type Probe, type Run } from "./run.js";

/** Of the automata that are packed, the last is the one that asks the others. */
export function fullTables(packed: PackedTables): Tables {
  return unpack(packed).pop() as Tables;
}

/** For rules with too many states to write out. Each entry lists nodes of the rules' NFA. */
export function lazyTables(patterns: Patterns, entries: readonly (readonly number[])[]): Tables {
  const { dfa } = mergeRules(patterns);
  const first = dfa.entries.length;
  for (const ids of entries) dfa.addEntry(ids.map((id) => dfa.nfa.nodes[id]));
  const start = dfa.start.bind(dfa);
  dfa.start = (entry) => start(first + entry);
  return dfa;
}

export function tableProbe(tables: Tables): Probe {
  return (run, start) => (match(tables, 0, run, start, run) ? run.end : -1);
}

/** `regex` is sticky. */
export function nativeProbe(regex: RegExp): Probe {
  return (run, start) => (nativeMatch(regex, run, start) ? regex.lastIndex : -1);
}

/** What a sticky regex matches at an index. */
export function nativeMatch(regex: RegExp, run: Run, start: number): RegExpExecArray | null {
  regex.lastIndex = start;
  try {
    return regex.exec(run.text);
  } catch (error) {
    const reason = `the native regex engine gave up (${(error as Error).message}): the match is too long for it`;
    throw errorOf(run, ["limit", reason, start, start]);
  }
}
