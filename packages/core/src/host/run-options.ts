import type { Grammar } from "../compile/grammar.js";
import { checkOptions, type OptionKinds } from "../contract/check-options.js";
import { GrammarError, type TokenizeError } from "../contract/errors.js";
import { FALLBACK_KIND, type Fallback } from "../contract/options.js";
import { Snapshot } from "./snapshot.js";

/** The options of one run. */
export interface RunOptions {
  /** The name of the input in errors. */
  readonly filename?: string | undefined;
  /** Starts at this offset of the source. Positions still count from the source's start. */
  readonly startOffset?: number | undefined;
  /** The mode to start in, in place of `main`. It cannot be left. A `snapshot` has its own mode, which comes first. */
  readonly mode?: string | undefined;
  /** Gives tokens for skipped rules and whitespace too, so that the texts joined are the input. */
  readonly trivia?: boolean | undefined;
  /**
   * Is told of each error instead of its being thrown; the bad text becomes a token of type `"error"`.
   *
   * That token is empty if the input ends inside a mode. Errors past the hundredth have no stack trace.
   */
  readonly onError?: ((error: TokenizeError) => void) | undefined;
  /** Replaces the fallback of every mode. */
  readonly fallback?: Fallback | undefined;
  /** Goes on from where an earlier run stood. The source is the text from `snapshot.offset` on. */
  readonly snapshot?: Snapshot | undefined;
  /** The text is not the end of the input, so a mode or pair that is open at its end is no error. */
  readonly partial?: boolean | undefined;
  /** The text is not the end of the input if it ends inside a mode. A pair that is open there is still an error. */
  readonly partialInMode?: boolean | undefined;
}

/** What each of the {@link RunOptions} may be, for `checkOptions`. */
export const RUN_OPTION_KINDS: OptionKinds = {
  filename: "string",
  startOffset: "count",
  mode: "string",
  trivia: "boolean",
  onError: "function",
  fallback: FALLBACK_KIND,
  snapshot: "object",
  partial: "boolean",
  partialInMode: "boolean",
};

export const NO_OPTIONS: RunOptions = {};

/** What a way to run was given, checked. `false` forbids default tokens. */
export function readRunOptions(grammar: Grammar, options: RunOptions | boolean | undefined): RunOptions {
  if (options === undefined || options === true) return NO_OPTIONS;
  if (options === false) return { fallback: "error" };
  checkOptions("Run options", options, RUN_OPTION_KINDS);
  if (options.snapshot && !(options.snapshot instanceof Snapshot)) {
    throw new GrammarError('Run options: option "snapshot" must be what cursor.snapshot() gave.');
  }
  if (options.mode !== undefined) grammar.requireModeWithoutGroups(options.mode, "Run options");
  return options;
}
