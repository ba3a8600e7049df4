import type { Groups } from "./groups.js";

type Maker<Made> = (groups: Groups | undefined) => Made;

/** The input says how many different groups there are, so what is kept for them starts afresh at this number. */
const MOST_KEPT = 256;

/** Makes a thing that depends on no group when it is first asked for. */
export function once<Made>(make: Maker<Made>): Maker<Made> {
  let made: Made | undefined;
  return () => {
    made ??= make(undefined);
    return made;
  };
}

/** Makes a thing for each different set of texts that the groups with these names have. */
export function byGroups<Made>(make: Maker<Made>, names: readonly string[]): Maker<Made> {
  const byText = new Map<string, Made>();
  let last: Groups | undefined;
  let made: Made | undefined;
  return (groups) => {
    if (!made || (groups !== last && names.some((name) => groups?.[name] !== last?.[name]))) {
      const key = JSON.stringify(names.map((name) => groups?.[name]));
      if (byText.size === MOST_KEPT) byText.clear();
      made = byText.get(key) ?? make(groups);
      byText.set(key, made);
    }
    last = groups;
    return made;
  };
}
