import type { GrammarError, RegexSource } from "@toks/core";
import { refuseBadEscapes } from "../escapes.js";
import { USUAL_END, WORD_CHAR } from "../keyword.js";
import { bracketOf, mateOf } from "../mates.js";
import { mistake } from "../mistake.js";
import {
  escapeRegex,
  flagsOf,
  groupCount,
  isRegex,
  piecesOf,
  readRegex,
  toRegex,
  unicodeSource,
} from "../regex-source.js";
import { spellingsSource } from "../spellings.js";
import { unicodeRegex } from "../unicode-regex.js";
import {
  type Neighbour,
  type PairContext,
  type PairEnd,
  type PairOptions,
  sameAsOpener,
  type WordEdges,
} from "./options.js";

const STARTS_WITH_WORD = unicodeRegex(String.raw`^[\p{Nd}_]*\p{L}`);
const ENDS_WITH_WORD = unicodeRegex(String.raw`\p{L}[\p{M}\p{Nd}_]*$`);

const USUAL_EDGES: WordEdges = {
  sigils: "",
  joiners: "",
  joinersRepeat: false,
  end: USUAL_END,
};

/** A lookbehind reads at most this many joiners in a row, which bounds its time. */
const MOST_JOINERS = 8;

/** What the error adds if a pair ends with its line only by default. */
export const MULTILINE_ADVICE = " (to allow it, set multiline: true)";

/** Holds the opener's text where a prefix comes first. */
export const OPENER_GROUP = "pairOpener";

/** A pair's delimiters and all of its options. */
interface PairSettings extends PairOptions, PairContext {
  readonly begin: string | RegExp;
  readonly end: PairEnd;
}

/** How a pair is written: its settings, and the regexes that follow from them. */
export interface PairSyntax extends PairSettings {
  /** How a message about a mistake names the pair. */
  readonly owner: string;
  /** What the opener matches, less any prefix. */
  readonly opener: RegExp;
  /** Whether that is just the text of `begin`. */
  readonly isExact: boolean;
  /** Whether the opener is a whole word, and so may not start inside a word of a default token. */
  readonly opensWithWord: boolean;
  readonly prefix: RegExp | undefined;
  /** The prefix and the opener. */
  readonly start: RegExp;
  /** The prefix, where the opener follows it. */
  readonly beforeOpener: RegExp | undefined;
  /** What the closer matches, unless that is exact text or comes from a function. */
  readonly closer: RegexSource | undefined;
  /** What opens another level of a nested pair, unless that is the text that opened it. */
  readonly nestedOpener: string | RegExp | undefined;
}

/** The syntax of a pair, or a {@link GrammarError} that starts with `owner`. */
export function pairSyntax(
  owner: string,
  givenBegin: string | RegexSource,
  givenEnd: PairEnd,
  options: PairOptions & PairContext,
): PairSyntax {
  if (typeof givenEnd !== "string" && typeof givenEnd !== "function" && typeof givenEnd?.source !== "string")
    throw mistake(`${owner}: the closer must be a string, a regex, or a function of the opener's match.`, [
      "end",
    ]);
  const begin = typeof givenBegin === "string" ? givenBegin : toRegex(`${owner}, opener`, givenBegin);
  const end = typeof givenEnd === "object" ? readRegex(`${owner}, closer`, givenEnd) : givenEnd;
  const settings = { ...options, begin, end, owner };
  refuseMistakes(owner, settings);
  const opener = typeof begin === "string" ? openerRegex(begin, settings) : begin;
  const isExact = typeof begin === "string" && isJust(opener, begin);
  const prefix = settings.prefix === undefined ? undefined : toRegex(`${owner}, prefix`, settings.prefix);
  return {
    ...settings,
    opener,
    isExact,
    opensWithWord: settings.wholeWord === true && typeof begin === "string" && hasWordAtEdge(begin, "start"),
    prefix,
    ...(prefix ? withPrefix(settings, prefix, opener) : { start: opener, beforeOpener: undefined }),
    closer: typeof end === "string" ? closerRegex(end, settings) : typeof end === "object" ? end : undefined,
    nestedOpener: settings.nested ? nestedOpenerOf(settings, isExact ? undefined : opener) : undefined,
  };
}

/** The texts that close a pair. A closer of `\n` stands for any line end, so files of every system read alike. */
export function closersOf(end: string): string[] {
  return end === "\n" ? ["\r\n", "\n", "\r"] : [end];
}

/** The option `unclosed`, with its default. */
export function unclosedOf({ unclosed, end }: PairSyntax): NonNullable<PairOptions["unclosed"]> {
  return unclosed ?? (end === "\n" ? "accept" : "error");
}

/** Whether the escape is the closer, or one of the openers that are their own closers. */
export function mayCloseWithEscape({ end, opener, escape: escaper }: PairSyntax): boolean {
  if (end !== sameAsOpener || escaper === undefined) return escaper === end;
  return new RegExp(`^(?:${opener.source})$`, flagsOf(opener)).test(escaper);
}

/** Whether a delimiter starts or ends with a word. */
export function hasWordAtEdge(text: string, edge: "start" | "end"): boolean {
  return (edge === "start" ? STARTS_WITH_WORD : ENDS_WITH_WORD)().test(text);
}

/**
 * The texts that, after this opener, complete the closer of a pair with a shorter one. With `/*` beside it, `/**`
 * gives `/`: its second star then belongs to the closer of an empty comment.
 */
function restsOfClosers(opener: string, end: unknown, others: readonly Neighbour[]): string[] {
  const rests: string[] = [];
  for (const other of others.filter(({ begin }) => opener.startsWith(begin))) {
    const inside = opener.slice(other.begin.length);
    for (let at = 0; at < inside.length && !inside.startsWith(other.end, at); at++) {
      if (other.end.startsWith(inside.slice(at))) rests.push(other.end.slice(inside.length - at));
    }
  }
  return rests.filter((rest) => typeof end !== "string" || !end.startsWith(rest));
}

function refuseMistakes(owner: string, settings: PairSettings): void {
  const { begin, end, escapes } = settings;
  const fault = (field: string, reason: string): GrammarError => mistake(`${owner}: ${reason}`, [field]);
  const empty = (["begin", "end", "escape"] as const).find((field) => settings[field] === "");
  if (empty) throw fault(empty, "a delimiter or the escape is empty. Give its text.");
  if (settings.nested && begin === end)
    throw fault("nested", 'a pair whose opener is its closer cannot nest. Drop "nested".');
  if (settings.doubled && typeof end === "object")
    throw fault("doubled", 'a closer that is a regex cannot be "doubled". Give its text.');
  for (const field of ["escapes", "badEscape"] as const) {
    if (settings[field] === undefined) continue;
    if (!settings.decode) throw fault(field, `"${field}" does nothing unless "decode" is true.`);
    if (settings.escape === undefined) throw fault(field, `"${field}" does nothing without an "escape".`);
  }
  if (settings.lineEnds && !settings.decode)
    throw fault("lineEnds", '"lineEnds" does nothing unless "decode" is true.');
  if (escapes !== undefined) refuseBadEscapes(owner, escapes, settings.escape as string);
}

function openerRegex(begin: string, settings: PairSettings): RegExp {
  const { end, wholeWord, ignoreCase, neighbours = [], wordEnd = USUAL_EDGES.end } = settings;
  const isWord = wholeWord === true && hasWordAtEdge(begin, "end");
  const barred = restsOfClosers(begin, end, neighbours).map((rest) => `(?!${escapeRegex(rest)})`);
  const source = spellingsSource(begin) + barred.join("") + (isWord ? wordEnd : "");
  return new RegExp(source, caseFlag(begin, ignoreCase) + (isWord ? "u" : ""));
}

/** There is none if the closer is just its text. */
function closerRegex(end: string, settings: PairSettings): RegExp | undefined {
  const { wholeWord, ignoreCase, keepEnd, closerEdges: edges = USUAL_EDGES } = settings;
  const before = wholeWord && hasWordAtEdge(end, "start") ? startOfWord(edges, keepEnd !== false) : "";
  const after = wholeWord && hasWordAtEdge(end, "end") ? edges.end : "";
  const regex = new RegExp(
    before + spellingsSource(end) + after,
    caseFlag(end, ignoreCase) + (before || after ? "u" : ""),
  );
  return isJust(regex, end) ? undefined : regex;
}

/**
 * The source of what comes before a delimiter that is not the end of a longer name. The automaton looks back at one
 * character only, so joiners that follow no word are consumed with the delimiter wherever `mayConsume` allows it.
 */
function startOfWord({ sigils, joiners, joinersRepeat }: WordEdges, mayConsume: boolean): string {
  const word = WORD_CHAR.source.slice(1, -1) + sigils;
  if (joiners === "") return `(?<![${word}])`;
  if (!mayConsume) return `(?<![${word}][${joiners}]{0,${joinersRepeat ? MOST_JOINERS : 1}})`;
  const run = `(?<![${word}${joiners}])[${joiners}]*`;
  return joinersRepeat ? run : `(?:${run}|(?<=[${joiners}])[${joiners}])`;
}

function caseFlag(text: string, ignoreCase: boolean | undefined): string {
  return ignoreCase && hasCase(text) ? "i" : "";
}

/** Whether the text has a letter with another case. */
export function hasCase(text: string): boolean {
  return text.toLowerCase() !== text.toUpperCase();
}

function isJust(regex: RegExp, text: string): boolean {
  return regex.flags === "" && regex.source === new RegExp(escapeRegex(text)).source;
}

/** What opens another level. If a neighbour has a shorter opener and the same closer, as `/*` has beside `/**`, that does. */
function nestedOpenerOf(
  { begin, end, wholeWord, neighbours, openerEdges }: PairSettings,
  opener: RegExp | undefined,
): string | RegExp | undefined {
  const fixed = typeof begin === "string" ? begin : fixedEndOf(begin);
  const bracket =
    typeof end === "function"
      ? undefined
      : typeof end === "string"
        ? bracketOf(fixed, end)
        : isRegex(end)
          ? bracketBy(fixed, end)
          : undefined;
  if (typeof begin !== "string") return typeof end === "function" ? undefined : (bracket ?? begin);
  if (bracket !== undefined && bracket !== begin) return bracket;
  if (opener && wholeWord && hasWordAtEdge(begin, "start")) {
    const after = openerEdges && hasWordAtEdge(begin, "end") ? openerEdges.end : "";
    const source = startOfWord(openerEdges ?? USUAL_EDGES, true) + opener.source + after;
    return new RegExp(source, `${opener.flags.replace("u", "")}u`);
  }
  const [shortest] = (neighbours ?? [])
    .filter(
      (other) => other.nested && other.end === end && other.begin !== begin && begin.startsWith(other.begin),
    )
    .sort((a, b) => a.begin.length - b.begin.length);
  return shortest?.begin ?? opener;
}

/** The longest run of marks at the end of an opener whose mate is a match of the closer. */
function bracketBy(opener: string, closer: RegExp): string | undefined {
  const whole = new RegExp(`^(?:${closer.source})$`, flagsOf(closer));
  const marks = Array.from(/\W*$/.exec(opener)?.[0] ?? "");
  return marks
    .map((_, index) => marks.slice(index).join(""))
    .find((text) => whole.test(mateOf(text)) && !whole.test(text));
}

/** The text with which the source of a regex ends, as far as that is plain characters. */
function fixedEndOf(regex: RegExp): string {
  const pieces = (piecesOf(regex) ?? []).filter(({ source, role }) => role !== "context" && source !== ")");
  const chars = pieces.map(({ source, role }) =>
    role === "character" ? /^(?:\\(\W)|\[\\?(\W)\]|([^.]))$/.exec(source) : null,
  );
  return chars
    .slice(chars.lastIndexOf(null) + 1)
    .map((match) => match?.[1] ?? match?.[2] ?? match?.[3])
    .join("");
}

/** The two are one regex, so that the prefix can give back what the opener needs. Each has the other's flags. */
export function withPrefix(
  { owner, end }: Pick<PairSyntax, "owner" | "end">,
  prefix: RegExp,
  opener: RegExp,
): Pick<PairSyntax, "start" | "beforeOpener"> {
  const flags = [...new Set(flagsOf(prefix) + flagsOf(opener))].join("");
  const [before, next] = [prefix, opener].map((part) =>
    /[uv]/.test(flags) ? unicodeSource(part) : part.source,
  );
  // A group in the prefix would change the numbers by which the closer knows the opener's.
  const first = typeof end === "object" && !isRegex(end) ? withoutGroups(before, flags) : before;
  try {
    const count = groupCount({ source: first, flags });
    const own =
      typeof end === "function"
        ? `(?<${OPENER_GROUP}>${afterGroups(next, count + 1)})`
        : `(?:${afterGroups(next, count)})`;
    return {
      start: new RegExp(`(?:${first})${own}`, flags),
      beforeOpener: new RegExp(`(?:${first})(?=${afterGroups(next, count)})`, flags),
    };
  } catch {
    throw mistake(`${owner}: the prefix and the opener cannot be one regex. Give them the same flags.`, [
      "prefix",
    ]);
  }
}

function withoutGroups(source: string, flags: string): string {
  const pieces = piecesOf({ source, flags })?.map((piece) =>
    piece.source.replace(/^\((?:\?<[^=!].*)?$/, "(?:"),
  );
  return pieces?.join("") ?? source;
}

/** The source for a place where this many other groups come before it. */
function afterGroups(source: string, count: number): string {
  return source.replace(/\\([1-9]\d*)|\\./gs, (mark, number) =>
    number ? `\\${Number(number) + count}` : mark,
  );
}
