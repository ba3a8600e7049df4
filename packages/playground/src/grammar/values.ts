// What may be written as a value: the schema's forms, and the names that only the grammar itself can tell.

import type { Part } from "./outline.js";
import { choicesOf, type Forms, formsInside, formsOf, typesOf } from "./schema.js";

/** A value's text, and what a list of offers calls it. `caret` is where the typing goes on, if not at its end. */
export interface Value {
  readonly label: string;
  readonly insert: string;
  readonly caret?: number;
}

/** Those that every editor has a colour for. */
const CATEGORIES = "keyword identifier string number literal comment symbol punctuation directive meta".split(
  " ",
);
const TAKES_MODE = ["enter", "enterNextLine", "switchTo", "include"];
const TAKES_TYPE = ["after", "notAfter", "before"];
/** The usual items of a list, by its field. */
const USUAL = new Map([
  ["strings", ['"', "'"]],
  ["comments", ["//", "#"]],
]);

/** The values for a part. `types` are the token types of the grammar as it last was without a mistake. */
export function valuesFor(part: Part, text: string, types: readonly string[]): Value[] {
  const forms = formsOf(part);
  const names = typesOf(forms).includes("string") ? namesFor(part, text, types) : [];
  const spelt = [...choicesOf(forms), ...new Set(names.map((name) => JSON.stringify(name)))];
  const values = spelt.map((insert) => ({ label: insert.replace(/^"(\w.*)"$/, "$1"), insert }));
  const blanks = [...new Set(forms.flatMap(blanksOf))].map((insert) => ({
    label: insert.replace(/""|(?<=\[)(?=\])|(?<=\{ )(?= \})/g, "…").replace(/^…$/, '"…"'),
    insert,
    caret: insert.search(/(?<=")"|(?<=\[)\]|(?<=\{ ) \}/),
  }));
  return [...values, ...blanks];
}

function namesFor(part: Part, text: string, types: readonly string[]): readonly string[] {
  const holder = typeof part.step === "number" ? part.parent : part;
  const field = `${holder?.step}`;
  if (TAKES_MODE.includes(field)) return ["main", ...modesAround(part)];
  if (TAKES_TYPE.includes(field)) return [...written(rootOf(part), "type", text), ...types];
  if (field === "category" || holder?.parent?.step === "category")
    return [...CATEGORIES, ...written(rootOf(part), "category", text)];
  return USUAL.get(field) ?? [];
}

/** An embedded language has modes of its own. */
function modesAround(part: Part): string[] {
  let language = part;
  while (language.parent && language.step !== "language") language = language.parent;
  return language.children.find(({ step }) => step === "modes")?.children.map(({ step }) => `${step}`) ?? [];
}

function rootOf(part: Part): Part {
  let root = part;
  while (root.parent) root = root.parent;
  return root;
}

/** The plain strings that a field has anywhere in the grammar. */
function written(root: Part, field: string, text: string): string[] {
  const parts = [root];
  for (const { children } of parts) for (const child of children) parts.push(child);
  return parts.flatMap(({ step, value }) =>
    step === field && value ? (/^(["'])([^\\]+)\1$/.exec(text.slice(value.from, value.to))?.[2] ?? []) : [],
  );
}

/** A form with nothing filled in. An object has the fields that it needs. */
function blanksOf(form: Forms[number]): string[] {
  return typesOf([form]).flatMap((type) => {
    if (type === "string") return '""';
    if (type === "list") return "[]";
    if (type !== "object") return [];
    const fields = (form.required ?? []).map((name) => {
      const isText = typesOf(formsInside([form], name)).includes("string");
      return `"${name}": ${isText ? '""' : "[]"}`;
    });
    return `{ ${fields.join(", ")} }`;
  });
}
