/** Compares keys, as for `Array.prototype.sort`. */
export type KeyOrder = (a: string, b: string) => number;

interface Collation {
  readonly ignoreCase?: boolean;
  readonly numeric?: boolean;
  /** `"default"` is the system's. */
  readonly locale?: string;
  readonly caseFirst?: "upper" | "lower" | "false";
}

const NO_INDEX = 2 ** 32 - 1;

/** Keys that are array indexes come first, by value: a JavaScript object, and so `JSON.stringify`, has them there. */
export function keyOrder(collation: Collation): KeyOrder {
  const compare = textOrder(collation);
  return (a, b) => indexOf(a) - indexOf(b) || compare(a, b);
}

function indexOf(key: string): number {
  return /^(?:0|[1-9]\d*)$/.test(key) ? Math.min(Number(key), NO_INDEX) : NO_INDEX;
}

function textOrder({ ignoreCase, numeric, locale, caseFirst }: Collation): KeyOrder {
  if (numeric || locale || caseFirst) {
    const sensitivity = ignoreCase ? "accent" : undefined;
    return new Intl.Collator(locale === "default" ? undefined : locale, { numeric, caseFirst, sensitivity })
      .compare;
  }
  const byCodeUnit: KeyOrder = (a, b) => Number(a > b) - Number(a < b);
  return ignoreCase ? (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase()) : byCodeUnit;
}
