import { existsSync } from "node:fs";
import { posix, sep } from "node:path";
import { quote } from "@toks/core";
import { UsageError } from "../io/failure.js";
import { STDIN } from "../io/source.js";
import { expandBraces, foreignForm, isPattern, patternRegex } from "./glob.js";
import { type Filter, type Found, statsOf, walk } from "./walk.js";

/** Folders that other tools own. A search enters one only if its pattern spells out the name. */
const FOREIGN = ["node_modules", ".git", ".hg", ".svn"];

/**
 * The files that the arguments name, each once, and a folder's in the order of their names. A name that exists is
 * never a pattern. One that neither exists nor is a pattern is passed on, for reading it to fail.
 */
export function findFiles(inputs: readonly string[], extensions: readonly string[]): Found[] {
  for (const input of inputs) refuseForeignForm(input);
  const isExclusion = (input: string): boolean => input.startsWith("!") && !existsSync(input);
  const exclusions = inputs
    .filter(isExclusion)
    .flatMap((input) => expandBraces(input.slice(1)))
    .map((pattern) => regexOf(`${pattern}/**`, true));
  const isKept = (path: string): boolean => !exclusions.some((regex) => regex.test(slashed(path)));
  const byExtension: Filter = {
    wantsFile: (path) => extensions.some((extension) => path.toLowerCase().endsWith(extension)),
    wantsFolder: () => true,
    forbids: (path, name) => FOREIGN.includes(name) || !isKept(path),
  };
  const found = inputs.flatMap((input): Found[] => {
    if (isExclusion(input)) return [];
    const stats = input === STDIN ? undefined : statsOf(input);
    if (stats?.isDirectory()) return [...walk(input, byExtension)];
    return stats || !isPattern(input)
      ? [input]
      : expandBraces(input).flatMap((pattern) => match(pattern, isKept));
  });
  return [...new Set(found)].filter((item) => typeof item !== "string" || isKept(item));
}

/** Taken as plain text, it would match nothing: files would go unchecked, or not be left out. */
function refuseForeignForm(input: string): void {
  const form = foreignForm(input);
  if (form === undefined || existsSync(input)) return;
  throw new UsageError(`${quote(form)} in a pattern is not supported; list the choices as {a,b} or [a-z]`);
}

function match(pattern: string, isKept: (path: string) => boolean): Found[] {
  const parts = pattern.split("/");
  const fixed = parts.findIndex(isPattern);
  if (fixed < 0) return statsOf(pattern)?.isFile() ? [pattern] : [];
  const base = fixed === 0 ? "" : `${parts.slice(0, fixed).join("/")}/`;
  if (!statsOf(base || ".")?.isDirectory()) return [];
  const rest = parts.slice(fixed);
  const regex = regexOf(rest.join("/"), false);
  const namesHidden = rest.some((part) => part.startsWith("."));
  const filter: Filter = {
    wantsFile: (path) => regex.test(slashed(path.slice(base.length))),
    wantsFolder: (name, depth) =>
      (rest.includes("**") || depth < rest.length) && (namesHidden || !name.startsWith(".")),
    forbids: (path, name) => (FOREIGN.includes(name) && !rest.includes(name)) || !isKept(path),
  };
  return [...walk(base, filter)];
}

function regexOf(pattern: string, hidden: boolean): RegExp {
  try {
    return patternRegex(posix.normalize(pattern), hidden);
  } catch {
    throw new UsageError(`${quote(pattern)} is not a valid pattern`);
  }
}

function slashed(path: string): string {
  return `${posix.normalize(path.replaceAll(sep, "/"))}/`;
}
