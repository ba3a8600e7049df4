import { type Chunk, type RunOptions, type Token, TokenizeError, type Toks } from "@toks/core";
import { TUNING, type Tuning } from "../src/host/tuning.js";

/** What identifies an error. The excerpt is left out, since a chunked run may have a shorter one. */
export interface Fault {
  code: string;
  offset: number;
  line: number;
  column: number;
}

/** All that a run gives. `tokenize` and `scan` give no tokens when they throw. */
export interface Outcome {
  tokens: Token[];
  errors: Fault[];
}

/** Run options, with `recover` in place of an `onError` that collects. */
export type Options = Omit<RunOptions, "onError"> & { recover?: boolean; [TUNING]?: Tuning };

/** Every way to do the work, as run options. A small window makes a kernel pause all the time. */
export const ENGINES: [name: string, options: Options][] = [
  ["as it comes", {}],
  ["the loop alone", { [TUNING]: { kernel: "none" } }],
  ["JavaScript, small windows", { [TUNING]: { kernel: "js", window: 3 } }],
  ["WebAssembly", { [TUNING]: { kernel: "wasm" } }],
  ["WebAssembly, small windows", { [TUNING]: { kernel: "wasm", window: 19 } }],
];

export function faultOf({ code, offset, line, column }: Fault): Fault {
  return { code, offset, line, column };
}

function observe(
  { recover, ...rest }: Options,
  run: (options: RunOptions, tokens: Token[]) => void,
): Outcome {
  const outcome: Outcome = { tokens: [], errors: [] };
  const onError = (error: TokenizeError) => void outcome.errors.push(faultOf(error));
  try {
    run(recover ? { ...rest, onError } : rest, outcome.tokens);
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    append(outcome.tokens, error.tokens ?? []);
    onError(error);
  }
  return outcome;
}

function append(tokens: Token[], more: Iterable<Token>): void {
  for (const token of more) tokens.push(token);
}

export function byTokenize(toks: Toks, source: string, options: Options = {}): Outcome {
  return observe(options, (run, tokens) => append(tokens, toks.tokenize(source, run)));
}

export function byScan(toks: Toks, source: string, options: Options = {}): Outcome {
  return observe(options, (run, tokens) => append(tokens, toks.scan(source, run)));
}

export function byCursor(toks: Toks, source: string, options: Options = {}): Outcome {
  return observe(options, (run, tokens) => append(tokens, toks.cursor(source, run)));
}

export function byFeed(toks: Toks, chunks: Iterable<Chunk>, options: Options = {}): Outcome {
  return observe(options, (run, tokens) => {
    const feed = toks.feed(run);
    for (const chunk of chunks) append(tokens, feed.write(chunk));
    append(tokens, feed.end());
  });
}

/** Pieces of these sizes, in turn. At least one size must be positive. */
export function* split(whole: Chunk, sizes: readonly number[]): Generator<Chunk> {
  for (let at = 0, turn = 0; at < whole.length; turn++) {
    const end = at + sizes[turn % sizes.length];
    yield whole.slice(at, end);
    at = end;
  }
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Each token as `type:text`. */
export function brief(tokens: Iterable<Token>): string[] {
  return Array.from(tokens, ({ type, text }) => `${type}:${text}`);
}

export function types(toks: Toks, source: string): string[] {
  return toks.tokenize(source).map(({ type }) => type);
}

export function texts(toks: Toks, source: string): string[] {
  return toks.tokenize(source).map(({ text }) => text);
}

export function values(toks: Toks, source: string): unknown[] {
  return toks.tokenize(source).map(({ value }) => value);
}

/** What `action` throws, which must be of this class. */
export function thrown<Kind extends Error>(
  kind: new (...args: never[]) => Kind,
  action: () => unknown,
): Kind {
  try {
    action();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
  throw new Error(`No ${kind.name} was thrown.`);
}

/** The error that tokenizing raises, as `code line:column`. */
export function failure(toks: Toks, source: string): string {
  const { code, line, column } = thrown(TokenizeError, () => toks.tokenize(source));
  return `${code} ${line}:${column}`;
}
