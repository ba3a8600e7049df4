import fc from "fast-check";
import { type Token, Toks } from "toks";
import { expect, it } from "vitest";

interface RuleSpec {
  readonly source: string;
  readonly priority: number;
  readonly first: boolean;
  readonly guarded: boolean;
}

const CHARS = ["a", "b", "=", " "];
const ATOMS = ["a", "b", "=", "a", "b", "[ab]", "\\w", "[^a]"];
const LOOKS = ["\\b", "(?!a)", "(?=b=)", "(?!ab)", "(?<=a)", "(?<!b)", "(?<=ab)", "(?<!b=)", "^", "$"];

const piece = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(fc.constantFrom(...ATOMS), fc.constantFrom("", "", "", "+", "*", "?", "+?"))
      .map((parts) => parts.join("")),
  },
  { weight: 1, arbitrary: fc.constantFrom(...LOOKS) },
);
const alternative = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
const rarely = fc.integer({ min: 0, max: 7 }).map((number) => number === 3);
const rule: fc.Arbitrary<RuleSpec> = fc.record({
  source: fc.array(alternative, { minLength: 1, maxLength: 2 }).map((items) => items.join("|")),
  priority: fc.integer({ min: 0, max: 1 }),
  first: rarely,
  guarded: rarely,
});

/** Every text of up to four characters. */
const INPUTS = [1, 2, 3, 4].flatMap(textsOf);

function textsOf(length: number): string[] {
  return length === 0 ? [""] : textsOf(length - 1).flatMap((text) => CHARS.map((char) => text + char));
}

/** Each rule's type is its index. Guards let a rule through everywhere but at the start. */
function build(rules: readonly RuleSpec[], longest: boolean): Toks {
  const toks = new Toks({ match: longest ? "longest" : undefined, fallback: "word-parts" });
  for (const [index, { source, priority, first, guarded }] of rules.entries()) {
    toks.addRegex(source, String(index), {
      first,
      priority: longest ? priority : undefined,
      when: guarded ? (stream) => stream.pos() > 0 : undefined,
    });
  }
  return toks;
}

function nativeLength(source: string, text: string): number {
  return new RegExp(source, "y").exec(text)?.[0].length ?? 0;
}

it("reports only rules that never win, with examples that show the fault", () => {
  const seen = { shadowed: 0, "cuts-short": 0, "unused-mode": 0, anchored: 0 };
  const property = fc.property(
    fc.array(rule, { minLength: 2, maxLength: 5 }),
    fc.boolean(),
    (rules, longest) => {
      const toks = build(rules, longest);
      const findings = toks.check();
      if (findings.length === 0) return;
      const winners = new Set(INPUTS.flatMap((input) => toks.tokenize(input).map(({ type }) => type)));
      for (const { code, type, example } of findings) {
        seen[code]++;
        if (code === "shadowed") expect(winners).not.toContain(type);
        if (example === undefined) continue;
        const token: Token = toks.tokenize(example)[0];
        expect(token.offset).toBe(0);
        if (code === "shadowed") {
          expect(nativeLength(rules[Number(type)].source, example)).toBeGreaterThan(0);
          expect([type, "default"]).not.toContain(token.type);
        } else {
          const lengths = rules
            .flatMap(({ source }) => source.split("|"))
            .map((source) => nativeLength(source, example));
          expect(token.type).toBe(type);
          expect(token.text.length).toBeLessThan(Math.max(...lengths));
        }
      }
    },
  );
  fc.assert(property, { seed: 20, numRuns: 200 });
  expect(seen.shadowed).toBeGreaterThan(50);
  expect(seen["cuts-short"]).toBeGreaterThan(10);
});
