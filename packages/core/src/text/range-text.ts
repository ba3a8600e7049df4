/** A call takes only so many arguments. */
const PIECE = 4096;

/** Every code point from `first` to `last`, in order, for a native regex to search. */
export function rangeText(first: number, last: number): string {
  const points = new Uint32Array(last + 1 - first).map((_, index) => first + index);
  let text = "";
  for (let from = 0; from < points.length; from += PIECE)
    text += Reflect.apply(String.fromCodePoint, undefined, points.subarray(from, from + PIECE));
  return text;
}
