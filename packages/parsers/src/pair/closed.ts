// The cases that match a whole pair with one regex, which the fast kernels can run.
//
// Whatever such a regex leaves goes to the pair's other case: an opener that enters a joined mode, whose rules are the
// escape, the closer and the line end.

import { knownEscapes, type PatternCase, type RegexSource, type StringDecoding } from "@toks/core";
import { LINE_END } from "../escapes.js";
import {
  asciiCharacters,
  consumedBy,
  escapeRegex,
  flagsOf,
  hasLoneSurrogate,
  ignoresContext,
  isRegex,
} from "../regex-source.js";
import { spellingsOf } from "../spellings.js";
import { decodingOf, isChecked, spaciousEscapes, unchecked } from "./decoding.js";
import { modesOf } from "./openers.js";
import { closersOf, hasCase, type PairSyntax } from "./syntax.js";

/** A prefix is spelled out up to this length, and while that takes no more trials than this. */
const LONGEST_PREFIX = 3;
const PREFIX_TRIALS = 2000;

/** The start of a pair, as the source of a regex, with the length of its prefix. */
interface Start {
  readonly source: string;
  readonly prefixLength: number;
}

/** They match less than the pair's modes do, such as no nested pair, but never read a text in another way. */
export function closedCases(syntax: PairSyntax): PatternCase[] {
  const { begin, end, closer, keepBegin, keepEnd } = syntax;
  if (typeof begin !== "string" || typeof end === "function") return [];
  if (syntax.nested && !isPlainLevel(syntax, begin)) return [];
  if (typeof end === "object" && !isRegex(end)) return [];
  const decoding = decodingOf(syntax);
  const flags = sharedFlags(syntax, begin, end);
  if (flags === undefined || !readsAlike(syntax, begin, end)) return [];
  const texts = typeof end === "string" ? closersOf(end) : [""];
  return startsOf(syntax, begin).flatMap(({ source, prefixLength }) =>
    texts.map((text) => ({
      regex: new RegExp(
        source + insideAndCloser(syntax, decoding, closer?.source ?? escapeRegex(text), flags),
        flags,
      ),
      dropStart: prefixLength + (keepBegin === false ? begin.length : 0),
      dropEnd: keepEnd === false ? text.length : 0,
      decode: unchecked(decoding),
    })),
  );
}

/**
 * The ways in which a pair with this text for an opener starts. A case drops a fixed length from the value, so a
 * prefix is spelled out, as far as it is short and made of ASCII.
 */
function startsOf({ prefix, opener }: PairSyntax, begin: string): Start[] {
  if (!prefix) return [{ source: opener.source, prefixLength: 0 }];
  if (!ignoresContext(prefix) || opener.ignoreCase) return [];
  const flags = flagsOf(prefix);
  const letter = consumedBy(prefix);
  // If the opener starts as a prefix can, where the prefix ends may depend on what follows.
  if (letter.test(begin[0]) || letter.test(begin.slice(0, 2))) return [];
  const letters = asciiCharacters().filter((char) => letter.test(char) && !/[\r\n]/.test(char));
  const whole = new RegExp(`^(?:${prefix.source})$`, flags);
  const starts: Start[] = [];
  for (let texts = [""], length = 0; length <= LONGEST_PREFIX; length++) {
    const spelled = texts.filter((text) => whole.test(text)).map(escapeRegex);
    if (spelled.length > 0)
      starts.push({ source: `(?:${spelled.join("|")})${opener.source}`, prefixLength: length });
    if (texts.length * letters.length > PREFIX_TRIALS) break;
    texts = texts.flatMap((text) => letters.map((char) => text + char));
  }
  return starts;
}

/** Whether one regex can read the pair as its mode does, and tell how long its closer is if that matters. */
function readsAlike(syntax: PairSyntax, begin: string, end: string | RegExp): boolean {
  const { escape: escaper = "", closer, doubled } = syntax;
  if ([begin, escaper, typeof end === "string" ? end : ""].some(hasLoneSurrogate)) return false;
  if ([begin, end].some((text) => typeof text === "string" && spellingsOf(text).length > 1)) return false;
  if (/[\r\n]/.test(escaper) || (doubled && end === "\n")) return false;
  if (typeof end === "string")
    return !(closer && (doubled || escaper.startsWith(end))) && !(doubled && overlap(escaper, end));
  // A closer that matches no text would close the pair at the end of a partial text.
  return syntax.keepEnd !== false && "".search(end) < 0;
}

/** Whether what opens another level is exact text, which a regex can tell under any flags. */
function isPlainLevel({ nestedOpener }: PairSyntax, begin: string): boolean {
  const text = nestedOpener ?? begin;
  return typeof text === "string" && !hasCase(text) && !hasLoneSurrogate(text);
}

function overlap(escaper: string, end: string): boolean {
  return escaper !== "" && escaper !== end && escaper[0] === end[0];
}

/** The flags under which each delimiter means what it does alone, if there are such. */
function sharedFlags(syntax: PairSyntax, begin: string, end: string | RegExp): string | undefined {
  const { opener, closer, prefix, escape: escaper = "" } = syntax;
  const own = closer ? flagsOf(closer) : "";
  const flags = [...new Set(own + opener.flags)].join("");
  if (flags.includes("v") || (typeof end !== "string" && flags.length > own.length)) return undefined;
  if (!flags.includes("i")) return flags;
  // Case is folded in another way under `u`.
  const foldsAlike = (regex: RegexSource | undefined, text: string): boolean =>
    !hasCase(text) ||
    (regex?.flags?.includes("i") === true && regex.flags.includes("u") === flags.includes("u"));
  const fits = foldsAlike(opener, begin) && (typeof end !== "string" || foldsAlike(closer, end));
  return fits && !hasCase(escaper) && !prefix ? flags : undefined;
}

/** No text matches two of the alternatives for the inside, so the regex never backtracks into it. */
function insideAndCloser(
  syntax: PairSyntax,
  decoding: StringDecoding | undefined,
  close: string,
  flags: string,
): string {
  const { end, escape: escaper } = syntax;
  const isDoubled = syntax.doubled || escaper === end;
  const mark = escaper === undefined || escaper === end ? undefined : escapeRegex(escaper);
  const special = [...(isDoubled ? [close] : []), ...(mark ? [mark] : [])];
  if (syntax.nested) special.push(escapeRegex((syntax.nestedOpener ?? syntax.begin) as string));
  const any = modesOf(syntax)[0] === "inside" && end !== "\n" ? "[^]" : "[^\\r\\n]";
  const items = [special.map((source) => `(?!${source})`).join("") + any];
  if (isDoubled) items.push(close + close);
  if (mark) items.push(mark + afterEscape(syntax, decoding, flags));
  let closing = `(?:${close})`;
  if (isDoubled) closing += `(?!${close})`;
  else if (typeof end === "string" && escaper?.startsWith(end)) closing = `(?!${mark})${closing}`;
  return `(?:${items.join("|")})*?${closing}`;
}

/** An escape that would be an error is left to the pair's mode. */
function afterEscape(
  { begin, end, nested, nestedOpener, escape: escaper = "" }: PairSyntax,
  decoding: StringDecoding | undefined,
  flags: string,
): string {
  if (!decoding || !(isChecked(decoding) || spaciousEscapes(decoding))) return `(?:${LINE_END}|[^\\r\\n])`;
  const { source, tails } = knownEscapes(decoding);
  // The mode may pass only the first character of an escape, so the others must mean nothing to it.
  const level = nested ? ((nestedOpener ?? begin) as string)[0] : "\n";
  const stops = typeof end === "string" ? [end[0], escaper[0], level, "\r", "\n"] : undefined;
  const isSafe = stops?.every((char) => !tails.includes(char)) && !flags.includes("i");
  return isSafe && !hasLoneSurrogate(source) ? source : "[]";
}
