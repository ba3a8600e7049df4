/** Code points, as sorted ranges that neither overlap nor touch. */
export type Ranges = readonly (readonly [first: number, last: number])[];

const LAST = 0x10ffff;

export const LEADS: Ranges = [[0xd800, 0xdbff]];
export const TRAILS: Ranges = [[0xdc00, 0xdfff]];
export const HALVES: Ranges = union(LEADS, TRAILS);
export const ASTRAL: Ranges = [[0x10000, LAST]];
/** Every whole character. */
export const ALL: Ranges = without([[0, LAST]], HALVES);
export const LINE_FEED: Ranges = rangesOf("\n");

/** The characters of a text. */
export function rangesOf(text: string): Ranges {
  const codes = Array.from(text, (char) => char.codePointAt(0) as number);
  return union(codes.map((code) => [code, code]));
}

/** The ranges that it is given may be in any order. */
export function union(...sets: Ranges[]): Ranges {
  const joined: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const previous = joined.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else joined.push([first, last]);
  }
  return joined;
}

export function without(set: Ranges, removed: Ranges): Ranges {
  const rest: [number, number][] = [];
  let next = 0;
  for (const [first, last] of set) {
    while (next < removed.length && removed[next][1] < first) next++;
    let from = first;
    for (let index = next; index < removed.length && removed[index][0] <= last; index++) {
      if (removed[index][0] > from) rest.push([from, removed[index][0] - 1]);
      from = removed[index][1] + 1;
    }
    if (from <= last) rest.push([from, last]);
  }
  return rest;
}

export function isWithin(part: Ranges, whole: Ranges): boolean {
  return without(part, whole).length === 0;
}

export function overlap(a: Ranges, b: Ranges): boolean {
  for (let [i, j] = [0, 0]; i < a.length && j < b.length; ) {
    if (a[i][1] < b[j][0]) i++;
    else if (b[j][1] < a[i][0]) j++;
    else return true;
  }
  return false;
}
