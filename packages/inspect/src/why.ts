import {
  checkOptions,
  compile,
  quote,
  RUN_OPTION_KINDS,
  type RunOptions,
  type Token,
  type TokenizeError,
  type Toks,
} from "@toks/core";
import { BOM, requireSource, show } from "@toks/core/internal";
import { namesIn, pathOfKeyword } from "./names.js";
import type { Outcome } from "./outcome.js";
import { type Round, roundAt } from "./turns.js";

/** The run options that `why` takes. */
export type WhyOptions = Pick<RunOptions, "mode" | "fallback" | "filename">;

/** What became of one rule. */
export interface RuleAccount {
  /** How `explain()` names it. */
  readonly name: string;
  /** For a tokenizer from `defineLanguage`: its place in the definition, or that of the keyword with which it won. */
  readonly path?: readonly (string | number)[];
  /** Whether it made the token, and if not, how far it got. */
  readonly outcome: Outcome;
  /** Why, in a few words. */
  readonly reason: string;
}

/** How a token came out. */
export interface TokenAccount {
  /** As a run with `trivia` and `onError` gives it, so it may be skipped, whitespace or an error. */
  readonly token: Token;
  /** The mode in which it starts. */
  readonly mode: string;
  /** The rules of that mode, in the order in which they are tried. At most one has won. */
  readonly rules: readonly RuleAccount[];
  /** What made the token, in a sentence. It is the only account of a token that no rule made. */
  readonly reason: string;
  /** If the token is an error, that error. */
  readonly error?: TokenizeError;
}

/** Explains the token that covers an offset of a source. Errors before it are passed over, as under `onError`. */
export function why(toks: Toks, source: string, offset: number, options: WhyOptions = {}): TokenAccount {
  compile(toks);
  const { mode, fallback, filename } = RUN_OPTION_KINDS;
  checkOptions("why", options, { mode, fallback, filename });
  if (!Number.isInteger(offset) || offset < 0 || offset >= requireSource(source).length)
    throw new RangeError(
      `why: no token covers the offset ${show(offset)} of a source of length ${source.length}.`,
    );
  const { token, error } = tokenAt(toks, source, offset, options);
  const round = roundAt(toks, source, offset, options);
  const nameOf = namesIn(toks);
  const rules = round.turns.map(({ rule, outcome, reason, keyword }): RuleAccount => {
    const path = pathOfKeyword(toks, rule, keyword);
    return { ...nameOf(rule), ...(path && { path }), outcome, reason };
  });
  const reason = reasonFor(token, round, rules, options) + (error ? ` It is an error: ${error.reason}.` : "");
  return { token, mode: round.mode.name, rules, reason, ...(error && { error }) };
}

function tokenAt(
  toks: Toks,
  source: string,
  offset: number,
  options: WhyOptions,
): Pick<TokenAccount, "token" | "error"> {
  const errors: TokenizeError[] = [];
  // Each error makes one token. A parser may have the type "error" too, but then it reports none.
  for (const token of toks.cursor(source, {
    ...options,
    trivia: true,
    onError: (error) => errors.push(error),
  })) {
    const error = token.type === "error" ? errors.shift() : undefined;
    if (token.offset + token.text.length > offset) return { token, error };
  }
  throw new RangeError(`why: the tokens end before the offset ${offset}.`);
}

function reasonFor(
  token: Token,
  { mode, turns }: Round,
  rules: readonly RuleAccount[],
  options: WhyOptions,
): string {
  const index = turns.findIndex(({ outcome }) => outcome === "won");
  if (index >= 0) return `${rules[index].name} won${turns[index].rule.skip ? ", and is skipped" : ""}.`;
  if (token.offset === 0 && token.text === BOM) return "A byte-order mark is skipped.";
  if (mode.joined) return `It is the rest of the joined mode ${quote(mode.name)}.`;
  if (token.type === "whitespace") return "No rule matches, and whitespace is skipped.";
  return `No rule matches, so the fallback ${quote(options.fallback ?? mode.fallback)} applies.`;
}
