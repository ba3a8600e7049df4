import { quote } from "@toks/core";
import type { PrintOptions, SchemaEnvironment, SyntaxOptions } from "@toks/languages/json";
import { oneOf, parseArguments } from "../io/arguments.js";
import { UsageError } from "../io/failure.js";
import { STDIN } from "../io/source.js";
import { type KeyOrder, keyOrder } from "./key-order.js";

const FLAG = { type: "boolean" } as const;
const VALUE = { type: "string" } as const;

const OPTIONS = {
  mode: { ...VALUE, short: "M" },
  comments: { ...FLAG, short: "C" },
  "single-quoted-strings": { ...FLAG, short: "S" },
  "trailing-commas": { ...FLAG, short: "T" },
  "no-duplicate-keys": { ...FLAG, short: "D" },
  validate: { ...VALUE, short: "V", multiple: true },
  environment: { ...VALUE, short: "e" },
  "in-place": { ...FLAG, short: "i" },
  check: { ...FLAG, short: "k" },
  diff: { ...FLAG, short: "j" },
  context: { ...VALUE, short: "x" },
  quiet: { ...FLAG, short: "q" },
  "log-files": { ...FLAG, short: "l" },
  compact: { ...FLAG, short: "c" },
  continue: { ...FLAG, short: "n" },
  extensions: { ...VALUE, short: "E", multiple: true },
  "succeed-with-no-files": FLAG,
  indent: { ...VALUE, short: "t" },
  "pretty-print": { ...FLAG, short: "p" },
  "pretty-print-invalid": { ...FLAG, short: "P" },
  "sort-keys": { ...FLAG, short: "s" },
  "sort-keys-ignore-case": FLAG,
  "sort-keys-numeric": FLAG,
  "sort-keys-locale": VALUE,
  "sort-keys-case-first": VALUE,
  "prune-comments": FLAG,
  "strip-object-keys": FLAG,
  "enforce-double-quotes": FLAG,
  "enforce-single-quotes": FLAG,
  "trim-trailing-commas": FLAG,
  "force-crlf": FLAG,
  "trailing-newline": { ...FLAG, short: "r" },
  "no-trailing-newline": { ...FLAG, short: "R" },
  bom: { ...FLAG, short: "B" },
  "no-config": { ...FLAG, short: "F" },
  "no-strict": FLAG,
  "no-color": FLAG,
  version: { ...FLAG, short: "v" },
  help: { ...FLAG, short: "h" },
} as const;

const RIVALS = [
  ["in-place", "check"],
  ["in-place", "diff"],
  ["enforce-double-quotes", "enforce-single-quotes"],
  ["trailing-newline", "no-trailing-newline"],
] as const;

const DRAFTS = ["draft-04", "draft-06", "draft-07"] as const;
const MAX_INDENT = 100;

export type Flags = ReturnType<typeof parseArguments<typeof OPTIONS>>["values"];

/** How a text is laid out. */
export interface Format {
  readonly syntax: SyntaxOptions;
  readonly print: PrintOptions & { readonly indent: string };
  /** Whether literals and commas stay as they are written. Otherwise they become standard JSON. */
  readonly isPretty: boolean;
  readonly order: KeyOrder | undefined;
  /** `undefined` leaves it to the source. */
  readonly trailingNewline: boolean | undefined;
}

/** A checked command line. */
export interface Settings {
  readonly flags: Flags;
  readonly inputs: readonly string[];
  /** In lower case, each with its dot. */
  readonly extensions: readonly string[];
  readonly schemas: readonly string[];
  readonly environment: SchemaEnvironment | undefined;
  readonly context: number;
  readonly format: Format;
}

export function readSettings(args: readonly string[]): Settings {
  const { values: flags, positionals } = parseArguments(args, OPTIONS);
  for (const [one, other] of RIVALS) {
    if (flags[one] && flags[other]) throw new UsageError(`choose one of --${one} and --${other}`);
  }
  const inputs = positionals.length > 0 ? positionals : [STDIN];
  if (flags["in-place"] && inputs.includes(STDIN) && !flags.help) {
    throw new UsageError("--in-place needs files: standard input cannot be rewritten");
  }
  const { environment, context = "3" } = flags;
  if (!/^\d+$/.test(context)) throw new UsageError(`--context takes a number, not ${quote(context)}`);
  return {
    flags,
    inputs,
    extensions: listOf("--extensions", flags.extensions ?? ["json"]).map(
      (name) => `.${name.replace(/^\./, "").toLowerCase()}`,
    ),
    schemas: listOf("--validate", flags.validate ?? []),
    environment:
      environment === undefined
        ? undefined
        : oneOf("--environment", environment.replace(/^json-schema-/, ""), DRAFTS),
    context: Number(context),
    format: formatOf(flags),
  };
}

function listOf(option: string, values: readonly string[]): string[] {
  const items = values.flatMap((value) => value.split(",")).map((item) => item.trim());
  if (items.includes("")) throw new UsageError(`${option} has an empty value`);
  return items;
}

function formatOf(flags: Flags): Format {
  return {
    syntax: {
      mode: oneOf("--mode", flags.mode ?? "json", ["json", "cjson", "json5"]),
      ignoreComments: flags.comments,
      ignoreTrailingCommas: flags["trailing-commas"] || flags["trim-trailing-commas"],
      allowSingleQuotedStrings: flags["single-quoted-strings"],
      allowDuplicateObjectKeys: !flags["no-duplicate-keys"],
    },
    print: {
      indent: indentOf(flags),
      pruneComments: flags["prune-comments"],
      stripObjectKeys: flags["strip-object-keys"],
      enforceDoubleQuotes: flags["enforce-double-quotes"],
      enforceSingleQuotes: flags["enforce-single-quotes"],
      trimTrailingCommas: flags["trim-trailing-commas"],
      forceCrlf: flags["force-crlf"],
    },
    isPretty: flags["pretty-print"] === true,
    order: orderOf(flags),
    trailingNewline: flags["no-trailing-newline"] ? false : flags["trailing-newline"],
  };
}

function indentOf({ indent = "2", "in-place": inPlace, check, diff }: Flags): string {
  if (/^[+-]?[\d.]+$/.test(indent) && /\d/.test(indent)) {
    if (/^\d+$/.test(indent) && Number(indent) <= MAX_INDENT) return " ".repeat(Number(indent));
    throw new UsageError(`--indent takes a whole number from 0 to ${MAX_INDENT}, not ${indent}`);
  }
  // A real tab is hard to type in a shell or a script of package.json.
  const text = indent === "tab" ? "\t" : indent.replaceAll("\\t", "\t");
  if ((inPlace || check || diff) && /[^ \t]/.test(text)) {
    throw new UsageError(`--indent ${quote(indent)} would spoil the files; use a number, spaces or tabs`);
  }
  return text;
}

function orderOf(flags: Flags): KeyOrder | undefined {
  const {
    "sort-keys-ignore-case": ignoreCase,
    "sort-keys-numeric": numeric,
    "sort-keys-locale": locale,
  } = flags;
  const first = flags["sort-keys-case-first"];
  const caseFirst =
    first === undefined ? undefined : oneOf("--sort-keys-case-first", first, ["upper", "lower", "false"]);
  if (!(flags["sort-keys"] || ignoreCase || numeric || locale || caseFirst)) return undefined;
  try {
    return keyOrder({ ignoreCase, numeric, locale, caseFirst });
  } catch {
    throw new UsageError(`--sort-keys-locale takes a locale such as en-US, not ${quote(`${locale}`)}`);
  }
}
