// The modes for the code inside a string, and for its format.

import type { ModeOptions, ParserLike, RuleOptions, Toks } from "@toks/core";
import { LINE_END } from "../escapes.js";
import { KeywordParser } from "../keyword.js";
import { AT_LINE_END, literally, show } from "../pair/inside.js";
import { RegexParser } from "../regex.js";
import { escapeRegex, guardedLookahead } from "../regex-source.js";
import type { CodeInterpolation } from "./marks.js";

/** A parser, and the options that it is added with. */
export type PartRule = readonly [ParserLike, RuleOptions];

const FORMAT = "interpolation-format";

const BRACKETS = [
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
] as const;

/** Matches exactly this text, whatever follows it, unless one of the `longer` texts is there. */
export function exactParser(text: string, type: string, longer: readonly string[] = []): ParserLike {
  if (longer.length === 0) return new KeywordParser(text, type, { wholeWord: false });
  const barred = longer.map((other) => `(?!${escapeRegex(other.slice(text.length))})`);
  return new RegexParser(escapeRegex(text) + barred.join(""), type);
}

/** Adds a mode of these rules, which `check()` leaves alone. */
export function addPartMode(
  toks: Toks,
  name: string,
  rules: readonly PartRule[],
  skip: boolean | undefined,
  options: ModeOptions,
): void {
  const fill = (mode: Toks): void => {
    for (const [parser, own] of rules) mode.addParser(parser, { skip, ...own, check: false });
  };
  toks.addMode(name, fill, options);
}

/** The string that some code is in. */
interface Host {
  /** The name of the mode for its text, and the type of that text. */
  readonly textMode: string;
  readonly textType: string;
  /** Whether it ends with its line, unless the `escape` comes last there. */
  readonly oneLine: boolean;
  readonly escape: string | undefined;
  readonly skip: boolean | undefined;
}

/** Leaves a mode at a line end, where the mode below it decides whether that is an error. */
export function leaveAtLineEnd(type: string): PartRule {
  return [
    { type, pattern: AT_LINE_END, describe: () => "Line end" },
    { empty: true, leave: true, skip: true },
  ];
}

/** Takes a line end as the error `unclosed`, and leaves this many modes. */
export function failAtLineEnd(type: string, reason: string, leave: true | number): PartRule {
  const error = { code: "unclosed", reason } as const;
  return [{ type, pattern: { regex: /[\r\n]/, error, leave }, describe: () => "Line end" }, {}];
}

/**
 * One kind of interpolated code. If it may have a format, its opener enters the format's mode and then that of the code.
 * So the format's mark is a rule that leaves, which no open bracket allows.
 */
export class InterpolatedCode {
  /** The name of the mode for the code, which strings with the same delimiters share. */
  readonly mode: string;

  /** `place` ends the name of that mode. */
  constructor(
    readonly marks: CodeInterpolation,
    place: string,
    private readonly host: Host,
  ) {
    const { begin, end, format } = marks;
    const name = `${begin}…${format === undefined ? "" : `${format}…${host.escape ?? ""}…`}${end}${place}`;
    this.mode = `interpolation ${name}`;
  }

  /** The rule of its opener, which gives way to the `longer` texts. `isInner` unless it is in the string's outermost text. */
  openerRule(isInner: boolean, longer?: readonly string[]): PartRule {
    const enter = this.marks.format === undefined ? this.mode : [this.formatMode(isInner), this.mode];
    return [exactParser(this.marks.begin, "interpolation-start", longer), { category: "symbol", enter }];
  }

  /**
   * Adds the mode of the code, with just the rules that end it. `options` say where its other rules come from, and
   * `symbols` are among those.
   */
  addModes(toks: Toks, options: ModeOptions, symbols: readonly string[] = []): void {
    const { end, format } = this.marks;
    const rules = [this.closerRule(format === undefined || 2)];
    if (format !== undefined) {
      // In TextMate, a token that leaves a mode must end within its line.
      rules.push([
        new RegexParser(`${escapeRegex(format)}(?:${this.formatCharacter(true)})*`, FORMAT),
        { category: "string", leave: true, first: true },
      ]);
    }
    // If the closer starts with a bracket, only that kind is counted, so another kind that is left open does no harm.
    const rivals = BRACKETS.filter(([, bracket]) => format === undefined && end.startsWith(bracket));
    const brackets = (rivals.length > 0 ? rivals : BRACKETS).flatMap((pair) =>
      withLongerOpeners(pair, symbols),
    );
    addPartMode(toks, this.mode, rules, this.host.skip, {
      ...options,
      brackets,
      unclosed: { reason: this.whyUnclosed("input") },
    });
  }

  /** Adds the modes of its format, which are the string's own, since a format ends with the line if the string does. */
  addFormatModes(toks: Toks): void {
    const { oneLine, escape: escaper, skip, textType } = this.host;
    if (this.marks.format === undefined) return;
    const text = new RegexParser(`(?:${this.formatCharacter(oneLine)})+`, FORMAT);
    for (const isInner of oneLine ? [false, true] : [false]) {
      const rules: PartRule[] = [this.closerRule(true), this.openerRule(true), [text, {}]];
      if (oneLine && escaper)
        rules.push([new RegexParser(`${escapeRegex(escaper)}(?:${LINE_END})?`, FORMAT), {}]);
      if (oneLine)
        rules.push(isInner ? leaveAtLineEnd(FORMAT) : failAtLineEnd(textType, this.whyUnclosed("line"), 2));
      addPartMode(toks, this.formatMode(isInner), rules, skip, {
        whitespace: "",
        defersNextLine: true,
        unclosed: { reason: this.whyUnclosed("input"), continuation: oneLine ? (escaper ?? "") : undefined },
      });
    }
  }

  private whyUnclosed(endOf: "input" | "line"): string {
    const { begin, end } = this.marks;
    return literally(`unclosed ${show(begin)}: no ${show(end)} before the end of the ${endOf}`);
  }

  private formatMode(isInner: boolean): string {
    const { oneLine, textMode } = this.host;
    return `${isInner && oneLine ? "inner " : ""}format ${this.marks.begin} in ${textMode}`;
  }

  /** The source of a regex for one character of a format's text. If `inLine`, that is no line end, nor an escape before one. */
  private formatCharacter(inLine: boolean): string {
    const { begin, end } = this.marks;
    const free = [begin, end].map((text) => guardedLookahead(text, escapeRegex(text), false)).join("");
    if (!inLine) return `${free}[^]`;
    const escaper = escapeRegex(this.host.escape ?? "");
    const unjoined = escaper && `(?:(?!${escaper})|(?=${escaper})(?=${escaper}[^\\r\\n]))`;
    return `${free}${unjoined}[^\\r\\n]`;
  }

  private closerRule(leave: true | number): PartRule {
    return [exactParser(this.marks.end, "interpolation-end"), { category: "symbol", leave, first: true }];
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
