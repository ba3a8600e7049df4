import type { ParserLike } from "../parser.js";
import type { Pattern } from "../pattern.js";

/** Overriding one of these changes what a parser matches. */
const BEHAVIOUR = ["parse", "isValidChar"];

/** The hints of a parser that can be trusted. */
export interface Hints {
  readonly pattern: Pattern | undefined;
  readonly firstChars: string | undefined;
  /** Why a hint was dropped, if one was. */
  readonly dropped: string | undefined;
}

/** Reads the hints, less those inherited from above an override, which describe the method that it replaced. */
export function readHints(parser: ParserLike): Hints {
  const chain: object[] = [];
  for (let level: object | null = parser; level; level = Object.getPrototypeOf(level)) chain.push(level);
  const definesBehaviour = (level: object): boolean => BEHAVIOUR.some((name) => Object.hasOwn(level, name));
  const latest = chain.findIndex(definesBehaviour);
  const overrides = chain.slice(latest + 1).some(definesBehaviour);
  let dropped: string | undefined;

  function read<Name extends "pattern" | "firstChars">(name: Name): ParserLike[Name] {
    if (!overrides || !(name in parser) || declaredWithin(chain, latest, name)) return parser[name];
    const method = BEHAVIOUR.find((candidate) => Object.hasOwn(chain[latest], candidate));
    dropped = `it overrides ${method}, so the ${name} that it inherits does not count`;
    return undefined;
  }

  const [pattern, firstChars] = [read("pattern"), read("firstChars")];
  return { pattern, firstChars, dropped };
}

/** Whether the hint comes from the class at `last` in the prototype chain, or from one derived from that. */
function declaredWithin(chain: readonly object[], last: number, name: string): boolean {
  const owner = chain.findIndex((level) => Object.hasOwn(level, name));
  if (owner > 0) return owner <= last;
  // A field lands on the instance whichever class declares it, so only the classes' source can tell which did.
  const declaration = new RegExp(
    `(?<!\\b(?:const|let|var)\\s+)\\b${name}\\s*=(?![=>])|\\(\\s*\\w+\\s*,\\s*["']${name}["']`,
  );
  return chain.slice(1, Math.max(last, 1) + 1).some((level) => declaration.test(sourceOfFields(level)));
}

/** The source of a prototype's class less its methods, in which a hint's name may mean something else. */
function sourceOfFields(prototype: object): string {
  let source = String(prototype.constructor);
  for (const [name, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const method = value ?? get;
    if (name !== "constructor" && typeof method === "function") source = source.replace(String(method), "");
  }
  return source;
}
