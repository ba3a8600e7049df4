// The only place where text of a generated lexer is made. Whatever comes from a grammar goes in as a literal.

import type * as runtime from "./runtime/index.js";
import { RUNTIME } from "./runtime-parts.generated.js";

type Runtime = typeof runtime;

/** Anything but printable ASCII, and what could end a `<script>` or start a comment in one. */
const UNSAFE = /[^ -~]|</g;

/** A name in the generated file. */
class Reference {
  constructor(readonly name: string) {}
}

/**
 * Collects a lexer's code. Its methods give stand-ins that have the types of the runtime's values, so that the compiler
 * checks the generated calls. A stand-in is good only as an argument here.
 */
export class Code {
  private readonly used = new Set<number>();
  /** By expression. */
  private readonly constants = new Map<string, Reference>();

  /** One of the runtime's exports. */
  use<Name extends keyof Runtime>(name: Name): Runtime[Name] {
    const [shortName, part] = RUNTIME.exports[name];
    this.used.add(part);
    return new Reference(shortName) as never;
  }

  /** The result of calling one. Equal calls are made once. */
  call<Name extends keyof Runtime>(
    name: Name,
    ...args: Parameters<Runtime[Name]>
  ): ReturnType<Runtime[Name]> {
    const expression = `${literal(this.use(name))}(${args.map(literal)})`;
    const reference = this.constants.get(expression) ?? new Reference(`$$${this.constants.size}`);
    this.constants.set(expression, reference);
    return reference as never;
  }

  /** The parts of the runtime that are needed, every call, and `declaration` with the result. */
  finish(declaration: string, result: unknown): string {
    const needed = new Set(this.used);
    for (const part of needed) for (const other of RUNTIME.parts[part][1]) needed.add(other);
    const parts = RUNTIME.parts.filter((_, part) => needed.has(part)).map(([text]) => text);
    const calls = Array.from(this.constants, ([expression, { name }]) => `var ${name}=${expression};`);
    return [parts.join(""), ...calls, `${declaration} = ${literal(result)};`, ""].join("\n");
  }
}

/** A string literal that is the same in any encoding, and safe inside a page. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    UNSAFE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function literal(value: unknown): string {
  if (value instanceof Reference) return value.name;
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "number" || typeof value === "boolean") return `${value}`;
  if (value === undefined) return "void 0";
  if (Array.isArray(value))
    return `[${value.map((item, index) => (item === undefined && index < value.length - 1 ? "" : literal(item)))}]`;
  if (value instanceof RegExp) return `RegExp(${[value.source, value.flags].map(literal)})`;
  if (value instanceof Map) return `new Map(${value.size > 0 ? literal([...value]) : ""})`;
  if (typeof value !== "object" || value === null)
    throw new TypeError(`A ${typeof value} cannot be written out.`);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${keyOf(name)}:${literal(field)}`)}}`;
}

/** Only a computed key is sure to make an own field, whatever its name. */
function keyOf(name: string): string {
  return /^[a-z]+$/i.test(name) ? name : `[${stringLiteral(name)}]`;
}
