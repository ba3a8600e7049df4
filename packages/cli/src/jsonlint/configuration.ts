import { lstatSync } from "node:fs";
import { basename, extname } from "node:path";
import { quote, TokenizeError } from "@toks/core";
import { parse } from "@toks/languages/json";
import { closest, type Options } from "../io/arguments.js";
import { ONLY_UTF8 } from "../io/encoding.js";
import { FileError } from "../io/failure.js";
import { readSource, STDIN } from "../io/source.js";
import { type Flags, OPTIONS } from "./flags.js";
import { statsOf } from "./walk.js";

/** The flags that a file sets. */
export interface Configuration {
  readonly file: string;
  readonly flags: Flags;
}

const PROGRAMS = [".js", ".ts", ".cjs", ".mjs"];
const ENDINGS = [".json", ".yaml", ".yml", ...PROGRAMS];

/** Where jsonlint looks, in its order. It does not look in the folders above. */
const PLACES = [
  "package.json",
  ...["", ...ENDINGS].map((ending) => `.jsonlintrc${ending}`),
  ...["", ...ENDINGS].map((ending) => `.config/jsonlintrc${ending}`),
  ...PROGRAMS.map((ending) => `jsonlint.config${ending}`),
];

/** Where cosmiconfig, which searches for jsonlint, may be told of other places. */
const META_PLACES = ["package.json", "package.yaml", ...ENDINGS.map((ending) => `.config/config${ending}`)];

const { config, help, version, ...CONFIGURABLE } = OPTIONS;
const KEYS: Options = { ...CONFIGURABLE, patterns: { type: "string", multiple: true } };

/**
 * The configuration in the file `named`, or else the first in the current folder. One that cannot be applied in full
 * is a `FileError`, since the run would check less than was asked, or format in another way.
 */
export async function findConfiguration(named: Flags["config"]): Promise<Configuration | undefined> {
  if (named === false) return undefined;
  if (named !== undefined) {
    const content = await contentOf(named);
    if (content === undefined && isManifest(named)) throw refusal(named, 'it has no key "jsonlint"');
    return { file: named, flags: flagsOf(content ?? {}, named) };
  }
  for (const file of META_PLACES.filter(isThere)) await refuseOtherPlaces(file);
  for (const file of PLACES.filter(isThere)) {
    const content = await contentOf(file);
    if (content !== undefined) return { file, flags: flagsOf(content, file) };
  }
  return undefined;
}

async function refuseOtherPlaces(file: string): Promise<void> {
  const text = await textOf(file);
  const isRelevant = text.includes("searchPlaces") || (!isManifest(file) && text.includes("jsonlint"));
  if (isRelevant && text.includes("cosmiconfig")) {
    throw refusal(file, "cosmiconfig's own settings are not applied", "Name a JSON file with --config");
  }
}

/** `undefined` if the file holds no configuration. */
async function contentOf(file: string): Promise<unknown> {
  const text = await textOf(file);
  if (text.trim() === "" || (isManifest(file) && !text.includes("jsonlint"))) return undefined;
  if (PROGRAMS.includes(extname(file).toLowerCase()))
    throw refusal(file, "it is a program", "Write it as JSON");
  try {
    const options = { mode: "json5", allowDuplicateObjectKeys: isManifest(file) } as const;
    const value = parse<{ jsonlint?: unknown } | null>(text, options);
    return (isManifest(file) ? value?.jsonlint : value) ?? undefined;
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    throw refusal(
      file,
      `line ${error.line}, col ${error.column}, ${error.reason}`,
      "Write it as valid JSON (YAML is not read)",
    );
  }
}

async function textOf(file: string): Promise<string> {
  try {
    return (await readSource(file === STDIN ? `./${file}` : file, ONLY_UTF8)).text;
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    throw refusal(file, `line ${error.line} is not UTF-8`, "Save it as UTF-8");
  }
}

function flagsOf(content: unknown, file: string): Flags {
  if (typeof content !== "object" || Array.isArray(content)) throw refusal(file, "it is not an object");
  const flags: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(content as object)) {
    if (key === "$schema") continue;
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (!Object.hasOwn(KEYS, name)) throw refusal(file, `unknown key ${quote(key)}${hintFor(name)}`);
    if (value === null) continue;
    if (name in flags) throw refusal(file, `it sets ${quote(name)} twice`);
    flags[name] = flagOf(KEYS[name], value, (wanted) => refusal(file, `${quote(key)} takes ${wanted}`));
  }
  return flags;
}

function hintFor(name: string): string {
  const positive = name.replace(/^no-/, "");
  if (Object.hasOwn(KEYS, positive)) return ` (did you mean "${positive}": false?)`;
  const meant = closest(name, Object.keys(KEYS));
  return meant ? ` (did you mean "${meant}"?)` : "";
}

function flagOf(
  { type, multiple }: Options[string],
  value: unknown,
  mistake: (wanted: string) => Error,
): boolean | string | string[] {
  if (type === "boolean") {
    if (typeof value === "boolean" || value === 0 || value === 1) return Boolean(value);
    throw mistake("true or false");
  }
  if (!multiple) {
    if (typeof value === "string" || typeof value === "number") return `${value}`;
    throw mistake("one string or number");
  }
  const items = [value].flat();
  if (items.every((item) => typeof item === "string")) return items;
  throw mistake("a list of strings");
}

function refusal(file: string, reason: string, remedy = "Mend it"): FileError {
  const stop = reason.endsWith("?") ? "" : ".";
  return new FileError("load", file, `${reason}${stop} ${remedy}, or pass --no-config.`);
}

function isManifest(file: string): boolean {
  return basename(file) === "package.json";
}

/** A link that leads nowhere counts, for reading it to fail. */
function isThere(path: string): boolean {
  try {
    return statsOf(path)?.isFile() ?? lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
