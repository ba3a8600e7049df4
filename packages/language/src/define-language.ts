import { compile, type Finding, parsersOf, type ToksOptions } from "@toks/core";
import { StandardToks } from "@toks/parsers";
import { assemble, type Notes } from "./assemble.js";
import { forDefinition } from "./findings.js";
import type { LanguageTokens } from "./infer.js";
import { at } from "./path.js";
import type { LanguageSpec } from "./spec.js";

/** A tokenizer whose `check()` speaks of its definition. */
class Language extends StandardToks {
  constructor(
    options: ToksOptions,
    private readonly notes: Notes,
  ) {
    super(options);
  }

  override check(): Finding[] {
    const { notes } = this;
    const parsers = parsersOf(this);
    return [...notes.findings, ...super.check().flatMap((finding) => forDefinition(finding, parsers, notes))];
  }
}

/**
 * Makes a tokenizer from a description of a language, and sorts its parsers so that nothing is shadowed. The
 * description may come straight from `JSON.parse`: a mistake in it is a `GrammarError` with a `path`.
 */
export function defineLanguage<const Spec extends LanguageSpec>(
  spec: Spec & Record<Exclude<keyof Spec, keyof LanguageSpec | "$schema">, never>,
): StandardToks<LanguageTokens<Spec>, never>;
export function defineLanguage(spec: LanguageSpec): unknown {
  const notes: Notes = { rules: [], words: [], findings: [] };
  const toks = assemble(
    { value: spec, path: [] },
    { ancestors: [], notes },
    (options) => new Language(options, notes),
  );
  // Compiling now reports what remains with the other mistakes, not at the first run.
  at([], () => compile(toks));
  return toks;
}
