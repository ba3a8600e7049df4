import { checkOptions, checkRequired, type OptionKinds } from "./check-options.js";
import { GrammarError } from "./errors.js";
import type { RegexSource } from "./regex.js";

/**
 * What becomes of text that no parser matches: a default token up to the next whitespace (`"words"`), up to the
 * next whitespace or match (`"word-parts"`), up to the next match less trailing whitespace (`"text"`), or an error.
 */
export type Fallback = "words" | "word-parts" | "text" | "error";

/** Whether a fallback lets rules match inside a word. */
export function splitsWords(fallback: Fallback): boolean {
  return fallback === "word-parts" || fallback === "text";
}

/** The bounds of a tokenizer. Input that passes `depth` or `heldLength` is an error with the code `limit`. */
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
  /**
   * `"accept"` if the input may end inside the mode. With a `reason`, as for a case's `error`, that is an error in those
   * words. `"decline"` is for a joined mode: the rule that would enter it does not match.
   *
   * A mode that cannot outlast its line gives a `continuation`: the text that lets it do so anyway, or `""` for none.
   * The error is then `incomplete` only if the input ends in that text, or in a line break that the mode has outlasted.
   */
  readonly unclosed?:
    | "error"
    | "accept"
    | "decline"
    | { readonly reason: string; readonly continuation?: string };
  /** Names of modes whose rules are tried after its own. */
  readonly include?: readonly string[];
  /** Pairs of tokens, by their text. No `leave` rule fires while one that was opened in the mode is open. */
  readonly brackets?: readonly (readonly [opener: string, closer: string])[];
  /**
   * All from the token that enters the mode to the one that leaves it is one token, of the first one's type.
   *
   * It includes inner modes, and has the first one's rule options. The mode's `brackets` need no rules. A parser that
   * has a `finish`, as indentation does, is not tried inside.
   *
   * If a rule inside makes an error, the whole token is that error, and leaves the run in the mode where it started.
   * That rule's own `leave` still counts, so `{ error, leave: true }` at a line end closes a string that may not span
   * lines.
   */
  readonly joined?: boolean;
  /** No mode that waits for the next line starts while this one is on top, as suits the text of a string. */
  readonly defersNextLine?: boolean;
  /**
   * The mode ends just before the first match of this. What is under way there sees the end of the input.
   *
   * So an open string is `unclosed`, and `stream.str()` ends there. The mode below then reads the text of the cut.
   */
  readonly cut?: string | RegexSource;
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
  /**
   * Which of the parsers that match wins: the `"first"` (the default), or the one that consumes most.
   *
   * Under `"longest"`, a rule that fails, as at an unclosed string, competes with the length that it read.
   */
  readonly match?: "first" | "longest";
  /** Replaces some of the default limits. */
  readonly limits?: Partial<Limits>;
  /** The type of a last token, of no width. There is none by default, or after a partial text. */
  readonly eof?: string;
  /** `"js"` never touches WebAssembly. The default, `"auto"`, uses it for long inputs where it is allowed. */
  readonly kernel?: "auto" | "js";
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  depth: 1e6,
  heldLength: 1e8,
  nativeRules: 1000,
  states: 10_000,
});

export const FALLBACK_KIND = { oneOf: ["words", "word-parts", "text", "error"] };

export const LIMIT_KINDS: OptionKinds = {
  depth: "count",
  heldLength: "count",
  nativeRules: "count",
  states: "count",
};

const MODE_OPTION_KINDS: OptionKinds = {
  whitespace: "string",
  fallback: FALLBACK_KIND,
  unclosed: ["string", "object"],
  include: "array",
  brackets: "array",
  joined: "boolean",
  defersNextLine: "boolean",
  cut: ["string", "regex", "object"],
};

export const TOKS_OPTION_KINDS: OptionKinds = {
  defaultType: "string",
  fallback: FALLBACK_KIND,
  forbidden: "string",
  whitespace: "string",
  match: { oneOf: ["first", "longest"] },
  limits: "object",
  eof: "string",
  kernel: { oneOf: ["auto", "js"] },
};

/** Throws a {@link GrammarError} that starts with `owner` unless these are options of a mode. */
export function checkModeOptions(owner: string, options: ModeOptions): void {
  checkOptions(owner, options, MODE_OPTION_KINDS);
  const { unclosed, joined } = options;
  if (typeof unclosed === "object") {
    const { continuation, ...required } = unclosed;
    checkRequired(`${owner}, unclosed`, required, { reason: "string" });
    checkOptions(`${owner}, unclosed`, { continuation }, { continuation: "string" });
  } else {
    checkOptions(owner, { unclosed }, { unclosed: { oneOf: ["error", "accept", "decline"] } });
  }
  if (unclosed === "decline" && !joined)
    throw new GrammarError(`${owner}: only a mode that is "joined" can have unclosed: "decline".`);
  if (options.cut === "") throw new GrammarError(`${owner}: option "cut" must not be empty.`);
  if (!(options.include ?? []).every(isText))
    throw new GrammarError(`${owner}: option "include" must be an array of names of modes.`);
  checkBrackets(owner, options.brackets ?? []);
}

/** Throws a {@link GrammarError} that starts with `owner` unless this is the `indentation` of a case. */
export function checkIndentation(
  owner: string,
  given: Required<Pick<ModeOptions, "brackets">> & {
    readonly symbols: readonly string[];
    readonly tabSize: number;
  },
): void {
  checkRequired(owner, given, {
    brackets: "array",
    symbols: "array",
    continuation: "string",
    tabSize: "count",
  });
  checkBrackets(owner, given.brackets);
  if (!given.symbols.every(isText))
    throw new GrammarError(`${owner}: option "symbols" must be an array of texts.`);
  if (given.tabSize < 1 || given.tabSize === Infinity)
    throw new GrammarError(`${owner}: "tabSize" must be at least 1.`);
}

function checkBrackets(owner: string, brackets: readonly unknown[]): void {
  if (!brackets.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isText)))
    throw new GrammarError(`${owner}: option "brackets" must be an array of pairs, such as [["{", "}"]].`);
}

function isText(item: unknown): boolean {
  return typeof item === "string" && item !== "";
}
