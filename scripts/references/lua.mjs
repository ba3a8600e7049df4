// luaparse's lexer for Lua 5.3, compared token by token. Files that it cannot parse are refused.
//
// A reserved word is a `keyword` or `literal`, and a first line with `#!` is a `comment`. The rest are `identifier`,
// `string`, `number`, `comment` and `symbol`. Strings and decoded numbers have luaparse's values: so a long string
// loses a line break at its start, and `\255` is U+00FF.

import { KEYWORD } from "./compare.mjs";
import { inCodeUnits } from "./offsets.mjs";

const OPTIONS = { luaVersion: "5.3", encodingMode: "pseudo-latin1", ranges: true };

function classOf({ type, value }, types, text) {
  if (type === types.Identifier) return { is: ["identifier"] };
  if (type === types.NumericLiteral) return { is: ["number"], number: String(value) };
  if (type === types.Punctuator || type === types.VarargLiteral) return { is: ["symbol"] };
  if (type !== types.StringLiteral) return { is: KEYWORD };
  // Lua reads any line break in a long string as "\n", and luaparse leaves it as it is.
  return { is: ["string"], bytes: text.startsWith("[") ? value.replace(/\r\n?/g, "\n") : value };
}

function piecesOf(luaparse, bytes) {
  let comments;
  try {
    ({ comments } = luaparse.parse(bytes, OPTIONS));
  } catch {
    return null;
  }
  const [shebang] = bytes.match(/^#!.*|/);
  const spans = [...(shebang ? [[0, shebang.length]] : []), ...comments.map(({ range }) => range)];
  const pieces = spans.map(([start, end]) => ({ start, end, is: ["comment"] }));
  const types = luaparse.tokenTypes;
  luaparse.parse(bytes.replace(shebang, " ".repeat(shebang.length)), {
    ...OPTIONS,
    comments: false,
    wait: true,
  });
  for (let token = luaparse.lex(); token.type !== types.EOF; token = luaparse.lex()) {
    const [start, end] = token.range;
    pieces.push({ start, end, ...classOf(token, types, bytes.slice(start, end)) });
  }
  return pieces.sort((a, b) => a.start - b.start);
}

export const lua = {
  name: "lua",
  lexer: () => "luaparse",
  extension: /\.lua$/,
  async read(sources) {
    const { default: luaparse } = await import("luaparse");
    return sources.map((source) =>
      inCodeUnits(source, piecesOf(luaparse, Buffer.from(source).toString("latin1"))),
    );
  },
};
