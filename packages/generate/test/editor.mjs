// Colours text as VS Code and Shiki do, with their own engines, and compares that with a tokenizer's categories.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createHighlighterCore } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);

const onigLib = Promise.resolve({
  createOnigScanner: (sources) => new oniguruma.OnigScanner(sources),
  createOnigString: (text) => new oniguruma.OnigString(text),
});

/** What the usual scopes start with, a longer one before its own start. */
const USUAL = [
  ["keyword.operator.", "symbol"],
  ["keyword.control.directive.", "directive"],
  ["keyword.other.meta.", "meta"],
  ["keyword.", "keyword"],
  ["string.", "string"],
  ["comment.", "comment"],
  ["constant.numeric.", "number"],
  ["constant.language.", "literal"],
  ["variable.", "identifier"],
  ["punctuation.", "punctuation"],
  ["invalid.", "error"],
];

/**
 * Calls `use` with a function from a text to the style of each of its code units: `""` where there is no scope, and
 * `undefined` at a line end. Several scopes give several styles, joined by `+`.
 */
export function withEditor(raw, use) {
  return withGrammar(raw, (grammar) => use((text) => stylesInEditor(grammar, text)));
}

/** The start of each token of a line, and whether the editor takes it for code, a comment, a string or a regex. */
export function standardTypes(raw, line) {
  return withGrammar(raw, (grammar) =>
    Array.from(grammar.tokenizeLine2(line, textmate.INITIAL).tokens, (number, index) =>
      index % 2 === 0 ? number : (number >> 8) & 3,
    ),
  );
}

async function withGrammar(raw, use) {
  const registry = new textmate.Registry({
    onigLib,
    loadGrammar: async () => JSON.parse(JSON.stringify(raw)),
  });
  const grammar = await registry.loadGrammar(raw.scopeName);
  try {
    return use(grammar);
  } finally {
    registry.dispose();
  }
}

function styleOf(scopes) {
  return scopes
    .slice(1)
    .map((scope) => USUAL.find(([start]) => scope.startsWith(start))?.[1] ?? scope)
    .join("+");
}

const SHIKI_ENGINES = {
  Oniguruma: () => createOnigurumaEngine(import("shiki/wasm")),
  JavaScript: createJavaScriptRegexEngine,
};

export const shikiEngines = Object.keys(SHIKI_ENGINES);

/** The same as `withEditor`, for Shiki with one of its engines. */
export async function withShiki(engine, raw, use) {
  const langs = [JSON.parse(JSON.stringify(raw))];
  const themes = [{ name: "plain", settings: [] }];
  const shiki = await createHighlighterCore({ langs, themes, engine: SHIKI_ENGINES[engine]() });
  const options = { lang: raw.name, theme: "plain", includeExplanation: "scopeName", tokenizeTimeLimit: 0 };
  const colour = (text) => {
    const styles = new Array(text.length).fill(undefined);
    for (let { offset, explanation } of shiki.codeToTokensBase(text, options).flat())
      for (const { content, scopes } of explanation) {
        styles.fill(styleOf(scopes.map(({ scopeName }) => scopeName)), offset, offset + content.length);
        offset += content.length;
      }
    return styles;
  };
  try {
    return use(colour);
  } finally {
    shiki.dispose();
  }
}

function stylesInEditor(grammar, text) {
  const styles = new Array(text.length).fill(undefined);
  let stack = textmate.INITIAL;
  for (const { index, 1: line } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    for (const { startIndex, endIndex, scopes } of tokens) {
      styles.fill(styleOf(scopes), index + startIndex, index + Math.min(endIndex, line.length));
    }
  }
  return styles;
}

/** The style of each code unit by the tokenizer. There is none if the text has an error, or a token cuts a character. */
export function stylesByTokens(toks, text) {
  let isSound = true;
  const styles = new Array(text.length).fill("");
  for (const token of toks.tokenize(text, { trivia: true, onError: () => (isSound = false) })) {
    const category = toks.categoryOf(token.type) ?? "";
    const isBracket =
      /^[()[\]{},;]+$/.test(token.text) || /^(interpolation|embed)-(start|end)$/.test(token.type);
    const style = category === "symbol" && isBracket ? "punctuation" : category;
    styles.fill(style, token.offset, token.offset + token.text.length);
    if (/^[\uDC00-\uDFFF]/.test(token.text)) isSound = false;
  }
  return isSound ? styles : undefined;
}

/** The offsets at which the editor has another style. */
export function differences(inEditor, byTokens) {
  return inEditor.flatMap((style, offset) =>
    style === undefined || style === byTokens[offset] ? [] : offset,
  );
}
