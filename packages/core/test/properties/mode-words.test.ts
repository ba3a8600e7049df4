import type { Snapshot, Token, Toks } from "@toks/core";
import fc from "fast-check";
import { test } from "vitest";
import { build } from "../reference/build.js";
import { byTokenize } from "../runs.js";
import { expectEverywhere, expectedOf, expectSame } from "./agreement.js";
import { chunkSizes, runOptions } from "./grammars.js";
import { modeGrammars, modeInputs } from "./mode-words.js";
import { cases, UNHURRIED } from "./settings.js";

const sources = fc.array(modeInputs, { minLength: 4, maxLength: 4 });

test("with every word for modes, every way to run gives what the plain loop gives", UNHURRIED, () => {
  const property = fc.property(
    modeGrammars(),
    sources,
    runOptions,
    chunkSizes(4),
    (spec, list, options, sizes) => {
      const toks = build(spec);
      for (const source of list)
        expectEverywhere(toks, source, options, sizes, expectedOf(spec, toks, source, options));
    },
  );
  fc.assert(property, { ...cases(200), unbiased: true });
});

/** The tokens of a text that is read a line at a time. */
function byLines(toks: Toks, source: string): Token[] {
  let snapshot: Snapshot | undefined;
  const tokens = (source.match(/[^\r\n]*(?:\r\n?|\n)/g) ?? []).flatMap((line) => {
    const cursor = toks.cursor(line, { snapshot, partial: true });
    const own = [...cursor];
    snapshot = cursor.snapshot();
    return own;
  });
  return [...tokens, ...toks.tokenize(source.slice(snapshot?.offset), { snapshot })];
}

/** The tokens as they would be if each were cut at the ends of its lines. */
function pieces(tokens: readonly Token[]): unknown[] {
  return tokens.flatMap(({ type, text, offset }) =>
    Array.from(text.matchAll(/[^\r\n]*(?:\r\n?|\n)|.+|^$/gs), (piece) => [
      type,
      piece[0],
      offset + piece.index,
    ]),
  );
}

test("a line at a time, a text without errors gives the pieces of the same tokens", UNHURRIED, () => {
  const property = fc.property(modeGrammars({ byLine: true }), sources, (spec, list) => {
    const toks = build(spec);
    for (const source of list) {
      const { tokens, errors } = byTokenize(toks, source);
      if (errors.length === 0) expectSame(pieces(byLines(toks, source)), pieces(tokens), "by lines");
    }
  });
  fc.assert(property, { ...cases(600), unbiased: true });
});
