import { buildRules } from "./build.js";
import { type Draft, declaredDraft, draftNamed, idKeyword, type SchemaEnvironment } from "./drafts.js";
import { Judge } from "./judge.js";
import { metaSchema } from "./meta-schemas.js";
import { faultAt, Registry, type SchemaCheck } from "./registry.js";
import { failuresOf, type SchemaFailure } from "./report.js";
import type { Rule } from "./rule.js";
import { SchemaError } from "./schema-error.js";
import { CircularValueError, isContainer, isObject, own } from "./values.js";
import { show } from "./wording.js";

export type { SchemaEnvironment, SchemaFailure };
export { SchemaError };

/** The options of {@link createValidator}. */
export interface ValidatorOptions {
  /** The draft of the schema, whatever its `$schema` says. With neither, it is draft 07. */
  readonly environment?: SchemaEnvironment;
  /** Other schemas that `$ref` may lead to: an object of them by URI, or an array of ones that have ids. */
  readonly schemas?: Readonly<Record<string, unknown>> | readonly unknown[];
}

/** Gives the ways in which a value breaks a schema: none if it is valid. */
export type Validator = (value: unknown) => SchemaFailure[];

/**
 * Prepares a JSON Schema of draft 04, 06 or 07, given as parsed data, which must not be changed afterwards.
 *
 * @throws {@link SchemaError} if the schema is not valid, or refers to one that was not passed in.
 */
export function createValidator(schema: unknown, options: ValidatorOptions = {}): Validator {
  const { environment, schemas = [] } = options;
  const chosen = environment === undefined ? undefined : draftNamed(environment);
  const draft = chosen ?? declaredDraft(schema, "") ?? 7;
  const registry = new Registry(schemaCheck());
  const top = registry.add(schema, { name: "", draft });
  for (const [name, other] of namedSchemas(schemas)) {
    registry.add(other, { name, draft: declaredDraft(other, name, chosen) ?? draft });
  }
  const rule = buildRules(registry, top, true);
  return (value) => [...failuresOf(new Judge(), rule, value)];
}

function namedSchemas(schemas: unknown): [string, unknown][] {
  if (!isContainer(schemas)) {
    throw new TypeError(`The option "schemas" must be an object or an array, not ${show(schemas)}.`);
  }
  if (!Array.isArray(schemas)) return schemas instanceof Map ? [...schemas] : Object.entries(schemas);
  return schemas.map((schema, index) => {
    const id = isObject(schema) && (own(schema, idKeyword(7)) ?? own(schema, idKeyword(4)));
    if (typeof id === "string") return [id.replace(/#$/, ""), schema];
    const reason = 'it has no id to refer to it by. Give it one, or pass "schemas" as an object by URI';
    throw new SchemaError(reason, [], `schemas[${index}]`);
  });
}

const metaRules = new Map<Draft, Rule>();

/** Formats are left out: references such as `#/definitions/List<Item>` are no URIs, yet common and clear. */
function metaRule(draft: Draft): Rule {
  let rule = metaRules.get(draft);
  if (!rule) {
    const registry = new Registry(() => {});
    rule = buildRules(registry, registry.add(metaSchema(draft), { name: "", draft }), false);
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
