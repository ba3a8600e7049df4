// Puts an embedded language into its host, and makes it end at its closer.

import type { ParserLike, Toks } from "@toks/core";
import { type Definition, modeInScope } from "@toks/core/internal";
import type { Embedding } from "./embed.js";
import { stoppingAt } from "./line-comments.js";
import { at } from "./path.js";
import type { Places } from "./places.js";

/** Adds the modes of an embedded language. `names` reads that language's own names. */
export function addEmbedded(
  toks: Toks,
  embedding: Embedding,
  language: Toks,
  names: ParserLike | undefined,
  places: Places,
): void {
  const { name, cut, brackets } = embedding;
  const unclosed = { reason: "unclosed $&: the input ends inside the embedded language" };
  const end = embedding.endIn(names);
  const { path } = embedding.language;
  places.addParts(toks, { parser: embedding.starts[0].parser, path }, () =>
    at(path, () => toks.addMode(name, language, { brackets, unclosed: cut ? "accept" : unclosed })),
  );
  const definition = toks.edit();
  if (cut) {
    for (const mode of switchedTo(definition, name))
      toks.addMode(mode, () => {}, { cut: embedding.anywhere, unclosed: "accept" });
  } else {
    keepCloserFromIncluders(definition, name);
    if (!embedding.isHiddenByLineComments) shortenLineComments(definition, embedding);
  }
  if (cut) toks.addMode(embedding.closerMode, () => {}, { unclosed });
  places.add(toks, embedding.closerMode, end);
}

/** A mode, and all that may take its place by `switchTo`. */
function switchedTo(definition: Definition, name: string): Set<string> {
  const found = new Set([name]);
  for (const mode of found)
    for (const { options, scope } of [...withIncluded(definition, mode)].flatMap(({ rules }) => rules))
      if (options.switchTo !== undefined) found.add(modeInScope(scope, options.switchTo));
  return found;
}

function withIncluded(definition: Definition, name: string): Set<ReturnType<Definition["mode"]>> {
  const found = new Set([definition.modes.get(name) ?? []].flat());
  for (const { options } of found)
    for (const other of options.include?.flatMap((each) => definition.modes.get(each) ?? []) ?? [])
      found.add(other);
  return found;
}

/** In a mode that includes the first one, the closer would leave that mode and not the language. */
function keepCloserFromIncluders(definition: Definition, name: string): void {
  const includers = [...definition.modes.values()].filter(({ options }) => options.include?.includes(name));
  if (includers.length === 0) return;
  const [first, copy] = [definition.mode(name), `${name} without its closer`];
  const rules = first.rules.map((rule) => ({ ...rule, options: { ...rule.options, check: false } }));
  definition.modes.set(copy, { ...first, rules });
  for (const mode of includers) {
    const include = mode.options.include?.map((other) => (other === name ? copy : other));
    mode.options = { ...mode.options, include };
  }
}

function shortenLineComments(definition: Definition, embedding: Embedding): void {
  for (const { rules } of withIncluded(definition, embedding.name)) {
    for (const [index, rule] of rules.entries()) {
      const { skip, category } = rule.options;
      const isComment =
        category === undefined ? skip || rule.parser.type === "comment" : category === "comment";
      const parser =
        isComment && at(embedding.language.path, () => stoppingAt(embedding.anywhere, rule.parser));
      if (parser) rules[index] = { ...rule, parser };
    }
  }
}
