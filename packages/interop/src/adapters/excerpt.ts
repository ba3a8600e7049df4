import { errorAt } from "@toks/core";

/** More code units than an excerpt shows on either side of its caret. */
export const EXCERPT_REACH = 200;

/** The line around an index of the text, and a caret under it. It reads no more of the text than it needs. */
export function excerptOf(text: string, index: number): string {
  const start = Math.max(0, index - EXCERPT_REACH);
  return errorAt(text.slice(start, index + EXCERPT_REACH), index - start, "").excerpt;
}
