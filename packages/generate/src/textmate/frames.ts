// TextMate has a stack too, but its only moves are to push by a `begin`, and to pop one level by that level's `end`.
// So each mode, open bracket and switch of mode is a frame. If a token pops several, the last of them consumes it, and
// the others end by a lookahead.

import { MAIN, type ModeProgram, type Rule } from "@toks/core/internal";
import { overlap } from "../oniguruma/ranges.js";
import { EMPTY, isNever, notAhead, type Regex, sequence } from "../oniguruma/regex.js";
import type { Entry } from "./entry.js";
import type { ExportedMode } from "./exported-mode.js";
import { requireWithin } from "./limits.js";
import { justAfter, NO_TOKEN, type Previous } from "./previous.js";
import type { Variant } from "./variants.js";

/** What tells apart the frames of one mode. */
interface Traits {
  /** How it came to be there. Only an entered one counts for `leave`. A `line` lasts while a mode waits for the next. */
  readonly kind: "root" | "entered" | "switched" | "bracket" | "line";
  /** For a bracket, the text that closes it. */
  readonly closer?: string;
  /** For a switch, the mode in the frame below, to which switching back is a pop. */
  readonly from?: string | undefined;
  /** The mode that was entered before all the switches. Switching back to that pops them all. */
  readonly base?: string | undefined;
  /** Whether it ends where a token with a body has ended at the start of a line. */
  readonly endsAfterBody?: true | undefined;
}

/** A level of TextMate's stack. */
export interface Frame extends Traits {
  /** It names entries of the repository, and need not be unique. */
  readonly label: string;
  readonly mode: ExportedMode;
  /** That of its mode, and those of the frames below. */
  readonly cuts: readonly Regex[];
  /** For a line, the frame that its line break pushes, if any. */
  readonly next: Frame | undefined;
  /** The tokens that pop it, in the order in which to try them. */
  readonly exits: Exit[];
}

/** A token that pops a frame. */
export interface Exit {
  readonly variant: Variant;
  /** It does not match where an earlier variant does. */
  readonly regex: Regex;
  /** How many modes it has yet to leave, with that of the frame. */
  readonly leaves: number;
  /** Whether it is a token of a frame above, which has ended just before it. */
  readonly isPassedDown: boolean;
}

/** What a token does in a frame: pushes some, of which the last is on top, pops and leaves so many modes, or neither. */
export type Effect = { readonly pushes?: readonly Frame[]; readonly leaves?: number };

/** A frame that lies straight on another. */
export interface Link {
  readonly below: Frame;
  readonly above: Frame;
  /** The token that pushes it. */
  readonly variant: Variant;
  /** Whether that pushes no other on top of it. */
  readonly isTop: boolean;
}

/** All the frames that a grammar can reach. */
export class Frames {
  readonly root: Frame;
  private readonly linksAbove = new Map<Frame, Link[]>();
  private readonly linksBelow = new Map<Frame, Link[]>();
  private readonly byKey = new Map<string, Frame>();
  private readonly programs = new Set<ModeProgram>();
  private readonly ids = new Map<unknown, number>();

  constructor(private readonly modeOf: (mode: string, entry?: Entry) => ExportedMode) {
    this.root = this.frame(modeOf(MAIN), [], { kind: "root" });
    const links: Link[] = [];
    // The loop also reaches the frames that it adds.
    for (const frame of this.byKey.values()) {
      frame.exits.push(...this.ownExits(frame));
      for (const variant of frame.mode.rules.flatMap((each) => each.variants)) {
        const stack = this.effect(frame, variant).pushes ?? [];
        for (const [index, above] of stack.entries())
          links.push({ below: stack[index - 1] ?? frame, above, variant, isTop: index === stack.length - 1 });
      }
    }
    for (const link of links) {
      if (!this.linksAbove.get(link.below)?.push(link)) this.linksAbove.set(link.below, [link]);
      if (!this.linksBelow.get(link.above)?.push(link)) this.linksBelow.set(link.above, [link]);
    }
    while (links.filter(({ below, above }) => passDown(above, below)).length > 0);
  }

  /** The frames that may lie straight on this one. */
  above(frame: Frame): Frame[] {
    return [...new Set(this.linksAbove.get(frame)?.map(({ above }) => above))];
  }

  /** The ways in which a frame is pushed. */
  linksTo(frame: Frame): readonly Link[] {
    return this.linksBelow.get(frame) ?? [];
  }

  all(): Frame[] {
    return [...this.byKey.values()];
  }

  effect(frame: Frame, variant: Variant): Effect {
    const { move: { enter, switchTo, leave, opens, closes } = {}, nextLine, entry } = variant;
    const { kind, mode, cuts } = frame;
    const inBrackets = kind === "bracket";
    if (nextLine !== undefined)
      return kind === "line" ? {} : { pushes: this.waiting(frame, this.modeOf(nextLine, entry)) };
    if (enter !== undefined) {
      const pushes: Frame[] = [];
      for (const name of enter)
        pushes.push(this.frame(this.modeOf(name, entry), (pushes.at(-1) ?? frame).cuts, { kind: "entered" }));
      return { pushes };
    }
    if (inBrackets && closes === frame.closer) return { leaves: 0 };
    if (opens !== undefined) return { pushes: [this.frame(mode, cuts, { kind: "bracket", closer: opens })] };
    if (switchTo === undefined) {
      const stays = inBrackets || kind === "root" || kind === "line" || (frame.endsAfterBody && variant.body);
      return stays ? {} : { leaves: leave };
    }
    if (switchTo === frame.from || switchTo === frame.base) return { leaves: 0 };
    if (switchTo === mode.program.name && !inBrackets) return {};
    const from = inBrackets ? undefined : mode.program.name;
    const base = kind === "entered" ? from : frame.base;
    return { pushes: [this.frame(this.modeOf(switchTo, entry), cuts, { kind: "switched", from, base })] };
  }

  /**
   * The frames for a mode that starts on the next line. The opener pushes it, so that its `end` has the groups, and the
   * rest of the line on top. If a token with a body leaves it, the line break has to push it instead.
   */
  private waiting({ mode, cuts }: Frame, target: ExportedMode): Frame[] {
    const leavesLate = ({ body, move }: Variant): boolean => body !== undefined && move?.leave === 1;
    const endsAfterBody =
      !target.entry && target.rules.some(({ variants }) => variants.some(leavesLate)) ? true : undefined;
    const next = this.frame(target, cuts, { kind: "entered", endsAfterBody });
    const line = this.frame(mode, cuts, { kind: "line" }, endsAfterBody && next);
    return endsAfterBody ? [line] : [next, line];
  }

  private frame(mode: ExportedMode, outer: readonly Regex[], traits: Traits, next?: Frame): Frame {
    const cuts = mode.cut && !outer.includes(mode.cut) ? [...outer, mode.cut] : outer;
    const key = JSON.stringify([traits, [mode, next, ...cuts].map((each) => this.idOf(each))]);
    const { name } = mode.program;
    const label = traits.kind === "bracket" ? `${name}-in-brackets` : name;
    const frame = this.byKey.get(key) ?? { ...traits, label, mode, cuts, next, exits: [] };
    this.byKey.set(key, frame);
    this.programs.add(mode.program);
    requireWithin("frames", this.byKey.size - this.programs.size);
    return frame;
  }

  private idOf(item: unknown): number {
    if (!this.ids.has(item)) this.ids.set(item, this.ids.size);
    return this.ids.get(item) as number;
  }

  /** An `end` has no sequel, so an exit with `after` looks behind for the previous token. */
  private ownExits(frame: Frame): Exit[] {
    const { conditional, grammar } = frame.mode;
    const pops = (variant: Variant): boolean => this.effect(frame, variant).leaves !== undefined;
    const exitsAfter = (previous: Previous, only?: Rule): Exit[] =>
      variantsIn(frame, previous).flatMap((variant, index, variants) => {
        const { leaves } = this.effect(frame, variant);
        if (leaves === undefined || (only && variant.rule !== only)) return [];
        const earlier = variants.slice(0, index).filter(({ first }) => overlap(first, variant.first));
        const guard = only ? justAfter(previous, grammar) : EMPTY;
        const regex = sequence(guard, notAhead(...earlier.map(({ start }) => start)), variant.firstLine);
        return isNever(guard) ? [] : { variant, regex, leaves, isPassedDown: false };
      });
    const afterTokens = conditional
      .filter(({ variants }) => variants.some(pops))
      .flatMap(({ rule }) =>
        ((rule.byText ?? rule).after ?? []).flatMap((kind) =>
          exitsAfter(typeof kind === "string" ? { type: kind } : kind, rule),
        ),
      );
    return [...afterTokens, ...exitsAfter(NO_TOKEN)];
  }
}

/** The variants that are tried in a frame after a token. */
export function variantsIn({ mode, kind }: Frame, previous: Previous): readonly Variant[] {
  return mode.after(previous, kind === "bracket");
}

/** Whether the frame is the last that the token pops. */
export function consumes({ kind, from }: Frame, { variant: { move }, leaves }: Exit): boolean {
  if (move?.switchTo !== undefined) return move.switchTo === from;
  return leaves === (kind === "entered" ? 1 : 0);
}

/** Gives a frame the exits that the one above does not consume, and says whether any was new. */
function passDown(above: Frame, below: Frame): boolean {
  const added = above.exits
    .filter((exit) => !consumes(above, exit) && below.kind !== "root" && below.kind !== "line")
    .map((exit) => ({ ...exit, leaves: exit.leaves - Number(above.kind === "entered"), isPassedDown: true }))
    .filter(
      ({ variant, leaves }) =>
        !below.exits.some((known) => known.variant === variant && known.leaves === leaves),
    );
  below.exits.unshift(...added);
  return added.length > 0;
}
