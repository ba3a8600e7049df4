import fc from "fast-check";
import WolfLexer, * as entry from "toks/compat/wolf-lexer";
import { expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 60_000 });

function lexerOf(...patterns) {
  const lexer = new entry["module.exports"]();
  for (const [index, pattern] of patterns.entries()) lexer.addRule(pattern, `k${index}`);
  return lexer;
}

function events(lexer, source) {
  const log = [];
  lexer.scan(
    source,
    ({ position, kind, symbol }) => log.push(`${position} ${kind} ${symbol}`),
    (error) => log.push(`${error.position} ${error instanceof Error && error.message}`),
  );
  return log;
}

test("the old usage reports each run of unmatched characters once", () => {
  const lexer = lexerOf(/[a-zA-Z]+/, /[\s]/);
  const start = ["0 k0 hello", "5 k1  ", "6 Unidentified token."];
  expect(events(lexer, "hello _* _ world")).toEqual(start);
  lexer.resumeOnError = true;
  const rest = ["8 k1  ", "9 Unidentified token.", "10 k1  ", "11 k0 world"];
  expect(events(lexer, "hello _* _ world")).toEqual([...start, ...rest]);
});

test("without a handler an error is thrown after the tokens before it, or passed over", () => {
  const lexer = lexerOf(/\w+/);
  const tokens = [];
  expect(() => lexer.scan("a ? b", (token) => tokens.push(token))).toThrow("Unidentified token found at 2.");
  expect(tokens).toEqual([{ position: 0, symbol: "a", kind: "k0" }]);
  lexer.resumeOnError = true;
  lexer.scan("a ? b", (token) => tokens.push(token));
  expect(tokens.map(({ symbol }) => symbol)).toEqual(["a", "a", "b"]);
});

test("a rule may be any object with exec", () => {
  const pairs = { exec: (text) => (text[0] === text[1] ? { 0: text.slice(0, 2), index: 0 } : null) };
  expect(events(lexerOf(pairs, /\w/), "abb c")).toEqual(["0 k1 a", "1 k0 bb", "4 k1 c"]);
  expect(() => new WolfLexer().addRule({}, "x")).toThrow(TypeError);
});

test("a regex matches as its own exec would on the rest of the source", () => {
  const regexes = [/^a/, /\bb+/, /\Ba/, /(?<!a)b/, /A+/i, /[^a ]/, /a*/, /b$/, /(.)\1/, /\[^|1/, /^\n/m, / /];
  const sources = fc.string({ unit: fc.constantFrom(..."ab1[ \n") });
  const property = fc.property(fc.shuffledSubarray(regexes), sources, (chosen, source) => {
    const direct = lexerOf(...chosen);
    const wrapped = lexerOf(...chosen.map((regex) => ({ exec: (text) => regex.exec(text) })));
    direct.resumeOnError = wrapped.resumeOnError = true;
    expect(events(direct, source)).toEqual(events(wrapped, source));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("rules added after a scan count, and reset removes them", () => {
  const lexer = lexerOf(/a/g);
  expect(events(lexer, "aa b")).toEqual(["0 k0 a", "1 k0 a", "3 Unidentified token."]);
  lexer.addRule(/b/, "unmatched");
  expect(events(lexer, "b")).toEqual(["0 unmatched b"]);
  lexer.resumeOnError = true;
  lexer.reset();
  expect(events(lexer, "a a")).toEqual(["0 Unidentified token."]);
});

test("without a callback, scan gives the tokens one at a time", () => {
  const lexer = lexerOf(/\w+/);
  expect(() => lexer.scan("?").next()).toThrow("Invalid character is found at 0");
  lexer.resumeOnError = true;
  const steps = lexer.scan("a b ?");
  expect([steps.next().symbol, steps.next(false).kind, steps.next().symbol]).toEqual([
    "a",
    "$_whiespace",
    "b",
  ]);
  expect([steps.hasErrors(), steps.next(), steps.errors]).toEqual([
    false,
    null,
    ["Invalid character is found at 4"],
  ]);
});

test("stepping does not pass an error until resumeOnError is set", () => {
  const lexer = lexerOf(/\w+/);
  const steps = lexer.scan("?a");
  expect(() => steps.next()).toThrow("found at 0");
  expect(() => steps.next()).toThrow("found at 0");
  lexer.resumeOnError = true;
  expect([steps.next().symbol, steps.next()]).toEqual(["a", null]);
});
