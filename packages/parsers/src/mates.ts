/** Each opening bracket, and then its mate. */
export const BRACKETS = "()[]{}<>«»‹›“”‘’「」『』";

/** The mirror image of a delimiter, such as `(*` for `*)`. */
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
