/**
 * A stand-in for `node-c-lexer`, on the tokenizer and `preprocess` of `toks/c`.
 *
 * @module
 */

import type { Token } from "@toks/core";
import { PreprocessError, preprocess, tokenize as tokenizeC } from "@toks/languages/c";
import { continuesLine } from "./continued-lines.js";

/** A token as `node-c-lexer` has it. */
export interface LexerToken {
  /** The spelling. */
  lexeme: string;
  /** The line, from 1. */
  row: number;
  /** The column, from 1. A tab moves it to the next multiple of 4. */
  col: number;
  /** Such as `"INT"`, `"IDENTIFIER"`, `"CONSTANT"`, `"ADD_ASSIGN"` or `";"`. */
  tokenClass: string;
  /** Whether it is a keyword of C99. Where false, it is not enumerable. */
  keyword?: boolean;
  /** Free for a tree's use. */
  parent: null;
  /** Free for a tree's use. */
  children: null;
  /** Free for a tree's use, and not enumerable. */
  child?: null;
}

const TRIVIA = new Set(["whitespace", "trivia", "comment", "splice"]);

const KEYWORDS =
  `auto break case char const continue default do double else enum extern float for goto if inline int
  long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while
  _Bool _Complex _Imaginary`.split(/\s+/);

const KEYWORD_CLASSES = new Map(KEYWORDS.map((word) => [word, word.replace("_", "").toUpperCase()]));

const PUNCTUATOR_CLASSES: Readonly<Record<string, string>> = {
  "...": "ELLIPSIS",
  ">>=": "RIGHT_ASSIGN",
  "<<=": "LEFT_ASSIGN",
  "+=": "ADD_ASSIGN",
  "-=": "SUB_ASSIGN",
  "*=": "MUL_ASSIGN",
  "/=": "DIV_ASSIGN",
  "%=": "MOD_ASSIGN",
  "&=": "AND_ASSIGN",
  "^=": "XOR_ASSIGN",
  "|=": "OR_ASSIGN",
  ">>": "RIGHT_OP",
  "<<": "LEFT_OP",
  "++": "INC_OP",
  "--": "DEC_OP",
  "->": "PTR_OP",
  "&&": "AND_OP",
  "||": "OR_OP",
  "<=": "LE_OP",
  ">=": "GE_OP",
  "==": "EQ_OP",
  "!=": "NE_OP",
  "<:": "[",
  ":>": "]",
  "<%": "{",
  "%>": "}",
  "%:": "#",
  "%:%:": "##",
};

function classOf(type: string, lexeme: string): string {
  switch (type) {
    case "identifier":
    case "keyword":
    case "directive-name":
      return KEYWORD_CLASSES.get(lexeme) ?? "IDENTIFIER";
    case "integer":
    case "float":
    case "character":
      return "CONSTANT";
    case "string":
      return "STRING_LITERAL";
    case "header-name":
      return lexeme.startsWith('"') ? "STRING_LITERAL" : "HEADER_NAME";
    case "unknown":
    case "error":
      return "UNMATCHED";
    default:
      return PUNCTUATOR_CLASSES[lexeme] ?? lexeme;
  }
}

/** The old README promises `keyword: false` and `child`, which the old code never gave. Hidden, they serve both. */
function makeToken(lexeme: string, row: number, col: number, tokenClass: string): LexerToken {
  const keyword = KEYWORD_CLASSES.has(lexeme);
  const token = { lexeme, row, col, tokenClass, ...(keyword && { keyword }), parent: null, children: null };
  if (!keyword) Object.defineProperty(token, "keyword", { value: false, writable: true, configurable: true });
  return Object.defineProperty(token, "child", { value: null, writable: true, configurable: true });
}

/** Gives the columns of tokens that come in order, reading each character once. */
function columnCounter(source: string): (token: Token) => number {
  let [at, col] = [0, 1];
  return ({ offset, column }) => {
    const lineStart = offset - column + 1;
    if (at <= lineStart) [at, col] = [lineStart, 1];
    for (; at < offset; at++) col += source[at] === "\t" ? 4 - (col % 4) : 1;
    return col;
  };
}

/** The scanning unit. */
export const lexUnit = {
  /** The tokens of C source, as text or UTF-8. It never fails: text that is not C has the class `"UNMATCHED"`. */
  tokenize(codeText: string | Uint8Array): LexerToken[] {
    const source = ArrayBuffer.isView(codeText) ? new TextDecoder().decode(codeText) : codeText;
    const columnOf = columnCounter(source);
    const tokens: LexerToken[] = [];
    let rowOfLast: number | undefined;
    for (const token of tokenizeC(source, { unknown: "token", trivia: true, onError: () => {} })) {
      const { type, value, line } = token;
      if (type === "whitespace" && /[\r\n]/.test(value)) rowOfLast = undefined;
      if (TRIVIA.has(type)) continue;
      const col = columnOf(token);
      const first = tokens.length;
      if (value === "::") tokens.push(makeToken(":", line, col, ":"), makeToken(":", line, col + 1, ":"));
      else tokens.push(makeToken(value, line, col, classOf(type, value)));
      if (rowOfLast !== undefined && rowOfLast !== line) continuesLine.add(tokens[first]);
      rowOfLast = line;
    }
    return tokens;
  },
};

/** The old library has no option for an encoding, so the error names the function that has. */
function ownLines(file: string, preprocessed: boolean | undefined): string {
  try {
    return preprocess(file, { keep: "main", preprocessed });
  } catch (error) {
    if (error instanceof PreprocessError && error.code === "encoding")
      error.message += ' That is an option of preprocess() in "toks/c", which can replace this call.';
    throw error;
  }
}

/** The preprocessing unit. */
export const cppUnit = {
  /** Runs `cpp` on a file, or reads its output from `preprocessedFile`, and passes on the file's own lines. */
  clearPreprocessors(
    fileName: string,
    callback: (error: Error | null, codeText?: string) => void,
    preprocessedFile?: string | null,
  ): void {
    setImmediate(() => {
      let codeText: string;
      try {
        codeText = ownLines(preprocessedFile ?? fileName, preprocessedFile == null ? undefined : true);
      } catch (error) {
        callback(error as Error);
        return;
      }
      callback(null, codeText);
    });
  },
};

/** What `require("node-c-lexer")` gave. */
const lexer = {
  /** The scanning unit. */
  lexUnit,
  /** The preprocessing unit. */
  cppUnit,
};

export default lexer;
export { lexer as "module.exports" };
