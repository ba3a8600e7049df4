// Seeded edits of a sample, which bring out what it lacks: unclosed tokens, strange neighbours and moved positions.

import type { Token, Toks } from "@toks/core";
import { TUNING } from "@toks/core/internal";
import { type DocumentOptions, type TextEdit, TokenDocument } from "@toks/editor";

/** The edited texts of a sample have about this many code units together, within the bounds on their number. */
const BUDGET = 40_000;
const [FEWEST, MOST] = [2, 40];

/** Stretches this short make a document of any sample reuse what it has read. */
const STRETCH = 8;

const INSERTS = ["\n", "\r\n", " ", "a", "0", "\\", "é", "😀"];

/** A sample after an edit. */
export interface Edited {
  readonly text: string;
  /** The tokens of a document that has undergone the edit. It is undone once they have been taken. */
  tokens(): Iterable<Token>;
}

/** The same edits on every machine. */
export function* editsOf(toks: Toks, sample: string): Iterable<Edited> {
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 0x7fff_ffff;
    return seed % limit;
  };
  let document: TokenDocument | undefined;
  const count = Math.max(FEWEST, Math.min(MOST, Math.floor(BUDGET / sample.length)));
  for (let made = 0; made < count; made++) {
    const { from, to, insert } = randomEdit(sample, below);
    yield {
      text: sample.slice(0, from) + insert + sample.slice(to),
      *tokens() {
        const edited =
          document ?? new TokenDocument(toks, sample, { [TUNING]: { stretch: STRETCH } } as DocumentOptions);
        // One that throws is left with the edited text.
        document = undefined;
        edited.edit({ from, to, insert });
        yield* edited.tokens();
        edited.edit({ from, to: from + insert.length, insert: sample.slice(from, to) });
        document = edited;
      },
    };
  }
}

function randomEdit(sample: string, below: (limit: number) => number): Required<TextEdit> {
  const { length } = sample;
  const [from, copied] = [below(length + 1), below(length + 1)];
  const kinds = [
    { to: length, insert: "" },
    { to: Math.min(length, from + 1 + below(4)), insert: "" },
    { to: from, insert: INSERTS[below(INSERTS.length)] },
    { to: from, insert: sample.slice(copied, copied + 1 + below(12)) },
  ];
  return { from, ...kinds[below(kinds.length)] };
}
