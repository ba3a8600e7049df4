// What each kind of rule matches, over native sticky regexes.

import type { RegexSource } from "@toks/core";
import type { HandWritten, ParserSpec, RuleSpec } from "./spec.js";

export interface Attempt {
  pieces: { type: string; start: number; end: number; value: unknown }[];
  end: number;
  error?: { code: string; at: number };
  /** The run's count after the match. */
  counted?: number;
  /** The text of a regex's group `g`, which is also its first. */
  group?: string;
}

/** What a run remembers. */
export interface Memory {
  count: number;
  previous: string | undefined;
  /** Whether the mode's fallback looks inside words, and whether this is a place in a default token. */
  splitsWords: boolean;
  inDefault: boolean;
  /** That group of the match that entered the mode. */
  group: string | undefined;
}

const WORD = "[\\p{L}\\p{M}\\p{Nd}_$]";

/** Thrown where JavaScript engines disagree: for a Unicode regex that starts inside a surrogate pair. */
export class Unspecified extends Error {}

type Of<Kind> = Extract<ParserSpec, { kind: Kind }> & { type: string };

const stickies = new Map<string, RegExp>();

function execAll(pattern: string, flags: string, source: string, at: number): RegExpExecArray | null {
  if (/[uv]/.test(flags) && at > 0 && (source.codePointAt(at - 1) as number) > 0xffff)
    throw new Unspecified();
  const regex = stickies.get(`${flags}/${pattern}`) ?? new RegExp(pattern, `${flags}y`);
  if (stickies.size > 1000) stickies.clear();
  stickies.set(`${flags}/${pattern}`, regex);
  regex.lastIndex = at;
  return regex.exec(source);
}

function exec(pattern: string, flags: string, source: string, at: number): string | undefined {
  return execAll(pattern, flags, source, at)?.[0] || undefined;
}

/** The match of a regex in which, unless it is a `RegExp`, `\1` and `\k<g>` stand for the text `group`. */
export function matchWithGroup(regex: RegexSource, group: string | undefined, source: string, at: number) {
  const filled = () => regex.source.replace(/\\1|\\k<g>/g, () => `(?:${literally(group as string)})`);
  return execAll(regex instanceof RegExp ? regex.source : filled(), regex.flags ?? "", source, at);
}

function literally(text: string): string {
  return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function one(
  type: string,
  start: number,
  text: string | undefined,
  value: unknown = text,
): Attempt | undefined {
  if (text === undefined) return undefined;
  const end = start + text.length;
  return { pieces: [{ type, start, end, value }], end };
}

/** What the rule matches at `at`, in a run whose counting parsers have counted to `count`. */
export function attempt(rule: RuleSpec, source: string, at: number, memory: Memory): Attempt | undefined {
  switch (rule.kind) {
    case "keyword": {
      const text = exec(literally(rule.text), rule.options.ignoreCase ? "i" : "", source, at);
      const isWords = new RegExp(`^(?: |${WORD})*${WORD}$`, "u").test(rule.text);
      const { wholeWord = isWords && !memory.splitsWords } = rule.options;
      const isInside = () => memory.inDefault && exec(`(?<=${WORD})${WORD}`, "u", source, at);
      const cut = text && wholeWord && (isInside() || exec(WORD, "u", source, at + text.length));
      return cut ? undefined : one(rule.type, at, text);
    }
    case "regex": {
      const match = matchWithGroup(rule.regex, memory.group, source, at);
      const found = match && (match[0] || rule.empty) ? one(rule.type, at, match[0]) : undefined;
      return found && { ...found, group: match?.groups && (match.groups.g ?? "") };
    }
    case "identifier":
      return identifier(rule, source, at);
    case "number":
      return number(rule, source, at);
    case "pair":
      return pair(rule, source, at);
    case "hand":
      return handWritten(rule.name, rule.type, source, at, memory);
  }
}

function identifier({ type, options }: Of<"identifier">, source: string, at: number): Attempt | undefined {
  const usual = options.unicode === false ? /[a-zA-Z_]\w*/ : /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;
  const { source: pattern, flags } = options.regex ?? usual;
  const name = exec(pattern, flags, source, at);
  if (name === undefined) return undefined;
  if ([...name].length > (options.maxLength ?? Infinity))
    return { pieces: [], end: at + name.length, error: { code: "limit", at } };
  const isName = (word: string) => exec(literally(word), options.ignoreCase ? "i" : "", name, 0) === name;
  return one(options.keywords?.find(isName) ?? type, at, name);
}

function number(rule: Of<"number">, source: string, at: number): Attempt | undefined {
  const { binary, octal, sign, separator } = rule.options;
  const digits = `\\d(?:${separator ? "_?" : ""}\\d)*`;
  const marked = exec(`${sign ? "[-+]?" : ""}0[bBoO]${digits}`, "", source, at) ?? "";
  const isBad = /b/i.test(marked)
    ? binary !== false && /[2-9]/.test(marked)
    : octal !== false && /[89]/.test(marked);
  if (isBad) return { pieces: [], end: at + marked.length, error: { code: "invalid", at } };
  return one(rule.type, at, exec(numberPattern(rule), "u", source, at));
}

function numberPattern({ options }: Of<"number">): string {
  const run = (digit: string) => `${digit}(?:${options.separator ? "_?" : ""}${digit})*`;
  const digits = run("\\d");
  const power = `[eE][-+]?${digits}`;
  const on = (...names: (keyof typeof options)[]) => names.every((name) => options[name] !== false);
  const forms = [
    on("hex") && `0[xX]${run("[0-9a-fA-F]")}`,
    on("binary") && `0[bB]${run("[01]")}`,
    on("octal") && `0[oO]${run("[0-7]")}`,
    on("float") && `${digits}(?:\\.${digits}(?:${power})?|${power})`,
    on("float", "trailingDot") && `${digits}\\.(?:${power}|(?![\\p{L}\\d.$_]))`,
    on("float", "leadingDot") && `(?<![\\p{L}\\d.$_\\])])\\.${digits}(?:${power})?`,
    on("integer") && digits,
  ];
  return `${options.sign ? "[-+]?" : ""}(?:${forms.filter(Boolean).join("|")})`;
}

function pair(rule: Of<"pair">, source: string, start: number): Attempt | undefined {
  const { escape: escaper, nested, multiline, keepBegin, keepEnd } = rule.options;
  const { source: pattern, flags } =
    typeof rule.begin === "string" ? { source: literally(rule.begin), flags: "" } : rule.begin;
  // A regex gives the first character of a closer back, if it also matches without that.
  const openerAt = (at: number) => {
    const text = exec(pattern, flags, source, at);
    const { end } = rule;
    if (!text || typeof rule.begin === "string" || !end || end.length < 2 || end[0] === end[1]) return text;
    const shorter = text.slice(0, -1);
    const yields =
      shorter && source.startsWith(end, at + shorter.length) && exec(pattern, flags, shorter, 0) === shorter;
    return yields ? shorter : text;
  };
  const begin = openerAt(start);
  if (begin === undefined) return undefined;
  const end = rule.end ?? begin;
  let at = start + begin.length;
  const eat = (text: string | undefined) => {
    const found = text !== undefined && source.startsWith(text, at);
    if (found) at += text.length;
    return found;
  };
  const skipOne = () => {
    if (!eat("\r\n") && at < source.length) at += (source.codePointAt(at) as number) > 0xffff ? 2 : 1;
  };
  const token = (closer: string) => {
    const value = source.slice(
      start + (keepBegin === false ? begin.length : 0),
      at - (keepEnd === false ? closer.length : 0),
    );
    return one(rule.type, start, source.slice(start, at), value);
  };
  for (let depth = 1; at < source.length; ) {
    if (escaper === end && eat(end + end)) continue;
    // Of an escape and a closer that start alike, the longer one counts.
    const escapeWins = escaper !== end && escaper?.startsWith(end) && source.startsWith(escaper, at);
    const closer = escapeWins ? undefined : (end === "\n" ? ["\r\n", "\n", "\r"] : [end]).find(eat);
    if (closer !== undefined) {
      if (--depth === 0) return token(closer);
    } else if (eat(escaper)) skipOne();
    else if (nested && eat(rule.end === null ? begin : openerAt(at))) depth++;
    else if (multiline === false && "\r\n".includes(source[at])) break;
    else at++;
  }
  const { unclosed = end === "\n" ? "accept" : "error" } = rule.options;
  if (unclosed === "decline") return undefined;
  return unclosed === "accept" ? token("") : { pieces: [], end: at, error: { code: "unclosed", at: start } };
}

function handWritten(
  name: HandWritten,
  type: string,
  source: string,
  at: number,
  { count, previous }: Memory,
): Attempt | undefined {
  if (name === "mark") return source[at] === "." && previous !== "mark" ? one("mark", at, "") : undefined;
  const patterns = {
    tag: "#\\w+",
    split: "a[ .]*b\\.?",
    glue: "b ?a?",
    swallow: "\\*+ ?",
    bang: "!a*",
    count: "1(?!0)",
    far: "\\([^]*?\\*\\)",
    after: "(?<=a)b",
  };
  const text = exec(patterns[name], "", source, at);
  if (text === undefined) return undefined;
  const end = at + text.length;
  if (name === "glue")
    return text.endsWith("a") ? one("glued", at, text) : { ...(one(type, at, "b") as Attempt), end };
  if (name === "swallow") return { pieces: [], end };
  if (name === "bang") return { pieces: [], end, error: { code: "invalid", at: end } };
  if (name === "count") return { pieces: [{ type, start: at, end, value: count }], end, counted: count + 1 };
  if (name !== "split") return one(type, at, text);
  const b = at + text.indexOf("b");
  const pieces = [
    { type, start: at, end: at + 1, value: "a" },
    { type: "half", start: b, end: b + 1, value: "b" },
  ];
  return { pieces, end };
}
