// Writes a program out as data, with the operations of the machine that it uses.

import type { Decoding } from "@toks/core";
import {
  type Action,
  Grammar,
  groupsInDecoding,
  hasNotation,
  isChecked,
  type Linker,
  linkActions,
  linkFinishers,
  lowerEscapes,
  type ModeProgram,
  type Program,
  type Rule,
  targetsOfRule,
} from "@toks/core/internal";
import type * as machine from "@toks/core/machine";
import { stringRules } from "@toks/core/machine";
import type { Code, Host } from "./code.js";
import { Entries, writeLoneTables, writeRuleTables } from "./tables.js";

/** Writes the calls that make a grammar's `tokenize`, and gives that. */
export function writeLexer(code: Code, { program, callbacks }: Grammar): unknown {
  // Filling in the tables adds to the NFA, so the tokenizer's own is left alone.
  const grammar = new Grammar(program, callbacks);
  const { host } = code;
  const entries = new Entries(grammar);
  const linker = linkerOf(code, grammar, entries);
  const actions = [...program.actions];
  for (const rule of program.rules)
    linkActions(linker, program, { rule, callbacks: callbacks[rule.id] }, actions);
  const longest = new Set(program.modes.flatMap((mode) => (mode.longest ? mode.rules : [])));
  const isFlat = needsNoFrames(program);
  const modes = new Map(
    program.modes.map((mode) => [mode.name, writeMode(code, grammar, mode, actions, entries, isFlat)]),
  );
  const finishers = linkFinishers(linker, program, callbacks);
  const circles = actions.some(mayCircle);
  return host.tokenizer({
    tables: writeRuleTables(host, grammar.dfa.nfa, entries, program),
    actions: actions.map((action) =>
      action.rule ? trimmed(action, longest.has(action.rule), circles, isFlat) : ({} as machine.Action),
    ),
    modes,
    maxDepth: program.limits.depth,
    finishers: finishers.length > 0 ? finishers : undefined,
    eof: program.eof === undefined ? undefined : { type: actions[program.eof].type },
    ...operationsOf(code, program, isFlat),
  });
}

function linkerOf(code: Code, { entries: alone }: Grammar, entries: Entries): Linker {
  const { host } = code;
  const parsers: object[] = [];
  return {
    machine: host,
    entryOf: ({ id }) => entries.numberOf(alone[id]),
    tablesOf: (pattern) => writeLoneTables(host, pattern),
    execFor: () => host.exec,
    decoderOf: ({ decoding }) => decoding && writeDecoder(host, decoding),
    // Equal calls are written once, so the number keeps two parsers that are alike apart.
    layoutKeyOf: (parser) => ({
      number: parsers.includes(parser) ? parsers.indexOf(parser) : parsers.push(parser) - 1,
    }),
  };
}

function writeDecoder(host: Host, decoding: Decoding): Action["decoder"] {
  if (decoding.as === "name") return host.always(host.nameDecoder(decoding));
  if (decoding.as !== "string")
    return host.always(
      host.numberDecoder(decoding, hasNotation(decoding) ? host.notation(decoding) : undefined),
    );
  const names = groupsInDecoding(decoding);
  const lowered = lowerEscapes(decoding.escapes);
  if (names.length > 0)
    return host.decoderByGroups({ ...decoding, escapes: undefined }, host.always(lowered), names);
  const rules = stringRules(decoding, lowered);
  return host.always(host.stringDecoder({ ...rules, escapesOf: host.always(rules.escapesOf()) }));
}

/** As much of an action as the machine will read. If a run can go in `circles`, any match of no width may get the blame. */
function trimmed(action: Action, isRanked: boolean, circles: boolean, isFlat: boolean): machine.Action {
  const { type, read, groupsOf, error, prefix, decoder, change } = action;
  const { index, first, priority, name, empty } = action.rule as NonNullable<Action["rule"]>;
  const isNamed = circles && empty;
  return {
    type,
    skip: action.skip || undefined,
    rule:
      read || isRanked || isNamed
        ? { index, first: first || undefined, priority, name: isNamed ? name : undefined }
        : undefined,
    read,
    settles: action.settles || undefined,
    change: isFlat ? flatChange(change) : trimmedChange(change),
    groupsOf,
    error,
    dropStart: action.dropStart || undefined,
    dropEnd: action.dropEnd || undefined,
    prefix,
    decoder,
  };
}

function trimmedChange(change: Action["change"]): Action["change"] {
  if (!change) return undefined;
  const { move, nextLine, joins, later } = change;
  return { move, nextLine, joins: joins || undefined, later: trimmedChange(later) };
}

function flatChange(change: Action["change"]): Action["change"] {
  return change?.flatMode ? { flatMode: change.flatMode, joins: true } : change && { move: change.move };
}

/** Whether `readFlat` makes every change of mode, so that the lexer can do without the stack. */
function needsNoFrames({ modes, actions }: Program): boolean {
  const flat = new Set(actions.map(({ change }) => change?.flatMode));
  const inside = new Set(modes.flatMap(({ name, rules }) => (flat.has(name) ? rules : [])));
  return actions.every(({ change, rule }) => !change || change.flatMode || inside.has(rule as Rule));
}

/** A match of no text that leaves a mode cannot be made for ever. */
function mayCircle({ rule, change }: Action): boolean {
  return rule?.empty === true && !(change?.move?.leave && !change.move.enter);
}

function writeMode(
  code: Code,
  grammar: Grammar,
  mode: ModeProgram,
  actions: readonly Action[],
  entries: Entries,
  isFlat: boolean,
): machine.Mode {
  const { name, whitespace, fallback, forbidden, brackets, cut, rules } = mode;
  const { host } = code;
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
      code.record(Object.fromEntries(later)),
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
    joined: (mode.joined && !isFlat) || undefined,
    cut: cut && writeLoneTables(host, cut),
    defersNextLine: mode.defersNextLine || undefined,
    acceptsEnd: mode.acceptsEnd || undefined,
    unclosedReason: mode.unclosedReason,
    continued: mode.continued,
    declines: mode.declines || undefined,
  };
}

function operationsOf(code: Code, { modes, rules, actions }: Program, isFlat: boolean): machine.Operations {
  const { host } = code;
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
    fallbacks: code.record(Object.fromEntries(used)),
    longest: when(
      modes.some((mode) => mode.longest && mode.rules.some(({ gate }) => gate)),
      host.longest,
    ),
    readFlat: when(isFlat && joined.size > 0, host.readFlat),
    move: when(!isFlat, host.move),
    join: when(!isFlat && joined.size > 0, host.join),
    skipInside: when(!isFlat && joined.size > 0, host.skipInside),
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
