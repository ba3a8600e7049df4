// Large lists of keywords. In the fused tables each letter of each would be a state, so a kernel reads them as names,
// and they are looked up afterwards.

import { wordsOf } from "../../program/queries.js";
import { LONGEST_WORD, type WordTable, wordTable } from "../../tables/words.js";
import { foldCase } from "../../text/words.js";
import type { Grammar } from "../grammar.js";

interface Keywords {
  readonly byText: ReadonlyMap<string, number> | undefined;
  readonly ignoreCase: boolean;
}

/** As much of a batch as it needs. */
interface Tokens {
  readonly outcomes: Uint16Array;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  readonly length: number;
}

export class Vocabulary {
  /** For the WebAssembly kernel, which finds the short ones ten times as fast as a `Map` does. */
  readonly table: WordTable;
  /** By the outcome of a name. */
  private readonly keywords: (Keywords | undefined)[];

  constructor({ program, standIns: { vocabularies } }: Grammar) {
    this.keywords = program.actions.map(() => undefined);
    for (const each of vocabularies)
      this.keywords[each.outcome] = { byText: wordsOf(each), ignoreCase: each.ignoreCase };
    this.table = wordTable(
      vocabularies.flatMap(({ keywords, ignoreCase, outcome: asName }) =>
        ignoreCase ? [] : keywords.map(({ text, outcome }) => ({ text, outcome, asName })),
      ),
    );
  }

  /**
   * Gives the names in a batch, from an index on, the outcomes of their keywords.
   *
   * @param isAfterTable - Whether the kernel has used the table, as it does for each token but the first.
   */
  lookUp(
    text: string,
    { outcomes, starts, ends, length }: Tokens,
    from: number,
    isAfterTable: boolean,
  ): void {
    for (let index = from; index < length; index++) {
      const keywords = this.keywords[outcomes[index]];
      if (keywords === undefined) continue;
      const { byText, ignoreCase } = keywords;
      if (isAfterTable && index > from && !ignoreCase && ends[index] - starts[index] <= LONGEST_WORD)
        continue;
      const word = text.slice(starts[index], ends[index]);
      outcomes[index] = byText?.get(ignoreCase ? foldCase(word) : word) ?? outcomes[index];
    }
  }
}
