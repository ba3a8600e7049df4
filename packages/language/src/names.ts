import { hintsOf, type ParserLike } from "@toks/core";
import { ownOptionsOf } from "@toks/core/internal";
import { IdentifierParser, KeywordTable, NAME, type Path } from "@toks/parsers";
import { nameParser } from "./name-parser.js";
import type { ModeOutline, Word } from "./outline.js";
import { isObject, mistakeAt, regexAt } from "./path.js";
import type { PlacedRule } from "./placed-rule.js";
import type { RegexSpec } from "./spec.js";
import { matchLength } from "./try-parser.js";
import type { WordEnds } from "./word-ends.js";

/** The field `identifiers`: the default names, none, or the definition's own. */
export type Identifiers = boolean | RegExp | ParserLike;

/** The options of a parser of names that do keywords no harm. */
const SHARED_OPTIONS = ["category", "check", "reach", "before", "first", "priority"];

/** Reads and checks a mode's field `identifiers`. */
export function namesOf(mode: ModeOutline): Identifiers {
  const { identifiers = true } = mode.settings;
  if (typeof identifiers === "boolean") return identifiers;
  if (
    !isObject(identifiers) ||
    !("parse" in identifiers || ("pattern" in identifiers && "type" in identifiers))
  )
    return regexAt(pathOf(mode), identifiers as RegexSpec);
  if (typeof (identifiers as ParserLike).type === "string") return identifiers as ParserLike;
  throw mistakeAt(pathOf(mode), 'give the parser a "type" for its tokens.');
}

/** A parser that reads what the rule for these names does, and knows no keywords. */
export function nameReader(
  mode: ModeOutline,
  names: Exclude<Identifiers, false>,
  ends: WordEnds | undefined,
): ParserLike {
  if (!isParser(names)) return new IdentifierParser("identifier", { regex: regexOf(mode, names, ends) });
  return ends ? nameParser(names, new KeywordTable([], false), ends) : names;
}

/** The rule for names, and who makes the tokens of a mode's words. */
export interface NameRule {
  readonly names: readonly PlacedRule[];
  /** The words that are names, but need rules of their own ahead of that one. */
  readonly ahead: readonly Word[];
  /** The words that are no names. */
  readonly others: readonly Word[];
}

/** The rule for names, if there is one. It makes the words that are names too, unless its options would change them. */
export function nameRule(
  mode: ModeOutline,
  names: Identifiers,
  words: readonly Word[],
  ends: WordEnds | undefined,
): NameRule {
  if (names === false) return { names: [], ahead: [], others: words };
  const { ignoreCase = false } = mode.settings;
  const path = pathOf(mode);
  const reader = nameReader(mode, names, ends);
  const named = new Set(words.filter(({ text }) => matchLength(reader, text) === text.length));
  const others = words.filter((each) => !named.has(each));
  const [keywords, ahead] = isParser(names) && changesKeywords(names) ? [[], [...named]] : [[...named], []];
  const entries = keywords.map(({ type, text }) => [type, text] as const);
  const categories = Object.fromEntries(keywords.map(({ type, category }) => [type, category]));
  if (isParser(names)) {
    const parser = nameParser(names, new KeywordTable(entries, ignoreCase, false), ends);
    const given = parser.options?.category;
    const ownCategories = typeof given === "string" ? { [names.type]: given } : given;
    const category = { [names.type]: "identifier", ...ownCategories, ...categories };
    return { names: [{ parser, options: { category }, path, words: keywords }], ahead, others };
  }
  const parser = new IdentifierParser("identifier", {
    regex: regexOf(mode, names, ends),
    ignoreCase,
    keywords: byType(entries),
    category: { identifier: "identifier", ...categories },
    // Nobody asked for the default names, so rules that leave them no turn are no mistake.
    check: names !== true || keywords.length > 0,
  });
  return { names: [{ parser, path, words: keywords }], ahead, others };
}

/** Whether a keyword that the parser's rule made could be refused, skipped, or given another value. */
function changesKeywords(parser: ParserLike): boolean {
  const options = Object.entries(ownOptionsOf(parser));
  return (
    options.some(([name, value]) => value !== undefined && !SHARED_OPTIONS.includes(name)) ||
    (parser instanceof IdentifierParser && parser.options.maxLength !== undefined) ||
    (hintsOf(parser).pattern ?? []).some(
      (each) => each.decode || each.dropStart || each.dropEnd || each.error,
    )
  );
}

function pathOf({ path, paths }: ModeOutline): Path {
  return paths.identifiers ?? [...path, "identifiers"];
}

function isParser(names: Identifiers): names is ParserLike {
  return isObject(names);
}

/** There is none for the default names, unless they must be whole words. */
function regexOf(mode: ModeOutline, names: true | RegExp, ends: WordEnds | undefined): RegExp | undefined {
  const own = names === true ? undefined : names;
  try {
    return ends ? ends.whole(own ?? NAME()) : own;
  } catch {
    const reason = 'under "delimited", the regexes of names and openers must be valid with the u flag.';
    throw mistakeAt(pathOf(mode), reason);
  }
}

function byType(entries: readonly (readonly [type: string, text: string])[]): Record<string, string[]> {
  const texts = new Map<string, string[]>(entries.map(([type]) => [type, []]));
  for (const [type, text] of entries) texts.get(type)?.push(text);
  return Object.fromEntries(texts);
}
