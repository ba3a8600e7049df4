/** A fault that `check()` has found in a grammar. */
export interface Finding {
  /**
   * `"shadowed"`: a rule, or one of its types, can never match. `"cuts-short"`: a rule takes the start of a token
   * that was meant to be longer. `"unused-mode"`: nothing enters a mode.
   */
  readonly code: "shadowed" | "cuts-short" | "unused-mode";
  /** What is wrong, and on a second line the fix. */
  readonly message: string;
  /** An input that shows the fault when it is read in `mode`. */
  readonly example?: string;
  /** The mode that the fault is in. */
  readonly mode: string;
  /** The type that can never match, or that of the rule that cuts another short. */
  readonly type?: string;
  /**
   * For a tokenizer from `defineLanguage`: the places in its definition of what the message names, in that order.
   * Each is a list of steps, as the `path` of a `GrammarError` is.
   */
  readonly paths?: readonly (readonly (string | number)[])[];
}
