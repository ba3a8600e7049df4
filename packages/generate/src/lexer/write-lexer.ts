// Writes a program out as data, with the operations of the machine that it uses.

import {
  type Action,
  Grammar,
  groupsInDecoding,
  isChecked,
  type Linker,
  linkActions,
  linkFinishers,
  type ModeProgram,
  type Program,
  targetsOfRule,
} from "@toks/core/internal";
import type * as machine from "@toks/core/machine";
import type { Code, Host } from "./code.js";
import { Entries, writeLoneTables, writeRuleTables } from "./tables.js";

/** Writes the calls that make a grammar's `tokenize`, and gives that. */
export function writeLexer(code: Code, { program, callbacks }: Grammar): unknown {
  // Filling in the tables adds to the NFA, so the tokenizer's own is left alone.
  const grammar = new Grammar(program, callbacks);
  const { host } = code;
  const entries = new Entries(grammar);
  const linker = linkerOf(host, grammar, entries);
  const actions = [...program.actions];
  for (const rule of program.rules)
    linkActions(linker, program, { rule, callbacks: callbacks[rule.id] }, actions);
  const longest = new Set(program.modes.flatMap((mode) => (mode.longest ? mode.rules : [])));
  const modes = new Map(
    program.modes.map((mode) => [mode.name, writeMode(host, grammar, mode, actions, entries)]),
  );
  const finishers = linkFinishers(linker, program, callbacks);
  return host.tokenizer({
    tables: writeRuleTables(host, grammar.dfa.nfa, entries, program),
    actions: actions.map((action) =>
      action.rule ? trimmed(action, longest.has(action.rule)) : ({} as machine.Action),
    ),
    modes,
    maxDepth: program.limits.depth,
    finishers: finishers.length > 0 ? finishers : undefined,
    eof: program.eof === undefined ? undefined : { type: actions[program.eof].type },
    ...operationsOf(host, program),
  });
}

function linkerOf(host: Host, { entries: alone }: Grammar, entries: Entries): Linker {
  const parsers: object[] = [];
  return {
    machine: host,
    entryOf: ({ id }) => entries.numberOf(alone[id]),
    tablesOf: (pattern) => writeLoneTables(host, pattern),
    execFor: () => host.exec,
    decoderOf({ decoding }) {
      const names = groupsInDecoding(decoding);
      if (decoding?.as === "string")
        return names.length > 0
          ? host.decoderByGroups(decoding, names)
          : host.always(host.stringDecoder(decoding));
      return (
        decoding &&
        host.always(decoding.as === "name" ? host.nameDecoder(decoding) : host.numberDecoder(decoding))
      );
    },
    // Equal calls are written once, so the number keeps two parsers that are alike apart.
    layoutKeyOf: (parser) => ({
      number: parsers.includes(parser) ? parsers.indexOf(parser) : parsers.push(parser) - 1,
    }),
  };
}

/** As much of an action as the machine will read. */
function trimmed(action: Action, isRanked: boolean): machine.Action {
  const { type, read, groupsOf, error, prefix, decoder, change } = action;
  const { index, first, priority, name, empty } = action.rule as NonNullable<Action["rule"]>;
  return {
    type,
    skip: action.skip || undefined,
    rule:
      read || isRanked || empty
        ? { index, first: first || undefined, priority, name: mayCircle(action) ? name : undefined }
        : undefined,
    read,
    settles: action.settles || undefined,
    change: trimmedChange(change),
    groupsOf,
    error,
    dropStart: action.dropStart || undefined,
    dropEnd: action.dropEnd || undefined,
    prefix,
    decoder,
  };
}

function trimmedChange(change: Action["change"]): Action["change"] {
  return change && { ...change, joins: change.joins || undefined, later: trimmedChange(change.later) };
}

/** A match of no text that leaves a mode cannot be made for ever. */
function mayCircle({ rule, change }: Action): boolean {
  return rule?.empty === true && !(change?.move?.leave && !change.move.enter);
}

function writeMode(
  host: Host,
  grammar: Grammar,
  mode: ModeProgram,
  actions: readonly Action[],
  entries: Entries,
): machine.Mode {
  const { name, whitespace, fallback, forbidden, brackets, cut, rules } = mode;
  const compiled = grammar.mode(name);
  const asking = rules.filter(
    ({ gate, cases }) => gate !== undefined || cases.some(({ outcome }) => actions[outcome].read),
  );
  const lineupFor = (previous: number, inBrackets: boolean, inWord: boolean): machine.Lineup => {
    const lineup = compiled.lineup(previous, inBrackets && brackets.length > 0, inWord && mayBeInWord);
    const { entry, gates, ungatedEntry } = lineup;
    const later = (gates ? [] : asking).map((rule) => [
      rule.index,
      entries.numberOf(lineup.entryAfter(rule)),
    ]);
    return host.lineup(
      entries.numberOf(entry),
      Object.fromEntries(later),
      gates,
      gates && entries.numberOf(ungatedEntry),
    );
  };
  const mayBeInWord =
    compiled.hasWholeWords && (fallback !== "words" || grammar.program.modes.some(({ joined }) => joined));
  const lineups = grammar.examples.flatMap((_, previous) =>
    [0, 1, 2, 3].map((bits) => lineupFor(previous, bits % 2 === 1, bits > 1)),
  );
  const named = grammar.program.rules.flatMap(({ after = [], notAfter = [] }) => [...after, ...notAfter]);
  const classes = new Map(named.map((type) => [type, grammar.classOf(type)]));
  return {
    lineupAt:
      new Set(lineups).size === 1
        ? host.always(lineups[0])
        : host.byContext(classes, lineups, mayBeInWord ? host.isInWord : undefined),
    whitespace: whitespace === undefined ? host.isSpace : host.oneOf(whitespace),
    fallback,
    forbidden: forbidden ? new Set(forbidden) : undefined,
    defaultAction: { type: compiled.defaultAction.type },
    brackets: compiled.brackets,
    joined: mode.joined || undefined,
    cut: cut && writeLoneTables(host, cut),
    acceptsEnd: mode.acceptsEnd || undefined,
    unclosedReason: mode.unclosedReason,
    declines: mode.declines || undefined,
  };
}

function operationsOf(host: Host, { modes, rules, actions }: Program): machine.Operations {
  const fallbacks = {
    words: host.word,
    "word-parts": host.wordPart,
    text: host.text,
    error: host.unexpected,
  };
  const used = modes.flatMap(({ joined, fallback }) => (joined ? [] : [[fallback, fallbacks[fallback]]]));
  const joined = new Set(modes.flatMap((mode) => (mode.joined ? mode.name : [])));
  const waits = actions.some(({ change }) => (change?.nextLine ?? change?.later?.nextLine) !== undefined);
  const indents = rules.some(({ indentation }) => indentation);
  const when = <Operation>(isNeeded: boolean, operation: Operation): Operation | undefined =>
    isNeeded ? operation : undefined;
  return {
    fallbacks: Object.fromEntries(used),
    longest: when(
      modes.some((mode) => mode.longest && mode.rules.some(({ gate }) => gate)),
      host.longest,
    ),
    move: when(
      actions.some(({ change }) => change),
      host.move,
    ),
    join: when(joined.size > 0, host.join),
    skipInside: when(joined.size > 0, host.skipInside),
    faultIn: when(
      actions.some(({ error, decoding }) => error || (decoding && isChecked(decoding))),
      host.faultIn,
    ),
    readPiece: when(waits && joined.size > 0, host.readPiece),
    readUpToCut: when(
      modes.some(({ cut }) => cut),
      host.readUpToCut,
    ),
    startWaiter: when(waits, host.startWaiter),
    checkProgress: when(actions.some(mayCircle), host.checkProgress),
    putTokens: when(indents, host.putTokens),
    requireClosed: when(
      waits || indents || rules.flatMap(targetsOfRule).some((name) => !joined.has(name)),
      host.requireClosed,
    ),
  };
}
