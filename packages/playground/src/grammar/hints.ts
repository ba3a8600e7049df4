import { containerAt, outlineOf, type Part, type Range, touches } from "./outline.js";
import { describe, fieldsOf, formsInside, formsOf } from "./schema.js";
import { type Value, valuesFor } from "./values.js";

const WORD_CHAR = /[\w$-]/;

/** A field, as the schema describes it. */
export interface Field extends ReturnType<typeof describe> {
  readonly name: string;
}

/** Something that may be written in place of a range. */
export interface Offer extends Value {
  readonly field?: Field;
}

/** The field whose name is at an offset of a grammar's text. */
export function fieldAt(text: string, offset: number): (Field & Range) | undefined {
  const part = containerAt(outlineOf(text), offset)?.children.find(({ key }) => touches(key, offset));
  const forms = part ? formsOf(part) : [];
  return part?.key && forms.length > 0
    ? { ...part.key, name: `${part.step}`, ...describe(forms) }
    : undefined;
}

/**
 * The names or values that may be written at an offset, and the half-typed word that they replace.
 *
 * @param types - The grammar's token types, as far as they are known.
 */
export function offersAt(
  text: string,
  offset: number,
  types: readonly string[] = [],
): Range & { offers: Offer[] } {
  const range = wordAt(text, offset);
  // An open quote would take the rest of its line, so the text is read with a whole string in the word's place.
  const whole = `${text.slice(0, range.from)}""${text.slice(range.to)}`;
  const root = outlineOf(whole);
  const quote = /['"]/.exec(text.slice(range.from, range.to))?.[0] ?? '"';
  if (root.value?.from === range.from && outlineOf(text.slice(range.to)).value === undefined)
    return { ...range, offers: names(root, root, quote).map(inBraces) };
  const part = containerAt(root, range.from + 1)?.children.find(({ key, value }) =>
    [key?.from, value?.from].includes(range.from),
  );
  if (!part?.parent) return { ...range, offers: [] };
  const isName = part.key?.from === range.from;
  return { ...range, offers: isName ? names(part, part.parent, quote) : valuesFor(part, whole, types) };
}

/** The first field of an empty grammar brings the braces. */
function inBraces(offer: Offer): Offer {
  const start = `{\n  ${offer.insert}`;
  return { ...offer, insert: `${start}\n}`, caret: start.length };
}

function names(part: Part, object: Part, quote: string): Offer[] {
  const forms = formsOf(object);
  const written = new Set(object.children.map(({ step }) => step));
  return fieldsOf(forms)
    .filter((name) => !written.has(name) && name !== "$schema")
    .map((name) => ({
      label: name,
      insert: `${quote}${name}${quote}${part.colon === undefined ? ": " : ""}`,
      field: { name, ...describe(formsInside(forms, name)) },
    }));
}

/** With its quotes, as far as it has them. */
function wordAt(text: string, offset: number): Range {
  let [from, to] = [offset, offset];
  while (WORD_CHAR.test(text[from - 1] ?? "")) from--;
  while (WORD_CHAR.test(text[to] ?? "")) to++;
  const quote = text[from - 1];
  if (quote !== '"' && quote !== "'") return { from, to };
  return { from: from - 1, to: text[to] === quote ? to + 1 : to };
}
