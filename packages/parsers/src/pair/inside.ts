// The joined modes in which a pair's closer is looked for.

import { type CaseError, type PatternCase, type PrivateMode, quote, type RegexSource } from "@toks/core";
import {
  asciiCharacters,
  classSource,
  consumedBy,
  escapeRegex,
  flagsOf,
  mayMatchEmpty,
} from "../regex-source.js";
import { startsOf } from "../regex-starts.js";
import { decodingOf, refusesEscapedLineEnd, spaciousEscapes } from "./decoding.js";
import { GROUPS, sameCloserGroup } from "./groups.js";
import { modesOf, openerRegexes, type PairMode } from "./openers.js";
import { sameAsOpener } from "./options.js";
import { MULTILINE_ADVICE, mayCloseWithEscape, type PairSyntax, unclosedOf } from "./syntax.js";

/** Matches no text, before a line end. */
export const AT_LINE_END = /(?=[\r\n])/;

/** The modes of a pair whose tokens have this type. */
export function pairModes(syntax: PairSyntax, type: string): Record<string, PrivateMode> {
  const unclosed = unclosedOf(syntax);
  const modeOf = (name: PairMode): PrivateMode => ({
    joined: true,
    unclosed:
      unclosed === "error"
        ? {
            reason: whyUnclosed(syntax, type, "input"),
            continuation: name === "line" ? continuationOf(syntax) : undefined,
          }
        : unclosed,
    rules: rulesOf(syntax, type, name).map((rule) => ({ ...rule, check: false })),
  });
  return Object.fromEntries(modesOf(syntax).map((name) => [name, modeOf(name)]));
}

/** The reason of the error `unclosed`, as a case or a mode takes it. */
export function whyUnclosed(syntax: PairSyntax, type: string, endOf: "input" | "line"): string {
  const { end, multiline } = syntax;
  const group = end === sameAsOpener ? sameCloserGroup(syntax) : GROUPS.closer;
  const closer = typeof end === "function" ? `$<${group}>` : literally(show(end));
  const advice = endOf === "line" && multiline === undefined ? MULTILINE_ADVICE : "";
  return `unclosed ${literally(type)}: no ${closer} before the end of the ${endOf}${advice}${prefixAdvice(syntax)}`;
}

/** What lets a pair of one line go on in the next, as a mode takes it. A line break is no error if it is the closer. */
export function continuationOf(syntax: PairSyntax): string | undefined {
  const { end, escape: escaper = "" } = syntax;
  return end === "\n" ? undefined : escaper === end || refusesEscapedLineEnd(syntax) ? "" : escaper;
}

/** Text as it stands in a reason, where `$` is special. */
export function literally(text: string): string {
  return text.split("$").join("$$");
}

/** A delimiter, for a message. */
export function show(delimiter: string | RegexSource): string {
  return typeof delimiter === "string" ? quote(delimiter) : `/${delimiter.source}/${delimiter.flags ?? ""}`;
}

function rulesOf(syntax: PairSyntax, type: string, mode: PairMode): PatternCase[] {
  const { end, escape: escaper, keepEnd } = syntax;
  const closers = closerCases(syntax).map((closer) => ({
    ...closer,
    leave: true,
    dropEnd: keepEnd === false ? Infinity : undefined,
  }));
  const known = spaciousEscapes(decodingOf(syntax));
  const escapes =
    escaper === undefined || escaper === end
      ? []
      : [{ regex: new RegExp(`${escapeRegex(escaper)}(?:${known ? `${known}|` : ""}\\r\\n|[^])`) }];
  // The closer wins where both match, unless it is only the start of the escape.
  const isEscapeFirst = typeof end === "string" && escaper?.startsWith(end);
  return [
    ...doubledCases(syntax),
    ...(isEscapeFirst ? [...escapes, ...closers] : [...closers, ...escapes]),
    ...nestedCases(syntax).map((opener) => ({ ...opener, enter: mode })),
    ...(mode === "line" && end !== "\n" ? [lineEndCase(syntax, type)] : []),
    ...plainTextCases(syntax),
  ];
}

function doubledCases(syntax: PairSyntax): PatternCase[] {
  const { end, doubled, escape: escaper } = syntax;
  if (typeof end === "object" || (!doubled && escaper === undefined)) return [];
  if (typeof end === "string") return doubled || escaper === end ? [{ text: end + end }] : [];
  if (end !== sameAsOpener) return [{ regex: { source: reference(GROUPS.doubled).repeat(2) } }];
  if (!doubled && !mayCloseWithEscape(syntax)) return [];
  const atEscapes = doubled ? "" : `(?=${escapeRegex(escaper as string).repeat(2)})`;
  const twice = reference(sameCloserGroup(syntax)).repeat(2);
  return [{ regex: { source: atOpenerCharacter(syntax) + atEscapes + twice } }];
}

function closerCases(syntax: PairSyntax): PatternCase[] {
  const { end, closer } = syntax;
  if (!closer && typeof end === "string") return [end === "\n" ? { regex: /\r\n|\n|\r/ } : { text: end }];
  const regex = closerRegexOf(syntax);
  return [{ regex, empty: (end !== sameAsOpener && mayMatchEmpty(regex)) || undefined }];
}

/** The regex of a closer that is not just its text. */
export function closerRegexOf(syntax: PairSyntax): RegexSource {
  if (syntax.closer) return syntax.closer;
  if (syntax.end !== sameAsOpener) return { source: reference(GROUPS.regex) };
  return { source: atOpenerCharacter(syntax) + reference(sameCloserGroup(syntax)) };
}

function nestedCases(syntax: PairSyntax): PatternCase[] {
  const { begin, end, nested, nestedOpener } = syntax;
  if (!nested || end === sameAsOpener) return [];
  if (nestedOpener === undefined && typeof end === "function")
    return [{ regex: { source: reference(GROUPS.nested) } }];
  if (typeof nestedOpener !== "object") return [{ text: nestedOpener ?? (begin as string) }];
  return (nestedOpener === begin ? openerRegexes(syntax) : [nestedOpener]).map((regex) => ({ regex }));
}

/** A rule that starts with a reference is tried at every character. After this lookahead it is tried at few. */
function atOpenerCharacter(syntax: PairSyntax): string {
  const consumed = consumedBy(syntax.opener);
  const { chars, groups } = startsOf(syntax.opener);
  const mayStart = (char: string): boolean =>
    /[ -~]/.test(char) && groups.length === 0 && !syntax.prefix ? chars.includes(char) : consumed.test(char);
  return `(?=[${classSource(asciiCharacters().filter(mayStart))}\\u0080-\\uffff])`;
}

/** No lookahead can say where a function's closer may start, so this takes the text between such places in one step. */
function plainTextCases({ end, nested, nestedOpener, escape: escaper = "" }: PairSyntax): PatternCase[] {
  if (typeof end !== "function" || end === sameAsOpener || typeof nestedOpener === "object") return [];
  const starts = [GROUPS.closerStart, ...(nested ? [GROUPS.nestedStart] : [])];
  const fixed = classSource(`\r\n${escaper.charAt(0)}${nestedOpener?.charAt(0) ?? ""}`.split(""));
  return [
    { regex: { source: `(?:${starts.map((group) => `(?!${reference(group)})`).join("")}[^${fixed}])+` } },
  ];
}

function lineEndCase(syntax: PairSyntax, type: string): PatternCase {
  const error: CaseError = { code: "unclosed", reason: whyUnclosed(syntax, type, "line") };
  return {
    regex: AT_LINE_END,
    empty: true,
    leave: true,
    error: unclosedOf(syntax) === "accept" ? undefined : error,
  };
}

/** An opener such as `r"` that is its own closer was probably meant to have a prefix. */
function prefixAdvice({ end, opener, prefix }: PairSyntax): string {
  if (end !== sameAsOpener || prefix) return "";
  const whole = new RegExp(`^(?:${opener.source})$`, flagsOf(opener));
  const quotes = [...`"'\``].flatMap((mark) => [mark, mark.repeat(3)]);
  const letter = [...opener.source.replace(/["'`]/g, "")].find((char) =>
    quotes.some((marks) => whole.test(char + marks)),
  );
  return letter
    ? `. If ${literally(quote(letter))} is no part of the closer, give it as the option "prefix"`
    : "";
}

function reference(group: string): string {
  return `\\k<${group}>`;
}
