import { type Cursor, type Span, TokenizeError, type Toks } from "toks";

export type Expression =
  | { kind: "number"; value: number; span: Span }
  | { kind: "name"; name: string; span: Span }
  | { kind: "binary"; operator: string; left: Expression; right: Expression; span: Span };

export interface Program {
  definitions: { name: string; value: Expression }[];
  errors: TokenizeError[];
}

/** The operators, from the loosest to the tightest. */
const LEVELS = [
  ["+", "-"],
  ["*", "/"],
];

export function parse(language: Toks, source: string, filename: string): Program {
  const { definitions, errors }: Program = { definitions: [], errors: [] };
  const tokens = language.cursor(source, { filename, onError: (error) => errors.push(error) });
  while (tokens.peek()) {
    try {
      tokens.expect("let");
      const name = tokens.expect(["identifier"], { label: "a name" }).text;
      tokens.expect("=");
      definitions.push({ name, value: expression(tokens, 0) });
      tokens.expect([";"], { label: 'an operator or ";"' });
    } catch (error) {
      if (!(error instanceof TokenizeError)) throw error;
      // `onError` has already reported a token of type "error".
      if (tokens.peek()?.type !== "error") errors.push(error);
      tokens.skipUntil("let");
    }
  }
  return { definitions, errors };
}

function expression(tokens: Cursor, level: number): Expression {
  const operators = LEVELS[level];
  if (!operators) return operand(tokens);
  let left = expression(tokens, level + 1);
  for (;;) {
    const operator = tokens.accept(operators)?.text;
    if (!operator) return left;
    const right = expression(tokens, level + 1);
    left = { kind: "binary", operator, left, right, span: tokens.spanFrom(left.span.start) };
  }
}

function operand(tokens: Cursor): Expression {
  const token = tokens.expect(["number", "identifier", "("], { label: "an expression" });
  if (token.type === "number")
    return { kind: "number", value: Number(token.value), span: tokens.spanFrom(token) };
  if (token.type === "identifier") return { kind: "name", name: token.text, span: tokens.spanFrom(token) };
  const inner = expression(tokens, 0);
  tokens.expect([")"], { label: 'an operator or ")"' });
  return { ...inner, span: tokens.spanFrom(token) };
}
