import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { describeFingerprint, fingerprint, type Tokenizer } from "../../contestants/contestant.js";
import { type Corpus, corpora } from "../../corpora/corpus-list.js";
import { blank, formatNumber, formatSeries } from "../../harness/format.js";
import { byId, type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { warmMeanTime } from "../../harness/timing.js";
import type { ParseJob, ParseResult } from "./parsing.js";

interface Job {
  library: string;
  path: string;
  quick: boolean;
}

interface Result {
  speed: number;
  count: number;
  hash: number;
}

const libraries: { id: string; label: string; load(): Promise<{ tokenizer: Tokenizer }> }[] = [
  { id: "toks", label: "`toks/c`", load: () => import("./toks.js") },
  { id: "moo", label: "moo", load: () => import("./moo.js") },
];

const targets = { ratio: 2, seconds: 10, megabytes: 2000 };

export async function measure({ library, path, quick }: Job): Promise<Result> {
  const { tokenizer } = await byId(libraries, library).load();
  const source = readFileSync(path, "utf8");
  const speed = statSync(path).size / 1000 / warmMeanTime(() => tokenizer.run(source), quick);
  return { speed, ...fingerprint(tokenizer, source) };
}

function tokenizing(inputs: Corpus[], options: Options, report: Report): void {
  const chosen = select(libraries, options.contestants);
  const rows = inputs.map((corpus) => {
    const name = `c ${corpus.id}`;
    const job = { path: corpus.prepare(), quick: options.quick };
    const entries = chosen.map(({ id }) => ({ id, job: { ...job, library: id } }));
    const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 5 }, options);
    report.requireFinished(name, all);
    const agree = report.requireAgreement(name, all, describeFingerprint);
    const [ours, peer] = all.map((series) => summaryOf(series, ({ speed }) => speed));
    const ratio = agree && ours && peer ? ours.median / peer.median : undefined;
    const verdict = ratio
      ? [`${formatNumber(ratio)}×`, report.verdict(ratio >= targets.ratio)]
      : [blank, blank];
    return [corpus.label, ...all.map((series) => formatSeries(series, ({ speed }) => speed)), ...verdict];
  });
  report.table(["corpus", ...chosen.map(({ label }) => label), "ratio", `at least ${targets.ratio}×`], rows);
}

function parsing(corpus: Corpus, options: Options, report: Report): void {
  if (spawnSync("cpp", ["--version"]).status !== 0) {
    report.paragraph("Parsing is skipped: it needs `cpp`.");
    return;
  }
  const name = "c parse";
  const module = new URL("parsing.js", import.meta.url).href;
  const entries = [{ id: "toks", job: { path: corpus.prepare() } }];
  const [series] = runRounds<ParseJob, ParseResult>({ name, module, entries, rounds: 3 }, options);
  report.requireFinished(name, [series]);
  report.paragraph(
    `\`parse(preprocess(file))\` on ${corpus.label} with the system's headers, once in a new process.`,
  );
  const figures = [
    ["seconds", "seconds, `cpp` included"],
    ["megabytes", "peak memory, MB"],
  ] as const;
  const rows = figures.map(([key, label]) => {
    const summary = summaryOf(series, (result) => result[key]);
    const verdict = summary ? report.verdict(summary.median < targets[key]) : blank;
    return [label, formatSeries(series, (result) => result[key]), formatNumber(targets[key]), verdict];
  });
  report.table(["figure", "measured", "under", "result"], rows);
}

export function run(options: Options, report: Report): void {
  const inputs = select(corpora, options.corpora).filter(({ language }) => language === "c");
  const chosen = select(libraries, options.contestants);
  if (inputs.length === 0 || chosen.length === 0) return;
  report.section(
    "C",
    "MB/s of `tokenize` from `toks/c`, beside moo with the same token types. Both must agree on each token's\n" +
      "type and offset.",
  );
  tokenizing(inputs, options, report);
  const whole = inputs.find(({ isWhole }) => isWhole);
  if (whole && chosen[0].id === "toks") parsing(whole, options, report);
}
