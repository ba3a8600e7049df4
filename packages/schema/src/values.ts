/** A JSON object. Read it with {@link own}: its keys may be `__proto__` or `constructor`. */
export type JsonObject = Readonly<Record<string, unknown>>;

/** Whether the value is an object or an array. */
export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Whether the value is an object and not an array. */
export function isObject(value: unknown): value is JsonObject {
  return isContainer(value) && !Array.isArray(value);
}

/** The value of a property, unless it is inherited. */
export function own(object: JsonObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** The name that JSON Schema has for the value's type. An integer is a `"number"` here. */
export function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

/** Whether the value has one of the types that the keyword `type` lists. */
export function hasType(value: unknown, types: readonly string[]): boolean {
  return types.includes(typeOf(value)) || (Number.isInteger(value) && types.includes("integer"));
}

/** Raised for an object that contains itself, which no JSON text can describe. */
export class CircularValueError extends TypeError {
  constructor() {
    super("The value contains itself, so it is not JSON.");
  }
}

/** Whether `value / divisor` is whole, going by the decimals as written: 19.99 is a multiple of 0.01. */
export function isMultiple(value: number, divisor: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % divisor === 0;
  if (!Number.isFinite(value) || !Number.isFinite(divisor)) return value === 0;
  const a = toDecimal(value);
  const b = toDecimal(divisor);
  const scale = 10n ** BigInt(Math.abs(a.exponent - b.exponent));
  return (a.exponent > b.exponent ? (a.digits * scale) % b.digits : a.digits % (b.digits * scale)) === 0n;
}

function toDecimal(value: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** The length of a string as JSON Schema counts it: a surrogate pair is one character. */
export function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) {
    index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  }
  return count;
}
