import { createTokenizer, type SyntaxOptions } from "@toks/languages/json";

/** A number of any dialect in JSON's syntax, with all its digits. `Infinity` and `NaN` have none, and stay. */
export function standardNumber(raw: string): string {
  const sign = raw[0] === "-" ? "-" : "";
  const unsigned = raw.replace(/^[+-]/, "");
  return (
    sign + (/^0x/i.test(unsigned) ? BigInt(unsigned) : unsigned.replace(/^\./, "0.").replace(/\.(?!\d)/, ""))
  );
}

/** Whether `JSON.stringify` would write each number of a valid text with the value that it has there. */
export function numbersSurvive(text: string, syntax: SyntaxOptions): boolean {
  const { types, typeNames, starts, ends } = createTokenizer(syntax).scan(text);
  const number = typeNames.indexOf("number");
  for (let index = types.indexOf(number); index >= 0; index = types.indexOf(number, index + 1)) {
    if (!survives(standardNumber(text.slice(starts[index], ends[index])))) return false;
  }
  return true;
}

function survives(written: string): boolean {
  const value = Number(written);
  if (!Number.isFinite(value) || Object.is(value, -0)) return false;
  return written === `${value}` || significantDigits(written) === significantDigits(`${value}`);
}

function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.split(/e/i)[0].replace(".", ""))?.[0] ?? "";
}
