import { quote } from "@toks/core";
import type { Draft } from "./drafts.js";
import type { Equality } from "./equality.js";
import { FORMATS } from "./formats.js";
import { matches } from "./pattern.js";
import type { Key } from "./pointer.js";
import {
  countCodePoints,
  hasType,
  isContainer,
  isMultiple,
  isObject,
  type JsonObject,
  own,
} from "./values.js";
import { choices, show, wrongType } from "./wording.js";

/** A demand on a value that needs no other schema. */
export interface Assertion {
  readonly keyword: string;
  holds(value: unknown, equality: Equality): boolean;
  /** Why it does not hold. Failed branches of `anyOf` are common, so this is worked out only for a report. */
  reason(value: unknown, equality: Equality): string;
  /** The part of the value that is at fault, if not the whole. */
  culprit?(value: unknown, equality: Equality): Key;
}

const SIZES = [
  ["Length", "character", "characters", (value) => (typeof value === "string" ? countCodePoints(value) : -1)],
  ["Items", "item", "items", (value) => (Array.isArray(value) ? value.length : -1)],
  ["Properties", "property", "properties", (value) => (isObject(value) ? Object.keys(value).length : -1)],
] satisfies [string, string, string, (value: unknown) => number][];

/** The assertions on a value of any type, and on numbers and sizes, of a schema that its meta-schema accepts. */
export function* valueAssertions(schema: JsonObject, draft: Draft): Generator<Assertion> {
  const types = typesOf(schema);
  if (types) {
    yield {
      keyword: "type",
      holds: (value) => hasType(value, types),
      reason: (value) => wrongType(types, value),
    };
  }
  const allowed = own(schema, "enum");
  if (Array.isArray(allowed)) yield oneOfValues("enum", allowed);
  if (draft > 4 && own(schema, "const") !== undefined) yield oneOfValues("const", [schema.const]);
  yield* numberAssertions(schema);
  yield* sizeAssertions(schema);
  if (own(schema, "uniqueItems")) yield UNIQUE_ITEMS;
  for (const name of (own(schema, "required") ?? []) as string[]) {
    yield {
      keyword: "required",
      holds: (value) => !isObject(value) || Object.hasOwn(value, name),
      reason: () => `must have the property ${quote(name)}`,
    };
  }
}

/** What the keyword `type` allows, if it is there. */
export function typesOf(schema: JsonObject): string[] | undefined {
  const type = own(schema, "type") as string | string[] | undefined;
  return typeof type === "string" ? [type] : type;
}

/** An entry of `dependencies` that lists names. */
export function dependencyAssertion(present: string, needed: string): Assertion {
  return {
    keyword: "dependencies",
    holds: (value) => !isObject(value) || !Object.hasOwn(value, present) || Object.hasOwn(value, needed),
    reason: () => `must have the property ${quote(needed)}, since it has ${quote(present)}`,
  };
}

/** The keyword `pattern`. */
export function patternAssertion(pattern: string, regex: RegExp): Assertion {
  return {
    keyword: "pattern",
    holds: (value) => typeof value !== "string" || matches(regex, value),
    reason: () => `must match the pattern ${quote(pattern)}`,
  };
}

/** The keyword `format`. A format that is not known demands nothing. */
export function formatAssertion(format: string): Assertion | undefined {
  const test = FORMATS.get(format);
  return (
    test && {
      keyword: "format",
      holds: (value) => typeof value !== "string" || test(value),
      reason: (value) => `must be a valid ${format}, not ${show(value)}`,
    }
  );
}

function oneOfValues(keyword: string, allowed: readonly unknown[]): Assertion {
  const primitives = new Set(allowed.filter((item) => !isContainer(item)));
  const containers = allowed.filter(isContainer);
  let wanted: string | undefined;
  return {
    keyword,
    holds: (value, equality) =>
      isContainer(value)
        ? containers.length > 0 && equality.includes(containers, value)
        : primitives.has(value),
    reason(value) {
      if (containers.length > 0 || allowed.length === 0) {
        return `must equal ${keyword === "enum" ? "one of the values" : "the value"} of "${keyword}"`;
      }
      wanted ??= choices(allowed.map(show));
      return `must be ${wanted}, not ${show(value)}`;
    },
  };
}

function* numberAssertions(schema: JsonObject): Generator<Assertion> {
  // In draft 04 the exclusive keywords are flags on `minimum` and `maximum`; later they are bounds of their own.
  const above = ["greater than", (value: number, limit: number) => value > limit] as const;
  const below = ["less than", (value: number, limit: number) => value < limit] as const;
  const atLeast = ["at least", (value: number, limit: number) => value >= limit] as const;
  const atMost = ["at most", (value: number, limit: number) => value <= limit] as const;
  const rules = {
    minimum: own(schema, "exclusiveMinimum") === true ? above : atLeast,
    maximum: own(schema, "exclusiveMaximum") === true ? below : atMost,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
    multipleOf: ["a multiple of", isMultiple] as const,
  };
  for (const [keyword, [words, test]] of Object.entries(rules)) {
    const limit = own(schema, keyword);
    if (typeof limit !== "number") continue;
    yield {
      keyword,
      holds: (value) => typeof value !== "number" || test(value, limit),
      reason: (value) => `must be ${words} ${limit}, not ${value}`,
    };
  }
}

function* sizeAssertions(schema: JsonObject): Generator<Assertion> {
  for (const [suffix, one, many, sizeOf] of SIZES) {
    for (const end of ["min", "max"]) {
      const limit = own(schema, end + suffix);
      if (typeof limit !== "number") continue;
      const bound = `${end === "min" ? "at least" : "at most"} ${limit} ${limit === 1 ? one : many}`;
      yield {
        keyword: end + suffix,
        holds(value) {
          const size = sizeOf(value);
          return size < 0 || (end === "min" ? size >= limit : size <= limit);
        },
        reason: (value) => `must have ${bound}, not ${sizeOf(value)}`,
      };
    }
  }
}

/** Goes with the type `"number"`. `NaN` and the infinities are JSON5's, or what is left of a number that overflowed. */
export const FINITE: Assertion = {
  keyword: "type",
  holds: (value) => typeof value !== "number" || Number.isFinite(value),
  reason: (value) => `must be a finite number, not ${value}`,
};

const UNIQUE_ITEMS: Assertion = {
  keyword: "uniqueItems",
  holds: (value, equality) => !Array.isArray(value) || !equality.findRepeat(value),
  reason: (value, equality) => `must not repeat item ${equality.findRepeat(value as unknown[])?.first}`,
  culprit: (value, equality) => equality.findRepeat(value as unknown[])?.second as number,
};
