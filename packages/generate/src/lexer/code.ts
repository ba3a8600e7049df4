// The only place where text of a generated lexer is made. Whatever comes from a grammar goes in as a literal.

import type * as host from "./host/index.js";
import { RUNTIME } from "./runtime-parts.generated.js";

/** What a generated lexer may hold. */
export type Host = typeof host;

/** Anything but printable ASCII, and what could end a `<script>` or start a comment in one. */
const UNSAFE = /[^ -~]|</g;

/** Collects a lexer's code. */
export class Code {
  /**
   * Stand-ins that have the types of the host's values, so that the compiler checks the generated calls. To call one
   * writes that call, once, and gives a stand-in for its result. A stand-in is good only as an argument of another.
   */
  readonly host: Host;
  /** By stand-in, its name in the file, and for one of the host's own the index of its declaration. */
  private readonly names = new Map<unknown, readonly [name: string, part?: number]>();
  /** By expression. */
  private readonly constants = new Map<string, object>();
  private readonly used = new Set<number>();

  constructor() {
    const standIns = Object.entries(RUNTIME.exports).map(([name, declaration]) => {
      const call = (...given: unknown[]): object => {
        while (given.length > 0 && given.at(-1) === undefined) given.pop();
        return this.constant(`${this.literal(call)}(${given.map((each) => this.literal(each))})`);
      };
      this.names.set(call, declaration);
      return [name, call];
    });
    this.host = Object.fromEntries(standIns);
  }

  /** The parts of the host that are needed, every call, and `declaration` with the result. */
  finish(declaration: string, result: unknown): string {
    const needed = new Set(this.used);
    for (const part of needed) for (const other of RUNTIME.parts[part][1]) needed.add(other);
    const parts = RUNTIME.parts.filter((_, part) => needed.has(part)).map(([text]) => text);
    const calls = Array.from(
      this.constants,
      ([expression, standIn]) => `var ${this.literal(standIn)}=${expression};`,
    );
    return [parts.join(""), ...calls, `${declaration} = ${this.literal(result)};`, ""].join("\n");
  }

  private constant(expression: string): object {
    const standIn = this.constants.get(expression) ?? {};
    if (!this.names.has(standIn)) this.names.set(standIn, [`$$${this.constants.size}`]);
    this.constants.set(expression, standIn);
    return standIn;
  }

  private literal(value: unknown): string {
    const [name, part] = this.names.get(value) ?? [];
    if (part !== undefined) this.used.add(part);
    if (name) return name;
    if (typeof value === "string") return stringLiteral(value);
    if (typeof value === "number" || typeof value === "boolean") return `${value}`;
    if (value === undefined) return "void 0";
    if (Array.isArray(value))
      return `[${value.map((item, index) => (item === undefined && index < value.length - 1 ? "" : this.literal(item)))}]`;
    if (value instanceof RegExp) return `RegExp(${[value.source, value.flags].map(stringLiteral)})`;
    if (value instanceof Map || value instanceof Set)
      return `new ${value instanceof Map ? "Map" : "Set"}(${this.literal([...value])})`;
    if (typeof value !== "object" || value === null)
      throw new TypeError(`A ${typeof value} cannot be written out.`);
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return `{${fields.map(([key, field]) => `${keyOf(key)}:${this.literal(field)}`)}}`;
  }
}

/** A string literal that is the same in any encoding, and safe inside a page. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    UNSAFE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Only a computed key is sure to make an own field, whatever its name. */
function keyOf(name: string): string {
  return /^(?:[a-z]+|[1-9]?\d)$/i.test(name) ? name : `[${stringLiteral(name)}]`;
}
