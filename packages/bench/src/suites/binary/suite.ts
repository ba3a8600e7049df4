import { blank, formatCount, formatNumber, formatSeries } from "../../harness/format.js";
import { byId, type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { type Entry, runRounds, type Series } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { libraries, readField, readRecords, recordSize } from "./workloads.js";

/** With no chunk size, the bytes are one field. With one, they are small records. */
interface Job {
  library: string;
  bytes: number;
  chunkSize?: number;
}

interface Result {
  milliseconds: number;
  /** In MB, and only where the process may force a collection: what survives the first one, and the most that does. */
  firstLive: number;
  peakLive: number;
  peakResident: number;
}

const peer = "stream-tokenizr";
/** The peer recurses for each record in a chunk, and overflows its stack on large ones. */
const smallChunk = 1024;
const largeChunk = 64 * 1024;
const chunksPerSample = 256;

export async function measure({ library, bytes, chunkSize }: Job): Promise<Result> {
  const loaded = await byId(libraries, library).load();
  const live: number[] = [];
  let chunks = 0;
  const sample = (): void => {
    if (!globalThis.gc || chunks++ % chunksPerSample !== 0) return;
    // The second collection waits for the first to finish freeing buffers.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    live.push((heapUsed + arrayBuffers) / 1e6);
  };
  const work = (size: number, onChunk?: () => void): Promise<void> =>
    chunkSize
      ? readRecords(loaded, Math.round(size / recordSize), chunkSize, onChunk)
      : readField(loaded, size);
  await work(1e6);
  const start = performance.now();
  await work(bytes, sample);
  return {
    milliseconds: performance.now() - start,
    firstLive: live[0] ?? 0,
    peakLive: Math.max(0, ...live),
    peakResident: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

const milliseconds = (result: Result): number => result.milliseconds;

/** Only the peer may fail without failing the run. */
function contest(name: string, entries: Entry<Job>[], options: Options, report: Report): Series<Result>[] {
  const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 3 }, options);
  report.requireFinished(
    name,
    all.filter(({ id }) => !id.startsWith(peer)),
  );
  return all;
}

function timeRatio(slow: Series<Result> | undefined, fast: Series<Result>): number | undefined {
  const [above, below] = [summaryOf(slow, milliseconds), summaryOf(fast, milliseconds)];
  return above && below ? above.median / below.median : undefined;
}

const formatRatio = (ratio: number | undefined): string =>
  ratio === undefined ? blank : `${formatNumber(ratio)}×`;

function runRecords(options: Options, report: Report): void {
  const bytes = options.quick ? 5e6 : 20e6;
  const entries = select(libraries, options.contestants).map(({ id }) => ({
    id,
    job: { library: id, bytes, chunkSize: smallChunk },
  }));
  const all = contest("binary records", entries, options, report);
  const baseline = all.find(({ id }) => id === peer);
  report.paragraph(
    `${bytes / 1e6} MB of records in 1 KiB chunks. On much larger ones the peer overflows its stack.`,
  );
  report.table(
    ["library", "MB/s", `against ${peer}`],
    all.map((series) => {
      const ratio = series === baseline ? undefined : timeRatio(baseline, series);
      return [
        byId(libraries, series.id).label,
        formatSeries(series, (result) => bytes / result.milliseconds / 1000),
        formatRatio(ratio),
      ];
    }),
  );
}

function runStream(options: Options, report: Report): void {
  const [library] = select([byId(libraries, "toks-binary")], options.contestants);
  if (!library) return;
  const bytes = options.quick ? 50e6 : 1e9;
  const nodeFlags = ["--max-old-space-size=64", "--expose-gc"];
  const job = { library: library.id, bytes, chunkSize: largeChunk };
  const [series] = contest("binary stream", [{ id: library.id, nodeFlags, job }], options, report);
  report.paragraph(
    `${formatCount(bytes / 1e6)} MB of records in 64 KiB chunks, under \`${nodeFlags[0]}\`. ` +
      "Live memory is the heap and buffers left by a collection, forced after every 16 MiB.",
  );
  report.table(
    ["library", "MB/s", "live at first, MB", "peak live, MB", "peak resident, MB"],
    [
      [
        library.label,
        formatSeries(series, (result) => bytes / result.milliseconds / 1000),
        formatSeries(series, (result) => result.firstLive),
        formatSeries(series, (result) => result.peakLive),
        formatSeries(series, (result) => result.peakResident),
      ],
    ],
  );
}

function runField(options: Options, report: Report): void {
  const chosen = select(libraries, options.contestants);
  const entries = chosen.flatMap(({ id }) =>
    [10, 100].map((size) => ({
      id: `${id}-${size}`,
      job: { library: id, bytes: size * 1e6 },
      timeLimit: id === peer && options.quick ? 3 : 30,
    })),
  );
  const all = contest("binary field", entries, options, report);
  report.paragraph("Milliseconds for one field in 1 KB chunks. Linear time gives a ratio near 10.");
  report.table(
    ["library", "10 MB", "100 MB", "ratio"],
    chosen.map(({ id, label }) => {
      const [small, large] = [byId(all, `${id}-10`), byId(all, `${id}-100`)];
      const ratio = timeRatio(large, small);
      return [
        label,
        formatSeries(small, milliseconds),
        formatSeries(large, milliseconds),
        formatRatio(ratio),
      ];
    }),
  );
}

const parts = [
  { id: "records", run: runRecords },
  { id: "gigabyte", run: runStream },
  { id: "field", run: runField },
];

export function run(options: Options, report: Report): void {
  const chosen = select(parts, options.corpora);
  if (chosen.length === 0 || select(libraries, options.contestants).length === 0) return;
  report.section(
    "Binary streams",
    `A record is ${recordSize} bytes: two integers and a string, read in a loop and piped on as one object.`,
  );
  for (const part of chosen) part.run(options, report);
}
