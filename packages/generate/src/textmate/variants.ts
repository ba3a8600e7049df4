// TextMate must know the scope and the move of a token before it matches it. So a rule is split into variants, in each
// of which those are fixed.

import { type Grammar, type ModeProgram, type Move, type Rule, targetsOf } from "@toks/core/internal";
import { PUNCTUATION } from "@toks/editor/internal";
import { canBeEmpty, charsOf, firstOf, nextOf, widthOf } from "../oniguruma/analyze.js";
import { matchingJust, nonEmpty } from "../oniguruma/lengths.js";
import { lineFaults, notPastLine } from "../oniguruma/lines.js";
import { mayMatch } from "../oniguruma/match.js";
import { LINE_FEED, overlap, type Ranges, rangesOf, union } from "../oniguruma/ranges.js";
import { readText } from "../oniguruma/read.js";
import {
  chars,
  choice,
  exactText,
  isNever,
  NEWLINE,
  type Regex,
  repeat,
  sequence,
  type Warn,
} from "../oniguruma/regex.js";
import { type Case, casesOfRule, moveOfToken } from "./cases.js";
import { type Entry, readCase } from "./entry.js";
import { joinedMatcher } from "./joined.js";
import { type Matcher, matchersOf } from "./matcher.js";
import type { Previous, PreviousTokens } from "./previous.js";
import type { Scopes } from "./scopes.js";
import { withoutShortcuts } from "./shortcuts.js";
import { USE_SEMANTIC_TOKENS } from "./warnings.js";

const PUNCTUATION_MARK = chars(rangesOf(PUNCTUATION));
const CALLS_PARSE = "TextMate cannot call its parse method";
const NO_SYMBOL = 'Give it a category other than "symbol"';
const AS_DATA = 'Give it a "pattern" and "modes" instead';
const ONE_MOVE = 'Have it only "enter" a mode, by a plain regex or text';

/** Tokens of one rule that TextMate need not tell apart. Its type and text are those of any one of them. */
export interface Variant extends Matcher, Previous {
  readonly rule: Rule;
  readonly scope: string | undefined;
  readonly skip: boolean;
  readonly move: Move | undefined;
  readonly nextLine?: string | undefined;
  readonly entry?: Entry | undefined;
  /** Whether the tokens are errors. */
  readonly fails: boolean;
  /** Whether they may have no text, which only a token that leaves a mode may. */
  readonly mayBeEmpty?: boolean;
  /** The characters that may be next where one starts. */
  readonly first: Ranges;
  /** As much of one as is on its first line. */
  readonly firstLine: Regex;
}

/** What a rule or one of its cases matches. */
interface Matches {
  /** In the order in which to try them. */
  readonly variants: readonly Variant[];
  /** As much of any of its tokens as is on the first line. */
  readonly firstLine: Regex;
  /** Whether it may match in another way at the end of the input than at the end of a line. */
  readonly seesEndOfInput: boolean;
}

/** A rule as TextMate gets it. */
export interface ExportedRule extends Matches, Pick<Variant, "rule" | "first"> {
  /** The text of all its tokens, if that is fixed. */
  readonly text: string | undefined;
  /** Whether it makes the tokens of indentation. */
  readonly indents: boolean;
  /** Whether the variants hold all that it may match and do. */
  readonly isWhole: boolean;
}

/** What the export of a rule depends on. */
export interface RuleContext {
  readonly grammar: Grammar;
  /** The mode's, if they make a difference. */
  readonly brackets: ModeProgram["brackets"];
  /** How the mode was entered, if that makes a difference. */
  readonly entry: Entry | undefined;
  readonly scopes: Scopes;
  readonly previous: PreviousTokens;
  readonly warn: Warn;
}

export function exportRule(rule: Rule, context: RuleContext): ExportedRule {
  const { grammar, warn } = context;
  if (rule.guarded)
    warn(
      'TextMate cannot call its "when", and tries the rule everywhere',
      'Use "after", "notAfter", a lookaround or a mode instead',
    );
  const type = context.entry?.joinedType;
  const all = casesOfRule(rule, grammar).map((each) => (type === undefined ? each : { ...each, type }));
  const obstacles = all.map((each) => obstacleOf(each, grammar));
  const cases = all.filter((_, index) => !obstacles[index]);
  const lost = cases.length === 0 ? "the rule" : "what only that matches";
  for (const obstacle of all.length === 0 ? [CALLS_PARSE] : obstacles)
    if (obstacle) warn(`${obstacle}, so ${lost} is left out`, obstacle === CALLS_PARSE ? AS_DATA : ONE_MOVE);
  const matches = withoutShortcuts(cases, grammar).map((each) => exportCase(each, context));
  const variants = matches.flatMap((each) => each.variants);
  return {
    rule,
    variants,
    first: union(...variants.map(({ first }) => first)),
    firstLine: choice(...matches.map(({ firstLine }) => firstLine)),
    seesEndOfInput: matches.some(({ seesEndOfInput }) => seesEndOfInput),
    text: cases.length === 1 ? cases[0].text : undefined,
    indents: cases.some(({ given }) => given.indentation),
    isWhole:
      variants.length > 0 &&
      !rule.calls &&
      !rule.native &&
      all.every(({ given }, index) => !obstacles[index] && !given.groups),
  };
}

/** Why TextMate cannot have a case, if it cannot. */
function obstacleOf(each: Case, grammar: Grammar): string | undefined {
  const { given, rule } = each;
  // Whatever a parser of the type `error` makes of its openers, it is an error.
  if (given.opener && !given.committed && rule.type !== "error") return CALLS_PARSE;
  const move = unknownMove(each, grammar);
  return move && `${move}, which is not exported to TextMate`;
}

/** What a case does to the modes, if frames cannot stand for it. */
function unknownMove({ given, joined, move, nextLine }: Case, grammar: Grammar): string | undefined {
  const { enter = [], leave, switchTo } = move ?? {};
  const targets = targetsOf({ move }).map((name) => grammar.mode(name).program);
  if (nextLine !== undefined && (move || joined)) return 'it has "enterNextLine" and another change of mode';
  if (switchTo !== undefined && targets[0].joined) return 'it switches to a mode that is "joined"';
  if ((enter.length > 0 && (leave || switchTo)) || targets.some((mode) => mode.joined))
    return "it changes several modes at once";
  if (joined && targets.some(({ references }) => references.length > 0))
    return "it passes its groups to several modes, of which one is joined";
  if (given.groups && !joined) return 'it has a function for "groups"';
  if (joined && given.keywords) return 'it has "keywords" and enters a mode that is "joined"';
  if (switchTo !== undefined && targets[0].cut) return 'it switches to a mode with a "cut"';
  return joined?.cut ? 'it enters a mode that is "joined" and has a "cut"' : undefined;
}

function exportCase(each: Case, context: RuleContext): Matches {
  const { given, joined, rule } = each;
  const { grammar, warn } = context;
  if (given.opener && rule.type !== "error")
    warn(`${CALLS_PARSE}, and takes the match of its pattern for the token`, AS_DATA);
  if (joined) return exportJoined(each, joined, context);
  if (given.indentation) {
    const start = choice(NEWLINE, sequence(exactText(given.indentation.continuation), NEWLINE));
    return only({ ...variantOf({ start }, each, context), scope: undefined, skip: true });
  }
  if (each.nextLine !== undefined)
    warn(
      "TextMate lets only one mode wait for the next line, and no other mode end while it waits",
      USE_SEMANTIC_TOKENS,
    );
  const targets = targetsOf(each).map((name) => grammar.mode(name).program);
  const { regex, entry } = readCase(each, targets, context.entry, warn);
  const matches = exportRegex(each, regex, context);
  return { ...matches, variants: matches.variants.map((variant) => ({ ...variant, entry })) };
}

function exportRegex(each: Case, regex: Regex, context: RuleContext): Matches {
  const { warn } = context;
  if (each.empty && canBeEmpty(regex)) {
    if (each.move?.leave && (!each.fails || each.isUnclosed) && !lineFaults(regex).crosses)
      return exportEmptyExit(each, regex, context);
    warn("TextMate gets only those of its matches that are not empty", "Make it take a character");
  }
  const variants = isNever(regex) ? [] : variantsOfCase(each, regex, context);
  // With the `\n` that TextMate adds, a last token may no longer be just a keyword or punctuation.
  const goesByText =
    overlap(charsOf(regex), LINE_FEED) && new Set(variants.map(({ scope }) => scope)).size > 1;
  return {
    variants,
    firstLine: nonEmpty(regex),
    seesEndOfInput: lineFaults(regex).seesEndOfInput || goesByText,
  };
}

function only(variant: Variant, seesEndOfInput = false): Matches {
  return { variants: [variant], firstLine: variant.firstLine, seesEndOfInput };
}

function exportJoined(opener: Case, mode: ModeProgram, context: RuleContext): Matches {
  const { grammar, warn } = context;
  const { firstLine, ...matcher } = joinedMatcher(opener, mode, grammar, warn);
  if (mayPunctuate(firstLine, opener.type, context))
    warn("TextMate does not take a pair for punctuation, whatever its text", NO_SYMBOL);
  const { body } = matcher;
  return only(
    { ...variantOf(matcher, opener, context), firstLine },
    body?.declines && lineFaults(body.end).seesEndOfInput,
  );
}

/** An `end` may match no text, which no other regex of a TextMate grammar may. */
function exportEmptyExit(each: Case, regex: Regex, context: RuleContext): Matches {
  const variant = variantOf({ start: notPastLine(regex) }, each, context);
  const hasText = widthOf(regex).max > 0;
  if (hasText && mayPunctuate(regex, each.type, context))
    context.warn("TextMate does not take a match that may be empty for punctuation", NO_SYMBOL);
  return only(
    { ...variant, scope: hasText ? variant.scope : undefined, first: nextOf(regex), mayBeEmpty: true },
    lineFaults(regex).seesEndOfInput,
  );
}

function variantsOfCase(each: Case, regex: Regex, context: RuleContext): Variant[] {
  const general = matchersOf(regex, context.warn).map((matcher) => ({
    ...variantOf(matcher, each, context),
    first: firstOf(regex),
    firstLine: nonEmpty(regex),
  }));
  if (each.text !== undefined || general[0].fails) return general;
  return [...variantsOfWords(each, regex, context), ...general];
}

/**
 * The variants for the texts that differ from the case's other matches: brackets, texts that `after` or `notAfter`
 * names, keywords and punctuation.
 */
function variantsOfWords(each: Case, regex: Regex, context: RuleContext): Variant[] {
  const { brackets, previous, scopes, warn } = context;
  const variantFor = (start: Regex, type: string, text?: string): Variant =>
    variantOf({ start }, { ...each, type, text }, context);
  const keywords = Array.from(each.given.keywords ?? [], ([text, type]) => ({
    ...variantFor(readText(text, each.given.ignoreCase === true, warn), type),
    scope: scopes.of(type, text),
  }));
  const named = [each, ...keywords].flatMap(({ type }) => previous.textsOf(type));
  const marks = [...new Set([...brackets.flat(), ...named])]
    .filter((text) => mayMatch(regex, text))
    .map((text) =>
      variantFor(
        exactText(text),
        keywords.find(({ start }) => mayMatch(start, text))?.type ?? each.type,
        text,
      ),
    );
  const alike = new Map<string, Variant[]>();
  for (const variant of keywords) {
    const key = `${variant.scope} ${previous.classOf(variant)}`;
    if (!alike.get(key)?.push(variant)) alike.set(key, [variant]);
  }
  const last = mayPunctuate(regex, each.type, context)
    ? [[variantFor(repeat(PUNCTUATION_MARK, 1), each.type, PUNCTUATION)]]
    : [];
  return [...marks.map((mark) => [mark]), ...alike.values(), ...last].map((variants) => {
    const words = variants.map(({ start }) => start);
    const start = matchingJust(regex, words);
    return { ...variants[0], start, firstLine: start, first: firstOf(choice(...words)) };
  });
}

/** Whether a match may be punctuation, and have another scope for that. */
function mayPunctuate(regex: Regex, type: string, { scopes }: RuleContext): boolean {
  return scopes.of(type, PUNCTUATION) !== scopes.of(type) && overlap(firstOf(regex), PUNCTUATION_MARK.ranges);
}

function variantOf({ start, body }: Matcher, each: Case, { brackets, scopes }: RuleContext): Variant {
  const { rule, given, type, text } = each;
  const fails = each.fails || (given.opener === true && rule.type === "error");
  return {
    start,
    body,
    firstLine: start,
    first: firstOf(start),
    rule,
    type,
    text,
    scope: scopes.of(fails ? "error" : type, text),
    skip: rule.skip,
    move: fails && !each.isUnclosed ? undefined : moveOfToken(each, brackets),
    nextLine: fails ? undefined : each.nextLine,
    fails,
  };
}
