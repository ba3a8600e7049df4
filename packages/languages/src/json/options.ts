import { checkOptions, type OptionKinds } from "@toks/core";

/** A dialect: standard JSON, JSON with comments, or JSON5. */
export type Mode = "json" | "cjson" | "json5";

/** A reviver's third argument. */
export interface ReviverContext {
  /** A primitive's text as it is written. An object or array has none, nor has a value that the reviver put there. */
  source?: string;
}

/** Replaces each value, innermost first, as for `JSON.parse`. `undefined` deletes it. */
// As a method, its parameters are compared both ways, so a reviver may declare the values that it expects.
// As a rest parameter, the context is never `undefined` inside a reviver, yet a caller may leave it out.
export type Reviver = {
  revive(this: Record<string, unknown>, key: string, value: unknown, ...context: ReviverContext[]): unknown;
}["revive"];

/** Which text is accepted. An option adds to what the mode allows; `false` takes nothing from it. */
export interface SyntaxOptions {
  /** The dialect. The default is `"json"`. */
  readonly mode?: Mode;
  /** Accepts line and block comments. */
  readonly ignoreComments?: boolean;
  /** Accepts a comma after the last item of an array or object. */
  readonly ignoreTrailingCommas?: boolean;
  /** Accepts strings and keys in single quotes. */
  readonly allowSingleQuotedStrings?: boolean;
  /** `false` makes a key that an object already has an error. By default the last value wins. */
  readonly allowDuplicateObjectKeys?: boolean;
  /** `false` makes a leading byte-order mark an error, except in JSON5. By default it is skipped. */
  readonly ignoreBOM?: boolean;
}

/** The options of `parse`. */
export interface ParseOptions extends SyntaxOptions {
  /** Replaces each value. */
  readonly reviver?: Reviver;
  /** Leaves out members named `__proto__`. By default they are own properties, as with `JSON.parse`. */
  readonly ignoreProtoKey?: boolean;
  /** Leaves out members named like any property of `Object.prototype`, such as `constructor`. */
  readonly ignorePrototypeKeys?: boolean;
}

/** The options of `tokenize`. */
export interface TokenizeOptions extends ParseOptions {
  /** Gives each token its source text, as `raw`. `print` needs it. */
  readonly rawTokens?: boolean;
  /** Gives each token a `location`. */
  readonly tokenLocations?: boolean;
  /** Gives each token a `path`. */
  readonly tokenPaths?: boolean;
}

/** What a mode and the single options come to. */
export interface Syntax {
  readonly json5: boolean;
  readonly comments: boolean;
  readonly trailingCommas: boolean;
  readonly singleQuotes: boolean;
  readonly duplicateKeys: boolean;
  readonly bom: boolean;
  /** Which of the names of `Object.prototype` are left out of objects. */
  readonly droppedKeys: "none" | "__proto__" | "all";
}

/** Every function takes all of these, so that one object of options can serve them all. */
const OPTION_KINDS: OptionKinds = {
  mode: { oneOf: ["json", "cjson", "json5"] },
  ignoreComments: "boolean",
  ignoreTrailingCommas: "boolean",
  allowSingleQuotedStrings: "boolean",
  allowDuplicateObjectKeys: "boolean",
  ignoreBOM: "boolean",
  reviver: "function",
  ignoreProtoKey: "boolean",
  ignorePrototypeKeys: "boolean",
  rawTokens: "boolean",
  tokenLocations: "boolean",
  tokenPaths: "boolean",
  indent: ["count", "string"],
  pruneComments: "boolean",
  stripObjectKeys: "boolean",
  enforceDoubleQuotes: "boolean",
  enforceSingleQuotes: "boolean",
  trimTrailingCommas: "boolean",
  forceCrlf: "boolean",
  environment: "string",
  schemas: ["object", "array"],
  strict: "boolean",
};

/** Checks a second argument, which may be the reviver alone. */
export function readOptions(
  owner: string,
  given: Reviver | TokenizeOptions | null | undefined,
): TokenizeOptions {
  return typeof given === "function" ? { reviver: given } : checkedOptions(owner, given);
}

/**
 * The options, read as loosely as jsonlint and `JSON.parse` read theirs. What is no object of options, such as an array
 * or the index that `map` gives, sets nothing. Unknown names and modes are still refused.
 */
export function checkedOptions<Options extends object>(
  owner: string,
  given: Options | null | undefined,
): Partial<Options> {
  if (typeof given !== "object" || given === null || Array.isArray(given)) return {};
  const options: Record<string, unknown> = {};
  for (const name in given) options[name] = plainValue(name, given[name]);
  // A class may have its options as getters, which are not enumerable.
  if (Object.getPrototypeOf(given) !== Object.prototype) {
    for (const name in OPTION_KINDS) options[name] ??= plainValue(name, given[name as keyof Options]);
  }
  checkOptions(owner, options, OPTION_KINDS);
  return options as Partial<Options>;
}

function plainValue(name: string, value: unknown): unknown {
  if (value === null || value === undefined) return undefined;
  if (name === "allowDuplicateObjectKeys") return value !== false;
  if (OPTION_KINDS[name] === "boolean") return Boolean(value);
  if (name === "reviver") return typeof value === "function" ? value : undefined;
  return name === "indent" ? value : value || undefined;
}

export function syntaxOf(options: ParseOptions): Syntax {
  const json5 = options.mode === "json5";
  return {
    json5,
    comments: json5 || options.mode === "cjson" || options.ignoreComments === true,
    trailingCommas: json5 || options.ignoreTrailingCommas === true,
    singleQuotes: json5 || options.allowSingleQuotedStrings === true,
    duplicateKeys: options.allowDuplicateObjectKeys !== false,
    bom: json5 || options.ignoreBOM !== false,
    droppedKeys: options.ignorePrototypeKeys ? "all" : options.ignoreProtoKey ? "__proto__" : "none",
  };
}
