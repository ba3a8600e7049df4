import { type Draft, draftAt, idKeyword, SCHEMA_KEYWORDS, SCHEMA_MAP_KEYWORDS } from "./drafts.js";
import { Equality } from "./equality.js";
import { metaSchema } from "./meta-schemas.js";
import { fromPointer, type Key, pathOf, type Trail, toPointer } from "./pointer.js";
import { SchemaError } from "./schema-error.js";
import { resolveUri } from "./uri.js";
import { isContainer, isObject, type JsonObject, own } from "./values.js";

/** Relative ids inside one another make ever longer URIs, which would take quadratic memory. */
const MAX_URI_LENGTH = 8000;

/** A whole schema, as it was passed in. */
export interface Document {
  /** How messages name it: empty for the main schema. */
  readonly name: string;
  readonly draft: Draft;
}

/** A place in a document. */
export interface Site extends Trail {
  readonly value: unknown;
  readonly document: Document;
  /** The URI against which references here are resolved. */
  readonly base: string;
  /** The document's name, `#` and the JSON Pointer of the place. */
  readonly schemaPath: string;
}

/** Throws a {@link SchemaError} unless the value at the site is a schema of its draft. */
export type SchemaCheck = (site: Site) => void;

/** An error at a site, or some steps below it. */
export function faultAt(site: Site, keys: readonly Key[], reason: string): SchemaError {
  return new SchemaError(reason, pathOf({ parent: site, keys }), site.document.name);
}

/** The schemas that references can lead to. It never fetches one. */
export class Registry {
  /** The first schema found whose id a different one had taken, in any document. */
  twin: { readonly id: string; readonly site: Site } | undefined;
  private readonly byUri = new Map<string, Site>();
  /** Ids that two different schemas of one document have. That is a fault only once one is referred to. */
  private readonly ambiguous = new Set<string>();
  /** By base and then by object, so that a program may use one object in many places. */
  private readonly sites = new Map<string, Map<unknown, Site>>();
  private readonly equality = new Equality();

  constructor(private readonly check: SchemaCheck) {}

  /** Adds a document under its name and its ids. Of two documents with one URI, the first keeps it. */
  add(value: unknown, document: Document): Site {
    const base = resolveUri("", document.name).uri;
    const top = { parent: undefined, keys: [], value, document, base, schemaPath: `${document.name}#` };
    this.check(top);
    const site = this.index(top);
    this.register(base, site);
    return site;
  }

  /** The schema that the keys lead to from another one. */
  child(parent: Site, ...keys: Key[]): Site {
    const site = below(parent, keys);
    return this.known(site) ?? site;
  }

  /** The schema that the `$ref` of a site leads to. */
  resolve(from: Site, reference: string): Site {
    const fail = (problem: string): never => {
      throw faultAt(from, ["$ref"], `the reference ${JSON.stringify(reference)} ${problem}`);
    };
    const { uri, fragment } = resolveUri(from.base, reference);
    const decoded = decode(fragment);
    const isAnchor = decoded !== "" && !decoded.startsWith("/");
    const id = isAnchor ? `${uri}#${decoded}` : uri;
    if (this.ambiguous.has(id)) fail("is ambiguous: two different schemas have that id");
    const resource =
      this.byUri.get(uri) ??
      this.addMetaSchema(uri) ??
      fail(`needs the schema ${JSON.stringify(uri)}. Nothing is fetched: pass it in the option "schemas"`);
    const target = isAnchor
      ? (this.byUri.get(id) ?? this.byUri.get(`${resource.base}#${decoded}`))
      : this.follow(resource, fromPointer(decoded));
    return target ?? fail("leads nowhere");
  }

  private addMetaSchema(uri: string): Site | undefined {
    const draft = draftAt(uri);
    return draft && this.add(metaSchema(draft), { name: uri, draft });
  }

  private follow(resource: Site, keys: readonly string[]): Site | undefined {
    let site = resource;
    for (const key of keys) {
      const { value } = site;
      const isIndex = Array.isArray(value);
      if (!isContainer(value) || !Object.hasOwn(value, key) || (isIndex && key === "length"))
        return undefined;
      site = this.child(site, isIndex ? Number(key) : key);
    }
    if (this.known(site)) return site;
    // A pointer may lead where no keyword does, as into `$defs`. What is there has not been looked at yet.
    this.check(site);
    return this.index(site);
  }

  private known({ base, value }: Site): Site | undefined {
    return this.sites.get(base)?.get(value);
  }

  /** Takes note of a schema and of all those inside it. */
  private index(top: Site): Site {
    const pending = [top];
    for (const found of pending) {
      if (!isObject(found.value) || this.known(found)) continue;
      const site = this.identify(found);
      for (const base of [found.base, site.base]) {
        this.sites.set(base, (this.sites.get(base) ?? new Map()).set(site.value, site));
      }
      for (const keys of subschemaKeys(found.value, site.document.draft)) pending.push(below(site, keys));
    }
    return this.known(top) ?? top;
  }

  /** Registers the schema's id, and gives the site with the base that the id sets. */
  private identify(found: Site): Site {
    const schema = found.value as JsonObject;
    const keyword = idKeyword(found.document.draft);
    const id = own(schema, keyword);
    // `$ref` hides the keywords beside it. At the top the id still says where the document lives.
    if (typeof id !== "string" || (found.parent && own(schema, "$ref") !== undefined)) return found;
    const { uri, fragment } = resolveUri(found.base, id);
    if (uri.length > MAX_URI_LENGTH) {
      throw faultAt(found, [keyword], `the id makes a URI of more than ${MAX_URI_LENGTH} characters`);
    }
    const site = { ...found, base: uri };
    if (uri !== found.base) this.register(uri, site);
    if (fragment !== "") this.register(`${uri}#${decode(fragment)}`, site);
    return site;
  }

  private register(id: string, site: Site): void {
    const first = this.byUri.get(id);
    if (!first) this.byUri.set(id, site);
    else if (first !== site && this.equality.numberOf(first.value) !== this.equality.numberOf(site.value)) {
      this.twin ??= { id, site };
      if (first.document === site.document) this.ambiguous.add(id);
    }
  }
}

function below(parent: Site, keys: readonly Key[]): Site {
  const value = keys.reduce((holder, key) => (holder as JsonObject)[key], parent.value);
  const { document, base } = parent;
  return { parent, keys, value, document, base, schemaPath: parent.schemaPath + toPointer(keys) };
}

function* subschemaKeys(schema: JsonObject, draft: Draft): Generator<Key[]> {
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword];
    if (SCHEMA_MAP_KEYWORDS.includes(keyword) && isObject(value)) {
      for (const name of Object.keys(value)) yield [keyword, name];
    } else if (SCHEMA_KEYWORDS[draft].includes(keyword)) {
      if (Array.isArray(value)) for (const index of value.keys()) yield [keyword, index];
      else yield [keyword];
    }
  }
}

/** A `%` that starts no escape stands for itself, as people write it in `#/definitions/100%`. */
function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
