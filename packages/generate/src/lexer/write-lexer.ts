import {
  byPriority,
  Grammar,
  type Lineup,
  type Action as Lowered,
  type ModeProgram,
  type Rule,
} from "@toks/core/internal";
import { type NameWorkings, workingsOf } from "@toks/parsers/internal";
import type { Code } from "./code.js";
import type { PlainRule } from "./plain-rules.js";
import { isPlainPair, Readers } from "./readers.js";
import type { Guard } from "./runtime/attempts.js";
import type { Action, Chooser, Finisher, Mode, Probe, Reader } from "./runtime/run.js";
import { Entries, writeLoneTables, writeProbe, writeRuleTables } from "./tables.js";

const ENDS_OF_DEFAULT = { words: "endOfWord", "word-parts": "endOfWordPart", text: "endOfText" } as const;

/** Writes the calls that make a grammar's `tokenize`, and gives that. `plain` is by rule. */
export function writeLexer(
  code: Code,
  { program, callbacks }: Grammar,
  plain: readonly PlainRule[],
): unknown {
  // Filling in the tables adds to the NFA, so the tokenizer's own is left alone.
  return new LexerWriter(code, new Grammar(program, callbacks), plain).write();
}

class LexerWriter {
  private readonly entries = new Entries();
  private readonly readers: Readers;

  constructor(
    private readonly code: Code,
    private readonly grammar: Grammar,
    private readonly plain: readonly PlainRule[],
  ) {
    this.readers = new Readers(code, grammar.program);
  }

  write(): unknown {
    const { program, dfa } = this.grammar;
    const modes = new Map(program.modes.map((mode) => [mode.name, this.mode(mode)]));
    const modeOf = program.modes.flatMap((mode) => mode.rules.map(() => mode));
    const actions = program.actions
      .map(
        (action, outcome) => action.rule && this.action(action, outcome, action.rule, modeOf[action.rule.id]),
      )
      .slice(1);
    const tables = writeRuleTables(this.code, dfa.nfa, this.entries, program);
    const machine = program.usesMachine ? ([this.code.call("byMachine", program.limits.depth)] as const) : [];
    return this.code.call("tokenizer", tables, actions, modes, this.finishers(), ...machine);
  }

  private mode(mode: ModeProgram): Mode {
    const { code } = this;
    const { whitespace, fallback, defaultOutcome, forbidden } = mode;
    const { actions, rules, usesMachine } = this.grammar.program;
    const { type } = actions[defaultOutcome];
    const best =
      this.grammar.mode(mode.name).hasWholeWords && (fallback !== "words" || usesMachine)
        ? code.call("byWord", this.chooserByContext(mode, false), this.chooserByContext(mode, true))
        : this.chooserByContext(mode, false);
    return {
      best: rules.some(({ nextLine }) => nextLine !== undefined) ? code.call("untilWaiter", best) : best,
      traits: usesMachine ? this.traits(mode, type) : undefined,
      isBlank: whitespace === undefined ? code.use("isSpace") : code.call("oneOf", whitespace),
      fallBack:
        fallback === "error"
          ? code.use("refuse")
          : code.call("defaultToken", type, code.use(ENDS_OF_DEFAULT[fallback]), forbidden),
    };
  }

  private traits({ joined, cut, acceptsEnd, rules }: ModeProgram, defaultType: string): Mode["traits"] {
    const finishers = [...new Set(this.parsersFinishers(rules.filter(({ finishes }) => finishes)))];
    return { joined, cut: cut && writeLoneTables(this.code, cut), acceptsEnd, defaultType, finishers };
  }

  private chooserByContext(mode: ModeProgram, inWord: boolean): Chooser {
    const { grammar } = this;
    const named = grammar.program.rules.flatMap(({ after = [], notAfter = [] }) => [...after, ...notAfter]);
    const classes = new Map(named.map((type) => [type, grammar.classOf(type)]));
    const choosers = Array.from({ length: new Set(classes.values()).size + 1 }).flatMap((_, previous) =>
      [false, mode.brackets.length > 0].map((inside) => {
        const lineup = grammar.mode(mode.name).lineup(previous, inside, inWord);
        const chooser = this.chooser(mode, lineup);
        const empties = lineup.empties.map((rule) => [this.guards(rule), rule.cases[0].outcome] as const);
        return empties.length > 0 ? this.code.call("withEmpties", chooser, empties) : chooser;
      }),
    );
    return new Set(choosers).size === 1 ? choosers[0] : this.code.call("byContext", classes, choosers);
  }

  private chooser({ rules, longest }: ModeProgram, lineup: Lineup): Chooser {
    const entry = this.entry(lineup.entry);
    if (!longest || lineup.gated.length === 0) {
      const declining = longest ? [] : rules.filter((rule) => this.mayDecline(rule));
      const later = declining.map((rule) => [rule.index, this.entry(lineup.entryAfter(rule))] as const);
      return this.code.call("firstMatch", entry, new Map(later));
    }
    const gated = lineup.gated.map(({ index, gate, first }) => [index, gate as number, first] as const);
    const ranks = [...rules].sort(byPriority).map(({ index }) => index);
    return this.code.call("longestMatch", entry, this.entry(lineup.ungatedEntry), gated, ranks);
  }

  private mayDecline({ id, gate, cases, loneCases }: Rule): boolean {
    if (loneCases) return true;
    const { workings } = this.plain[id];
    const isSure = workings.kind === "text" || (workings.kind === "pair" && isPlainPair(workings.syntax));
    return gate !== undefined || (!isSure && cases.some(({ opener }) => opener));
  }

  /** The lexer's number for an entry of the library's tables. */
  private entry(number: number): number {
    return this.entries.numberOf(this.grammar.dfa.entries[number]);
  }

  private action(action: Lowered, outcome: number, rule: Rule, mode: ModeProgram): Action {
    const { role, type, skip, dropStart, dropEnd } = action;
    const isAsked = rule.move && mode.rules.some(({ finishes }) => finishes);
    const index = mode.longest || isAsked || this.mayDecline(rule) ? rule.index : undefined;
    if (role === "gate") return { type, index, read: this.gate(rule) };
    if (rule.loneCases && outcome === rule.cases[0].outcome)
      return { type, index, read: this.readers.lone(rule) };
    const { workings } = this.plain[rule.id];
    const { usesMachine } = this.grammar.program;
    return {
      type,
      skip: skip || undefined,
      dropStart: dropStart || undefined,
      dropEnd: dropEnd || undefined,
      decode: this.readers.decoder(workings),
      index,
      read: role === "opener" ? this.readers.reader(workings, type, mode) : undefined,
      // The machine makes the move of an error first, and then sees whether it stands.
      settle:
        action.error === undefined || usesMachine
          ? this.mover(action, rule, mode)
          : this.code.call("invalid", action.error),
      error: usesMachine ? action.error : undefined,
      joins: rule.joins || undefined,
      name: rule.empty ? rule.name : undefined,
    };
  }

  private gate(rule: Rule): Reader {
    return this.code.call("gate", this.entry(this.grammar.entries[rule.id]), this.guards(rule));
  }

  private guards({ id }: Rule): Guard[] {
    const { code } = this;
    const probe = (regex: RegExp): Probe => writeProbe(code, regex, this.grammar.program);
    return this.plain[id].guards.map((guard) => {
      if (typeof guard === "string") return code.use("outsideUnknownWord");
      if ("closers" in guard) return code.call("notAfterCloser", guard.closers);
      // Names that have no regex are a rule too, which has been refused.
      const { regex } = workingsOf(guard.names) as NameWorkings;
      return code.call("unlessLongerName", probe(guard.whole), guard.lastWord, probe(regex));
    });
  }

  private mover({ listed, move }: Lowered, rule: Rule, { brackets }: ModeProgram): Action["settle"] {
    const { capture, nextLine, skip } = rule;
    const isStill =
      rule.move === undefined && nextLine === undefined && (brackets.length === 0 || (listed && !move));
    if (isStill) return undefined;
    const mover = this.code.call("mover", rule.move, skip ? [] : brackets, this.grammar.program.limits.depth);
    return capture || nextLine !== undefined
      ? this.code.call("changer", mover, capture, nextLine, skip)
      : mover;
  }

  private parsersFinishers(rules: readonly Rule[]): Finisher[] {
    return rules.flatMap(({ id, skip }) => {
      const { workings } = this.plain[id];
      if (workings.kind !== "indentation") return [];
      return this.code.call("indentationFinisher", this.readers.indentation(workings.rules), skip);
    });
  }

  private finishers(): Finisher[] {
    const { code } = this;
    const { rules, modes, actions, eof, usesMachine } = this.grammar.program;
    const finishers = this.parsersFinishers(this.grammar.finishers);
    const accepting = modes.filter(({ acceptsEnd }) => acceptsEnd).map(({ name }) => name);
    if (usesMachine) finishers.push(code.use("requireAllClosed"));
    else if (rules.some(({ move }) => move?.enter)) finishers.push(code.call("requireClosed", accepting));
    if (eof !== undefined) finishers.push(code.call("endToken", actions[eof].type));
    return finishers;
  }
}
