import { Alphabet, type CharClass } from "../compile/alphabet.js";
import { TYPICAL_UNIT } from "../syntax/beyond-ascii.js";
import { type CharSet, regexOf } from "../syntax/char-set.js";
import { type CodeRange, membersIn } from "../syntax/members.js";
import { END_COLUMN, FIRST_CLASS } from "../tables/layout.js";
import { isTrail } from "../text/unicode.js";
import { packGrid } from "./grid.js";
import type { PackedColumns } from "./unpack.js";

const UNITS: readonly CodeRange[] = [
  [0x80, 0xd7ff],
  [0xd800, 0xdbff],
  [0xdc00, 0xdfff],
  [0xe000, 0xffff],
];
const ASTRAL: CodeRange = [0x10000, 0x10ffff];

/** Reading all of Unicode takes milliseconds, and the edges of this many sets are kept. */
const REMEMBERED = 1000;
const knownEdges = new Map<string, number[]>();

/** Columns that one automaton treats alike. */
export interface ColumnGroup {
  readonly char: CharClass;
  readonly columns: number[];
}

/** Every class of character that some sets tell apart. */
export class Columns {
  private readonly classes: readonly CharClass[];
  private readonly ascii: readonly number[];
  private readonly beyondAscii: ReadonlySet<number>;
  private readonly usual: number;

  constructor(private readonly sets: readonly CharSet[]) {
    const alphabet = new Alphabet(sets);
    const classesOf = (text: string): CharClass[] =>
      Array.from({ length: text.length }, (_, index) => alphabet.classes[alphabet.classify(text, index)]);
    const ascii = classesOf(String.fromCharCode(...new Array(0x80).keys()));
    const others = [...samplesBeyondAscii(sets)].flatMap((point) => classesOf(String.fromCodePoint(point)));
    const [usual] = classesOf(String.fromCharCode(TYPICAL_UNIT));
    this.classes = [
      ...alphabet.classes.slice(0, FIRST_CLASS),
      ...byLikeness(alphabet.classes.slice(FIRST_CLASS), sets),
    ];
    const columns = new Map(this.classes.map((char, column) => [char, column]));
    const columnOf = (char: CharClass): number => columns.get(char) as number;
    this.ascii = ascii.map(columnOf);
    this.beyondAscii = new Set(others.map(columnOf));
    this.usual = columnOf(usual);
  }

  get width(): number {
    return this.classes.length;
  }

  /** By column, a 1 if its characters are in a set, or else a 0. */
  within(set: number): string {
    return this.classes.map(({ members }) => Number(members.has(set))).join("");
  }

  /** The end of the input and every character, grouped as far as these sets cannot tell them apart. */
  groupedBy(sets: readonly number[]): ColumnGroup[] {
    const groups = new Map<string, ColumnGroup>();
    const readsPairs = sets.some((set) => this.sets[set].unicode);
    for (const [column, char] of this.classes.entries()) {
      if (column !== END_COLUMN && column < FIRST_CLASS) continue;
      const signature = `${readsPairs && char.lead} ${sets.filter((set) => char.members.has(set))}`;
      const group = groups.get(signature) ?? { char, columns: [] };
      group.columns.push(column);
      groups.set(signature, group);
    }
    return [...groups.values()];
  }

  pack(): PackedColumns {
    const { sets, classes, beyondAscii, usual } = this;
    const others = Array.from(beyondAscii, (column) => classes[column].members);
    // Of the sets that are alike beyond ASCII, one test is enough.
    const byAnswers = new Map(sets.map((_, set) => [`${others.map((members) => members.has(set))}`, set]));
    const telling = [...byAnswers.values()].filter((set) =>
      others.some((members) => members.has(set) !== classes[usual].members.has(set)),
    );
    const signatures = classes.map(({ lead, members }, column) => {
      const passed = telling.flatMap((set, at) => (members.has(set) ? at : []));
      return beyondAscii.has(column) ? `${[Number(lead), ...passed]}` : "";
    });
    const tests = telling
      .map((set) => regexOf(sets[set]))
      .map(({ source, flags }) => [source, flags] as const);
    return [packGrid(this.ascii, 0x80), tests, signatures, usual];
  }
}

/** Classes that share large sets stand together, so that a row of the tables has few runs. */
function byLikeness(classes: readonly CharClass[], sets: readonly CharSet[]): CharClass[] {
  const largestFirst = sets
    .flatMap(({ code }, set) => (code === undefined ? [set] : []))
    .map((set) => ({ set, size: classes.filter(({ members }) => members.has(set)).length }))
    .sort((a, b) => b.size - a.size)
    .map(({ set }) => set);
  return [...classes].sort((a, b) => {
    const telling = largestFirst.find((set) => a.members.has(set) !== b.members.has(set));
    return telling === undefined ? 0 : a.members.has(telling) ? 1 : -1;
  });
}

/** Code points beyond ASCII whose units, between them, are of every class. */
function samplesBeyondAscii(sets: readonly CharSet[]): Set<number> {
  const samples = new Set([...UNITS, ASTRAL].map(([first]) => first).concat(sets.flatMap(edgesOf)));
  // A set that reads units tells pairs apart by one half, whatever those that read code points make of the whole.
  const halves = sets
    .flatMap((set) => (set.unicode ? [] : edgesOf(set)))
    .filter((unit) => unit >> 11 === 0x1b);
  const trails = new Set(halves.filter(isTrail).map((unit) => unit & 0x3ff));
  for (const lead of halves.filter((unit) => !isTrail(unit))) samples.add(ASTRAL[0] + ((lead & 0x3ff) << 10));
  for (const point of [...samples].filter((point) => point >= ASTRAL[0] && trails.size > 0)) {
    for (const trail of [0, ...trails]) samples.add(Math.min(point + ((trail - point) & 0x3ff), ASTRAL[1]));
  }
  return samples;
}

/** The code points beyond ASCII at which a set may change its answer. */
function edgesOf({ key, code, atom, unicode }: CharSet): number[] {
  const isBeyond = (point: number): boolean => point >= 0x80 && point <= ASTRAL[1];
  if (!atom) return code === undefined ? [] : [code, code + 1].filter(isBeyond);
  if (knownEdges.size >= REMEMBERED) knownEdges.clear();
  const edges =
    knownEdges.get(key) ??
    (unicode ? [...UNITS, ASTRAL] : UNITS)
      .flatMap((range) => membersIn(range, atom))
      .flatMap(([first, last]) => [first, last + 1].filter(isBeyond));
  knownEdges.set(key, edges);
  return edges;
}
