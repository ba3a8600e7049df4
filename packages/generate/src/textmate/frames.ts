// TextMate has a stack too, but its only moves are to push by a `begin`, and to pop one level by that level's `end`.
// So each mode, open bracket and switch of mode is a frame, and a token that pops several is looked at by all but
// the last, which consumes it.

import { MAIN } from "@toks/core/internal";
import { overlap } from "../oniguruma/ranges.js";
import { notAhead, type Regex, sequence } from "../oniguruma/regex.js";
import type { Form } from "./forms.js";
import { type Lineups, NO_TYPE } from "./lineups.js";

/** A level of TextMate's stack. */
export interface Frame {
  /** For people: it need not be unique. */
  readonly label: string;
  readonly lineups: Lineups;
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
  readonly form: Form;
  /** It does not match where an earlier form does. */
  readonly regex: Regex;
  /** How many modes it has yet to leave, with that of the frame. */
  readonly leaves: number;
  /** Whether it is a token of a frame above, which has looked at it and left it. */
  readonly isPassedDown: boolean;
}

/** What a token does in a frame: pushes one, pops and leaves so many modes, or neither. */
export type Effect = { readonly pushes?: Frame; readonly leaves?: number };

/** All the frames that a grammar can reach. */
export class Frames {
  readonly root: Frame;
  private readonly byKey = new Map<string, Frame>();

  constructor(private readonly lineupsOf: (mode: string) => Lineups) {
    this.root = this.frame(MAIN, { kind: "root" });
    const pushes: [below: Frame, above: Frame][] = [];
    // The map grows meanwhile.
    for (const frame of this.byKey.values()) {
      frame.exits.push(...this.ownExits(frame));
      const forms = frame.lineups.readings.flatMap((reading) => reading.forms);
      for (const above of new Set(forms.flatMap((form) => this.effect(frame, form).pushes ?? [])))
        pushes.push([frame, above]);
    }
    while (pushes.filter(([below, above]) => passDown(above, below)).length > 0);
  }

  all(): Frame[] {
    return [...this.byKey.values()];
  }

  effect(frame: Frame, { move = {} }: Form): Effect {
    const { enter, switchTo, leave, opens, closes } = move;
    const mode = frame.lineups.mode.name;
    const inBrackets = frame.kind === "bracket";
    if (enter !== undefined) return { pushes: this.frame(enter[0], { kind: "entered" }) };
    if (inBrackets && closes === frame.closer) return { leaves: 0 };
    if (opens !== undefined) return { pushes: this.frame(mode, { kind: "bracket", closer: opens }) };
    if (switchTo === undefined) return inBrackets || frame.kind === "root" ? {} : { leaves: leave };
    if (switchTo === frame.from) return { leaves: 0 };
    if (switchTo === mode && !inBrackets) return {};
    return { pushes: this.frame(switchTo, { kind: "switched", from: inBrackets ? undefined : mode }) };
  }

  private frame(mode: string, traits: Pick<Frame, "kind" | "closer" | "from">): Frame {
    const key = JSON.stringify([mode, traits]);
    const label = traits.kind === "bracket" ? `${mode}-in-brackets` : mode;
    const frame = this.byKey.get(key) ?? { ...traits, label, lineups: this.lineupsOf(mode), exits: [] };
    this.byKey.set(key, frame);
    return frame;
  }

  private ownExits(frame: Frame): Exit[] {
    const forms = formsIn(frame, NO_TYPE);
    return forms.flatMap((form, index) => {
      const { leaves } = this.effect(frame, form);
      if (leaves === undefined) return [];
      const earlier = forms.slice(0, index).filter(({ first }) => overlap(first, form.first));
      const regex = sequence(notAhead(...earlier.map(({ start }) => start)), form.inLine);
      return { form, regex, leaves, isPassedDown: false };
    });
  }
}

/** The forms that are tried in a frame after a token of this type. */
export function formsIn({ lineups, kind }: Frame, previous: string): readonly Form[] {
  return lineups.after(previous, kind === "bracket");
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
      ({ form, leaves }) => !below.exits.some((known) => known.form === form && known.leaves === leaves),
    );
  below.exits.unshift(...added);
  return added.length > 0;
}
