import type { Groups } from "../program/groups.js";
import { type ModeFrame, NO_OPENER } from "../program/moves.js";
import type { Tables } from "../tables/layout.js";
import type { Cut } from "./cut.js";

/** What the machine needs to know of a mode. */
export interface Traits {
  readonly joined?: boolean;
  /** Gives the tables of its cut, given the groups of its opener. */
  readonly cut?: ((groups: Groups | undefined) => Tables) | undefined;
  /** Whether the input may end inside it. */
  readonly acceptsEnd?: boolean;
}

/** What the frames of a stack ask of the rules at its top. */
export interface Enclosure {
  /** The outermost first. One that repeats an outer one could never end its mode first, and is left out. */
  readonly cuts: readonly Cut[];
  /** The depth of the innermost frame whose mode is joined, or 0. */
  readonly joined: number;
}

const IN_THE_OPEN: Enclosure = { cuts: [], joined: 0 };

/** Works out enclosures, each once. */
export class Enclosures {
  private readonly known = new WeakMap<ModeFrame, Enclosure>();

  constructor(private readonly traitsOf: (mode: string) => Traits) {}

  of(top: ModeFrame): Enclosure {
    if (!top.parent) return IN_THE_OPEN;
    return this.known.get(top) ?? this.workOut(top);
  }

  /** The innermost frame above a depth in whose mode the input may not end. */
  unclosedAbove(top: ModeFrame, depth: number): ModeFrame | undefined {
    return unclosedAbove(top, depth, (mode) => this.traitsOf(mode).acceptsEnd);
  }

  private workOut(top: ModeFrame): Enclosure {
    const unknown: ModeFrame[] = [];
    let frame = top;
    for (; frame.parent && !this.known.has(frame); frame = frame.parent) unknown.push(frame);
    let enclosure = this.known.get(frame) ?? IN_THE_OPEN;
    for (const each of unknown.reverse()) {
      if (each.closer === undefined) enclosure = this.inside(enclosure, each);
      this.known.set(each, enclosure);
    }
    return enclosure;
  }

  private inside(outer: Enclosure, frame: ModeFrame): Enclosure {
    const { joined, cut } = this.traitsOf(frame.name);
    const tables = cut?.(frame.groups);
    const isNew = tables && outer.cuts.every((other) => other.tables !== tables);
    if (!joined && !isNew) return outer;
    return {
      cuts: isNew ? [...outer.cuts, { frame, tables }] : outer.cuts,
      joined: joined ? frame.depth : outer.joined,
    };
  }
}

/** The innermost frame above a depth in whose mode the input may not end. */
export function unclosedAbove(
  top: ModeFrame,
  depth: number,
  acceptsEnd: (mode: string) => unknown,
): ModeFrame | undefined {
  for (let frame = top; frame.depth > depth; frame = frame.parent as ModeFrame) {
    if (frame.closer === undefined && frame.offset !== NO_OPENER.offset && !acceptsEnd(frame.name))
      return frame;
  }
  return undefined;
}
