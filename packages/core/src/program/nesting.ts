// A tokenizer gets a copy of each one that it embeds, so embedding on many levels multiplies.

import { GrammarError } from "../contract/errors.js";

/** How many levels deep tokenizers may be embedded, and definitions may extend or embed each other. */
export const MAX_NESTING = 64;

const MAX_INDIRECT = 1000;

/** What a tokenizer holds of others. */
export interface Nesting {
  readonly depth: number;
  /** The copies on all levels. */
  readonly copies: number;
  /** Those of them that came inside another. */
  readonly indirect: number;
}

export const NO_NESTING: Nesting = { depth: 0, copies: 0, indirect: 0 };

/** What a host holds once it has one more copy of a tokenizer. It throws if that is too much. */
export function withEmbedded(host: Nesting, inner: Nesting): Nesting {
  const depth = Math.max(host.depth, inner.depth + 1);
  const indirect = host.indirect + inner.copies;
  const excess =
    (depth > MAX_NESTING && `are nested more than ${MAX_NESTING} deep`) ||
    (indirect > MAX_INDIRECT && `hold more than ${MAX_INDIRECT} others, counting each copy`);
  if (excess)
    throw new GrammarError(`Embedded languages ${excess}. Use modes, which may enter each other.`, "limit");
  return { depth, copies: host.copies + inner.copies + 1, indirect };
}
