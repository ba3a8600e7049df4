// Colours text as VS Code does, with its own engines, and compares that with a tokenizer's categories.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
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
export async function withEditor(raw, use) {
  const registry = new textmate.Registry({
    onigLib,
    loadGrammar: async () => JSON.parse(JSON.stringify(raw)),
  });
  const grammar = await registry.loadGrammar(raw.scopeName);
  try {
    return use((text) => stylesInEditor(grammar, text));
  } finally {
    registry.dispose();
  }
}

function stylesInEditor(grammar, text) {
  const styles = new Array(text.length).fill(undefined);
  let stack = textmate.INITIAL;
  for (const { index, 1: line } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    for (const { startIndex, endIndex, scopes } of tokens) {
      const names = scopes
        .slice(1)
        .map((scope) => USUAL.find(([start]) => scope.startsWith(start))?.[1] ?? scope);
      styles.fill(names.join("+"), index + startIndex, index + Math.min(endIndex, line.length));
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
