// The build turns this module, with what it imports, into the text of a generated lexer's `cursor`.
//
// The cursor is core's `BaseCursor`, which the library's extends, over another `TokenSource`. It is built apart from
// the flavours, as one expression inside that function. So it costs no time until it is called, and a bundler can drop
// it.

import { BaseCursor } from "@toks/core/internal";
import { type Reading, TokenList } from "./token-list.js";

/** The function `cursor` of a grammar, given its types' categories and the type of its token for the end of the input. */
export function cursorOver<Options>(
  read: (source: string, options?: Options) => Reading,
  categories: readonly (readonly [type: string, category: string])[],
  endType: string | undefined,
): (source: string, options?: Options) => BaseCursor {
  const byType = new Map(categories);
  return (source, options) => new BaseCursor(new TokenList(read(source, options), byType, endType));
}
