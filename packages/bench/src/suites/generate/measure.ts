import { readFileSync } from "node:fs";
import type { Token as LinkedToken } from "graphql";
import { type Fingerprint, fingerprint } from "../../contestants/contestant.js";
import { warmMeanTime } from "../../harness/timing.js";

export interface Job {
  /** The URL of a module that exports `run(text)`. */
  module: string;
  /** A JSON file with a list of texts. */
  texts: string;
  gives: "tokens" | "tree";
  /** Whether the work is to import the module and run it once. */
  isStart: boolean;
  quick: boolean;
}

/** Milliseconds for starting, or else MB/s. */
export interface Result extends Fingerprint {
  figure: number;
}

type Tokens = { type: string; offset: number; text: string }[] | LinkedToken;

export async function measure({ module, texts: file, gives, isStart, quick }: Job): Promise<Result> {
  const texts: string[] = JSON.parse(readFileSync(file, "utf8"));
  const start = performance.now();
  const { run }: { run(text: string): unknown } = await import(module);
  const work = (): unknown => {
    let last: unknown;
    for (const text of texts) last = run(text);
    return last;
  };
  work();
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  const figure = isStart ? performance.now() - start : length / warmMeanTime(work, quick) / 1000;
  const print = fingerprint((visit) => {
    for (const result of texts.map((text) => run(text))) {
      if (gives === "tree") visit(JSON.stringify(result), 0, 0);
      else for (const each of spansOf(result as Tokens)) visit(...each);
    }
  });
  return { figure, ...print };
}

function* spansOf(tokens: Tokens): Generator<[type: string, start: number, end: number]> {
  if (Array.isArray(tokens))
    for (const { type, offset, text } of tokens) yield [type, offset, offset + text.length];
  else
    for (let token: LinkedToken | null = tokens; token; token = token.next)
      yield [token.kind, token.start, token.end];
}
