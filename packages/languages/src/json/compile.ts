import { createValidator, idOf, type SchemaEnvironment, SchemaError } from "@toks/schema";
import { locationAt } from "./errors.js";
import { locate } from "./locate.js";
import { checkedOptions, type ParseOptions, type Reviver, readOptions, syntaxOf } from "./options.js";
import { parse } from "./parse.js";
import { ValidationError } from "./validation-error.js";

/** A JSON Schema, as text or parsed. A parsed one must not be changed after it is compiled. */
export type Schema = string | object | boolean;

/** The options of `compile`. Those of parsing apply to schemas that are text, and not to the data. */
export interface CompileOptions extends Omit<ParseOptions, "reviver"> {
  /** The draft of the schema, whatever its `$schema` says. With neither, it is draft 07. */
  readonly environment?: SchemaEnvironment;
  /** Other schemas that `$ref` may lead to: an object of them by URI, or an array of ones that have ids. */
  readonly schemas?: Readonly<Record<string, Schema>> | readonly Schema[];
  /**
   * By default a schema with an unknown keyword or format is refused, and the type `"number"` takes only finite
   * numbers. `false` turns both off. `true` also refuses what the drafts allow and is unlikely to be meant, such as
   * `then` without `if`, or `required` beside `$ref`.
   */
  readonly strict?: boolean;
}

/** Gives back data that matches its schema, and throws a {@link ValidationError} for other data. */
export interface Validator<Value = unknown> {
  /** A string is parsed first. Failures in other data are located in `JSON.stringify(data, null, 2)`. */
  (textOrData: unknown, options?: Reviver | ParseOptions): Value;
  /** Checks data that was parsed from `text`, and locates failures there. */
  (data: unknown, text: string, options?: ParseOptions): Value;
}

/** A schema that has been parsed, and its text if it had one. */
interface Loaded {
  readonly value: unknown;
  readonly text?: string;
}

/**
 * Prepares a JSON Schema of draft 04, 06 or 07. Of an array of schemas, the first may refer to the others.
 *
 * @typeParam Value - What the caller knows data that matches the schema to be.
 * @throws {@link SchemaError} if a schema is not valid, or refers to one that was not passed in.
 * @throws {@link ParseError} if a schema's text is not valid.
 */
export function compile<Value = unknown>(
  schema: Schema | readonly Schema[],
  environmentOrOptions?: SchemaEnvironment | CompileOptions | null,
): Validator<Value> {
  const given =
    typeof environmentOrOptions === "string" ? { environment: environmentOrOptions } : environmentOrOptions;
  const options = checkedOptions<CompileOptions>("compile", given);
  const failuresOf = prepare(Array.isArray(schema) ? schema : [schema], options);
  return (input: unknown, second?: Reviver | ParseOptions | string, third?: ParseOptions) => {
    const hasSource = typeof second === "string";
    const parsing = readOptions("validate", hasSource ? third : second);
    const text = hasSource ? second : typeof input === "string" ? input : undefined;
    const data = hasSource || text === undefined ? input : parse(text, parsing);
    const failures = failuresOf(data);
    if (failures.length === 0) return data as Value;
    const syntax = syntaxOf(parsing);
    throw new ValidationError(text ?? textOf(data), syntax, failures);
  };
}

function prepare(
  [main, ...rest]: readonly Schema[],
  options: CompileOptions,
): ReturnType<typeof createValidator> {
  const load = (schema: Schema): Loaded =>
    typeof schema === "string"
      ? { value: parse(schema, { ...options, reviver: undefined }), text: schema }
      : { value: schema };
  const { environment, schemas = [], strict } = options;
  const top = load(main);
  const others = new Map<string, Loaded>();
  for (const [index, schema] of [...rest, ...(Array.isArray(schemas) ? schemas : [])].entries()) {
    const loaded = load(schema);
    const id = idOf(loaded.value, index);
    if (!others.has(id)) others.set(id, loaded);
  }
  for (const [uri, schema] of namedIn(schemas)) others.set(uri, load(schema));
  try {
    const values = new Map([...others].map(([uri, { value }]) => [uri, value]));
    return createValidator(top.value, { environment, schemas: values, strict });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const { reason, path, document } = error;
    const text = (document === "" ? top : others.get(document))?.text;
    if (text === undefined) throw error;
    throw new SchemaError(reason, path, document, locationAt(locate(text, syntaxOf(options), [{ path }])[0]));
  }
}

/** Data that is too deep for `JSON.stringify`, or is no JSON, has no text to point into. */
function textOf(data: unknown): string {
  try {
    return JSON.stringify(data, null, 2) ?? "";
  } catch {
    return "";
  }
}

/** A map is taken too, and is known by being iterable, since it may come from another realm. */
function namedIn(schemas: object): Iterable<[string, Schema]> {
  if (Array.isArray(schemas)) return [];
  return Symbol.iterator in schemas ? (schemas as Map<string, Schema>) : Object.entries(schemas);
}
