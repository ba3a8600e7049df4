import { type Nesting, NO_NESTING, withEmbedded } from "@toks/core/internal";
import { embeddingsOf } from "./embed.js";
import { type Ancestors, isTokenizer, outlineOf } from "./outline.js";
import { at, type Located } from "./path.js";
import type { LanguageSpec } from "./spec.js";

/** Refuses a definition that embeds too much, before any copy is built. It reads each definition once. */
export function checkNesting(spec: Located<LanguageSpec>): void {
  const known = new Map<LanguageSpec, Nesting>();
  const nestingOf = (definition: Located<LanguageSpec>, ancestors: Ancestors): Nesting => {
    let nesting = NO_NESTING;
    const items = [...outlineOf(definition, ancestors).values()].flatMap(({ lists }) => lists.embed);
    for (const { language } of items.flatMap((item) => embeddingsOf(item, false, undefined))) {
      const { value, path } = language;
      // What a tokenizer holds is counted when it is added.
      const inner = isTokenizer(value)
        ? NO_NESTING
        : (known.get(value) ?? nestingOf({ value, path }, [...ancestors, definition]));
      nesting = at(path, () => withEmbedded(nesting, inner));
    }
    known.set(definition.value, nesting);
    return nesting;
  };
  nestingOf(spec, []);
}
