import { ALL, LINE_FEED, overlap, without } from "./ranges.js";
import { alternativesOf, chars, type Look, type Regex, type Repeat } from "./regex.js";
import { writeClass } from "./write-class.js";

/** A regex in Oniguruma's syntax. */
export interface Written {
  readonly source: string;
  /** The number of each group, by its id and by its names. */
  readonly numbers: ReadonlyMap<symbol | string, number>;
  /** The scopes of those that have one, by number. */
  readonly scopes: ReadonlyMap<number, string>;
}

/** The regex of an `end` may refer to the groups of its `begin`. */
export function write(regex: Regex, begin?: Written): Written {
  const numbers = new Map<symbol | string, number>();
  const scopes = new Map<number, string>();
  let count = 0;
  let atomics = 0;

  /**
   * Shiki's JavaScript engine makes an atomic group into a group and a reference. It takes `\10` for `\1` and a `0` that
   * the line must hold, unless that is one of several alternatives.
   */
  function referring(source: string): string {
    return count + atomics < 10 ? source : `(?:${source}|[^\\s\\S])`;
  }

  function sourceOf(part: Regex): string {
    switch (part.shape) {
      case "chars":
        return writeClass(part);
      case "sequence":
        return part.items.map((item) => (item.shape === "choice" ? enclosed(item) : sourceOf(item))).join("");
      case "choice":
        return part.items.length === 0 ? "(?!)" : part.items.map(sourceOf).join("|");
      case "repeat":
        return repeatable(part.body) + quantifier(part);
      case "look":
        return (
          lineStartLook(part) ??
          `(?${part.direction === "behind" ? "<" : ""}${part.negated ? "!" : "="}${sourceOf(part.body)})`
        );
      case "atomic":
        atomics++;
        return referring(`(?>${sourceOf(part.body)})`);
      case "group":
        count++;
        for (const key of [part.id, ...part.names]) numbers.set(key, count);
        if (part.scope) scopes.set(count, part.scope);
        return `(${sourceOf(part.body)})`;
      case "reference": {
        // TextMate puts the text of `begin` in place of `\1`, and leaves `\k<1>` alone.
        const own = part.outer ? undefined : numbers.get(part.group.id);
        const outer = begin?.numbers.get(part.outer ?? part.group.id);
        return own ? referring(`\\k<${own}>`) : outer ? `(?:\\${outer})` : "(?!)";
      }
      case "anchor":
        return part.source;
    }
  }

  /** Oniguruma will not repeat a choice of which one alternative is a lookaround, but will a sequence. */
  function repeatable(body: Regex): string {
    if (body.shape === "chars") return sourceOf(body);
    const isRefused = alternativesOf(body).some(({ shape }) => shape === "look");
    return isRefused ? `(?:${enclosed(body)}(?:))` : enclosed(body);
  }

  function enclosed(part: Regex): string {
    return `(?:${sourceOf(part)})`;
  }

  return { source: sourceOf(regex), numbers, scopes };
}

/** To Oniguruma, `{2}?` is an optional `{2}`. */
function quantifier({ min, max, lazy }: Repeat): string {
  if (min === max) return `{${min}}`;
  const counts = `{${min},${max === Infinity ? "" : max}}`;
  return ({ "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[counts] ?? counts) + (lazy ? "?" : "");
}

/** A lookbehind for a set with `\n`, which TextMate hides at the start of a line. `\A` tells the first line apart. */
function lineStartLook({ direction, negated, body }: Look): string | undefined {
  if (direction === "ahead" || body.shape !== "chars" || !overlap(body.ranges, LINE_FEED)) return undefined;
  const others = without(ALL, body.ranges);
  if (others.length === 0) return negated ? "\\A" : "(?!\\A)";
  const other = writeClass(chars(others, body.properties));
  return negated ? `(?:(?<=${other})|\\A)` : `(?<!${other})(?!\\A)`;
}
