import { MAIN } from "../machine/frames.js";
import { noSuchGroup } from "../program/link.js";
import { noSuchMode } from "../program/lower.js";
import type { Callbacks, Program, Rule } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import { Whitespace } from "../text/whitespace.js";
import type { Dfa } from "./dfa.js";
import { addStandIns, type StandIns } from "./fuse/stand-ins.js";
import { mergeRules } from "./merge-rules.js";
import { Mode, type TypeClasses } from "./mode.js";
import { type TypeTable, typeTable } from "./type-table.js";

/** A program with the tables that run it. They fill in as they are used, but nothing of any run is kept in them. */
export class Grammar implements TypeClasses {
  readonly dfa: Dfa;
  /** By rule: the automaton's entry that tries it and no other. */
  readonly entries: readonly number[];
  readonly modes = new Map<string, Mode>();
  readonly main: Mode;
  /** Whether any rule has a last word at the end of the input. */
  readonly finishes: boolean;
  standIns!: StandIns;
  /** Whether any token that a kernel lists has a move. */
  readonly listsMoves: boolean;
  /** Whether any mode has the fallback `"word-parts"`. */
  readonly takesParts: boolean;
  readonly examples: string[] = [""];
  private readonly classByType: ReadonlyMap<string, number>;

  private lazyTypes: TypeTable | undefined;

  /** @param callbacks By rule. */
  constructor(
    readonly program: Program,
    readonly callbacks: readonly Callbacks[],
  ) {
    this.classByType = classesOfTypes(program.rules);
    const merged = mergeRules(program, (nfa) => {
      this.standIns = addStandIns(nfa, program, callbacks, (type) => this.classOf(type));
    });
    this.dfa = merged.dfa;
    this.entries = merged.entries;
    for (const [type, number] of this.classByType) this.examples[number] = type;
    const whitespaces = new Map(
      program.modes.map(({ whitespace }) => [whitespace, new Whitespace(whitespace)]),
    );
    for (const mode of program.modes)
      this.modes.set(
        mode.name,
        new Mode(
          mode,
          whitespaces.get(mode.whitespace) as Whitespace,
          program.actions[mode.defaultOutcome],
          merged,
          this,
        ),
      );
    this.main = this.mode(MAIN);
    this.finishes = program.rules.some(({ finishes }) => finishes);
    this.takesParts = program.modes.some(({ fallback }) => fallback === "word-parts");
    this.listsMoves = program.actions.some(({ listed, move }) => listed && move !== undefined);
  }

  /** Only `scan` needs it. */
  get types(): TypeTable {
    this.lazyTypes ??= typeTable(this.program);
    return this.lazyTypes;
  }

  /** The mode of that name. `user` is who asks, for the error if there is none. */
  mode(name: string, user = "The snapshot"): Mode {
    const mode = this.modes.get(name);
    if (!mode) throw noSuchMode(user, name, this.modes.keys());
    return mode;
  }

  /** Refuses a mode that there is not, or that only a match with groups can enter. */
  requireModeWithoutGroups(name: string, user: string): void {
    const { references } = this.mode(name, user).program;
    if (references.length > 0)
      throw noSuchGroup(`${user}, mode ${quote(name)}`, references[0], "here no match enters the mode");
  }

  classOf(type: string | undefined): number {
    return this.classByType.size === 0 || type === undefined ? 0 : (this.classByType.get(type) ?? 0);
  }
}

function classesOfTypes(rules: readonly Rule[]): Map<string, number> {
  const signatures = new Map<string, string>();
  const lists = rules
    .filter(({ after, notAfter }) => after || notAfter)
    .flatMap(({ after = [], notAfter = [] }) => [after, notAfter]);
  for (const [number, types] of lists.entries())
    for (const type of new Set(types)) signatures.set(type, `${signatures.get(type) ?? ""} ${number}`);
  const classes = new Map(
    [...new Set(signatures.values())].map((signature, index) => [signature, index + 1]),
  );
  return new Map(Array.from(signatures, ([type, signature]) => [type, classes.get(signature) as number]));
}
