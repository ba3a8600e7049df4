import {
  escapeControls,
  GrammarError,
  type OptionKinds,
  Parser,
  type PatternCase,
  quote,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { defineHint } from "./hint.js";
import { closersOf, findCloser, type OpenPair } from "./pair-scan.js";
import { escapeRegex, toRegex } from "./regex-source.js";

/** Failed searches are remembered for this many different delimiters at a time. */
const REMEMBERED_PAIRS = 64;

/** The closer of a pair: its text, or a function that makes the text from the opener's match. */
export type PairEnd = string | ((match: RegExpExecArray) => string);

/** The options of a {@link BeginEndPairParser}. */
export interface PairOptions<Value = unknown> extends RuleOptions<Value> {
  /** `false` leaves the opener out of the value. */
  readonly keepBegin?: boolean;
  /** `false` leaves the closer out of the value. */
  readonly keepEnd?: boolean;
  /** Makes the next character or line end ordinary. If it is the closer itself, a doubled closer is ordinary. */
  readonly escape?: string;
  /** The opener's text inside the pair opens another level. */
  readonly nested?: boolean;
  /** `false` leaves the pair unclosed at a line end that is not escaped. */
  readonly multiline?: boolean;
  /**
   * What an opener with no closer is: an `"error"`, no match, or a token as far as was read. The default is
   * `"error"`, but `"accept"` if the closer is `"\n"`, since a file's last line may have no line end.
   */
  readonly unclosed?: "error" | "decline" | "accept";
}

/** Matches from an opener to its closer: a string or a comment. A closer of `"\n"` is any line end. */
export class BeginEndPairParser<Type extends string = string, Value = unknown> extends Parser<Type> {
  static override readonly label: string = "Pair";
  static override readonly optionKinds: OptionKinds = {
    keepBegin: "boolean",
    keepEnd: "boolean",
    escape: "string",
    nested: "boolean",
    multiline: "boolean",
    unclosed: { oneOf: ["error", "decline", "accept"] },
  };

  declare readonly options: PairOptions<Value>;
  /** The opener. */
  readonly begin: string | RegExp;
  /** The closer. */
  readonly end: PairEnd;

  constructor(begin: string | RegExp, end: PairEnd, type: Type, options: PairOptions<Value> = {}) {
    super(type, options);
    const owner = `Pair (type ${quote(type)})`;
    if (begin === "" || end === "" || options.escape === "") {
      throw new GrammarError(`${owner}: a delimiter or the escape is empty. Give its text.`);
    }
    if (typeof end !== "string" && typeof end !== "function") {
      throw new GrammarError(`${owner}: the closer must be a string, or a function of the opener's match.`);
    }
    if (options.nested && begin === end) {
      throw new GrammarError(`${owner}: a pair whose opener is its closer cannot nest. Drop "nested".`);
    }
    this.begin = typeof begin === "string" ? begin : toRegex(`${owner}, opener`, begin);
    this.end = end;
  }

  static {
    defineHint(BeginEndPairParser.prototype, "pattern", (parser) => {
      const { begin, end, options } = parser;
      const committed = options.unclosed !== "decline";
      const opener: PatternCase = {
        ...(typeof begin === "string" ? { text: begin } : { regex: begin }),
        opener: true,
        committed,
      };
      if (typeof begin !== "string" || typeof end !== "string" || options.nested) return opener;
      const closed = closersOf(end).map((closer) => ({
        regex: closedPair(begin, end, closer, options),
        dropStart: options.keepBegin === false ? begin.length : 0,
        dropEnd: options.keepEnd === false ? closer.length : 0,
      }));
      return [...closed, opener];
    });
  }

  parse(stream: TokenStream): Token<Type, string> | null {
    const opener = stream.position();
    const { begin, end } = this;
    let pair: OpenPair;
    if (typeof begin === "string" && typeof end === "string") {
      if (!stream.eat(begin)) return null;
      pair = { begin, opener, end, depth: 1, carry: 0 };
    } else {
      const match = stream.match(typeof begin === "string" ? new RegExp(escapeRegex(begin)) : begin);
      if (!match?.[0]) return null;
      pair = { begin: match[0], opener, end: this.closerFor(match), depth: 1, carry: 0 };
    }
    return this.readToCloser(stream, pair, false);
  }

  override resume(stream: TokenStream, state: unknown): Token<Type, string> | null {
    const pair = state as OpenPair;
    stream.seek(stream.pos() - pair.carry);
    return this.readToCloser(stream, pair, true);
  }

  override describe(): string {
    const begin = typeof this.begin === "string" ? quote(this.begin) : escapeControls(String(this.begin));
    return typeof this.end === "string" ? `Pair ${begin} … ${quote(this.end)}` : `Pair ${begin}`;
  }

  private closerFor(match: RegExpExecArray): string {
    const end = typeof this.end === "string" ? this.end : this.end(match);
    if (typeof end === "string" && end !== "") return end;
    throw new GrammarError(
      `${this.describe()} (type ${quote(this.type)}): the closer of ${quote(match[0])} must be a non-empty string.`,
    );
  }

  private readToCloser(stream: TokenStream, pair: OpenPair, resumed: boolean): Token<Type, string> | null {
    const { keepBegin, keepEnd, unclosed = pair.end === "\n" ? "accept" : "error" } = this.options;
    const declines = unclosed === "decline" && !resumed;
    const start = stream.pos() + pair.carry;
    const found = findCloser(
      stream,
      pair,
      this.options,
      declines ? this.failuresOf(stream, pair) : undefined,
    );
    if (typeof found !== "string") {
      if (stream.partial && stream.eof()) stream.suspend(found);
      else if (declines) return null;
      else if (unclosed === "error") {
        const reason = `unclosed ${this.type}: no ${quote(pair.end)} before the end of the ${stream.eof() ? "input" : "line"}`;
        stream.fail(reason, { code: "unclosed", at: pair.opener });
      }
    }
    if (stream.pos() < start) stream.seek(start);
    const token = stream.token(this.type);
    const dropEnd = keepEnd === false && typeof found === "string" ? found.length : 0;
    const dropStart = keepBegin === false && !resumed ? pair.begin.length : 0;
    token.value = token.text.slice(dropStart, Math.max(0, token.text.length - dropEnd));
    return token;
  }

  private failuresOf(stream: TokenStream, { begin, end }: OpenPair): Map<number, number> {
    const cache = stream.cache<string, Map<number, number>>(this);
    const key = `${end.length} ${end}${this.options.nested ? begin : ""}`;
    const failures = cache.get(key) ?? new Map<number, number>();
    if (cache.size === REMEMBERED_PAIRS && !cache.has(key)) cache.clear();
    cache.set(key, failures);
    return failures;
  }
}

/** The regex for a pair that is closed by `closer`. Its body can be read in one way only, as `findCloser` does. */
function closedPair(
  begin: string,
  end: string,
  closer: string,
  { escape: escaper, multiline }: PairOptions,
): RegExp {
  const ordinary = multiline === false || end === "\n" ? "[^\\r\\n]" : "[^]";
  const close = escapeRegex(closer);
  let body = `${ordinary}*?${close}`;
  if (escaper !== undefined) {
    const mark = escapeRegex(escaper);
    const escaped = escaper === end ? mark + mark : `${mark}(?:\\r\\n|\\r(?!\\n)|[^\\r])`;
    let closing = close;
    if (escaper === end) closing = `${close}(?!${close})`;
    else if (escaper.startsWith(end)) closing = `(?!${mark})${close}`;
    body = `(?:${escaped}|(?!${mark})${ordinary})*?${closing}`;
  }
  return new RegExp(escapeRegex(begin) + body);
}
