// A grammar as the machine runs it in the library: with every operation, and with calls of the user's code.

import type { Grammar } from "../compile/grammar.js";
import { type Linker, linkActions, linkFinishers, needsLinks } from "../compile/link.js";
import { loneTables } from "../compile/lone.js";
import { editHints } from "../contract/edit-hints.js";
import type { RegexText } from "../contract/regex.js";
import { movedLayout } from "../machine/indentation/layout.js";
import * as machine from "../machine/index.js";
import { regexAt } from "./regex-at.js";
import type { HostRun } from "./stream-host.js";

const lexers = new WeakMap<Grammar, machine.Lexer>();

/** By parser, what a run keeps its layout under, be it a run of this tokenizer or of a copy. */
const layoutKeys = new WeakMap<object, object>();

export function lexerOf(grammar: Grammar): machine.Lexer {
  const known = lexers.get(grammar);
  if (known) return known;
  const { program, callbacks, dfa, modes } = grammar;
  const linker = linkerOf(grammar);
  const actions = [...program.actions];
  for (const rule of program.rules.filter((each) => needsLinks(each, program)))
    linkActions(linker, program, { rule, callbacks: callbacks[rule.id] }, actions);
  const lexer: machine.Lexer = {
    tables: dfa,
    actions,
    modes,
    maxDepth: program.limits.depth,
    finishers: linkFinishers(linker, program, callbacks),
    eof: program.eof === undefined ? undefined : actions[program.eof],
    fallbacks: {
      words: machine.word,
      "word-parts": machine.wordPart,
      text: machine.text,
      error: machine.unexpected,
    },
    longest: machine.longest,
    move: machine.move,
    join: machine.join,
    readFlat: machine.readFlat,
    faultIn: machine.faultIn,
    skipInside: machine.skipInside,
    noteUndecided: machine.noteUndecided,
    readPiece: program.modes.some(({ joined }) => joined) ? machine.readPiece : undefined,
    readUpToCut: program.modes.some(({ cut }) => cut) ? machine.readUpToCut : undefined,
    startWaiter: machine.startWaiter,
    checkProgress: machine.checkProgress,
    putTokens: machine.putTokens,
    resume: (run) => (run as HostRun).caller?.resume(),
    requireClosed: machine.requireClosed,
  };
  lexers.set(grammar, lexer);
  return lexer;
}

export function linkerOf({ program, entries }: Grammar): Linker {
  return {
    machine,
    entryOf: ({ id }) => entries[id],
    tablesOf: loneTables,
    execFor:
      ({ reach }) =>
      (run, regex, start) =>
        regexAt(toRegExp(regex), (run as HostRun).input, start, program.limits.states, reach),
    decoderOf: ({ decoderIndex }, { decoders }) => decoders[decoderIndex as number],
    layoutKeyOf(parser) {
      const key = layoutKeys.get(parser) ?? { [editHints]: { moveData: movedLayout } };
      layoutKeys.set(parser, key);
      return key;
    },
    code: CODE,
  };
}

const CODE: Linker["code"] = {
  // A parser with a `finish` follows the tokens of the whole text, of which those inside a joined one are none.
  parse: (rule) => (run, start, state, action) =>
    rule.finishes && run.inside ? undefined : (run as HostRun).caller?.call(action, "parse", start, state),
  finish: () => (run, start, state, action) => (run as HostRun).caller?.call(action, "finish", start, state),
  when: (rule) => (run, start, state) => (run as HostRun).caller?.allows(rule, start, state) === true,
};

/** An input knows a regex that it has just seen without looking at its flags. */
let last: readonly [RegexText, RegExp] | undefined;

function toRegExp(regex: RegexText): RegExp {
  if (last?.[0].source !== regex.source || last[0].flags !== regex.flags)
    last = [regex, new RegExp(regex.source, regex.flags)];
  return last[1];
}
