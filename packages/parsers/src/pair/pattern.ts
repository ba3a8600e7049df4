import type { PatternCase } from "@toks/core";
import { LINE_END } from "../escapes.js";
import { escapeRegex, flagsOf, hasLoneSurrogate, ignoresContext, piecesOf } from "../regex-source.js";
import { spellingsOf } from "../spellings.js";
import { closersOf } from "./scan.js";
import { hasCase, type PairSyntax, spansLines } from "./syntax.js";

/** A prefix is spelled out up to this length, and while that takes no more trials than this. */
const LONGEST_PREFIX = 3;
const PREFIX_TRIALS = 2000;

/** The start of a pair, as the source of a regex, with the length of its prefix. */
interface Start {
  readonly source: string;
  readonly prefixLength: number;
}

/**
 * The cases of a pair: those that the automaton can match whole, then the opener. `parse` reads whatever the former
 * leave, so they may cover less than the pair does, but never read anything in another way.
 */
export function pairPattern(syntax: PairSyntax): PatternCase[] {
  const { decoder, startsWord } = syntax;
  const decode = decoder && ((inner: string) => decoder.decode(inner));
  const closed = closedCases(syntax).map((each) => ({ ...each, decode }));
  const cases = [...closed, openerCase(syntax, syntax.unclosed !== "decline")];
  return startsWord ? cases.map((each) => ({ ...each, wholeWord: "start" })) : cases;
}

/** The case that has `parse` called wherever the pair opens. */
function openerCase(syntax: PairSyntax, committed: boolean): PatternCase {
  const { begin, start, prefix } = syntax;
  if (!prefix)
    return { ...(syntax.isExact ? { text: begin as string } : { regex: start }), opener: true, committed };
  // The prefix's flags may let the opener match where it would not alone.
  const isSure = typeof begin === "string" && !(prefix.ignoreCase && hasCase(begin));
  return { regex: start, opener: true, committed: committed && isSure };
}

/**
 * The ways in which a pair with this text for an opener starts. A case drops a fixed length from the value, so a
 * prefix is spelled out, as far as it is short and made of ASCII.
 */
function startsOf({ prefix, opener }: PairSyntax, begin: string): Start[] {
  if (!prefix) return [{ source: opener.source, prefixLength: 0 }];
  if (!ignoresContext(prefix) || opener.ignoreCase) return [];
  const flags = flagsOf(prefix);
  const sets = (piecesOf(prefix) ?? [])
    .filter(({ role }) => role === "character")
    .map(({ source }) => source);
  const letter = new RegExp(sets.join("|") || "[]", flags);
  // Then where the prefix ends could depend on what follows.
  if (letter.test(begin[0]) || letter.test(begin.slice(0, 2))) return [];
  const letters = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).filter(
    (char) => letter.test(char) && !/[\r\n]/.test(char),
  );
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

function closedCases(syntax: PairSyntax): PatternCase[] {
  const { begin, end, closer, keepBegin, keepEnd } = syntax;
  if (typeof begin !== "string" || typeof end === "function" || syntax.nested) return [];
  const flags = sharedFlags(syntax, begin, end);
  if (flags === undefined || !readsAlike(syntax, begin, end)) return [];
  const texts = typeof end === "string" ? closersOf(end) : [""];
  return startsOf(syntax, begin).flatMap(({ source, prefixLength }) =>
    texts.map((text) => ({
      regex: new RegExp(
        source + insideAndCloser(syntax, begin, closer?.source ?? escapeRegex(text), flags),
        flags,
      ),
      dropStart: prefixLength + (keepBegin === false ? begin.length : 0),
      dropEnd: keepEnd === false ? text.length : 0,
    })),
  );
}

/** Whether one regex can read the pair as `findCloser` does, and tell how long its closer is if that matters. */
function readsAlike(syntax: PairSyntax, begin: string, end: string | RegExp): boolean {
  const { escape: escaper = "", closer, doubled } = syntax;
  if ([begin, escaper, typeof end === "string" ? end : ""].some(hasLoneSurrogate)) return false;
  if ([begin, end].some((text) => typeof text === "string" && spellingsOf(text).length > 1)) return false;
  if (/[\r\n]/.test(escaper) || (doubled && end === "\n")) return false;
  if (typeof end === "string")
    return !(closer && (doubled || escaper.startsWith(end))) && !(doubled && overlap(escaper, end));
  // One that matches the empty text would close the pair at the end of a partial one.
  return syntax.keepEnd !== false && "".search(end) < 0;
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
  const foldsAlike = (regex: RegExp | undefined, text: string): boolean =>
    !hasCase(text) || (regex?.ignoreCase === true && regex.unicode === flags.includes("u"));
  const fits = foldsAlike(opener, begin) && (typeof end !== "string" || foldsAlike(closer, end));
  return fits && !hasCase(escaper) && !prefix ? flags : undefined;
}

/** The inside can be read in one way only. */
function insideAndCloser(syntax: PairSyntax, begin: string, close: string, flags: string): string {
  const { end, escape: escaper } = syntax;
  const isDoubled = syntax.doubled || escaper === end;
  const mark = escaper === undefined || escaper === end ? undefined : escapeRegex(escaper);
  const special = [...(isDoubled ? [close] : []), ...(mark ? [mark] : [])];
  const any = spansLines(syntax, begin) && end !== "\n" ? "[^]" : "[^\\r\\n]";
  const items = [special.map((source) => `(?!${source})`).join("") + any];
  if (isDoubled) items.push(close + close);
  if (mark) items.push(mark + afterEscape(syntax, flags));
  let closing = `(?:${close})`;
  if (isDoubled) closing += `(?!${close})`;
  else if (typeof end === "string" && escaper?.startsWith(end)) closing = `(?!${mark})${closing}`;
  return `(?:${items.join("|")})*?${closing}`;
}

/** An escape that would be an error is left to `parse`. */
function afterEscape({ decoder, end, escape: escaper = "" }: PairSyntax, flags: string): string {
  if (decoder?.syntax.badEscape !== "error") return `(?:${LINE_END}|[^\\r\\n])`;
  // `findCloser` passes only the first character of an escape, so the others must not be able to stop it.
  const stops = typeof end === "string" ? [end[0], escaper[0], "\r", "\n"] : undefined;
  const isSafe = stops?.every((char) => !decoder.tails.includes(char)) && !flags.includes("i");
  return isSafe && !hasLoneSurrogate(decoder.known) ? decoder.known : "[]";
}
