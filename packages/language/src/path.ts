import { checkOptions, GrammarError, type OptionKinds, quote, type RegexSource } from "@toks/core";
import { isRegex, isTextPair, mistake, type Path, readRegex, toRegex } from "@toks/parsers";
import { meantField } from "./meant-field.js";
import type { RegexSpec } from "./spec.js";

/** A part of a definition, and where it was written. */
export interface Located<Value> {
  readonly value: Value;
  readonly path: Path;
}

/** A path as messages show it, such as `modes.tag.rules[0]`. */
export function pathText(path: Path): string {
  const steps = path.map((step) => {
    if (typeof step === "number") return `[${step}]`;
    return /^[\w$-]+$/.test(step) ? `.${step}` : `[${quote(step)}]`;
  });
  return steps.join("").replace(/^\./, "") || "The language";
}

/** A {@link GrammarError} about the place at `path`, whose message starts with that. */
export function mistakeAt(path: Path, reason: string): GrammarError {
  return mistake(`${pathText(path)}: ${reason}`, path);
}

/** What `make` gives. A mistake that it finds is one at `path`, or as far inside that as the mistake says. */
export function at<Result>(path: Path, make: () => Result): Result {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    throw mistake(`${pathText(path)}: ${error.message}`, [...path, ...(error.path ?? [])], error.code);
  }
}

/** Refuses what is no object, and a field that is unknown or has the wrong sort of value. */
export function checkFields(path: Path, object: unknown, kinds: OptionKinds): void {
  const check = (part: unknown, where: Path): void => {
    try {
      checkOptions(pathText(path), part, kinds);
    } catch (error) {
      throw mistake((error as GrammarError).message, where);
    }
  };
  if (!isObject(object)) check(object, path);
  for (const name in object as object) {
    const value = Reflect.get(object as object, name);
    const meant = meantField(name, object as object, kinds);
    if (meant)
      throw mistake(`${pathText(path)}: unknown option ${quote(name)}. Did you mean "${meant}"?`, [
        ...path,
        name,
      ]);
    check({ [name]: value }, [...path, name]);
    // The engine checks this too, but cannot say where it was written.
    if (name === "reach" && isObject(value))
      checkFields([...path, name], value, { ahead: "count", behind: "count" });
  }
}

/** Refuses an item that is not an opener and a closer. */
export function checkBrackets(brackets: readonly unknown[] | undefined, path: Path): void {
  const wrong = itemsOf(brackets, path).find(({ value }) => !isTextPair(value));
  if (wrong) throw mistakeAt(wrong.path, 'give an opener and its closer, as in ["{", "}"].');
}

/** Whether a value is an object with fields, and so no list or regex. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !isRegex(value);
}

/** The items of a list. Unlike `map`, it visits the hole that a doubled comma leaves, and so has it refused. */
export function itemsOf<Item>(list: readonly Item[] | undefined, path: Path): Located<Item>[] {
  return Array.from(list ?? [], (value, index) => ({ value, path: [...path, index] }));
}

/** The regex that a definition gives in one of its forms. */
export function regexAt(path: Path, spec: RegexSpec): RegExp {
  return readAt(path, spec, toRegex);
}

/** The same for a regex that may refer to groups of the match that entered its mode. */
export function referringRegexAt(path: Path, spec: RegexSpec, flags?: string): RegexSource {
  return readAt(path, spec, (owner) => readRegex(owner, spec, flags));
}

function readAt<Regex>(path: Path, spec: RegexSpec, read: (owner: string, spec: RegexSpec) => Regex): Regex {
  if (isObject(spec)) checkFields(path, spec, { source: "string", flags: "string" });
  try {
    return read(pathText(path), spec);
  } catch (error) {
    throw mistake((error as GrammarError).message, path);
  }
}
