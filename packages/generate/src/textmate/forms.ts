// A rule as TextMate must have it: split into forms, of each of which it is known beforehand how it is coloured
// and what it does to the modes.

import type { PatternCase, RegexSource } from "@toks/core";
import {
  type Callbacks,
  casesOf,
  type ModeProgram,
  type Move,
  moveOf,
  type Rule,
  targetsOf,
} from "@toks/core/internal";
import { PUNCTUATION } from "@toks/editor/internal";
import { descriptionOf, type PairSyntax } from "@toks/parsers/internal";
import { charsOf, firstOf, mayMatch } from "../oniguruma/analyze.js";
import { matchingJust, nonEmpty } from "../oniguruma/lengths.js";
import { lineFaults } from "../oniguruma/lines.js";
import { LINE_FEED, overlap, type Ranges, rangesOf } from "../oniguruma/ranges.js";
import { readRegex, readText } from "../oniguruma/read.js";
import {
  chars,
  choice,
  EMPTY,
  exactText,
  isNever,
  NEWLINE,
  notAhead,
  type Regex,
  repeat,
  sequence,
  type Warn,
} from "../oniguruma/regex.js";
import { pairShapes } from "./pair.js";
import type { Scopes } from "./scopes.js";
import { type Shape, shapesOf } from "./shape.js";

const PUNCTUATION_MARK = chars(rangesOf(PUNCTUATION));

/** Tokens of one rule that TextMate need not tell apart. */
export interface Form extends Shape {
  readonly rule: Rule;
  /** One of their types, which `after` and `notAfter` treat alike. */
  readonly type: string;
  readonly scope: string | undefined;
  readonly skip: boolean;
  readonly move: Move | undefined;
  /** The characters that they may start with. */
  readonly first: Ranges;
  /** As much of one as is on its first line. */
  readonly inLine: Regex;
}

/** What a rule matches. */
export interface Reading {
  readonly rule: Rule;
  /** In the order in which to try them. */
  readonly forms: readonly Form[];
  /** Any of its tokens, as far as it is on its first line. */
  readonly whole: Regex;
  /** Whether it may match in another way at the end of the input than at the end of a line. */
  readonly seesEnd: boolean;
}

/** What it takes to read a rule. */
export interface Setting {
  readonly rule: Rule;
  /** The mode's, if they make a difference. */
  readonly brackets: ModeProgram["brackets"];
  readonly modeOf: (name: string) => ModeProgram;
  readonly scopes: Scopes;
  /** Equal for types that `after` and `notAfter` treat alike. */
  readonly classOf: (type: string) => number;
  readonly warn: Warn;
}

export function readRule({ parser, pattern = [] }: Callbacks, setting: Setting): Reading {
  const { rule, warn } = setting;
  const unknown = unknownMove(setting);
  if (unknown) {
    warn(`${unknown}, which is not exported to TextMate, so the rule is left out`);
    return readCases([], EMPTY, setting);
  }
  if (rule.empty) warn("TextMate gets only those of its matches that are not empty");
  if (rule.guarded) warn('TextMate cannot call its "when", and tries the rule everywhere');
  const description = descriptionOf(parser);
  const plain = (start: Regex, type: string): Form => ({
    ...formOf({ start }, type, undefined, setting),
    scope: undefined,
  });
  switch (description?.kind) {
    case "pair":
      return readPair(description.syntax, setting);
    case "indentation": {
      const whole = choice(NEWLINE, sequence(exactText(description.continuation), NEWLINE));
      return { rule, forms: [{ ...plain(whole, rule.type), skip: true }], whole, seesEnd: false };
    }
    case "text": {
      const reading = readCases(casesOf(description.pattern), EMPTY, setting);
      if (overlap(firstOf(reading.whole), LINE_FEED)) return reading;
      return {
        ...reading,
        forms: [...reading.forms, { ...plain(NEWLINE, description.closer), move: { leave: 1 } }],
      };
    }
    case "pattern":
      return readCases(
        casesOf(description.pattern),
        description.unless ? notAhead(readRegex(description.unless, warn)) : EMPTY,
        setting,
      );
    default:
      return readCases(withoutCalls(resolved(pattern, rule), setting), EMPTY, setting);
  }
}

/** What the rule does to the modes, if frames cannot stand for it. */
function unknownMove({ rule, modeOf }: Setting): string | undefined {
  const { enter = [], leave, switchTo } = rule.move ?? {};
  const targets = targetsOf(rule).map(modeOf);
  if (rule.nextLine !== undefined) return 'it has "enterNextLine"';
  if (enter.length > (leave || switchTo ? 0 : 1)) return "it changes several modes at once";
  if (targets.some(({ references }) => references.length > 0))
    return "its mode's closer refers to its groups";
  if (targets.some(({ joined }) => joined)) return 'it enters a mode that is "joined"';
  return targets.some(({ cut }) => cut) ? 'it enters a mode with a "cut"' : undefined;
}

function readPair(syntax: PairSyntax, setting: Setting): Reading {
  const { rule, warn } = setting;
  const forms = pairShapes(syntax, warn).map((shape) => formOf(shape, rule.type, undefined, setting));
  const whole = choice(...forms.map(({ inLine }) => inLine));
  if (mayPunctuate(whole, rule.type, setting))
    warn("TextMate does not take a pair for punctuation, whatever its text");
  return {
    rule,
    forms,
    whole,
    seesEnd: forms.some(({ span }) => span?.declines && lineFaults(span.end).seesEnd),
  };
}

function readCases(cases: readonly PatternCase[], guard: Regex, setting: Setting): Reading {
  const regexes = cases.map((given) => sequence(guard, regexOf(given, setting.warn)));
  const forms = cases.map((given, index) => formsOfCase(given, regexes[index], setting));
  // With the `\n` that TextMate adds, a last token may no longer be just a keyword or punctuation.
  const goesByText = (regex: Regex, index: number): boolean =>
    overlap(charsOf(regex), LINE_FEED) && new Set(forms[index].map(({ scope }) => scope)).size > 1;
  return {
    rule: setting.rule,
    forms: forms.flat(),
    whole: choice(...regexes.map(nonEmpty)),
    seesEnd: regexes.some((regex) => lineFaults(regex).seesEnd) || regexes.some(goesByText),
  };
}

/** The cases with the boundaries that their `wholeWord` gives them in the rule's mode. */
function resolved(cases: readonly PatternCase[], rule: Rule): PatternCase[] {
  return cases.map((given, index) => {
    const notFollowedBy = (rule.loneCases ?? rule.cases)[index]?.notFollowedBy;
    return notFollowedBy ? { ...given, notFollowedBy } : given;
  });
}

/** Whatever a parser of the type `error` makes of its openers, it is an error. */
function withoutCalls(cases: readonly PatternCase[], { rule, warn }: Setting): PatternCase[] {
  const kept = cases.filter(({ opener }) => !opener || rule.type === "error");
  const lost =
    kept.length === 0 ? "the rule" : kept.length < cases.length ? "what only that matches" : undefined;
  if (lost) warn(`TextMate cannot call its parse method, so ${lost} is left out`);
  return kept;
}

function regexOf(given: PatternCase, warn: Warn): Regex {
  const read = ({ source, flags = "" }: RegexSource): Regex => readRegex({ source, flags }, warn);
  const body = "regex" in given ? read(given.regex) : readText(given.text, given.ignoreCase === true, warn);
  return given.notFollowedBy ? sequence(body, notAhead(read(given.notFollowedBy))) : body;
}

function formsOfCase(given: PatternCase, regex: Regex, setting: Setting): Form[] {
  if (isNever(regex)) return [];
  const { rule, warn } = setting;
  const { type = rule.type, ignoreCase, keywords } = given;
  const fails = given.opener === true || given.error !== undefined;
  const shapes = shapesOf(regex, warn).map((shape) => ({ ...shape, inLine: shape.span && nonEmpty(regex) }));
  const first = firstOf(regex);
  const text = "text" in given && !ignoreCase && !keywords ? given.text : undefined;
  const general = shapes.map((shape) => ({ ...formOf(shape, type, text, setting, fails), first }));
  if (text !== undefined || fails) return general;
  return [...formsOfWords(given, regex, setting), ...general];
}

/** The forms for the texts that are not as the case's other matches are: brackets, keywords and punctuation. */
function formsOfWords(given: PatternCase, regex: Regex, setting: Setting): Form[] {
  const { rule, brackets, classOf, warn } = setting;
  const { type = rule.type, ignoreCase = false } = given;
  const formFor = (word: Regex, type: string, text?: string): Form =>
    formOf({ start: word }, type, text, setting);
  const keywords = Array.from(given.keywords ?? [], ([text, type]) => ({
    ...formFor(readText(text, ignoreCase, warn), type),
    scope: formFor(EMPTY, type, text).scope,
  }));
  const marks = [...new Set(brackets.flat())]
    .filter((text) => mayMatch(regex, text))
    .map((text) =>
      formFor(exactText(text), keywords.find(({ start }) => mayMatch(start, text))?.type ?? type, text),
    );
  const alike = new Map<string, Form[]>();
  for (const form of keywords) {
    const key = `${form.scope} ${classOf(form.type)}`;
    if (!alike.get(key)?.push(form)) alike.set(key, [form]);
  }
  const last = mayPunctuate(regex, type, setting)
    ? [[formFor(repeat(PUNCTUATION_MARK, 1), type, PUNCTUATION)]]
    : [];
  return [...marks.map((mark) => [mark]), ...alike.values(), ...last].map((forms) => {
    const words = forms.map(({ start }) => start);
    const start = matchingJust(regex, words);
    return { ...forms[0], start, inLine: start, first: firstOf(choice(...words)) };
  });
}

/** Whether a match may be punctuation, and have another scope for that. */
function mayPunctuate(regex: Regex, type: string, { scopes }: Setting): boolean {
  return scopes.of(type, PUNCTUATION) !== scopes.of(type) && overlap(firstOf(regex), PUNCTUATION_MARK.ranges);
}

/** `text` is the token's, if that is known. An error moves nothing. */
function formOf(
  shape: Shape & { inLine?: Regex },
  type: string,
  text: string | undefined,
  setting: Setting,
  fails = false,
): Form {
  const { rule, brackets, scopes } = setting;
  const { start, span, inLine = start } = shape;
  const isError = fails || rule.error !== undefined;
  const move = text === undefined || rule.skip ? rule.move : moveOf(rule.move, brackets, text);
  return {
    start,
    span,
    inLine,
    rule,
    type,
    scope: scopes.of(isError ? "error" : type, text),
    skip: rule.skip,
    move: isError ? undefined : move,
    first: firstOf(start),
  };
}
