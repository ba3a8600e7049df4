// Regexes for runs of digits whose value is within some bounds.

/** The least and the greatest value. */
export type Span = readonly [low: number, high: number];

/** How a run is written. */
export interface DigitRun {
  readonly radix: number;
  readonly least: number;
  /** It may be `Infinity`. */
  readonly most: number;
  /** The source of what may follow each digit. */
  readonly filler: string;
  /** Whether the text that must follow it is enough to keep it from stopping short. */
  readonly isClosed: boolean;
}

/** Every digit of a radix, in both cases. */
export function digitsIn(radix: number): string {
  return radix > 10 ? "0123456789abcdefABCDEF" : "0123456789".slice(0, radix);
}

/** The source of a regex for the longest run, if its value is in one of the spans. No text matches it in two ways. */
export function runSource(run: DigitRun, spans: readonly Span[]): string {
  const { radix, least, most, filler, isClosed } = run;
  const next = `(?!${classOf(0, radix - 1)}${filler && `|${filler[0]}`})`;
  const [short, full] = isClosed ? ["", ""] : [next, filler && `(?!${filler[0]})`];
  const top = Math.max(...spans.map(([, high]) => high));
  const longest = most < Infinity ? most : Math.max(least, Math.min(top, 2 ** 32).toString(radix).length);
  const zeros = `(?:0${filler})*`;
  const choices: string[] = [];
  let count = least;
  while (count < longest && spans.some(([low, high]) => low === 0 && high >= radix ** count - 1)) count++;
  if (count > least) choices.push(repeated(run, least, count - 1) + short);
  for (; count <= longest; count++) {
    const digits = exactly(run, count, spans);
    // In a run without a limit, the digits before the last few can only be zeros.
    const lead = count === longest && most > longest ? zeros : "";
    if (digits !== undefined) choices.push(lead + digits + (count < most ? short : full));
  }
  // With more digits than those after its zeros, a run is above every finite bound.
  if (top === Infinity && most > longest)
    choices.push(`${zeros}${classOf(1, radix - 1)}${filler}(?:${repeated(run, 1, 1)}){${longest},}${short}`);
  return anyOf(choices) ?? "[]";
}

/** The source for so many digits, unless no value of theirs is in a span. */
function exactly(run: DigitRun, count: number, spans: readonly Span[]): string | undefined {
  const size = run.radix ** count;
  const inside = spans.filter(([low, high]) => low < size && high >= 0 && low <= high);
  if (inside.length === 0) return undefined;
  if (inside.some(([low, high]) => low <= 0 && high >= size - 1)) return repeated(run, count, count);
  const unit = size / run.radix;
  const rests = Array.from({ length: run.radix }, (_, digit) =>
    exactly(
      run,
      count - 1,
      inside.map(([low, high]) => [low - digit * unit, high - digit * unit]),
    ),
  );
  const choices: string[] = [];
  for (let first = 0, last = 0; first < run.radix; first = ++last) {
    while (last + 1 < run.radix && rests[last + 1] === rests[first]) last++;
    if (rests[first] !== undefined) choices.push(classOf(first, last) + run.filler + rests[first]);
  }
  return anyOf(choices);
}

function repeated({ radix, filler }: DigitRun, least: number, most: number): string {
  const digit = filler ? `(?:${classOf(0, radix - 1)}${filler})` : classOf(0, radix - 1);
  return most < 2 ? digit.repeat(most) : `${digit}{${least < most ? `${least},` : ""}${most}}`;
}

/** The source for one digit from `first` to `last`. */
function classOf(first: number, last: number): string {
  if (first === last && last < 10) return `${first}`;
  const letters = last < 10 ? "" : `${Math.max(first, 10).toString(16)}-${last.toString(16)}`;
  return `[${first < 10 ? `${first}-${Math.min(last, 9)}` : ""}${letters}${letters.toUpperCase()}]`;
}

function anyOf(choices: readonly string[]): string | undefined {
  return choices.length > 1 ? `(?:${choices.join("|")})` : choices[0];
}
