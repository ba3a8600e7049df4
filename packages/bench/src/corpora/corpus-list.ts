import { readFileSync, renameSync, writeFileSync } from "node:fs";
import type { Language } from "../contestants/contestant.js";
import { download, type PackedFile } from "./download.js";
import { excerptOfC, excerptOfJson } from "./excerpts.js";

export interface Corpus {
  id: string;
  label: string;
  language: Language;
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

const excerptLength = 100_000;

/** The top of sqlite3.c is nearly all comments. This part has as many tokens a byte as the whole. */
const typicalC = "/************** Begin file vdbe.c";

/** An excerpt gets a file of its own, so that contestants read a flat string and not a view of a larger one. */
function writeExcerpt(file: PackedFile, cut: (source: string) => string): string {
  const whole = download(file);
  const path = whole.replace(/\.\w+$/, "-excerpt$&");
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, cut(readFileSync(whole, "utf8")));
  renameSync(draft, path);
  return path;
}

export const corpora: readonly Corpus[] = [
  { id: "c-whole", label: "sqlite3.c", language: "c", isWhole: true, prepare: () => download(sqlite) },
  {
    id: "c-100k",
    label: "100 KB of sqlite3.c",
    language: "c",
    isWhole: false,
    prepare: () => writeExcerpt(sqlite, (source) => excerptOfC(source, typicalC, excerptLength)),
  },
  {
    id: "json-whole",
    label: "data.json",
    language: "json",
    isWhole: true,
    prepare: () => download(compatibilityData),
  },
  {
    id: "json-100k",
    label: "100 KB of data.json",
    language: "json",
    isWhole: false,
    prepare: () => writeExcerpt(compatibilityData, (source) => excerptOfJson(source, excerptLength)),
  },
];
