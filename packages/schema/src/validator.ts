import { quote } from "@toks/core";
import { buildRules } from "./build.js";
import { type Draft, declaredDraft, draftNamed, idKeyword, type SchemaEnvironment } from "./drafts.js";
import { Judge } from "./judge.js";
import { metaSchema } from "./meta-schemas.js";
import { faultAt, Registry, type SchemaCheck } from "./registry.js";
import { type Failure, failuresOf } from "./report.js";
import type { Rule } from "./rule.js";
import { SchemaError } from "./schema-error.js";
import { slipAt } from "./strictness.js";
import { CircularValueError, isObject, own } from "./values.js";

/** The options of {@link createValidator}. */
export interface ValidatorOptions {
  /** The draft of the schema, whatever its `$schema` says. With neither, it is draft 07. */
  readonly environment?: SchemaEnvironment;
  /** Other schemas that `$ref` may lead to, by URI. */
  readonly schemas?: ReadonlyMap<string, unknown>;
  /**
   * By default unknown keywords and formats are refused, and the type `"number"` is finite. `false` allows them.
   * `true` also refuses what the drafts define and is unlikely to be meant, such as `then` without `if`.
   */
  readonly strict?: boolean;
}

/**
 * Prepares a JSON Schema of draft 04, 06 or 07, given as parsed data, which must not be changed afterwards. The
 * function that it returns gives the ways in which a value breaks the schema: none if it is valid.
 *
 * @throws {@link SchemaError} if the schema is not valid, or refers to one that was not passed in.
 */
export function createValidator(
  schema: unknown,
  options: ValidatorOptions = {},
): (value: unknown) => Failure[] {
  const { environment, schemas = [], strict } = options;
  const chosen = environment === undefined ? undefined : draftNamed(environment);
  const draft = chosen ?? declaredDraft(schema, "") ?? 7;
  const registry = new Registry(schemaCheck());
  const top = registry.add(schema, { name: "", draft });
  for (const [name, other] of schemas) {
    registry.add(other, { name, draft: declaredDraft(other, name, chosen) ?? draft });
  }
  const rule = buildRules(registry, top, { formats: true, strict });
  const twin = registry.twin;
  if (strict && twin)
    throw slipAt(twin.site, { keys: [], reason: `another schema has the id ${quote(twin.id)} too` });
  return (value) => [...failuresOf(new Judge(), rule, value)];
}

/** The URI that a schema gives itself. `index` is its place among the other schemas, for the error if it has none. */
export function idOf(schema: unknown, index: number): string {
  const id = isObject(schema) && (own(schema, idKeyword(7)) ?? own(schema, idKeyword(4)));
  if (typeof id === "string") return id.replace(/#$/, "");
  const reason = 'it has no id to refer to it by. Give it one, or pass "schemas" as an object by URI';
  throw new SchemaError(reason, [], `schemas[${index}]`);
}

const metaRules = new Map<Draft, Rule>();

/** Formats are left out: references such as `#/definitions/List<Item>` are no URIs, yet common and clear. */
function metaRule(draft: Draft): Rule {
  let rule = metaRules.get(draft);
  if (!rule) {
    const registry = new Registry(() => {});
    const top = registry.add(metaSchema(draft), { name: "", draft });
    rule = buildRules(registry, top, { formats: false, strict: false });
    metaRules.set(draft, rule);
  }
  return rule;
}

function schemaCheck(): SchemaCheck {
  const judge = new Judge();
  return (site) => {
    const { draft } = site.document;
    try {
      for (const { path, reason } of failuresOf(judge, metaRule(draft), site.value)) {
        throw faultAt(site, path, `${reason} (draft 0${draft})`);
      }
    } catch (error) {
      if (!(error instanceof CircularValueError)) throw error;
      throw faultAt(site, [], 'the schema object contains itself. Use "$ref" for recursion');
    }
  };
}
