import { describeFingerprint, fingerprint } from "../../contestants/contestant.js";
import { blank, formatNumber, formatSeries } from "../../harness/format.js";
import { byId, type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { warmMeanTime } from "../../harness/timing.js";
import { type WorkloadId, workloads } from "./workloads.js";

interface Job {
  library: string;
  workload: WorkloadId;
  quick: boolean;
}

interface Result {
  megabytesPerSecond: number;
  count: number;
  hash: number;
}

const libraries = [
  { id: "toks", label: "Toks `tokenize()`", load: () => import("./toks.js") },
  { id: "moo", label: "moo", load: () => import("./moo.js") },
  { id: "chevrotain", label: "chevrotain `onlyStart`", load: () => import("./chevrotain.js") },
];

export async function measure({ library, workload, quick }: Job): Promise<Result> {
  const tokenizer = (await byId(libraries, library).load()).tokenizers[workload]();
  const inputs = byId(workloads, workload).inputs();
  const bytes = inputs.reduce((total, input) => total + Buffer.byteLength(input), 0);
  const milliseconds = warmMeanTime(() => inputs.map((input) => tokenizer.run(input).length), quick);
  return { megabytesPerSecond: bytes / milliseconds / 1000, ...fingerprint(tokenizer, inputs[0]) };
}

const speed = (result: Result): number => result.megabytesPerSecond;

export function run(options: Options, report: Report): void {
  const chosen = select(libraries, options.contestants);
  const inputs = select(workloads, options.corpora);
  if (chosen.length === 0 || inputs.length === 0) return;
  report.section(
    "Other shapes of work",
    "MB/s on generated text, 100 KB of it unless said. The target is to be faster than both peers.",
  );
  const rows = inputs.map(({ id: workload, label }) => {
    const name = `shapes ${workload}`;
    const entries = chosen.map(({ id }) => ({ id, job: { library: id, workload, quick: options.quick } }));
    const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 5 }, options);
    report.requireFinished(name, all);
    const agree = report.requireAgreement(name, all, describeFingerprint);
    const [ours, ...peers] = all.map((series) => summaryOf(series, speed)?.median ?? Number.NaN);
    const ratio = ours / Math.max(...peers);
    const judged = agree && all.length === libraries.length && !Number.isNaN(ratio);
    const verdict = judged ? [`${formatNumber(ratio)}×`, report.verdict(ratio >= 1)] : [blank, blank];
    return [label, ...all.map((series) => formatSeries(series, speed)), ...verdict];
  });
  report.table(["work", ...chosen.map(({ label }) => label), "against the faster", "result"], rows);
}
