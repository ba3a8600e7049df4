import type { Position, TokenStream } from "@toks/core";

/** One place in so many of a failed search is remembered. A later search soon meets one of them. */
const SAMPLE_INTERVAL = 16;

/** A pair whose closer is being looked for. */
export interface OpenPair {
  /** The opener as it stood in the text, and where. */
  readonly begin: string;
  readonly opener: Position;
  readonly end: string;
  readonly depth: number;
  /** How many units at the end of a partial text may be the start of a delimiter, and must be read again. */
  readonly carry: number;
}

/** What the search for a closer depends on. */
export interface PairSyntax {
  readonly escape?: string;
  readonly nested?: boolean;
  readonly multiline?: boolean;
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
  const { escape: escaper, nested, multiline } = syntax;
  const { begin, end } = pair;
  const closers = closersOf(end);
  const delimiters = [...closers, escaper ?? end, nested || failures ? begin : end];
  const stops = delimiters.map(firstChar).join("") + (multiline === false ? "\r\n" : "");
  const trail = failures && new Trail(failures);
  let { depth } = pair;
  let carry = 0;
  while (carry === 0 && stream.skipTo(stops) !== "") {
    const here = stream.pos();
    if (trail?.knownToFail(here, depth)) break;
    const escaped = escaper?.startsWith(end) === true && stream.eat(escaper === end ? end + end : escaper);
    const closer = escaped ? undefined : closers.find((text) => stream.eat(text));
    if (closer !== undefined) {
      if (--depth === 0) return closer;
    } else if (escaped || (escaper !== undefined && stream.eat(escaper))) {
      if (escaper !== end && !skipEscaped(stream)) carry = stream.pos() - here;
    } else if (nested && stream.eat(begin)) {
      if (++depth > stream.limits.depth) {
        stream.fail(`pairs are nested more than ${stream.limits.depth} deep (limits.depth)`, {
          code: "limit",
          at: here,
        });
      }
    } else if (multiline === false && stream.isLinebreak()) {
      break;
    } else if (stream.partial && delimiters.some((text) => endsInside(stream, text))) {
      carry = stream.next(Infinity).length;
    } else {
      stream.next();
    }
  }
  if (!(stream.partial && stream.eof())) trail?.save(depth);
  return { ...pair, depth, carry };
}

function firstChar(text: string): string {
  return String.fromCodePoint(text.codePointAt(0) as number);
}

/** Consumes the character or line end after an escape. False if the text ends before that is surely whole. */
function skipEscaped(stream: TokenStream): boolean {
  const char = stream.next();
  return char === "\r" ? stream.eat("\n") || !stream.eof() : char !== "";
}

function endsInside(stream: TokenStream, text: string): boolean {
  const rest = stream.substr(stream.pos(), text.length);
  return rest.length < text.length && text.startsWith(rest);
}

/** The way that one search has come. */
class Trail {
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
