// htmlparser2's Tokenizer, compared by each character's class. It refuses nothing. Entities are not decoded.
//
// Names have the types `tag-name` and `attribute-name`. An attribute's value, with its quotes, is `string`. Text, also in
// `title` and `textarea`, has the type `text`, and either may hold the type `entity`. A doctype or `<?…>` is `directive`
// or `meta`, a comment or CDATA is `comment`, and the rest of a tag is `symbol`. The tags of `script` and `style` may
// instead be `embed-start` and `embed-end`.
//
// The code in those is compared token by token, as javascript.mjs and css.mjs say. If it is in another language, or
// their lexers refuse it, it may be any tokens and errors, but no tags.

import { css } from "./css.mjs";
import { javascript } from "./javascript.mjs";

const TEXT = ["type:text", "type:entity"];
const EMBED = ["type:embed-start", "type:embed-end"];
const DIRECTIVE = ["directive", "meta"];

/** The pieces in order, with `code` for the inside of a script or style. */
function markupOf(Tokenizer, source) {
  const pieces = [];
  let [tag, isEmbedding, valueStart] = ["", false, 0];
  const reached = () => pieces.at(-1)?.end ?? 0;
  const upTo = (end, is, code) => {
    if (end > reached())
      pieces.push({ start: reached(), end, is: isEmbedding ? [...is, ...EMBED] : is, loose: true, code });
  };
  const name = (start, end, type) => {
    upTo(start, ["symbol"]);
    upTo(end, [type]);
  };
  const tagName = (start, end) => {
    tag = source.slice(start, end).toLowerCase();
    isEmbedding = tag === "script" || tag === "style";
    name(start, end, "type:tag-name");
  };
  const tagEnd = (last) => upTo(last + 1, ["symbol"]);
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: tagName,
      onopentagend: tagEnd,
      onselfclosingtag: tagEnd,
      onclosetag(start, end) {
        tagName(start, end);
        tagEnd(source.indexOf(">", end));
        isEmbedding = false;
      },
      onattribname(start, end) {
        name(start, end, "type:attribute-name");
        valueStart = end + source.slice(end).match(/^\s*=\s*|/)[0].length;
      },
      onattribdata() {},
      onattribend(_, end) {
        if (valueStart === reached()) return;
        upTo(valueStart, ["symbol"]);
        upTo(end, ["string", "type:entity"]);
      },
      ontext: (_, end) => upTo(end, TEXT, isEmbedding && tag),
      oncomment: (_, last) => upTo(last + 1, ["comment"]),
      oncdata: (_, last) => upTo(last + 1, ["comment"]),
      ondeclaration: (_, last) => upTo(last + 1, DIRECTIVE),
      onprocessinginstruction: (_, last) => upTo(last + 1, DIRECTIVE),
      onend() {},
    },
  );
  tokenizer.write(source);
  tokenizer.end();
  // A tag that the input cuts short is dropped.
  if (reached() < source.length)
    pieces.push({ start: reached(), end: source.length, loose: true, mayFail: true });
  return pieces;
}

async function codeOf({ start, end, code }, source) {
  const opener = source.slice(source.lastIndexOf("<", start - 1), start);
  const isOther = /\stype\s*=(?!\s*["']?(?:module|text\/css|\w+\/javascript))/i.test(opener);
  const [pieces] = isOther
    ? []
    : await (code === "style" ? css : javascript).read([source.slice(start, end)]);
  return (
    pieces?.map((piece) => ({ ...piece, start: start + piece.start, end: start + piece.end })) ?? [
      { start, end, isNot: ["type:tag-name", "type:attribute-name"], loose: true, mayFail: true },
    ]
  );
}

/** Text that is not a tag, such as `<?php`, is a comment to htmlparser2, as it is to a browser. */
function withInstructions(piece, source) {
  return source.startsWith("<?", piece.start) && piece.is?.[0] === "comment"
    ? { ...piece, is: ["comment", ...DIRECTIVE] }
    : piece;
}

export const html = {
  name: "html",
  lexer: () => "htmlparser2",
  extension: /\.html?$/,
  adjust: css.adjust,
  async read(sources) {
    const { Tokenizer } = await import("htmlparser2");
    const read = async (source) => {
      const pieces = markupOf(Tokenizer, source).map((piece) =>
        piece.code ? codeOf(piece, source) : withInstructions(piece, source),
      );
      return (await Promise.all(pieces)).flat();
    };
    return Promise.all(sources.map(read));
  },
};
