// What a generated lexer makes as it runs: tables, decoders and native regexes.

import type { StringDecoding } from "@toks/core";
import { mergeRules, type PackedTables, type Patterns, type Tables, unpack } from "@toks/core/internal";
import {
  type Action,
  byGroups,
  type Exec,
  type LoweredEscapes,
  stringDecoder,
  stringRules,
} from "@toks/core/machine";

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

export function decoderByGroups(
  decoding: StringDecoding,
  lowered: () => LoweredEscapes,
  names: readonly string[],
): Action["decoder"] {
  return byGroups((groups) => stringDecoder(stringRules(decoding, lowered(), groups)), names);
}

export const exec: Exec = (run, { source, flags }, start) => {
  const regex = RegExp(source, `${flags.replace(/[gy]/g, "")}y`);
  regex.lastIndex = start - run.input.base;
  try {
    return regex.exec(run.input.text);
  } catch (error) {
    const reason = `the native regex engine gave up (${(error as Error).message}): the match is too long for it`;
    throw run.errorOf({ code: "limit", reason, at: start });
  }
};
