import { ALL, overlap, type Ranges, union } from "./ranges.js";
import { alternativesOf, itemsOf, type Regex } from "./regex.js";

const firsts = new WeakMap<Regex, Ranges>();

/** The parts that consume what the regex does. A reference stands for its group. */
function partsOf(regex: Regex): readonly Regex[] {
  if (regex.shape === "look") return [];
  if (regex.shape === "reference") return [regex.group];
  return "items" in regex ? regex.items : "body" in regex ? [regex.body] : [];
}

/** Whether the test holds for the regex or anything in it. */
export function contains(regex: Regex, test: (part: Regex) => boolean): boolean {
  const parts = regex.shape === "look" ? [regex.body] : partsOf(regex);
  return test(regex) || parts.some((part) => contains(part, test));
}

/** The fewest and the most characters that a match may have. */
export function widthOf(regex: Regex): { min: number; max: number } {
  if (regex.shape === "chars") return { min: 1, max: 1 };
  const widths = partsOf(regex).map(widthOf);
  const [mins, maxes] = [widths.map(({ min }) => min), widths.map(({ max }) => max)];
  if (regex.shape === "choice") return { min: Math.min(...mins), max: Math.max(0, ...maxes) };
  const [min, max] = [mins, maxes].map((list) => list.reduce((sum, width) => sum + width, 0));
  // Zero times infinity is not a number.
  return regex.shape === "repeat" ? { min: min * regex.min || 0, max: max * regex.max || 0 } : { min, max };
}

export function canBeEmpty(regex: Regex): boolean {
  return widthOf(regex).min === 0;
}

/** The characters that a match may start with, and maybe more. */
export function firstOf(regex: Regex): Ranges {
  const first = regex.shape === "chars" ? regex.ranges : (firsts.get(regex) ?? firstOfParts(regex));
  firsts.set(regex, first);
  return first;
}

function firstOfParts(regex: Regex): Ranges {
  const parts = partsOf(regex);
  const solid = regex.shape === "sequence" ? parts.findIndex((part) => !canBeEmpty(part)) : -1;
  return union(...(solid < 0 ? parts : parts.slice(0, solid + 1)).map(firstOf));
}

/** The characters that a match may end with, and maybe more. */
export function lastOf(regex: Regex): Ranges {
  if (regex.shape === "chars") return regex.ranges;
  const parts = [...partsOf(regex)].reverse();
  const solid = regex.shape === "sequence" ? parts.findIndex((part) => !canBeEmpty(part)) : -1;
  return union(...(solid < 0 ? parts : parts.slice(0, solid + 1)).map(lastOf));
}

/** The characters that may come just before a match, and maybe more. */
export function previousOf(regex: Regex): Ranges {
  if (regex.shape === "choice") return union(...regex.items.map(previousOf));
  if (regex.shape === "look")
    return regex.direction === "behind" && !regex.negated && !canBeEmpty(regex.body)
      ? lastOf(regex.body)
      : ALL;
  if (regex.shape !== "sequence") return ALL;
  const solid = regex.items.findIndex(({ shape }) => shape !== "look");
  const leading = solid < 0 ? regex.items : regex.items.slice(0, solid + 1);
  return leading.map(previousOf).find((ranges) => ranges !== ALL) ?? ALL;
}

/** The characters that may be next where a match starts, even an empty one, and maybe more. */
export function nextOf(regex: Regex): Ranges {
  if (!canBeEmpty(regex)) return firstOf(regex);
  if (regex.shape === "choice") return union(...regex.items.map(nextOf));
  const next = lookaheadOf(regex);
  return next ? firstOf(next) : ALL;
}

/** The text that the regex first asks to be ahead, if it asks for any. */
export function lookaheadOf(regex: Regex): Regex | undefined {
  const [first] = itemsOf(regex);
  const looksAhead = first?.shape === "look" && first.direction === "ahead" && !first.negated;
  return looksAhead && !canBeEmpty(first.body) ? first.body : undefined;
}

/** The characters that a match may hold. */
export function charsOf(regex: Regex): Ranges {
  return regex.shape === "chars" ? regex.ranges : union(...partsOf(regex).map(charsOf));
}

/** Whether the regex matches anywhere, if only the empty text. */
export function cannotFail(regex: Regex): boolean {
  if (regex.shape === "repeat") return regex.min === 0 || cannotFail(regex.body);
  if (regex.shape === "choice") return regex.items.some(cannotFail);
  return regex.shape === "sequence" && regex.items.every(cannotFail);
}

/** Whether there is at most one way in which it matches at any place. In doubt it says no. */
export function hasOneWay(regex: Regex): boolean {
  if (regex.shape === "repeat" && regex.min !== regex.max) return false;
  const alternatives = alternativesOf(regex);
  const starts = alternatives.map(firstOf);
  const compete = (first: Ranges, index: number): boolean =>
    canBeEmpty(alternatives[index]) || starts.slice(0, index).some((other) => overlap(first, other));
  return !(alternatives.length > 1 && starts.some(compete)) && partsOf(regex).every(hasOneWay);
}
