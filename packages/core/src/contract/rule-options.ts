import type { TokenStream } from "../host/token-stream.js";
import { checkOptions, type OptionKinds } from "./check-options.js";
import { GrammarError } from "./errors.js";

/** How far a rule reads, in code units, where the engine cannot tell. It matters to chunked input only. */
export interface Reach {
  /** A native regex of the rule reads no more than this past its start if it fails, or past its match. */
  readonly ahead?: number;
  /** The rule reads no more than this before its start. */
  readonly behind?: number;
}

/** Any token of a type, or one with exactly this text. */
export type TokenKind = string | { readonly type: string; readonly text: string };

/** The options that every rule takes: in a parser's constructor, in `addParser`, or as fields of a plain object. */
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
  /** The rule is tried only after one of these tokens. Skipped tokens do not count. */
  readonly after?: readonly TokenKind[];
  /** The rule is not tried after one of these tokens. */
  readonly notAfter?: readonly TokenKind[];
  /** The rule is not tried inside a word of a default token. */
  readonly startsWord?: boolean;
  /** The rule's match is an error with this reason and the code `invalid`. */
  readonly error?: string;
  /**
   * Gives a reason to make that same error of a match, or `undefined`. It gets the text less dropped delimiters.
   *
   * That text is not yet decoded.
   */
  readonly validate?: (inner: string) => string | undefined;
  /** A match of no text counts, also at the end of the input, and makes a token of no width. */
  readonly empty?: boolean;
  /**
   * Enters this mode after the token. Of several, the last is on top.
   *
   * The mode's regexes may refer to the groups of this match, and to all of it as `\k<0>`. A mode that is reached by
   * `switchTo`, or that enters itself, keeps the groups that the new match lacks.
   */
  readonly enter?: string | readonly string[];
  /**
   * Enters this mode after the next line break that is outside a token or ends one. Several wait in order.
   *
   * Each starts once the one before has left and a line starts. A joined mode starts a new token there, of the type of
   * the one that asked for it.
   */
  readonly enterNextLine?: string;
  /** Goes back, after the token, by this many modes. `true` is one. */
  readonly leave?: boolean | number;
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
  after: "array",
  notAfter: "array",
  startsWord: "boolean",
  error: "string",
  validate: "function",
  empty: "boolean",
  enter: ["string", "array"],
  enterNextLine: "string",
  leave: ["boolean", "count"],
  switchTo: "string",
  reach: "object",
  check: "boolean",
};

/** Checks what `checkOptions` cannot: the insides of options, and options that exclude each other. */
export function checkRuleOptions(owner: () => string, options: RuleOptions): void {
  const { category, reach, enter, switchTo, leave } = options;
  if (typeof category === "object") {
    const kinds = Object.fromEntries(Object.keys(category).map((type) => [type, "string" as const]));
    checkOptions(`${owner()}, category`, category, kinds);
  }
  if (reach) checkOptions(`${owner()}, reach`, reach, { ahead: "count", behind: "count" });
  for (const name of (options.after ?? options.notAfter) ? (["after", "notAfter"] as const) : []) {
    if (
      options[name]?.some(
        (kind) =>
          typeof kind !== "string" && !(typeof kind?.type === "string" && typeof kind.text === "string"),
      )
    )
      throw new GrammarError(
        `${owner()}: option "${name}" must be an array of token types, or of objects with a type and a text.`,
      );
  }
  if (Array.isArray(enter) && (enter.length === 0 || enter.some((name) => typeof name !== "string")))
    throw new GrammarError(
      `${owner()}: option "enter" must be the name of a mode, or an array of such names.`,
    );
  if (leave === Infinity) throw new GrammarError(`${owner()}: option "leave" must be a finite number.`);
  if (Number(enter !== undefined) + Number(switchTo !== undefined) + Number(!!leave) > 1)
    throw new GrammarError(`${owner()}: give only one of "enter", "leave" and "switchTo".`);
}
