import {
  checkOptions,
  GrammarError,
  type OptionKinds,
  outerGroupsOf,
  quote,
  type RegexSource,
} from "@toks/core";
import { isTextPair, mistake, type Path } from "../mistake.js";
import { isRegex, toRegex } from "../regex-source.js";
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

/** The sentence of `checkOptions` that offers the known name nearest to a wrong one, or lists them. */
export function suggest(wrong: string, known: readonly string[]): string {
  try {
    checkOptions("", { [wrong]: true }, Object.fromEntries(known.map((name) => [name, "boolean"])));
    return "";
  } catch (error) {
    return (error as GrammarError).message.split(`${quote(wrong)}. `)[1];
  }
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
export function regexAt(path: Path, spec: RegexSpec, flags?: string): RegExp {
  const isPair = isObject(spec);
  if (isPair) checkFields(path, spec, { source: "string", flags: "string" });
  try {
    if (!isPair) return toRegex(pathText(path), spec as RegExp | string, flags);
    const { source, flags: own } = spec as Exclude<RegexSpec, RegExp | string>;
    return toRegex(pathText(path), source, own ?? flags);
  } catch (error) {
    throw mistake((error as GrammarError).message, path);
  }
}

/** The same for a regex that may refer to the groups of its mode's opener, as no `RegExp` can under every flag. */
export function referringRegexAt(path: Path, spec: RegexSpec, flags?: string): RegexSource {
  const text = typeof spec === "string" ? { source: spec, flags } : { flags, ...spec };
  const mayRefer = !isRegex(spec) && /\\[1-9k]/.test(text.source);
  if (mayRefer && isObject(spec)) checkFields(path, spec, { source: "string", flags: "string" });
  const refers = mayRefer && at(path, () => outerGroupsOf(text, "The regex")).length > 0;
  return refers ? text : regexAt(path, spec, flags);
}
