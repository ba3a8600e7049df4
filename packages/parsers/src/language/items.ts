import { type OptionKinds, quote } from "@toks/core";
import { ADDED } from "../added-options.js";
import { InterpolatedString } from "../interpolation/interpolation.js";
import { KeywordParser, WORD_CHAR } from "../keyword.js";
import type { Path } from "../mistake.js";
import {
  EXTENDED_PAIR_KINDS,
  type Neighbour,
  type PairContext,
  type PairEnd,
  sameAsOpener,
} from "../pair/options.js";
import { BeginEndPairParser } from "../pair/pair.js";
import { hasCase } from "../pair/syntax.js";
import { RegexParser } from "../regex.js";
import { escapeRegex } from "../regex-source.js";
import { unicodeRegex } from "../unicode-regex.js";
import { FIELDS } from "./fields.js";
import type { Item, ModeOutline } from "./outline.js";
import { at, checkFields, isObject, itemsOf, type Located, mistakeAt, regexAt } from "./path.js";
import type { Rule } from "./rule.js";
import type { RuleSpec, StringSpec } from "./spec.js";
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
export interface Pair extends Omit<StringSpec, "begin" | "end" | "prefix" | "escape"> {
  readonly escape?: string;
  readonly begin: string | RegExp;
  readonly end?: PairEnd | RegExp;
  readonly prefix?: RegExp;
}

/** The rules of an item of `rules`. */
export function customRules({ value: spec, path }: Located<RuleSpec>): Rule[] {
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
    const { keyword, type, ...options } = spec;
    return [{ parser: at(path, () => new KeywordParser(keyword, type, options)), path, begin: keyword }];
  }
  if ("regex" in spec) {
    const { regex: given, type, flags, ...options } = spec;
    const regex = regexAt([...path, "regex"], given, flags);
    return [{ parser: at(path, () => new RegexParser(regex, type, options)), path }];
  }
  if (spec.end === undefined) throw mistakeAt(path, 'give the closer as "end".');
  return pairsOf(spec, path, FIELDS.pairRule).map((pair) => pairRule(pair, path, {}));
}

/** The items of `comments` and `strings`, one for each opener, with their defaults filled in. */
export function delimitedItems({ settings, lists }: ModeOutline): Item<Pair>[] {
  const expand = (list: "comments" | "strings", complete: (pair: Pair) => Pair): Item<Pair>[] =>
    lists[list].flatMap(({ value, path, distance }) => {
      const kinds = list === "comments" ? FIELDS.comment : FIELDS.string;
      const pairs = pairsOf(typeof value === "string" ? { begin: value } : value, path, kinds);
      return pairs.map((pair) => ({ value: complete(pair), path, distance }));
    });
  const { ignoreCase = false, strict = false } = settings;
  const items = [
    ...expand("comments", (pair) => completeComment(pair, ignoreCase)),
    ...expand("strings", (pair) => completeString(pair, ignoreCase, strict)),
  ];
  return items.filter(
    (item) => !items.some((other) => other.distance < item.distance && replaces(other.value, item.value)),
  );
}

/** The pairs among the items that others must take account of. */
export function neighboursOf(items: readonly Item<Pair>[]): Neighbour[] {
  return items.flatMap(({ value: { begin, end, prefix, nested = false } }) =>
    typeof begin === "string" && typeof end === "string" && !prefix ? { begin, end, nested } : [],
  );
}

/** The rule of one of `delimitedItems`. */
export function delimitedRule(
  { value: pair, path }: Item<Pair>,
  neighbours: readonly Neighbour[],
  mode: string,
): Rule {
  const { interpolate, ...plain } = pair;
  const { begin, end, prefix, type, ignoreCase, wholeWord, ...options } = plain;
  if (interpolate && end !== undefined) {
    const all = { ...options, prefix, ignoreCase, wholeWord, interpolate };
    const interpolated = at(path, () => new InterpolatedString(begin, end, type as string, all, mode));
    return { parser: interpolated.start, path, begin, prefix, interpolated };
  }
  if (end !== undefined) return pairRule(plain, path, { neighbours });
  const misplaced = Object.keys({ ...BeginEndPairParser.optionKinds, ...EXTENDED_PAIR_KINDS }).find(
    (name) => name in options,
  );
  if (misplaced) throw mistakeAt([...path, misplaced], `${quote(misplaced)} is for a comment with an "end".`);
  if (prefix) return pairRule({ ...plain, end: BEFORE_LINE_END }, path, {});
  const regex = lineComment(begin, ignoreCase === true, wholeWord !== false);
  return { parser: at(path, () => new RegexParser(regex, type as string, options)), path, begin };
}

function pairRule(pair: Pair, path: Path, context: PairContext): Rule {
  const { begin, end, type, ...rest } = pair;
  const options = { ...rest, [ADDED]: { ...Reflect.get(rest, ADDED), ...context } };
  const parser = at(path, () => new BeginEndPairParser(begin, end as PairEnd, type as string, options));
  return { parser, path, begin, prefix: pair.prefix };
}

function pairsOf(spec: StringSpec, path: Path, kinds: OptionKinds): Pair[] {
  if (isObject(spec)) checkFields(path, spec, kinds);
  if (!isObject(spec) || spec.begin === undefined)
    throw mistakeAt(path, 'give the opener as a string, or an object with "begin" and "end".');
  const { begin, end, prefix, escape: escaper, ...rest } = spec;
  if ((escaper as unknown) === true)
    throw mistakeAt([...path, "escape"], "give the escape's text, or false for none.");
  const where = [...path, "begin"];
  const openers = Array.isArray(begin) ? itemsOf(begin, where) : [{ value: begin, path: where }];
  if (openers.length === 0) throw mistakeAt(where, "the list of openers is empty. Give one or more.");
  if (openers.some(({ value }) => value === "")) throw mistakeAt(path, "the opener is empty. Give its text.");
  const common = {
    ...rest,
    ...("escape" in spec ? { escape: escaper === false ? undefined : escaper } : {}),
    end: typeof end === "object" ? regexAt([...path, "end"], end) : end,
    prefix: prefix === undefined ? undefined : regexAt([...path, "prefix"], prefix),
  };
  return openers.map(({ value, path }) => ({
    ...common,
    begin: typeof value === "string" ? value : regexAt(path, value),
  }));
}

function completeComment(pair: Pair, ignoreCase: boolean): Pair {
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

function completeString(given: Pair, ignoreCase: boolean, strict: boolean): Pair {
  const pair = given.end === undefined ? { escape: "\\", ...given } : given;
  const { begin, type = "string", decode = true } = pair;
  const wholeWord = typeof begin === "string" && WORD_OPENER().test(begin);
  const isChecked = strict && decode && pair.escape !== undefined;
  const context: PairContext = { shortIsOneLine: strict };
  const defaults = {
    keepBegin: false,
    keepEnd: false,
    category: "string",
    wholeWord,
    ignoreCase: ignoreCase && wholeWord,
    [ADDED]: context,
  };
  return {
    ...defaults,
    ...pair,
    type,
    decode,
    end: pair.end ?? (typeof begin === "string" ? begin : sameAsOpener),
    badEscape: pair.badEscape ?? (isChecked ? "error" : undefined),
  };
}

/** Whether an item leaves no turn to one of a definition that it extends. */
function replaces(own: Pair, inherited: Pair): boolean {
  const isSure = !(own.when ?? own.after ?? own.notAfter) && own.unclosed !== "decline";
  return isSure && own.begin === inherited.begin && String(own.prefix) === String(inherited.prefix);
}

function lineComment(begin: string | RegExp, ignoreCase: boolean, wholeWord: boolean): RegExp {
  if (typeof begin !== "string") return new RegExp(`(?:${begin.source})[^\\r\\n]*`, begin.flags);
  const [boundary, flags] = wholeWord && endsLikeWord(begin) ? [`(?!${WORD_CHAR.source})`, "u"] : ["", ""];
  return new RegExp(`${escapeRegex(begin)}${boundary}[^\\r\\n]*`, flags + (ignoreCase ? "i" : ""));
}
