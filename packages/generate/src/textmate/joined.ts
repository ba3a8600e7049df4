// A joined token as TextMate's `begin`, `end` and `patterns`. The cases that leave its mode are the `end`, and the
// others are the `patterns`. One that enters a mode or opens a bracket has an `end` and `patterns` of its own.

import { quote } from "@toks/core";
import { byPriority, type Grammar, type ModeProgram, rulesInPlay, WORD_CHAR } from "@toks/core/internal";
import {
  canBeEmpty,
  charsOf,
  firstOf,
  hasOneWay,
  lookaheadOf,
  nextOf,
  widthOf,
} from "../oniguruma/analyze.js";
import { nonEmpty, notOutdone } from "../oniguruma/lengths.js";
import { lineFaults, notPastLine } from "../oniguruma/lines.js";
import { mayMatch } from "../oniguruma/match.js";
import { isWithin, LINE_FEED, overlap } from "../oniguruma/ranges.js";
import { type Groups, readRegex } from "../oniguruma/read.js";
import {
  ANY,
  ahead,
  atomic,
  choice,
  EMPTY,
  group,
  IGNORE,
  isNever,
  itemsOf,
  look,
  NOT_NEWLINE,
  notAhead,
  PAST_LINE,
  type Regex,
  repeat,
  sequence,
  type Warn,
} from "../oniguruma/regex.js";
import { type Case, casesOfRule, moveOfToken, referencesOf, regexOf } from "./cases.js";
import { type Body, type Matcher, matchersOf, nests } from "./matcher.js";
import { KEEP_IN_LINE, LET_FAIL, WITHOUT_REFERENCE } from "./warnings.js";

/** The matcher of a joined token, and a regex for as much of the token as is on its first line. */
export interface JoinedMatcher extends Matcher {
  readonly firstLine: Regex;
}

/** A mode inside a joined token, or a bracket that is open in one. */
interface Level {
  readonly mode: ModeProgram;
  readonly opener: Regex;
  /** Those of the opener, if the mode refers to any. */
  readonly groups?: Groups;
  /** For a bracket, the text that closes it. */
  readonly closer?: string;
}

/** A case as it is tried in a level. */
interface InnerCase extends Case {
  readonly regex: Regex;
  /** Under `match: "longest"`, it holds where no later case matches more. */
  readonly guard: Regex;
  readonly ends: boolean;
}

/** The token that a case starts by entering this joined mode. */
export function joinedMatcher(opener: Case, mode: ModeProgram, grammar: Grammar, warn: Warn): JoinedMatcher {
  if (opener.given.groups) {
    warn(
      "its closer comes from a function, so TextMate colours it to the end of its line",
      `Give "end" as a regex that refers to the opener's groups`,
    );
    const start = sequence(nonEmpty(regexOf(opener, warn)), repeat(NOT_NEWLINE));
    return { start, firstLine: start };
  }
  const reader = new LevelReader(grammar, warn);
  const level = reader.enteredBy(opener, mode);
  const body = reader.bodyOf(level);
  const ends = reader.endsOf(level, true);
  const steps = body.inner.flatMap(({ start, body }) => (body ? [] : start));
  const inside = atomic(repeat(sequence(notAhead(...ends), choice(...steps, ANY))));
  const rest = sequence(inside, choice(...(body.declines ? reader.endsOf(level, false) : ends), PAST_LINE));
  const firstMatch = hasOneWay(level.opener) ? level.opener : atomic(level.opener);
  const start = body.declines ? sequence(firstMatch, ahead(rest)) : level.opener;
  if (body.declines && nests({ start, body }))
    warn("TextMate cannot know beforehand whether a nested pair is closed", LET_FAIL);
  return { start, body, firstLine: sequence(firstMatch, rest) };
}

/** Reads the levels of one joined token. */
class LevelReader {
  /** By mode, and by whether a bracket is open. Levels may hold each other, so a list is stored before it is filled. */
  private readonly innerLists = new Map<string, Matcher[]>();
  /** Each thing that TextMate does not follow is named in the first mode that has it. */
  private readonly reported = new Set<string>();

  constructor(
    private readonly grammar: Grammar,
    private readonly warn: Warn,
  ) {}

  enteredBy(opener: Case, mode: ModeProgram): Level {
    const groups: Groups = new Map();
    const needsOwn = mode.references.some((name) => name !== "0");
    const regex = regexOf(opener, this.warn, needsOwn ? groups : undefined);
    if (lineFaults(regex).crosses)
      this.warn(
        "its opener may read past the end of a line, and TextMate sees one line at a time",
        KEEP_IN_LINE,
      );
    if (!mode.references.includes("0")) return { mode, opener: nonEmpty(regex), groups };
    const whole = group(regex);
    return { mode, opener: nonEmpty(whole), groups: groups.set("0", whole) };
  }

  bodyOf(level: Level): Body {
    const end = choice(...this.endsOf(level, true).map(notPastLine));
    const closer = choice(...this.endsOf(level, false));
    return { end, closer, inner: this.innerOf(level), declines: level.mode.declines };
  }

  /** What ends a level, unless an earlier case matches. `orUnclosed` adds the ends that are the error `unclosed`. */
  endsOf(level: Level, orUnclosed: boolean): Regex[] {
    const cases = this.casesIn(level);
    const counts = ({ ends, isUnclosed }: InnerCase): boolean => ends && (orUnclosed || !isUnclosed);
    return cases.flatMap((each, index) => {
      if (!counts(each)) return [];
      const rivals = cases.filter((other) => other !== each).map(({ regex }) => regex);
      const regex = fromLineStart(withoutLeadingLines(each.regex, rivals), [level.opener, ...rivals]);
      if (lineFaults(regex).crosses)
        this.warn(
          "its closer may read past the end of a line, and TextMate sees one line at a time",
          KEEP_IN_LINE,
        );
      const earlier = cases
        .slice(0, index)
        .filter((other) => !counts(other) && overlap(nextOf(other.regex), nextOf(regex)));
      return sequence(notAhead(...earlier.map(matchOf)), matchOf({ ...each, regex }));
    });
  }

  private innerOf(level: Level): Matcher[] {
    const key = `${level.closer !== undefined} ${level.mode.name}`;
    const known = this.innerLists.get(key);
    if (known) return known;
    const inner: Matcher[] = [];
    this.innerLists.set(key, inner);
    // Brackets of all kinds share the list, so it has the closer of each.
    const cases = this.casesIn(level).filter(({ ends }) => !ends || level.closer !== undefined);
    for (const each of cases)
      for (const { start, body } of this.matchersOf(each, level.mode))
        inner.push({ start: sequence(each.guard, start), body });
    if (level.mode.rules.some(({ startsWord }) => startsWord)) inner.push({ start: this.word(level) });
    return inner;
  }

  private matchersOf(each: InnerCase, mode: ModeProgram): Matcher[] {
    const { regex, move: { opens } = {} } = each;
    const entered = this.enteredMode(each);
    if (opens !== undefined && !entered)
      return [{ start: regex, body: this.bodyOf({ mode, opener: regex, closer: opens }) }];
    if (!entered) {
      const matchers = matchersOf(regex, this.warn);
      if (matchers.some(({ body }) => body?.declines))
        this.warn(
          "a later line may decide whether a rule inside it matches, and TextMate assumes that it does",
          LET_FAIL,
        );
      return matchers;
    }
    const level = this.enteredBy(each, entered);
    if (entered.references.every((name) => level.groups?.has(name)))
      return [{ start: level.opener, body: this.bodyOf(level) }];
    this.warn(
      "in TextMate a nested opener cannot pass on the groups of the first, so it does not nest",
      "Give that opener the same groups",
    );
    return [];
  }

  /** Inside a joined token, it makes no difference whether another mode is joined. */
  private enteredMode({ joined, move }: Case): ModeProgram | undefined {
    return joined ?? (move?.enter && this.grammar.mode(move.enter[0]).program);
  }

  /** A word that no rule takes. The rules for whole words are not tried inside it. */
  private word(level: Level): Regex {
    const letter = readRegex(WORD_CHAR(), IGNORE);
    const rivals = this.casesIn({ ...level, groups: undefined }).filter(({ rule }) => !rule.startsWord);
    return sequence(letter, repeat(sequence(notAhead(...rivals.map(matchOf)), letter)));
  }

  /** The cases that TextMate can try in a level. The first that matches wins. */
  private casesIn({ mode, closer, groups }: Level): InnerCase[] {
    const { ordinary, lastResorts } = rulesInPlay(mode, "", closer !== undefined);
    const rules = [...(mode.longest ? ordinary.sort(byPriority) : ordinary), ...lastResorts];
    const report = (what: string): void => {
      if (this.reported.has(what)) return;
      this.reported.add(what);
      this.warn(
        `TextMate does not follow ${what} inside its token, in mode ${quote(mode.name)}`,
        'Give that mode only the rules that find the end of the token, or drop "joined"',
      );
    };
    if (mode.cut) report('a "cut"');
    if (mode.rules.some(({ guarded, after, notAfter }) => guarded || after || notAfter))
      report('"when", "after" or "notAfter"');
    if (rules.some(({ calls }) => calls)) report("a parse method");
    const cases = rules
      .flatMap((rule) => casesOfRule(rule, this.grammar))
      .filter(({ given }) => !given.opener && !given.indentation)
      .flatMap((each) => {
        const move = moveOfToken(each, mode.brackets);
        const ends = closer === undefined ? Boolean(move?.leave || move?.switchTo) : move?.closes === closer;
        const regex = this.regexIn(each, ends, groups);
        const tried = { ...each, move, regex, guard: EMPTY, ends };
        const obstacle = this.obstacleIn(tried, mode);
        if (obstacle) report(obstacle);
        return isNever(regex) ? [] : tried;
      });
    const hidesOther = ({ rule, regex }: InnerCase, index: number): boolean =>
      rule.startsWord &&
      cases
        .slice(mode.longest ? 0 : index + 1)
        .some((other) => !other.rule.startsWord && overlap(nextOf(other.regex), nextOf(regex)));
    if (cases.some(hidesOther)) report("a whole word that another rule may match inside a longer word");
    return mode.longest ? cases.map((each, index) => unlessOutdone(each, cases.slice(index + 1))) : cases;
  }

  private regexIn(each: Case, ends: boolean, groups: Groups | undefined): Regex {
    const names = referencesOf(each);
    if (names.length === 0) return regexOf(each, this.warn);
    const known = new Map([...(groups ?? [])].filter(([name]) => names.includes(name)));
    if (ends && groups) return withoutIdleLookahead(regexOf(each, this.warn, known));
    this.warn(
      "in TextMate only its closer can refer to the opener's groups, so other rules that do are left out",
      WITHOUT_REFERENCE,
    );
    return choice();
  }

  private obstacleIn(each: InnerCase, mode: ModeProgram): string | undefined {
    const { enter = [], leave = 0, switchTo } = each.move ?? {};
    if (each.nextLine !== undefined) return '"enterNextLine"';
    if (switchTo !== undefined) return '"switchTo"';
    if (enter.length + leave > (each.joined ? 0 : 1)) return "a change of several modes at once";
    if (each.given.groups) return 'a function for "groups"';
    if (each.empty && !each.ends && canBeEmpty(each.regex)) return "an empty match that does not leave";
    if (each.joined?.declines && each.joined !== mode) return 'unclosed: "decline"';
    const mayBeBracket = mode.brackets.flat().some((text) => mayMatch(each.regex, text));
    return mayBeBracket && each.text === undefined && !this.enteredMode(each)
      ? "a bracket that a regex matches"
      : undefined;
  }
}

/** Matches where the case wins, unless an earlier one does. */
function matchOf({ guard, regex, empty }: InnerCase): Regex {
  return sequence(guard, empty ? regex : nonEmpty(regex));
}

/** A closer may start by saying what its reference starts with, which the opener's group tells TextMate already. */
function withoutIdleLookahead(closer: Regex): Regex {
  const next = lookaheadOf(closer);
  const rest = sequence(...itemsOf(closer).slice(1));
  return next?.shape === "chars" && !canBeEmpty(rest) && isWithin(firstOf(rest), next.ranges) ? rest : closer;
}

function unlessOutdone(each: InnerCase, later: readonly InnerCase[]): InnerCase {
  const { rule, regex } = each;
  const rivals = later
    .filter((other) => other.rule !== rule && overlap(nextOf(other.regex), nextOf(regex)))
    .filter((other) => widthOf(other.regex).max > widthOf(regex).min)
    .map((other) => other.regex);
  return rule.first || rivals.length === 0 ? each : { ...each, guard: notOutdone(regex, rivals) };
}

/**
 * A closer such as `\s*\)` may start on an earlier line. If no other case starts with what its loop takes, that text is
 * part of the token anyway, and the rest of the closer means the same.
 */
function withoutLeadingLines(closer: Regex, others: readonly Regex[]): Regex {
  const [loop, ...items] = itemsOf(closer);
  if (loop?.shape !== "repeat" || loop.min > 0 || loop.body.shape !== "chars") return closer;
  const [{ ranges }, rest] = [loop.body, sequence(...items)];
  const isFree = [rest, ...others].every((other) => !overlap(nextOf(other), ranges));
  return isFree && overlap(ranges, LINE_FEED) ? rest : closer;
}

/**
 * A closer such as "\n=end" starts on the line before, where TextMate cannot match it. If none of the others can take a
 * line end, the rest of the closer at the start of a line means the same.
 */
function fromLineStart(closer: Regex, others: readonly Regex[]): Regex {
  const [first, ...rest] = itemsOf(closer);
  const startsLine =
    first?.shape === "chars" && isWithin(first.ranges, LINE_FEED) && !canBeEmpty(sequence(...rest));
  const isFree = others.every(
    (other) => !overlap(charsOf(other), LINE_FEED) && !overlap(nextOf(other), LINE_FEED),
  );
  return startsLine && isFree ? sequence(look("behind", true, NOT_NEWLINE), ...rest) : closer;
}
