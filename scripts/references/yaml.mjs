// The Lexer of the package `yaml`, compared token by token. Files that its parser finds an error in are refused.
//
// A plain scalar is a `string`, `number`, `literal`, `identifier` or `keyword`: one token, or any number if it has several
// lines. A quoted scalar is one `string`, and has the parser's value if it is on one line. A block scalar is any number of
// tokens whose type starts with `block`, and which nothing else may have; its header may also be a `symbol`, and a
// comment after the header a `comment`. `&a`, `*a` and `!a` have the types `anchor`, `alias` and `tag`. `%YAML 1.2` is one
// `directive` or `meta`, and so may `---` and `...` be. The rest are `comment` and `symbol`.

import { WORD } from "./compare.mjs";

const BLOCK = "type:block*";
const CLASSES = {
  comment: ["comment"],
  anchor: ["type:anchor"],
  alias: ["type:alias"],
  tag: ["type:tag"],
  "directive-line": ["directive", "meta"],
  "doc-start": ["symbol", "directive", "meta"],
  "doc-end": ["symbol", "directive", "meta"],
};

function classOf(CST, type, text, inBlock) {
  const hasLines = text.includes("\n");
  if (inBlock) {
    const other = { "block-scalar-header": ["symbol"], comment: ["comment"] }[type] ?? [];
    return { is: [BLOCK, ...other], loose: true };
  }
  if (type === "scalar") return { is: ["string", "number", ...WORD], isNot: [BLOCK], loose: hasLines };
  if (!type.endsWith("quoted-scalar")) return { is: CLASSES[type] ?? ["symbol"], isNot: [BLOCK] };
  const value = hasLines ? undefined : CST.resolveAsScalar({ type, source: text, offset: 0 }).value;
  return { is: ["string"], isNot: [BLOCK], value };
}

function piecesOf({ CST, Lexer }, source) {
  const pieces = [];
  let [end, isScalar, inBlock] = [0, false, false];
  for (const text of new Lexer().lex(source)) {
    const type = isScalar ? "scalar" : CST.tokenType(text);
    // These marks are not in the source. The one for a scalar says what the next token is.
    const isMark = !isScalar && [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(text);
    isScalar = isMark && text === CST.SCALAR;
    if (isMark) continue;
    const start = end;
    end += text.length;
    inBlock ||= type === "block-scalar-header";
    const { length } = type === "comment" ? text.replace(/\r$/, "") : text;
    if (/[^ \t\r\n]/.test(text))
      pieces.push({ start, end: start + length, ...classOf(CST, type, text, inBlock) });
    if (type === "scalar") inBlock = false;
  }
  return pieces;
}

export const yaml = {
  name: "yaml",
  lexer: () => "the Lexer of yaml",
  extension: /\.ya?ml$/,
  async read(sources) {
    const library = await import("yaml");
    const isSound = (source) =>
      library.parseAllDocuments(source, { uniqueKeys: false }).every(({ errors }) => errors.length === 0);
    return sources.map((source) => (isSound(source) ? piecesOf(library, source) : null));
  },
};
