// The cases of a rule: what its parser says of each, together with what the program has worked out.

import { outerGroupsOf, type PatternCase, type RegexSource } from "@toks/core";
import {
  type Grammar,
  type ModeProgram,
  type Move,
  matchingCases,
  moveOf,
  type Rule,
  type RuleCase,
} from "@toks/core/internal";
import { withoutReturns } from "../oniguruma/lines.js";
import { type Groups, readRegex, readText } from "../oniguruma/read.js";
import { notAhead, type Regex, sequence, type Warn } from "../oniguruma/regex.js";

/** A case of a rule's pattern. */
export interface Case {
  readonly rule: Rule;
  /** Its place among the rule's. */
  readonly index: number;
  readonly given: PatternCase;
  readonly type: string;
  /** The text of all its tokens, if that is fixed. */
  readonly text: string | undefined;
  /** What may not follow, be it by `notFollowedBy` or by `wholeWord`. */
  readonly notFollowedBy: RegexSource | undefined;
  /** The mode that it enters last, if that is joined. */
  readonly joined: ModeProgram | undefined;
  /** What it does to the modes apart from entering that one. */
  readonly move: Move | undefined;
  readonly nextLine: string | undefined;
  /** Whether a match of no text counts. */
  readonly empty: boolean;
  /** Whether its match is an error, and whether that is `unclosed`, which unlike the others makes its move. */
  readonly fails: boolean;
  readonly isUnclosed: boolean;
}

/** There are none for a parser without a pattern. */
export function casesOfRule(rule: Rule, grammar: Grammar): Case[] {
  return (grammar.callbacks[rule.id].pattern ?? []).map((given, index) => {
    // A native pattern with an opener is lowered to a single case, which calls `parse`.
    const lowered: RuleCase = matchingCases(rule)[index] ?? rule.cases[0];
    const { move, nextLine } = lowered.change;
    const top = move?.enter && grammar.mode(move.enter[move.enter.length - 1]).program;
    const joined = top?.joined ? top : undefined;
    return {
      rule,
      index,
      given: lowered.calls ? { ...given, opener: true } : given,
      type: given.type ?? rule.type,
      text: "text" in given && !given.ignoreCase && !given.keywords && !joined ? given.text : undefined,
      notFollowedBy: lowered.notFollowedBy ?? given.notFollowedBy,
      joined,
      move: move && joined ? withoutLastEntered(move) : move,
      nextLine,
      empty: rule.allEmpty || given.empty === true,
      fails: lowered.error !== undefined,
      isUnclosed: lowered.error?.code === "unclosed",
    };
  });
}

function withoutLastEntered({ enter = [], ...rest }: Move): Move | undefined {
  if (enter.length > 1) return { ...rest, enter: enter.slice(0, -1) };
  return rest.leave || rest.switchTo !== undefined ? rest : undefined;
}

/** What a case matches. `groups` has those that it refers to and lacks, and gets its own. */
export function regexOf({ given, notFollowedBy }: Case, warn: Warn, groups?: Groups): Regex {
  const read = ({ source, flags = "" }: RegexSource, known?: Groups): Regex =>
    readRegex({ source, flags }, warn, known);
  const match =
    "regex" in given ? read(given.regex, groups) : readText(given.text, given.ignoreCase === true, warn);
  return withoutReturns(notFollowedBy ? sequence(match, notAhead(read(notFollowedBy))) : match);
}

/** The groups of its mode's opener that a case refers to. */
export function referencesOf({ given, rule }: Case): string[] {
  return "regex" in given ? outerGroupsOf(given.regex, rule.name) : [];
}

/** The move of a case's token, which may be one of the brackets if its text is known. */
export function moveOfToken({ rule, move, text }: Case, brackets: ModeProgram["brackets"]): Move | undefined {
  return text === undefined || rule.skip ? move : moveOf(move, brackets, text);
}
