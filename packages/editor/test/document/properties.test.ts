import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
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
import { COMMON, LANGUAGES, LONG_TOKENS } from "./languages.js";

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
  const property = fc.property(
    fc.noBias(texts),
    changes(inserts),
    tunings,
    (text, list, tuning) => void expectAgreement(toks, text, list, tuning),
  );
  fc.assert(property, cases(15));
});

test.each(Object.keys(LONG_TOKENS))("so do edits in and around long tokens: %s", UNHURRIED, (name) => {
  const [toks, openers, inside, marks] = LONG_TOKENS[name];
  const some = (fragments: string[], maxLength: number) =>
    fc.array(fc.constantFrom(...fragments), { maxLength, size: "max" }).map(join);
  const token = fc
    .tuple(fc.constantFrom(...openers), some(inside, 60), some(marks, 2), some(inside, 2))
    .map(join);
  const texts = fc.array(token, { minLength: 1, maxLength: 2 }).map(join);
  const inserts = some([...inside, ...inside, ...marks, ...openers], 1);
  let withPasses = 0;
  const property = fc.property(texts, changes(inserts), tunings, (text, list, tuning) => {
    const { stretches } = expectAgreement(toks, text, list, tuning).current();
    if (stretches.slice(0, Infinity).some(({ passes }) => passes.length > 0)) withPasses++;
  });
  fc.assert(property, { ...cases(60), unbiased: true });
  expect(withPasses).toBeGreaterThan(3);
});

test("a line that a parser has set stays, even if it was the true one", () => {
  const [toks] = LANGUAGES["a token with a line of its own"];
  expectAgreement(toks, `\n@${" ".repeat(50)}@`, [{ at: 0, length: 0, insert: "\n" }], { stretch: 4 });
});

test("so they do under random grammars", UNHURRIED, () => {
  const texts = fc.array(inputs, { maxLength: 14, size: "max" }).map(join);
  const property = fc.property(
    grammars(shortParsers),
    texts,
    changes(inputs),
    tunings,
    (spec, ...rest) => void expectAgreement(build(spec), ...rest),
  );
  fc.assert(property, cases(100));
});

test("and under those that read far", UNHURRIED, () => {
  const texts = longInputs.map((text) => text.slice(0, 700));
  const property = fc.property(
    grammars(farParsers),
    texts,
    changes(inputs),
    tunings,
    (spec, ...rest) => void expectAgreement(build(spec), ...rest),
  );
  fc.assert(property, cases(30));
});

test("and under those with every word for modes", UNHURRIED, () => {
  const texts = fc.array(modeInputs, { maxLength: 10, size: "max" }).map(join);
  const inserts = modeInputs.map((text) => text.slice(0, 3));
  const property = fc.property(
    modeGrammars(),
    texts,
    changes(inserts),
    tunings,
    (spec, ...rest) => void expectAgreement(build(spec), ...rest),
  );
  fc.assert(property, { ...cases(100), unbiased: true });
});
