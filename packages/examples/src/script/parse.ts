import { type Cursor, defineLanguage, endOf, errorAt, type Token, TokenizeError } from "toks";
import { type Expression, type Name, NEGATION, OPERATORS, type Operator, type Statement } from "./syntax.js";

const language = defineLanguage({
  keywords: ["def", "end"],
  symbols: ["=", "(", ")", ",", ";", "+", "-", "*", "/", "^"],
  comments: [{ begin: "##", type: "doc" }, "#"],
  strings: ['"'],
  numbers: { type: "number", decode: true },
});

/** The statements of a script that could be read from an offset on, and every error there. */
export function parse(
  source: string,
  filename: string,
  startOffset = 0,
): { statements: Statement[]; errors: TokenizeError[] } {
  const parser = new ScriptParser(source, filename, startOffset);
  const statements = parser.statements();
  return { statements, errors: parser.errors.sort((a, b) => a.offset - b.offset) };
}

class ScriptParser {
  readonly errors: TokenizeError[] = [];
  private readonly tokens: Cursor<typeof language.Token | Token<"error", string>>;

  constructor(
    private readonly source: string,
    private readonly filename: string,
    startOffset: number,
  ) {
    const onError = (error: TokenizeError) => this.errors.push(error);
    this.tokens = language.cursor(source, { filename, startOffset, onError });
  }

  /** The statements up to the end of the input, or up to the `end` of a `def`. */
  statements(isInDef = false): Statement[] {
    const { tokens } = this;
    const statements: Statement[] = [];
    for (let first = tokens.peek(); first && !(isInDef && first.type === "end"); first = tokens.peek()) {
      const statement = this.recovering(() => this.statement());
      if (statement) statements.push(statement);
      // An `end` that closes nothing is where recovery stops, so it would be met for ever.
      else if (tokens.peek() === first) tokens.next();
    }
    return statements;
  }

  /** What `read` gives. If that fails, it notes the error and skips to where a statement is likely to start. */
  private recovering<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof TokenizeError)) throw error;
      // `onError` has already reported a token of type "error".
      if (this.tokens.peek()?.type !== "error") this.errors.push(error);
      if (this.tokens.skipUntil(";", "def", "end")?.type === ";") this.tokens.next();
      return undefined;
    }
  }

  private statement(): Statement | undefined {
    const { tokens } = this;
    if (tokens.sees("def")) return this.definition();
    const name = this.name("a statement");
    const rest = tokens.accept("=")
      ? { kind: "assign" as const, value: this.expression() }
      : { kind: "call" as const, args: this.list(() => this.expression()) };
    this.semicolon();
    return { ...rest, name, span: tokens.spanFrom(name.span.start) };
  }

  /** A `;` that is missing at the end of a line is reported there, and the parse goes on as if it were not missing. */
  private semicolon(): void {
    const { tokens } = this;
    const end = endOf(tokens.previous as Token);
    if (tokens.accept(";")) return;
    if (tokens.peek()?.line === end.line) tokens.expect(";");
    const { source, filename } = this;
    this.errors.push(
      errorAt(source, end, 'expected ";" after this statement', { code: "expected", filename }),
    );
  }

  private definition(): Statement | undefined {
    const { tokens } = this;
    const docs = tokens.trivia().filter(({ type }) => type === "doc");
    const doc = docs.map(({ text }) => text.slice("##".length).trim()).join("\n");
    const def = tokens.expect("def");
    // The body is read even after an error in the head, so that its `end` is no second error.
    const head = this.recovering(() => ({ name: this.name(), parameters: this.list(() => this.name()) }));
    const body = this.statements(true);
    if (!tokens.accept("end"))
      tokens.fail('this "def" has no "end"', { code: "unclosed", at: def, incomplete: true });
    return head && { kind: "def", ...head, doc, body, span: tokens.spanFrom(def) };
  }

  /** Items between parentheses. An error after one names both the "," and the ")" that could come next. */
  private list<Item>(item: () => Item): Item[] {
    const { tokens } = this;
    const items: Item[] = [];
    tokens.expect("(");
    if (tokens.accept(")")) return items;
    do items.push(item());
    while (tokens.accept(","));
    tokens.expect(")");
    return items;
  }

  /** An expression whose operators, outside parentheses, have at least this precedence. */
  private expression(least = 0): Expression {
    const { tokens } = this;
    let left = this.operand();
    for (;;) {
      // `peek`, unlike `sees`, keeps the operators out of the message of a later `expect`.
      const operator = tokens.peek()?.type;
      if (!isOperator(operator) || OPERATORS[operator].precedence < least) return left;
      tokens.next();
      const { precedence, leans } = OPERATORS[operator];
      const right = this.expression(leans === "left" ? precedence + 1 : precedence);
      left = { kind: "binary", operator, left, right, span: tokens.spanFrom(left.span.start) };
    }
  }

  private operand(): Expression {
    const { tokens } = this;
    if (tokens.sees("identifier")) {
      const name = this.name();
      return { kind: "variable", name, span: name.span };
    }
    const first = tokens.expect(["number", "string", "-", "("], { label: "an expression" });
    if (first.type === "-")
      return { kind: "negate", operand: this.expression(NEGATION), span: tokens.spanFrom(first) };
    if (first.type !== "(") return { kind: "literal", value: first.value, span: tokens.spanFrom(first) };
    const inner = this.expression();
    tokens.expect(")");
    return { ...inner, span: tokens.spanFrom(first) };
  }

  private name(label = "a name"): Name {
    const token = this.tokens.expect(["identifier"], { label });
    return { text: token.text, span: this.tokens.spanFrom(token) };
  }
}

function isOperator(type: string | undefined): type is Operator {
  return type !== undefined && Object.hasOwn(OPERATORS, type);
}
