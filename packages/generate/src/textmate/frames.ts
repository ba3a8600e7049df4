// TextMate has a stack too, but its only moves are to push by a `begin`, and to pop one level by that level's `end`.
// So each mode, open bracket and switch of mode is a frame. If a token pops several, the last of them consumes it, and
// the others end by a lookahead.

import { MAIN } from "@toks/core/internal";
import { overlap } from "../oniguruma/ranges.js";
import { notAhead, type Regex, sequence } from "../oniguruma/regex.js";
import type { ExportedMode } from "./exported-mode.js";
import { NO_TOKEN, type Previous } from "./previous.js";
import type { Variant } from "./variants.js";

/** A level of TextMate's stack. */
export interface Frame {
  /** It names entries of the repository, and need not be unique. */
  readonly label: string;
  readonly mode: ExportedMode;
  /** How it came to be there. Only an entered one counts for `leave`. */
  readonly kind: "root" | "entered" | "switched" | "bracket";
  /** For a bracket, the text that closes it. */
  readonly closer?: string;
  /** For a switch, the mode in the frame below, to which switching back is a pop. */
  readonly from?: string;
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

/** What a token does in a frame: pushes one, pops and leaves so many modes, or neither. */
export type Effect = { readonly pushes?: Frame; readonly leaves?: number };

/** All the frames that a grammar can reach. */
export class Frames {
  readonly root: Frame;
  private readonly byKey = new Map<string, Frame>();

  constructor(private readonly modeOf: (mode: string) => ExportedMode) {
    this.root = this.frame(MAIN, { kind: "root" });
    const pushes: [below: Frame, above: Frame][] = [];
    // The loop also reaches the frames that it adds.
    for (const frame of this.byKey.values()) {
      frame.exits.push(...this.ownExits(frame));
      const variants = frame.mode.rules.flatMap((each) => each.variants);
      for (const above of new Set(variants.flatMap((variant) => this.effect(frame, variant).pushes ?? [])))
        pushes.push([frame, above]);
    }
    while (pushes.filter(([below, above]) => passDown(above, below)).length > 0);
  }

  all(): Frame[] {
    return [...this.byKey.values()];
  }

  effect(frame: Frame, { move = {} }: Variant): Effect {
    const { enter, switchTo, leave, opens, closes } = move;
    const mode = frame.mode.program.name;
    const inBrackets = frame.kind === "bracket";
    if (enter !== undefined) return { pushes: this.frame(enter[0], { kind: "entered" }) };
    if (inBrackets && closes === frame.closer) return { leaves: 0 };
    if (opens !== undefined) return { pushes: this.frame(mode, { kind: "bracket", closer: opens }) };
    if (switchTo === undefined) return inBrackets || frame.kind === "root" ? {} : { leaves: leave };
    if (switchTo === frame.from) return { leaves: 0 };
    if (switchTo === mode && !inBrackets) return {};
    return { pushes: this.frame(switchTo, { kind: "switched", from: inBrackets ? undefined : mode }) };
  }

  private frame(name: string, traits: Pick<Frame, "kind" | "closer" | "from">): Frame {
    const key = JSON.stringify([name, traits]);
    const label = traits.kind === "bracket" ? `${name}-in-brackets` : name;
    const frame = this.byKey.get(key) ?? { ...traits, label, mode: this.modeOf(name), exits: [] };
    this.byKey.set(key, frame);
    return frame;
  }

  private ownExits(frame: Frame): Exit[] {
    const variants = variantsIn(frame, NO_TOKEN);
    return variants.flatMap((variant, index) => {
      const { leaves } = this.effect(frame, variant);
      if (leaves === undefined) return [];
      const earlier = variants.slice(0, index).filter(({ first }) => overlap(first, variant.first));
      const regex = sequence(notAhead(...earlier.map(({ start }) => start)), variant.firstLine);
      return { variant, regex, leaves, isPassedDown: false };
    });
  }
}

/** The variants that are tried in a frame after a token. */
export function variantsIn({ mode, kind }: Frame, previous: Previous): readonly Variant[] {
  return mode.after(previous, kind === "bracket");
}

/** Whether the frame is the last that the token pops. */
export function consumes({ kind }: Frame, { leaves }: Exit): boolean {
  return leaves === (kind === "entered" ? 1 : 0);
}

/** Gives a frame the exits that the one above does not consume, and says whether any was new. */
function passDown(above: Frame, below: Frame): boolean {
  const added = above.exits
    .filter((exit) => !consumes(above, exit) && below.kind !== "root")
    .map((exit) => ({ ...exit, leaves: exit.leaves - Number(above.kind === "entered"), isPassedDown: true }))
    .filter(
      ({ variant, leaves }) =>
        !below.exits.some((known) => known.variant === variant && known.leaves === leaves),
    );
  below.exits.unshift(...added);
  return added.length > 0;
}
