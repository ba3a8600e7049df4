/**
 * What mends a fault, for a tool that words the fix in its own terms. Of two `rules`, one wins over the other.
 *
 * - `"reorder"`: the one that loses is to be tried first.
 * - `"rank"`: the one that loses needs `first` or a higher `priority`. If the other has `first`, it must also come before that.
 * - `"remove-one"`: the two have the same pattern.
 * - `"whole-word"`: the first is to match only as a whole word.
 * - `"make-keyword"`: the first is to be a keyword of the second, a rule for names.
 * - `"edit"`: a pattern, a keyword or an option is to be changed, as the message says.
 */
export type Fix = "reorder" | "rank" | "remove-one" | "whole-word" | "make-keyword" | "edit";

/** A fix, and the sentence that offers it. */
export type Remedy = readonly [fix: Fix, sentence: string];

/** A fault that `check()` has found in a grammar. */
export interface Finding {
  /**
   * `"shadowed"`: a rule, or one of its types, can never match. `"cuts-short"`: a rule takes the start of a token
   * that was meant to be longer. `"unused-mode"`: nothing enters a mode. `"anchored"`: a regex has `^` or `$` for a
   * line, but not the flag `m`.
   */
  readonly code: "shadowed" | "cuts-short" | "unused-mode" | "anchored";
  /** What is wrong, and on a second line the fix. */
  readonly message: string;
  /** What that fix does. */
  readonly fix: Fix;
  /** The rules that the message names, in that order, as indexes of what `explain()` gives. */
  readonly rules: readonly number[];
  /** The keyword of the first rule, if only that can never match. */
  readonly keyword?: string;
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
