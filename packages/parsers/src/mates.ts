const BRACKETS = "()[]{}<>«»‹›“”‘’「」『』";

export const OPENING_BRACKETS = Array.from(BRACKETS).filter((_, index) => index % 2 === 0);

/** Whether a text has this bracket, and not its mate. */
export function hasUnmatched(text: string, bracket: string): boolean {
  return text.includes(bracket) && !text.includes(mateOf(bracket));
}

/** The text that a delimiter is in a mirror, such as `(*` for `*)`. */
export function mateOf(delimiter: string): string {
  return Array.from(delimiter, (char) => BRACKETS[BRACKETS.indexOf(char) ^ 1] ?? char)
    .reverse()
    .join("");
}

/** The closer's mate, if the opener ends in that, as `%w(` does for `)`. */
export function bracketOf(opener: string, closer: string): string | undefined {
  const mate = mateOf(closer);
  return mate !== closer && opener.endsWith(mate) ? mate : undefined;
}
