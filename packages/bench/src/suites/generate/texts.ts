// What the contestants read.

import { readFileSync } from "node:fs";
import { download } from "../../corpora/download.js";
import { inRoot } from "./bundles.js";

const read = (path: string): string => readFileSync(path, "utf8");

/** It has 100 characters. */
export const QUERY =
  'query Repo($n: Int = 10) { repository(owner: "a", name: "b") { issues(last: $n) { nodes { id } } } }';

export function schema(): string {
  return read(inRoot("packages/bench/node_modules/@octokit/graphql-schema/schema.graphql"));
}

/** The playground's sample, repeated to 100 KB. */
export function toy(): string {
  const unit = read(inRoot("packages/playground/src/samples/toy.txt"));
  return unit.repeat(Math.round(100_000 / unit.length));
}

export function python(): string {
  const integrity =
    "sha512-sp3FonBAaFe4aYTcFdZUn2NYkbP7xroPGYvQmP4Nl5PxamznItBnNCgjrVTKrEfQynInMsJvZrdmqUnysCJ8rw==";
  return read(download({ package: "node-gyp@10.2.0", integrity, path: "gyp/pylib/gyp/input.py" }));
}

/** Lighthouse's messages in Russian, a language with many plural forms. */
export function messages(): string[] {
  const integrity =
    "sha512-yd9dUvJBknPUZlFesuIy0HcZnEn8Vwt4GRVIUljnRUMq5fd5a/JvlLLP2wiLVvPJ1J9Od7EKuU57BaJ0g0bWcQ==";
  const file = download({
    package: "lighthouse@13.8.0",
    integrity,
    path: "shared/localization/locales/ru.json",
  });
  return Object.values<{ message: string }>(JSON.parse(read(file))).map(({ message }) => message);
}
