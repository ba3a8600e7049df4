import { classSource, NUMBER_KINDS, type NumberContext, NumberParser } from "@toks/parsers";
import { FIELDS } from "./fields.js";
import { checkNumberKinds, type ModeOutline } from "./outline.js";
import { at, checkFields, isObject, mistakeAt, regexAt } from "./path.js";
import type { PlacedRule } from "./placed-rule.js";
import type { NumbersSpec } from "./spec.js";
import type { WordEnds } from "./word-ends.js";

const NO_KINDS = Object.fromEntries(NUMBER_KINDS.map((kind) => [kind, false]));

/** The field `numbers` in its longest form. */
function numbersOf({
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

/** A rule for each form of number. `marks` are the mode's fixed texts. */
export function numberRules(
  mode: ModeOutline,
  marks: readonly string[],
  ends: WordEnds | undefined,
): PlacedRule[] {
  const path = mode.paths.numbers ?? [];
  const errors = ends ? "none" : mode.settings.strict === false ? "radix" : "word";
  const signs = numbersOf(mode).sign ? ["+", "-"] : [];
  const [operators, free] = [true, false].map((wanted) =>
    classSource(signs.filter((sign) => marks.includes(sign) === wanted)),
  );
  const rulesWith = (sign: string, isSigned: boolean): PlacedRule[] =>
    numberParsers(mode, {
      sign,
      errors,
      boundary: ends?.end ?? "",
      hasMembers: !isSigned && marks.includes("."),
    }).map((parser) => ({ parser, path, isSigned }));
  return [...(operators ? rulesWith(`[${operators}]`, true) : []), ...rulesWith(free && `[${free}]?`, false)];
}

/** Parsers for the same numbers that raise no error, whatever follows. */
export function plainNumberParsers(mode: ModeOutline): NumberParser[] {
  return numberParsers(mode, { errors: "none", decode: false });
}

function numberParsers(mode: ModeOutline, context: NumberContext): NumberParser[] {
  const { kinds, type, suffix: given, ...rest } = numbersOf(mode);
  const path = mode.paths.numbers ?? [];
  const suffix = given === undefined ? undefined : regexAt([...path, "suffix"], given);
  const hasIntegers = kinds.includes("integer");
  return NUMBER_KINDS.filter((kind) => kinds.includes(kind)).map((kind) => {
    const hasMembers = context.hasMembers === true && kind === "float" && hasIntegers;
    const options = { ...rest, ...NO_KINDS, [kind]: true, suffix, category: "number" };
    return at(path, () => new NumberParser(type ?? kind, options, { ...context, hasMembers, hasIntegers }));
  });
}

/** Whether a dot and a digit start a number. */
export function hasLeadingDot(mode: ModeOutline): boolean {
  const { kinds, leadingDot = true } = numbersOf(mode);
  return leadingDot && kinds.includes("float");
}
