import type { OptionKinds } from "./check-options.js";
import type { TokenizeError } from "./errors.js";
import type { Snapshot } from "./snapshot.js";

/**
 * What becomes of text that no parser matches: a default token up to the next whitespace (`"words"`), up to the
 * next whitespace or match (`"word-parts"`), up to the next match less trailing whitespace (`"text"`), or an error.
 */
export type Fallback = "words" | "word-parts" | "text" | "error";

/** The bounds past which a tokenizer refuses, with the code `limit`. */
export interface Limits {
  /** How deep modes, nested pairs and indentation may go. The default is 1,000,000. */
  readonly depth: number;
  /** How many code units a chunked run may hold while it waits for a token to end. The default is 100,000,000. */
  readonly heldLength: number;
  /** How many rules may fall back to a native regex. The default is 1,000; 0 insists on linear time. */
  readonly nativeRules: number;
  /** How many states one regex may have before it falls back to the native engine. The default is 10,000. */
  readonly states: number;
}

/** The options of `addMode`. A mode takes what it leaves out from the tokenizer. */
export interface ModeOptions {
  /** The characters that are skipped where no parser matches. */
  readonly whitespace?: string;
  /** What becomes of other text that no parser matches. */
  readonly fallback?: Fallback;
  /** `"accept"` if the input may end inside the mode. */
  readonly unclosed?: "error" | "accept";
}

/** The options of a tokenizer. */
export interface ToksOptions<Default extends string = string> {
  /** The type of default tokens. The default is `"default"`. */
  readonly defaultType?: Default;
  /** What becomes of text that no parser matches. The default is `"words"`. */
  readonly fallback?: Fallback;
  /** Characters that are an error inside a default token. */
  readonly forbidden?: string;
  /** The characters that are skipped where no parser matches. The default is those of `\s`. */
  readonly whitespace?: string;
  /** Which of the parsers that match wins: the `"first"` (the default), or the one that consumes most. */
  readonly match?: "first" | "longest";
  /** Replaces some of the default limits. */
  readonly limits?: Partial<Limits>;
}

/** The options of one run. */
export interface RunOptions {
  /** The name of the input in errors. */
  readonly filename?: string;
  /** Starts at this offset of the source. Positions still count from the source's start. */
  readonly startOffset?: number;
  /** Gives tokens for skipped rules and whitespace too, so that the texts joined are the input. */
  readonly trivia?: boolean;
  /** Is told of each error instead of its being thrown; the bad text becomes a token of type `"error"`. */
  readonly onError?: (error: TokenizeError) => void;
  /** Replaces the fallback of every mode. */
  readonly fallback?: Fallback;
  /** Goes on from where an earlier run stood. The source is the text from `snapshot.offset` on. */
  readonly snapshot?: Snapshot;
  /** The text is not the end of the input, so a mode or pair that is open at its end is no error. */
  readonly partial?: boolean;
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  depth: 1e6,
  heldLength: 1e8,
  nativeRules: 1000,
  states: 10_000,
});

const FALLBACK = { oneOf: ["words", "word-parts", "text", "error"] };

export const LIMIT_KINDS: OptionKinds = {
  depth: "count",
  heldLength: "count",
  nativeRules: "count",
  states: "count",
};

export const MODE_OPTION_KINDS: OptionKinds = {
  whitespace: "string",
  fallback: FALLBACK,
  unclosed: { oneOf: ["error", "accept"] },
};

export const TOKS_OPTION_KINDS: OptionKinds = {
  defaultType: "string",
  fallback: FALLBACK,
  forbidden: "string",
  whitespace: "string",
  match: { oneOf: ["first", "longest"] },
  limits: "object",
};

export const RUN_OPTION_KINDS: OptionKinds = {
  filename: "string",
  startOffset: "count",
  trivia: "boolean",
  onError: "function",
  fallback: FALLBACK,
  snapshot: "object",
  partial: "boolean",
};
