import grammarSchema from "toks/grammar.schema.json" with { type: "json" };
import type { Part } from "./outline.js";

/** The keywords of JSON Schema that grammar.schema.json uses to describe a value. */
interface Schema {
  readonly $ref?: string;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | false;
  readonly required?: readonly string[];
  readonly items?: Schema;
}

/** All that the schema says of one place: each form that a value there may take. */
export type Forms = readonly Schema[];

/** The forms that a part may take. Those of an object are narrowed to the ones that its fields point to. */
export function formsOf(part: Part): Forms {
  const way: Part[] = [];
  for (let each = part; each.parent; each = each.parent) way.push(each);
  return way.reduceRight<Forms>(
    (forms, each) => narrowed(formsInside(forms, each.step), each),
    expand(grammarSchema as Schema),
  );
}

/** The forms of a field or an item. There are none if the schema has no such field. */
export function formsInside(forms: Forms, step: string | number): Forms {
  return forms.flatMap(({ items, properties = {}, additionalProperties }) => {
    const field = Object.hasOwn(properties, step) ? properties[step] : additionalProperties;
    const inner = typeof step === "number" ? items : field;
    return inner ? expand(inner) : [];
  });
}

/** The names of the fields that an object may have. */
export function fieldsOf(forms: Forms): string[] {
  return [...new Set(forms.flatMap(({ properties = {} }) => Object.keys(properties)))];
}

/** The values that the schema spells out, as JSON. */
export function choicesOf(forms: Forms): string[] {
  const values = forms.flatMap((form) => {
    if ("const" in form) return [form.const];
    return form.enum ?? ([form.type].flat().includes("boolean") ? [true, false] : []);
  });
  return [...new Set(values.map((value) => JSON.stringify(value)))];
}

/** The sorts of value that the schema does not spell out. */
export function typesOf(forms: Forms): string[] {
  const types = forms.flatMap((form) => ("const" in form ? [] : (form.type ?? [])));
  return [...new Set(types)]
    .filter((type) => type !== "boolean")
    .map((type) => (type === "array" ? "list" : type));
}

/** What a field is for, and what it takes, as in `list | true | false`. */
export function describe(forms: Forms): { description: string; takes: string } {
  return {
    description: forms.find((form) => form.description)?.description ?? "",
    takes: [...typesOf(forms), ...choicesOf(forms)].join(" | "),
  };
}

function expand(schema: Schema): Schema[] {
  const { $ref, allOf = [], anyOf = [] } = schema;
  if ($ref === undefined) return [schema, ...[...allOf, ...anyOf].flatMap(expand)];
  const steps = $ref.split("/").slice(1);
  return expand(steps.reduce<object>((found, step) => Reflect.get(found, step), grammarSchema));
}

/** A rule that has `regex` is no pair, so it is not offered `begin`. */
function narrowed(forms: Forms, { children }: Part): Forms {
  const written = new Set(children.map(({ step }) => step));
  const score = ({ required = [] }: Schema) => required.filter((name) => written.has(name)).length;
  const best = Math.max(0, ...forms.map(score));
  return forms.filter((form) => !form.required || score(form) === best);
}
