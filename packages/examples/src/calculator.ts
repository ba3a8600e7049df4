// A recursive-descent calculator on cursor(): npm run example calculator "2 * (3 + 4)"

import { type Cursor, TokenizeError, Toks } from "toks";

const toks = new Toks({ fallback: "error" })
  .addNumber("number", { value: Number })
  .addKeyword("+", "+")
  .addKeyword("-", "-")
  .addKeyword("*", "*")
  .addKeyword("/", "/")
  .addKeyword("^", "^")
  .addKeyword("(", "(")
  .addKeyword(")", ")");

type Tokens = Cursor<typeof toks.Token>;

function sum(tokens: Tokens): number {
  let value = product(tokens);
  while (true) {
    if (tokens.accept("+")) value += product(tokens);
    else if (tokens.accept("-")) value -= product(tokens);
    else return value;
  }
}

function product(tokens: Tokens): number {
  let value = power(tokens);
  while (true) {
    const operator = tokens.accept("*", "/");
    if (!operator) return value;
    const right = power(tokens);
    if (operator.type === "/" && right === 0) tokens.fail("division by zero", { at: operator });
    value = operator.type === "*" ? value * right : value / right;
  }
}

function power(tokens: Tokens): number {
  if (tokens.accept("-")) return -power(tokens);
  const base = atom(tokens);
  return tokens.accept("^") ? base ** power(tokens) : base;
}

function atom(tokens: Tokens): number {
  const token = tokens.expect("number", "(");
  if (token.type === "number") return token.value;
  const value = sum(tokens);
  tokens.expect(")");
  return value;
}

try {
  const source = process.argv.slice(2).join(" ") || "2 * (3 + 4) - 2 ^ 3";
  const tokens = toks.cursor(source);
  const value = sum(tokens);
  if (tokens.peek()) tokens.fail("expected an operator", { code: "expected" });
  console.log(`${source} = ${value}`);
} catch (error) {
  if (!(error instanceof TokenizeError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
