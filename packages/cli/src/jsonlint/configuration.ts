import { statSync } from "node:fs";
import { basename, extname } from "node:path";
import { escapeControls, quote, TokenizeError } from "@toks/core";
import { parse } from "@toks/languages/json";
import { closest, type Options } from "../io/arguments.js";
import { FileError, printError, UsageError } from "../io/failure.js";
import { readSource, STDIN } from "../io/source.js";
import { type Flags, OPTIONS } from "./flags.js";

/** The flags that a file sets. */
export interface Configuration {
  readonly file: string;
  readonly flags: Flags;
}

const PROGRAMS = [".js", ".ts", ".cjs", ".mjs"];
const ENDINGS = ["", ".json", ".yaml", ".yml", ...PROGRAMS];

/** Where jsonlint looks, in its order. It does not look in the folders above. */
const PLACES = [
  "package.json",
  ...ENDINGS.map((ending) => `.jsonlintrc${ending}`),
  ...ENDINGS.map((ending) => `.config/jsonlintrc${ending}`),
  ...PROGRAMS.map((ending) => `jsonlint.config${ending}`),
];

const KEYS: Options = { ...OPTIONS, patterns: { type: "string", multiple: true } };

/**
 * The configuration in the file `named`, or else the first in the current folder. One that only jsonlint could read
 * gets a warning, and sets nothing. One that is broken is a `FileError`.
 */
export async function findConfiguration(named: Flags["config"]): Promise<Configuration | undefined> {
  if (named === false) return undefined;
  const places = PLACES.filter(isFile);
  for (const file of named === undefined ? places : [named, ...places]) {
    const content = await contentOf(file);
    if (content === undefined && (file !== named || isManifest(file))) continue;
    return { file, flags: flagsOf(content ?? {}, file) };
  }
  return undefined;
}

/** `undefined` if the file holds no configuration. */
async function contentOf(file: string): Promise<unknown> {
  const extension = extname(file).toLowerCase();
  let text = "";
  try {
    ({ text } = await readSource(file === STDIN ? `./${file}` : file));
    if (text.trim() === "" || (isManifest(file) && !text.includes("jsonlint"))) return undefined;
    if (PROGRAMS.includes(extension)) return passOver(file, "it is a program");
    const value = parse<{ jsonlint?: unknown } | null>(text, { mode: "json5" });
    return (isManifest(file) ? value?.jsonlint : value) ?? undefined;
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    const fault = `line ${error.line}, col ${error.column}, ${error.reason}`;
    // What is not meant as JSON may be YAML, and a broken package.json may be the very file to check.
    const isMeantAsJson = extension === ".json" || /^\s*\{\s*"/.test(text);
    if (isMeantAsJson && !isManifest(file)) throw new FileError("load", file, fault);
    const content = passOver(file, `it is not JSON (${fault})`);
    return isManifest(file) ? undefined : content;
  }
}

function passOver(file: string, reason: string): Flags {
  warn(`the configuration in ${file} is not applied: ${reason}. Write it as JSON, or pass --no-config.`);
  return {};
}

function flagsOf(content: unknown, file: string): Flags {
  if (typeof content !== "object" || Array.isArray(content)) return passOver(file, "it is not an object");
  const flags: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(content as object)) {
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (Object.hasOwn(KEYS, name)) {
      if (value !== null) flags[name] = flagOf(name, value, `${quote(key)} in ${file}`);
    } else if (key !== "$schema") {
      const meant = closest(name, Object.keys(KEYS));
      warn(
        `${quote(key)} in ${file} is not applied: ${meant ? `did you mean "${meant}"?` : "it is no flag."}`,
      );
    }
  }
  return flags;
}

function flagOf(name: string, value: unknown, place: string): boolean | string | string[] {
  const { type, multiple } = KEYS[name];
  if (type === "boolean") return name === "duplicate-keys" ? value !== false : Boolean(value);
  if (!multiple) {
    if (typeof value !== "object") return `${value}`;
    throw new UsageError(`${place} takes one string or number`);
  }
  const items = [value].flat();
  if (items.every((item) => typeof item === "string")) return items;
  throw new UsageError(`${place} takes a list of strings`);
}

function warn(message: string): void {
  printError(escapeControls(`toks jsonlint: warning: ${message}`));
}

function isManifest(file: string): boolean {
  return basename(file) === "package.json";
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
