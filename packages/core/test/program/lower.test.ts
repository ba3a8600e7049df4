import fc from "fast-check";
import { expect, test } from "vitest";
import { Grammar } from "../../src/compile/grammar.js";
import { Accelerator } from "../../src/host/accelerate.js";
import { Run } from "../../src/host/run.js";
import { allTokens } from "../../src/results/tokenize.js";
import { expectSame } from "../properties/agreement.js";
import { grammars, inputs, shortParsers } from "../properties/grammars.js";
import { cases, UNHURRIED } from "../properties/settings.js";
import { build } from "../reference/build.js";

test(
  "a program is plain data: a structured clone of it is equal, and gives the same tokens",
  UNHURRIED,
  () => {
    const property = fc.property(grammars(shortParsers), inputs, (spec, source) => {
      const toks = build(spec);
      const { program, callbacks } = toks.compiled();
      const copy = structuredClone(program);
      expectSame(copy, program, "the copy");
      const options = { trivia: true, onError() {} };
      const run = new Run(new Grammar(copy, callbacks), source, true, options);
      expect(allTokens(new Accelerator(run))).toEqual(toks.tokenize(source, options));
    });
    fc.assert(property, cases(30));
  },
);
