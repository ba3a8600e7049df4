import { type Embedding, embeddingsOf } from "./embed.js";
import { customRules, delimitedItems, delimitedRule, neighboursOf, type Pair } from "./items.js";
import type { Item, ModeOutline, Word } from "./outline.js";
import type { Rule } from "./rule.js";
import { distinctWords, isDelimiter, startsLikeWord } from "./words.js";

/** What a mode's own lists make, whatever the other modes are. */
export interface ModeParts extends ModeOutline {
  readonly name: string;
  readonly words: readonly Word[];
  /** From `rules`. */
  readonly custom: readonly Rule[];
  readonly items: readonly Item<Pair>[];
  /** The rules of those items, and the openers of embedded languages. */
  readonly delimited: readonly Rule[];
  readonly embeddings: readonly Embedding[];
  /** What ends a word under `delimited`, beside whitespace. */
  readonly wordEnds: readonly (string | RegExp)[];
}

/** Makes the parts of a mode, and so finds the mistakes in its items. */
export function partsOf(name: string, mode: ModeOutline): ModeParts {
  const custom = mode.lists.rules.flatMap(customRules);
  const items = delimitedItems(mode);
  const neighbours = neighboursOf(items);
  const embeddings = mode.lists.embed.flatMap((item) =>
    embeddingsOf(item, mode.settings.ignoreCase === true),
  );
  const delimited = [
    ...items.map((item) => delimitedRule(item, neighbours, name)),
    ...embeddings.map(({ start }) => start),
  ];
  const words = distinctWords(mode);
  const marks = delimited.flatMap(({ begin, interpolated }) =>
    [begin ?? [], interpolated?.close ?? []].flat(),
  );
  const wordEnds = [
    ...words.filter(isDelimiter).map(({ text }) => text),
    ...marks.filter((mark) => typeof mark !== "string" || !startsLikeWord(mark)),
  ];
  return { ...mode, name, words, custom, items, delimited, embeddings, wordEnds };
}
