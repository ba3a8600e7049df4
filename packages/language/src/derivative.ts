// The derivative of a regex by a text: what the regex can go on to match once it has matched that text.

import { classSource, flagsOf, type Piece, piecesOf, unicodeSource } from "@toks/parsers";

/** A part of a regex. */
type Part = { readonly source: string } & (
  | { readonly shape: "character" | "test" }
  | { readonly shape: "sequence" | "choice"; readonly items: readonly Part[] }
  | { readonly shape: "repeat"; readonly body: Part; readonly min: number; readonly max: number }
);

/** One way to consume a first character: the lookarounds before it, its set, and what is left to match. */
interface Step {
  readonly tests: string;
  readonly character: string;
  readonly rest: readonly Part[];
}

/** The ways in which a part starts. `passes` holds the lookarounds under which it consumes nothing. */
interface Starts {
  readonly steps: readonly Step[];
  readonly passes: readonly string[];
}

/** A regex that is being read. */
interface Reader {
  /** The pieces that are left, with the next one last. */
  readonly pending: Piece[];
  /** Its flags, if its parts are to be written for the `u` flag instead. */
  readonly flags: string | undefined;
  /** Its groups so far, by the references to them. */
  readonly groups: Map<string, Part>;
  count: number;
}

const REFERENCE = /^(?:\\[1-9]|\\k<)/;

/** Listing the members of a set takes milliseconds, and every word of a mode asks about the same regex. */
const PARTS = new WeakMap<RegExp, Part | undefined>();

/**
 * The sources, for the `u` flag, of what makes a name that starts with `word` longer than that. There are none for a
 * regex with a backreference, a group with flags, or the `v` flag.
 */
export function continuationsOf(names: RegExp, word: string): string[] | undefined {
  if (!PARTS.has(names)) PARTS.set(names, refersBack(names) ? undefined : partOf(names, flagsOf(names)));
  const whole = PARTS.get(names);
  if (!whole) return undefined;
  let rests = [whole];
  for (const char of word) {
    const steps = rests.flatMap((rest) => startsOf(rest).steps);
    const next = steps
      .filter(({ character }) => new RegExp(character, "u").test(char))
      .map(({ rest }) => sequence(rest));
    rests = [...new Map(next.map((rest) => [rest.source, rest])).values()];
  }
  return [...new Set(rests.flatMap(nonEmptySources))];
}

/**
 * Where a regex matches just one character: everywhere, nowhere, or where a lookahead holds, whose source is for the
 * regex's own flags. A group with flags or a class that needs the `v` flag is taken to match more.
 */
export function whereOneCharacter(regex: RegExp): boolean | string {
  const steps = startsOf(partOf(withoutSets(regex)) ?? sequence([])).steps;
  if (!steps.some(({ rest }) => startsOf(sequence(rest)).passes.length > 0)) return false;
  const longer = steps.flatMap(({ tests, character, rest }) =>
    nonEmptySources(sequence(rest)).map((more) => tests + character + more),
  );
  return longer.length === 0 || `(?!${longer.join("|")})`;
}

/** Sources of which one matches wherever the part can match a character or more. */
function nonEmptySources(part: Part): string[] {
  return startsOf(part).steps.map(({ tests, character, rest }) => {
    // Looking at one character costs the automaton nothing, so what need not follow it is left out.
    const more = sequence(rest);
    return tests + character + (startsOf(more).passes.includes("") ? "" : more.source);
  });
}

/** The regex with `u` in place of `v`, unless it has a class that only `v` allows. */
function withoutSets(regex: RegExp): RegExp {
  const hasSets = /\[(?:\\.|[^\]\\])*(?:\[|--|&&|\\q)/.test(regex.source);
  try {
    return hasSets ? regex : new RegExp(regex.source, regex.flags.replace("v", "u"));
  } catch {
    return regex;
  }
}

function refersBack(regex: RegExp): boolean {
  return piecesOf(regex)?.some(({ source }) => REFERENCE.test(source)) ?? false;
}

/** With `flags`, the sources of the parts are for the `u` flag alone. Otherwise they are for the regex's own flags. */
function partOf(regex: RegExp, flags?: string): Part | undefined {
  const pieces = piecesOf(regex);
  if (!pieces || pieces.some(({ source }) => /^\(\?[\w-]+:/.test(source))) return undefined;
  return readChoice({ pending: pieces.reverse(), flags, groups: new Map(), count: 0 });
}

function startsOf(part: Part): Starts {
  switch (part.shape) {
    case "character":
      return { steps: [{ tests: "", character: part.source, rest: [] }], passes: [] };
    case "test":
      return { steps: [], passes: [part.source] };
    case "choice": {
      const all = part.items.map(startsOf);
      return { steps: all.flatMap(({ steps }) => steps), passes: all.flatMap(({ passes }) => passes) };
    }
    case "repeat": {
      const { body, min, max } = part;
      const { steps, passes } = max === 0 ? { steps: [], passes: [] } : startsOf(body);
      const again = max > 1 ? [repeat(body, Math.max(0, min - 1), max - 1)] : [];
      return {
        steps: steps.map((step) => ({ ...step, rest: [...step.rest, ...again] })),
        passes: min === 0 ? [""] : passes,
      };
    }
    default:
      return startsOfSequence(part.items);
  }
}

function startsOfSequence(items: readonly Part[]): Starts {
  const steps: Step[] = [];
  let passes = [""];
  for (let index = 0; index < items.length && passes.length > 0; index++) {
    const own = startsOf(items[index]);
    const tests = passes.includes("") ? "" : passes.length === 1 ? passes[0] : `(?:${passes.join("|")})`;
    for (const step of own.steps)
      steps.push({ ...step, tests: tests + step.tests, rest: [...step.rest, ...items.slice(index + 1)] });
    passes = own.passes.map((pass) => tests + pass);
  }
  return { steps, passes };
}

function sequence(items: readonly Part[]): Part {
  return { shape: "sequence", items, source: items.map(({ source }) => source).join("") };
}

function repeat(body: Part, min: number, max: number): Part {
  return {
    shape: "repeat",
    body,
    min,
    max,
    source: `(?:${body.source}){${min},${max === Infinity ? "" : max}}`,
  };
}

/** Takes pieces up to and with the `)` that ends the alternatives. */
function readChoice(reader: Reader): Part {
  const { pending } = reader;
  const branches: Part[][] = [[]];
  for (let piece = pending.pop(); piece && piece.source !== ")"; piece = pending.pop()) {
    const items = branches[branches.length - 1];
    const counts = countsOf(piece.source);
    if (piece.source === "|") branches.push([]);
    else if (!counts) items.push(readAtom(piece.source, reader));
    else items.push(repeat(items.pop() as Part, ...counts));
    if (counts && pending.at(-1)?.source === "?") pending.pop();
  }
  const items = branches.map(sequence);
  return { shape: "choice", items, source: `(?:${items.map(({ source }) => source).join("|")})` };
}

function countsOf(source: string): [min: number, max: number] | undefined {
  if (/^[*+?]$/.test(source)) return [source === "+" ? 1 : 0, source === "?" ? 1 : Infinity];
  const [, min, comma, max] = /^\{(\d+)(,?)(\d*)\}$/.exec(source) ?? [];
  return min === undefined ? undefined : [Number(min), comma ? Number(max || Infinity) : Number(min)];
}

/** A backreference is read as its group, which matches all that it can, and more. */
function readAtom(source: string, reader: Reader): Part {
  const { flags, groups } = reader;
  if (source[0] === "(") {
    const references = /^\((?:\?<.*>)?$/.test(source) ? [`\\${++reader.count}`, `\\k${source.slice(2)}`] : [];
    const body = readChoice(reader);
    for (const reference of references) groups.set(reference, body);
    return /[=!]$/.test(source) ? { shape: "test", source: `${source}${body.source})` } : body;
  }
  if (REFERENCE.test(source)) return groups.get(source) ?? sequence([]);
  if (/^[$^]$/.test(source) && flags?.includes("m"))
    return { shape: "test", source: `(?${source === "^" ? "<" : ""}!.)` };
  if (/^(?:[$^]|\\[bB])$/.test(source)) return { shape: "test", source };
  return { shape: "character", source: flags === undefined ? source : characterSource(source, flags) };
}

/** A set that means under the `u` flag alone what it means under these flags. */
function characterSource(source: string, flags: string): string {
  try {
    if (!/[is]/.test(flags)) return new RegExp(unicodeSource(new RegExp(source, flags)), "u").source;
  } catch {
    // It is valid only without the `u` flag, so its members are listed too.
  }
  const runs = allUnits().match(new RegExp(`(?:${source})+`, `${flags}g`)) ?? [];
  const ranges = runs.map((run) => `${classSource(run[0])}-${classSource(run.slice(-1))}`).join("");
  if (flags.includes("u")) return `(?:[${ranges}]|(?![\\0-\\uffff])${source === "." ? "[^]" : source})`;
  return `[${ranges}${new RegExp(source, flags).test("\ud800") ? "\\u{10000}-\\u{10ffff}" : ""}]`;
}

let units: string | undefined;

/** Every code unit in order, less the surrogates. */
function allUnits(): string {
  const block = (high: number): string =>
    String.fromCharCode(...new Uint16Array(0x800).map((_, low) => (high << 11) + low));
  units ??= Array.from({ length: 32 }, (_, high) => (high === 0x1b ? "" : block(high))).join("");
  return units;
}
