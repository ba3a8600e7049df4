// The syntax tree of mvdan-sh, for Bash, compared by each character's class. It gives no decoded values.
//
// - A comment, also `#!`, is `comment`. Quoted text, with its quotes and the `$` of `$'…'`, is `string`.
// - `$name`, `$1` and `$?` have the type `variable`. The ends of `${…}` have that type or are `interpolation-start` and
//   `interpolation-end`; what lies between them is not compared.
// - The word after `<<` is `heredoc-start`, and so may the operator be. Then come `heredoc-text` and `heredoc-end`.
//   Unless the word is quoted, the text holds expansions as a string does.
// - The reserved words of `if`, `for`, `while` and `case` are `keyword`. Pipes, `&&`, `||` and redirections are `symbol`.
// - All else is code, also inside `$(…)`, `$((…))` and backquotes: anything but a string, comment, variable or heredoc.
//   The backquotes themselves may have any class.

import { createRequire } from "node:module";
import { inCodeUnits } from "./offsets.mjs";
import { remembered, textOf } from "./programs.mjs";

const CLASSES = {
  code: { isNot: ["string", "comment", "type:variable", "type:heredoc*", "type:error"] },
  any: {},
  comment: { is: ["comment"] },
  string: { is: ["string"], isNot: ["type:variable", "type:heredoc*"] },
  keyword: { is: ["keyword"] },
  symbol: { is: ["symbol"] },
  variable: { is: ["type:variable"] },
  brace: { is: ["type:variable", "type:interpolation-start", "type:interpolation-end"] },
  operator: { is: ["symbol", "type:heredoc-start"] },
  start: { is: ["type:heredoc-start"] },
  text: { is: ["type:heredoc-text"] },
  end: { is: ["type:heredoc-end"] },
};

/** The fields of each kind of node that give the place of a reserved word. */
const RESERVED = {
  IfClause: ["Position", "ThenPos", "FiPos"],
  WhileClause: ["WhilePos", "DoPos", "DonePos"],
  ForClause: ["ForPos", "DoPos", "DonePos"],
  CaseClause: ["Case", "In", "Esac"],
};

/** The fields that hold comments. `Walk` leaves some of them out, such as those before an `else`. */
const COMMENTS = ["Comments", "Last", "CondLast", "ThenLast", "DoLast"];

const spanOf = (node) => [node.Pos().Offset(), node.End().Offset()];

/** The class of each byte. An inner node paints over the one that holds it. */
function classesOf(syntax, file, bytes) {
  const classes = new Array(bytes.length).fill("code");
  const paint = (name, start, end) => classes.fill(name, start, end);
  const paintMatch = (name, position, regex) => {
    const start = position.Offset();
    if (position.IsValid())
      paint(name, start, start + (bytes.slice(start, start + 8).match(regex)?.[0].length ?? 0));
  };

  /** The tree has no node for the closing line, and the last part of the text runs over it. */
  function heredoc({ OpPos, Word, Hdoc }) {
    const [start, end] = spanOf(Word);
    paint("operator", OpPos.Offset(), start);
    paint("start", start, end);
    const word = bytes.slice(start, end).replace(/["'\\]/g, "");
    const closer = new RegExp(`^\\t*${word.replace(/\W/g, "\\$&")}(?=\\r?$|[\`)])`, "gm");
    closer.lastIndex = Hdoc ? Hdoc.Parts.at(-1).Pos().Offset() : end;
    const isCloser = (match) => !Hdoc || match.index + match[0].length >= Hdoc.End().Offset() - 1;
    const match = [...bytes.matchAll(closer)].find(isCloser);
    if (!match) throw new Error(`The end of the heredoc ${word} is not where mvdan-sh says.`);
    if (Hdoc) paint("text", Hdoc.Pos().Offset(), match.index);
    paint("end", match.index, match.index + match[0].length);
    if (Hdoc) syntax.Walk(Hdoc, visit);
  }

  function visit(node) {
    const type = node && syntax.NodeType(node);
    for (const field of RESERVED[type] ?? []) paintMatch("keyword", node[field], /^[a-z]+/);
    for (const field of node ? COMMENTS : [])
      for (const comment of node[field] ?? []) paint("comment", ...spanOf(comment));
    if (type === "SglQuoted" || type === "DblQuoted") paint("string", ...spanOf(node));
    else if (type === "BinaryCmd") paintMatch("symbol", node.OpPos, /^[|&]+/);
    else if (type === "ArithmExp" || type === "CmdSubst") {
      const [start, end] = spanOf(node);
      paint(node.Backquotes ? "any" : "code", start, end);
      paint("code", start + 1, end - 1);
    } else if (type === "ParamExp") {
      const [start, end] = spanOf(node);
      // In arithmetic, `a[1]` is such a node too.
      if (bytes[start] !== "$") return true;
      paint(node.Short ? "variable" : "brace", start, end);
      if (!node.Short) paint("any", start + 2, end - 1);
      return false;
    } else if (type === "Redirect") {
      const isHeredoc = /^<<(?!<)/.test(bytes.slice(node.OpPos.Offset(), node.OpPos.Offset() + 3));
      if (isHeredoc) heredoc(node);
      else paintMatch("symbol", node.OpPos, /^(?:<<<|&>>?|[<>][<>&|]?)/);
      return !isHeredoc;
    }
    return true;
  }

  syntax.Walk(file, visit);
  return classes;
}

function piecesOf(syntax, source) {
  let file;
  try {
    file = syntax.NewParser(syntax.KeepComments(true)).Parse(source, "");
  } catch {
    return null;
  }
  const pieces = [];
  const classes = classesOf(syntax, file, Buffer.from(source).toString("latin1"));
  for (const [start, name] of classes.entries()) {
    if (name === classes[start - 1]) pieces.at(-1).end++;
    else pieces.push({ start, end: start + 1, loose: true, ...CLASSES[name] });
  }
  return inCodeUnits(source, pieces);
}

export const shell = {
  name: "shell",
  lexer: () => "mvdan-sh",
  extension: /\.(?:ba)?sh$/,
  share: 0.97,
  async read(sources) {
    const require = createRequire(import.meta.url);
    return remembered([require("mvdan-sh/package.json").version, textOf("shell.mjs")], sources, (fresh) =>
      fresh.map((source) => piecesOf(require("mvdan-sh").syntax, source)),
    );
  },
};
