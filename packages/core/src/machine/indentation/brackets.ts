/** An opener and its closer. */
type BracketPair = readonly [opener: string, closer: string];

/** The innermost bracket that is open. It never changes. */
export interface OpenBracket {
  readonly closer: string;
  readonly outer: OpenBracket | undefined;
  readonly depth: number;
  /** It is only part of a symbol, as in `?[`. It takes its closer, but line breaks inside it count. */
  readonly isPart: boolean;
  /** Whether line breaks mean nothing here. */
  readonly joinsLines: boolean;
  /** The closers of all that are open, so that one which closes nothing costs no search. */
  readonly closers: readonly string[];
}

/** The brackets of a language, and what each token does to those that are open. */
export class Brackets {
  /** The texts of the tokens that open or close something. */
  readonly marks: readonly string[];
  readonly longest: number;
  /** By mark, the index of its closer if it never does anything but open a bracket; or else -1. */
  readonly mates: Int32Array;
  private readonly closerOf: ReadonlyMap<string, string>;
  private readonly closers: ReadonlySet<string>;

  /** `symbols` are the language's other tokens that have a bracket in them. */
  constructor(pairs: readonly BracketPair[], symbols: readonly string[]) {
    this.closerOf = new Map(pairs);
    this.closers = new Set(this.closerOf.values());
    this.marks = [...new Set([...pairs.flat(), ...symbols])];
    this.longest = this.marks.reduce((most, { length }) => Math.max(most, length), 0);
    this.mates = Int32Array.from(this.marks, (mark) =>
      this.closers.has(mark) ? -1 : this.marks.indexOf(this.closerOf.get(mark) as string),
    );
  }

  /** What is open after a token whose text is one of the `marks`. */
  after(open: OpenBracket | undefined, text: string): OpenBracket | undefined {
    if (this.isBracket(text)) {
      const closer = this.closerOf.get(text);
      return closer === undefined || text === open?.closer ? close(open, text) : push(open, closer, false);
    }
    let inner = open;
    for (const char of text) {
      const closer = this.closerOf.get(char);
      if (inner?.isPart && char === inner.closer) inner = inner.outer;
      else if (closer !== undefined) inner = push(inner, closer, true);
    }
    return inner;
  }

  private isBracket(text: string): boolean {
    return this.closerOf.has(text) || this.closers.has(text);
  }
}

function push(outer: OpenBracket | undefined, closer: string, isPart: boolean): OpenBracket {
  const { depth = 0, joinsLines = false, closers = [] } = outer ?? {};
  return {
    closer,
    outer,
    depth: depth + 1,
    isPart,
    joinsLines: joinsLines || !isPart,
    closers: closers.includes(closer) ? closers : [...closers, closer],
  };
}

/** A closer closes its own opener, and with it any that were left open inside. */
function close(open: OpenBracket | undefined, closer: string): OpenBracket | undefined {
  if (!open?.closers.includes(closer)) return open;
  let inner = open;
  while (inner.closer !== closer) inner = inner.outer as OpenBracket;
  return inner.outer;
}
