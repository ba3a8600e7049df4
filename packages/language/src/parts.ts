import type { ParserLike } from "@toks/core";
import { type Interpolation, isRegex, isTextPair } from "@toks/parsers";
import { type Embedding, embeddingsOf } from "./embed.js";
import { customRules, delimitedItems, delimitedRule, neighboursOf, type PairItem } from "./items.js";
import { type Identifiers, nameReader, namesOf } from "./names.js";
import type { Item, ModeOutline, Word } from "./outline.js";
import { mistakeAt } from "./path.js";
import type { PlacedRule } from "./placed-rule.js";
import { WordEnds } from "./word-ends.js";
import { distinctWords, isDelimiter, startsLikeWord } from "./words.js";

/** What a mode's own lists make, whatever the other modes are. */
export interface ModeParts extends ModeOutline {
  readonly name: string;
  readonly words: readonly Word[];
  /** Its field `identifiers`. */
  readonly ownNames: Identifiers;
  /** What reads the definition's own names: the mode's, or else those of the first mode with names which it includes. */
  readonly names: ParserLike | undefined;
  /** From `rules`. */
  readonly custom: readonly PlacedRule[];
  readonly items: readonly Item<PairItem>[];
  /** The rules of those items, and the openers of embedded languages. */
  readonly delimited: readonly PlacedRule[];
  readonly embeddings: readonly Embedding[];
  /** There under `delimited`. */
  readonly ends: WordEnds | undefined;
}

/**
 * Makes the parts of a mode, and so finds the mistakes in its items. `included` are the modes that it includes, and
 * `embedding` is there if its language is embedded.
 */
export function partsOf(
  name: string,
  mode: ModeOutline,
  included: readonly ModeOutline[],
  embedding: Embedding | undefined,
): ModeParts {
  const { settings, lists } = mode;
  const ends = settings.delimited
    ? new WordEnds(settings.whitespace, delimitersOf([mode, ...included], closerAmongWords(embedding)))
    : undefined;
  const ownNames = namesOf(mode);
  const given = ownNames || included.map(namesOf).find(Boolean);
  const names = typeof given === "object" ? nameReader(mode, given, ends) : undefined;
  const custom = lists.rules.flatMap((item) => customRules(item, settings, names));
  const items = delimitedItems(mode);
  const neighbours = neighboursOf(items);
  const embeddings = lists.embed.flatMap((item) => embeddingsOf(item, settings.ignoreCase === true, names));
  const delimited = [
    ...items.map((item) => delimitedRule(item, { neighbours, names, mode: name })),
    ...embeddings.flatMap(({ starts }) => starts),
  ];
  const words = distinctWords(mode);
  return { ...mode, name, words, ownNames, names, custom, items, delimited, embeddings, ends };
}

/** The closer that must end a word under `delimited`. One with `cut` does so by itself. */
function closerAmongWords(embedding: Embedding | undefined): string | RegExp | undefined {
  if (!embedding || embedding.cut) return undefined;
  const { value, path } = embedding.closer;
  if (typeof value === "string" || isRegex(value)) return value;
  throw mistakeAt(
    path,
    `a closer that refers to the opener's groups cannot end a "delimited" word. Set "cut": true.`,
  );
}

/** What ends a word under `delimited`, beside whitespace. */
function delimitersOf(
  modes: readonly ModeOutline[],
  closer: string | RegExp | undefined,
): (string | RegExp)[] {
  const symbols = modes.flatMap(distinctWords).filter(isDelimiter);
  const ofPairs = modes
    .flatMap(delimitedItems)
    .flatMap(({ value: { begin, interpolate } }) => [begin, ...endsOfCode(interpolate)]);
  const ofEmbeds = modes
    .flatMap(({ lists }) => lists.embed)
    .flatMap((item) => embeddingsOf(item, false, undefined))
    .flatMap(({ starts }) => starts.flatMap(({ begin }) => begin ?? []));
  const marks = [...ofPairs, ...ofEmbeds, ...(closer === undefined ? [] : [closer])];
  return [
    ...symbols.map(({ text }) => text),
    ...marks.filter((mark) => typeof mark !== "string" || !startsLikeWord(mark)),
  ];
}

/** The texts that end interpolated code. The items have not been checked yet. */
function endsOfCode(interpolate: Interpolation = []): string[] {
  const marks = isTextPair(interpolate)
    ? [interpolate[1]]
    : interpolate.flatMap((item) => [Object(item).end, Object(item).format]);
  return marks.filter((mark) => typeof mark === "string" && mark !== "");
}
