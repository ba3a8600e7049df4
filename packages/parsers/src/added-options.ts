import {
  checkOptions,
  FULL_RULE_OPTION_KINDS,
  type FullRuleOptions,
  fullRuleOptions,
  type OptionKinds,
  type Parser,
  quote,
} from "@toks/core";

/**
 * The key under which a built-in parser's `options` hold those that its class does not declare in `optionKinds`.
 * A subclass may give their names another meaning, so they are read only where the class is used directly.
 * `defineLanguage` also puts there what a parser must know of the rules around it, and marks its own functions with
 * what they were made from.
 */
export const ADDED: unique symbol = Symbol("added options");

const FULL_NAMES = ["after", "notAfter", "error", "validate", "leave"] as const;

/** The options of a built-in parser that is used directly, with those that `addParser` takes and a subclass does not. */
export type WithFullRuleOptions<Options> = Omit<Options, "leave"> &
  Pick<FullRuleOptions, "after" | "notAfter" | "error" | "validate" | "leave">;

/** The written options of an instance of `builtIn` itself, checked, with the added ones moved under `ADDED`. */
export function moveAdded<Options extends object>(
  builtIn: Pick<typeof Parser, "label" | "optionKinds">,
  type: string,
  written: Options,
  kinds: OptionKinds,
): Options {
  const isAdded = (name: string): boolean =>
    name === "leave"
      ? typeof Reflect.get(written, name) === "number"
      : Object.hasOwn(kinds, name) || FULL_NAMES.includes(name as never);
  const isKnown = (name: string): boolean =>
    Object.hasOwn(builtIn.optionKinds, name) || Object.hasOwn(FULL_RULE_OPTION_KINDS, name);
  // The base class checks the rest, and most options need no more.
  if (
    typeof written !== "object" ||
    written === null ||
    Object.keys(written).every((name) => isKnown(name) && !isAdded(name))
  )
    return written;
  checkOptions(ownerOf(builtIn, type), written, {
    ...FULL_RULE_OPTION_KINDS,
    ...builtIn.optionKinds,
    ...kinds,
  });
  const options = { ...written } as Record<string, unknown>;
  const added = { ...addedOf<Record<string, unknown>>(written) };
  for (const name of Object.keys(written).filter(isAdded)) {
    added[name] = options[name];
    delete options[name];
  }
  return { ...options, [ADDED]: added } as Options;
}

/** Lets the engine see the rule options that `moveAdded` has taken from the instances of a class. */
export function handOverRuleOptions(prototype: Parser): void {
  Object.defineProperty(prototype, fullRuleOptions, {
    get(this: Parser) {
      const added = (this.options as { [ADDED]?: FullRuleOptions } | undefined)?.[ADDED];
      if (!added) return undefined;
      const names = FULL_NAMES.filter((name) => added[name] !== undefined);
      return names.length > 0 ? Object.fromEntries(names.map((name) => [name, added[name]])) : undefined;
    },
  });
}

/** What `moveAdded` or `defineLanguage` has put under `ADDED`. */
export function addedOf<Added>(options: object): Partial<Added> {
  return (options as { [ADDED]?: Added })[ADDED] ?? {};
}

/** How a message about its options names a parser. */
export function ownerOf({ label }: Pick<typeof Parser, "label">, type: string): string {
  return `${label} (type ${quote(String(type))})`;
}
