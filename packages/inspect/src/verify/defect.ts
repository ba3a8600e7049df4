import type { Position } from "@toks/core";

/** A text to test a tokenizer on. Messages call it by its `filename`, or else by its number. */
export type Sample = string | { readonly text: string; readonly filename?: string | undefined };

/**
 * The kind of a {@link Defect}.
 *
 * - `"hint"`: `parse` takes text at a place where its `firstChars` or its `pattern` keep it from being called.
 * - `"state"`: code remembers something outside the run.
 * - `"data"`: code changes a value of `setData` or `suspend`, or an earlier token, in place.
 * - `"reach"`: a rule reads further than it declares.
 * - `"throws"`: code throws, or never returns.
 * - `"chunks"`, `"lines"`, `"edits"`: the tokens differ, for another reason, in that way to run.
 */
export type DefectCode = "hint" | "state" | "data" | "reach" | "throws" | "chunks" | "lines" | "edits";

/** A fault that `verify` has found. Its position is in `text`. */
export interface Defect extends Readonly<Position> {
  /** What kind of fault it is. */
  readonly code: DefectCode;
  /** The parser at fault, the place and what is wrong, and on a second line the fix. */
  readonly message: string;
  /** How `explain()` names the rule at fault, if one can be told. */
  readonly name?: string;
  /** For a tokenizer from `defineLanguage`: that rule's place in the definition. */
  readonly path?: readonly (string | number)[];
  /** The index of the sample. */
  readonly sample: number;
  /** The input that shows the fault: that sample, or an edit of it. */
  readonly text: string;
}
