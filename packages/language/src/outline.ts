import { type GrammarError, quote, type Toks } from "@toks/core";
import { MAX_NESTING } from "@toks/core/internal";
import { mistake, NUMBER_KINDS, type Path, wordEntries } from "@toks/parsers";
import { FIELDS } from "./fields.js";
import { checkBrackets, checkFields, itemsOf, type Located, mistakeAt, pathText } from "./path.js";
import type { LanguageSpec, ModeEnding, ModeSpec } from "./spec.js";

/** The lists whose items must know where they were written. */
const LISTS = ["rules", "comments", "strings", "embed", "include"] as const;

/** A keyword or a symbol. */
export interface Word {
  readonly type: string;
  readonly text: string;
  readonly category: "keyword" | "symbol";
  readonly path: Path;
  /** How many definitions win over the one in which it was written. */
  readonly distance: number;
}

/** The fields of a mode, and for the first one those of the language too. */
export type Settings = LanguageSpec & ModeEnding;

/** A mode with what it extends merged in. Every part knows where it was written. */
export interface ModeOutline {
  /** Where the nearest definition has it. */
  readonly path: Path;
  /** Its lists of words and items are those of the nearest definition only. */
  readonly settings: Settings;
  /** Where each of the settings is. */
  readonly paths: { readonly [Field in keyof Settings]?: Path };
  readonly words: readonly Word[];
  readonly lists: {
    readonly [List in (typeof LISTS)[number]]: readonly Item<NonNullable<ModeSpec[List]>[number]>[];
  };
}

/** An item of a list. */
export interface Item<Value> extends Located<Value> {
  /** How many definitions win over the one in which it was written. */
  readonly distance: number;
}

/** A language's modes by name, with `"main"` first. */
export type Outline = ReadonlyMap<string, ModeOutline>;

/** The definitions that lead to the one being read, by `extends` or `embed`. */
export type Ancestors = readonly Located<unknown>[];

/** Reads a definition and those that it extends, and refuses one whose shape is wrong. Items are checked later. */
export function outlineOf(spec: Located<LanguageSpec>, ancestors: Ancestors): Outline {
  const versions = new Map<string, ModeOutline[]>();
  for (const [distance, definition] of lineageOf(spec, ancestors).entries())
    for (const [name, mode] of ownOutline(definition, distance))
      if (!versions.get(name)?.push(mode)) versions.set(name, [mode]);
  return new Map(Array.from(versions, ([name, modes]) => [name, merge(modes)]));
}

/** A definition and all that it extends, each once, and each before those that it wins over. */
function lineageOf(spec: Located<LanguageSpec>, ancestors: Ancestors): Located<LanguageSpec>[] {
  const found = new Map<LanguageSpec, Located<LanguageSpec>>();
  const visit = (definition: Located<LanguageSpec>, above: Ancestors): void => {
    const { value, path } = definition;
    if (found.has(value)) return;
    refuseDepth(path, above);
    refuseOtherThanDefinition(value, path, above);
    checkFields(path, value, FIELDS.language);
    const [given = [], where] = [value.extends, [...path, "extends"]];
    const bases = Array.isArray(given)
      ? itemsOf(given, where)
      : [{ value: given as LanguageSpec, path: where }];
    for (const base of bases) visit(base, [...above, definition]);
    found.set(value, definition);
  };
  visit(spec, ancestors);
  return [...found.values()].reverse();
}

function ownOutline({ value: spec, path }: Located<LanguageSpec>, distance: number): Outline {
  if (spec.eof === "") throw mistakeAt([...path, "eof"], "the type is empty. Name it, or leave this out.");
  checkFields([...path, "limits"], spec.limits ?? {}, FIELDS.limits);
  const modes = new Map([["main", modeOutline(spec, path, distance)]]);
  for (const [name, mode] of Object.entries(spec.modes ?? {})) {
    const where = [...path, "modes", name];
    if (name === "main")
      throw mistakeAt(where, 'the top level of the definition is the mode "main". Move it there.');
    if (name === "") throw mistakeAt(where, "a mode needs a name.");
    checkFields(where, mode, FIELDS.mode);
    checkUnclosed(mode.unclosed, where);
    modes.set(name, modeOutline(mode, where, distance));
  }
  return modes;
}

function checkUnclosed(unclosed: ModeEnding["unclosed"], mode: Path): void {
  if (typeof unclosed !== "object") {
    checkFields(mode, { unclosed }, { unclosed: { oneOf: ["error", "accept", "decline"] } });
    return;
  }
  const path = [...mode, "unclosed"];
  checkFields(path, unclosed, { reason: "string", continuation: "string" });
  if (unclosed.reason === undefined) throw mistakeAt(path, 'give the words of the error as "reason".');
}

function refuseDepth(path: Path, ancestors: Ancestors): void {
  if (ancestors.length <= MAX_NESTING) return;
  const reason = `definitions extend or embed each other more than ${MAX_NESTING} deep. Give "extends" a list, or use modes.`;
  // The whole path would fill the screen.
  throw mistake(`${pathText(ancestors[1].path)}: ${reason}`, path, "limit");
}

function refuseOtherThanDefinition(spec: LanguageSpec, path: Path, ancestors: Ancestors): void {
  if (typeof spec === "string" && path.length > 0) {
    const reason = `${quote(spec)} looks like the path of a file, which only the toks command reads.`;
    throw mistakeAt(path, `${reason} Give defineLanguage the definition itself.`);
  }
  if (isTokenizer(spec))
    throw mistakeAt(path, "this is a tokenizer. Give the definition that it was made from.");
  const start = ancestors.findIndex(({ value }) => value === spec);
  if (start >= 0) {
    const circle = [...ancestors.slice(start).map((ancestor) => ancestor.path), path]
      .map(pathText)
      .join(" → ");
    throw mistakeAt(path, `definitions extend or embed each other in a circle: ${circle}.`);
  }
  // A later format may have other fields, so its version is the thing to report.
  if (spec?.version !== undefined && spec.version !== 1) {
    const given = typeof spec.version === "number" ? spec.version : quote(JSON.stringify(spec.version));
    const reason = `"version" is ${given}, but this release reads only version 1, a number.`;
    throw mistake(`${pathText(path)}: ${reason}`, [...path, "version"]);
  }
}

/** It goes by a method, since a tokenizer may come from another copy of the library. */
export function isTokenizer(value: unknown): value is Toks {
  return typeof (value as { tokenize?: unknown } | null)?.tokenize === "function";
}

function modeOutline(spec: Settings, path: Path, distance: number): ModeOutline {
  const fields = Object.keys({ ...FIELDS.language, ...FIELDS.mode }) as (keyof Settings)[];
  const given = fields.filter((field) => spec[field] !== undefined);
  if (Array.isArray(spec.numbers)) checkNumberKinds(spec.numbers, [...path, "numbers"]);
  checkBrackets(spec.brackets, [...path, "brackets"]);
  const items = (list: (typeof LISTS)[number]) =>
    itemsOf<unknown>(spec[list], [...path, list]).map((item) => ({ ...item, distance }));
  return {
    path,
    settings: Object.fromEntries(given.map((field) => [field, spec[field]])),
    paths: Object.fromEntries(given.map((field) => [field, [...path, field]])),
    words: [...wordsOf(spec, "keyword", path, distance), ...wordsOf(spec, "symbol", path, distance)],
    lists: Object.fromEntries(LISTS.map((list) => [list, items(list)])) as never,
  };
}

/** Refuses an item that is no form of number. */
export function checkNumberKinds(kinds: readonly unknown[], path: Path): void {
  const wrong = itemsOf(kinds, path).find(({ value }) => !NUMBER_KINDS.includes(value as never));
  if (wrong) throw mistakeAt(wrong.path, `a form of number is ${NUMBER_KINDS.map(quote).join(" or ")}.`);
}

function wordsOf(spec: ModeSpec, category: Word["category"], path: Path, distance: number): Word[] {
  const given = spec[`${category}s`] ?? [];
  const list = [...path, `${category}s`];
  try {
    return wordEntries(pathText(list), given).map(([type, text], index) => {
      return { type, text, category, distance, path: [...list, Array.isArray(given) ? index : type] };
    });
  } catch (error) {
    const { message, path: inner = [] } = error as GrammarError;
    throw mistake(message, [...list, ...inner]);
  }
}

/** One mode from those of its name, of which each wins over the later ones. */
function merge(modes: readonly ModeOutline[]): ModeOutline {
  const fields = new Set(modes.flatMap(({ settings }) => Object.keys(settings) as (keyof Settings)[]));
  const settingOf = (field: keyof Settings): unknown => {
    const values = modes.map(({ settings }) => settings[field]).filter((value) => value !== undefined);
    return Array.isArray(values[0]) && values.length > 1 ? values.filter(Array.isArray).flat() : values[0];
  };
  return {
    path: modes[0].path,
    settings: Object.fromEntries(Array.from(fields, (field) => [field, settingOf(field)])),
    paths: Object.fromEntries(modes.flatMap(({ paths }) => Object.entries(paths)).reverse()),
    words: modes.flatMap(({ words }) => words),
    lists: Object.fromEntries(
      LISTS.map((list) => [list, modes.flatMap<unknown>(({ lists }) => lists[list])]),
    ) as never,
  };
}
