import { readFileSync, statSync, writeFileSync } from "node:fs";
import { describeFingerprint, fingerprint, type Language } from "../contestants/contestant.js";
import { contestants } from "../contestants/contestant-list.js";
import { type Corpus, corpora } from "../corpora/corpus-list.js";
import { type BarGroup, barChart } from "../harness/chart.js";
import { blank, formatCount, formatNumber, formatSeries } from "../harness/format.js";
import { byId, type Options, select } from "../harness/options.js";
import type { Report } from "../harness/report.js";
import { runRounds, type Series } from "../harness/rounds.js";
import { summaryOf } from "../harness/statistics.js";
import { warmMeanTime } from "../harness/timing.js";

interface Job {
  contestant: string;
  language: Language;
  path: string;
  quick: boolean;
}

interface Result {
  megabytesPerSecond: number;
  count: number;
  hash: number;
}

/** How many times faster than the peer we mean to be, on the whole files and on the excerpts. */
const targets = [
  { ours: "toks-tokenize", peer: "moo", whole: 2, excerpt: 2 },
  { ours: "toks-tokenize", peer: "chevrotain-start", whole: 1.2, excerpt: 1.2 },
  { ours: "toks-scan", peer: "chevrotain-offset", whole: 3, excerpt: 1.5 },
];

export async function measure({ contestant, language, path, quick }: Job): Promise<Result> {
  const source = readFileSync(path, "utf8");
  const tokenizer = await byId(contestants, contestant).load(language);
  const milliseconds = warmMeanTime(() => tokenizer.run(source), quick);
  return { megabytesPerSecond: statSync(path).size / milliseconds / 1000, ...fingerprint(tokenizer, source) };
}

const speed = (result: Result): number => result.megabytesPerSecond;

function compare(corpus: Corpus, all: Series<Result>[], report: Report): string[][] {
  return targets.flatMap((target) => {
    const [ours, peer] = [target.ours, target.peer].map((id) =>
      summaryOf(
        all.find((series) => series.id === id),
        speed,
      ),
    );
    if (!ours || !peer) return [];
    const ratio = ours.median / peer.median;
    const wanted = corpus.isWhole ? target.whole : target.excerpt;
    const title = `${byId(contestants, target.ours).label} against ${byId(contestants, target.peer).label}`;
    return [[corpus.label, title, `${formatNumber(ratio)}×`, `${wanted}×`, report.verdict(ratio >= wanted)]];
  });
}

function barsOf(corpus: Corpus, all: Series<Result>[]): BarGroup {
  const bars = all.map((series) => ({
    label: byId(contestants, series.id).label.replaceAll("`", ""),
    value: summaryOf(series, speed)?.median ?? 0,
    isOurs: series.id.startsWith("toks"),
  }));
  return { title: `${corpus.label}, MB/s`, bars };
}

export function run(options: Options, report: Report): void {
  const chosen = select(contestants, options.contestants);
  const inputs = select(corpora, options.corpora);
  if (chosen.length === 0 || inputs.length === 0) return;
  report.section(
    "Speed",
    "MB/s, garbage collection included. Each library has the same grammar and keeps every token but\n" +
      "whitespace and comments. All must agree on each token's type and offset.",
  );
  const speeds: string[][] = [];
  const ratios: string[][] = [];
  const groups: BarGroup[] = [];
  for (const corpus of inputs) {
    const name = `speed ${corpus.id}`;
    const path = corpus.prepare();
    const job = { language: corpus.language, path, quick: options.quick };
    const entries = chosen.map(({ id }) => ({ id, job: { ...job, contestant: id } }));
    const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 5 }, options);
    report.requireFinished(name, all);
    const agree = report.requireAgreement(name, all, describeFingerprint);
    const [first] = all.flatMap((series) => series.results);
    speeds.push([
      corpus.label,
      formatNumber(statSync(path).size / 1e6),
      agree && first ? formatCount(first.count) : blank,
      ...all.map((series) => formatSeries(series, speed)),
    ]);
    if (agree) ratios.push(...compare(corpus, all, report));
    groups.push(barsOf(corpus, all));
  }
  if (options.chart) writeFileSync(options.chart, barChart("Tokenizing speed in MB/s", groups));
  report.table(["corpus", "MB", "tokens", ...chosen.map(({ label }) => label)], speeds);
  report.table(["corpus", "comparison", "ratio", "at least", "result"], ratios);
}
