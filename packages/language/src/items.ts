import { type OptionKinds, type ParserLike, quote, type RuleOptions } from "@toks/core";
import {
  BeginEndPairParser,
  firstChar,
  hasCase,
  hasWordAtEdge,
  InterpolatedString,
  isWords,
  KeywordParser,
  type Neighbour,
  type PairContext,
  type PairEnd,
  type Path,
  RegexParser,
  sameAsOpener,
  spellingsSource,
  USUAL_END,
  unicodeRegex,
} from "@toks/parsers";
import { whereOneCharacter } from "./derivative.js";
import { FIELDS } from "./fields.js";
import { bothOf } from "./guards.js";
import type { Item, ModeOutline, Settings } from "./outline.js";
import {
  at,
  checkFields,
  isObject,
  itemsOf,
  type Located,
  mistakeAt,
  referringRegexAt,
  regexAt,
} from "./path.js";
import type { PlacedRule } from "./placed-rule.js";
import type { RuleSpec, StringSpec } from "./spec.js";
import { refuseSplitPairs } from "./split-pairs.js";
import { edgesOf, endOfWholeWord, type WordEnd, wordRegex } from "./word-edges.js";
import { endsLikeWord } from "./words.js";

const FORMS = {
  regex: FIELDS.regexRule,
  keyword: FIELDS.keywordRule,
  begin: FIELDS.pairRule,
  parser: FIELDS.parserRule,
};

/** An opener such as `REM` or `=begin`. One letter after a mark, as in `\Q`, is no word. */
const WORD_OPENER = unicodeRegex(String.raw`(?:^|\p{L})\p{L}[\p{M}\p{Nd}_]*$`);

const BEFORE_LINE_END = /(?![^\r\n])/;

/** An item with one opener, and its regexes made. */
export interface PairItem extends Omit<StringSpec, "begin" | "end" | "prefix" | "escape"> {
  readonly escape?: string;
  readonly begin: string | RegExp;
  readonly end?: PairEnd;
  readonly prefix?: RegExp;
  /** Where the opener is one character, the pair ends with its line unless `multiline` is set. */
  readonly shortIsOneLine?: boolean;
}

/** What the rule of a comment or a string must know of its mode. */
interface ItemContext {
  readonly neighbours: readonly Neighbour[];
  /** What reads the definition's own names, if it has any. */
  readonly names: ParserLike | undefined;
  /** The mode's name. */
  readonly mode: string;
}

/** The rules of an item of `rules`. */
export function customRules(
  { value: spec, path }: Located<RuleSpec>,
  settings: Settings,
  names: ParserLike | undefined,
): PlacedRule[] {
  const forms = isObject(spec) ? Object.entries(FORMS).filter(([form]) => form in spec) : [];
  // The field that names the form may be the one that is misspelt.
  if (isObject(spec))
    checkFields(path, spec, forms.length === 1 ? forms[0][1] : Object.assign({}, ...Object.values(FORMS)));
  if (forms.length !== 1)
    throw mistakeAt(
      path,
      'a rule is an object with a "type" and just one of "regex", "keyword", "begin" and "parser".',
    );
  if ("parser" in spec) {
    if (spec.parser === undefined)
      throw mistakeAt([...path, "parser"], "give a parser, or another form of rule.");
    const { parser, type = parser.type, ...options } = spec;
    if (type === parser.type) return [{ parser, options, path }];
    throw mistakeAt([...path, "type"], "the parser has a type of its own. Leave this out.");
  }
  if (spec.type === undefined) throw mistakeAt(path, 'give the rule a "type" for its tokens.');
  if ("keyword" in spec) {
    const { keyword, type, wholeWord = isWords(String(keyword)), ...options } = spec;
    const parser = at(path, () => new KeywordParser(keyword, type, { ...options, wholeWord }));
    const end = endOfWholeWord(keyword, options.ignoreCase, wholeWord ? names : undefined);
    if (end.lookahead === USUAL_END && !end.when) return [{ parser, path, begin: keyword }];
    const { ignoreCase, when, ...others } = options;
    const regex = wordRegex(keyword, ignoreCase, end.lookahead);
    const own = { ...others, when: bothOf(when, end.when) };
    return [{ parser: new RegexParser(regex, type, own), path, begin: keyword }];
  }
  if ("regex" in spec) {
    const { regex: given, type, flags, ...options } = spec;
    const regex = referringRegexAt([...path, "regex"], given, flags);
    return [{ parser: at(path, () => new RegexParser(regex, type, options)), path }];
  }
  if (spec.end === undefined) throw mistakeAt(path, 'give the closer as "end".');
  return pairsOf(spec, path, FIELDS.pairRule).map((pair) => {
    const isString = pair.begin === pair.end || pair.decode === true || pair.category === "string";
    return pairRule(isString ? withStrictness(pair, settings) : pair, path, [], names);
  });
}

/** The items of `comments` and `strings`, one for each opener, with their defaults filled in. */
export function delimitedItems({ settings, lists }: ModeOutline): Item<PairItem>[] {
  const expand = (list: "comments" | "strings", complete: (pair: PairItem) => PairItem): Item<PairItem>[] =>
    lists[list].flatMap(({ value, path, distance }) => {
      const kinds = list === "comments" ? FIELDS.comment : FIELDS.string;
      const pairs = pairsOf(typeof value === "string" ? { begin: value } : value, path, kinds);
      return pairs.map((pair) => ({ value: complete(pair), path, distance }));
    });
  const { ignoreCase = false } = settings;
  refuseSplitPairs(lists.comments);
  refuseSplitPairs(lists.strings);
  const items = [
    ...expand("comments", (pair) => completeComment(pair, ignoreCase)),
    ...expand("strings", (pair) => withStrictness(completeString(pair, ignoreCase), settings)),
  ];
  return items.filter(
    (item) => !items.some((other) => other.distance < item.distance && replaces(other.value, item.value)),
  );
}

/** The pairs among the items that others must take account of. */
export function neighboursOf(items: readonly Item<PairItem>[]): Neighbour[] {
  return items.flatMap(({ value: { begin, end, prefix, nested = false } }) =>
    typeof begin === "string" && typeof end === "string" && !prefix ? { begin, end, nested } : [],
  );
}

/** The rule of one of `delimitedItems`. */
export function delimitedRule(
  { value: pair, path }: Item<PairItem>,
  { neighbours, names, mode }: ItemContext,
): PlacedRule {
  const { interpolate, heredoc, ...plain } = pair;
  const { begin, end, prefix, type, ignoreCase, wholeWord, shortIsOneLine, ...options } = plain;
  if ((interpolate || heredoc) && end !== undefined) {
    const { when, context } = amongNames(pair, names);
    const all = { ...options, when, prefix, ignoreCase, wholeWord, interpolate, heredoc };
    const interpolated = at(
      path,
      () => new InterpolatedString(begin, end, type as string, all, mode, context),
    );
    return { parser: interpolated.start, path, begin, prefix, interpolated };
  }
  if (end !== undefined) return pairRule(plain, path, neighbours, names);
  const misplaced = Object.keys(BeginEndPairParser.optionKinds).find((name) => name in options);
  if (misplaced) throw mistakeAt([...path, misplaced], `${quote(misplaced)} is for a comment with an "end".`);
  if (prefix) return pairRule({ ...plain, end: BEFORE_LINE_END }, path, [], names);
  const isWord = typeof begin === "string" && wholeWord !== false && endsLikeWord(begin);
  const wordEnd = isWord ? endOfWholeWord(begin, ignoreCase, names) : undefined;
  const own: RuleOptions = { ...options, when: bothOf(options.when, wordEnd?.when) };
  const regex = lineComment(begin, ignoreCase, wordEnd);
  return { parser: at(path, () => new RegexParser(regex, type as string, own)), path, begin };
}

function pairRule(
  pair: PairItem,
  path: Path,
  neighbours: readonly Neighbour[],
  names: ParserLike | undefined,
): PlacedRule {
  const { begin, end, type, shortIsOneLine, ...rest } = pair;
  const { when, context } = amongNames(pair, names);
  const parser = at(
    path,
    () =>
      new BeginEndPairParser(
        begin,
        end as PairEnd,
        type as string,
        { ...rest, when },
        {
          ...context,
          neighbours,
        },
      ),
  );
  return { parser, path, begin, prefix: pair.prefix };
}

/** The `when` and the context of a pair, with all that keeps its delimiters from matching a part of a name. */
function amongNames(
  pair: PairItem,
  names: ParserLike | undefined,
): { when: RuleOptions["when"]; context: PairContext } {
  const { begin, end, prefix, wholeWord, ignoreCase, when, shortIsOneLine } = pair;
  const oneLine =
    shortIsOneLine && (typeof begin === "string" ? begin === firstChar(begin) : whereOneCharacter(begin));
  if (!names || !wholeWord) return { when, context: { oneLine } };
  const [openerEdges, closerEdges] = [begin, end].map((text) =>
    typeof text === "string" && hasWordAtAnEdge(text) ? edgesOf(text, ignoreCase, names) : undefined,
  );
  // A guard is asked at the start of the token, which is not the opener's if there is a prefix.
  const isGuarded = typeof begin === "string" && endsLikeWord(begin) && !prefix;
  const own = isGuarded ? endOfWholeWord(begin, ignoreCase, names) : undefined;
  const wordEnd = own?.lookahead ?? openerEdges?.end;
  return { when: bothOf(when, own?.when), context: { oneLine, wordEnd, openerEdges, closerEdges } };
}

function hasWordAtAnEdge(text: string): boolean {
  return hasWordAtEdge(text, "start") || hasWordAtEdge(text, "end");
}

function pairsOf(spec: StringSpec, path: Path, kinds: OptionKinds): PairItem[] {
  if (isObject(spec)) checkFields(path, spec, kinds);
  if (!isObject(spec) || spec.begin === undefined)
    throw mistakeAt(path, 'give the opener as a string, or an object with "begin" and "end".');
  const { begin, end, prefix, escape: escaper, ...rest } = spec;
  if ((escaper as unknown) === true)
    throw mistakeAt([...path, "escape"], "give the escape's text, or false for none.");
  if (spec.heredoc && end === undefined)
    throw mistakeAt(
      path,
      'give the line that closes the heredoc as "end", such as { source: "^\\\\1$", flags: "m" }.',
    );
  const where = [...path, "begin"];
  const openers = Array.isArray(begin) ? itemsOf(begin, where) : [{ value: begin, path: where }];
  if (openers.length === 0) throw mistakeAt(where, "the list of openers is empty. Give one or more.");
  if (openers.some(({ value }) => value === "")) throw mistakeAt(path, "the opener is empty. Give its text.");
  const common = {
    ...rest,
    ...("escape" in spec ? { escape: escaper === false ? undefined : escaper } : {}),
    end: typeof end === "object" ? referringRegexAt([...path, "end"], end) : end,
    prefix: prefix === undefined ? undefined : regexAt([...path, "prefix"], prefix),
  };
  return openers.map(({ value, path }) => ({
    ...common,
    begin: typeof value === "string" ? value : regexAt(path, value),
  }));
}

function completeComment(pair: PairItem, ignoreCase: boolean): PairItem {
  const { begin, end, type = "comment" } = pair;
  const isText = typeof begin === "string";
  const wholeWord = end === undefined || (isText && WORD_OPENER().test(begin));
  return {
    skip: true,
    category: "comment",
    wholeWord,
    ignoreCase: ignoreCase && isText && hasCase(begin),
    ...pair,
    type,
  };
}

function completeString(given: PairItem, ignoreCase: boolean): PairItem {
  const pair = given.end === undefined ? { escape: "\\", ...given } : given;
  const { begin, type = "string", decode = true } = pair;
  const wholeWord = typeof begin === "string" && WORD_OPENER().test(begin);
  const defaults = {
    keepBegin: false,
    keepEnd: false,
    category: "string",
    wholeWord,
    ignoreCase: ignoreCase && wholeWord,
  };
  return {
    ...defaults,
    ...pair,
    type,
    decode,
    end: pair.end ?? (typeof begin === "string" ? begin : sameAsOpener),
  };
}

/** A string with the defaults that `strict` decides. */
function withStrictness(pair: PairItem, { strict }: Settings): PairItem {
  if (strict !== false)
    return { ...pair, shortIsOneLine: !(typeof pair.end === "string" && /[\r\n]/.test(pair.end)) };
  return pair.decode && pair.escape !== undefined ? { ...pair, badEscape: pair.badEscape ?? "drop" } : pair;
}

/** Whether an item leaves no turn to one of a definition that it extends. */
function replaces(own: PairItem, inherited: PairItem): boolean {
  const isSure = !(own.when ?? own.after ?? own.notAfter) && own.unclosed !== "decline";
  return isSure && own.begin === inherited.begin && String(own.prefix) === String(inherited.prefix);
}

function lineComment(
  begin: string | RegExp,
  ignoreCase: boolean | undefined,
  wordEnd: WordEnd | undefined,
): RegExp {
  if (typeof begin !== "string") return new RegExp(`(?:${begin.source})[^\\r\\n]*`, begin.flags);
  if (wordEnd) return wordRegex(begin, ignoreCase, `${wordEnd.lookahead}[^\\r\\n]*`);
  return new RegExp(`${spellingsSource(begin)}[^\\r\\n]*`, ignoreCase ? "i" : "");
}
