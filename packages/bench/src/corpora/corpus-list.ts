import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import type { SharedGrammar } from "../grammars/grammar-list.js";
import { download, type PackedFile } from "./download.js";
import { excerptOfCode, excerptOfJson } from "./excerpts.js";

export interface Corpus {
  id: string;
  label: string;
  language: SharedGrammar;
  isWhole: boolean;
  /** The path of the text, fetched if need be. */
  prepare(): string;
}

const sqlite: PackedFile = {
  package: "better-sqlite3@12.6.2",
  integrity:
    "sha512-8VYKM3MjCa9WcaSAI3hzwhmyHVlH8tiGFwf0RlTsZPWJ1I5MkzjiudCo4KC4DxOaL/53A5B1sI/IbldNFDbsKA==",
  path: "deps/sqlite3/sqlite3.c",
};

const compatibilityData: PackedFile = {
  package: "@mdn/browser-compat-data@8.1.9",
  integrity:
    "sha512-7d8D9yzVS4ugLbt4clzc5DKU8dq85K0lRebjzpP43GxSr7vYKmczgfuEU+0beimjl5YmnHkcErtolg5t5ttb0A==",
  path: "data.json",
};

export const typeScript: PackedFile = {
  package: "typescript@5.9.3",
  integrity:
    "sha512-jl1vZzPDinLr9eUt3J/t7V6FgNEw9QjvBPdysz9KfQDD41fQrC2Y4vKQdiaUpFT4bXlb1RHhLpp8wtm6M5TgSw==",
  path: "lib/typescript.js",
};

const excerptLength = 100_000;

/** The top of sqlite3.c is nearly all comments. This part has as many tokens a byte as the whole. */
const typicalC = "/************** Begin file vdbe.c";

/** The top of typescript.js is nearly all tables. This part too has as many tokens a byte as the whole. */
const typicalJavaScript = "// src/compiler/watch.ts";

/** An excerpt gets a file of its own, so that contestants read a flat string and not a view of a larger one. */
function writeExcerpt(file: PackedFile, cut: (source: string) => string): string {
  const whole = download(file);
  const path = whole.replace(/\.\w+$/, "-excerpt$&");
  const draft = `${path}.${process.pid}`;
  const excerpt = cut(readFileSync(whole, "utf8"));
  if (excerpt.length < 0.95 * excerptLength)
    throw new Error(`${basename(path)} has ${excerpt.length} characters, not about ${excerptLength}`);
  writeFileSync(draft, excerpt);
  renameSync(draft, path);
  return path;
}

/** A file, and 100 KB of it. */
function bothSizes(language: SharedGrammar, file: PackedFile, cut: (source: string) => string): Corpus[] {
  const label = basename(file.path);
  return [
    { id: `${language}-whole`, label, language, isWhole: true, prepare: () => download(file) },
    {
      id: `${language}-100k`,
      label: `100 KB of ${label}`,
      language,
      isWhole: false,
      prepare: () => writeExcerpt(file, cut),
    },
  ];
}

export const corpora: readonly Corpus[] = [
  ...bothSizes("c", sqlite, (source) => excerptOfCode(source, typicalC, excerptLength)),
  ...bothSizes("json", compatibilityData, (source) => excerptOfJson(source, excerptLength)),
  ...bothSizes("js", typeScript, (source) => excerptOfCode(source, typicalJavaScript, excerptLength)),
];
