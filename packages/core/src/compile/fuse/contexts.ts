import type { Fallback } from "../../contract/options.js";
import {
  FIRST_FRAME,
  frameAfter,
  frameOn,
  type ModeFrame,
  type Move,
  NO_OPENER,
} from "../../machine/frames.js";
import type { Action } from "../../program/program.js";
import type { Grammar } from "../grammar.js";
import type { Mode } from "../mode.js";
import { type FusedLayout, isBreak } from "./layout.js";

/** What holds for a whole run, or a whole token. */
export interface Setting {
  /** The run option. */
  readonly fallback: Fallback | undefined;
  /** Whether each token that a kernel lists must be one of the run's, and depend on no text far past its end. */
  readonly isPlain: boolean;
  readonly joined?: Joined | undefined;
}

/** A joined token that is being read. Its frames lie on a `FLOOR` of their own. */
interface Joined {
  readonly opener: Action;
  /** The context after it. */
  readonly outside: Context;
  readonly root: Branch;
  /** How many such tokens are being read, with this one. */
  readonly level: number;
}

/** The context after a match, and the token to list, unless the match is a part of one that goes on. */
export type After = readonly [Context, Action?];

/** As much of a run's state as the fused tables know. */
export interface Context extends Setting {
  readonly id: number;
  /** The top few frames of the stack. All brackets are alike here: the run checks that each closer is the right one. */
  readonly frame: ModeFrame;
  /** After a line break of the layout, it is raised by the number of classes. */
  readonly previousClass: number;
  readonly mode: Mode;
  readonly layout: FusedLayout | undefined;
  /** The automaton's entry for the rules that are tried. */
  readonly entry: number;
  /** The other entries that may be the true one: that line break may have made tokens, or the brackets are uncounted. */
  readonly rivals: readonly number[];
  /** The fallback, if the tables know what it makes of unmatched text. */
  readonly takes: "words" | "word-parts" | undefined;
  /** By the kind of character behind, the fused state in which a token starts. */
  readonly starts: number[];
  /** Those with the same frames, by class of previous token. */
  readonly siblings: Context[];
}

type Level = Pick<ModeFrame, "name" | "closer">;

interface Branch {
  readonly branches: Map<string, Branch>;
  /** By class of previous token. */
  readonly contexts: Context[];
}

/**
 * Each context has states of its own, so the tables tell apart only so many frames of a stack, and only so many
 * stacks. A kernel halts at a token that goes back further than its context knows.
 */
const MAX_DEPTH = 8;
const MAX_BRANCHES = 96;
const MAX_JOINED = 3;

const ANY_BRACKET = "";
/** In the place of a closer: the brackets were too deep to count, so any number may be open, or none. */
const UNCOUNTED = "?";
const FLOOR = FIRST_FRAME;

/** Keeps one object for each context. */
export class Contexts {
  private readonly root: Branch = { branches: new Map(), contexts: [] };
  private branchCount = 0;
  private count = 0;

  /** Where nearly every run starts. */
  readonly first: Context;

  constructor(private readonly grammar: Grammar) {
    this.first = this.of(FIRST_FRAME, 0, { fallback: undefined, isPlain: false });
  }

  of(top: ModeFrame, previousClass: number, setting: Setting): Context {
    const { fallback, isPlain, joined } = setting;
    const isUsual = fallback === undefined && !isPlain;
    let branch = joined?.root ?? (isUsual ? this.root : branchOf(this.root, `\0${fallback} ${isPlain}`));
    const frames: Level[] = [];
    let frame: ModeFrame | undefined = top;
    for (let depth = 0; frame && depth < MAX_DEPTH; frame = frame.parent, depth++) {
      const { name, closer }: Level = frame;
      const isIdle = closer !== undefined && !this.grammar.mode(name).leaves;
      if (isIdle && depth < MAX_DEPTH - 1) continue;
      const isUncounted = frame.offset < 0 && closer === UNCOUNTED;
      const kind = isIdle || closer === undefined ? undefined : isUncounted ? UNCOUNTED : ANY_BRACKET;
      const key = kind === undefined ? name : `${name}\0${kind}`;
      if (!joined && !branch.branches.has(key) && this.branchCount++ >= MAX_BRANCHES && frames.length > 0)
        break;
      branch = branchOf(branch, key);
      frames.push({ name, closer: kind });
    }
    const { contexts } = branch;
    contexts[previousClass] ??= this.create(copyOf(frames), previousClass, setting, contexts);
    return contexts[previousClass];
  }

  /** What follows from a match, unless the tables cannot tell. */
  after(context: Context, action: Action): After | undefined {
    const { joined, isPlain } = context;
    const { listed, isWhole, change, decoderIndex, dropEnd } = action;
    if (isWhole && !isPlain && (!joined || change?.later || decoderIndex !== undefined))
      return this.join(context, action);
    if (!listed && !(isWhole && joined)) return undefined;
    const next = this.moved(context, action, isWhole ? change?.move : action.move);
    if (!next || !joined) return next && [next, action];
    if (next.frame.parent) return this.isInside(next) ? [next] : undefined;
    // The value of the token must follow from its opener alone.
    if (dropEnd > joined.opener.dropEnd) return undefined;
    return joined.outside.joined ? [joined.outside] : [joined.outside, joined.opener];
  }

  private join(context: Context, opener: Action): After | undefined {
    const level = (context.joined?.level ?? 0) + 1;
    if (level > MAX_JOINED || this.grammar.program.limits.depth < MAX_DEPTH) return undefined;
    const outside = this.moved(context, opener, undefined) as Context;
    const root = branchOf(this.root, `\0${outside.id} ${opener.outcome}`);
    const frame = frameAfter(FLOOR, opener.change?.move as Move, FLOOR) as ModeFrame;
    const joined = { opener, outside, root, level };
    const inside = this.of(frame, this.grammar.classOf(opener.type), { ...context, joined });
    return this.isInside(inside) ? [inside] : undefined;
  }

  /** Whether a context has all the frames of its joined token, the lowest of them still the first, and knows its rules. */
  private isInside({ frame: top, mode, joined }: Context): boolean {
    let frame = top;
    while (frame.parent?.parent) frame = frame.parent;
    const [first] = joined?.opener.change?.move?.enter ?? [];
    return frame.name === first && top.depth < MAX_DEPTH - 1 && !mode.hasWholeWords;
  }

  private moved(
    context: Context,
    { outcome, skip, type }: Action,
    move: Move | undefined,
  ): Context | undefined {
    const { length: classes } = this.grammar.examples;
    const { previousClass, layout, isPlain } = context;
    if (layout && isBreak(layout, outcome))
      return classes > 1 ? this.sibling(context, (previousClass % classes) + classes) : context;
    const next = skip ? previousClass : this.grammar.classOf(type);
    if (!move) return this.sibling(context, next);
    if (skip && (isPlain || layout)) return undefined;
    const frame = frameAfterAny(context, move);
    return frame && this.of(frame, next, context);
  }

  /** The one that stands for all with the same frames, where the previous token does not matter. */
  afterAny(context: Context): Context {
    return this.sibling(context, 0);
  }

  private sibling(context: Context, previousClass: number): Context {
    const { frame, siblings } = context;
    siblings[previousClass] ??= this.create(frame, previousClass, context, siblings);
    return siblings[previousClass];
  }

  private create(frame: ModeFrame, previousClass: number, setting: Setting, siblings: Context[]): Context {
    const { grammar } = this;
    const { fallback, isPlain, joined } = setting;
    const { length: classes } = grammar.examples;
    const mode = grammar.mode(frame.name);
    const layout = isPlain || joined ? undefined : grammar.standIns.layouts.get(frame.name);
    const entryAfter = (previous: number, inBrackets = frame.closer !== undefined): number =>
      mode.lineup(previous, inBrackets).fusedEntry(grammar.standIns.nodes, layout);
    const entry = entryAfter(previousClass % classes);
    const made =
      previousClass < classes || !layout
        ? []
        : grammar.program.actions.slice(layout.newline, layout.newline + 3);
    const rivals = [previousClass % classes, ...made.map(({ type }) => grammar.classOf(type))]
      .flatMap((previous, index) => [
        ...(index > 0 ? [entryAfter(previous)] : []),
        ...(frame.closer === UNCOUNTED ? [entryAfter(previous, false)] : []),
      ])
      .filter((rival) => grammar.dfa.start(rival) !== grammar.dfa.start(entry));
    const way = mode.forbidden || joined ? undefined : (fallback ?? mode.fallback);
    const takes =
      way === "words" || (way === "word-parts" && !isPlain && !mode.hasWholeWords) ? way : undefined;
    const id = this.count++;
    return {
      id,
      frame,
      previousClass,
      fallback,
      isPlain,
      joined,
      mode,
      layout,
      entry,
      rivals,
      takes,
      starts: [],
      siblings,
    };
  }
}

function branchOf({ branches }: Branch, key: string): Branch {
  const branch = branches.get(key) ?? { branches: new Map(), contexts: [] };
  branches.set(key, branch);
  return branch;
}

/** `frameAfter` for the frames of a context. Brackets matter only to a mode that a rule can leave. */
function frameAfterAny({ frame, mode, joined }: Context, move: Move): ModeFrame | undefined {
  const { opens, closes } = move;
  if (opens === undefined && closes === undefined) return frameAfter(frame, move, FIRST_FRAME);
  // The run sees no part of a joined token, and so cannot check its brackets.
  if (joined) return undefined;
  if (!mode.leaves) return frame;
  if (opens !== undefined && closes !== undefined && frame.closer === ANY_BRACKET) return undefined;
  if (frame.closer === UNCOUNTED) return move.leave ? undefined : frame;
  if (opens === undefined && frame.closer !== undefined && !frame.parent)
    return frameOn(undefined, frame.name, UNCOUNTED, NO_OPENER);
  const alike = opens === undefined ? { ...move, closes: ANY_BRACKET } : { opens: ANY_BRACKET };
  return frameAfter(frame, alike, FIRST_FRAME);
}

/** A stack of these frames, the top one first, that holds nothing of the run. */
function copyOf(frames: readonly Level[]): ModeFrame {
  return frames.reduceRight<ModeFrame | undefined>(
    (parent, { name, closer }) => frameOn(parent, name, closer, NO_OPENER),
    undefined,
  ) as ModeFrame;
}
