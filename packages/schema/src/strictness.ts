// The drafts tell a validator to pass over what it does not know, so a slip in a schema would let any data through.

import { quote } from "@toks/core";
import type { Draft } from "./drafts.js";
import { Equality } from "./equality.js";
import { FORMATS } from "./formats.js";
import { metaSchema } from "./meta-schemas.js";
import { matches, toRegex } from "./pattern.js";
import type { Key } from "./pointer.js";
import { faultAt, type Site } from "./registry.js";
import { isObject, type JsonObject, own } from "./values.js";

/** Keywords that only describe, or hold schemas for others to refer to. They may stand anywhere, in any draft. */
const ANNOTATIONS = new Set([
  ...["$schema", "$comment", "$defs", "definitions", "title", "description", "default", "examples"],
  ...["deprecated", "readOnly", "writeOnly", "contentEncoding", "contentMediaType", "contentSchema"],
]);

/** OpenAPI's formats that every string or number has. */
const HINTS = ["binary", "double", "float", "password"];

const DRAFTS = [4, 6, 7] as const;
const keywordsByDraft = new Map<Draft, ReadonlySet<string>>();

interface Slip {
  readonly keys: readonly Key[];
  readonly reason: string;
}

/** The error for something that the drafts allow. */
export function slipAt(site: Site, { keys, reason }: Slip): Error {
  return faultAt(site, keys, `${reason}. To allow that, pass strict: false`);
}

/**
 * Refuses unknown keywords and formats in one schema, which its meta-schema accepts. With `strict: true` it also
 * refuses what is known and unlikely to be meant, and with `false` nothing.
 */
export function refuseSlips(site: Site, strict: boolean | undefined): void {
  const { value: schema } = site;
  if (strict === false || !isObject(schema)) return;
  for (const slip of unknownWords(schema, site.document.draft)) throw slipAt(site, slip);
  if (!strict) return;
  for (const slip of [...idleKeywords(schema), ...doubtfulValues(schema)]) throw slipAt(site, slip);
}

function* unknownWords(schema: JsonObject, draft: Draft): Generator<Slip> {
  for (const keyword of keywordsIn(schema)) {
    if (keywordsOf(draft).has(keyword)) continue;
    const home = DRAFTS.find((other) => keywordsOf(other).has(keyword));
    const kind = home ? `a keyword of draft 0${home}, not of` : "not a keyword of";
    yield { keys: [keyword], reason: `${quote(keyword)} is ${kind} draft 0${draft}, so it would be ignored` };
  }
  const format = own(schema, "format");
  if (typeof format === "string" && !FORMATS.has(format) && !HINTS.includes(format)) {
    yield { keys: ["format"], reason: `the format ${quote(format)} is not known, so it would be ignored` };
  }
}

/** Keywords that the drafts give no effect where they stand. */
function* idleKeywords(schema: JsonObject): Generator<Slip> {
  const keywords = keywordsIn(schema);
  const has = (keyword: string): boolean => keywords.includes(keyword);
  const hindrance = (keyword: string): string | undefined => {
    if (has("$ref") && !["$ref", "$id", "id"].includes(keyword))
      return 'beside "$ref": move "$ref" into "allOf"';
    if (keyword === "if" && !has("then") && !has("else")) return 'without "then" or "else"';
    if ((keyword === "then" || keyword === "else") && !has("if")) return 'without "if"';
    if (keyword === "additionalItems" && !Array.isArray(own(schema, "items")))
      return 'unless "items" is an array';
    return undefined;
  };
  for (const keyword of keywords) {
    const where = hindrance(keyword);
    if (where) yield { keys: [keyword], reason: `"${keyword}" is ignored ${where}` };
  }
}

function* doubtfulValues(schema: JsonObject): Generator<Slip> {
  const choices = own(schema, "enum");
  if (Array.isArray(choices)) {
    if (choices.length === 0) yield { keys: ["enum"], reason: '"enum" is empty, so no value is valid' };
    const repeat = new Equality().findRepeat(choices);
    if (repeat) yield { keys: ["enum", repeat.second], reason: `"enum" repeats its item ${repeat.first}` };
  }
  yield* loosePattern(["pattern"], own(schema, "pattern"));
  const names = Object.keys(own(schema, "properties") ?? {});
  for (const pattern of Object.keys(own(schema, "patternProperties") ?? {})) {
    const keys = ["patternProperties", pattern];
    yield* loosePattern(keys, pattern);
    const regex = toRegex(pattern);
    const name = regex && names.find((key) => matches(regex, key));
    if (name === undefined) continue;
    yield {
      keys,
      reason: `the pattern also matches ${quote(name)} of "properties", so both schemas apply to it`,
    };
  }
}

/** Without the flag `u`, JavaScript reads the `\Z` and `[[:alpha:]]` of other dialects as plain characters. */
function* loosePattern(keys: readonly Key[], pattern: unknown): Generator<Slip> {
  if (typeof pattern !== "string" || toRegex(pattern)?.unicode !== false) return;
  const hint = "look for a needless backslash, or for the syntax of another language";
  yield { keys, reason: `${quote(pattern)} is not a regular expression with the flag "u": ${hint}` };
}

/** The keys of a schema that are meant to have an effect. */
function keywordsIn(schema: JsonObject): string[] {
  return Object.keys(schema).filter((key) => schema[key] !== undefined && !ANNOTATIONS.has(key));
}

function keywordsOf(draft: Draft): ReadonlySet<string> {
  const keywords =
    keywordsByDraft.get(draft) ?? new Set(["$ref", ...Object.keys(metaSchema(draft).properties as object)]);
  keywordsByDraft.set(draft, keywords);
  return keywords;
}
