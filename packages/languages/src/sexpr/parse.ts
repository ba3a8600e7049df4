import { checkOptions, type ErrorCode, errorAt, type Position, quote, type Token } from "@toks/core";
import type { Annotation, Form, List, Quote } from "./forms.js";
import { createTokenizer, DIALECT_OPTION_KINDS, type Dialect, type DialectOptions } from "./tokenize.js";

/** The options of `parse`. */
export interface ParseOptions<Name extends Dialect = Dialect> extends DialectOptions<Name> {
  /** The name of the input in errors. */
  readonly filename?: string;
}

type Branch = List | Quote | Annotation;

const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;

/**
 * The top-level forms of a source, nested to any depth. A `TokenizeError` points at a closing bracket that matches
 * nothing, or at the innermost bracket that is left open.
 */
export function parse<Name extends Dialect = "lisp">(
  source: string,
  options?: ParseOptions<Name>,
): Form<Name>[];
export function parse(source: string, options: ParseOptions = {}): unknown {
  checkOptions("toks/sexpr", options, { ...DIALECT_OPTION_KINDS, filename: "string" });
  const { filename, ...dialect } = options;
  const builder = new FormBuilder(source, filename);
  for (const token of createTokenizer(dialect).cursor(source, { filename })) builder.add(token);
  return builder.finish();
}

/** Nests tokens with a stack of its own, so that depth costs no call stack. */
class FormBuilder {
  private readonly forms: Form[] = [];
  private readonly open: Branch[] = [];
  private openAnnotations = 0;

  constructor(
    private readonly source: string,
    private readonly filename: string | undefined,
  ) {}

  add(token: Token): void {
    const { type, offset, line, column } = token;
    if (type === "(" || type === "[" || type === "{") {
      this.open.push({ type: "list", bracket: type, offset, line, column, end: offset, children: [] });
    } else if (type === ")" || type === "]" || type === "}") {
      this.close(token);
    } else if (type === "quote") {
      this.open.push({ type, offset, line, column, end: offset, children: [] as never });
    } else if (type === "annotation") {
      this.open.push({ type, name: token.value as string, offset, line, column, end: offset, children: [] });
      this.openAnnotations++;
    } else if (type === "reserved" && this.openAnnotations === 0) {
      const reason = `${quote(token.text)} is not a keyword, an identifier, a number or a string, so only an annotation may hold it`;
      this.fail(token, "invalid", reason);
    } else {
      this.complete(token as Form, offset + token.text.length);
    }
  }

  finish(): Form[] {
    const branch = this.pop(true);
    if (!branch) return this.forms;
    const what = branch.type === "list" ? quote(branch.bracket) : "annotation";
    const reason = `unclosed ${what}: no "${CLOSERS[bracketOf(branch)]}" before the end of the input`;
    return this.fail(branch, "unclosed", reason, true);
  }

  private close(closer: Token): void {
    const branch = this.pop(false);
    if (!branch) this.fail(closer, "unopened", `"${closer.text}" closes nothing`);
    const bracket = bracketOf(branch);
    if (closer.text !== CLOSERS[bracket]) {
      const reason = `expected "${CLOSERS[bracket]}" to close the "${bracket}" at ${branch.line}:${branch.column}, but found "${closer.text}"`;
      this.fail(closer, "expected", reason);
    }
    if (branch.type === "annotation") this.openAnnotations--;
    branch.end = closer.offset + 1;
    this.complete(branch, branch.end);
  }

  /** Takes the innermost open bracket, which no quote may be waiting inside. */
  private pop(isAtEnd: boolean): List | Annotation | undefined {
    const branch = this.open.pop();
    if (branch?.type === "quote") this.fail(branch, "expected", "expected a form after the quote", isAtEnd);
    return branch;
  }

  /** Gives a form to what is open. That completes any quotes before it. */
  private complete(form: Form, end: number): void {
    let child = form;
    let parent = this.open.at(-1);
    while (parent?.type === "quote") {
      parent.children = [child as Form<"lisp">];
      parent.end = end;
      child = parent;
      this.open.pop();
      parent = this.open.at(-1);
    }
    const siblings: Form[] = parent?.children ?? this.forms;
    siblings.push(child);
  }

  private fail(at: Position, code: ErrorCode, reason: string, incomplete = false): never {
    throw errorAt(this.source, at, reason, {
      code,
      filename: this.filename,
      incomplete,
    });
  }
}

function bracketOf(branch: List | Annotation): List["bracket"] {
  return branch.type === "list" ? branch.bracket : "(";
}
