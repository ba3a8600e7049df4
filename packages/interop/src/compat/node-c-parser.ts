/**
 * A stand-in for `node-c-parser`, on the parser of `toks/c`.
 *
 * @module
 */

import { type Token, TokenizeError } from "@toks/core";
import { type CNode, type CNodeTitle, parse as parseC } from "@toks/languages/c";
import { continuesLine } from "./continued-lines.js";
import nodeCLexer, { type LexerToken } from "./node-c-lexer.js";

/** A node of the parse tree. */
export interface ParseTree {
  /** The rule of the grammar. */
  title: CNodeTitle;
  /** Nodes and tokens, in the order of the source. */
  children: (ParseTree | LexerToken)[];
}

interface Leaf extends Token {
  readonly original: LexerToken;
}

/** The old tree has a node for each of these above every operand, where `toks/c` leaves out those with one child. */
const LEVELS: readonly CNodeTitle[] = [
  "assignment_expr",
  "conditional_expr",
  "logical_or_expr",
  "logical_and_expr",
  "inclusive_or_expr",
  "exclusive_or_expr",
  "and_expr",
  "equality_expr",
  "relational_expr",
  "shift_expr",
  "additive_expr",
  "multiplicative_expr",
  "cast_expr",
  "unary_expr",
  "postfix_expr",
  "primary_expr",
];

/** The index in `LEVELS` of what the grammar has for an operand of this node. */
function operandLevel({ title, children }: CNode<Leaf>, isFirst: boolean): number {
  const own = LEVELS.indexOf(title);
  switch (title) {
    case "constant_expr":
      return LEVELS.indexOf("conditional_expr");
    case "assignment_expr":
      return isFirst ? LEVELS.indexOf("unary_expr") : own;
    case "conditional_expr":
      return isFirst ? own + 1 : own;
    case "cast_expr":
      return own;
    case "unary_expr":
      return "title" in children[0] ? own - 1 : own;
    default:
      return own + 1;
  }
}

/** It does not recurse, since a chain of `else if`s makes a tree of any depth. */
function toOldTree(root: CNode<Leaf>): ParseTree {
  const tree: ParseTree = { title: root.title, children: [] };
  const pending = [{ from: root, to: tree }];
  for (let job = pending.pop(); job; job = pending.pop()) {
    const { from, to } = job;
    to.children = from.children.map((child, index) => {
      if (!("title" in child)) return child.original;
      let node: ParseTree = { title: child.title, children: [] };
      pending.push({ from: child, to: node });
      const top = operandLevel(from, index === 0);
      for (let level = LEVELS.indexOf(child.title) - 1; level >= top; level--) {
        node = { title: LEVELS[level], children: [node] };
      }
      return node;
    });
  }
  return tree;
}

/** The parser tells keywords and punctuators apart by their spelling. */
function typeOf({ tokenClass, lexeme }: LexerToken, startsLine: boolean): string {
  if (tokenClass === "CONSTANT") return "integer";
  if (tokenClass === "STRING_LITERAL") return "string";
  if (tokenClass === "#" && startsLine) return "directive";
  return tokenClass === "IDENTIFIER" || (tokenClass !== "UNMATCHED" && /^\w/.test(lexeme))
    ? "identifier"
    : "operator";
}

/** The stand-in for `node-c-lexer`. */
export const lexer: typeof nodeCLexer = nodeCLexer;

/** The parse tree of these tokens, which are its leaves, or `null` if there are none or they are not C. */
export function parse(tokens: readonly LexerToken[]): ParseTree | null {
  let line = 0;
  const leaves = tokens.map((original, index): Leaf => {
    const { lexeme, row, col } = original;
    const startsLine = tokens[index - 1]?.row !== row && !continuesLine.has(original);
    if (startsLine) line++;
    const type = typeOf(original, startsLine);
    return { type, value: lexeme, text: lexeme, offset: 0, line, column: col, original };
  });
  try {
    // `clearPreprocessors` drops the headers, and with them the typedefs.
    return leaves.length === 0 ? null : toOldTree(parseC(leaves, { guessTypes: true }));
  } catch (error) {
    if (error instanceof TokenizeError) return null;
    throw error;
  }
}

/** What `require("node-c-parser")` gave. */
const parser = {
  /** The stand-in for `node-c-lexer`. */
  lexer,
  /** The parse tree of some tokens, or `null`. */
  parse,
};

export default parser;
export { parser as "module.exports" };
