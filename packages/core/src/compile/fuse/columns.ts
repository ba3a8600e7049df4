import { setsBehind, setsIn } from "../../syntax/analyze.js";
import { TYPICAL_UNIT } from "../../syntax/beyond-ascii.js";
import { type CharSet, contains } from "../../syntax/char-set.js";
import { type FusedTables, UNKNOWN_COLUMN } from "../../tables/fused.js";
import { isLead, isTrail } from "../../text/unicode.js";
import type { Whitespace } from "../../text/whitespace.js";
import type { Grammar } from "../grammar.js";
import { LINE_END } from "./layout.js";

/** Kinds of character behind: one that is in no set which a lookbehind tests, and one that is not known. */
const IN_NO_SET = 0;
const NOT_KNOWN = 1;

/** Code units that the fused tables treat alike. */
export interface Column {
  readonly number: number;
  /** One of the units. */
  readonly unit: number;
  /** Its column in the automaton's tables. */
  readonly dfaColumn: number;
  /** The kind of character that it is to a lookbehind. */
  readonly behind: number;
  /**
   * All surrogates share a column, since a kernel reads one unit at a time. It stands for a typical unit beyond
   * ASCII, in those cells where it makes no difference. Units that come too late for a column are never read.
   */
  readonly holds: "alike" | "surrogates" | "overflow";
}

/** Sorts code units into the columns of fused tables as they are met. */
export class Columns {
  private readonly byNumber: Column[] = [];
  private readonly byKey = new Map<string, Column>();
  private readonly whitespaces: readonly Whitespace[];
  private readonly setsBehind: readonly CharSet[];
  /** Those that the grammar's automaton need not tell apart: a lookahead has an automaton of its own. */
  private readonly otherSets: readonly CharSet[];
  /** If some keywords are looked up, the numbers of the automaton's sets that are not only for their letters. */
  private readonly tested: readonly number[] | undefined;
  /** By kind of character behind: the sets that hold it, and one such character. */
  private readonly signatures = ["", "?"];
  private readonly samples: (string | undefined)[] = ["", undefined];
  private readonly surrogates: Column;
  private readonly overflow: Column;

  constructor(
    private readonly grammar: Grammar,
    private readonly tables: FusedTables,
  ) {
    const { questions, sets } = grammar.dfa.nfa;
    this.whitespaces = [...new Set(Array.from(grammar.modes.values(), ({ whitespace }) => whitespace))];
    const bodies = questions.flatMap((question) => (question.direction === "ahead" ? [question.body] : []));
    this.setsBehind = distinct([
      ...questions.flatMap((question) => (question.direction === "behind" ? sets[question.set] : [])),
      ...bodies.flatMap(setsBehind),
      ...(grammar.standIns.layouts.size > 0 ? [LINE_END] : []),
    ]);
    this.otherSets = distinct(bodies.flatMap(setsIn));
    this.tested = grammar.standIns.vocabularies.length > 0 ? setsTested(grammar) : undefined;
    const behind = this.setsBehind.length > 0 ? NOT_KNOWN : IN_NO_SET;
    const typical = { unit: TYPICAL_UNIT, dfaColumn: grammar.dfa.columnOf(TYPICAL_UNIT), behind };
    this.surrogates = this.add({ ...typical, holds: "surrogates" }) as Column;
    this.overflow = this.add({ ...typical, holds: "overflow" }) as Column;
  }

  of(unit: number): Column {
    const number = this.tables.columnOf(unit);
    if (number !== UNKNOWN_COLUMN) return this.byNumber[number];
    const column = isLead(unit) || isTrail(unit) ? this.surrogates : this.classify(unit);
    this.tables.setColumn(unit, column.number);
    return column;
  }

  /** The kind of the character behind an index. */
  behind(text: string, index: number): number {
    return index === 0 || this.setsBehind.length === 0
      ? IN_NO_SET
      : this.of(text.charCodeAt(index - 1)).behind;
  }

  /** What a lookbehind says of a kind of character, if that is known. */
  answer(lookbehind: (text: string, index: number) => boolean, behind: number): boolean | undefined {
    const sample = this.samples[behind];
    return sample === undefined ? undefined : sample !== "" && lookbehind(sample, 1);
  }

  /** Whether a kind of character is a line end. Only a grammar with a layout tells. */
  endsLine(behind: number): boolean {
    return this.samples[behind] === "\n" || this.samples[behind] === "\r";
  }

  private classify(unit: number): Column {
    const dfaColumn = this.grammar.dfa.columnOf(unit);
    const isBlank = this.whitespaces.map((whitespace) => whitespace.has(unit));
    const key = `${this.tested?.map((set) => this.grammar.dfa.isIn(dfaColumn, set)) ?? dfaColumn} ${isBlank} ${signatureOf(this.otherSets, unit)}`;
    const column =
      this.byKey.get(key) ?? this.add({ unit, dfaColumn, behind: this.kindOf(unit), holds: "alike" });
    this.byKey.set(key, column ?? this.overflow);
    return column ?? this.overflow;
  }

  private kindOf(unit: number): number {
    const signature = signatureOf(this.setsBehind, unit);
    if (!this.signatures.includes(signature)) {
      this.signatures.push(signature);
      this.samples.push(String.fromCharCode(unit));
    }
    return this.signatures.indexOf(signature);
  }

  private add({ unit, dfaColumn, behind, holds }: Omit<Column, "number">): Column | undefined {
    const number = this.tables.addColumn();
    if (number === undefined) return undefined;
    this.byNumber[number] = { number, unit, dfaColumn, behind, holds };
    return this.byNumber[number];
  }
}

function signatureOf(sets: readonly CharSet[], unit: number): string {
  return sets.flatMap((set, index) => (contains(set, unit) ? index : [])).join();
}

function distinct(sets: readonly CharSet[]): CharSet[] {
  return [...new Map(sets.map((set) => [set.key, set])).values()];
}

/** It leaves out those of the keywords of each rule that has a stand-in. A rule's nodes are in the group after its id. */
function setsTested({ dfa, program, standIns }: Grammar): number[] {
  const { nodes, questions } = dfa.nfa;
  const used = nodes.filter(
    ({ op, passive, group }) =>
      (op === "char" || op === "peek") && !(passive && standIns.nodes.has(program.rules[group - 1])),
  );
  const asked = questions.flatMap((question) =>
    question.direction === "behind"
      ? question.set
      : question.direction === "ahead"
        ? (question.first ?? [])
        : [],
  );
  return [...new Set([...used.map(({ value }) => value), ...asked])];
}
