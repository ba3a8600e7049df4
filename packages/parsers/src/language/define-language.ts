import { GrammarError, type ParserLike, quote, TokenStream } from "@toks/core";
import { foldCase, IdentifierParser, type Words, wordEntries } from "../identifier.js";
import { IndentationParser } from "../indentation.js";
import { KeywordParser, WORD_CHAR } from "../keyword.js";
import { NUMBER_KINDS, NumberParser } from "../number.js";
import { StandardToks } from "../standard-toks.js";
import type { LanguageTokens } from "./infer.js";
import {
  commentRule,
  customRule,
  type Delimited,
  endsLikeWord,
  startsLikeWord,
  stringRule,
} from "./rules.js";
import type { LanguageSpec, ModeSpec } from "./spec.js";
import { at, regexOf, validateLanguage } from "./validate.js";

const INSIDE_WORD = new RegExp(`(?<=${WORD_CHAR.source})${WORD_CHAR.source}`, "u");

/** A keyword or a symbol. */
interface Word {
  readonly type: string;
  readonly text: string;
  readonly category: "keyword" | "symbol";
}

/**
 * Makes a tokenizer from a description of a language, and sorts its parsers so that nothing is shadowed. The
 * description may come straight from `JSON.parse`: a mistake in it is a {@link GrammarError} that says where.
 */
export function defineLanguage<const Spec extends LanguageSpec>(
  spec: Spec & Record<Exclude<keyof Spec, keyof LanguageSpec | "$schema">, never>,
): StandardToks<LanguageTokens<Spec>, never>;
export function defineLanguage(spec: LanguageSpec): unknown {
  validateLanguage(spec);
  const { whitespace, ignoreCase, unknown, match, limits } = spec;
  const toks = new StandardToks({ defaultType: "unknown", whitespace, match, limits });
  const modes = Object.entries<NonNullable<LanguageSpec["modes"]>[string]>({ main: spec, ...spec.modes });
  for (const [name, own] of modes) {
    const mode = { ...own, ignoreCase: own.ignoreCase ?? ignoreCase, unknown: own.unknown ?? unknown };
    const fallback = mode.unknown === "token" ? "word-parts" : "error";
    const options = { whitespace: mode.whitespace, unclosed: mode.unclosed, fallback } as const;
    toks.addMode(name, (rules) => fillMode(rules, mode, name === "main" ? "" : `modes.${name}.`), options);
  }
  // Compiling now reports an unknown mode with the other mistakes, not at the first run.
  toks.typeNames();
  return toks;
}

function fillMode(toks: StandardToks, spec: ModeSpec, path: string): void {
  const ignoreCase = spec.ignoreCase === true;
  const { indentation } = spec;
  const layout = indentation
    ? [at(`${path}indentation`, () => new IndentationParser(indentation === true ? {} : indentation))]
    : [];
  for (const parser of layout) toks.addParser(parser);
  for (const [index, rule] of (spec.rules ?? []).entries()) {
    at(`${path}rules[${index}]`, () => toks.addParser(...customRule(rule)));
  }
  // Unlike `map`, `Array.from` visits the hole that a doubled comma leaves, and so has it refused.
  const delimited = [
    ...Array.from(spec.comments ?? [], (item, index) =>
      at(`${path}comments[${index}]`, () => commentRule(item, ignoreCase)),
    ),
    ...Array.from(spec.strings ?? [], (item, index) =>
      at(`${path}strings[${index}]`, () => stringRule(item)),
    ),
  ];
  const numbers = numberParsers(spec.numbers);
  const words = wordsOf(spec, path);
  const { names, others } = at(`${path}identifiers`, () => nameParser(spec, words));
  const builtIn = [...layout, ...delimited.map(({ parser }) => parser), ...numbers];
  const taken = [
    ...builtIn.flatMap((parser) => parser.types ?? parser.type),
    ...names.map(({ type }) => type),
  ];
  refuseCollisions(words, spec.unknown === "token" ? [...taken, "unknown"] : taken, path);

  const literals = others.map(({ type, text, category }) => {
    const wholeWord = endsLikeWord(text);
    return { parser: new KeywordParser(text, type, { ignoreCase, wholeWord, category }), begin: text };
  });
  // A literal may be the start of a number or a name, as `.` is of `.5`, so it waits until they have had their
  // turn, unless that would let something shorter take its own start.
  const isCutShort = ({ begin: text }: { begin: string }): boolean =>
    delimited.some(({ begin }) => begin !== undefined && foldCase(text).startsWith(foldCase(begin))) ||
    [...numbers, ...names].some((parser) => matchLength(parser, text) > 0 && !mayBegin(parser, text));
  const early = [...delimited, ...literals.filter(isCutShort)];
  const late = literals.filter((literal) => !isCutShort(literal));
  // With no rule for names to take a word whole, the fallback would stop at the `if` in `gif` and the `1` in `x1`.
  const wordParts = new Set(
    spec.unknown === "token" && names.length === 0
      ? [...numbers, ...literals.filter(({ begin }) => startsLikeWord(begin)).map(({ parser }) => parser)]
      : [],
  );
  for (const parser of [...longestFirst(early), ...numbers, ...names, ...longestFirst(late)])
    toks.addParser(parser, wordParts.has(parser) ? { when: isOutsideUnknownWord } : undefined);
}

function isOutsideUnknownWord(stream: TokenStream): boolean {
  if (!stream.peekMatch(INSIDE_WORD)) return true;
  const { previous } = stream;
  return previous !== undefined && previous.offset + previous.text.length === stream.pos();
}

function numberParsers(given: ModeSpec["numbers"]): ParserLike[] {
  const kinds = NUMBER_KINDS.filter((kind) => (Array.isArray(given) ? given.includes(kind) : given));
  const none = Object.fromEntries(NUMBER_KINDS.map((kind) => [kind, false]));
  return kinds.map((kind) => new NumberParser(kind, { ...none, [kind]: true, category: "number" }));
}

function wordsOf(spec: ModeSpec, path: string): Word[] {
  const byText = new Map<string, Word>();
  for (const category of ["keyword", "symbol"] as const) {
    for (const [type, text] of wordEntries(`${path}${category}s`, spec[`${category}s`] ?? [])) {
      const key = spec.ignoreCase ? foldCase(text) : text;
      const earlier = byText.get(key) ?? { type, text, category };
      if (earlier.type !== type) {
        throw new GrammarError(
          `${path}${category}s: ${quote(text)} has two types, ${quote(earlier.type)} and ${quote(type)}. Keep one.`,
        );
      }
      byText.set(key, earlier);
    }
  }
  return [...byText.values()];
}

/** The parser of names, if there is one, with the words that are names; and the other words. */
function nameParser(
  { identifiers = true, ignoreCase }: ModeSpec,
  words: Word[],
): { names: ParserLike[]; others: Word[] } {
  if (identifiers === false) return { names: [], others: words };
  const regex = identifiers === true ? undefined : regexOf(identifiers);
  const plain = new IdentifierParser("identifier", { regex });
  const keywords = words.filter(({ text }) => matchLength(plain, text) === text.length);
  const parser = new IdentifierParser("identifier", {
    regex,
    ignoreCase,
    keywords: byType(keywords),
    category: Object.fromEntries([
      ["identifier", "identifier"],
      ...keywords.map(({ type, category }) => [type, category]),
    ]),
    // Nobody asked for the default names, so rules that leave them no turn are no mistake.
    check: regex !== undefined || keywords.length > 0,
  });
  const names = new Set(keywords);
  return { names: [parser], others: words.filter((word) => !names.has(word)) };
}

function byType(words: readonly Word[]): Words {
  const texts = new Map<string, string[]>(words.map(({ type }) => [type, []]));
  for (const { type, text } of words) texts.get(type)?.push(text);
  return Object.fromEntries(texts);
}

function refuseCollisions(words: readonly Word[], taken: readonly string[], path: string): void {
  const word = words.find(({ type }) => taken.includes(type));
  if (!word) return;
  const { type, text, category } = word;
  const suffix = category === "keyword" ? "Keyword" : "Symbol";
  const form = `{ ${type[0].toUpperCase()}${type.slice(1)}${suffix}: ${quote(text)} }`;
  throw new GrammarError(
    `${path}${category}s: the ${category} ${quote(text)} would share the built-in type ${quote(type)}. Give it its own, as in ${category}s: ${form}.`,
  );
}

function mayBegin(parser: ParserLike, text: string): boolean {
  return ["0", "a"].some((next) => matchLength(parser, text + next) > text.length);
}

function matchLength(parser: ParserLike, text: string): number {
  const stream = new TokenStream(text);
  return parser.parse(stream) ? stream.pos() : 0;
}

/** An opener that is a regex may be of any length, so it comes first. Ties keep their order. */
function longestFirst(rules: readonly Delimited[]): ParserLike[] {
  const length = ({ begin }: Delimited): number => begin?.length ?? Number.MAX_SAFE_INTEGER;
  return [...rules].sort((a, b) => length(b) - length(a)).map(({ parser }) => parser);
}
