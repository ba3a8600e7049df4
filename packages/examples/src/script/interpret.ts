import { setTimeout } from "node:timers/promises";
import { errorAt, type Span } from "toks";
import type { Expression, Name, Operator, Statement } from "./syntax.js";

const MAX_DEPTH = 200;

const ARITHMETIC: Record<Operator, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "^": (left, right) => left ** right,
};

type Value = string | number;

type Procedure = Extract<Statement, { kind: "def" }> & { scope: Scope };

/** A procedure sees the names around its definition, and what it assigns is its own. */
class Scope {
  readonly names = new Map<string, Value | Procedure>();

  constructor(private readonly parent?: Scope) {}

  find(name: string): Value | Procedure | undefined {
    return this.names.get(name) ?? this.parent?.find(name);
  }
}

/** Runs a script: its statements in order, then its `main` if it has one. */
export class Interpreter {
  private readonly globals = new Scope();

  constructor(
    private source: string,
    private readonly filename: string,
  ) {}

  async run(statements: readonly Statement[]): Promise<void> {
    await this.execute(statements, this.globals, 0);
    const main = this.globals.find("main");
    if (typeof main === "object") await this.call(main.name, main.name.span, [], this.globals, 0);
  }

  /** Runs the statements by which the source has grown, as it does at a prompt. */
  async runMore(statements: readonly Statement[], source: string): Promise<void> {
    this.source = source;
    await this.execute(statements, this.globals, 0);
  }

  private async execute(statements: readonly Statement[], scope: Scope, depth: number): Promise<void> {
    for (const statement of statements) {
      const { name, span } = statement;
      if (statement.kind === "def") {
        scope.names.set(name.text, { ...statement, scope });
      } else if (statement.kind === "assign") {
        scope.names.set(name.text, this.evaluate(statement.value, scope));
      } else {
        const args = statement.args.map((argument) => this.evaluate(argument, scope));
        await this.call(name, span, args, scope, depth);
      }
    }
  }

  private async call(name: Name, span: Span, args: Value[], scope: Scope, depth: number): Promise<void> {
    const callee = scope.find(name.text);
    const [first] = args;
    if (typeof callee === "object") {
      const { length } = callee.parameters;
      if (args.length !== length)
        this.fail(span, `"${name.text}" takes ${length} argument${length === 1 ? "" : "s"}`);
      if (depth === MAX_DEPTH) this.fail(span, `"${name.text}" is called more than ${MAX_DEPTH} levels deep`);
      const inner = new Scope(callee.scope);
      for (const [index, { text }] of callee.parameters.entries()) inner.names.set(text, args[index]);
      await this.execute(callee.body, inner, depth + 1);
    } else if (name.text === "print") {
      console.log(args.join(" "));
    } else if (name.text === "sleep") {
      if (args.length !== 1 || typeof first !== "number")
        this.fail(span, '"sleep" takes a number of seconds');
      await setTimeout(first * 1000);
    } else if (name.text === "help") {
      const procedure = scope.find(String(first));
      if (args.length !== 1 || typeof procedure !== "object")
        this.fail(span, '"help" takes the name of a procedure');
      console.log(procedure.doc);
    } else {
      this.fail(name.span, `"${name.text}" is not a procedure`);
    }
  }

  private evaluate(expression: Expression, scope: Scope): Value {
    switch (expression.kind) {
      case "literal":
        return expression.value;
      case "negate":
        return -this.number(expression.operand, scope);
      case "binary":
        return ARITHMETIC[expression.operator](
          this.number(expression.left, scope),
          this.number(expression.right, scope),
        );
      case "variable": {
        const { text, span } = expression.name;
        const value = scope.find(text);
        return value === undefined || typeof value === "object"
          ? this.fail(span, `"${text}" is not a variable`)
          : value;
      }
    }
  }

  private number(expression: Expression, scope: Scope): number {
    const value = this.evaluate(expression, scope);
    return typeof value === "number" ? value : this.fail(expression.span, "this is a string, not a number");
  }

  private fail(span: Span, reason: string): never {
    throw errorAt(this.source, span, reason, { filename: this.filename });
  }
}
