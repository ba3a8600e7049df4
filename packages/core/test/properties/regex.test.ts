import { TokenStream } from "@toks/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build } from "../reference/build.js";
import type { GrammarSpec } from "../reference/spec.js";
import { byFeed, byTokenize, split } from "../runs.js";
import { expectedOf } from "./agreement.js";
import { regexes, regexInputs } from "./regexes.js";
import { cases, UNHURRIED } from "./settings.js";

const someInputs = fc.array(regexInputs, { minLength: 4, maxLength: 4 });

test("stream.match gives what the sticky regex gives, at every character", UNHURRIED, () => {
  const property = fc.property(regexes(2), someInputs, (regex, sources) => {
    const native = new RegExp(regex, `${regex.flags}y`);
    for (const source of sources) {
      const starts = [...Array.from(source.matchAll(/[\s\S]/gu), ({ index }) => index), source.length];
      const stream = new TokenStream(source);
      const actual = starts.map((start) => {
        stream.seek(start);
        return stream.match(regex)?.slice();
      });
      const expected = starts.map((start) => {
        native.lastIndex = start;
        return native.exec(source)?.slice();
      });
      expect(actual).toEqual(expected);
    }
  });
  fc.assert(property, cases(400));
});

test("regex rules merged into one automaton match as they do alone", UNHURRIED, () => {
  const lists = fc.array(regexes(2), { minLength: 1, maxLength: 3 });
  const property = fc.property(
    lists,
    fc.constantFrom("first", "longest"),
    someInputs,
    (list, match, sources) => {
      const rules = list.map((regex, index) => ({ kind: "regex" as const, regex, type: `t${index}` }));
      const grammar: GrammarSpec = { options: { match, fallback: "word-parts" }, modes: { main: { rules } } };
      const toks = build(grammar);
      for (const source of sources) {
        const expected = expectedOf(grammar, toks, source, {});
        expect(byTokenize(toks, source)).toEqual(expected);
        expect(byFeed(toks, split(source, [1]))).toEqual(expected);
      }
    },
  );
  fc.assert(property, cases(200));
});
