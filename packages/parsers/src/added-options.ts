import { checkOptions, type OptionKinds, Parser, quote } from "@toks/core";

/**
 * The key under which a built-in parser's `options` hold those that its class does not declare in `optionKinds`.
 * A subclass may give their names another meaning, so they are read only where the class is used directly.
 * `defineLanguage` also puts there what a parser must know of the rules around it.
 */
export const ADDED: unique symbol = Symbol("added options");

/** Options that may hold added ones. */
export interface WithAdded<Added> {
  readonly [ADDED]?: Added;
}

/** The written options of an instance of `builtIn` itself, checked, with those of `kinds` moved under `ADDED`. */
export function moveAdded<Options extends object>(
  builtIn: Pick<typeof Parser, "label" | "optionKinds">,
  type: string,
  written: Options,
  kinds: OptionKinds,
): Options {
  if (typeof type !== "string" || type === "") return written;
  checkOptions(ownerOf(builtIn, type), written, { ...Parser.optionKinds, ...builtIn.optionKinds, ...kinds });
  const names = Object.keys(written).filter((name) => Object.hasOwn(kinds, name));
  if (names.length === 0) return written;
  const options = { ...written } as Record<string, unknown>;
  const added = { ...addedOf<Record<string, unknown>>(written) };
  for (const name of names) {
    added[name] = options[name];
    delete options[name];
  }
  return { ...options, [ADDED]: added } as Options;
}

/** What `moveAdded` or `defineLanguage` has put under `ADDED`. */
export function addedOf<Added>(options: object): Partial<Added> {
  return (options as WithAdded<Added>)[ADDED] ?? {};
}

/** How a message about its options names a parser. */
export function ownerOf({ label }: Pick<typeof Parser, "label">, type: string): string {
  return `${label} (type ${quote(String(type))})`;
}
