import type { OptionKinds } from "./check-options.js";
import type { TokenStream } from "./stream.js";

/** How far a rule reads, in code units, where the engine cannot tell. It matters to chunked input only. */
export interface Reach {
  /** A native regex of the rule reads no more than this past its start if it fails, or past its match. */
  readonly ahead?: number;
  /** The rule reads no more than this before its start. */
  readonly behind?: number;
}

/** The options that every rule takes. */
export interface RuleOptions<Value = unknown> {
  /** Makes no token, unless the run asks for `trivia`. */
  readonly skip?: boolean;
  /** Makes the token's value from its text, less dropped delimiters. */
  readonly value?: (inner: string) => Value;
  /** What `categoryOf` gives for the rule's types: one for all, or one by type. */
  readonly category?: string | Readonly<Record<string, string>>;
  /** Puts the rule before the first one that makes this type, not at the end. */
  readonly before?: string;
  /** Tries the rule ahead of all others, and lets it win even under `match: "longest"`. */
  readonly first?: boolean;
  /** Under `match: "longest"`, the higher one wins a tie. The default is 0. */
  readonly priority?: number;
  /** The rule is tried only where this is true. The stream stands at the token's start. */
  readonly when?: (stream: TokenStream) => unknown;
  /** Enters this mode after the token. */
  readonly enter?: string;
  /** Goes back, after the token, to the mode from which the current one was entered. */
  readonly leave?: boolean;
  /** Replaces the current mode with this one after the token. */
  readonly switchTo?: string;
  /** How far the rule reads, so that a chunked run need not hold the whole input for it. */
  readonly reach?: Reach;
  /** `false` keeps `check()` from reporting that the rule is shadowed, cuts another short or is cut short. */
  readonly check?: boolean;
}

/** What each of the {@link RuleOptions} may be, for `checkOptions`. */
export const RULE_OPTION_KINDS: OptionKinds = {
  skip: "boolean",
  value: "function",
  category: ["string", "object"],
  before: "string",
  first: "boolean",
  priority: "number",
  when: "function",
  enter: "string",
  leave: "boolean",
  switchTo: "string",
  reach: "object",
  check: "boolean",
};
