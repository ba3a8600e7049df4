import { type ParseArgsConfig, parseArgs } from "node:util";
import { quote } from "@toks/core";
import { UsageError } from "./failure.js";

/** The options of a command, as `parseArgs` takes them. */
export type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ options: Known; allowPositionals: true; tokens: true }>
>;

/** What `parseArgs` gives, with positionals and tokens. A mistake is a {@link UsageError} in plain words. */
export function parseArguments<const Known extends Options>(
  args: readonly string[],
  options: Known,
): Parsed<Known> {
  const config = { args: [...args], options, allowPositionals: true, tokens: true } as const;
  for (const token of parseArgs({ ...config, options: options as Options, strict: false }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const meant = closest(name, Object.keys(options));
      throw new UsageError(`unknown option ${quote(rawName)}${meant ? `; did you mean --${meant}?` : ""}`);
    }
    if (options[name].type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    } else if (value === undefined) {
      throw new UsageError(`${rawName} needs a value`);
    } else if (!inlineValue && /^-./s.test(value)) {
      throw new UsageError(`${rawName} needs a value; if ${quote(value)} is it, write --${name}=${value}`);
    }
  }
  return parseArgs(config);
}

/** The choice that an option's value names, in any letter case. Any other value is a {@link UsageError}. */
export function oneOf<const Choice extends string>(
  option: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((known) => known.toLowerCase() === value.toLowerCase());
  if (choice !== undefined) return choice;
  const list = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  throw new UsageError(`${option} takes ${list}, not ${quote(value)}`);
}

/** The name that `word` most likely misspells, shortens or lengthens. */
export function closest(word: string, names: readonly string[]): string | undefined {
  if (word.length < 3) return undefined;
  const lower = word.toLowerCase();
  const [best] = names.map((name) => ({ name, edits: edits(lower, name) })).sort((a, b) => a.edits - b.edits);
  if (best && best.edits <= Math.min(2, word.length / 2)) return best.name;
  return names.find((name) => name.startsWith(lower) || lower.startsWith(name));
}

function edits(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length];
}
