// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import { defineLanguage } from "toks";
import { describe, expect, test } from "vitest";
import { definitionIn, grammarFiles } from "../../../scripts/grammars.mjs";
import { UNHURRIED } from "../../core/test/properties/settings.js";
import { failure, types, values } from "../../core/test/runs.js";
import { expectEveryWay } from "../../language/test/every-way.js";

const load = (name: string) => defineLanguage(definitionIn(grammarFiles.get(name)));

/** For each grammar, sources and the texts of their tokens. */
const TEXTS = {
  shell: [
    ['echo "${v%% #*}" # c', 'echo·"·${·v%% #*·}·"'],
    ['"${a:- #x}${#}${b}"', '"·${·a:- #x·}·${·#·}·${·b·}·"'],
    ['"${a:-${b:- #} "} #" <<c (\\}}"', '"·${·a:-${b:- #} "} #" <<c (\\}·}·"'],
    ["cat <<E\n${v%% #*}\nE\n", "cat·<<E·${·v%% #*·}·\n·E"],
    ["${a:-\"}\"} ${a:-'}'} ${a:-\\'} ${a:- #} b", "${a:-\"}\"}·${a:-'}'}·${a:-\\'}·${a:- #}·b"],
    ['${a:-"$(b "}")"} ${a/$\'\\\'\'/$} c', '${a:-"$(b "}")"}·${a/$\'\\\'\'/$}·c'],
    ["<<'END OF' <<\"a'b\"\n$a\nEND OF\na'b\nc", "<<'END OF'·<<\"a'b\"·$a\n·END OF·a'b·c"],
    ["<<1 <<@@\na\n1\n@@\nb", "<<1·<<@@·a\n·1·@@·b"],
    ["x=$(( a << b | (c) ))\nd", "x·=·$(·(·a·<<·b·|·(·c·)·)·)·d"],
    ["(((a) + $(b) << c\n)); d <<E\ne\nE", "(·(·(·a·)·+·$(·b·)·<<·c·)·)·;·d·<<E·e\n·E"],
    ['"$((1 << (2)))" a[1<<2]=b', '"·$(·(·1·<<·(·2·)·)·)·"·a·[·1·<<·2·]·=·b'],
  ],
  javascript: [["1..toFixed(2) + 1_0..a + 1.5.a", "1.·.·toFixed·(·2·)·+·1_0.·.·a·+·1.5·.·a"]],
  python: [
    ["1..real\n", "1.·.·real·\n"],
    ["1if 1.else 0xfor.5e3jin 0b1and 2\n", "1·if·1.·else·0xf·or·.5e3j·in·0b1·and·2·\n"],
  ],
};

/** For each grammar, sources and the types of their tokens. */
const TYPES = {
  yaml: [
    ['a: b\n"c #d": 1', "key indicator plain string indicator number"],
    ["a: b\n&x 'c #d' : 1", "key indicator plain anchor string indicator number"],
    ['a: b\n["c #d"]: 1', "key indicator plain open string close indicator number"],
    ['a: b\n  "c" d # e: f', "key indicator plain plain"],
    ["a#b: 1", "key indicator number"],
    ["[1, true, 1 a, ~ ]", "open number indicator literal indicator plain indicator literal close"],
    ["{a: 1, b c:, d:e}", "open key indicator number indicator key indicator indicator plain close"],
    ["[a\n 1, 2 # b\n]", "open plain plain indicator number close"],
  ],
  html: [
    ["<svg><title/></svg><p>a", "< tag-name > < tag-name / > </ tag-name > < tag-name > text"],
    [
      "<svg><svg></svg><style a /><script/><g>",
      "< tag-name > < tag-name > </ tag-name > < tag-name attribute-name / > < tag-name / > < tag-name >",
    ],
    [
      "<svg><style>a</style><g>",
      "< tag-name > < tag-name embed-start identifier embed-end tag-name > < tag-name >",
    ],
    // Outside SVG and MathML, the slash closes nothing.
    ["<svg></svg><title/><p></title>", "< tag-name > </ tag-name > < tag-name / > text </ tag-name >"],
    ["<svg /><title/><p></title>", "< tag-name / > < tag-name / > text </ tag-name >"],
  ],
};

describe.each(Object.entries({ ...TEXTS, ...TYPES }))("%s.json", (name, rows) => {
  const toks = load(name);

  test.each(rows)("reads %j", (source, expected) => {
    const texts = toks.tokenize(source).map(({ text }) => text);
    expect(name in TEXTS ? texts.join("·") : types(toks, source).join(" ")).toBe(expected);
  });

  test("reads these alike in every way", UNHURRIED, () => {
    expectEveryWay(
      toks,
      rows.map(([source]) => source),
    );
  });
});

test.each([
  ["lua", "1e999 .5E+999 0x1p9999 1e100 0x1e100", [Infinity, Infinity, Infinity, 1e100, 0x1e100n]],
  ["go", "1e1000 1_0.e1_000i 0x1p9999 1e100,", [Infinity, Infinity, Infinity, 1e100, ","]],
  ["sql", String.raw`E'\101\U00000041' E'\q' E'\x9\xg\u0041\0101\''`, ["AA", "q", "\txgA\b1'"]],
])("the values of %s in %j", (name, source, expected) => {
  expect(values(load(name), source)).toEqual(expected);
});

test.each([
  ["python", "1iffy", "invalid 1:1"],
  ["lua", "1e999x", "invalid 1:1"],
  ["shell", "a ${b", "unclosed 1:3"],
])("%s refuses %j", (name, source, error) => {
  expect(failure(load(name), source)).toBe(error);
});
