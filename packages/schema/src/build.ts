import { quote } from "@toks/core";
import {
  type Assertion,
  dependencyAssertion,
  FINITE,
  formatAssertion,
  patternAssertion,
  typesOf,
  valueAssertions,
} from "./assertions.js";
import { SCHEMA_KEYWORDS } from "./drafts.js";
import { toRegex } from "./pattern.js";
import type { Key } from "./pointer.js";
import { faultAt, type Registry, type Site } from "./registry.js";
import { Rule } from "./rule.js";
import { refuseSlips } from "./strictness.js";
import { isObject, type JsonObject, own } from "./values.js";

const NOTHING: Assertion = { keyword: "false", holds: () => false, reason: () => "is not allowed" };

const ENDLESS = "the schema refers back to itself without going into the data, so validation would never end";

interface BuildOptions {
  /** `false` ignores `format`. */
  readonly formats: boolean;
  /** As for `createValidator`. */
  readonly strict: boolean | undefined;
}

/** The rule of a schema, with those of all the schemas that it uses. */
export function buildRules(registry: Registry, top: Site, options: BuildOptions): Rule {
  const builder = new Builder(registry, options);
  const rule = builder.ruleFor(top);
  for (const unfilled of builder.rules) builder.fill(unfilled);
  refuseLoops(builder.rules);
  return rule;
}

class Builder {
  /** Every rule so far. Filling one in appends those that it needs. */
  readonly rules: Rule[] = [];
  private readonly bySite = new Map<Site, Rule>();

  constructor(
    private readonly registry: Registry,
    private readonly options: BuildOptions,
  ) {}

  /** A schema with `$ref` has the rule of the schema that it leads to. */
  ruleFor(start: Site): Rule {
    const chain = new Set<Site>();
    let site = start;
    while (!this.bySite.has(site)) {
      if (chain.has(site)) throw faultAt(site, ["$ref"], ENDLESS);
      chain.add(site);
      refuseSlips(site, this.options.strict);
      const reference = isObject(site.value) ? own(site.value, "$ref") : undefined;
      if (reference === undefined) {
        const rule = new Rule(site);
        this.rules.push(rule);
        this.bySite.set(site, rule);
      } else if (typeof reference === "string") {
        site = this.registry.resolve(site, reference);
      } else {
        throw faultAt(site, ["$ref"], "must be a string");
      }
    }
    const rule = this.bySite.get(site) as Rule;
    for (const link of chain) this.bySite.set(link, rule);
    rule.uses++;
    return rule;
  }

  fill(rule: Rule): void {
    const schema = rule.site.value;
    if (schema === false) rule.assertions.push(NOTHING);
    if (!isObject(schema)) return;
    rule.types = typesOf(schema);
    for (const assertion of valueAssertions(schema, rule.site.document.draft))
      rule.assertions.push(assertion);
    if (this.options.strict !== false && rule.types?.includes("number")) rule.assertions.push(FINITE);
    this.fillStrings(rule, schema);
    this.fillObjects(rule, schema);
    rule.allOf = this.list(rule, "allOf");
    rule.anyOf = this.list(rule, "anyOf");
    rule.oneOf = this.list(rule, "oneOf");
    rule.not = this.single(rule, "not");
    if (own(schema, "then") !== undefined || own(schema, "else") !== undefined) {
      rule.condition = this.single(rule, "if");
      rule.whenTrue = rule.condition && this.single(rule, "then");
      rule.whenFalse = rule.condition && this.single(rule, "else");
    }
    rule.tuple = this.list(rule, "items");
    rule.rest = this.single(rule, rule.tuple ? "additionalItems" : "items");
    rule.contains = this.single(rule, "contains");
  }

  private fillStrings(rule: Rule, schema: JsonObject): void {
    const pattern = own(schema, "pattern");
    if (typeof pattern === "string") {
      rule.assertions.push(patternAssertion(pattern, regexAt(rule.site, ["pattern"], pattern)));
    }
    const format = own(schema, "format");
    const assertion = this.options.formats && typeof format === "string" && formatAssertion(format);
    if (assertion) rule.assertions.push(assertion);
  }

  private fillObjects(rule: Rule, schema: JsonObject): void {
    const entries = (keyword: string): [string, unknown][] => Object.entries(own(schema, keyword) ?? {});
    for (const [name] of entries("properties")) {
      rule.properties ??= new Map();
      rule.properties.set(name, this.child(rule, "properties", name));
    }
    for (const [pattern] of entries("patternProperties")) {
      const keys = ["patternProperties", pattern];
      rule.patternProperties ??= [];
      rule.patternProperties.push({
        regex: regexAt(rule.site, keys, pattern),
        rule: this.child(rule, ...keys),
      });
    }
    for (const [name, dependency] of entries("dependencies")) {
      if (Array.isArray(dependency)) {
        for (const needed of dependency) rule.assertions.push(dependencyAssertion(name, needed));
      } else {
        rule.dependencies ??= new Map();
        rule.dependencies.set(name, this.child(rule, "dependencies", name));
      }
    }
    rule.additionalProperties = this.single(rule, "additionalProperties");
    rule.propertyNames = this.single(rule, "propertyNames");
  }

  private single(rule: Rule, keyword: string): Rule | undefined {
    const { value, document } = rule.site;
    const isThere = own(value as JsonObject, keyword) !== undefined;
    return isThere && SCHEMA_KEYWORDS[document.draft].includes(keyword)
      ? this.child(rule, keyword)
      : undefined;
  }

  private list(rule: Rule, keyword: string): Rule[] | undefined {
    const schemas = own(rule.site.value as JsonObject, keyword);
    return Array.isArray(schemas) ? schemas.map((_, index) => this.child(rule, keyword, index)) : undefined;
  }

  private child(rule: Rule, ...keys: Key[]): Rule {
    rule.isLeaf = false;
    return this.ruleFor(this.registry.child(rule.site, ...keys));
  }
}

function regexAt(site: Site, keys: readonly Key[], pattern: string): RegExp {
  const regex = toRegex(pattern);
  if (!regex) throw faultAt(site, keys, `${quote(pattern)} is not a regular expression`);
  return regex;
}

/** Refuses a rule that can come to apply itself to the same value again. */
function refuseLoops(rules: readonly Rule[]): void {
  const isOpen = new Map<Rule, boolean>();
  const stack: { rule: Rule | undefined; next: Iterator<Rule> }[] = [
    { rule: undefined, next: rules.values() },
  ];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const { done, value: rule } = top.next.next();
    if (done) {
      if (top.rule) isOpen.set(top.rule, false);
      stack.pop();
    } else if (isOpen.get(rule)) {
      throw faultAt(rule.site, [], ENDLESS);
    } else if (!isOpen.has(rule) && !rule.isLeaf) {
      isOpen.set(rule, true);
      stack.push({ rule, next: rule.inPlace().values() });
    }
  }
}
