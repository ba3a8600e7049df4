// Lists of rules that differ in a few items, as those of sequels do, are written so that they share the rest.

import type { TextMateRule } from "./format.js";

/** A rule that is no longer than this in JSON gains nothing from an entry of its own. */
const SHORT_RULE = 60;

/** A list of up to this many rules is left whole. */
const SHORT_LIST = 24;

/** A long list is cut into blocks of about this many rules. */
const BLOCK = 4;

/** Gives an entry of its own to each long rule, and each run of rules, that several entries have. */
export function shareRepeated(repository: Map<string, TextMateRule>): void {
  const lists = [...repository.values()].map(({ patterns = [] }) => patterns);
  const includes = new Map<string, TextMateRule>();
  const share = (key: string, rule: TextMateRule): TextMateRule => {
    if (!includes.has(key)) {
      const name = `shared-${repository.size + 1}`;
      repository.set(name, rule);
      includes.set(key, { include: `#${name}` });
    }
    return includes.get(key) as TextMateRule;
  };
  const keys = new Map<TextMateRule, string>();
  const keyOf = (rule: TextMateRule): string => {
    if (!keys.has(rule)) keys.set(rule, JSON.stringify(rule));
    return keys.get(rule) as string;
  };
  const counts = countOf(lists.flat().map(keyOf));
  for (const list of lists)
    for (const [index, rule] of list.entries()) {
      const key = keyOf(rule);
      if (key.length > SHORT_RULE && counts.get(key) !== 1) list[index] = share(key, rule);
    }
  let long = lists.filter(({ length }) => length > SHORT_LIST);
  while (long.length > 1) {
    const blocks = blocksOf(long, keyOf);
    const uses = countOf(blocks.flat().map(({ key }) => key));
    long = long.filter((list, index) => {
      const { length } = list;
      list.length = 0;
      for (const { key, patterns } of blocks[index])
        list.push(...(patterns.length > 1 && uses.get(key) !== 1 ? [share(key, { patterns })] : patterns));
      return list.length < length && list.length > BLOCK;
    });
  }
}

/** The blocks of each list. It depends on a rule alone whether one ends with it, so equal runs are cut alike. */
function blocksOf(
  lists: readonly TextMateRule[][],
  keyOf: (rule: TextMateRule) => string,
): { key: string; patterns: TextMateRule[] }[][] {
  const numbers = new Map<string, number>();
  return lists.map((list) => {
    const blocks = [{ key: "", patterns: [] as TextMateRule[] }];
    for (const rule of list) {
      const [key, block] = [keyOf(rule), blocks[blocks.length - 1]];
      if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
      block.key += `,${key}`;
      block.patterns.push(rule);
      if ((numbers.get(key) as number) % BLOCK === 0) blocks.push({ key: "", patterns: [] });
    }
    return blocks;
  });
}

function countOf(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
