import { ADDED } from "../added-options.js";
import { NUMBER_KINDS } from "../number/forms.js";
import { type NumberContext, NumberParser } from "../number/number.js";
import { FIELDS } from "./fields.js";
import { checkNumberKinds, type ModeOutline } from "./outline.js";
import { at, checkFields, isObject, mistakeAt, regexAt } from "./path.js";
import type { Rule } from "./rule.js";
import type { NumbersSpec } from "./spec.js";

const NO_KINDS = Object.fromEntries(NUMBER_KINDS.map((kind) => [kind, false]));

/** The field `numbers` in its longest form. */
export function numbersOf({
  settings: { numbers },
  paths,
}: ModeOutline): NumbersSpec & Required<Pick<NumbersSpec, "kinds">> {
  if (Array.isArray(numbers)) return { kinds: numbers };
  if (!isObject(numbers)) return { kinds: numbers ? NUMBER_KINDS : [] };
  const path = paths.numbers ?? [];
  checkFields(path, numbers, FIELDS.numbers);
  const { kinds = NUMBER_KINDS, type, separator } = numbers as NumbersSpec;
  checkNumberKinds(kinds, [...path, "kinds"]);
  if (type === "") throw mistakeAt([...path, "type"], "the type is empty. Name it, or leave this out.");
  if (typeof separator === "string" && /[\d.]/.test(separator))
    throw mistakeAt([...path, "separator"], "a separator cannot have a digit or a dot.");
  return { ...numbers, kinds };
}

/** A rule for each form of number. */
export function numberRules(mode: ModeOutline, context: NumberContext): Rule[] {
  const { kinds, type, suffix: given, ...rest } = numbersOf(mode);
  const path = mode.paths.numbers ?? [];
  const suffix = given === undefined ? undefined : regexAt([...path, "suffix"], given);
  return NUMBER_KINDS.filter((kind) => kinds.includes(kind)).map((kind) => {
    const hasMembers = context.hasMembers && kind === "float" && kinds.includes("integer");
    const options = {
      ...rest,
      ...NO_KINDS,
      [kind]: true,
      suffix,
      category: "number",
      [ADDED]: { ...context, hasMembers },
    };
    return { parser: at(path, () => new NumberParser(type ?? kind, options)), path };
  });
}
