import {
  classSource,
  NUMBER_KINDS,
  type NumberContext,
  type NumberOptions,
  NumberParser,
} from "@toks/parsers";
import { FIELDS } from "./fields.js";
import { checkNumberKinds, type ModeOutline } from "./outline.js";
import { at, checkFields, isObject, mistakeAt, regexAt } from "./path.js";
import type { PlacedRule } from "./placed-rule.js";
import type { NumbersSpec } from "./spec.js";
import type { WordEnds } from "./word-ends.js";

/** One form of number. It says which, since all forms may have one type. */
class NumberForm extends NumberParser {
  static override readonly label: string = NumberParser.label;

  constructor(
    type: string,
    options: NumberOptions,
    private readonly context: NumberContext,
  ) {
    super(type, options, context);
  }

  override describe(): string {
    const { kinds, sign, followsWord } = this.context;
    const signed = sign?.endsWith("]") ? "signed " : "";
    const form = `${signed}${kinds?.[0]}${followsWord ? " after a keyword" : ""}`;
    return form === this.type ? "Number" : `Number, ${form}`;
  }
}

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

/** A rule for each form of number. `marks` are the mode's fixed texts, and `keywords` the types of those that are words. */
export function numberRules(
  mode: ModeOutline,
  marks: readonly string[],
  keywords: readonly string[],
  ends: WordEnds | undefined,
): PlacedRule[] {
  const path = mode.paths.numbers ?? [];
  const errors = ends ? "none" : mode.settings.strict === false ? "radix" : "word";
  const signs = numbersOf(mode).sign ? ["+", "-"] : [];
  const [operators, free] = [true, false].map((wanted) =>
    classSource(signs.filter((sign) => marks.includes(sign) === wanted)),
  );
  const common = { errors, boundary: ends?.end ?? "" } as const;
  const rulesWith = (sign: string, isSigned: boolean): PlacedRule[] =>
    numberParsers(mode, {
      ...common,
      sign,
      hasMembers: !isSigned && marks.includes("."),
    }).map((parser) => ({ parser, path, isSigned }));
  // Only the previous token tells `return.5` from `pair.5`.
  const afterKeyword =
    keywords.length > 0 && marks.includes(".") && hasLeadingDot(mode)
      ? numberParsers(mode, { ...common, sign: "", followsWord: true }, "float")
      : [];
  return [
    ...(operators ? rulesWith(`[${operators}]`, true) : []),
    ...rulesWith(free && `[${free}]?`, false),
    ...afterKeyword.map((parser) => ({ parser, path, options: { after: keywords, check: false } })),
  ];
}

/** Parsers for the same numbers that raise no error, whatever follows. */
export function plainNumberParsers(mode: ModeOutline): NumberParser[] {
  return numberParsers(mode, { errors: "none", decode: false, leadingZero: "decimal" });
}

function numberParsers(mode: ModeOutline, context: NumberContext, only?: "float"): NumberParser[] {
  const { kinds, type, suffix: given, ...rest } = numbersOf(mode);
  const path = mode.paths.numbers ?? [];
  const suffix = given === undefined ? undefined : regexAt([...path, "suffix"], given);
  const hasIntegers = kinds.includes("integer");
  const forms = NUMBER_KINDS.filter((kind) => kinds.includes(kind));
  const options = {
    ...rest,
    ...Object.fromEntries(NUMBER_KINDS.map((kind) => [kind, kinds.includes(kind)])),
    suffix,
    category: "number",
  };
  const all = [...(rest.hexFloat && forms.length > 0 ? (["hexFloat"] as const) : []), ...forms];
  return (only ? [only] : all).map((form) => {
    const hasMembers = context.hasMembers === true && form === "float" && hasIntegers;
    const own = { ...context, kinds: [form], hasMembers, hasIntegers };
    return at(path, () => new NumberForm(type ?? (form === "hexFloat" ? "float" : form), options, own));
  });
}

/** Whether a dot and a digit start a number. */
export function hasLeadingDot(mode: ModeOutline): boolean {
  const { kinds, leadingDot = true } = numbersOf(mode);
  return leadingDot && kinds.includes("float");
}
