import { readFileSync } from "node:fs";
import { type Fingerprint, fingerprint } from "../../contestants/contestant.js";
// Loaded before the clock starts, so that moo's time holds only moo and its grammar.
import "../../contestants/moo-helpers.js";
import { warmMeanTime } from "../../harness/timing.js";

export interface Job {
  /** The URL of a module that exports `tokenize`. */
  lexer: string;
  /** The file of the text that is repeated. */
  sample: string;
  /** Without a length, the work is to import the module and read one word. */
  length?: number;
  quick: boolean;
}

/** Milliseconds for starting, or else MB/s. */
export interface Result extends Fingerprint {
  figure: number;
}

type Tokens = { type: string; offset: number; text: string }[];

export async function measure({ lexer, sample, length, quick }: Job): Promise<Result> {
  const unit = readFileSync(sample, "utf8");
  const start = performance.now();
  const { tokenize }: { tokenize(source: string): Tokens } = await import(lexer);
  let tokens = tokenize("fib");
  let figure = performance.now() - start;
  if (length !== undefined) {
    // The round trip makes a flat string, as reading a file does.
    const source = Buffer.from(unit.repeat(Math.round(length / unit.length))).toString();
    const run = (): void => {
      tokens = tokenize(source);
    };
    figure = source.length / warmMeanTime(run, quick) / 1000;
  }
  const print = fingerprint((visit) => {
    for (const { type, offset, text } of tokens) visit(type, offset, offset + text.length);
  });
  return { figure, ...print };
}
