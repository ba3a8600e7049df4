/**
 * What C11 allows anywhere in a name, beyond ASCII. C23 keeps to Unicode's letters, but GCC and Clang still take
 * these, emoji among them. The byte-order mark and the controls that reorder text on the screen are left out.
 */
const C11 = [
  String.raw`\xA8\xAA\xAD\xAF\xB2-\xB5\xB7-\xBA\xBC-\xBE\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u167F\u1681-\u180D`,
  String.raw`\u180F-\u1DBF\u1E00-\u1FFF\u200B-\u200D\u203F\u2040\u2054\u2060-\u2065\u206A-\u20CF\u2100-\u218F`,
  String.raw`\u2460-\u24FF\u2776-\u2793\u2C00-\u2DFF\u2E80-\u2FFF\u3004-\u3007\u3021-\u302F\u3031-\uD7FF`,
  String.raw`\uF900-\uFDCF\uFDF0-\uFE1F\uFE30-\uFE44\uFE47-\uFEFE\uFF00-\uFFFD`,
  ...Array.from("123456789ABCDE", (plane) => String.raw`\u{${plane}0000}-\u{${plane}FFFD}`),
].join("");

/** What C11 allows only after the first character. */
const COMBINING = String.raw`\u0300-\u036F\u1DC0-\u1DFF\u20D0-\u20FF\uFE20-\uFE2F`;

/** The first character of a name, for a regex with the `u` flag. */
export const FIRST_CHARACTER = String.raw`[\p{XID_Start}_$${C11}]`;

/** A later character of a name, for a regex with the `u` flag. */
export const LATER_CHARACTER = String.raw`[\p{XID_Continue}$${C11}${COMBINING}]`;
