/** A number of any dialect in JSON's syntax, with all its digits. `Infinity` and `NaN` have none, and stay. */
export function standardNumber(raw: string): string {
  const sign = raw[0] === "-" ? "-" : "";
  const unsigned = raw.replace(/^[+-]/, "");
  return (
    sign + (/^0x/i.test(unsigned) ? BigInt(unsigned) : unsigned.replace(/^\./, "0.").replace(/\.(?!\d)/, ""))
  );
}

/** A number of any dialect as JavaScript writes it, or with all its digits if JavaScript cannot hold it. */
export function printedNumber(raw: string): string {
  const written = standardNumber(raw);
  return survives(written) ? `${Number(written)}` : written;
}

/** Whether `JSON.stringify` would write a number in JSON's syntax with the value that it has. */
export function survives(written: string): boolean {
  const value = Number(written);
  if (!Number.isFinite(value) || Object.is(value, -0)) return false;
  return written === `${value}` || significantDigits(written) === significantDigits(`${value}`);
}

function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.split(/e/i)[0].replace(".", ""))?.[0] ?? "";
}
