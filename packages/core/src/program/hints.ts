import { isRegex } from "../contract/check-options.js";
import { sharedClassOf } from "../contract/copies.js";
import { type EditHints, editHintsOf } from "../contract/edit-hints.js";
import { Parser, type ParserLike } from "../contract/parser.js";
import type { CaseOptions, Pattern, PatternCase } from "../contract/pattern.js";
import type { RegexSource } from "../contract/regex.js";

/** Overriding one of these changes what a parser matches. */
const BEHAVIOUR = ["parse", "isValidChar"];

/** The hints of a parser that the engine goes by. */
export interface Hints {
  /** The cases of its pattern. Those at which its `parse` is called have `opener`. */
  readonly pattern: readonly PatternCase[] | undefined;
  /** Its `firstChars`. */
  readonly firstChars: string | RegexSource | undefined;
  /** What it holds under the key `editHints`. */
  readonly editHints: EditHints | undefined;
  /** Why a hint does not count, if one does not. */
  readonly dropped: string | undefined;
}

/** A parser's hints, less those that describe a method which has been overridden. A parser that wraps another needs them. */
export function hintsOf(parser: ParserLike): Hints {
  const chain: object[] = [];
  for (let level: object | null = parser; level; level = Object.getPrototypeOf(level)) chain.push(level);
  let dropped: string | undefined;

  function read<Name extends "pattern" | "firstChars">(name: Name): ParserLike[Name] {
    const objection = name in parser ? whyVoid(chain, name) : undefined;
    dropped ??= objection;
    return objection ? undefined : parser[name];
  }

  const pattern = read("pattern");
  const firstChars = read("firstChars");
  return {
    pattern: pattern === undefined ? undefined : withOpeners(casesOf(pattern), parser, chain),
    firstChars,
    editHints: editHintsOf(parser),
    dropped,
  };
}

/** Whether the parser has no `parse` of its own, and so reads by its pattern. */
export function isData(parser: ParserLike): boolean {
  const { parse } = parser;
  return parse === undefined || parse === Parser.prototype.parse || parse === baseOf(parser)?.parse;
}

/** `Parser.prototype`, of the copy of Toks that a parser comes from. */
function baseOf(parser: object): ParserLike | undefined {
  return sharedClassOf(parser, Parser.sharedName)?.prototype as ParserLike | undefined;
}

/** A pattern in its longest form. */
export function casesOf(pattern: Pattern): PatternCase[] {
  const isBare = (given: RegexSource | PatternCase): given is RegexSource =>
    isRegex(given) || (given instanceof Object && "source" in given);
  const cases: readonly (RegexSource | PatternCase)[] = Array.isArray(pattern) ? pattern : [pattern];
  return cases.map((given) => (isBare(given) ? { regex: given } : given));
}

/** Marks the cases at which `parse` is called. A mark holds only for the `parse` that it was written for. */
function withOpeners(cases: PatternCase[], parser: ParserLike, chain: readonly object[]): PatternCase[] {
  if (isData(parser)) return cases;
  const parseLevel = Math.min(...BEHAVIOUR.flatMap((method) => levelsWith(chain, method)));
  const [, baseLevel] = levelsWith(chain, "pattern");
  const inherited = baseLevel === undefined ? undefined : Reflect.get(chain[baseLevel], "pattern", parser);
  const base = inherited === undefined ? [] : casesOf(inherited);
  // The base's `parse` serves only the cases that are marked for it.
  if (parseLevel >= baseLevel && base.some(isMarked)) return cases;
  const keys = new Set(base.map(keyOf));
  const isBorrowed = (given: PatternCase): boolean => keys.size > 0 && keys.has(keyOf(given));
  const marksOwn = cases.some((given) => isMarked(given) && !isBorrowed(given));
  return cases.map((given) => (marksOwn && !isBorrowed(given) ? given : asOpener(given)));
}

function levelsWith(chain: readonly object[], name: string): number[] {
  return chain.flatMap((level, index) => (Object.hasOwn(level, name) ? index : []));
}

function isMarked(given: PatternCase): boolean {
  return given?.opener !== undefined;
}

/** A getter makes its cases anew each time, so they are told apart by what they match and by their mark. */
function keyOf(given: PatternCase): string {
  const { regex, text, opener } = (given ?? {}) as CaseOptions & { regex?: RegexSource; text?: string };
  return JSON.stringify([regex?.source, regex?.flags, text, opener]);
}

/** What is no case stays as it is, to be refused when the pattern is read. */
function asOpener(given: PatternCase): PatternCase {
  return typeof given === "object" && given !== null ? { ...given, opener: true } : given;
}

/** `chain` is the parser and its prototypes. */
function whyVoid(chain: readonly object[], name: string): string | undefined {
  const owner = chain.findIndex((level) => Object.hasOwn(level, name));
  if (owner > 0) {
    const below = chain.slice(0, owner);
    const method = BEHAVIOUR.find((candidate) => below.some((level) => Object.hasOwn(level, candidate)));
    return method && `it overrides ${method}, so the ${name} that it inherits does not count`;
  }
  // A field lands on the instance whichever class sets it, so it may be meant for the method that was overridden.
  const base = baseOf(chain[0]);
  const written = chain.filter((level) => level !== base && Object.hasOwn(level, "parse"));
  return written.length > 1
    ? `it overrides parse, so a ${name} that is a field does not count (a getter beside that parse would)`
    : undefined;
}
