import { endOf, type Token, TokenizeError } from "@toks/core";
import { disabledAfter } from "../lexer/logical-line.js";
import { unsplice } from "../lexer/splices.js";
import { inputs } from "../tokenizer.js";
import type { Child } from "./tree.js";

/** Something that the tree holds and the grammar does not see: a directive, a disabled group, or trivia. */
export interface Aside {
  /** How many tokens of code come before it. */
  readonly index: number;
  readonly child: Child;
}

const TRIVIA = new Set(["whitespace", "trivia", "comment", "splice", "eof"]);
/** No C compiler may define `__cplusplus`, and what headers put under it is not C. */
const FALSE_CONDITION = /^(?:el)?if(?: 0|(?:def| defined)? __cplusplus| defined \( __cplusplus \))$/;
const COMMENTS = /\/\*.*?\*\/|\/\/[^\r\n]*/gs;
/** The directives to which nothing can be added. */
const COMPLETE =
  /^(?:else|endif|(?:(?:el)?ifn?def|undef) \S+|(?:include|include_next|import) (?:<.*>|".*"))$/;

/** The tokens of a directive that are not trivia. */
export function wordsOf(directive: readonly Child[]): Token<string, string>[] {
  return (directive as Token<string, string>[]).filter(({ type }) => !TRIVIA.has(type));
}

/** Parts the tokens into code and asides. */
export function setAside(
  tokens: readonly Token[],
  filename: string | undefined,
): { code: Token[]; asides: Aside[] } {
  const code: Token[] = [];
  const asides: Aside[] = [];
  let disabled = 0;
  for (let at = 0, end = 1; at < tokens.length; at = end++) {
    const token = tokens[at];
    if (token.type === "directive") {
      const source = inputs.get(token)?.source;
      while (end < tokens.length && sharesLine(tokens[end - 1], tokens[end], source)) end++;
      const children = tokens.slice(at, end);
      const [, ...words] = wordsOf(children).map(({ value }) => value);
      if (
        source === undefined &&
        mayHideSplice(tokens[end - 1], tokens[end]) &&
        !COMPLETE.test(words.join(" "))
      )
        throw unknownEnd(token, filename);
      disabled = disabledAfter(disabled, words[0] ?? "", FALSE_CONDITION.test(words.join(" ")));
      asides.push({ index: code.length, child: { title: "directive", children } });
    } else if (TRIVIA.has(token.type)) {
      asides.push({ index: code.length, child: token });
    } else if (disabled > 0) {
      while (end < tokens.length && tokens[end].type !== "directive") end++;
      asides.push({
        index: code.length,
        child: { title: "disabled_group", children: tokens.slice(at, end) },
      });
    } else if (token.value === "_Pragma" && pragmaEnd(tokens, at) > at) {
      end = pragmaEnd(tokens, at);
      asides.push({ index: code.length, child: { title: "directive", children: tokens.slice(at, end) } });
    } else {
      code.push(token);
    }
  }
  return { code, asides };
}

/** Whether the next token is on the same logical line. Skipped splices can be seen only in the source. */
function sharesLine(last: Token, next: Token, source: string | undefined): boolean {
  if (next.type === "directive" || next.type === "eof") return false;
  if (next.type === "whitespace") return !/[\r\n]/.test(next.text);
  if (next.line === last.line || next.line === endOf(last).line) return true;
  if (source === undefined || next.line < last.line) return false;
  const gap = source.slice(last.offset + last.text.length, next.offset);
  return !/[\r\n]/.test(unsplice(gap).replace(COMMENTS, ""));
}

/** Whether the text between two tokens has room for more than its line breaks and the next one's indentation. */
function mayHideSplice(last: Token, next: Token | undefined): boolean {
  if (!next || next.type === "directive" || TRIVIA.has(next.type)) return false;
  const end = endOf(last);
  const breaks = next.line - end.line;
  const spare = next.offset - end.offset - breaks - (next.column - 1);
  // Each break needs a backslash, unless a comment holds it, whose `/*` takes two characters.
  return spare >= Math.min(breaks, 2);
}

function unknownEnd(directive: Token, filename: string | undefined): TokenizeError {
  const { offset, line, column } = directive;
  const reason =
    "these tokens do not show where this directive ends; parse the source, or make them with trivia: true";
  const span = { start: { offset, line, column }, end: endOf(directive) };
  return new TokenizeError({ code: "invalid", reason, filename, offset, line, column, excerpt: "", span });
}

/** The index past `_Pragma("…")`, or -1 if that is not what starts here. */
function pragmaEnd(tokens: readonly Token[], start: number): number {
  let at = start + 1;
  for (const wanted of ["(", "string", ")"]) {
    while (TRIVIA.has(tokens[at]?.type)) at++;
    const token = tokens[at++];
    if ((wanted === "string" ? token?.type : token?.value) !== wanted) return -1;
  }
  return at;
}
