// The tokens and comments that acorn reads while it parses, compared token by token.
//
// A keyword is a `keyword` or `literal`, and any other word may also be an `identifier`. A regex has the type `regex`.
// A template is its quotes and texts, of the category `string`, with `interpolation-start` for `${`. The rest are
// `string`, `number`, `comment` and `symbol`. Strings, templates' texts and decoded numbers have acorn's values.

import { KEYWORD, WORD } from "./compare.mjs";

function classOf({ type: { label, keyword }, value }) {
  if (keyword) return { is: KEYWORD };
  if (label === "name" || label === "privateId") return { is: WORD };
  if (label === "num") return { is: ["number"], number: String(value) };
  if (label === "string" || label === "template") return { is: ["string"], value };
  if (label === "`" || label === "invalidTemplate") return { is: ["string"] };
  if (label === "regexp") return { is: ["type:regex"] };
  return { is: [label === "${" ? "type:interpolation-start" : "symbol"] };
}

function piecesOf(parse, source, sourceType) {
  const [onToken, onComment] = [[], []];
  try {
    parse(source, {
      ecmaVersion: "latest",
      sourceType,
      allowReturnOutsideFunction: true,
      onToken,
      onComment,
    });
  } catch {
    return null;
  }
  // The end of the input is a token there, and so is the empty text between two parts of a template.
  return [
    ...onToken.map((token) => ({ start: token.start, end: token.end, ...classOf(token) })),
    ...onComment.map(({ start, end }) => ({ start, end, is: ["comment"] })),
  ]
    .filter(({ start, end }) => end > start)
    .sort((a, b) => a.start - b.start);
}

export const javascript = {
  name: "javascript",
  lexer: () => "acorn",
  extension: /\.[cm]?js$/,
  async read(sources) {
    const { parse } = await import("acorn");
    return sources.map((source) => piecesOf(parse, source, "module") ?? piecesOf(parse, source, "script"));
  },
};
