import { compile, quote } from "@toks/core";
import type { Path } from "../mistake.js";
import { StandardToks } from "../standard-toks.js";
import type { LanguageTokens } from "./infer.js";
import { modeRules } from "./mode.js";
import { type ModeOutline, outlineOf } from "./outline.js";
import { at, mistakeAt, suggest } from "./path.js";
import type { Rule } from "./rule.js";
import type { LanguageSpec } from "./spec.js";

/**
 * Makes a tokenizer from a description of a language, and sorts its parsers so that nothing is shadowed. The
 * description may come straight from `JSON.parse`: a mistake in it is a {@link GrammarError} with a `path`.
 */
export function defineLanguage<const Spec extends LanguageSpec>(
  spec: Spec & Record<Exclude<keyof Spec, keyof LanguageSpec | "$schema">, never>,
): StandardToks<LanguageTokens<Spec>, never>;
export function defineLanguage(spec: LanguageSpec): unknown {
  const outline = outlineOf({ value: spec, path: [] }, []);
  const { whitespace, ignoreCase, unknown, strict, delimited, match, limits } = (
    outline.get("main") as ModeOutline
  ).settings;
  const { eof, kernel } = (outline.get("main") as ModeOutline).settings;
  const toks = new StandardToks({ defaultType: "unknown", whitespace, match, limits, eof, kernel });
  for (const [name, own] of outline) {
    const settings = { whitespace, ignoreCase, unknown, strict, delimited, ...own.settings };
    const rules = modeRules({ ...own, settings });
    for (const rule of rules) checkRule(rule, [...outline.keys()], match);
    const fallback = settings.unknown === "token" ? "word-parts" : "error";
    const fill = (mode: StandardToks): void => {
      for (const { parser, options, path } of rules) at(path, () => mode.addParser(parser, options));
    };
    toks.addMode(name, fill, { whitespace: own.settings.whitespace, unclosed: settings.unclosed, fallback });
  }
  // Compiling now reports what remains with the other mistakes, not at the first run.
  at([], () => compile(toks));
  return toks;
}

/** Refuses what compiling would, but with the rule's path, and a fix that a definition can express. */
function checkRule(
  { parser, options, path }: Rule,
  modes: readonly string[],
  match: LanguageSpec["match"],
): void {
  const all = { ...parser?.options, ...options };
  for (const field of ["enter", "switchTo"] as const) {
    if (typeof all[field] === "string") requireMode(all[field], modes, [...path, field]);
  }
  if (all.priority !== undefined && match !== "longest") {
    throw mistakeAt(
      [...path, "priority"],
      'it only breaks ties under "match": "longest". Set that, or order the rules instead.',
    );
  }
}

function requireMode(name: string, modes: readonly string[], path: Path): void {
  if (modes.includes(name)) return;
  throw mistakeAt(path, `there is no mode ${quote(name)}. ${suggest(name, modes)} Add a mode to "modes".`);
}
