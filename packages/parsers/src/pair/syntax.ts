import { type GrammarError, quote } from "@toks/core";
import { Escapes } from "../escapes.js";
import { USUAL_END, WORD_CHAR } from "../keyword.js";
import { bracketOf, mateOf } from "../mates.js";
import { mistake } from "../mistake.js";
import { escapeRegex, firstChar, flagsOf, piecesOf, toRegex, unicodeSource } from "../regex-source.js";
import { spellingsSource } from "../spellings.js";
import { unicodeRegex } from "../unicode-regex.js";
import type { Neighbour, PairContext, PairEnd, PairOptions, WordEdges } from "./options.js";

const STARTS_WITH_WORD = unicodeRegex(String.raw`^[\p{Nd}_]*\p{L}`);
const ENDS_WITH_WORD = unicodeRegex(String.raw`\p{L}[\p{M}\p{Nd}_]*$`);

const USUAL_EDGES: WordEdges = {
  sigils: "",
  joiners: "",
  joinersRepeat: false,
  end: USUAL_END,
};

/** A lookbehind takes a longer run of joiners for no part of a name, which bounds its time. */
const MOST_JOINERS = 8;

/** What the error adds if a pair ends with its line only by default. */
export const MULTILINE_ADVICE = " (to allow it, set multiline: true)";

/** A pair's delimiters and all of its options. */
export interface PairSettings extends PairOptions, PairContext {
  readonly begin: string | RegExp;
  readonly end: PairEnd;
}

/** How a pair is written: its settings, and the regexes that follow from them. */
export interface PairSyntax extends PairSettings {
  /** What the opener matches, less any prefix. */
  readonly opener: RegExp;
  /** Whether that is just the text of `begin`. */
  readonly isExact: boolean;
  /** Whether the opener may not start inside a word of a default token. */
  readonly startsWord: boolean;
  readonly prefix: RegExp | undefined;
  /** The prefix and the opener. */
  readonly start: RegExp;
  /** The prefix, where the opener follows it. */
  readonly beforeOpener: RegExp | undefined;
  /** What the closer matches, unless that is exact text. */
  readonly closer: RegExp | undefined;
  /** What opens another level of a nested pair, unless that is the text that opened it. */
  readonly inner: string | RegExp | undefined;
  /** There under `decode`. */
  readonly decoder: Escapes | undefined;
}

/** The syntax of a pair, or a {@link GrammarError} that starts with `owner`. */
export function pairSyntax(owner: string, settings: PairSettings): PairSyntax {
  refuseMistakes(owner, settings);
  const { begin, end } = settings;
  const opener = typeof begin === "string" ? openerRegex(begin, settings) : begin;
  const isExact = typeof begin === "string" && isJust(opener, begin);
  const closer = typeof end === "string" ? closerRegex(end, settings) : end;
  const prefix = settings.prefix === undefined ? undefined : toRegex(`${owner}, prefix`, settings.prefix);
  const inner = settings.nested ? innerOpener(settings, isExact ? undefined : opener) : undefined;
  const brackets = typeof end === "object" && typeof inner === "string" ? [inner, mateOf(inner)] : [];
  return {
    ...settings,
    opener,
    isExact,
    startsWord: settings.wholeWord === true && typeof begin === "string" && hasWordAtEdge(begin, "start"),
    prefix,
    ...(prefix ? withPrefix(owner, prefix, opener) : { start: opener, beforeOpener: undefined }),
    closer:
      typeof closer === "function" || (typeof end === "string" && isJust(closer, end)) ? undefined : closer,
    inner,
    decoder: settings.decode ? decoderOf(settings, end, ...brackets) : undefined,
  };
}

/** Whether a delimiter starts or ends with a word. */
export function hasWordAtEdge(text: string, edge: "start" | "end"): boolean {
  return (edge === "start" ? STARTS_WITH_WORD : ENDS_WITH_WORD)().test(text);
}

/** Whether a pair with this opener, as it stands in the text, may hold a line end. */
export function spansLines({ multiline, shortIsOneLine }: PairSettings, opener: string): boolean {
  return multiline ?? !(shortIsOneLine && opener === firstChar(opener));
}

/** The escapes of a pair that is closed by `closer`, and in which the start of `others` may be escaped too. */
export function decoderOf(settings: PairSettings, closer = settings.end, ...others: string[]): Escapes {
  const { begin, escape: escaper, escapes: table, badEscape = "error" } = settings;
  const mate = settings.nested && typeof closer === "string" ? mateOf(closer) : undefined;
  const isDoubled = settings.doubled || escaper === closer;
  return new Escapes({
    escape: escaper === closer ? undefined : escaper,
    doubled: isDoubled && typeof closer === "string" ? closer : undefined,
    table,
    badEscape,
    delimiters: [begin, closer, mate, ...others].filter(
      (text): text is string => typeof text === "string" && !hasWordAtEdge(text, "start"),
    ),
  });
}

/**
 * The texts that, after this opener, complete the closer of a pair with a shorter one. With `/*` beside it, `/**`
 * gives `/`: its second star then belongs to the closer of an empty comment.
 */
export function restsOfClosers(opener: string, end: unknown, others: readonly Neighbour[]): string[] {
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
  for (const [key, value] of Object.entries(escapes ?? {})) {
    if (typeof value !== "string")
      throw mistake(`${owner}: give the text that the escape ${quote(key)} stands for.`, ["escapes", key]);
    if (key !== "" && !(key.length > 1 && key.startsWith(settings.escape as string))) continue;
    throw fault("escapes", `a key of "escapes" is what follows the escape, as "n" is, not ${quote(key)}.`);
  }
}

function openerRegex(begin: string, settings: PairSettings): RegExp {
  const { end, wholeWord, ignoreCase, neighbours = [], wordEnd = USUAL_EDGES.end } = settings;
  const isWord = wholeWord === true && hasWordAtEdge(begin, "end");
  const barred = restsOfClosers(begin, end, neighbours).map((rest) => `(?!${escapeRegex(rest)})`);
  const source = spellingsSource(begin) + barred.join("") + (isWord ? wordEnd : "");
  return new RegExp(source, caseFlag(begin, ignoreCase) + (isWord ? "u" : ""));
}

function closerRegex(end: string, settings: PairSettings): RegExp {
  const { wholeWord, ignoreCase, keepEnd, closerEdges: edges = USUAL_EDGES } = settings;
  const before = wholeWord && hasWordAtEdge(end, "start") ? startOfWord(edges, keepEnd !== false) : "";
  const after = wholeWord && hasWordAtEdge(end, "end") ? edges.end : "";
  return new RegExp(
    before + spellingsSource(end) + after,
    caseFlag(end, ignoreCase) + (before || after ? "u" : ""),
  );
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

/** An opener that is longer than a neighbour's with the same closer, as `/**` is, nests where that one does. */
function innerOpener(
  { begin, end, wholeWord, neighbours, openerEdges }: PairSettings,
  opener: RegExp | undefined,
): string | RegExp | undefined {
  const fixed = typeof begin === "string" ? begin : fixedEndOf(begin);
  const bracket =
    typeof end === "function"
      ? undefined
      : typeof end === "string"
        ? bracketOf(fixed, end)
        : bracketBy(fixed, end);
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
function withPrefix(
  owner: string,
  prefix: RegExp,
  opener: RegExp,
): Pick<PairSyntax, "start" | "beforeOpener"> {
  const flags = [...new Set(flagsOf(prefix) + flagsOf(opener))].join("");
  const [first, next] = [prefix, opener].map((part) =>
    /[uv]/.test(flags) ? unicodeSource(part) : part.source,
  );
  try {
    return {
      start: new RegExp(`(?:${first})(?:${next})`, flags),
      beforeOpener: new RegExp(`(?:${first})(?=${next})`, flags),
    };
  } catch {
    throw mistake(`${owner}: the prefix and the opener cannot be one regex. Give them the same flags.`, [
      "prefix",
    ]);
  }
}
