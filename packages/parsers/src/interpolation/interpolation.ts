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
import type { PairContext, PairEnd, PairOptions } from "../pair/options.js";
import { BeginEndPairParser } from "../pair/pair.js";
import { closersOf } from "../pair/scan.js";
import { decoderOf, MULTILINE_ADVICE, type PairSyntax, spansLines } from "../pair/syntax.js";
import { RegexParser } from "../regex.js";
import { escapeRegex } from "../regex-source.js";
import { StringTextParser } from "./text.js";

/** The opener and the closer of an interpolation, such as `["${", "}"]`. */
export type Interpolation = readonly [open: string, close: string];

/** The tokens of a string of this type that has the option `interpolate`. `Value` is that of its texts. */
export type InterpolatedTokens<Type extends string, Value = string> =
  | TokenOf<`${Type}-start` | `${Type}-end` | "interpolation-start" | "interpolation-end">
  | TokenOf<`${Type}-text`, Value>;

type Options = PairOptions & { readonly interpolate: Interpolation };

/** A delimiter such as `$` is one whatever follows it. */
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
    end: PairEnd | RegexSource,
    private readonly type: string,
    private readonly options: Options,
    mode: string,
    context: PairContext = {},
  ) {
    const { interpolate, ...others } = options;
    const { syntax } = new BeginEndPairParser(begin, end, type, others).within(context);
    refuseMistakes(ownerOf(BeginEndPairParser, type), syntax, options);
    this.syntax = syntax as typeof this.syntax;
    this.types = ["start", "text", "end"]
      .map((part) => `${type}-${part}`)
      .concat("interpolation-start", "interpolation-end");
    this.close = interpolate[1];
    const place = mode === "main" ? "" : ` in ${mode}`;
    this.textMode = `${type} ${syntax.prefix ?? ""}${syntax.begin}…${syntax.end}${place}`;
    this.codeMode = `interpolation ${interpolate.join("…")}${place}`;
    const { skip, before, first, priority, when, after, notAfter, reach, check } = options;
    const category = this.category("start");
    const own = {
      skip,
      before,
      first,
      priority,
      when,
      after,
      notAfter,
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
    const { end, begin, unclosed = end === "\n" ? "accept" : "error" } = syntax;
    const {
      interpolate: [open],
      skip,
      validate,
      value,
    } = this.options;
    const doubled = syntax.doubled || syntax.escape === end ? end : undefined;
    const decoder = syntax.decode ? decoderOf(syntax, end, open) : undefined;
    const advice = syntax.multiline === undefined && end !== "\n" ? MULTILINE_ADVICE : "";
    const reason = `unclosed ${type}: no ${quote(closersOf(end)[0])} before the end of the line${advice}`;
    const text = new StringTextParser(`${type}-text`, {
      name: type,
      closers: closersOf(end),
      open,
      escape: syntax.escape === end ? undefined : syntax.escape,
      doubled,
      multiline: typeof begin === "string" ? spansLines(syntax, begin) : syntax.multiline !== false,
      unclosed: unclosed === "accept" ? undefined : reason,
      decoder,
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
    const fill = (mode: Toks): void => {
      for (const [parser, options] of rules) mode.addParser(parser, { ...options, skip, check: false });
    };
    toks.addMode(this.textMode, fill, {
      whitespace: "",
      fallback: "error",
      unclosed: unclosed as "error" | "accept",
    });
  }

  /**
   * Adds the mode of the code, with just the rule that closes it. `options` say where its other rules come from,
   * and `symbols` are among those.
   */
  addCodeMode(toks: Toks, options: ModeOptions, symbols: readonly string[] = []): void {
    const own = { category: "symbol", leave: true, first: true, check: false, skip: this.options.skip };
    const close = new KeywordParser(this.close, "interpolation-end", { ...own, ...EXACT });
    // Where only one kind of bracket can hide the closer, one of another kind that is left open does no harm.
    const rivals = BRACKETS.filter(([, closer]) => this.close.startsWith(closer));
    const brackets = (rivals.length > 0 ? rivals : BRACKETS).flatMap((pair) =>
      withLongerOpeners(pair, symbols),
    );
    toks.addMode(this.codeMode, (mode) => mode.addParser(close), { ...options, brackets, unclosed: "error" });
  }

  private category(part: string): string | undefined {
    const { category } = this.options;
    return typeof category === "object"
      ? (category[`${this.type}-${part}`] ?? category[this.type])
      : category;
  }
}

/** A symbol such as `#{` opens a bracket too, unless there is one such as `|}` that may be meant to close it. */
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

function refuseMistakes(owner: string, { end, unclosed }: PairSyntax, options: Options): void {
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
