import { outerGroupsOf } from "@toks/core";
import fc from "fast-check";

const words = (list: string) => fc.constantFrom(...list.split(" "));

const COMMON = words(String.raw`a a a b b b c A . [ab] [^a] [a-c] \w \W \d \s \S [^] \x20 \n 1 \.`);
const RARE = words(
  String.raw`[] \r \D é É ſ k K ß 😀 [😀] [^😀] 😁 𝒜 \uD83D \uDE00 \uD83D\uDE00 [\uD800-\uDBFF] [\uDC00-\uDFFF] \u{1F600} \u0061 \p{L} \P{L} \p{Lu} [\p{Ll}\d] [^\p{Lu}] \p{Script=Greek} \p{Emoji_Presentation} [\b] [\]a] [a\-c] \/ \\ \0 \cJ \u2028 [^\W] [\s\S]`,
);
const ANNEX_B = words(
  String.raw`{ } ] a{,2} a{1 \c \c1 [\c1] [\c] \a \- \8 \01 \141 \08 \x \x6 \u \u61 \u{2} \k \p [\d-a] [[a] \_ \😀`,
);
const SETS = words(String.raw`[\w--a] [\p{L}&&[a-c]] [[ab][c]] [\q{ab|c}] [^[ab]--b] \p{RGI_Emoji}`);
const ASSERTION = words(String.raw`^ $ \b \B \b \B \1 \2 \k<n>`);
const QUANTIFIER = words("* + ? * + ? *? +? ?? {2} {0} {1,} {0,2} {1,3} {2,}? {0,2}? {1,2}?");
const GROUP = words("( (?: (?: (?: (?<n> (?= (?! (?= (?! (?<= (?<!");

const BEHIND = words("(?<= (?<!");

function sourceOf(depth: number, extra: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const leaf = fc.oneof({ weight: 8, arbitrary: COMMON }, { weight: 2, arbitrary: RARE }, extra);
  const atom =
    depth === 0
      ? leaf
      : fc.oneof(
          leaf,
          fc.tuple(GROUP, sourceOf(depth - 1, extra)).map(([head, body]) => `${head}${body})`),
        );
  const repeated = fc
    .tuple(atom, QUANTIFIER)
    .map(([body, count]) => (/^\(\?<[=!]/.test(body) ? body : body + count));
  const fixedBehind = fc
    .tuple(BEHIND, fc.array(leaf, { minLength: 2, maxLength: 3 }))
    .map(([head, leaves]) => `${head}${leaves.join("")})`);
  const term = fc.oneof(
    { weight: 5, arbitrary: atom },
    { weight: 5, arbitrary: repeated },
    ASSERTION,
    fixedBehind,
  );
  const alternative = fc.array(term, { maxLength: 3 }).map((terms) => terms.join(""));
  return fc.array(alternative, { minLength: 1, maxLength: 2 }).map((alternatives) => alternatives.join("|"));
}

function compile([source, ...flags]: string[]): RegExp | undefined {
  // Node 20's own engine gets repeats of this class wrong under the v flag.
  if (flags.includes("v") && source.includes("[^]")) return undefined;
  try {
    return new RegExp(source, flags.join(""));
  } catch {
    return undefined;
  }
}

/** Valid regexes of every construct, with groups nested up to `depth`. */
export function regexes(depth: number): fc.Arbitrary<RegExp> {
  const flags = fc.constantFrom("", "", "", "i", "m", "s", "im", "ims");
  return fc
    .oneof(
      fc.tuple(sourceOf(depth, ANNEX_B), flags),
      fc.tuple(sourceOf(depth, COMMON), flags),
      fc.tuple(sourceOf(depth, RARE), flags, fc.constant("u")),
      fc.tuple(sourceOf(depth, SETS), flags, fc.constant("v")),
    )
    .map(compile)
    .filter((regex) => regex !== undefined)
    .filter((regex) => outerGroupsOf(regex, "A regex").length === 0);
}

/** Short texts of the characters that those regexes tell apart. */
export const regexInputs = fc
  .array(
    fc.oneof(
      { weight: 3, arbitrary: fc.constantFrom(..."aaabbbcA1 \n") },
      fc.constantFrom(..."B.\r\u2028éÉſskKß😀😁𝒜λ_{}]-\\8uxp\0\b", "\uD83D", "\uDE00"),
    ),
    { maxLength: 10, size: "max" },
  )
  .map((chars) => chars.join(""));
