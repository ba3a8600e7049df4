import type { Explanation, Finding } from "toks";

/** Something wrong in an editor's text. */
export interface Problem {
  readonly message: string;
  /** The stretch at fault, if it is known. */
  readonly range?: { readonly from: number; readonly to: number };
}

/** What the tokens of one type have in common. */
export interface TokenType {
  readonly name: string;
  readonly category: string | undefined;
  /** Whether they are left out of what `tokenize` gives, as comments are. */
  readonly skipped: boolean;
}

/** A text's tokens, skipped whitespace apart, in arrays that are cheap to send from a worker. */
export interface Tokens {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** For each token, an index of `types`. */
  readonly typeIds: Uint32Array;
  readonly types: readonly TokenType[];
  /** By the token's index, the start of each value that is not the token's text. */
  readonly values: ReadonlyMap<number, string>;
  readonly errors: readonly Problem[];
  /** Why the run ended before the text did, if it did. */
  readonly stopped?: string;
}

/** What a worker says of one job, in this order. `mistake` and `findings` each end the job. */
export type Report =
  | { readonly stage: "started" }
  | { readonly stage: "mistake"; readonly problem: Problem }
  | { readonly stage: "rules"; readonly rules: readonly Explanation[] }
  | { readonly stage: "tokens"; readonly tokens: Tokens }
  | { readonly stage: "findings"; readonly findings: readonly Finding[] };

/** How much of a token's text or value the table shows. */
export const SHOWN_LENGTH = 80;
