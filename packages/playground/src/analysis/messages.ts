import type { Explanation, Finding } from "toks";
import type { RuleAccount } from "toks/inspect";
import type { Range } from "../grammar/outline.js";
import type { Content } from "../link.js";

/** Something wrong in an editor's text. */
export interface Problem {
  readonly message: string;
  /** The stretch at fault, if it is known. */
  readonly range?: Range;
}

/** A finding, with the parts of the grammar's text that it names. */
export interface PlacedFinding extends Finding {
  readonly ranges: readonly Range[];
}

/** What the tokens of one type have in common. */
export interface TokenType {
  readonly name: string;
  readonly category: string | undefined;
  /** Whether they are left out of what `tokenize` gives, as comments are. */
  readonly skipped: boolean;
}

/** A text's tokens, skipped whitespace apart, in arrays that are cheap to send from a worker. */
export interface TokenArrays {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** For each token, an index of `types`. */
  readonly typeIds: Uint32Array;
  readonly types: readonly TokenType[];
  /** Each value that is not its token's text, after an `=`. A token's share ends at its item of `valueEnds`. */
  readonly values: string;
  readonly valueEnds: Uint32Array;
}

/** All that the page shows of a run. */
export interface Tokens extends TokenArrays {
  readonly errors: readonly Problem[];
  /** Why the run ended before the text did, if it did. */
  readonly stopped?: string;
}

/** What a worker says of one job, in this order. `mistake` and `findings` each end the job. */
export type Report =
  | { readonly stage: "started" }
  | { readonly stage: "mistake"; readonly problem: Problem }
  | { readonly stage: "rules"; readonly rules: readonly Explanation[]; readonly types: readonly string[] }
  | { readonly stage: "tokens"; readonly tokens: Tokens }
  | { readonly stage: "findings"; readonly findings: readonly PlacedFinding[] };

/** Asks why the token that covers an offset of the text came out as it did. */
export interface Question extends Content {
  readonly offset: number;
}

/** What `why` says, with each rule's place in the grammar's text. */
export interface Account {
  readonly mode?: string;
  readonly reason: string;
  readonly rules: readonly (RuleAccount & { readonly range?: Range })[];
}

/** What a worker says of one question. `account` ends the job. */
export type WhyReport =
  { readonly stage: "started" } | { readonly stage: "account"; readonly account: Account };

/** The value of the token at an index, unless that is its text. */
export function valueAt({ values, valueEnds }: TokenArrays, index: number): string | undefined {
  const start = valueEnds[index - 1] ?? 0;
  return start < valueEnds[index] ? values.slice(start + 1, valueEnds[index]) : undefined;
}

/** The first index below `count` that passes a test which all later ones pass too, or else `count`. */
export function firstWhere(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
