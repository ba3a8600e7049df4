/** The characters of made-up words, and the lengths that those words have in turn. */
export interface Script {
  first: number;
  letters: number;
  lengths: readonly number[];
}

export const latin: Script = { first: 0x61, letters: 26, lengths: [3, 4, 5, 5, 6, 6, 7, 8, 9, 11] };

/** Everyday Chinese has about 3,000 characters, and most of its words have two. */
export const chinese: Script = { first: 0x4e00, letters: 3000, lengths: [2, 2, 2, 3, 4] };

/** The same whole numbers below `limit` in every run. */
function random(): (limit: number) => number {
  let state = 1;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}

function distinctWords({ first, letters, lengths }: Script, count: number): string[] {
  const next = random();
  const words = new Set<string>();
  while (words.size < count) {
    const codes = Array.from({ length: lengths[words.size % lengths.length] }, () => first + next(letters));
    words.add(String.fromCharCode(...codes));
  }
  return [...words];
}

const NAMES = 500;
const WORDS_OF_TEXT = 100_000;

/**
 * So many keywords, a multiple of 50, and a text that draws on all of them evenly. One word in five is a name. The
 * words of the text have the same lengths whatever the count is.
 */
export function vocabulary(script: Script, count: number): { keywords: string[]; text: string } {
  const words = distinctWords(script, NAMES + count);
  const [names, keywords] = [words.slice(0, NAMES), words.slice(NAMES)];
  const next = random();
  const text = Array.from({ length: WORDS_OF_TEXT }, (_, index) => {
    const list = index % 5 === 0 ? names : keywords;
    return list[next(list.length)] + (index % 10 === 9 ? "\n" : " ");
  }).join("");
  return { keywords, text };
}
