import { type Draft, idKeyword } from "./drafts.js";
import type { JsonObject } from "./values.js";

const SCHEMA = { $ref: "#" };

const defined = (name: string): JsonObject => ({ $ref: `#/definitions/${name}` });

/** The same rule for each of the keywords, which are parted by spaces. */
function each(keywords: string, rule: JsonObject): JsonObject {
  return Object.fromEntries(keywords.split(" ").map((keyword) => [keyword, { ...rule }]));
}

/**
 * The schema that the schemas of a draft must match. Other schemas point into its `definitions` and `properties`,
 * so those have the names that the published meta-schema gives them.
 */
export function metaSchema(draft: Draft): JsonObject {
  const old = draft === 4;
  const count = old ? "positiveInteger" : "nonNegativeInteger";
  return {
    [idKeyword(draft)]: `http://json-schema.org/draft-0${draft}/schema#`,
    type: old ? "object" : ["object", "boolean"],
    definitions: {
      ...each(`${count} ${count}Default0`, { type: "integer", minimum: 0 }),
      schemaArray: { type: "array", items: SCHEMA, minItems: 1 },
      stringArray: { type: "array", items: { type: "string" }, uniqueItems: true, minItems: old ? 1 : 0 },
      simpleTypes: {
        type: "string",
        enum: ["null", "boolean", "integer", "number", "string", "array", "object"],
      },
    },
    properties: {
      ...commonKeywords(count),
      ...(old ? keywordsOf04() : keywordsFrom06()),
      ...(draft === 7 && keywordsFrom07()),
    },
    ...(old && { dependencies: { exclusiveMinimum: ["minimum"], exclusiveMaximum: ["maximum"] } }),
  };
}

function commonKeywords(count: string): JsonObject {
  const typeName = defined("simpleTypes");
  return {
    ...each("title description format", { type: "string" }),
    ...each("minimum maximum", { type: "number" }),
    ...each("minLength maxLength minItems maxItems minProperties maxProperties", defined(count)),
    ...each("allOf anyOf oneOf", defined("schemaArray")),
    ...each("definitions properties patternProperties", { type: "object", additionalProperties: SCHEMA }),
    default: {},
    not: SCHEMA,
    type: { anyOf: [typeName, { type: "array", items: typeName, minItems: 1, uniqueItems: true }] },
    pattern: { type: "string", format: "regex" },
    items: { anyOf: [SCHEMA, defined("schemaArray")] },
    uniqueItems: { type: "boolean" },
    required: defined("stringArray"),
    dependencies: { type: "object", additionalProperties: { anyOf: [SCHEMA, defined("stringArray")] } },
  };
}

function keywordsOf04(): JsonObject {
  return {
    ...each("id $schema", { type: "string" }),
    ...each("exclusiveMinimum exclusiveMaximum", { type: "boolean" }),
    ...each("additionalItems additionalProperties", { anyOf: [{ type: "boolean" }, SCHEMA] }),
    multipleOf: { type: "number", minimum: 0, exclusiveMinimum: true },
    enum: { type: "array", minItems: 1, uniqueItems: true },
  };
}

function keywordsFrom06(): JsonObject {
  return {
    ...each("$id $ref", { type: "string", format: "uri-reference" }),
    ...each("exclusiveMinimum exclusiveMaximum", { type: "number" }),
    ...each("additionalItems additionalProperties contains propertyNames", SCHEMA),
    ...each("enum examples", { type: "array" }),
    $schema: { type: "string", format: "uri" },
    const: {},
    multipleOf: { type: "number", exclusiveMinimum: 0 },
    patternProperties: { type: "object", additionalProperties: SCHEMA, propertyNames: { format: "regex" } },
  };
}

function keywordsFrom07(): JsonObject {
  return {
    ...each("$comment contentEncoding contentMediaType", { type: "string" }),
    ...each("readOnly writeOnly", { type: "boolean" }),
    ...each("if then else", SCHEMA),
  };
}
