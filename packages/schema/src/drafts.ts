import { quote } from "@toks/core";
import { SchemaError } from "./schema-error.js";
import { isObject, own } from "./values.js";

/** A draft of JSON Schema, by its number. */
export type Draft = 4 | 6 | 7;

/** The name of a draft of JSON Schema. */
export type SchemaEnvironment = `${"json-schema-" | ""}draft-0${4 | 6 | 7}`;

const NAMES = '"json-schema-draft-04", "json-schema-draft-06" or "json-schema-draft-07"';

/** The draft that the option `environment` names. */
export function draftNamed(environment: unknown): Draft {
  const number = /^(?:json-schema-)?draft-0([467])$/.exec(String(environment))?.[1];
  if (!number) throw new TypeError(`Unknown environment ${quote(String(environment))}. Use ${NAMES}.`);
  return Number(number) as Draft;
}

/** The draft whose meta-schema has this URI. The one with no number stands for the newest. */
export function draftAt(uri: string): Draft | undefined {
  const match = /^https?:\/\/json-schema\.org\/(?:draft-0([467])\/)?schema#?$/.exec(uri);
  return match ? (Number(match[1] ?? 7) as Draft) : undefined;
}

/** The draft that a schema's `$schema` names, if it has one. Another dialect is read as `chosen`, or refused. */
export function declaredDraft(schema: unknown, document: string, chosen?: Draft): Draft | undefined {
  const uri = isObject(schema) ? own(schema, "$schema") : undefined;
  if (typeof uri !== "string") return undefined;
  const draft = draftAt(uri) ?? chosen;
  if (draft) return draft;
  throw new SchemaError(
    `${JSON.stringify(uri)} is not a supported draft. To read the schema as one that is, set the environment to ${NAMES}`,
    ["$schema"],
    document,
  );
}

/** The keyword that gives a schema its URI. */
export function idKeyword(draft: Draft): string {
  return draft === 4 ? "id" : "$id";
}

const IN_04 = ["additionalItems", "additionalProperties", "allOf", "anyOf", "items", "not", "oneOf"];
const IN_06 = [...IN_04, "contains", "propertyNames"];

/** The keywords whose value is a schema or an array of schemas. */
export const SCHEMA_KEYWORDS: Readonly<Record<Draft, readonly string[]>> = {
  4: IN_04,
  6: IN_06,
  7: [...IN_06, "if", "then", "else"],
};

/** The keywords whose value is an object of schemas. */
export const SCHEMA_MAP_KEYWORDS = ["definitions", "dependencies", "patternProperties", "properties"];
