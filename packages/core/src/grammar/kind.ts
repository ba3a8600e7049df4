import type { Rule } from "./rule.js";

/** The kinds that every grammar has. 0 is no match; a `MADE` token was made by a call and is kept whole. */
export const MADE = 1;
export const DEFAULT = 2;
export const WHITESPACE = 3;
export const TRIVIA = 4;
export const ERROR = 5;

/** What the automaton's match stands for: a token, a call of `parse`, or trying the rule on its own. */
export type Role = "token" | "opener" | "gate";

/** An outcome of the automaton, and all that it takes to make a token from a start and an end. */
export class Kind {
  /** The text, if it is always the same, which saves slicing the source. */
  text: string | undefined;
  dropStart = 0;
  dropEnd = 0;
  /** Whether the value is simply the text. */
  plain = true;

  constructor(
    readonly role: Role,
    readonly type: string,
    readonly skip: boolean,
    readonly rule?: Rule,
  ) {}

  /** The value of a token with this text. */
  valueFor(text: string): unknown {
    const inner = text.slice(this.dropStart, Math.max(0, text.length - this.dropEnd));
    const convert = this.rule?.options.value;
    return convert ? convert(inner) : inner;
  }
}

/** The kinds up to `ERROR`. */
export function commonKinds(defaultType: string): Kind[] {
  const fallback = new Kind("token", defaultType, false);
  const trivia = ["whitespace", "trivia"].map((type) => new Kind("token", type, true));
  return [fallback, fallback, fallback, ...trivia, new Kind("token", "error", false)];
}
