import fc from "fast-check";
import { afterAll, beforeAll, test } from "vitest";
import {
  farParsers,
  grammars,
  inputs,
  longInputs,
  shortParsers,
} from "../../../core/test/properties/grammars.js";
import { modeGrammars, modeInputs } from "../../../core/test/properties/mode-words.js";
import { cases, UNHURRIED } from "../../../core/test/properties/settings.js";
import { build } from "../../../core/test/reference/build.js";
import { changes, expectAgreement, tunings } from "./agreement.js";
import { COMMON, LANGUAGES } from "./languages.js";

// These texts are full of errors, whose stacks would take most of the time.
const { stackTraceLimit } = Error;
beforeAll(() => void Object.assign(Error, { stackTraceLimit: 0 }));
afterAll(() => void Object.assign(Error, { stackTraceLimit }));

const join = (parts: string[]) => parts.join("");

test.each(Object.keys(LANGUAGES))("edits give a fresh run's tokens and errors: %s", UNHURRIED, (name) => {
  const [toks, own] = LANGUAGES[name];
  const fragment = fc.noBias(fc.constantFrom(...own, ...own, ...COMMON));
  const texts = fc.array(fragment, { maxLength: 70, size: "max" }).map(join);
  const inserts = fc.array(fragment, { maxLength: 2 }).map(join);
  const property = fc.property(fc.noBias(texts), changes(inserts), tunings, (text, list, tuning) =>
    expectAgreement(toks, text, list, tuning),
  );
  fc.assert(property, cases(15));
});

test("a line that a parser has set stays, even if it was the true one", () => {
  const [toks] = LANGUAGES["a token with a line of its own"];
  expectAgreement(toks, `\n@${" ".repeat(50)}@`, [{ at: 0, length: 0, insert: "\n" }], { stretch: 4 });
});

test("so they do under random grammars", UNHURRIED, () => {
  const texts = fc.array(inputs, { maxLength: 14, size: "max" }).map(join);
  const property = fc.property(grammars(shortParsers), texts, changes(inputs), tunings, (spec, ...rest) =>
    expectAgreement(build(spec), ...rest),
  );
  fc.assert(property, cases(100));
});

test("and under those that read far", UNHURRIED, () => {
  const texts = longInputs.map((text) => text.slice(0, 700));
  const property = fc.property(grammars(farParsers), texts, changes(inputs), tunings, (spec, ...rest) =>
    expectAgreement(build(spec), ...rest),
  );
  fc.assert(property, cases(30));
});

test("and under those with every word for modes", UNHURRIED, () => {
  const texts = fc.array(modeInputs, { maxLength: 10, size: "max" }).map(join);
  const inserts = modeInputs.map((text) => text.slice(0, 3));
  const property = fc.property(modeGrammars(), texts, changes(inserts), tunings, (spec, ...rest) =>
    expectAgreement(build(spec), ...rest),
  );
  fc.assert(property, { ...cases(100), unbiased: true });
});
