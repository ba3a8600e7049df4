import { quote } from "@toks/core";
import type { ParseOptions, PrintOptions, SchemaEnvironment, SyntaxOptions } from "@toks/languages/json";
import { oneOf } from "../io/arguments.js";
import { encodingNamed } from "../io/encoding.js";
import { UsageError } from "../io/failure.js";
import { STDIN } from "../io/source.js";
import { EXTENSIONS, jsonDialectOf } from "../languages/built-in.js";
import type { Configuration } from "./configuration.js";
import { DEFAULT_INDENT, type Flags } from "./flags.js";
import { type KeyOrder, keyOrder } from "./key-order.js";

const RIVALS = [
  ["in-place", "check"],
  ["in-place", "diff"],
  ["enforce-double-quotes", "enforce-single-quotes"],
] as const;

const DRAFTS = ["draft-04", "draft-06", "draft-07"] as const;
const MAX_INDENT = 100;
const JSON_EXTENSIONS = [...EXTENSIONS.json, ...EXTENSIONS.cjson, ...EXTENSIONS.json5];

/** How a text is laid out. */
export interface Format {
  readonly syntax: SyntaxOptions;
  /** Which members are left out of the data that is validated or printed. A rewritten file keeps them. */
  readonly ignored: Pick<ParseOptions, "ignoreProtoKey" | "ignorePrototypeKeys">;
  readonly print: PrintOptions & { readonly indent: string };
  /** Whether trailing commas stay, and printed text keeps its comments and the spelling of its literals. */
  readonly isPretty: boolean;
  readonly order: KeyOrder | undefined;
  /** `undefined` leaves it to the source. */
  readonly trailingNewline: boolean | undefined;
}

/** A command line and its configuration, checked. */
export interface Settings {
  readonly flags: Flags;
  readonly inputs: readonly string[];
  /** In lower case, each with its dot. */
  readonly extensions: readonly string[];
  readonly encoding: string;
  readonly schemas: readonly string[];
  readonly environment: SchemaEnvironment | undefined;
  readonly context: number;
  readonly format: Format;
}

/** The command line overrides the configuration, flag by flag. */
export function readSettings(given: Flags, configuration?: Configuration): Settings {
  if (!configuration) return settingsOf(given);
  const defaults = { ...configuration.flags };
  for (const [one, other] of RIVALS) {
    if (given[one]) delete defaults[other];
    if (given[other]) delete defaults[one];
  }
  try {
    return settingsOf({ ...defaults, ...given });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // This throws if the command line alone is at fault.
    settingsOf(given);
    throw new UsageError(`with the configuration in ${configuration.file}: ${error.message}`);
  }
}

/** The syntax of one file. Unless a mode has been chosen, its extension says which. */
export function syntaxFor(file: string, { syntax }: Format): SyntaxOptions {
  return { ...syntax, mode: syntax.mode ?? jsonDialectOf(file) };
}

function settingsOf(chosen: Flags): Settings {
  const inputs = chosen.patterns?.length ? chosen.patterns : [STDIN];
  const flags = inputs.every((input) => input === STDIN) ? { ...chosen, "in-place": false } : chosen;
  for (const [one, other] of RIVALS) {
    if (flags[one] && flags[other]) throw new UsageError(`choose one of --${one} and --${other}`);
  }
  const { environment, context = "3" } = flags;
  if (!/^\d+$/.test(context)) throw new UsageError(`--context takes a number, not ${quote(context)}`);
  return {
    flags,
    inputs,
    extensions: listOf("--extensions", flags.extensions?.length ? flags.extensions : JSON_EXTENSIONS).map(
      (name) => `.${name.replace(/^\./, "").toLowerCase()}`,
    ),
    encoding: encodingNamed(flags.encoding),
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
  const items = values.map((item) => item.trim());
  if (items.includes("")) throw new UsageError(`${option} has an empty value`);
  return items;
}

function formatOf(flags: Flags): Format {
  return {
    syntax: {
      mode: flags.mode === undefined ? undefined : oneOf("--mode", flags.mode, ["json", "cjson", "json5"]),
      ignoreBOM: flags.bom,
      ignoreComments: flags.comments,
      ignoreTrailingCommas: flags["trailing-commas"] || flags["trim-trailing-commas"],
      allowSingleQuotedStrings: flags["single-quoted-strings"],
      allowDuplicateObjectKeys: flags["duplicate-keys"],
    },
    ignored: {
      ignoreProtoKey: flags["ignore-proto-key"],
      ignorePrototypeKeys: flags["ignore-prototype-keys"],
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
    trailingNewline: flags["trailing-newline"],
  };
}

function indentOf({ indent = DEFAULT_INDENT, "in-place": inPlace, check, diff }: Flags): string {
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
