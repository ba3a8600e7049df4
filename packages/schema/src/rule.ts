import type { Assertion } from "./assertions.js";
import { matches } from "./pattern.js";
import type { Key } from "./pointer.js";
import type { Site } from "./registry.js";
import { isObject, type JsonObject } from "./values.js";

/** A schema made ready to run. References are resolved, so rules form a graph, which may have cycles. */
export class Rule {
  readonly assertions: Assertion[] = [];
  types: readonly string[] | undefined;
  /** Whether it needs no other rule. */
  isLeaf = true;
  /** How many keywords lead here. Only a rule with several can be asked the same question twice. */
  uses = 0;
  allOf: Rule[] | undefined;
  anyOf: Rule[] | undefined;
  oneOf: Rule[] | undefined;
  not: Rule | undefined;
  condition: Rule | undefined;
  whenTrue: Rule | undefined;
  whenFalse: Rule | undefined;
  /** The rules of the first items, where `items` is an array. */
  tuple: Rule[] | undefined;
  /** The rule of all other items. */
  rest: Rule | undefined;
  contains: Rule | undefined;
  properties: Map<string, Rule> | undefined;
  patternProperties: { regex: RegExp; rule: Rule }[] | undefined;
  additionalProperties: Rule | undefined;
  propertyNames: Rule | undefined;
  dependencies: Map<string, Rule> | undefined;

  constructor(readonly site: Site) {}

  /** The rules that it may apply to the very value that it is given. */
  inPlace(): Rule[] {
    const { allOf, anyOf, oneOf, not, condition, whenTrue, whenFalse, dependencies } = this;
    return [allOf, anyOf, oneOf, not, condition, whenTrue, whenFalse, [...(dependencies?.values() ?? [])]]
      .flat()
      .filter((rule) => rule !== undefined);
  }
}

/** A rule that a value, or a part of it, must match whatever else does. */
export interface Demand {
  readonly rule: Rule;
  readonly value: unknown;
  /** The step to the part. */
  readonly key: Key | undefined;
  /** The keyword that makes the demand. */
  readonly keyword: string;
}

/** The demands of a rule on a value, its items and its properties' values, in the order of the data. */
export function* demandsOf(rule: Rule, value: unknown): Generator<Demand> {
  if (rule.allOf)
    for (const part of rule.allOf) yield { rule: part, value, key: undefined, keyword: "allOf" };
  if (Array.isArray(value)) {
    const { tuple, rest } = rule;
    const end = rest ? value.length : Math.min(value.length, tuple?.length ?? 0);
    for (let key = 0; key < end; key++) {
      const keyword = tuple && key >= tuple.length ? "additionalItems" : "items";
      yield { rule: tuple?.[key] ?? (rest as Rule), value: value[key], key, keyword };
    }
  } else if (isObject(value)) {
    if (rule.dependencies || rule.properties || rule.patternProperties || rule.additionalProperties) {
      yield* propertyDemands(rule, value);
    }
  }
}

function* propertyDemands(rule: Rule, object: JsonObject): Generator<Demand> {
  const { dependencies, properties, patternProperties, additionalProperties } = rule;
  for (const key of Object.keys(object)) {
    const value = object[key];
    const dependent = dependencies?.get(key);
    if (dependent) yield { rule: dependent, value: object, key: undefined, keyword: "dependencies" };
    const named = properties?.get(key);
    if (named) yield { rule: named, value, key, keyword: "properties" };
    let isAdditional = !named;
    for (const pattern of patternProperties ?? []) {
      if (!matches(pattern.regex, key)) continue;
      isAdditional = false;
      yield { rule: pattern.rule, value, key, keyword: "patternProperties" };
    }
    if (isAdditional && additionalProperties) {
      yield { rule: additionalProperties, value, key, keyword: "additionalProperties" };
    }
  }
}
