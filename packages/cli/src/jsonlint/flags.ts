import { type Options, parseArguments } from "../io/arguments.js";

const SWITCH = { type: "boolean" } as const;
const VALUE = { type: "string" } as const;

/** The flags by their positive names. Each switch, and `config`, also has a form with `no-`. */
export const OPTIONS = {
  mode: { ...VALUE, short: "M" },
  comments: { ...SWITCH, short: "C" },
  "single-quoted-strings": { ...SWITCH, short: "S" },
  "trailing-commas": { ...SWITCH, short: "T" },
  "duplicate-keys": SWITCH,
  // `-e`, which other commands take for it, is jsonlint's `--environment`.
  encoding: VALUE,
  "ignore-proto-key": SWITCH,
  "ignore-prototype-keys": SWITCH,
  validate: { ...VALUE, short: "V", multiple: true },
  environment: { ...VALUE, short: "e" },
  "in-place": { ...SWITCH, short: "i" },
  check: { ...SWITCH, short: "k" },
  diff: { ...SWITCH, short: "j" },
  context: { ...VALUE, short: "x" },
  color: SWITCH,
  quiet: { ...SWITCH, short: "q" },
  "log-files": { ...SWITCH, short: "l" },
  compact: { ...SWITCH, short: "c" },
  continue: { ...SWITCH, short: "n" },
  extensions: { ...VALUE, short: "E", multiple: true },
  "succeed-with-no-files": SWITCH,
  indent: { ...VALUE, short: "t" },
  "pretty-print": { ...SWITCH, short: "p" },
  "pretty-print-invalid": { ...SWITCH, short: "P" },
  "sort-keys": { ...SWITCH, short: "s" },
  "sort-keys-ignore-case": SWITCH,
  "sort-keys-numeric": SWITCH,
  "sort-keys-locale": VALUE,
  "sort-keys-case-first": VALUE,
  "prune-comments": SWITCH,
  "strip-object-keys": SWITCH,
  "enforce-double-quotes": SWITCH,
  "enforce-single-quotes": SWITCH,
  "trim-trailing-commas": SWITCH,
  "force-crlf": SWITCH,
  "trailing-newline": { ...SWITCH, short: "r" },
  bom: { ...SWITCH, short: "B" },
  strict: SWITCH,
  config: { ...VALUE, short: "f" },
  version: { ...SWITCH, short: "v" },
  help: { ...SWITCH, short: "h" },
} as const;

const NEGATIONS = {
  ...Object.fromEntries(
    Object.entries(OPTIONS).flatMap(([name, { type }]) =>
      type === "boolean" ? [[`no-${name}`, SWITCH]] : [],
    ),
  ),
  "no-duplicate-keys": { ...SWITCH, short: "D" },
  "no-trailing-newline": { ...SWITCH, short: "R" },
  "no-config": { ...SWITCH, short: "F" },
};

export const DEFAULT_INDENT = "2";

type Values = ReturnType<typeof parseArguments<typeof OPTIONS>>["values"];

/** What a command line or a configuration file sets. A switch that it does not name is absent. */
export interface Flags extends Omit<Values, "config"> {
  /** `false` for `--no-config`. */
  config?: string | false;
  /** The files, folders and patterns to read. */
  patterns?: string[];
}

/** Of a flag and its `no-` form, the last one given counts. */
export function readFlags(args: readonly string[]): Flags {
  const options: Options = { ...OPTIONS, ...NEGATIONS };
  const { tokens, positionals } = parseArguments(withIndents(args, options), options);
  const flags: Record<string, boolean | string | string[]> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, inlineValue } = token;
    if (token.value === undefined) {
      flags[name.replace(/^no-/, "")] = !name.startsWith("no-");
      continue;
    }
    const value = inlineValue && !rawName.startsWith("--") ? token.value.replace(/^=/, "") : token.value;
    flags[name] = options[name].multiple
      ? [...((flags[name] ?? []) as string[]), ...value.split(",")]
      : value;
  }
  if (positionals.length > 0) flags.patterns = positionals;
  return flags;
}

/** `--indent` may go without a value, at the end or before another flag. */
function withIndents(args: readonly string[], options: Options): string[] {
  const letters = Object.values(options).map(({ type, short = "" }) => (type === "boolean" ? short : ""));
  const endsInIndent = new RegExp(`^(?:--indent|-[${letters.join("")}]*t)$`);
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.flatMap((arg, index) =>
    index < end && endsInIndent.test(arg) && /^-[-a-z]/i.test(args[index + 1] ?? "--")
      ? [arg, DEFAULT_INDENT]
      : arg,
  );
}
