import type { ParserLike } from "../contract/parser.js";
import type { Pattern } from "../contract/pattern.js";
import { setsField } from "./field-source.js";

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
  const owners: number[] = [];
  const definesBehaviour = (level: object): boolean => BEHAVIOUR.some((name) => Object.hasOwn(level, name));
  for (let level: object | null = parser; level; level = Object.getPrototypeOf(level)) {
    if (definesBehaviour(level)) owners.push(chain.length);
    chain.push(level);
  }
  // So it is with most parsers.
  if (owners.length === 1 && owners[0] > 0)
    return { pattern: parser.pattern, firstChars: parser.firstChars, dropped: undefined };
  // Methods that are fields all land on the instance, where only the last is to be seen.
  const setters = owners.length === 1 && owners[0] === 0 ? settersOfBehaviour(chain) : [];
  const [latest, overridden] = setters.length > 1 ? setters : owners;
  const overrides = overridden !== undefined;
  let dropped: string | undefined;

  function read<Name extends "pattern" | "firstChars">(name: Name): ParserLike[Name] {
    const counts = !overrides || !(name in parser) || declaredWithin(chain, latest, name);
    if (counts) return parser[name];
    const method = BEHAVIOUR.find((candidate) => Object.hasOwn(chain[owners[0]], candidate));
    dropped =
      counts === false
        ? `it overrides ${method}, so the ${name} that it inherits does not count`
        : `it overrides ${method}, and its source does not show whether ${name} is its own, so that does not count (a getter would)`;
    return undefined;
  }

  const [pattern, firstChars] = [read("pattern"), read("firstChars")];
  return { pattern, firstChars, dropped };
}

/** The places in the prototype chain of the classes that set a method of `BEHAVIOUR` as a field. */
function settersOfBehaviour(chain: readonly object[]): number[] {
  const fields = BEHAVIOUR.filter((name) => Object.hasOwn(chain[0], name));
  return chain.flatMap((level, index) => (fields.some((name) => setsField(level, name)) ? index : []));
}

/**
 * Whether the hint comes from the class at `last` in the prototype chain, or from one derived from that. It gives
 * `undefined` if there is no telling.
 */
function declaredWithin(chain: readonly object[], last: number, name: string): boolean | undefined {
  const owner = chain.findIndex((level) => Object.hasOwn(level, name));
  if (owner > 0) return owner <= last;
  const answers = chain.slice(1, Math.max(last, 1) + 1).map((level) => setsField(level, name));
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}
