import { type Embedding, embeddingsOf } from "./embed.js";
import { customRules, delimitedItems, delimitedRule, neighboursOf, type Pair } from "./items.js";
import { type Names, namesOf } from "./names.js";
import type { Item, ModeOutline, Word } from "./outline.js";
import type { Rule } from "./rule.js";
import { distinctWords, isDelimiter, startsLikeWord } from "./words.js";

/** What a mode's own lists make, whatever the other modes are. */
export interface ModeParts extends ModeOutline {
  readonly name: string;
  readonly words: readonly Word[];
  /** Its field `identifiers`. */
  readonly ownNames: Names;
  /** The same, or if that is `false`, that of the first mode with names which it includes. */
  readonly names: Names;
  /** From `rules`. */
  readonly custom: readonly Rule[];
  readonly items: readonly Item<Pair>[];
  /** The rules of those items, and the openers of embedded languages. */
  readonly delimited: readonly Rule[];
  readonly embeddings: readonly Embedding[];
  /** What ends a word under `delimited`, beside whitespace. */
  readonly wordEnds: readonly (string | RegExp)[];
}

/** Makes the parts of a mode, and so finds the mistakes in its items. `included` are the modes that it includes. */
export function partsOf(name: string, mode: ModeOutline, included: readonly ModeOutline[]): ModeParts {
  const ownNames = namesOf(mode);
  const names = ownNames || (included.map(namesOf).find(Boolean) ?? false);
  const custom = mode.lists.rules.flatMap((item) => customRules(item, mode.settings, names));
  const items = delimitedItems(mode);
  const neighbours = neighboursOf(items);
  const embeddings = mode.lists.embed.flatMap((item) =>
    embeddingsOf(item, mode.settings.ignoreCase === true),
  );
  const delimited = [
    ...items.map((item) => delimitedRule(item, { neighbours, names, mode: name })),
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
  return { ...mode, name, words, ownNames, names, custom, items, delimited, embeddings, wordEnds };
}
