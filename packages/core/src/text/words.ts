import { lazyRegex } from "./lazy-regex.js";
import { codePointBefore } from "./unicode.js";

/** What words are made of. A combining mark is part of the letter before it, and so is a joiner. */
export const WORD_CHAR = lazyRegex(String.raw`[\p{L}\p{M}\p{Nd}_$\u200C-\u200D]`);

/** Whether the characters on both sides of an index are those of a word. */
export function isInsideWord(text: string, index: number): boolean {
  if (index <= 0 || index >= text.length) return false;
  const isWordChar = (code: number): boolean => WORD_CHAR().test(String.fromCodePoint(code));
  return isWordChar(codePointBefore(text, index)) && isWordChar(text.codePointAt(index) as number);
}

/** Equal for texts that a regex with the `i` flag and without `u` takes for the same. */
export function foldCase(text: string): string {
  return text.replace(/[a-z]+|[^\0-\x7f]/g, (part) => {
    const upper = part.toUpperCase();
    return part <= "\x7f" || (upper.length === 1 && upper > "\x7f") ? upper : part;
  });
}
