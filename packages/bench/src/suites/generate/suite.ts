import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { defineLanguage } from "toks";
import { generateLexer } from "toks/generate";
import { describeFingerprint } from "../../contestants/contestant.js";
import { formatCount, formatNumber, formatSeries } from "../../harness/format.js";
import type { Options } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import type { Job, Result } from "./measure.js";

const inPackages = (path: string): string => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

const TOY = inPackages("playground/src/samples/toy.json");
const EXAMPLES = ["python", "javascript", "sql", "template"];

function lexerOf(grammar: string): string {
  return generateLexer(defineLanguage(JSON.parse(readFileSync(grammar, "utf8")))).code;
}

function sizes(toy: string, report: Report): void {
  const row = (label: string, code: string): string[] => {
    const minified = Buffer.from(transformSync(code, { minify: true }).code);
    return [label, formatCount(minified.length), formatCount(gzipSync(minified, { level: 9 }).length)];
  };
  report.table(
    ["file", "minified", "gzipped"],
    [
      row("toy", toy),
      ...EXAMPLES.map((name) => row(name, lexerOf(inPackages(`../grammars/${name}.json`)))),
      row("moo, without a grammar", readFileSync(createRequire(import.meta.url).resolve("moo"), "utf8")),
    ],
  );
}

function races(generated: string, options: Options, report: Report): void {
  const lexers = { generated, moo: new URL("moo-toy.js", import.meta.url).href };
  const sample = inPackages("playground/src/samples/toy.txt");
  const row = (label: string, rounds: number, length?: number): string[] => {
    const name = `generate ${length ? "tokenize" : "start"}`;
    const entries = Object.entries(lexers).map(([id, lexer]) => ({
      id,
      job: { lexer, sample, length, quick: options.quick },
    }));
    const module = new URL("measure.js", import.meta.url).href;
    const all = runRounds<Job, Result>({ name, module, entries, rounds }, options);
    report.requireFinished(name, all);
    report.requireAgreement(name, all, describeFingerprint);
    const [ours, theirs] = all.map(
      (series) => summaryOf(series, ({ figure }) => figure)?.median ?? Number.NaN,
    );
    const figures = all.map((series) => formatSeries(series, ({ figure }) => figure));
    return [label, ...figures, `${formatNumber(length ? ours / theirs : theirs / ours)}×`];
  };
  report.table(
    ["toy", "generated", "moo", "times as fast"],
    [row("import and first token, ms", 15), row("`tokenize` on 100 KB, MB/s", 5, 100_000)],
  );
}

export function run(options: Options, report: Report): void {
  report.section(
    "Generated lexers",
    "Sizes are bytes, by esbuild and `gzip -9`. Toy is the playground's first language. moo's start includes compiling it.",
  );
  const toy = lexerOf(TOY);
  sizes(toy, report);
  const folder = mkdtempSync(join(tmpdir(), "toks-bench-"));
  try {
    const file = join(folder, "toy.mjs");
    writeFileSync(file, toy);
    races(pathToFileURL(file).href, options, report);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
