// The only place where text of a generated lexer is made. Whatever comes from a grammar goes in as a literal.

import { unitEscape } from "@toks/core/internal";
import type * as host from "./host/index.js";
import { RUNTIMES } from "./runtime-parts.generated.js";
import type { Runtime } from "./runtime-parts.js";

/** What a generated lexer may hold. */
export type Host = typeof host;

/** Anything but printable ASCII, and what could end a `<script>` or start a comment in one. */
const UNSAFE = /[^ -~]|</g;

/**
 * Until the flavour is known, the text has marks for the names of operations (`@`), fields (`.`) and results of calls
 * (`#`). No literal holds a line end.
 */
const MARK = /\n([@.#])(.*)\n/g;

const FULL = RUNTIMES[RUNTIMES.length - 1];

/** Collects a lexer's code. */
export class Code {
  /**
   * Stand-ins that have the types of the host's values, so that the compiler checks the generated calls. To call one
   * writes that call, once, and gives a stand-in for its result. A stand-in is good only as an argument of another.
   */
  readonly host: Host;
  /** What is written for each stand-in. */
  private readonly texts = new Map<unknown, string>();
  /** The stand-ins for results, by call. */
  private readonly calls = new Map<string, object>();
  private readonly used = new Set<string>();

  constructor() {
    const standIns = Object.keys(FULL.exports).map((name) => {
      const call = (...given: unknown[]): object => {
        while (given.length > 0 && given.at(-1) === undefined) given.pop();
        return this.resultOf(`${this.literal(call)}(${given.map((each) => this.literal(each))})`);
      };
      this.texts.set(call, `\n@${name}\n`);
      return [name, call];
    });
    this.host = Object.fromEntries(standIns);
  }

  /** A stand-in for an object whose keys are data. Those of any other are fields, which a flavour may rename. */
  record<Item>(items: Readonly<Record<string, Item>>): Record<string, Item> {
    const standIn = {};
    this.texts.set(standIn, this.objectOf(items, keyOf));
    return standIn;
  }

  /** Notes that the lexer needs something which a flavour may lack, and which its data does not name. */
  uses(name: string): void {
    this.used.add(name);
  }

  /** The smallest flavour that lacks nothing of what has been written. */
  runtime(): Runtime {
    const names = new Set([...this.used, ...this.marks().map(([, , name]) => name)]);
    return RUNTIMES.find(({ lacks }) => !lacks.some((name) => names.has(name))) as Runtime;
  }

  /** The parts of the host that are needed, every call, and the statements, whose values come from `literal`. */
  finish(statements: readonly string[]): string {
    const { parts, exports, fields } = this.runtime();
    const calls = [...this.calls.keys()];
    const uses = calls.map(() => 0);
    for (const [, kind, name] of this.marks()) if (kind === "#") uses[+name]++;
    const needed = new Set<number>();
    const filled = (text: string): string =>
      text.replace(MARK, (_, kind, name) => {
        if (kind === "#") return uses[name] > 1 ? `$$${name}` : filled(calls[name]);
        if (kind === ".") return Object.hasOwn(fields, name) ? fields[name] : name;
        needed.add(exports[name][1]);
        return exports[name][0];
      });
    const lines = calls.flatMap((call, index) => (uses[index] > 1 ? `var $$${index}=${filled(call)};` : []));
    lines.push(...statements.map(filled));
    for (const part of needed) for (const other of parts[part][1]) needed.add(other);
    const texts = parts.filter((_, part) => needed.has(part)).map(([text]) => text);
    return [texts.join(""), ...lines, ""].join("\n");
  }

  private marks(): RegExpMatchArray[] {
    return [...this.calls.keys()].flatMap((call) => [...call.matchAll(MARK)]);
  }

  private resultOf(call: string): object {
    const standIn = this.calls.get(call) ?? {};
    if (!this.texts.has(standIn)) this.texts.set(standIn, `\n#${this.calls.size}\n`);
    this.calls.set(call, standIn);
    return standIn;
  }

  /** The text for a value, with marks in it. */
  literal(value: unknown): string {
    const text = this.texts.get(value);
    if (text) return text;
    if (typeof value === "string") return stringLiteral(value);
    if (typeof value === "number" || typeof value === "boolean") return `${value}`;
    if (value === undefined) return "void 0";
    if (Array.isArray(value))
      return `[${value.map((item, index) => (item === undefined && index < value.length - 1 ? "" : this.literal(item)))}]`;
    if (value instanceof RegExp)
      return `RegExp(${[value.source, value.flags].filter(Boolean).map(stringLiteral)})`;
    if (value instanceof Map || value instanceof Set)
      return `new ${value instanceof Map ? "Map" : "Set"}(${this.literal([...value])})`;
    if (typeof value !== "object" || value === null)
      throw new TypeError(`A ${typeof value} cannot be written out.`);
    return this.objectOf(value, fieldOf);
  }

  private objectOf(value: object, writeKey: (key: string) => string): string {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return `{${entries.map(([key, item]) => `${writeKey(key)}:${this.literal(item)}`)}}`;
  }
}

/** A string literal that is the same in any encoding, and safe inside a page. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(UNSAFE, unitEscape);
}

function fieldOf(name: string): string {
  if (!/^[a-z]+$/i.test(name)) throw new TypeError(`${stringLiteral(name)} is not the name of a field.`);
  return `\n.${name}\n`;
}

/** Only a computed key is sure to make an own field, whatever its name. */
function keyOf(name: string): string {
  return /^(?:[a-z]+|[1-9]?\d)$/i.test(name) ? name : `[${stringLiteral(name)}]`;
}
