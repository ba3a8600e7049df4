// Lowers a string's `escapes` to the texts and regexes that the machine reads.

import type { StringDecoding } from "../contract/decoding.js";
import {
  type EscapePreset,
  type Escapes,
  type EscapeTable,
  LAST_CODE_POINT,
  type NumericEscape,
  RADIXES,
  type SkippingEscape,
} from "../contract/escapes.js";
import { stringRules } from "../machine/decode/escapes.js";
import type { LoweredEscapes } from "../machine/decode/string.js";
import { unitEscape } from "../text/unicode.js";
import { type DigitRun, digitsIn, runSource, type Span } from "./digit-runs.js";

/** JavaScript's `\0` may have no digit after it, which no public form says. */
const LONE_ZERO: NumericEscape = { decimal: 1, max: 0 };
const QUOTES = { '"': '"', "'": "'", "`": "`" };
const CONTROLS = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const C_AND_PYTHON = {
  ...CONTROLS,
  a: "\x07",
  v: "\v",
  "\n": "",
  '"': '"',
  "'": "'",
  "": { octal: [1, 3] },
  u: { hex: 4 },
  U: { hex: 8 },
};
const PRESETS: Readonly<Record<EscapePreset, EscapeTable>> = {
  javascript: {
    ...QUOTES,
    ...CONTROLS,
    v: "\v",
    "\n": "",
    "\u2028": "",
    "\u2029": "",
    "": LONE_ZERO,
    x: { hex: 2 },
    u: { hex: 4 },
    "u{": { hex: [1], end: "}" },
  },
  json: { ...CONTROLS, '"': '"', "/": "/", u: { hex: 4 } },
  c: { ...C_AND_PYTHON, "?": "?", x: { hex: [1] } },
  python: { ...C_AND_PYTHON, x: { hex: 2 } },
};

const OPTIONAL_SPACE = "(?:\\r\\n|\\r(?!\\n)|[ \\t\\n\\f]|(?![ \\t\\r\\n\\f]))";

/** An entry that is not just text. */
type Form = NumericEscape | SkippingEscape;

/** The source of a regex in three parts, and what the middle one stands for: text, or a number in a radix. */
type Reading = readonly [before: string, middle: string, after: string, meaning: string | number];

/** The entries that count, with the longest keys first. Without a preset, the three quotes are known. */
function entriesOf(escapes: Escapes = "javascript"): [texts: [string, string][], forms: [string, Form][]] {
  const list = [escapes].flat();
  const tables = list.map((item) => (typeof item === "string" ? PRESETS[item] : item));
  if (!list.some((item) => typeof item === "string")) tables.unshift(QUOTES);
  const entries = [...new Map(tables.flatMap((table) => Object.entries(table)))];
  entries.sort(([a], [b]) => b.length - a.length);
  return [
    entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"),
    entries.filter((entry): entry is [string, Form] => typeof entry[1] !== "string"),
  ];
}

/** By a preset's name. Many strings have the same one, and so does each text of a group. */
const loweredPresets = new Map<string, LoweredEscapes>();

/** The escapes as the machine reads them. */
export function lowerEscapes(escapes: Escapes = "javascript"): LoweredEscapes {
  if (typeof escapes !== "string") return lower(escapes);
  if (!loweredPresets.has(escapes)) loweredPresets.set(escapes, lower(escapes));
  return loweredPresets.get(escapes) as LoweredEscapes;
}

function lower(escapes: Escapes): LoweredEscapes {
  const [texts, forms] = entriesOf(escapes);
  const keys = [...texts, ...forms].map(([key]) => key);
  const readings = forms.flatMap(([key, form]) => {
    // A longer key wins over a form that could read the same characters.
    const rivals = keys.filter(
      (other) =>
        other !== key &&
        other.startsWith(key) &&
        ("skip" in form || firstsOf(form).includes(other[key.length])),
    );
    const lead = rivals.map((other) => `(?!${keySource(other)})`).join("") + keySource(key);
    return "skip" in form ? [skipping(lead, form)] : numeric(lead, form);
  });
  const sources = [
    ...readings.map(([before, middle, after]) => `${before}(${middle})${after}`),
    ...texts.map(([key]) => keySource(key)),
  ];
  const firsts = new Set(forms.map(([key, form]) => key[0] ?? firstsOf(form as NumericEscape)));
  return [texts, sources.join("|"), readings.map((reading) => reading[3]), [...firsts].join("")];
}

/** Whether every escape of JSON but `\/` means what it does there. */
export function agreesWithJson(escapes: Escapes = "javascript"): boolean {
  return escapes === "javascript" || escapes === "json";
}

/**
 * For a regex that matches only strings without a bad escape. `source` is that of a regex for what may follow the
 * escape, and `tails` has the characters that such text may have after its first. Groups among the delimiters are left out.
 * If some escape `takesSpace`, which may be a line end, whatever looks for the closer must pass escapes by `source`. That
 * space is not among the `tails`.
 */
export function knownEscapes(decoding: StringDecoding): {
  readonly source: string;
  readonly tails: string;
  readonly takesSpace: boolean;
} {
  const [, source] = stringRules(decoding, lowerEscapes(decoding.escapes)).escapesOf();
  const [texts, forms] = entriesOf(decoding.escapes);
  const tails = [
    ...[...texts, ...forms].map(([key]) => key.slice(1)),
    ...forms.map(([, form]) =>
      "skip" in form ? "" : digitsIn(runOf(form).radix) + (form.underscores ? "_" : "") + (form.end ?? ""),
    ),
  ];
  return {
    // The groups are only for the decoder.
    source: `(?:${source})`.replace(/\\.|\((?!\?)/gs, (mark) => (mark === "(" ? "(?:" : mark)),
    tails: tails.join(""),
    takesSpace: forms.some(([, form]) => "skip" in form || form.space),
  };
}

/** The source of a regex for a key. It can read a line end in one way only. */
function keySource(key: string): string {
  return key === "\n" ? "\\r\\n|\\r(?!\\n)|\\n" : key.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function skipping(lead: string, { skip }: SkippingEscape): Reading {
  // The decoder may see any line end as `\n`.
  const chars = /[\r\n]/.test(skip) ? `${skip}\r\n` : skip;
  const set = `[${[...new Set(chars)].map(unitEscape).join("")}]`;
  return ["", `(?:${lead})${set}*`, `(?!${set})`, ""];
}

function numeric(lead: string, form: NumericEscape): Reading[] {
  const { end = "", max = LAST_CODE_POINT, replacement } = form;
  const run = runOf(form);
  const before = lead.includes("|") ? `(?:${lead})` : lead;
  const after = keySource(end) + (form.space ? OPTIONAL_SPACE : "") + (form === LONE_ZERO ? "(?!\\d)" : "");
  const around = (low: number): Span[] => [
    [low, Math.min(max, 0xd7ff)],
    [0xe000, max],
  ];
  const reading = (spans: Span[], meaning: Reading[3]): Reading => [
    before,
    runSource(run, spans),
    after,
    meaning,
  ];
  if (replacement === undefined)
    return [reading(form.surrogates === false ? around(0) : [[0, max]], run.radix)];
  const others: Span[] = [
    [0, 0],
    [0xd800, 0xdfff],
    [max + 1, Infinity],
  ];
  return [reading(around(1), run.radix), reading(others, replacement)];
}

function runOf(form: NumericEscape): DigitRun {
  const name = (["hex", "octal"] as const).find((each) => form[each] !== undefined) ?? "decimal";
  const count = form[name] ?? 0;
  const [least, most = Infinity] = typeof count === "number" ? [count, count] : count;
  return {
    radix: RADIXES[name],
    least,
    most,
    filler: form.underscores ? "_*" : "",
    isClosed: /^\W/.test(form.end ?? ""),
  };
}

/** The digits with which a form may start. */
function firstsOf(form: NumericEscape): string {
  return form === LONE_ZERO ? "0" : digitsIn(runOf(form).radix);
}
