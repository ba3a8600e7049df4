import {
  type ModeOptions,
  type ParserLike,
  quote,
  type RegexSource,
  type RuleOptions,
  type TokenOf,
  type Toks,
} from "@toks/core";
import { KeywordParser } from "../keyword.js";
import { isTextPair, mistake, ownerOf } from "../mistake.js";
import { decodingOf } from "../pair/decoding.js";
import { AT_LINE_END, whyUnclosed } from "../pair/inside.js";
import type { PairContext, PairEnd, PairOptions } from "../pair/options.js";
import { BeginEndPairParser } from "../pair/pair.js";
import { closersOf, type PairSyntax, pairSyntax, unclosedOf } from "../pair/syntax.js";
import { RegexParser } from "../regex.js";
import { escapeRegex } from "../regex-source.js";
import { textParser } from "./text.js";

/** The opener and the closer of an interpolation, such as `["${", "}"]`. */
export type Interpolation = readonly [open: string, close: string];

/** The tokens of a string of this type that has the option `interpolate`. `Value` is that of its texts. */
export type InterpolatedTokens<Type extends string, Value = string> =
  | TokenOf<`${Type}-start` | `${Type}-end` | "interpolation-start" | "interpolation-end">
  | TokenOf<`${Type}-text`, Value>;

type Options = PairOptions & { readonly interpolate: Interpolation };

/** A delimiter such as `$` matches whatever follows it. */
const EXACT = { wholeWord: false };

const BRACKETS = [
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
] as const;

/** A string with interpolations: a rule for its opener, a mode for its text, and one for the code inside. */
export class InterpolatedString {
  /** The rule that opens it. */
  readonly start: ParserLike;
  /** The types of all its tokens. */
  readonly types: readonly string[];
  readonly close: string;
  /** The name of the mode for the code, which strings with the same delimiters share. */
  readonly codeMode: string;
  private readonly textMode: string;
  private readonly syntax: PairSyntax & { readonly end: string };

  /** `mode` is the name of the one that the string is in. */
  constructor(
    begin: string | RegexSource,
    end: PairEnd,
    private readonly type: string,
    private readonly options: Options,
    mode: string,
    context: PairContext = {},
  ) {
    const { interpolate, ...others } = options;
    // Making the plain pair refuses the options that a pair cannot have.
    const pair = new BeginEndPairParser(begin, end, type, others);
    const syntax = pairSyntax(ownerOf(BeginEndPairParser, type), pair.begin, pair.end, {
      ...others,
      ...context,
    });
    refuseMistakes(syntax, options);
    this.syntax = syntax as typeof this.syntax;
    this.types = ["start", "text", "end"]
      .map((part) => `${type}-${part}`)
      .concat("interpolation-start", "interpolation-end");
    this.close = interpolate[1];
    const place = mode === "main" ? "" : ` in ${mode}`;
    this.textMode = `${type} ${syntax.prefix ?? ""}${syntax.begin}…${syntax.end}${place}`;
    this.codeMode = `interpolation ${interpolate.join("…")}${place}`;
    const { skip, before, first, priority, when, after, notAfter, startsWord, reach, check } = options;
    const category = this.category("start");
    const own = {
      skip,
      before,
      first,
      priority,
      when,
      after,
      notAfter,
      startsWord,
      reach,
      check,
      category,
      enter: this.textMode,
    };
    this.start =
      syntax.isExact && !syntax.prefix
        ? new KeywordParser(begin as string, `${type}-start`, { ...own, ...EXACT })
        : new RegexParser(syntax.start, `${type}-start`, own);
  }

  /** Adds the mode of the string's text. */
  addTextMode(toks: Toks): void {
    const { syntax, type } = this;
    const { end, begin, oneLine } = syntax;
    const unclosed = unclosedOf(syntax);
    const {
      interpolate: [open],
      skip,
      validate,
      value,
    } = this.options;
    const doubled = syntax.doubled || syntax.escape === end ? end : undefined;
    const multiline = syntax.multiline ?? !(oneLine && typeof begin === "string");
    const text = textParser(`${type}-text`, {
      closers: closersOf(end),
      open,
      escape: syntax.escape === end ? undefined : syntax.escape,
      doubled,
      multiline,
      decoding: decodingOf(syntax, open),
    });
    const closer = closersOf(end).map(escapeRegex).join("|") + (doubled ? `(?!${escapeRegex(end)})` : "");
    const close =
      doubled || end === "\n"
        ? new RegexParser(closer, `${type}-end`)
        : new KeywordParser(end, `${type}-end`, EXACT);
    const rules: [ParserLike, RuleOptions][] = [
      [new KeywordParser(open, "interpolation-start", EXACT), { category: "symbol", enter: this.codeMode }],
      [close, { category: this.category("end"), leave: true }],
    ];
    if (end.startsWith(open)) rules.reverse();
    rules.push([text, { category: this.category("text"), validate, value }]);
    if (!multiline && end !== "\n") rules.push(this.lineEndRule());
    const fill = (mode: Toks): void => {
      for (const [parser, options] of rules) mode.addParser(parser, { skip, ...options, check: false });
    };
    toks.addMode(this.textMode, fill, {
      whitespace: "",
      fallback: "error",
      unclosed,
    });
  }

  /**
   * Adds the mode of the code, with just the rule that closes it. `options` say where its other rules come from,
   * and `symbols` are among those.
   */
  addCodeMode(toks: Toks, options: ModeOptions, symbols: readonly string[] = []): void {
    const own = { category: "symbol", leave: true, first: true, check: false, skip: this.options.skip };
    const close = new KeywordParser(this.close, "interpolation-end", { ...own, ...EXACT });
    // If the closer starts with a bracket, only that kind is counted, so another kind that is left open does no harm.
    const rivals = BRACKETS.filter(([, closer]) => this.close.startsWith(closer));
    const brackets = (rivals.length > 0 ? rivals : BRACKETS).flatMap((pair) =>
      withLongerOpeners(pair, symbols),
    );
    toks.addMode(this.codeMode, (mode) => mode.addParser(close), { ...options, brackets, unclosed: "error" });
  }

  /** The next line is code again, as it is after a string without interpolations. */
  private lineEndRule(): [ParserLike, RuleOptions] {
    const { syntax, type } = this;
    const line = { type: `${type}-text`, describe: () => "Line end" };
    if (syntax.unclosed === "accept")
      return [
        { ...line, pattern: AT_LINE_END },
        { empty: true, leave: true, skip: true },
      ];
    const error = { code: "unclosed", reason: whyUnclosed(syntax, type, "line") } as const;
    return [{ ...line, pattern: { regex: /[\r\n]/, error } }, { leave: true }];
  }

  private category(part: string): string | undefined {
    const { category } = this.options;
    return typeof category === "object"
      ? (category[`${this.type}-${part}`] ?? category[this.type])
      : category;
  }
}

/** A symbol such as `#{` opens a bracket too, unless another symbol, such as `|}`, may be meant to close it. */
function withLongerOpeners(
  [opener, closer]: readonly [string, string],
  symbols: readonly string[],
): [string, string][] {
  const isAlone = !symbols.some((symbol) => symbol !== closer && symbol.includes(closer));
  const longer = symbols.filter(
    (symbol) => isAlone && symbol !== opener && symbol.indexOf(opener) === symbol.length - 1,
  );
  return [opener, ...longer].map((text) => [text, closer]);
}

function refuseMistakes({ owner, end, unclosed }: PairSyntax, options: Options): void {
  const { interpolate } = options;
  if (!isTextPair(interpolate)) {
    throw mistake(`${owner}: "interpolate" must be an opener and its closer, as in ["\${", "}"].`, [
      "interpolate",
    ]);
  }
  if (typeof end !== "string")
    throw mistake(`${owner}: with "interpolate", give the closer's text as "end".`, ["end"]);
  if (end === interpolate[0])
    throw mistake(`${owner}: ${quote(end)} cannot both close it and interpolate.`, ["interpolate"]);
  const others = ["nested", "enter", "enterNextLine", "leave", "switchTo", "error"] as const;
  const field = unclosed === "decline" ? "unclosed" : others.find((name) => options[name]);
  if (field) throw mistake(`${owner}: this "${field}" cannot go with "interpolate". Drop one.`, [field]);
}
