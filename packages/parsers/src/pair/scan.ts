import type { Position, TokenStream } from "@toks/core";
import { bracketOf } from "../mates.js";
import { firstChar } from "../regex-source.js";
import { type PairSyntax, restsOfClosers, spansLines } from "./syntax.js";

/** One place in so many of a failed search is remembered. A later search soon meets one of them. */
const SAMPLE_INTERVAL = 16;

/** A pair whose closer is being looked for. */
export interface OpenPair {
  /** The opener as it stood in the text, and where. */
  readonly begin: string;
  readonly opener: Position;
  /** The closer's text, or that of its regex. */
  readonly end: string;
  readonly depth: number;
  /** How many units at the end of a partial text may be the start of a delimiter, and must be read again. */
  readonly carry: number;
}

/** The texts that close a pair. A closer of `\n` stands for any line end, so files of every system read alike. */
export function closersOf(end: string): string[] {
  return end === "\n" ? ["\r\n", "\n", "\r"] : [end];
}

/**
 * Moves past the closer and gives its text, or else moves to where the search ends and gives the pair as it
 * stands there. `failures` remembers, by offset, how many levels failed searches closed from there on. It keeps
 * many unclosed openers from costing a search each, and with it a failed search may end early.
 */
export function findCloser(
  stream: TokenStream,
  pair: OpenPair,
  syntax: PairSyntax,
  failures?: Map<number, number>,
): string | OpenPair {
  const { end } = pair;
  const { nested, closer: regex } = syntax;
  const bracket = nested && typeof syntax.end === "function" ? bracketOf(pair.begin, end) : undefined;
  const inner = syntax.inner ?? bracket ?? pair.begin;
  const multiline = spansLines(syntax, pair.begin);
  const isDoubled = syntax.doubled || syntax.escape === end;
  const escaper = syntax.escape === end ? undefined : syntax.escape;
  const closers = regex ? [] : closersOf(end);
  const opener = (nested || failures) && typeof inner === "string" ? inner : end;
  const delimiters = [...closers, escaper ?? end, opener];
  // A regex may match anywhere, and one without the `u` flag even inside a character.
  const isText = !regex && typeof inner === "string";
  const stops = isText ? delimiters.map(firstChar).join("") + (multiline ? "" : "\r\n") : undefined;
  const width = typeof syntax.end === "object" && !/[uv]/.test(syntax.end.flags) ? 1 : undefined;
  const trail = failures && new Trail(failures);
  let { depth } = pair;
  let carry = 0;
  while (carry === 0 && (stops === undefined ? !stream.eof() : stream.skipTo(stops) !== "")) {
    const here = stream.pos();
    if (trail?.knownToFail(here, depth)) break;
    if (isDoubled && stream.eat(end + end)) continue;
    const escaped = escaper?.startsWith(end) === true && stream.eat(escaper);
    const closer = escaped ? undefined : eatCloser(stream, regex ?? closers);
    if (closer !== undefined) {
      if (--depth === 0) return closer;
    } else if (escaped || (escaper !== undefined && stream.eat(escaper))) {
      if (!skipEscaped(stream, width)) carry = stream.pos() - here;
    } else if (
      nested &&
      (typeof inner === "string" ? stream.eat(inner) : matchOpener(stream, inner, syntax))
    ) {
      if (++depth > stream.limits.depth) {
        stream.fail(`pairs are nested more than ${stream.limits.depth} deep (limits.depth)`, {
          code: "limit",
          at: here,
        });
      }
    } else if (!multiline && stream.isLinebreak()) {
      break;
    } else if (stream.partial && isText && delimiters.some((text) => endsInside(stream, text))) {
      carry = stream.next(Infinity).length;
    } else {
      stream.next(width);
    }
  }
  if (regex && carry === 0 && depth === 1 && closesAtEnd(stream, regex)) return "";
  if (!(stream.partial && stream.eof())) trail?.save(depth);
  return { ...pair, depth, carry };
}

/**
 * Consumes an opener that is not exact text, and gives its match. One that is a regex leaves the start of a closer
 * alone if it can: where both `/*` and `/**` open a comment, the latter does not before a slash.
 */
export function matchOpener(
  stream: TokenStream,
  regex: RegExp,
  syntax: PairSyntax,
): RegExpExecArray | undefined {
  const match = stream.match(regex);
  if (!match?.[0]) return undefined;
  const { begin, end, neighbours = [] } = syntax;
  if (typeof begin === "string") return match;
  const [text] = match;
  for (let cut = 1; typeof end === "string" && cut < Math.min(end.length, text.length); cut++) {
    const [shorter, rest] = [text.slice(0, -cut), end.slice(cut)];
    if (!text.endsWith(end.slice(0, cut)) || end.startsWith(rest) || !stream.startsWith(rest)) continue;
    const again = new RegExp(`^(?:${regex.source})$`, regex.flags).exec(shorter);
    if (!again) continue;
    stream.seek(match.index + shorter.length);
    return again;
  }
  if (!restsOfClosers(text, end, neighbours).some((rest) => stream.startsWith(rest))) return match;
  stream.seek(match.index);
  return undefined;
}

function eatCloser(stream: TokenStream, closer: RegExp | string[]): string | undefined {
  return Array.isArray(closer) ? closer.find((text) => stream.eat(text)) : stream.match(closer)?.[0];
}

/** A closer such as `/;|$/` means the end of the input, not that of a partial text. */
function closesAtEnd(stream: TokenStream, closer: RegExp): boolean {
  return stream.eof() && !(stream.partial && "".search(closer) === 0) && stream.peekMatch(closer) !== null;
}

/** Consumes the character or line end after an escape. False if the text ends before that is surely whole. */
function skipEscaped(stream: TokenStream, width: number | undefined): boolean {
  const char = stream.next(width);
  return char === "\r" ? stream.eat("\n") || !stream.eof() : char !== "";
}

function endsInside(stream: TokenStream, text: string): boolean {
  const rest = stream.substr(stream.pos(), text.length);
  return rest.length < text.length && text.startsWith(rest);
}

/** The way that one search has come. */
export class Trail {
  /** `lowest` is the least depth from this sample to the next. */
  private readonly samples: { offset: number; depth: number; lowest: number }[] = [];
  private steps = 0;

  constructor(private readonly failures: Map<number, number>) {}

  /** Takes note of a stop, and says whether an earlier search from there closed too few levels. */
  knownToFail(offset: number, depth: number): boolean {
    const closed = this.failures.get(offset);
    const fails = closed !== undefined && closed < depth;
    this.reach(fails ? depth - closed : depth);
    if (!fails && ++this.steps % SAMPLE_INTERVAL === 0) this.samples.push({ offset, depth, lowest: depth });
    return fails;
  }

  /** The search has failed, at this depth. */
  save(finalDepth: number): void {
    let least = finalDepth;
    for (const { offset, depth, lowest } of this.samples.reverse()) {
      least = Math.min(least, lowest);
      this.failures.set(offset, depth - least);
    }
  }

  private reach(depth: number): void {
    const last = this.samples.at(-1);
    if (last) last.lowest = Math.min(last.lowest, depth);
  }
}
