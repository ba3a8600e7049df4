import { checkOptions, GrammarError, type OptionKinds, quote } from "@toks/core";
import { NUMBER_KINDS } from "../number.js";
import { toRegex } from "../regex-source.js";
import type { LanguageSpec, ModeSpec, RegexSpec } from "./spec.js";

const MODE_KINDS: OptionKinds = {
  keywords: ["array", "object"],
  symbols: ["array", "object"],
  comments: "array",
  strings: "array",
  numbers: ["boolean", "array"],
  identifiers: ["boolean", "regex", "string", "object"],
  rules: "array",
  ignoreCase: "boolean",
  whitespace: "string",
  indentation: ["boolean", "object"],
  unknown: { oneOf: ["error", "token"] },
};

const LANGUAGE_KINDS: OptionKinds = {
  ...MODE_KINDS,
  modes: "object",
  match: { oneOf: ["first", "longest"] },
  limits: "object",
  version: "number",
  $schema: "string",
};

/** Refuses a definition whose outline is wrong. Its rules are checked as they are made. */
export function validateLanguage(spec: LanguageSpec): void {
  // A later format may have other fields, so its version is the thing to report.
  if (spec?.version !== undefined && spec.version !== 1) {
    const given = typeof spec.version === "number" ? spec.version : quote(JSON.stringify(spec.version));
    throw new GrammarError(
      `The language: "version" is ${given}, but this release reads only version 1, a number.`,
    );
  }
  validateMode("The language", spec, LANGUAGE_KINDS);
  for (const [name, mode] of Object.entries(spec.modes ?? {})) {
    if (name === "main")
      throw new GrammarError(
        'modes.main: the top level of the definition is the mode "main". Move it there.',
      );
    validateMode(`modes.${name}`, mode, { ...MODE_KINDS, unclosed: { oneOf: ["error", "accept"] } });
  }
}

function validateMode(owner: string, spec: ModeSpec, kinds: OptionKinds): void {
  checkOptions(owner, spec, kinds);
  for (const kind of Array.isArray(spec.numbers) ? spec.numbers : []) {
    checkOptions(owner, { numbers: kind ?? null }, { numbers: { oneOf: NUMBER_KINDS } });
  }
}

/** The regex that a definition gives in one of its forms. */
export function regexOf(spec: RegexSpec, flags?: string): RegExp {
  if (typeof spec !== "object" || spec === null || spec instanceof RegExp)
    return toRegex("Regex", spec, flags);
  checkOptions("Regex", spec, { source: "string", flags: "string" });
  return toRegex("Regex", spec.source, spec.flags ?? flags);
}

/** What `make` gives. A mistake that it finds is reported with the path to its place in the definition. */
export function at<Result>(path: string, make: () => Result): Result {
  try {
    return make();
  } catch (error) {
    throw error instanceof GrammarError ? new GrammarError(`${path}: ${error.message}`, error.code) : error;
  }
}
