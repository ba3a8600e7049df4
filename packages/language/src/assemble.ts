import { type ModeOptions, type ParserLike, quote, Toks, type ToksOptions } from "@toks/core";
import { modeInScope, suggest } from "@toks/core/internal";
import { IndentationParser, type Path } from "@toks/parsers";
import type { Embedding } from "./embed.js";
import { addEmbedded } from "./embedded-modes.js";
import { misspeltRegexes } from "./misspelt-regexes.js";
import { modeRules } from "./mode.js";
import { checkNesting } from "./nesting.js";
import { type Ancestors, isTokenizer, type ModeOutline, type Outline, outlineOf } from "./outline.js";
import { type ModeParts, partsOf } from "./parts.js";
import { at, type Located, mistakeAt, referringRegexAt } from "./path.js";
import { optionsOf, type PlacedRule } from "./placed-rule.js";
import type { Places } from "./places.js";
import { unlessAfterOperand } from "./signs.js";
import type { LanguageSpec } from "./spec.js";

/** Where a definition stands. */
interface Context {
  readonly ancestors: Ancestors;
  readonly places: Places;
  /** The full name of its first mode, or `""` for the outermost definition. */
  readonly scope: string;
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
  const { places, scope } = context;
  const modes = modesOf(spec, context);
  if (scope === "" && [...modes.values()].some(({ embeddings }) => embeddings.length > 0)) checkNesting(spec);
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
    toks.addMode(name, () => {}, options);
    for (const rule of list) {
      const guard = rule.isSigned && afterOperand;
      places.add(toks, name, guard ? { ...rule, options: { ...rule.options, ...guard } } : rule);
    }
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
    addInterpolations(toks, mode, modes, add, places);
    for (const embedding of mode.embeddings) {
      const inner = {
        ...context,
        embedding,
        scope: modeInScope(scope, embedding.name),
        strict: mode.settings.strict,
        ancestors: [...context.ancestors, spec],
      };
      const { value, path } = embedding.language;
      const language: Toks = isTokenizer(value)
        ? value
        : assemble({ value, path }, inner, (options) => new Toks(options));
      addEmbedded(toks, embedding, language, NAMES.get(language), places);
    }
    places.modes.set(modeInScope(scope, mode.name), mode.path);
    places.findings.push(...misspeltRegexes(modeInScope(scope, mode.name), mode));
  }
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
  places: Places,
): void {
  const strings = mode.delimited.filter(({ interpolated }) => interpolated);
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
  for (const string of strings) places.addParts(toks, string, () => string.interpolated?.addTextMode(toks));
  const codes = strings.flatMap(
    (string) => string.interpolated?.codes.map((code) => ({ code, string })) ?? [],
  );
  const options = { ...betweenTokens(mode), include: canInclude ? [mode.name] : undefined };
  for (const { code, string } of new Map(codes.map((each) => [each.code.mode, each])).values()) {
    places.addParts(toks, string, () => code.addModes(toks, options, symbols));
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
