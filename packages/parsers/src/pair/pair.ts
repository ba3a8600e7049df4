import {
  type EditHints,
  editHints,
  escapeControls,
  GrammarError,
  type OptionKinds,
  Parser,
  quote,
  type Token,
  type TokenStream,
} from "@toks/core";
import {
  addedOf,
  handOverRuleOptions,
  moveAdded,
  ownerOf,
  type WithFullRuleOptions,
} from "../added-options.js";
import { defineHint } from "../hint.js";
import { mistake } from "../mistake.js";
import { isRegex, toRegex } from "../regex-source.js";
import { EXTENDED_PAIR_KINDS, type ExtendedPairOptions, type PairEnd, type PairOptions } from "./options.js";
import { pairPattern } from "./pattern.js";
import { findCloser, matchOpener, type OpenPair } from "./scan.js";
import { decoderOf, type PairSyntax, pairSyntax } from "./syntax.js";

/** Failed searches are remembered for this many different delimiters at a time. */
const REMEMBERED_PAIRS = 64;

/** Only errors need the position of an open pair. */
const PAIR_HINTS: EditHints = { moveData: (pair, _from, to) => ({ ...(pair as OpenPair), opener: to }) };

/** Kept apart from the parsers, where any name might be one of a subclass's. */
const syntaxes = new WeakMap<BeginEndPairParser, PairSyntax>();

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
  /** The closer. Of one that is a regex, this is the text that messages show. */
  readonly end: PairEnd;

  /** A closer that is a regex closes at its first match. */
  constructor(
    begin: string | RegExp,
    end: PairEnd | RegExp,
    type: Type,
    options?: WithFullRuleOptions<PairOptions<Value>> & ExtendedPairOptions,
  );
  constructor(begin: string | RegExp, end: PairEnd, type: Type, options?: PairOptions<Value>);
  constructor(begin: string | RegExp, end: PairEnd | RegExp, type: Type, written: PairOptions<Value> = {}) {
    const isDirect = new.target === BeginEndPairParser;
    if (isDirect && Object.hasOwn(written ?? {}, "interpolate")) {
      const reason = '"interpolate" adds modes, which a parser alone cannot. Use addBeginEndPair.';
      throw mistake(`${ownerOf(BeginEndPairParser, type)}: ${reason}`, ["interpolate"]);
    }
    const options = isDirect ? moveAdded(BeginEndPairParser, type, written, EXTENDED_PAIR_KINDS) : written;
    super(type, options);
    const owner = ownerOf(BeginEndPairParser, type);
    if (typeof end !== "string" && typeof end !== "function" && !isRegex(end)) {
      throw mistake(`${owner}: the closer must be a string, a regex, or a function of the opener's match.`, [
        "end",
      ]);
    }
    this.begin = typeof begin === "string" ? begin : toRegex(`${owner}, opener`, begin);
    this.end = isRegex(end) ? String(end) : end;
    const syntax = pairSyntax(owner, {
      ...settingsOf(options),
      begin: this.begin,
      end: isRegex(end) ? new RegExp(end) : end,
    });
    // A subclass may yet replace the members that the syntax follows from.
    if (isDirect || isRegex(end)) syntaxes.set(this, syntax);
    const { decoder } = syntax;
    if (!decoder || decodesInParse(syntax)) return;
    const { value = (inner) => inner as Value } = options;
    this.options = { ...options, value: (inner) => value(decoder.decode(inner)) };
  }

  static {
    handOverRuleOptions(BeginEndPairParser.prototype);
    defineHint(BeginEndPairParser.prototype, "pattern", (parser) => pairPattern(syntaxOf(parser)));
  }

  /** @internal */
  override get [editHints](): EditHints {
    return PAIR_HINTS;
  }

  parse(stream: TokenStream): Token<Type, string> | null {
    const syntax = syntaxOf(this);
    const { begin, end, beforeOpener } = syntax;
    const opener = stream.position();
    if (beforeOpener && !stream.match(beforeOpener)) return null;
    if (syntax.isExact && typeof end !== "function") {
      const pair = { begin: begin as string, opener, end: this.end as string, depth: 1, carry: 0 };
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
    const { begin, end, prefix } = syntaxOf(this);
    const opener = prefix ? `${show(prefix)} ${show(begin)}` : show(begin);
    return typeof end === "function" ? `Pair ${opener}` : `Pair ${opener} … ${show(end)}`;
  }

  private closerFor(match: RegExpExecArray): string {
    const end = typeof this.end === "string" ? this.end : this.end(match);
    if (typeof end === "string" && end !== "") return end;
    throw new GrammarError(
      `${this.describe()} (type ${quote(this.type)}): the closer of ${quote(match[0])} must be a non-empty string.`,
    );
  }

  private readToCloser(stream: TokenStream, pair: OpenPair, resumed: boolean): Token<Type, string> | null {
    const syntax = syntaxOf(this);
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
    if (syntax.badEscape === "error") {
      const fault = syntax.decoder?.firstFault(stream.substr(inside, insideEnd - inside), pair.end);
      if (fault) stream.fail(fault.reason, { at: inside + fault.index, length: fault.length });
    }
    const token = stream.token(this.type);
    const dropEnd = keepEnd === false && isClosed ? found.length : 0;
    const dropStart = resumed ? 0 : inside - token.offset - (keepBegin === false ? 0 : pair.begin.length);
    token.value = token.text.slice(dropStart, Math.max(0, token.text.length - dropEnd));
    if (decodesInParse(syntax) && !resumed && !staysOpen)
      token.value = decoderOf(syntax, pair.end).decode(token.value);
    return token;
  }

  private failuresOf(stream: TokenStream, { begin, end }: OpenPair): Map<number, number> {
    const cache = stream.cache<string, Map<number, number>>(this);
    const { nested, shortIsOneLine } = syntaxOf(this);
    const key = `${end.length} ${end}${nested || shortIsOneLine ? begin : ""}`;
    const failures = cache.get(key) ?? new Map<number, number>();
    if (cache.size === REMEMBERED_PAIRS && !cache.has(key)) cache.clear();
    cache.set(key, failures);
    return failures;
  }
}

/** How a parser's pair is written. */
export function syntaxOf(parser: BeginEndPairParser): PairSyntax {
  let syntax = syntaxes.get(parser);
  if (!syntax) {
    const { begin, end, type, options } = parser;
    syntax = pairSyntax(ownerOf(BeginEndPairParser, type), { ...settingsOf(options), begin, end });
    syntaxes.set(parser, syntax);
  }
  return syntax;
}

/** Any other option is a subclass's own. */
function settingsOf(options: PairOptions): PairOptions & ExtendedPairOptions {
  const { keepBegin, keepEnd, escape: escaper, nested, multiline, unclosed, value } = options;
  return { keepBegin, keepEnd, escape: escaper, nested, multiline, unclosed, value, ...addedOf(options) };
}

/** A `value` function cannot tell which closer to look for where that depends on the opener. */
export function decodesInParse({ decode, doubled, end }: PairSyntax): boolean {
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
  const reason = `unclosed ${type}: no ${closer} before the end of the ${atEnd ? "input" : "line"}`;
  const prefix = typeof syntax.end === "function" && begin === end && /^[^"'`]+(?=["'`]+$)/.exec(begin)?.[0];
  return prefix
    ? `${reason}. If ${quote(prefix)} is no part of the closer, give it as the option "prefix"`
    : reason;
}
