import { compile, type Explanation, type Finding, type ToksOptions } from "@toks/core";
import { StandardToks } from "@toks/parsers";
import { assemble } from "./assemble.js";
import { forDefinition } from "./findings.js";
import type { LanguageTokens } from "./infer.js";
import { at, pathText } from "./path.js";
import { Places } from "./places.js";
import type { LanguageSpec } from "./spec.js";

/** A tokenizer whose `check()` and `explain()` speak of its definition. */
class Language extends StandardToks {
  constructor(
    options: ToksOptions,
    private readonly places: Places,
  ) {
    super(options);
  }

  override check(): Finding[] {
    const { places } = this;
    return [...places.findings, ...super.check().flatMap((finding) => forDefinition(finding, this, places))];
  }

  override explain(): Explanation[] {
    return super.explain().map((rule, index) => {
      const path = this.places.of(this, index)?.path;
      return path ? { ...rule, name: `${rule.name} at ${pathText(path)}`, path } : rule;
    });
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
  const places = new Places();
  const toks = assemble(
    { value: spec, path: [] },
    { ancestors: [], places, scope: "" },
    (options) => new Language(options, places),
  );
  // Compiling now reports what remains with the other mistakes, not at the first run.
  at([], () => compile(toks));
  return toks;
}
