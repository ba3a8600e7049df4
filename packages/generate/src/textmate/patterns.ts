// Writes frames and forms as TextMate's rules.
//
// TextMate cannot ask what the previous token was. So a token after which `after` or `notAfter` changes the rules
// pushes one more level, its sequel. That reads whitespace, comments and any token that such a rule may match, and
// pops before the first other one, which is the same whatever came before it.

import { firstOf } from "../oniguruma/analyze.js";
import { overlap, union } from "../oniguruma/ranges.js";
import {
  AFTER_BEGIN,
  ANY,
  ahead,
  chars,
  choice,
  group,
  isNever,
  notAhead,
  type Regex,
  sequence,
} from "../oniguruma/regex.js";
import { write } from "../oniguruma/write.js";
import type { TextMateRule } from "./format.js";
import type { Form } from "./forms.js";
import { consumes, type Frame, type Frames, formsIn } from "./frames.js";
import { NO_TYPE } from "./lineups.js";
import type { Span } from "./shape.js";

/** A rule whose regexes are still trees. One without an `end` is a `match`. */
interface Piece {
  readonly start: Regex;
  /** The scope of all of it. */
  readonly name?: string;
  /** The scope of what `start` matches. */
  readonly startName?: string;
  readonly end?: Regex;
  readonly patterns?: TextMateRule[];
}

/** The rules of the first frame, and the repository that they draw on. */
export function writePatterns(frames: Frames): {
  patterns: TextMateRule[];
  repository: Record<string, TextMateRule>;
} {
  const writer = new Writer(frames);
  const patterns = [writer.inside(frames.root)];
  for (const fill of writer.unfilled) fill();
  return { patterns, repository: Object.fromEntries(writer.repository) };
}

class Writer {
  readonly repository = new Map<string, TextMateRule>();
  /** Entries refer to each other in circles, so each is named first and filled later. */
  readonly unfilled: (() => void)[] = [];
  private readonly names = new Map<object, Map<string, string>>();

  constructor(private readonly frames: Frames) {}

  inside(frame: Frame): TextMateRule {
    return this.include(frame, "", frame.label, () => this.rules(frame, formsIn(frame, NO_TYPE), false));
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
      const name = `${label.replace(/[^\w-]+/g, "-")}-${this.repository.size + 1}`;
      names.set(variant, name);
      this.repository.set(name, entry);
      this.unfilled.push(() => Object.assign(entry, { patterns: patterns() }));
    }
    return { include: `#${names.get(variant)}` };
  }

  /** Neighbours that differ only in their regexes become one rule. */
  private rules(frame: Frame, forms: readonly Form[], inSequel: boolean): TextMateRule[] {
    const merged: Form[] = [];
    const isPlain = ({ span, move }: Form): boolean => !span && !move;
    const traits = ({ scope, skip, type }: Form): string => `${scope} ${skip} ${frame.lineups.classOf(type)}`;
    for (const form of forms) {
      const last = merged.at(-1);
      if (last && isPlain(last) && isPlain(form) && traits(last) === traits(form))
        merged.splice(-1, 1, { ...last, start: choice(last.start, form.start) });
      else if (this.frames.effect(frame, form).leaves === undefined) merged.push(form);
    }
    return merged.map((form) => ruleOf(this.piece(frame, form, inSequel)));
  }

  /** The token, and the levels that it pushes. */
  private piece(frame: Frame, form: Form, inSequel: boolean): Piece {
    const token = form.span ? this.spanning(form, form.span) : { start: form.start, name: form.scope };
    const { pushes } = this.frames.effect(frame, form);
    if (!pushes) return form.skip ? token : this.withSequel(token, frame, form.type, inSequel);
    const opening = form.skip ? token : this.withSequel(token, pushes, form.type, false);
    const whole = followed(opening, endOf(pushes), this.inside(pushes));
    const ending = pushes.exits.find((exit) => consumes(pushes, exit));
    return this.withSequel(whole, frame, ending?.form.type ?? NO_TYPE, inSequel);
  }

  private spanning({ start, scope }: Form, span: Span): Piece {
    const { end, nests } = span;
    const steps = span.steps.filter((step) => !isNever(step)).map((step) => ruleOf({ start: step }));
    const levels = (opener: Regex): TextMateRule =>
      this.include(span, "", "nested", () => [
        ...steps,
        ruleOf({ start: opener, end, patterns: [levels(opener)] }),
      ]);
    return { start, name: scope, end, patterns: nests ? [levels(nests)] : steps };
  }

  /** In a sequel each token needs one of its own, or the next would be read as if it came after the last. */
  private withSequel(piece: Piece, frame: Frame, type: string, inSequel: boolean): Piece {
    const { lineups } = frame;
    const kind = lineups.classOf(type);
    if (!inSequel && kind === lineups.classOf(NO_TYPE)) return piece;
    const kept = lineups.readings.filter(
      (reading) => lineups.conditional.includes(reading) || reading.forms.some(({ skip }) => skip),
    );
    const firsts = union(lineups.whitespace, ...kept.map(({ whole }) => firstOf(whole)));
    const forms = formsIn(frame, type).filter(({ first }) => overlap(first, firsts));
    const starts = kept.flatMap((reading) => reading.forms.map(({ start }) => start));
    const other = sequence(notAhead(chars(lineups.whitespace), ...starts), ANY);
    const end = ahead(...frame.exits.map(({ regex }) => regex), other);
    const label = `${frame.label}-after-${type}`;
    return followed(
      piece,
      end,
      this.include(frame, `after ${kind}`, label, () => this.rules(frame, forms, true)),
    );
  }
}

function endOf(frame: Frame): Regex {
  return choice(
    ...frame.exits.map((exit) =>
      consumes(frame, exit) ? group(exit.regex, exit.form.scope) : ahead(exit.regex),
    ),
  );
}

/** A level that starts with `first`. If that is a level itself, it is the first thing in the new one. */
function followed(first: Piece, end: Regex, inside: TextMateRule): Piece {
  const { start, name } = first;
  if (!first.end) return { start, startName: name, end, patterns: [inside] };
  return {
    start: start.shape === "look" && !start.negated ? start : ahead(start),
    end: sequence(notAhead(AFTER_BEGIN), end),
    patterns: [ruleOf({ ...first, start: sequence(AFTER_BEGIN, start) }), inside],
  };
}

function ruleOf({ start, name, startName, end, patterns = [] }: Piece): TextMateRule {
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
