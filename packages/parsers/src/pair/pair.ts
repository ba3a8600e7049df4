import {
  type EditHints,
  editHints,
  escapeControls,
  GrammarError,
  type OptionKinds,
  Parser,
  quote,
  type RegexSource,
  type Token,
  type TokenStream,
} from "@toks/core";
import { BAD_ESCAPE_KIND } from "../escapes.js";
import { defineHint } from "../hint.js";
import { mistake, ownerOf } from "../mistake.js";
import { isRegex, toRegex } from "../regex-source.js";
import type { PairContext, PairEnd, PairOptions } from "./options.js";
import { pairPattern } from "./pattern.js";
import { findCloser, matchOpener, type OpenPair } from "./scan.js";
import { decoderOf, MULTILINE_ADVICE, type PairSyntax, pairSyntax } from "./syntax.js";

/** Failed searches are remembered for this many different delimiters at a time. */
const REMEMBERED_PAIRS = 64;

/** Only errors need the position of an open pair. */
const PAIR_HINTS: EditHints = { moveData: (pair, _from, to) => ({ ...(pair as OpenPair), opener: to }) };

/** Matches from an opener to its closer: a string or a comment. A closer of `"\n"` is any line end. */
export class BeginEndPairParser<Type extends string = string, Value = unknown> extends Parser<
  Type,
  PairOptions<Value>
> {
  static override readonly label: string = "Pair";
  static override readonly optionKinds: OptionKinds = {
    keepBegin: "boolean",
    keepEnd: "boolean",
    escape: "string",
    nested: "boolean",
    multiline: "boolean",
    unclosed: { oneOf: ["error", "decline", "accept"] },
    prefix: ["regex", "string", "object"],
    doubled: "boolean",
    decode: "boolean",
    escapes: "object",
    badEscape: BAD_ESCAPE_KIND,
    ignoreCase: "boolean",
    wholeWord: "boolean",
  };

  /** The opener. */
  readonly begin: string | RegExp;
  /** The closer. One that is a regex closes at its first match. */
  readonly end: PairEnd;
  /** @internal */
  syntax: PairSyntax;

  constructor(
    begin: string | RegexSource,
    end: PairEnd | RegexSource,
    type: Type,
    options: PairOptions<Value> = {},
  ) {
    const owner = ownerOf(BeginEndPairParser, type);
    if (Object.hasOwn(options ?? {}, "interpolate")) {
      const reason = '"interpolate" adds modes, which a parser alone cannot. Use addBeginEndPair.';
      throw mistake(`${owner}: ${reason}`, ["interpolate"]);
    }
    super(type, options);
    if (typeof end !== "string" && typeof end !== "function" && typeof end?.source !== "string") {
      throw mistake(`${owner}: the closer must be a string, a regex, or a function of the opener's match.`, [
        "end",
      ]);
    }
    this.begin = typeof begin === "string" ? begin : toRegex(`${owner}, opener`, begin);
    this.end = typeof end === "object" ? toRegex(`${owner}, closer`, end) : end;
    this.syntax = this.syntaxWith({});
  }

  static {
    defineHint(BeginEndPairParser.prototype, "pattern", ({ syntax }) => pairPattern(syntax));
  }

  /** @internal Tells the parser of the rules around it, before it is used. */
  within(context: PairContext): this {
    this.syntax = this.syntaxWith(context);
    return this;
  }

  /** @internal */
  override get [editHints](): EditHints {
    return PAIR_HINTS;
  }

  /** Reads from the opener to the closer. An override may give other tokens. */
  override parse<Result extends Token<Type, string> | null>(stream: TokenStream): Result;
  /** @hidden */
  override parse<Result extends Token<Type, string> | null>(stream: TokenStream): Result;
  override parse(stream: TokenStream): Token | null {
    const { syntax } = this;
    if (syntax.startsWord && stream.inWord) return null;
    const { begin, end, beforeOpener } = syntax;
    const opener = stream.position();
    if (beforeOpener && !stream.match(beforeOpener)) return null;
    if (syntax.isExact && typeof end !== "function") {
      const pair = { begin: begin as string, opener, end: String(end), depth: 1, carry: 0 };
      return stream.eat(pair.begin) ? this.readToCloser(stream, pair, false) : null;
    }
    const match = matchOpener(stream, syntax.opener, syntax);
    if (!match) return null;
    const pair = { begin: match[0], opener, end: this.closerFor(match), depth: 1, carry: 0 };
    return this.readToCloser(stream, pair, false);
  }

  override resume(stream: TokenStream, state: unknown): Token<Type, string> | null {
    const pair = state as OpenPair;
    stream.seek(stream.pos() - pair.carry);
    return this.readToCloser(stream, pair, true);
  }

  override describe(): string {
    const { begin, end, prefix } = this.syntax;
    const opener = prefix ? `${show(prefix)} ${show(begin)}` : show(begin);
    return typeof end === "function" ? `Pair ${opener}` : `Pair ${opener} … ${show(end)}`;
  }

  private syntaxWith(context: PairContext): PairSyntax {
    const { begin, end, type, options } = this;
    // Any other name may be a subclass's own option.
    const settings = Object.entries(options).filter(([name]) =>
      Object.hasOwn(BeginEndPairParser.optionKinds, name),
    );
    return pairSyntax(ownerOf(BeginEndPairParser, type), {
      ...Object.fromEntries(settings),
      ...context,
      begin,
      end,
    });
  }

  /** The closer's text, or that of its regex. */
  private closerFor(match: RegExpExecArray): string {
    const end = typeof this.end === "function" ? this.end(match) : String(this.end);
    if (typeof end === "string" && end !== "") return end;
    throw new GrammarError(
      `${this.describe()} (type ${quote(this.type)}): the closer of ${quote(match[0])} must be a non-empty string.`,
    );
  }

  private readToCloser(stream: TokenStream, pair: OpenPair, resumed: boolean): Token<Type, string> | null {
    const { syntax } = this;
    const { keepBegin, keepEnd, unclosed = pair.end === "\n" ? "accept" : "error" } = syntax;
    const declines = unclosed === "decline" && !resumed;
    const inside = stream.pos();
    const start = inside + pair.carry;
    const found = findCloser(stream, pair, syntax, declines ? this.failuresOf(stream, pair) : undefined);
    const isClosed = typeof found === "string";
    const staysOpen = !isClosed && stream.partial && stream.eof();
    if (staysOpen) stream.suspend(suspended(stream, found));
    else if (!isClosed && declines) return null;
    else if (!isClosed && unclosed === "error")
      stream.fail(whyUnclosed(this.type, syntax, pair, stream.eof()), { code: "unclosed", at: pair.opener });
    const insideEnd = stream.pos() - (isClosed ? found.length : staysOpen ? found.carry : 0);
    if (stream.pos() < start) stream.seek(start);
    const fault = syntax.decoder?.firstFault(stream.substr(inside, insideEnd - inside), pair.end);
    if (fault) stream.fail(fault.reason, { at: inside + fault.index, length: fault.length });
    const from = resumed ? start : inside - (keepBegin === false ? 0 : pair.begin.length);
    const to = stream.pos() - (keepEnd === false && isClosed ? found.length : 0);
    const inner = stream.substr(from, to - from);
    const decoder = dependsOnOpener(syntax) ? decoderOf(syntax, pair.end) : syntax.decoder;
    return stream.token(this.type, decoder && !resumed && !staysOpen ? decoder.decode(inner) : inner, inner);
  }

  private failuresOf(stream: TokenStream, { begin, end }: OpenPair): Map<number, number> {
    const cache = stream.cache<string, Map<number, number>>(this);
    const { nested, shortIsOneLine } = this.syntax;
    const key = `${end.length} ${end}${nested || shortIsOneLine ? begin : ""}`;
    const failures = cache.get(key) ?? new Map<number, number>();
    if (cache.size === REMEMBERED_PAIRS && !cache.has(key)) cache.clear();
    cache.set(key, failures);
    return failures;
  }
}

/** Whether the decoding must know the closer, and that follows from the opener. */
export function dependsOnOpener({ decode, doubled, end }: PairSyntax): boolean {
  return decode === true && doubled === true && typeof end === "function";
}

/** `last` is the text that the search goes back over or looks behind at, so that states which differ in it are not equal. */
function suspended(stream: TokenStream, pair: OpenPair): OpenPair & { readonly last: string } {
  const length = Math.max(1, pair.carry);
  const last = stream.substr(stream.pos() - length, length);
  return { ...pair, begin: copyOf(pair.begin), end: copyOf(pair.end), last: copyOf(last) };
}

/** A slice keeps all of its source alive, and so would the snapshot that holds it. */
function copyOf(text: string): string {
  return text.split("").join("");
}

function show(delimiter: string | RegExp): string {
  return typeof delimiter === "string" ? quote(delimiter) : escapeControls(String(delimiter));
}

function whyUnclosed(type: string, syntax: PairSyntax, { begin, end }: OpenPair, atEnd: boolean): string {
  const closer = isRegex(syntax.end) ? end : quote(end);
  const advice = !atEnd && syntax.multiline === undefined ? MULTILINE_ADVICE : "";
  const reason = `unclosed ${type}: no ${closer} before the end of the ${atEnd ? "input" : "line"}${advice}`;
  const prefix = typeof syntax.end === "function" && begin === end && /^[^"'`]+(?=["'`]+$)/.exec(begin)?.[0];
  return prefix
    ? `${reason}. If ${quote(prefix)} is no part of the closer, give it as the option "prefix"`
    : reason;
}
