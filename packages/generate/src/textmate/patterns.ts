// Writes frames and variants as TextMate's rules.
//
// TextMate cannot ask what the previous token was. So a token after which `after` or `notAfter` changes the rules
// pushes one more level, called its sequel. The sequel reads whitespace, comments and any token that a rule with such a
// condition may match. It pops before any other token, since that does not depend on the previous one.

import { LINE_START } from "../oniguruma/lines.js";
import { overlap, type Ranges, union } from "../oniguruma/ranges.js";
import {
  AFTER_BEGIN,
  ANY,
  ahead,
  chars,
  choice,
  group,
  NEWLINE,
  notAhead,
  type Regex,
  sequence,
} from "../oniguruma/regex.js";
import { write } from "../oniguruma/write.js";
import { cutShort, orCut } from "./cuts.js";
import type { TextMateRule } from "./format.js";
import { consumes, type Exit, type Frame, type Frames, variantsIn } from "./frames.js";
import { requireWithin } from "./limits.js";
import { type Matcher, nests } from "./matcher.js";
import { NO_TOKEN, type Previous } from "./previous.js";
import { shareRepeated } from "./sharing.js";
import type { Variant } from "./variants.js";

/** The `end` of a sequel spells out up to this many of the tokens that it reads. Of more, it has the first characters. */
const MOST_SPELLED = 32;

/** The name of an entry keeps this much of the end of its label. */
const LABEL_LENGTH = 48;

/** A rule whose regexes are still trees. One without an `end` is a `match`. */
interface DraftRule {
  readonly start: Regex;
  /** The scope of all of it. */
  readonly name?: string;
  /** The scope of what `start` matches. */
  readonly startName?: string;
  readonly end?: Regex;
  readonly patterns?: TextMateRule[];
}

/** What all sequels in a frame have in common. */
interface Sequel {
  /** The characters that its tokens may start with. */
  readonly firsts: Ranges;
  readonly end: Regex;
  readonly rules: Map<Variant, TextMateRule>;
}

/** The rules of the first frame, and the repository that they draw on. */
export function writePatterns(frames: Frames): {
  patterns: TextMateRule[];
  repository: Record<string, TextMateRule>;
} {
  const writer = new Writer(frames);
  const patterns = [writer.inside(frames.root)];
  for (const fill of writer.unfilled) fill();
  shareRepeated(writer.repository);
  return { patterns, repository: Object.fromEntries(writer.repository) };
}

class Writer {
  readonly repository = new Map<string, TextMateRule>();
  /** Entries refer to each other in circles, so each is named first and filled later. */
  readonly unfilled: (() => void)[] = [];
  private readonly names = new Map<object, Map<string, string>>();
  private readonly sequels = new Map<Frame, Sequel>();
  private listed = 0;
  private written = 0;

  constructor(private readonly frames: Frames) {}

  inside(frame: Frame): TextMateRule {
    return this.include(frame, "", frame.label, () => this.rules(frame, variantsIn(frame, NO_TOKEN), false));
  }

  private include(
    owner: object,
    variant: string,
    label: string,
    patterns: () => TextMateRule[],
  ): TextMateRule {
    const names = this.names.get(owner) ?? new Map<string, string>();
    this.names.set(owner, names);
    if (!names.has(variant)) {
      const entry: TextMateRule = {};
      const name = `${label.slice(-LABEL_LENGTH).replace(/[^\w-]+/g, "-")}-${this.repository.size + 1}`;
      names.set(variant, name);
      this.repository.set(name, entry);
      this.unfilled.push(() => Object.assign(entry, { patterns: patterns() }));
    }
    return { include: `#${names.get(variant)}` };
  }

  /** The variants that end the frame are in its `end`, and one that may be empty can be nowhere else. */
  private rules(frame: Frame, variants: readonly Variant[], inSequel: boolean): TextMateRule[] {
    const traitsOf = (variant: Variant): string | undefined =>
      variant.move || variant.nextLine
        ? undefined
        : `${variant.scope} ${variant.skip} ${frame.mode.previous.classOf(variant)}`;
    const kept = variants.filter(
      (variant) => this.frames.effect(frame, variant).leaves === undefined && !variant.mayBeEmpty,
    );
    const known = inSequel ? this.sequelOf(frame).rules : new Map<Variant, TextMateRule>();
    const rules = merged(kept, traitsOf).map((variant) => {
      const rule = known.get(variant) ?? this.counted(this.draft(frame, variant, inSequel));
      known.set(variant, rule);
      return rule;
    });
    const { next } = frame;
    if (next) rules.unshift(this.counted(followed({ start: NEWLINE }, endOf(next), this.inside(next))));
    return rules;
  }

  private counted(draft: DraftRule): TextMateRule {
    const rule = ruleOf(draft);
    this.written += JSON.stringify(rule).length;
    requireWithin("written", this.written);
    return rule;
  }

  private sequelOf(frame: Frame): Sequel {
    const sequel = this.sequels.get(frame) ?? sequelIn(frame);
    this.sequels.set(frame, sequel);
    return sequel;
  }

  /** The token, and the levels that it pushes. */
  private draft(frame: Frame, variant: Variant, inSequel: boolean): DraftRule {
    const token = { ...this.draftOf(variant, frame), name: variant.scope };
    const { pushes } = this.frames.effect(frame, variant);
    if (!pushes) return variant.skip ? token : this.withSequel(token, frame, variant, inSequel);
    let draft: DraftRule = token;
    let previous: Previous | undefined = variant.skip ? undefined : variant;
    for (const level of [...pushes].reverse()) {
      if (previous) draft = this.withSequel(draft, level, previous, false);
      draft = followed(draft, endOf(level), this.inside(level));
      previous = level.exits.find((exit) => consumes(level, exit) && !exit.variant.fails)?.variant;
    }
    return this.withSequel(draft, frame, previous ?? NO_TOKEN, inSequel);
  }

  /** A list with bodies in it may hold itself, so it goes in the repository. */
  private draftOf(matcher: Matcher, frame: Frame): DraftRule {
    const { body } = matcher;
    const start = cutShort(matcher.start, frame.cuts);
    if (!body) return { start };
    const patterns = (): TextMateRule[] =>
      merged(body.inner).map((each) => ruleOf(this.draftOf(each, frame)));
    const cuts = frame.cuts.map((cut) => write(cut).source).join("|");
    return {
      start,
      end: orCut(body.end, frame.cuts),
      patterns: nests(matcher) ? [this.include(body.inner, cuts, "nested", patterns)] : patterns(),
    };
  }

  /** A token inside a sequel always pushes another, since the sequel's rules are for the token before it. */
  private withSequel(draft: DraftRule, frame: Frame, previous: Previous, inSequel: boolean): DraftRule {
    const { mode } = frame;
    const kind = mode.previous.classOf(previous);
    if (!inSequel && kind === mode.previous.classOf(NO_TOKEN)) return draft;
    const { firsts, end } = this.sequelOf(frame);
    const rules = (): TextMateRule[] => {
      const variants = variantsIn(frame, previous).filter(({ first }) => overlap(first, firsts));
      this.listed += variants.length;
      requireWithin("listed", this.listed);
      return this.rules(frame, variants, true);
    };
    const label = `${frame.label}-after-${previous.type}`;
    return followed(draft, end, this.include(frame, `after ${kind}`, label, rules));
  }
}

function sequelIn({ mode, kind, exits, cuts }: Frame): Sequel {
  const kept = mode.rules.filter(
    ({ rule, variants }) => rule.after || rule.notAfter || variants.some(({ skip }) => skip),
  );
  const firsts = union(mode.whitespace, ...kept.map(({ first }) => first));
  const starts = kept.flatMap((each) => each.variants.map(({ start }) => start));
  const read = starts.length > MOST_SPELLED ? [chars(firsts)] : [chars(mode.whitespace), ...starts];
  const lineEnd = kind === "line" ? [NEWLINE, LINE_START] : [];
  const others = [...exits.map(({ regex }) => regex), ...lineEnd, sequence(notAhead(...read), ANY)];
  return { firsts, end: orCut(ahead(...others), cuts), rules: new Map() };
}

/** Joins neighbours that have no body and the same traits. One without traits stays apart. */
function merged<Item extends Matcher>(
  items: readonly Item[],
  traitsOf: (item: Item) => string | undefined = () => "",
): Item[] {
  const result: Item[] = [];
  for (const item of items) {
    const last = result.at(-1);
    const traits = item.body ? undefined : traitsOf(item);
    if (last && !last.body && traits !== undefined && traits === traitsOf(last))
      result.splice(-1, 1, { ...last, start: choice(last.start, item.start) });
    else result.push(item);
  }
  return result;
}

function endOf(frame: Frame): Regex {
  const scoped = ({ regex, variant: { scope } }: Exit): Regex => (scope ? group(regex, scope) : regex);
  const ends = frame.exits.map((exit) => (consumes(frame, exit) ? scoped(exit) : ahead(exit.regex)));
  if (frame.kind === "line") ends.unshift(LINE_START);
  // After a `begin` that takes a line break, `\G` holds at the start of each line until a level is popped there.
  if (frame.endsAfterBody) ends.unshift(sequence(notAhead(AFTER_BEGIN), LINE_START));
  return orCut(choice(...ends), frame.cuts);
}

/** A level that starts with `first`. If that is a level itself, it is the first thing in the new one. */
function followed(first: DraftRule, end: Regex, inside: TextMateRule): DraftRule {
  const { start, name } = first;
  if (!first.end) return { start, startName: name, end, patterns: [inside] };
  return {
    start: start.shape === "look" && !start.negated ? start : ahead(start),
    end: sequence(notAhead(AFTER_BEGIN), end),
    patterns: [ruleOf({ ...first, start: sequence(AFTER_BEGIN, start) }), inside],
  };
}

function ruleOf({ start, name, startName, end, patterns = [] }: DraftRule): TextMateRule {
  const begin = write(start);
  const rule: TextMateRule = name ? { name } : {};
  if (!end) return { ...rule, match: begin.source };
  const { source, scopes } = write(end, begin);
  rule.begin = begin.source;
  if (startName) rule.beginCaptures = { 0: { name: startName } };
  rule.end = source;
  if (scopes.size > 0)
    rule.endCaptures = Object.fromEntries(Array.from(scopes, ([number, name]) => [number, { name }]));
  if (patterns.length > 0) rule.patterns = patterns;
  return rule;
}
