import { runInNewContext } from "node:vm";
import { compileStandalone, GrammarError, type StandaloneMatcher } from "@toks/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

type Match = "first" | "longest";

/** Runs the source where nothing but the language's own globals exists. */
function build(regexes: RegExp[], match: Match = "first", lists = [regexes.map((_, index) => index)]) {
  const { source, uncompiled } = compileStandalone(regexes, lists, { match });
  return { matcher: runInNewContext(source) as StandaloneMatcher, uncompiled };
}

function winner(matcher: StandaloneMatcher, text: string, from = 0, list = 0, complete = true) {
  const index = matcher.match(list, { text, complete }, from);
  return index < 0 ? [index] : [index, matcher.end];
}

function nativeWinner(regexes: RegExp[], list: number[], match: Match, text: string, from: number) {
  let best = [-1];
  for (const index of list) {
    const found = new RegExp(regexes[index], `${regexes[index].flags}y`).exec(text.slice(from));
    if (found && (best[0] < 0 || (match === "longest" && from + found[0].length > best[1]))) {
      best = [index, from + found[0].length];
    }
  }
  return best;
}

const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("a", "b", "A", " ", ".", "[^a]", "\\w", "\\b", "\\B", "^", "$", "(?<=a)", "(?<!b)", "é"),
    fc.tuple(tie("pattern"), tie("pattern")).map(([left, right]) => left + right),
    fc.tuple(tie("pattern"), tie("pattern")).map(([left, right]) => `(?:${left}|${right})`),
    fc
      .tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "*?", "+?", "{1,2}"))
      .map(([body, repeat]) => `(?:${body})${repeat}`),
    fc.tuple(tie("pattern"), fc.constantFrom("=", "!")).map(([body, sign]) => `(?${sign}${body})`),
  ),
}));

describe("compileStandalone", () => {
  test.each(["first", "longest"] as const)(
    "agrees with native regexes on the remaining text: %s",
    (match) => {
      const seed = 6;
      const regexes = fc
        .sample(fc.tuple(pattern, fc.constantFrom("", "i", "m", "s")), { seed, numRuns: 400 })
        .map(([source, flags]) => new RegExp(source, flags));
      const lists = fc.sample(fc.uniqueArray(fc.nat(regexes.length - 1), { maxLength: 4 }), {
        seed,
        numRuns: 400,
      });
      const unit = fc.constantFrom(..."aabA \néÉ😀");
      const texts = fc.sample(fc.string({ unit, maxLength: 6 }), { seed, numRuns: 25 });
      const { matcher, uncompiled } = build(regexes, match, lists);
      expect(uncompiled.size).toBe(0);
      const differences = lists.flatMap((list, number) =>
        texts.flatMap((text) =>
          Array.from({ length: text.length + 1 }, (_, from) => from)
            .filter(
              (from) =>
                `${winner(matcher, text, from, number)}` !==
                `${nativeWinner(regexes, list, match, text, from)}`,
            )
            .map((from) => ({ regexes: list.map((index) => regexes[index]), text, from })),
        ),
      );
      expect(differences).toEqual([]);
    },
    30_000,
  );

  test("a lookahead sees behind it only what the match has consumed", () => {
    const { matcher } = build([/a?(?=\bbc)/]);
    expect(winner(matcher, "xbc", 1)).toEqual([0, 1]);
    expect(winner(matcher, "abc")).toEqual([-1]);
  });

  test("so does a long lookbehind, which stays native", () => {
    const { matcher, uncompiled } = build([/\w+(?<=ab)/]);
    expect([winner(matcher, "ab"), winner(matcher, "ab", 1)]).toEqual([[0, 2], [-1]]);
    expect(uncompiled.get(0)).toBe("a lookbehind of more than one character");
  });

  test("regexes that stay native keep their place, and each has its reason", () => {
    const regexes = [/x/, /(['"]).*?\1/, /[ab]*a[ab]{12}/, /\p{L}/u, /.+/];
    const { matcher, uncompiled } = build(regexes);
    expect(Object.fromEntries(uncompiled)).toEqual({
      1: "a backreference",
      2: "more than 2000 states",
      3: "the u or v flag",
    });
    expect(["xy", `'a"b'c`, "a".repeat(14), "𝒜b", "12"].map((text) => winner(matcher, text))).toEqual([
      [0, 1],
      [1, 5],
      [2, 14],
      [3, 2],
      [4, 2],
    ]);
    expect(winner(build(regexes, "longest").matcher, "'a'")).toEqual([1, 3]);
  });

  test("patterns that multiply each other's states are still compiled", () => {
    const regexes = [/(?:a{149})+b/, /(?:a{151})+b/];
    const { matcher, uncompiled } = build(regexes, "longest");
    expect(uncompiled.size).toBe(0);
    expect(winner(matcher, `${"a".repeat(302)}b`)).toEqual([1, 303]);
  }, 30_000);

  test("asks for more of an incomplete text only when it reaches the end", () => {
    const { matcher } = build([/a(?=bc)/, /a+/]);
    const on = (text: string) => winner(matcher, text, 0, 0, false);
    expect([on("aa"), on("ab"), on("aa b")]).toEqual([[-2], [-2], [1, 2]]);
  });

  test("reads each character a bounded number of times, however far matches overshoot", () => {
    const { matcher } = build([/a*b/, /a(?=a*c)/, /a/]);
    const length = 20_000;
    let reads = 0;
    const text = { length, charCodeAt: () => ++reads && 97 } as unknown as string;
    const subject = { text, complete: true };
    for (let from = 0; from < length; from++) expect(matcher.match(0, subject, from)).toBe(2);
    expect(reads / length).toBeLessThan(150);
  });

  test("refuses wrong arguments", () => {
    expect(() => compileStandalone(["a" as never], [])).toThrow("must be an array of regexes");
    expect(() => compileStandalone([/a/], [[1]])).toThrow("indexes of the regexes");
    expect(() => compileStandalone([/a/], [[0]], { match: "best" as never })).toThrow(GrammarError);
  });
});
