import type { Fallback } from "../../contract/options.js";
import { FIRST_FRAME, frameAfter, frameOn, type ModeFrame } from "../../machine/frames.js";
import type { Action } from "../../program/program.js";
import type { Grammar } from "../grammar.js";
import type { Mode } from "../mode.js";

/** As much of a run's state as the fused tables know. */
export interface Context {
  readonly id: number;
  /** The top few frames of the stack. */
  readonly frame: ModeFrame;
  readonly previousClass: number;
  /** The run option. */
  readonly fallback: Fallback | undefined;
  readonly mode: Mode;
  /** The automaton's entry for the rules that are tried. */
  readonly entry: number;
  /** Whether unmatched text is simply a default token up to the next whitespace. */
  readonly takesWords: boolean;
  /** By the kind of character behind, the fused state in which a token starts. */
  readonly starts: number[];
}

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

/** Keeps one object for each context. */
export class Contexts {
  private readonly root: Branch = { branches: new Map(), contexts: [] };
  private branchCount = 0;
  private count = 0;

  /** Where nearly every run starts. */
  readonly first: Context;

  constructor(private readonly grammar: Grammar) {
    this.first = this.of(FIRST_FRAME, 0, undefined);
  }

  of(top: ModeFrame, previousClass: number, fallback: Fallback | undefined): Context {
    let branch = fallback === undefined ? this.root : this.branchOf(this.root, `\0${fallback}`);
    let depth = 0;
    for (let frame: ModeFrame | undefined = top; frame && depth < MAX_DEPTH; frame = frame.parent, depth++) {
      const key = frame.closer === undefined ? frame.name : `${frame.name}\0${frame.closer}`;
      if (depth > 0 && this.branchCount >= MAX_BRANCHES && !branch.branches.has(key)) break;
      branch = this.branchOf(branch, key);
    }
    branch.contexts[previousClass] ??= this.create(topOf(top, depth), previousClass, fallback);
    return branch.contexts[previousClass];
  }

  /** The context after a token that is listed, unless that depends on frames which this one lacks. */
  after(context: Context, { skip, type, move }: Action): Context | undefined {
    if (skip) return context;
    const frame = move ? frameAfter(context.frame, move, FIRST_FRAME) : context.frame;
    return frame && this.of(frame, this.grammar.classOf(type), context.fallback);
  }

  private branchOf({ branches }: Branch, key: string): Branch {
    let branch = branches.get(key);
    if (!branch) {
      branch = { branches: new Map(), contexts: [] };
      branches.set(key, branch);
      this.branchCount++;
    }
    return branch;
  }

  private create(frame: ModeFrame, previousClass: number, fallback: Fallback | undefined): Context {
    const mode = this.grammar.mode(frame.name);
    const { entry } = mode.lineup(previousClass, frame.closer !== undefined);
    const takesWords = (fallback ?? mode.program.fallback) === "words" && !mode.forbidden;
    return { id: this.count++, frame, previousClass, fallback, mode, entry, takesWords, starts: [] };
  }
}

/** A copy of the top of a stack that holds nothing of the run. */
function topOf({ parent, name, closer }: ModeFrame, depth: number): ModeFrame {
  return frameOn(parent && depth > 1 ? topOf(parent, depth - 1) : undefined, name, closer, FIRST_FRAME);
}
