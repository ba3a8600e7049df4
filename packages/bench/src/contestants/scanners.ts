// Builds and runs the scanners that flex and re2c generate.

import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Grammar } from "../grammars/grammar.js";
import { cached } from "../harness/cache.js";
import type { Budget } from "../harness/timing.js";
import { type Fingerprint, fingerprint, type Tokenizer, type Visitor } from "./contestant.js";
import { flexSource, re2cSource, re2jsSource, typeNamesOf } from "./scanner-sources.js";

interface Generator {
  source(grammar: Grammar): string;
  /** Commands that between them turn the file `input` into the file `output`. */
  steps: string[][];
  output: string;
}

const compile = ["cc", "-O2", "-o", "scanner", "scanner.c"];

const generators = {
  re2c: {
    source: re2cSource,
    steps: [["re2c", "-b", "-o", "scanner.c", "input"], compile],
    output: "scanner",
  },
  flex: {
    source: flexSource,
    steps: [["flex", "-CF", "-o", "scanner.c", "input"], compile],
    output: "scanner",
  },
  re2js: {
    source: re2jsSource,
    steps: [[process.env.RE2JS || "re2js", "-b", "-o", "scanner.mjs", "input"]],
    output: "scanner.mjs",
  },
} satisfies Record<string, Generator>;

export type GeneratorId = keyof typeof generators;

export function isGenerator(id: string): id is GeneratorId {
  return id in generators;
}

/** The path of a scanner, built on first use, and the versions of its tools; or the program that is missing. */
export function buildScanner(
  id: GeneratorId,
  grammar: Grammar,
): { path: string; tools: string } | { missing: string } {
  const { source, steps, output } = generators[id];
  const versions = steps.map(([program]) => spawnSync(program, ["--version"], { encoding: "utf8" }).stdout);
  const missing = steps.find((_, index) => !versions[index]);
  if (missing) return { missing: missing[0] };
  const input = source(grammar);
  const key = createHash("sha1")
    .update(JSON.stringify([input, steps, versions]))
    .digest("hex");
  const folder = cached(`scanners/${key}`, (cwd) => {
    writeFileSync(join(cwd, "input"), input);
    for (const [program, ...args] of steps) execFileSync(program, args, { cwd });
  });
  return { path: join(folder, output), tools: versions.map((text) => text.split("\n")[0]).join(" and ") };
}

interface Columns {
  count: number;
  types: Uint16Array;
  starts: Uint32Array;
  ends: Uint32Array;
}

function visitColumns(grammar: Grammar, { count, types, starts, ends }: Columns, visitor: Visitor): void {
  const names = typeNamesOf(grammar);
  for (let index = 0; index < count; index++) visitor(names[types[index]], starts[index], ends[index]);
}

/** Turns offsets in UTF-8, given in rising order, into offsets in UTF-16. */
function unitCounter(bytes: Uint8Array): (offset: number) => number {
  let [at, units] = [0, 0];
  return (offset) => {
    for (; at < offset; at++) units += bytes[at] >= 0xf0 ? 2 : Number(bytes[at] >> 6 !== 2);
    return units;
  };
}

/** Runs a native scanner over a file, and gives the mean time of a run. */
export function runNative(
  scanner: string,
  grammar: Grammar,
  file: string,
  budget: Budget,
): Fingerprint & { milliseconds: number } {
  const args = [file, String(budget.milliseconds), String(budget.runs)];
  const { buffer } = new Uint8Array(execFileSync(scanner, args, { maxBuffer: 2 ** 30 }));
  const count = (buffer.byteLength - 8) / 10;
  const columns = {
    count,
    starts: new Uint32Array(buffer, 8, count),
    ends: new Uint32Array(buffer, 8 + 4 * count, count),
    types: new Uint16Array(buffer, 8 + 8 * count, count),
  };
  const unitsTo = unitCounter(readFileSync(file));
  const found = fingerprint((visitor) =>
    visitColumns(grammar, columns, (type, start, end) => visitor(type, unitsTo(start), unitsTo(end))),
  );
  return { ...found, milliseconds: new Float64Array(buffer, 0, 1)[0] };
}

/** A scanner of re2js. Its texts must end with a NUL. */
export async function loadScanner(scanner: string, grammar: Grammar): Promise<Tokenizer<Columns>> {
  const { scan } = await import(pathToFileURL(scanner).href);
  return { run: scan, visit: (columns, visitor) => visitColumns(grammar, columns, visitor) };
}
