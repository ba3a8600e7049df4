import type { Toks as AnyToks } from "@toks/core";
import { defineLanguage, type LanguageSpec, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { TUNING } from "../../src/host/tuning.js";
import { UNHURRIED } from "../properties/settings.js";
import { expectLikeLoop, watched } from "./watch.js";

const language = (more: LanguageSpec) => () =>
  defineLanguage({ symbols: [..."()[]{}:=.,;<>"], numbers: true, comments: ["#"], ...more }) as AnyToks;
const rule = (regex: RegExp) => language({ numbers: false, rules: [{ type: "rule", regex }] });
const words = (count: number, first: number, letters: number) =>
  Array.from({ length: count }, (_, index) =>
    String.fromCharCode(
      ...[index, index / letters, index / letters ** 2].map((n) => first + (Math.floor(n) % letters)),
    ),
  );
const brackets = ["()", "[]", "{}"].map((pair) => [...pair] as [string, string]);
const inner = (more: object) =>
  language({
    rules: [{ type: "open", keyword: "<", enter: "inner" }],
    modes: { inner: { include: ["main"], rules: [{ type: "close", keyword: ">", leave: true }], ...more } },
  });
const indented = language({ indentation: true });

/** How many times a kernel stops for the loop on this text, and how many units the kernels read in all. */
function workOn(toks: AnyToks, source: string): { exits: number; units: number } {
  const [options, stops] = watched();
  const { watch } = options[TUNING];
  let units = 0;
  const counting = (stop, count, run) => {
    units += count;
    watch(stop, count, run);
  };
  toks.scan(source, { onError() {}, [TUNING]: { watch: counting } } as object);
  return { exits: stops.halted + stops.refused, units };
}

describe("a kernel reads on through", () => {
  test.each<[string, () => AnyToks, string]>([
    ["a rule that backs up", rule(/\d+(?:\.\.\.\d+)?/), "1...a 2...3 4.b "],
    ["a lookahead", rule(/[A-Z]+(?= *=)/), "AB  = CD; "],
    ["a lookahead inside a repeat", rule(/~(?:[^<]|<(?!\/a))+/), "~x <b </b y</* "],
    ["indentation", indented, "if a:\n  b = (1,\n 2) # c\n\n  # d\n  e:\r\n  \tf[0]\n"],
    [
      "indentation where a rule asks what came before",
      language({ indentation: true, rules: [{ type: "r", regex: /\/a\//, after: ["="] }] }),
      "a = /a/\n  b\n",
    ],
    [
      "indentation where line ends are no whitespace",
      language({ indentation: true, whitespace: " \t" }),
      "a (\n)\n\n  b\n",
    ],
    ["5,000 keywords", language({ keywords: words(5000, 0x61, 26) }), "aaa zzz kbd long_name "],
    [
      "1,500 Chinese keywords",
      language({ keywords: words(1500, 0x4e00, 1400) }),
      `${words(1500, 0x4e00, 1400).slice(-30).join(" ")} 丁 `,
    ],
    ["unknown tokens", language({ unknown: "token" }), "a@?b @ "],
    [
      "the longest match",
      language({ match: "longest", strings: ['"'], symbols: ["/"], comments: [{ begin: "/*", end: "*/" }] }),
      '"a" / b /* c */ ',
    ],
    [
      "interpolation",
      language({ strings: [{ begin: "`", interpolate: ["${", "}"] }] }),
      "`a $ #{b, `#{{}}`}` ".replaceAll("#", "$"),
    ],
    [
      "a joined token with levels",
      () =>
        new Toks()
          .addKeyword("/*", "comment", { enter: "in" })
          .addMode(
            "in",
            (mode) => mode.addKeyword("/*", "in", { enter: "in" }).addKeyword("*/", "out", { leave: true }),
            { joined: true },
          ),
      "a /* b /* * /* c */ */ / */ ",
    ],
    ["brackets of any depth", inner({ brackets }), `${"([{a".repeat(30)}${"}])".repeat(30)}`],
    ["a mode with a cut", inner({ cut: "</", unclosed: "accept" }), "a = 1; "],
    [
      "skipped tokens that change the mode",
      () =>
        new Toks()
          .addKeyword("@", "at", { enter: "once", skip: true })
          .addMode("once", (mode) =>
            mode.addRegex(/(?=\S)/, "none", { empty: true, leave: true, skip: true }),
          ),
      "@ a @b ",
    ],
  ])("%s", UNHURRIED, (name, make, line) => {
    const source = /depth|cut/.test(name) ? `<${line.repeat(300)}>` : line.repeat(300);
    expect(expectLikeLoop(make, source).errors).toEqual([]);
    const { exits, units } = workOn(make(), source);
    expect(exits).toBeLessThan(5);
    expect(units).toBeGreaterThan(0.9 * source.length);
  });
});

describe("what the kernels read in vain stays in proportion to the text", () => {
  test.each<[string, () => AnyToks, (count: number) => string]>([
    ["a bad indentation on each line", indented, (count) => "a\n    b\n  c\n".repeat(count)],
    ["blank lines alone", indented, (count) => `a${"\n".repeat(10 * count)}`],
    ["the wrong closer each time", inner({ brackets }), (count) => `<(${"a ] ".repeat(3 * count)}`],
  ])("%s", UNHURRIED, (_, make, text) => {
    for (const count of [1000, 4000])
      expect(workOn(make(), text(count)).units).toBeLessThan(40 * text(count).length);
  });
});
