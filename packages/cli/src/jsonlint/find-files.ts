import { existsSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { posix, sep } from "node:path";
import { quote } from "@toks/core";
import { FileError, UsageError } from "../io/failure.js";
import { STDIN } from "../io/source.js";
import { expandBraces, isPattern, patternRegex } from "./glob.js";

/** A file to read, or why a folder could not be. */
export type Found = string | FileError;

/** What to take from a folder. */
interface Filter {
  wantsFile(path: string): boolean;
  /** `depth` is 1 for a folder right inside the first one. */
  wantsFolder(path: string, name: string, depth: number): boolean;
}

/**
 * The files that the arguments name, each once, and a folder's in the order of their names. A name that exists is
 * never a pattern. One that neither exists nor is a pattern is passed on, for reading it to fail.
 */
export function findFiles(inputs: readonly string[], extensions: readonly string[]): Found[] {
  const isExclusion = (input: string): boolean => input.startsWith("!") && !existsSync(input);
  const exclusions = inputs
    .filter(isExclusion)
    .flatMap((input) => expandBraces(input.slice(1)))
    .map((pattern) => regexOf(`${pattern}/**`, true));
  const isKept = (path: string): boolean => !exclusions.some((regex) => regex.test(slashed(path)));
  const byExtension: Filter = {
    wantsFile: (path) => extensions.some((extension) => path.toLowerCase().endsWith(extension)),
    wantsFolder: isKept,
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
    wantsFolder: (path, name, depth) =>
      (rest.includes("**") || depth < rest.length) && (namesHidden || !name.startsWith(".")) && isKept(path),
  };
  return [...walk(base, filter)];
}

/** Links are followed. `seen` holds the folders that have been entered, so that links cannot lead in a circle. */
function* walk(folder: string, filter: Filter, depth = 1, seen = new Set<string>()): Generator<Found> {
  let names: string[];
  try {
    const real = realpathSync.native(folder || ".");
    if (seen.has(real)) return;
    seen.add(real);
    names = readdirSync(real).sort();
  } catch (error) {
    yield new FileError("read", folder || ".", error);
    return;
  }
  const prefix =
    folder === "." || folder === ""
      ? ""
      : folder.endsWith("/") || folder.endsWith(sep)
        ? folder
        : `${folder}/`;
  for (const name of names) {
    // A file named "-" is not standard input.
    const path = prefix + name === STDIN ? `./${name}` : prefix + name;
    const stats = statsOf(path);
    if (stats?.isDirectory()) {
      if (filter.wantsFolder(path, name, depth)) yield* walk(path, filter, depth + 1, seen);
    } else if ((!stats || stats.isFile()) && filter.wantsFile(path)) {
      yield path;
    }
  }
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

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
