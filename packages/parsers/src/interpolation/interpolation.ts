import {
  type ParserLike,
  quote,
  type RegexSource,
  type StringDecoding,
  type TokenOf,
  type Toks,
} from "@toks/core";
import { KeywordParser, WORD_CHAR } from "../keyword.js";
import { mistake, ownerOf } from "../mistake.js";
import { decodingOf } from "../pair/decoding.js";
import { groupsOf } from "../pair/groups.js";
import { closerRegexOf, continuationOf, literally, show, whyUnclosed } from "../pair/inside.js";
import { type PairContext, type PairEnd, type PairOptions, sameAsOpener } from "../pair/options.js";
import { BeginEndPairParser } from "../pair/pair.js";
import { closersOf, type PairSyntax, pairSyntax, unclosedOf } from "../pair/syntax.js";
import { RegexParser } from "../regex.js";
import { mayMatchEmpty } from "../regex-source.js";
import { startsOf } from "../regex-starts.js";
import {
  addPartMode,
  exactParser,
  failAtLineEnd,
  InterpolatedCode,
  leaveAtLineEnd,
  type PartRule,
} from "./code.js";
import { type Interpolation, type Marks, marksOf } from "./marks.js";
import { needsFlagM, type Stop } from "./stops.js";
import { textParser } from "./text.js";

/** The tokens of a string of this type that has `interpolate` or `heredoc`. `Value` is that of its texts. */
export type InterpolatedTokens<
  Type extends string,
  Value = string,
  Inside extends readonly unknown[] = readonly [string, string],
> = TokenOf<`${Type}-start` | `${Type}-end` | TypesOfItem<Inside[number]>> | TokenOf<`${Type}-text`, Value>;

type TypesOfItem<Item> = Item extends { readonly regex: unknown }
  ? Item extends { readonly type: infer Type extends string }
    ? Type
    : "variable" | ("type" extends keyof Item ? Item["type"] & string : never)
  :
      | "interpolation-start"
      | "interpolation-end"
      | ("format" extends keyof Item ? "interpolation-format" : never);

/** The options that make a string several tokens. */
export interface PartOptions {
  /**
   * What the string may hold beside text.
   *
   * The code inside has all the rules of the mode that the string is in.
   */
  readonly interpolate?: Interpolation;
  /** The rest of the opener's line is code, and the string's text starts on the next line. */
  readonly heredoc?: boolean;
}

type Options = PairOptions & PartOptions;

/** A string in several tokens: a rule for its opener, a mode for its text, and modes for the code inside. */
export class InterpolatedString {
  /** The rule that opens it. */
  readonly start: ParserLike;
  /** The types of its own tokens, of which the third is that of its closer. */
  readonly types: readonly string[];
  readonly codes: readonly InterpolatedCode[];
  private readonly tokens: Marks["tokens"];
  private readonly textMode: string;
  private readonly multiline: boolean;
  private readonly syntax: PairSyntax;

  /** `mode` is the name of the one that the string is in. */
  constructor(
    begin: string | RegexSource,
    end: PairEnd,
    private readonly type: string,
    private readonly options: Options,
    mode: string,
    context: PairContext = {},
  ) {
    const { interpolate, heredoc, ...others } = options;
    // Making the plain pair refuses the options that a pair cannot have.
    const pair = new BeginEndPairParser(begin, end, type, others);
    const owner = ownerOf(BeginEndPairParser, type);
    const syntax = pairSyntax(owner, pair.begin, pair.end, { ...others, ...context });
    const { codes, tokens } = marksOf(owner, interpolate);
    refuseMistakes(syntax, options, codes);
    const place = mode === "main" ? "" : ` in ${mode}`;
    this.syntax = syntax;
    this.tokens = tokens;
    this.types = [
      ...["start", "text", "end"].map((part) => `${type}-${part}`),
      ...(codes.length > 0 ? ["interpolation-start", "interpolation-end"] : []),
      ...(codes.some(({ format }) => format) ? ["interpolation-format"] : []),
    ];
    const closer = typeof pair.end === "object" ? show(pair.end) : typeof end === "string" ? end : "";
    this.textMode = `${type} ${syntax.prefix ?? ""}${syntax.begin}…${closer}${place}`;
    this.multiline = syntax.multiline ?? (heredoc || !(syntax.oneLine && typeof syntax.begin === "string"));
    const host = {
      textMode: this.textMode,
      textType: `${type}-text`,
      oneLine: !this.multiline || end === "\n",
      escape: syntax.escape === end ? undefined : syntax.escape,
      skip: options.skip,
    };
    this.codes = codes.map((marks) => new InterpolatedCode(marks, place, host));
    this.start = this.startParser();
    // The mistakes that only the text's regex shows are found here too.
    this.textRules(false);
  }

  /** Adds the mode of the string's text, that of its inner levels if it is `nested`, and those of its formats. */
  addTextMode(toks: Toks): void {
    const { skip, nested, heredoc } = this.options;
    const unclosed = unclosedOf(this.syntax);
    const reason = heredoc
      ? `unclosed ${literally(this.type)}: no line closes $& before the end of the input`
      : whyUnclosed(this.syntax, this.type, "input");
    const continuation = this.multiline ? undefined : continuationOf(this.syntax);
    const options = {
      whitespace: "",
      fallback: "error",
      defersNextLine: true,
      unclosed: unclosed === "error" ? { reason, continuation } : unclosed,
    } as const;
    addPartMode(toks, this.textMode, this.textRules(false), skip, options);
    if (nested) addPartMode(toks, this.innerMode, this.textRules(true), skip, options);
    for (const code of this.codes) code.addFormatModes(toks);
  }

  private get innerMode(): string {
    return `nested ${this.textMode}`;
  }

  private startParser(): ParserLike {
    const { syntax, options } = this;
    const { skip, before, first, priority, when, after, notAfter, startsWord, reach, check, empty } = options;
    const own = {
      ...{ skip, before, first, priority, when, after, notAfter, startsWord, reach, check, empty },
      category: this.category("start"),
    };
    const type = `${this.type}-start`;
    const move = { [options.heredoc ? "enterNextLine" : "enter"]: this.textMode };
    if (typeof syntax.end !== "string") {
      const pattern = { regex: syntax.start, groups: groupsOf(syntax, () => syntax.owner), ...move };
      return { type, pattern, describe: () => `Pair ${show(syntax.begin)}`, ...own };
    }
    return syntax.isExact && !syntax.prefix
      ? new KeywordParser(syntax.begin as string, type, { ...own, ...move, wholeWord: false })
      : new RegexParser(syntax.start, type, { ...own, ...move });
  }

  /** At an inner level, the closer is part of the text. */
  private textRules(isInner: boolean): PartRule[] {
    const { syntax, type, options, multiline } = this;
    const { owner, end, begin } = syntax;
    const codes = this.codes.map(({ marks }) => marks);
    const closers = typeof end === "string" ? closersOf(end) : [closerRegexOf(syntax)];
    const levels = options.nested ? [syntax.nestedOpener ?? begin] : [];
    const inside = [...codes.map((code) => code.begin), ...this.tokens.map(({ regex }) => regex), ...levels];
    const doubled = [
      ...(typeof end === "string" && (syntax.doubled || syntax.escape === end) ? [end] : []),
      ...new Set(codes.flatMap((code) => (code.doubled ? [code.begin, code.end] : []))),
    ];
    const unescapable = codes.flatMap((code) => [
      ...(code.escape === false ? [code.begin] : []),
      ...(code.doubled && code.end !== code.begin ? [code.end + code.end] : []),
    ]);
    const text = textParser(`${type}-text`, {
      owner,
      stops: [...inside, ...closers],
      escape: syntax.escape === end ? undefined : syntax.escape,
      unescapable,
      doubled,
      multiline,
      mustClose: unclosedOf(syntax) === "error",
      decoding: textDecoding(
        syntax,
        inside.filter((stop) => !unescapable.includes(stop as string)),
        doubled,
      ),
    });
    const asText = { category: this.category("text"), validate: options.validate, value: options.value };
    const texts = [...inside, ...closers, ...doubled.map((each) => each + each)];
    const longer = (stop: string): string[] =>
      texts.filter(
        (other): other is string => typeof other === "string" && other !== stop && other.startsWith(stop),
      );
    const closing = { ...(isInner ? asText : { category: this.category("end") }), leave: true };
    const closerType = `${type}-${isInner ? "text" : "end"}`;
    const closerRule = (stop: Stop): PartRule =>
      typeof stop === "string"
        ? [exactParser(stop, closerType, longer(stop)), closing]
        : [new RegexParser(stop, closerType), { ...closing, empty: mayMatchEmpty(stop) }];
    return [
      ...closers.map(closerRule),
      ...this.codes.map((code) => code.openerRule(isInner, longer(code.marks.begin))),
      ...this.tokens.map(
        ({ regex, type }): PartRule => [new RegexParser(regex, type), { category: "identifier" }],
      ),
      ...levels.map((stop): PartRule => [this.levelParser(stop), asText]),
      [text, asText],
      ...(multiline || end === "\n" ? [] : [this.lineEndRule(isInner)]),
    ];
  }

  private levelParser(opener: string | RegExp): ParserLike {
    const form = typeof opener === "string" ? { text: opener } : { regex: opener };
    return {
      type: `${this.type}-text`,
      pattern: { ...form, enter: this.innerMode },
      describe: () => "Level",
    };
  }

  /** The next line is code again, as it is after a string without interpolations. */
  private lineEndRule(isInner: boolean): PartRule {
    const { syntax, type } = this;
    return isInner || syntax.unclosed === "accept"
      ? leaveAtLineEnd(`${type}-text`)
      : failAtLineEnd(`${type}-text`, whyUnclosed(syntax, type, "line"), true);
  }

  private category(part: string): string | undefined {
    const { category } = this.options;
    return typeof category === "object"
      ? (category[`${this.type}-${part}`] ?? category[this.type])
      : category;
  }
}

/**
 * The first character of each of `escapable` may be escaped. A text has no groups, so where the closer starts
 * with one of the opener's, each mark that can start that group may be escaped.
 */
function textDecoding(
  syntax: PairSyntax,
  escapable: readonly Stop[],
  doubled: readonly string[],
): StringDecoding | undefined {
  const starts = escapable.flatMap((stop) => (typeof stop === "string" ? stop : marksAtStart(stop)));
  const decoding = decodingOf(syntax, ...starts);
  const delimiters = decoding?.delimiters?.flatMap((text) => {
    if (typeof text === "string") return text;
    return typeof syntax.end === "object" || syntax.end === sameAsOpener
      ? marksAtStart(syntax.opener, text.group)
      : [];
  });
  return decoding && { ...decoding, delimiters, doubled: doubled.length > 1 ? doubled : doubled[0] };
}

function marksAtStart(regex: RegexSource, group?: string): string[] {
  return startsOf(regex, group).chars.filter((char) => !WORD_CHAR().test(char) || char === "$");
}

function refuseMistakes({ owner, end }: PairSyntax, options: Options, codes: Marks["codes"]): void {
  const { heredoc, unclosed, multiline, nested, doubled } = options;
  if (heredoc !== undefined && typeof heredoc !== "boolean")
    throw mistake(`${owner}: "heredoc" must be true or false.`, ["heredoc"]);
  if (heredoc && typeof end === "object" && needsFlagM(end))
    throw mistake(
      `${owner}: without the flag "m", ^ and $ in its closer mean the ends of the whole input, not of a line. Add flags: "m".`,
      ["end"],
    );
  if (codes.some(({ begin }) => begin === end))
    throw mistake(`${owner}: ${quote(end as string)} cannot both close it and interpolate.`, ["interpolate"]);
  const isMade = typeof end === "function";
  const { enter, enterNextLine, leave, switchTo, error } = options;
  const clashes = {
    ...{ enter, enterNextLine, leave, switchTo, error },
    unclosed: unclosed === "decline",
    multiline: heredoc && multiline === false,
    nested: nested && (heredoc || isMade),
    doubled: doubled && isMade,
  };
  const field = Object.entries(clashes).find(([, clash]) => clash)?.[0];
  if (!field) return;
  const unless = isMade && (field === "doubled" || (field === "nested" && !heredoc));
  const fix = unless ? `Give the closer's text as "end".` : "Drop one.";
  throw mistake(`${owner}: this "${field}" cannot go with "${heredoc ? "heredoc" : "interpolate"}". ${fix}`, [
    field,
  ]);
}
