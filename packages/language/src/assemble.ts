import { type Finding, type ModeOptions, type ParserLike, quote, Toks, type ToksOptions } from "@toks/core";
import { suggest } from "@toks/core/internal";
import { IndentationParser, type Path } from "@toks/parsers";
import type { Embedding } from "./embed.js";
import { addEmbedded } from "./embedded-modes.js";
import { misspeltRegexes } from "./misspelt-regexes.js";
import { modeRules } from "./mode.js";
import {
  type Ancestors,
  isTokenizer,
  type ModeOutline,
  type Outline,
  outlineOf,
  type Word,
} from "./outline.js";
import { type ModeParts, partsOf } from "./parts.js";
import { at, type Located, mistakeAt, referringRegexAt } from "./path.js";
import { optionsOf, type PlacedRule } from "./placed-rule.js";
import { unlessAfterOperand } from "./signs.js";
import type { LanguageSpec } from "./spec.js";

/** What `check()` will need to know of a definition and of those that it embeds. */
export interface Notes {
  readonly rules: PlacedRule[];
  readonly words: Word[];
  readonly findings: Finding[];
}

/** Where a definition stands. */
interface Context {
  readonly ancestors: Ancestors;
  readonly notes: Notes;
  readonly embedding?: Embedding;
  /** That of the mode which embeds it. */
  readonly strict?: boolean;
}

/** A mode with its rules in order. */
interface OrderedMode extends ModeParts {
  readonly rules: readonly PlacedRule[];
  /** The names of the modes that it includes, directly or not. */
  readonly included: readonly string[];
}

/** What reads the names of the first mode, for each tokenizer whose definition has names of its own. */
const NAMES = new WeakMap<Toks, ParserLike | undefined>();

/** Fills a tokenizer, which `create` makes, with the modes of a definition. */
export function assemble<Made extends Toks>(
  spec: Located<LanguageSpec>,
  context: Context,
  create: (options: ToksOptions) => Made,
): Made {
  const modes = modesOf(spec, context);
  const { whitespace, match, limits, eof, kernel } = (modes.get("main") as OrderedMode).settings;
  const toks = at(spec.path, () =>
    create({ defaultType: "unknown", whitespace, match, limits, eof, kernel }),
  );
  NAMES.set(toks, modes.get("main")?.names);
  const rules = [...modes.values()].flatMap((mode) => mode.rules);
  const names = [...modes.keys()];
  for (const rule of rules) checkRule(rule, names, match);
  const afterOperand =
    rules.some(({ isSigned }) => isSigned) &&
    unlessAfterOperand(
      rules,
      [...modes.values()].flatMap(({ words }) => words),
    );
  const add = (name: string, list: readonly PlacedRule[], options?: ModeOptions): void => {
    const fill = (mode: Toks): void => {
      for (const { parser, options, path, isSigned } of list)
        at(path, () =>
          mode.addParser(parser, isSigned && afterOperand ? { ...options, ...afterOperand } : options),
        );
    };
    toks.addMode(name, fill, options);
  };
  for (const mode of modes.values()) {
    const { unclosed, include, brackets, joined, cut, defersNextLine } = mode.settings;
    if (typeof cut === "object") referringRegexAt(mode.paths.cut ?? [], cut);
    add(mode.name, mode.rules, {
      ...betweenTokens(mode),
      unclosed,
      include,
      brackets,
      joined,
      cut,
      defersNextLine,
    });
  }
  for (const mode of modes.values()) {
    addInterpolations(toks, mode, modes, add);
    for (const embedding of mode.embeddings) {
      const inner = {
        ...context,
        embedding,
        strict: mode.settings.strict,
        ancestors: [...context.ancestors, spec],
      };
      const { value, path } = embedding.language;
      const language: Toks = isTokenizer(value)
        ? value
        : assemble({ value, path }, inner, (options) => new Toks(options));
      addEmbedded(toks, embedding, language, NAMES.get(language), context.notes.rules);
    }
    for (const word of mode.words) context.notes.words.push(word);
    context.notes.findings.push(...misspeltRegexes(mode.name, mode));
  }
  for (const rule of rules) context.notes.rules.push(rule);
  return toks;
}

function modesOf(spec: Located<LanguageSpec>, context: Context): Map<string, OrderedMode> {
  const given = outlineOf(spec, context.ancestors);
  const { settings: main } = given.get("main") as ModeOutline;
  const { whitespace, ignoreCase, unknown, strict = context.strict, delimited, eof } = main;
  const outline = new Map(
    Array.from(given, ([name, own]) => {
      // Default names of its own would hide the keywords that it includes, or the closer of a joined mode.
      const identifiers = !own.settings.include?.length && !own.settings.joined;
      const inherited = { whitespace, ignoreCase, unknown, strict, delimited, eof, identifiers };
      return [name, { ...own, settings: { ...inherited, ...own.settings } }];
    }),
  );
  const parts = new Map(
    Array.from(outline, ([name, mode]) => {
      const included = includedBy(name, outline);
      const others = included.map((other) => outline.get(other) as ModeOutline);
      return [name, { ...partsOf(name, mode, others, context.embedding), included }];
    }),
  );
  return new Map(Array.from(parts, ([name, mode]) => [name, { ...mode, rules: modeRules(mode) }]));
}

/** The names of modes, in the order in which their rules are tried. */
function includedBy(mode: string, outline: Outline): string[] {
  const found = new Set<string>();
  const visit = (owner: string): void => {
    found.add(owner);
    for (const { value: name, path } of (outline.get(owner) as ModeOutline).lists.include) {
      requireMode(name, [...outline.keys()], path);
      if (!found.has(name)) visit(name);
    }
  };
  visit(mode);
  return [...found].slice(1);
}

function betweenTokens({ settings: { whitespace, unknown } }: OrderedMode): ModeOptions {
  return { whitespace, fallback: unknown === "token" ? "word-parts" : "error" };
}

/** The code in an interpolation has the rules of the string's mode, less those that lay out lines or end that mode. */
function addInterpolations(
  toks: Toks,
  mode: OrderedMode,
  modes: ReadonlyMap<string, OrderedMode>,
  add: (name: string, rules: readonly PlacedRule[]) => void,
): void {
  const strings = mode.delimited.flatMap(({ interpolated }) => interpolated ?? []);
  if (strings.length === 0) return;
  const all = [mode.name, ...mode.included].flatMap((name) => modes.get(name)?.rules ?? []);
  const kept = all.filter(
    (rule) =>
      !(rule.parser instanceof IndentationParser || optionsOf(rule).leave || optionsOf(rule).switchTo),
  );
  const canInclude = kept.length === all.length;
  const symbols = [mode.name, ...mode.included].flatMap(
    (name) => modes.get(name)?.words.map(({ text }) => text) ?? [],
  );
  for (const string of strings) string.addTextMode(toks);
  const codes = strings.flatMap((string) => string.codes);
  for (const code of new Map(codes.map((each) => [each.mode, each])).values()) {
    code.addModes(toks, { ...betweenTokens(mode), include: canInclude ? [mode.name] : undefined }, symbols);
    if (!canInclude)
      add(
        code.mode,
        kept.map((rule) => ({ ...rule, options: { ...rule.options, check: false } })),
      );
  }
}

/** Refuses what compiling would, but with the rule's path, and a fix that a definition can express. */
function checkRule(rule: PlacedRule, modes: readonly string[], match: LanguageSpec["match"]): void {
  const options = optionsOf(rule);
  for (const field of rule.interpolated || rule.parser?.type === "embed-start"
    ? []
    : (["enter", "enterNextLine", "switchTo"] as const)) {
    for (const name of [options[field] ?? []].flat()) requireMode(name, modes, [...rule.path, field]);
  }
  if (options.priority !== undefined && match !== "longest") {
    const reason = 'it only breaks ties under "match": "longest". Set that, or order the rules instead.';
    throw mistakeAt([...rule.path, "priority"], reason);
  }
}

function requireMode(name: unknown, modes: readonly string[], path: Path): void {
  if (typeof name !== "string") throw mistakeAt(path, "give the name of a mode.");
  if (modes.includes(name)) return;
  throw mistakeAt(path, `there is no mode ${quote(name)}. ${suggest(name, modes)} Add a mode to "modes".`);
}
