import { quote } from "@toks/core";
import type { Judge } from "./judge.js";
import { type Key, pathOf, type Trail } from "./pointer.js";
import { type Demand, demandsOf, type Rule } from "./rule.js";
import { hasType, isObject } from "./values.js";
import { wrongType } from "./wording.js";

/** Data with a fault on each of its levels has paths of quadratic length in all, so the list stops here. */
const MAX_PATH_STEPS = 5_000_000;

/** One way in which a value breaks a schema. */
export interface Failure {
  /** The keys and indexes that lead from the top of the data to the value at fault. */
  path: (string | number)[];
  /** The keyword that the value breaks, such as `"type"` or `"required"`. */
  keyword: string;
  /** Where that keyword is, references followed: `#` and a JSON Pointer, after a URI if in another schema. */
  schemaPath: string;
  /** What is wrong, worded to follow the value's name: `must be a string, not 5`. */
  reason: string;
}

/** A place in the data. Each exists once, however many rules lead to it. */
class Place implements Trail {
  private children: Map<Key, Place> | undefined;
  /** The shared rules that have been reported on here. */
  reported: Set<Rule> | undefined;

  constructor(
    readonly parent: Place | undefined,
    readonly keys: readonly Key[],
  ) {}

  at(key: Key | undefined): Place {
    if (key === undefined) return this;
    this.children ??= new Map();
    const place = this.children.get(key) ?? new Place(this, [key]);
    this.children.set(key, place);
    return place;
  }
}

/** A keyword that does not hold, for the value at hand or for one of its parts. */
interface Fault {
  readonly keyword: string;
  readonly reason: string;
  readonly key?: Key;
}

/** The failures of a value, outermost first and then in the order of the data. */
export function* failuresOf(judge: Judge, rule: Rule, value: unknown): Generator<Failure> {
  if (judge.accepts(rule, value)) return;
  const first: Demand = { rule, value, key: undefined, keyword: "false" };
  const stack: { rule: Rule; place: Place; findings: Iterator<Fault | Demand> }[] = [
    { rule, place: new Place(undefined, []), findings: [first].values() },
  ];
  for (let steps = 0; stack.length > 0 && steps < MAX_PATH_STEPS; ) {
    const top = stack[stack.length - 1];
    const next = top.findings.next();
    if (next.done) {
      stack.pop();
      continue;
    }
    const found = next.value;
    if ("rule" in found && found.rule.site.value !== false) {
      const place = placeToVisit(judge, found, top.place);
      if (place) stack.push({ rule: found.rule, place, findings: findingsOf(judge, found) });
      continue;
    }
    const path = pathOf({ parent: top.place, keys: found.key === undefined ? [] : [found.key] });
    const { keyword } = found;
    steps += path.length;
    yield "rule" in found
      ? { path, keyword, schemaPath: found.rule.site.schemaPath, reason: "is not allowed" }
      : { path, keyword, schemaPath: `${top.rule.site.schemaPath}/${keyword}`, reason: found.reason };
  }
}

/** Where a demand applies, unless it is known to be met or has been reported on there. */
function placeToVisit(judge: Judge, { rule, value, key }: Demand, parent: Place): Place | undefined {
  // The judge does not remember other rules, and asking at each level of a deep schema would be quadratic.
  if ((rule.uses > 1 || rule.isLeaf) && judge.accepts(rule, value)) return undefined;
  const place = parent.at(key);
  if (rule.uses < 2) return place;
  if (place.reported?.has(rule)) return undefined;
  place.reported = (place.reported ?? new Set()).add(rule);
  return place;
}

/** The faults of a value by one rule, and the demands in which more may lie. */
function* findingsOf(judge: Judge, { rule, value }: Demand): Generator<Fault | Demand> {
  const { equality } = judge;
  for (const { keyword, holds, reason, culprit } of rule.assertions) {
    if (!holds(value, equality))
      yield { keyword, reason: reason(value, equality), key: culprit?.(value, equality) };
  }
  const { not, condition, contains, propertyNames } = rule;
  if (not && judge.accepts(not, value))
    yield { keyword: "not", reason: 'must not match the schema in "not"' };
  if (rule.anyOf) yield* choiceFindings(judge, "anyOf", rule.anyOf, value);
  if (rule.oneOf) yield* choiceFindings(judge, "oneOf", rule.oneOf, value);
  if (contains && Array.isArray(value) && !value.some((item) => judge.accepts(contains, item))) {
    yield { keyword: "contains", reason: 'must have an item that matches the schema in "contains"' };
  }
  for (const key of propertyNames && isObject(value) ? Object.keys(value) : []) {
    if (judge.accepts(propertyNames as Rule, key)) continue;
    yield { keyword: "propertyNames", reason: `must not have the name ${quote(key)}`, key };
  }
  if (condition) {
    const holds = judge.accepts(condition, value);
    const branch = holds ? rule.whenTrue : rule.whenFalse;
    if (branch) yield { rule: branch, value, key: undefined, keyword: holds ? "then" : "else" };
  }
  yield* demandsOf(rule, value);
}

/** Where the value's type leaves one choice only, that one's failures say more than that all have failed. */
function* choiceFindings(
  judge: Judge,
  keyword: "anyOf" | "oneOf",
  rules: readonly Rule[],
  value: unknown,
): Generator<Fault | Demand> {
  const fits = ({ types }: Rule): boolean => !types || hasType(value, types);
  const fitting = rules.filter(fits);
  if (fitting.length === 0) {
    yield { keyword, reason: wrongType([...new Set(rules.flatMap(({ types }) => types ?? []))], value) };
  } else if (fitting.length === 1) {
    yield { rule: fitting[0], value, key: undefined, keyword };
  } else {
    const matching = [...rules.keys()].filter((index) => judge.accepts(rules[index], value));
    if (matching.length === 0) {
      yield { keyword, reason: `must match one of the ${rules.length} schemas in "${keyword}"` };
    } else if (matching.length > 1 && keyword === "oneOf") {
      const [first, second] = matching;
      yield {
        keyword,
        reason: `must match only one of the schemas in "oneOf", not both ${first} and ${second}`,
      };
    }
  }
}
