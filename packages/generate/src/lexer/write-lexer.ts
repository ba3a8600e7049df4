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
import type { Finisher } from "./runtime/loop.js";
import type { Action, Chooser, Mode, Reader } from "./runtime/run.js";
import { Entries, writeProbe, writeRuleTables } from "./tables.js";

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
      .slice(1)
      .map((action) => action.rule && this.action(action, action.rule, modeOf[action.rule.id]));
    const tables = writeRuleTables(this.code, dfa.nfa, this.entries, program);
    return this.code.call("tokenizer", tables, actions, modes, this.finishers());
  }

  private mode(mode: ModeProgram): Mode {
    const { code } = this;
    const { whitespace, fallback, defaultOutcome, forbidden } = mode;
    const { type } = this.grammar.program.actions[defaultOutcome];
    return {
      best:
        this.grammar.mode(mode.name).hasWholeWords && fallback !== "words"
          ? code.call("byWord", this.chooserByContext(mode, false), this.chooserByContext(mode, true))
          : this.chooserByContext(mode, false),
      isBlank: whitespace === undefined ? code.use("isSpace") : code.call("oneOf", whitespace),
      fallBack:
        fallback === "error"
          ? code.use("refuse")
          : code.call("defaultToken", type, code.use(ENDS_OF_DEFAULT[fallback]), forbidden),
    };
  }

  private chooserByContext(mode: ModeProgram, inWord: boolean): Chooser {
    const { grammar } = this;
    const named = grammar.program.rules.flatMap(({ after = [], notAfter = [] }) => [...after, ...notAfter]);
    const classes = new Map(named.map((type) => [type, grammar.classOf(type)]));
    const choosers = Array.from({ length: new Set(classes.values()).size + 1 }).flatMap((_, previous) =>
      [false, mode.brackets.length > 0].map((inside) =>
        this.chooser(mode, grammar.mode(mode.name).lineup(previous, inside, inWord)),
      ),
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

  private mayDecline({ id, gate, cases }: Rule): boolean {
    const { workings } = this.plain[id];
    const isSure = workings.kind === "text" || (workings.kind === "pair" && isPlainPair(workings.syntax));
    return gate !== undefined || (!isSure && cases.some(({ opener }) => opener));
  }

  /** The lexer's number for an entry of the library's tables. */
  private entry(number: number): number {
    return this.entries.numberOf(this.grammar.dfa.entries[number]);
  }

  private action(action: Lowered, rule: Rule, mode: ModeProgram): Action {
    const { role, type, skip, dropStart, dropEnd } = action;
    const isAsked = rule.move && mode.rules.some(({ finishes }) => finishes);
    const index = mode.longest || isAsked || this.mayDecline(rule) ? rule.index : undefined;
    if (role === "gate") return { type, index, read: this.gate(rule) };
    const { workings } = this.plain[rule.id];
    return {
      type,
      skip: skip || undefined,
      dropStart: dropStart || undefined,
      dropEnd: dropEnd || undefined,
      decode: this.readers.decoder(workings),
      index,
      read: role === "opener" ? this.readers.reader(workings, type, mode) : undefined,
      settle: this.settle(action, rule, mode),
    };
  }

  private gate({ id }: Rule): Reader {
    const { code } = this;
    const probe = (regex: RegExp) => writeProbe(code, regex, this.grammar.program);
    const guards = this.plain[id].guards.map((guard) => {
      if (typeof guard === "string") return code.use("outsideUnknownWord");
      if ("closers" in guard) return code.call("notAfterCloser", guard.closers);
      // Names that have no regex are a rule too, which has been refused.
      const { regex } = workingsOf(guard.names) as NameWorkings;
      return code.call("unlessLongerName", probe(guard.whole), guard.lastWord, probe(regex));
    });
    return code.call("gate", this.entry(this.grammar.entries[id]), guards);
  }

  private settle({ listed, move, error }: Lowered, rule: Rule, mode: ModeProgram): Action["settle"] {
    if (error !== undefined) return this.code.call("invalid", error);
    if (rule.onlyMakes || (listed && !move)) return undefined;
    return this.code.call(
      "mover",
      rule.move,
      rule.skip ? [] : mode.brackets,
      this.grammar.program.limits.depth,
    );
  }

  private finishers(): Finisher[] {
    const { code } = this;
    const { rules, modes, actions, eof } = this.grammar.program;
    const finishers = this.grammar.finishers.flatMap(({ id, skip }) => {
      const { workings } = this.plain[id];
      if (workings.kind !== "indentation") return [];
      return code.call("indentationFinisher", this.readers.indentation(workings.rules), skip);
    });
    const accepting = modes.filter(({ acceptsEnd }) => acceptsEnd).map(({ name }) => name);
    if (rules.some(({ move }) => move?.enter !== undefined))
      finishers.push(code.call("requireClosed", accepting));
    if (eof !== undefined) finishers.push(code.call("endToken", actions[eof].type));
    return finishers;
  }
}
