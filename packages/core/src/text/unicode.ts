/** The byte-order mark. */
export const BOM = "\uFEFF";

/** Whether a code unit is the first half of a surrogate pair. */
export function isLead(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** Whether a code unit is the second half of a surrogate pair. */
export function isTrail(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

/** How many code units the character at `index` has. */
export function charLength(text: string, index: number): number {
  return isLead(text.charCodeAt(index)) && isTrail(text.charCodeAt(index + 1)) ? 2 : 1;
}

/** The whole character at `index`. */
export function charAt(text: string, index: number): string {
  return charLength(text, index) === 1 ? text[index] : text.slice(index, index + 2);
}

/** The character that ends just before `index`, which must be positive. */
export function codePointBefore(text: string, index: number): number {
  return index > 1 && charLength(text, index - 2) === 2
    ? (text.codePointAt(index - 2) as number)
    : text.charCodeAt(index - 1);
}

/** The first code unit of a text as a `\u` escape. */
export function unitEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
