import { type Cursor, defineLanguage, type Token } from "toks";

const language = defineLanguage({
  strict: true,
  keywords: ["def", "end"],
  symbols: ["=", "(", ")", ","],
  comments: ["#"],
  strings: ['"'],
  numbers: ["integer", "float"],
});

type Tokens = Cursor<typeof language.Token>;
type Name = Token<"identifier", string>;

export type Expression = { kind: "literal"; value: string | number } | { kind: "variable"; name: Name };

export type Statement =
  | { kind: "assign"; name: Name; value: Expression }
  | { kind: "call"; name: Name; args: Expression[] }
  | { kind: "def"; name: Name; body: Statement[] };

/** The statements of a script. */
export function parse(source: string, filename: string): Statement[] {
  const tokens = language.cursor(source, { filename });
  const statements: Statement[] = [];
  while (tokens.peek()) statements.push(statement(tokens));
  return statements;
}

function statement(tokens: Tokens): Statement {
  const first = tokens.expect("def", "identifier");
  if (first.type === "def") return definition(tokens, first);
  if (tokens.expect("=", "(").type === "=") return { kind: "assign", name: first, value: expression(tokens) };
  const args: Expression[] = [];
  if (!tokens.accept(")")) {
    do args.push(expression(tokens));
    while (tokens.expect(",", ")").type === ",");
  }
  return { kind: "call", name: first, args };
}

function definition(tokens: Tokens, def: Token): Statement {
  const name = tokens.expect("identifier");
  tokens.expect("(");
  tokens.expect(")");
  const body: Statement[] = [];
  while (!tokens.accept("end")) {
    if (!tokens.peek()) tokens.fail('this "def" has no "end"', { code: "unclosed", at: def });
    body.push(statement(tokens));
  }
  return { kind: "def", name, body };
}

function expression(tokens: Tokens): Expression {
  const token = tokens.expect("identifier", "string", "integer", "float");
  if (token.type === "identifier") return { kind: "variable", name: token };
  return { kind: "literal", value: token.type === "string" ? token.value : Number(token.value) };
}
