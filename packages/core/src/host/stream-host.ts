import type { Grammar } from "../compile/grammar.js";
import { DEFAULT_LIMITS, type Limits } from "../contract/options.js";
import type { Token } from "../contract/token.js";
import type { Action, Attempt, Run } from "../machine/machine.js";
import type { RunState } from "../machine/state.js";
import type { Rule } from "../program/program.js";
import type { Input } from "./input.js";

/** What another parser would match. */
export interface Preview {
  /** The type of its rule or keyword. */
  readonly type: string;
  /** The offset at which it would end. */
  readonly end: number;
  /** Whether its rule has the option `skip`. */
  readonly skip: boolean;
  /** The category of its type. */
  readonly category: string | undefined;
  /** Whether it would enter, leave or switch a mode. */
  readonly changesMode: boolean;
}

/** @internal A run of the library. */
export interface HostRun extends Run {
  readonly grammar: Grammar;
  readonly input: Input;
  previous(): Token | undefined;
  /** What calls the user's code. Without it, such rules decline. */
  readonly caller?: {
    call(action: Action, method: "parse" | "finish", start: number, state: RunState): Attempt;
    allows(rule: Rule, start: number, state: RunState): boolean;
    resume(): void;
  };
}

/** @internal What a stream knows of the call that it serves. */
export interface StreamHost {
  readonly limits: Limits;
  /** There is none for a stream that a user has made. */
  readonly run?: HostRun;
  /** The last token that was made with no width and the value `""`, which its parser may yet fill. */
  unfilled?: Token | undefined;
}

/** @internal */
export const NO_RUN: StreamHost = { limits: DEFAULT_LIMITS };
