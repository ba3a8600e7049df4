import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Language } from "../../contestants/contestant.js";
import { type Corpus, corpora } from "../../corpora/corpus-list.js";
import { blank, formatNumber, formatSeries } from "../../harness/format.js";
import { type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { warmMeanTime } from "../../harness/timing.js";
import { buildScanner, missingTool, runScanner } from "./flex.js";

interface Job {
  /** The flex scanner to run, or none for Toks. */
  program: string | undefined;
  language: Language;
  path: string;
  quick: boolean;
}

interface Result {
  milliseconds: number;
  count: number;
}

const scanners = [
  { id: "toks-scan", label: "Toks `scan()`", flags: undefined },
  { id: "flex", label: "flex", flags: [] },
  { id: "flex-fast", label: "flex `-CF`", flags: ["-CF"] },
];

export async function measure({ program, language, path, quick }: Job): Promise<Result> {
  if (program) return runScanner(program, path, quick ? 300 : 1000);
  const source = readFileSync(path, "utf8");
  const tokenizer = (await import("../../contestants/toks.js")).withScan(language);
  return {
    milliseconds: warmMeanTime(() => tokenizer.run(source), quick),
    count: tokenizer.run(source).length,
  };
}

function compare(corpus: Corpus, folder: string, options: Options, report: Report): string[] {
  const name = `native ${corpus.id}`;
  const { language } = corpus;
  const path = corpus.prepare();
  const entries = scanners.map(({ id, flags }) => ({
    id,
    job: { program: flags && buildScanner(language, flags, folder), language, path, quick: options.quick },
  }));
  const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 5 }, options);
  report.requireFinished(name, all);
  const agree = report.requireAgreement(name, all, ({ count }) => `${count} tokens`);
  const speed = ({ milliseconds }: Result): number => statSync(path).size / milliseconds / 1000;
  const [ours, flex] = all.map((series) => summaryOf(series, speed));
  const ratio = agree && ours && flex ? ours.median / flex.median : undefined;
  const verdict =
    ratio === undefined ? [blank, blank] : [`${formatNumber(ratio)}×`, report.verdict(ratio >= 1)];
  return [corpus.label, ...all.map((series) => formatSeries(series, speed)), ...verdict];
}

export function run(options: Options, report: Report): void {
  const inputs = select(corpora, options.corpora).filter(({ isWhole }) => isWhole);
  if (inputs.length === 0 || select(scanners, options.contestants).length === 0) return;
  report.section(
    "Against native code",
    "MB/s. flex's scanners are built with `cc -O2`, read the file's bytes from memory, and fill the same three\n" +
      "arrays as `scan()`. The target is the speed of flex's default tables.",
  );
  const missing = missingTool();
  if (missing) {
    report.paragraph(`Skipped: \`${missing}\` is not installed.`);
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), "toks-flex-"));
  try {
    const rows = inputs.map((corpus) => compare(corpus, folder, options, report));
    report.table(["corpus", ...scanners.map(({ label }) => label), "against flex", "result"], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
