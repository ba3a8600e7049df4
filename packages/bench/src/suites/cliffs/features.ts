// Rows that set a feature of a grammar against a grammar without it, on the same tokens.

import { defineLanguage, type LanguageSpec, Toks } from "toks";
import { thisCheckout } from "../../contestants/checkout.js";
import { build } from "../../contestants/toks.js";
import { corpora } from "../../corpora/corpus-list.js";
import { lines } from "../../corpora/generated.js";
import { prepareRealCode } from "../../corpora/real-code.js";
import { words } from "../../grammars/grammar.js";
import { readyMade } from "../../grammars/ready-made.js";
import { byId } from "../../harness/options.js";
import { anyType, type Row, read, type Side, scanning, tokenizing } from "./row.js";
import { chinese, latin, type Script, vocabulary } from "./vocabulary.js";

/** A row whose two sides are one function, told whether to use the feature. */
export function pair(
  id: string,
  label: string,
  limit: number,
  side: (isOn: boolean) => Side | Promise<Side>,
  prepare?: () => void,
): Row {
  return {
    id,
    label,
    unit: "byte",
    limit,
    sides: { Toks: () => side(true), without: () => side(false) },
    prepare,
  };
}

export const prepareC = (): string => byId(corpora, "c-100k").prepare();

const symbols = words("( ) [ ] { } = + * , ; . ...");

/** A small language of expressions, with whatever a row adds. */
export const expressions = (more: LanguageSpec = {}): Toks =>
  defineLanguage({ symbols, numbers: true, ...more }) as Toks;

export const calls = (): string =>
  lines((n) => `total${n} = round(sum(prices[${n}], tax(region)) * rate, 2);`);
const nests = (): string => lines((n) => `deep${n} = ${"([{a, ".repeat(30)}${n}${"}])".repeat(30)}`);

function indented(text: () => string): (isOn: boolean) => Side {
  const as = (type: string): string | undefined =>
    /^(newline|indent|dedent)$/.test(type) ? undefined : type;
  return (isOn) => {
    const python = readyMade("python");
    // Without indentation, nothing else would take a backslash at the end of a line.
    const continuation = { type: "continuation", regex: /\\\r?\n/, skip: true };
    const spec = isOn
      ? python
      : { ...python, indentation: false, rules: [...(python.rules ?? []), continuation] };
    return scanning(defineLanguage(spec) as Toks, text(), { as, needs: isOn ? "newline" : undefined });
  };
}

/** A rule in two forms that match the same in this text. */
function twoForms(feature: RegExp, plain: RegExp, line: (index: number) => string): (isOn: boolean) => Side {
  return (isOn) => {
    const rules = [{ type: "rule", regex: isOn ? feature : plain }];
    return scanning(expressions({ numbers: false, rules }), lines(line), { needs: "rule" });
  };
}

function markup(isOn: boolean): Side {
  const toks = new Toks({ fallback: "error", whitespace: "" })
    .addRegex(isOn ? /(?:[^<]|<(?![a-z/]))+/ : /[^<]+/, "text")
    .addRegex(/<\/?[a-z]+>/, "tag");
  return scanning(
    toks,
    lines((n) => `<p>Some words of paragraph ${n}</p>`),
  );
}

function keywords(script: Script, count: number): (isOn: boolean) => Side {
  return (isOn) => {
    const { keywords, text } = vocabulary(script, isOn ? count : 50);
    const toks = defineLanguage({ keywords, identifiers: /[a-z\u4e00-\u9fff]+/ }) as Toks;
    return scanning(toks, text, { as: (type) => toks.categoryOf(type) ?? type });
  };
}

/** In the plain case, the stray character is a symbol. */
function errors(method: "scan" | "tokenize"): (isOn: boolean) => Side {
  return (isOn) => {
    const toks = expressions(isOn ? {} : { symbols: [...symbols, "@"] });
    const text = lines((n) => `total${n} = round(count, ${n}) @ width * 2;`);
    const options = { onError() {} };
    return tokenizing((source) => toks[method](source, options), text, {
      as: anyType,
      needs: isOn ? "error" : "@",
    });
  };
}

function unknown(isOn: boolean): Side {
  const toks = expressions(isOn ? { unknown: "token" } : { symbols: [...symbols, "@", "?", "#"] });
  const text = lines((n) => `total${n} @ count ? ${n} # width @ rate ? 2;`);
  return scanning(toks, text, { as: anyType, needs: isOn ? "unknown" : "@" });
}

async function longest(isOn: boolean): Promise<Side> {
  const toks = await build("defined", {
    checkout: thisCheckout,
    options: { match: isOn ? "longest" : "first" },
  });
  return scanning(toks, read(prepareC()));
}

/** The texts of the strings start with capitals, by which the plain grammar finds the same tokens without a mode. */
function interpolation(isOn: boolean): Side {
  const toks = expressions(
    isOn
      ? { strings: [{ begin: "`", interpolate: ["${", "}"] }] }
      : { symbols: [...symbols, "`", "${"], rules: [{ type: "text", regex: /[A-Z][^`$]*/ }] },
  );
  const text = lines((n) => `label${n} = \`Dear \${user + ${n}}You have \${count(box)}Letters to read\`;`);
  return scanning(toks, text, { as: anyType });
}

/** The whole text is in one mode, which has `brackets` or not. */
function bracketsOfMode(isOn: boolean): Side {
  const brackets = isOn ? (["()", "[]", "{}"].map((both) => [...both]) as [string, string][]) : undefined;
  const toks = expressions({
    rules: [{ type: "open", keyword: "<", enter: "inner" }],
    modes: { inner: { include: ["main"], brackets, rules: [{ type: "close", keyword: ">", leave: true }] } },
  });
  return scanning(toks, `<${nests()}>`, { needs: "close" });
}

function modesByRules(isOn: boolean): Side {
  const opening = words("( [").map((keyword) => ({
    type: keyword,
    keyword,
    ...(isOn && { enter: "inner" }),
  }));
  const closing = words(") ]").map((keyword) => ({ type: keyword, keyword, leave: true }));
  const toks = expressions({
    symbols: symbols.filter((text) => !"([".includes(text)),
    rules: opening,
    ...(isOn && { modes: { inner: { include: ["main"], rules: closing } } }),
  });
  return scanning(toks, calls());
}

const preparePython = (): string => prepareRealCode("python");
const denseLines = (): string => lines((n) => `if f(a[${n}], (b, c)):\n    g({k: [x[0], (y)]}, h(i(j)))`);

export const features: readonly Row[] = [
  pair(
    "indentation-python",
    "`indentation` on real Python",
    2,
    indented(() => read(preparePython())),
    preparePython,
  ),
  pair("indentation-dense", "`indentation` on text dense in brackets", 2, indented(denseLines)),
  pair("indentation-deep", "`indentation` on mixed brackets, 90 deep", 4, indented(nests)),
  pair("backing-markup", "`(?:[^<]|<(?![a-z/]))+` on `<p>words</p>`, against `[^<]+`", 2.5, markup),
  pair(
    "backing-one",
    "a rule that backs up one character, at every fourth token",
    2.5,
    twoForms(/\d+(?:\.\d+)?/, /\d+/, (n) => `rows.${n}.cells.${n % 9}.width.${n % 7}.value.`),
  ),
  pair(
    "backing-three",
    "a rule that backs up three characters, at every fourth token",
    2.5,
    twoForms(/\d+(?:\.\.\.\d+)?/, /\d+/, (n) => `${n}...last, ${n % 9}...count;`),
  ),
  pair(
    "lookahead",
    "a rule that looks three characters ahead, at every fourth token",
    2.5,
    twoForms(/[A-Z]\w*(?= = )/, /[A-Z]\w*/, (n) => `Total${n} = count; Width = rate;`),
  ),
  pair("keywords-latin", "5,000 keywords, against 50", 4, keywords(latin, 5000)),
  pair("keywords-chinese", "1,500 Chinese keywords, against 50", 4, keywords(chinese, 1500)),
  pair("errors-scan", "an error on each line", 4, errors("scan")),
  pair("errors-tokenize", "an error on each line, in `tokenize()`", 4, errors("tokenize")),
  pair("unknown", "dense `unknown` tokens", 4, unknown),
  pair("longest", '`match: "longest"` on 100 KB of sqlite3.c', 4, longest, prepareC),
  pair("interpolation", "two interpolations on each line", 4, interpolation),
  pair("brackets", "a mode's `brackets`, mixed and 90 deep", 4, bracketsOfMode),
  pair("modes-rules", "a change of mode at each bracket, by rules", 4, modesByRules),
];
