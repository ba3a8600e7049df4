import { setTimeout } from "node:timers/promises";
import { errorAt, type Token } from "toks";
import { type Expression, parse, type Statement } from "./parse.js";

const MAX_DEPTH = 200;

type Value = string | number;

interface Procedure {
  readonly body: readonly Statement[];
  readonly scope: Scope;
}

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
  constructor(
    private readonly source: string,
    private readonly filename: string,
  ) {}

  async run(): Promise<void> {
    const scope = new Scope();
    await this.execute(parse(this.source, this.filename), scope, 0);
    const main = scope.find("main");
    if (typeof main === "object") await this.execute(main.body, new Scope(main.scope), 1);
  }

  private async execute(statements: readonly Statement[], scope: Scope, depth: number): Promise<void> {
    for (const statement of statements) {
      const { name } = statement;
      if (statement.kind === "def") {
        scope.names.set(name.value, { body: statement.body, scope });
      } else if (statement.kind === "assign") {
        scope.names.set(name.value, this.evaluate(statement.value, scope));
      } else {
        const args = statement.args.map((argument) => this.evaluate(argument, scope));
        await this.call(name, args, scope, depth);
      }
    }
  }

  private async call(name: Token, args: Value[], scope: Scope, depth: number): Promise<void> {
    const callee = scope.find(name.text);
    if (typeof callee === "object") {
      if (args.length > 0) this.fail(name, "takes no arguments");
      if (depth === MAX_DEPTH) this.fail(name, `is called more than ${MAX_DEPTH} levels deep`);
      await this.execute(callee.body, new Scope(callee.scope), depth + 1);
    } else if (name.text === "print") {
      console.log(args.join(" "));
    } else if (name.text === "sleep") {
      if (args.length !== 1 || typeof args[0] !== "number") this.fail(name, "takes a number of seconds");
      await setTimeout(args[0] * 1000);
    } else {
      this.fail(name, "is not a procedure");
    }
  }

  private evaluate(expression: Expression, scope: Scope): Value {
    if (expression.kind === "literal") return expression.value;
    const value = scope.find(expression.name.value);
    if (value === undefined || typeof value === "object") this.fail(expression.name, "is not a variable");
    return value;
  }

  private fail(name: Token, problem: string): never {
    throw errorAt(this.source, name.offset, `"${name.text}" ${problem}`, { filename: this.filename });
  }
}
