import { foldCase, quote, TokenStream } from "@toks/core";
import { mistake } from "./mistake.js";
import { spellingsOf } from "./spellings.js";

/**
 * Words with types: a list, in which each word is its own type, or an object of the form `{ Type: "word" }` or
 * `{ Type: ["word", "other"] }`.
 */
export type Words = readonly string[] | Readonly<Record<string, string | readonly string[]>>;

/** The types of some {@link Words}. */
export type WordTypes<Given> = Given extends readonly (infer Word)[] ? Word & string : keyof Given & string;

/** The names that have a type of their own, however their letters are typed. */
export class KeywordTable {
  /** The types by word, for the `keywords` of a pattern. */
  readonly byText = new Map<string, string>();
  /** The same, by the word in upper case under `ignoreCase`. */
  private readonly byKey = new Map<string, string>();

  /**
   * Of two entries for one word, the first counts. A word's other spellings are added too: all of them by default, those
   * that `names` matches if it is a regex, and none if it is `false`.
   */
  constructor(
    entries: readonly (readonly [type: string, word: string])[],
    readonly ignoreCase: boolean,
    names?: RegExp | false,
  ) {
    for (const [type, word] of entries) this.add(word, type);
    if (names === false) return;
    for (const [type, word] of entries) {
      for (const other of spellingsOf(word).slice(1))
        if (!names || new TokenStream(other).match(names)?.[0] === other) this.add(other, type);
    }
  }

  /** The types of the keywords, without repeats. */
  get types(): string[] {
    return [...new Set(this.byText.values())];
  }

  typeOf(name: string): string | undefined {
    return this.byKey.get(this.ignoreCase ? foldCase(name) : name);
  }

  private add(word: string, type: string): void {
    const key = this.ignoreCase ? foldCase(word) : word;
    if (this.byKey.has(key)) return;
    this.byKey.set(key, type);
    this.byText.set(word, type);
  }
}

/** Each of the words as `[type, word]`, or a {@link GrammarError} that starts with `owner`. */
export function wordEntries(owner: string, words: Words): [string, string][] {
  const entries: [string, string][] = Array.isArray(words)
    ? Array.from(words, (word) => [word, word])
    : Object.entries(words).flatMap(([type, given]) =>
        Array.from(Array.isArray(given) ? given : [given], (word): [string, string] => [type, word]),
      );
  const bad = entries.findIndex(([type, word]) => typeof word !== "string" || word === "" || type === "");
  if (bad < 0) return entries;
  const where = Array.isArray(words) ? `item ${bad}` : quote(entries[bad][0]);
  throw mistake(`${owner}: ${where} must be a non-empty string.`, [
    Array.isArray(words) ? bad : entries[bad][0],
  ]);
}
