// @csstools/css-tokenizer, compared token by token. Files with a parse error are refused.
//
// A name is an `identifier`, `keyword` or `literal`. A function is such a name and "(", or one token of the type
// `function`. `@media`, `#fff` and an unquoted `url(…)` have the types `at-keyword`, `hash` and `url`. A number, with its
// sign and its unit or `%`, is one `number`. Punctuation is any number of `symbol`. The rest are `string` and `comment`.
//
// Strings, names, URLs and decoded numbers have its values, with the escapes decoded. The value of an at-keyword, hash
// or function may keep its `@`, `#` or `(`.

import { WORD } from "./compare.mjs";

const MARKS = { "at-keyword": /^@/, hash: /^#/, function: /\($/ };

function piecesOf([type, , start, last, data]) {
  const span = { start, end: last + 1 };
  const kind = type.replace("-token", "");
  if (kind === "whitespace" || kind === "EOF") return [];
  if (kind === "comment") return { ...span, is: ["comment"] };
  if (kind === "ident") return { ...span, is: WORD, value: data.value };
  if (kind === "string") return { ...span, is: ["string"], value: data.value };
  if (/^(?:at-keyword|hash|url)$/.test(kind)) return { ...span, is: [`type:${kind}`], value: data.value };
  if (/^(?:number|percentage|dimension)$/.test(kind))
    return { ...span, is: ["number"], number: String(data.value) };
  if (kind !== "function") return { ...span, is: ["symbol"], loose: true };
  return [
    { start, end: last, is: [...WORD, "type:function"], value: data.value },
    { start: last, end: last + 1, is: ["symbol"], loose: true },
  ];
}

function adjusted(token) {
  if (!Object.hasOwn(MARKS, token.type) || !MARKS[token.type].test(token.text)) return token;
  const bare = { ...token, value: String(token.value).replace(MARKS[token.type], "") };
  if (token.type !== "function") return bare;
  return [
    { ...bare, end: token.end - 1 },
    { type: "(", category: "symbol", text: "(", value: "(", start: token.end - 1, end: token.end },
  ];
}

export const css = {
  name: "css",
  lexer: () => "@csstools/css-tokenizer",
  extension: /\.css$/,
  adjust: (tokens) => tokens.flatMap(adjusted),
  async read(sources) {
    const { tokenize } = await import("@csstools/css-tokenizer");
    return sources.map((source) => {
      let isSound = true;
      const tokens = tokenize({ css: source }, { onParseError: () => (isSound = false) });
      return isSound ? tokens.flatMap(piecesOf) : null;
    });
  },
};
