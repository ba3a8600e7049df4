// Imports run one way: between the packages, between the folders of core, and between the files of core.

import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { expect, test } from "vitest";
import { filesIn, packageFolders, root } from "../../../scripts/workspace.mjs";

const LIBRARIES = [
  "core",
  "parsers",
  "language",
  "editor",
  "generate",
  "inspect",
  "schema",
  "languages",
  "binary",
  "interop",
];

/** What each package may import. `toks` is the root package, through which programs import as a user would. */
const PACKAGES: Record<string, string[]> = {
  core: [],
  parsers: ["core"],
  language: ["core", "core/internal", "parsers"],
  editor: ["core", "core/internal"],
  generate: ["core", "core/internal", "core/machine", "editor/internal"],
  inspect: ["core", "core/internal", "editor"],
  schema: ["core"],
  languages: ["core", "parsers", "language", "schema"],
  binary: ["core"],
  interop: [...LIBRARIES, "editor/internal"],
  cli: [...LIBRARIES, "core/internal", "editor/internal", "generate/internal"],
  examples: ["toks"],
  playground: ["toks"],
  bench: ["toks"],
};

/** What each folder of core may import, besides `text` and `contract`. Its two top files are the folder `.`. */
const COMPILED = ["syntax", "tables", "program", "compile", "kernel", "machine"];
const FOLDERS: Record<string, string[]> = {
  text: [],
  contract: [],
  syntax: [],
  tables: [],
  kernel: ["tables"],
  machine: ["tables", "kernel"],
  program: ["syntax", "machine"],
  compile: ["syntax", "tables", "machine", "program"],
  host: COMPILED,
  results: ["program", "compile", "kernel", "machine", "host"],
  check: [...COMPILED, "host"],
  standalone: COMPILED,
  ".": [...COMPILED, "host", "results", "check", "standalone"],
  internal: [...COMPILED, "host", "results", "check", "standalone", "."],
};

interface Import {
  /** The path from the root, with slashes. */
  readonly file: string;
  readonly specifier: string;
  /** The same kind of path, if the specifier is relative. */
  readonly target: string | undefined;
  readonly isType: boolean;
}

const STATEMENT = /^(?:import|export)( type)?\b(?:[^;"'`=]*? from)? "([^"]+)";$|\bimport\("([^"]+)"\)/gm;
const pathOf = (file: string) => relative(root, file).replaceAll(sep, "/");

const imports = packageFolders()
  .flatMap((folder) => filesIn(join(folder, "src"), ".ts"))
  .filter((file) => !file.includes(".generated."))
  .flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(STATEMENT), ([, type, named, lazy]): Import => {
      const specifier = named ?? lazy;
      const target = resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));
      const isRelative = specifier.startsWith(".");
      return {
        file: pathOf(file),
        specifier,
        target: isRelative ? pathOf(target) : undefined,
        isType: !!type,
      };
    }),
  );

const packageOf = (path: string) => path.split("/")[1];
const folderOf = (path = "") => /^packages\/core\/src\/([^/]+)\//.exec(path)?.[1] ?? ".";
const shown = (list: Import[]) => list.map(({ file, specifier }) => `${file} imports ${specifier}`);

/** A parser's `parse` takes a stream, and a stream knows the parser that reads it. */
const isTheException = ({ file, target, isType }: Import) =>
  isType && folderOf(file) === "contract" && target === "packages/core/src/host/token-stream.ts";

const inCore = imports.filter((item) => packageOf(item.file) === "core" && !isTheException(item));

test("a package imports only those below it, and only through their entry points", () => {
  expect(Object.keys(PACKAGES)).toEqual(
    expect.arrayContaining(packageFolders().map((path) => basename(path))),
  );
  const wrong = imports.filter(({ file, specifier, target }) => {
    const own = packageOf(file);
    const isProgram = PACKAGES[own].includes("toks");
    if (target) return target.startsWith("packages/") && packageOf(target) !== own;
    if (/^toks(\/|$)/.test(specifier)) return !isProgram;
    const name = /^@toks\/(core\/.+|[^/]+(?:\/internal)?)/.exec(specifier)?.[1];
    return name ? !PACKAGES[own].includes(name) : !isProgram && !specifier.startsWith("node:");
  });
  expect(shown(wrong)).toEqual([]);
});

test("only what needs Node imports it", () => {
  const NEEDS_NODE = /^packages\/(cli|binary|examples|bench)\/|\/(preprocess\/system|stream-tokenizr)\.ts$/;
  const wrong = imports.filter(
    ({ file, specifier }) => specifier.startsWith("node:") && !NEEDS_NODE.test(file),
  );
  expect(shown(wrong)).toEqual([]);
});

test("a folder of core imports only those below it", () => {
  expect(inCore.length).toBeGreaterThan(300);
  const wrong = inCore.filter(({ file, target }) => {
    const own = folderOf(file);
    const common = own === "text" ? [] : ["text", "contract"];
    return ![own, ...common, ...(FOLDERS[own] ?? [])].includes(folderOf(target));
  });
  expect(shown(wrong)).toEqual([]);
});

test("no files of core import each other in a circle, even for types", () => {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (done.has(file)) return;
    done.add(file);
    for (const { target } of inCore.filter((item) => item.file === file))
      visit(`${target}`, [...trail, file]);
  };
  for (const { file } of inCore) visit(file, []);
  expect(circles).toEqual([]);
});
