import { readFileSync } from "node:fs";
import type { Token, Toks } from "toks";
import { describeFingerprint, fingerprint, type Visitor } from "../../contestants/contestant.js";

/** One of the things that a row compares, ready to run. */
export interface Side {
  /** What the time of a run is divided by: its bytes, calls or keystrokes. */
  units: number;
  /** The work that is measured. */
  run(): unknown;
  /** Throws if the work goes wrong, and otherwise says what it gave, in words on which all sides must agree. */
  check(): string;
}

export interface Row {
  id: string;
  label: string;
  unit: "byte" | "call" | "keystroke";
  /** The most time that the first side may take, as a multiple of that of the fastest other side. */
  limit: number;
  /** By name. Each is built in the process that measures it. */
  sides: Record<string, () => Side | Promise<Side>>;
  /** Whether there are other libraries among the sides, so that each side gets a process of its own. */
  hasPeers?: boolean;
  /** Fetches the row's files, ahead of the processes that read them. */
  prepare?(): void;
}

export const read = (path: string | URL): string => readFileSync(path, "utf8");

/** Decoded from bytes, a text is one flat string and not a tree of pieces. */
export const flatten = (text: string): string => Buffer.from(text).toString();

/** How the tokens of a side are made comparable with those of the other. */
export interface Comparison {
  /** A type that must occur, which shows that the text uses the feature. */
  needs?: string;
  /** The type under which a token is compared, or none if it is left out. */
  as?(type: string): string | undefined;
}

/** Compares only where tokens start and end. */
export const anyType = (): string => "";

export function digest(
  visitAll: (visitor: Visitor) => void,
  { needs, as = String }: Comparison = {},
): string {
  let isMet = needs === undefined;
  const found = fingerprint((visitor) =>
    visitAll((type, start, end) => {
      isMet ||= type === needs;
      const compared = as(type);
      if (compared !== undefined) visitor(compared, start, end);
    }),
  );
  if (!isMet) throw new Error(`no token has the type "${needs}"`);
  return describeFingerprint(found);
}

/** A side that makes all the tokens of a text. */
export function tokenizing(
  tokensOf: (text: string) => Iterable<Token>,
  source: string,
  comparison?: Comparison,
): Side {
  const text = flatten(source);
  return {
    units: Buffer.byteLength(text),
    run: () => tokensOf(text),
    check: () =>
      digest((visitor) => {
        for (const token of tokensOf(text))
          visitor(token.type, token.offset, token.offset + token.text.length);
      }, comparison),
  };
}

/** A side that calls `scan()`, which throws at the first error. */
export const scanning = (toks: Toks, source: string, comparison?: Comparison): Side =>
  tokenizing((text) => toks.scan(text), source, comparison);

/** A side that loops over the tokens of each text and keeps none. The loop is given a visitor only to be checked. */
export function walking(
  loop: (text: string, visitor?: Visitor) => unknown,
  sources: string | string[],
  comparison?: Comparison,
): Side {
  const texts = [sources].flat().map(flatten);
  const run = (visitor?: Visitor): unknown => {
    let last: unknown;
    for (const text of texts) last = loop(text, visitor);
    return last;
  };
  return {
    units: typeof sources === "string" ? Buffer.byteLength(sources) : sources.length,
    run,
    check: () => digest(run, comparison),
  };
}
