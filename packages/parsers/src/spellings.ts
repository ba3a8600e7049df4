import { escapeRegex } from "./regex-source.js";
import { unicodeRegex } from "./unicode-regex.js";

const LETTER = unicodeRegex(String.raw`\p{L}`);
const BEFORE_BASE = unicodeRegex(String.raw`(?=\P{M})`);

/** A word with more mixtures than this has only those in which all its letters are typed alike. */
const MOST_MIXTURES = 16;

/** The text, and then the other ways to type its letters that Unicode holds to be the same, as `u` and U+0308 for `ü`. */
export function spellingsOf(text: string): string[] {
  if (!/[^\0-\x7f]/.test(text) || !LETTER().test(text)) return [text];
  const letters = text.normalize("NFC").split(BEFORE_BASE()).map(formsOf);
  const count = letters.reduce((product, forms) => product * forms.length, 1);
  const mixtures =
    count > MOST_MIXTURES
      ? []
      : letters.reduce((starts, forms) => starts.flatMap((start) => forms.map((form) => start + form)), [""]);
  return [...new Set([text, text.normalize("NFC"), text.normalize("NFD"), ...mixtures])];
}

/** The source of a regex for any of the spellings. */
export function spellingsSource(text: string): string {
  const sources = spellingsOf(text).map(escapeRegex);
  return sources.length === 1 ? sources[0] : `(?:${sources.join("|")})`;
}

/** A letter as it is, with all its marks apart, and with each one of them apart, as Vietnamese keyboards give tones. */
function formsOf(letter: string): string[] {
  const [base, ...marks] = letter.normalize("NFD");
  // The parts of a Korean syllable are no marks, and a keyboard gives either all syllables in parts or none.
  if (/[\u1100-\u11ff]/.test(base)) return [letter];
  const partly = marks.map((mark, index) => {
    const others = marks.filter((_, other) => other !== index);
    return (base + others.join("")).normalize("NFC") + mark;
  });
  return [...new Set([letter, letter.normalize("NFD"), ...partly])].filter(
    (form) => form.normalize("NFC") === letter,
  );
}
