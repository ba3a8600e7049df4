// Writes a program out as data, with the operations of the machine that it uses.

import type { Decoding } from "@toks/core";
import {
  type Action,
  Grammar,
  groupsInDecoding,
  hasNotation,
  isChecked,
  type Linker,
  layoutObstacle,
  layoutOf,
  linkActions,
  linkFinishers,
  lowerEscapes,
  type ModeProgram,
  type Program,
  targetsOfRule,
} from "@toks/core/internal";
import type * as machine from "@toks/core/machine";
import { stringRules } from "@toks/core/machine";
import type { Code, Host } from "./code.js";
import type { WrittenMode } from "./host/run.js";
import { Entries, writeLoneTables, writeRuleTables } from "./tables.js";
import { flatKey, isInside, mayCircle, needsNoFrames, writeActions } from "./write-actions.js";

/** Writes the calls that make the function which starts a grammar's runs, and gives that. */
export function writeLexer(code: Code, { program, callbacks }: Grammar): ReturnType<Host["starter"]> {
  // Filling in the tables adds to the NFA, so the tokenizer's own is left alone.
  const grammar = new Grammar(program, callbacks);
  const { host } = code;
  const entries = new Entries(grammar);
  const linker = linkerOf(code, grammar, entries);
  const actions = [...program.actions];
  for (const rule of program.rules)
    linkActions(linker, program, { rule, callbacks: callbacks[rule.id] }, actions);
  const isFlat = needsNoFrames(program);
  const modes = new Map(
    program.modes.map((mode) => [
      isFlat && isInside(mode) ? flatKey(program, mode.name) : mode.name,
      {
        ...writeMode(code, grammar, mode, actions, entries, isFlat),
        readLines: lineReaderOf(code, linker, grammar, mode),
      },
    ]),
  );
  const finishers = linkFinishers(linker, program, callbacks);
  if (!isFlat) code.uses("state");
  if (actions.some(({ error }) => error?.reason.includes("$"))) code.uses("filledReason()");
  const written = writeActions(program, actions, isFlat);
  const firsts = firstsOf(written.map((action) => code.literal(action)));
  return host.starter({
    tables: writeRuleTables(code, grammar.dfa.nfa, entries, program, firsts),
    actions: written,
    modes,
    maxDepth: program.limits.depth,
    finishers: finishers.length > 0 ? finishers : undefined,
    eof: program.eof === undefined ? undefined : { type: actions[program.eof].type },
    ...operationsOf(code, program, isFlat),
  });
}

/** For each text, the index of the first that is equal to it. */
function firstsOf(texts: readonly string[]): number[] {
  const firsts = new Map(texts.map((text, index) => [text, index] as const).reverse());
  return texts.map((text) => firsts.get(text) as number);
}

function linkerOf(code: Code, { entries: alone }: Grammar, entries: Entries): Linker {
  const { host } = code;
  const parsers: object[] = [];
  return {
    machine: host,
    entryOf: ({ id }) => entries.numberOf(alone[id]),
    tablesOf: (pattern) => writeLoneTables(code, pattern),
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
  const [texts, ...forms] = rules.escapesOf();
  // An escape that has no meaning in the table stands for itself.
  const escapesOf = host.always<machine.LoweredEscapes>([
    texts.filter(([key, meaning]) => key !== meaning),
    ...forms,
  ]);
  return host.always(host.stringDecoder({ ...rules, delimiters: [...new Set(rules.delimiters)], escapesOf }));
}

/** The tight path of a mode whose indentation is of the usual kind, as that which the library's kernels read. */
function lineReaderOf(
  { host }: Code,
  linker: Linker,
  { program, callbacks }: Grammar,
  mode: ModeProgram,
): WrittenMode["readLines"] {
  const [rule] = mode.rules;
  if (!rule?.indentation || mode.longest || layoutObstacle(program, mode, rule)) return undefined;
  return host.lineReader(layoutOf(linker, program, rule, callbacks[rule.id]));
}

function writeMode(
  code: Code,
  grammar: Grammar,
  mode: ModeProgram,
  actions: readonly Action[],
  entries: Entries,
  isFlat: boolean,
): WrittenMode {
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
      later.length > 0 ? code.record(Object.fromEntries(later)) : undefined,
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
  const lineupAt =
    new Set(lineups).size === 1
      ? host.always(lineups[0])
      : host.byContext(classes, lineups, mayBeInWord ? host.isInWord : undefined);
  // `readFlat` reads no more of a mode than this.
  if (isFlat && isInside(mode))
    return { lineupAt, unclosedReason: mode.unclosedReason, continued: mode.continued } as WrittenMode;
  return {
    lineupAt,
    entriesAfter: new Set(lineups).size > 1 ? host.entriesAfter(actions.length, name) : undefined,
    whitespace: host.whitespaceOf(whitespace === undefined ? /\s/ : classOf(whitespace)),
    fallback,
    forbidden: forbidden ? new Set(forbidden) : undefined,
    // Where unmatched text is an error, only a joined token takes the default type.
    defaultAction: (isFlat && fallback === "error"
      ? undefined
      : { type: compiled.defaultAction.type }) as machine.Action,
    brackets: compiled.brackets,
    joined: (mode.joined && !isFlat) || undefined,
    cut: cut && writeLoneTables(code, cut),
    defersNextLine: mode.defersNextLine || undefined,
    acceptsEnd: mode.acceptsEnd || undefined,
    unclosedReason: mode.unclosedReason,
    continued: mode.continued,
    declines: mode.declines || undefined,
  };
}

/** A regex for any one of these characters. */
function classOf(chars: string): RegExp {
  return RegExp(`[${chars.replace(/[-\\\]^]/g, "\\$&")}]`, "u");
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
