import { readFileSync, statSync } from "node:fs";
import type { Toks } from "toks";
import { corpora } from "../corpora/corpus-list.js";
import { formatNumber, formatSeries } from "../harness/format.js";
import { byId, type Options, select } from "../harness/options.js";
import { measureInProcess } from "../harness/process.js";
import type { Report } from "../harness/report.js";
import { runRounds } from "../harness/rounds.js";

/** With no method, the job is to count one copy's tokens whole, which the streaming processes have no room for. */
interface Job {
  method?: string;
  path: string;
  copies: number;
}

interface Result {
  count: number;
  megabytesPerSecond: number;
  peakHeap: number;
  peakResident: number;
}

const heapLimit = 64;
const chunkSize = 64 * 1024;
const chunksPerSample = 16;

async function countByFeed(toks: Toks, chunks: Iterable<Uint8Array>): Promise<number> {
  const feed = toks.feed();
  let count = 0;
  for (const chunk of chunks) count += feed.write(chunk).length;
  return count + feed.end().length;
}

async function countByStream(toks: Toks, chunks: Iterable<Uint8Array>): Promise<number> {
  async function* arriving(): AsyncGenerator<Uint8Array> {
    yield* chunks;
  }
  let count = 0;
  for await (const _token of toks.stream(arriving())) count++;
  return count;
}

const methods = [
  { id: "toks-feed", label: "`feed()`", count: countByFeed },
  { id: "toks-stream", label: "`stream()`", count: countByStream },
];

function* chunksOf(bytes: Uint8Array, copies: number, sample: () => void): Generator<Uint8Array> {
  let chunks = 0;
  for (let copy = 0; copy < copies; copy++) {
    for (let start = 0; start < bytes.length; start += chunkSize) {
      yield bytes.subarray(start, start + chunkSize);
      if (++chunks % chunksPerSample === 0) sample();
    }
  }
}

export async function measure({ method, path, copies }: Job): Promise<Result | number> {
  const toks = await (await import("../contestants/toks.js")).build("c");
  const bytes = readFileSync(path);
  if (method === undefined) return toks.tokenize(bytes.toString()).length;

  const peak = { peakHeap: 0, peakResident: 0 };
  const sample = (): void => {
    const { heapUsed, rss } = process.memoryUsage();
    peak.peakHeap = Math.max(peak.peakHeap, heapUsed / 1e6);
    peak.peakResident = Math.max(peak.peakResident, rss / 1e6);
  };
  const countTokens = byId(methods, method).count;
  await countTokens(toks, chunksOf(bytes, 1, sample));
  const start = performance.now();
  const count = await countTokens(toks, chunksOf(bytes, copies, sample));
  return { count, megabytesPerSecond: (bytes.length * copies) / (performance.now() - start) / 1000, ...peak };
}

export function run(options: Options, report: Report): void {
  const chosen = select(methods, options.contestants);
  const [corpus] = select([byId(corpora, "c-whole")], options.corpora);
  if (chosen.length === 0 || !corpus) return;
  const path = corpus.prepare();
  const { size } = statSync(path);
  const copies = Math.ceil((options.quick ? 50e6 : 1e9) / size);
  const whole = measureInProcess<number>(import.meta.url, { path, copies: 1 } satisfies Job);
  if ("failure" in whole) throw new Error(whole.failure.reason);
  const expected = whole.result * copies;

  const nodeFlags = [`--max-old-space-size=${heapLimit}`];
  report.section(
    "Streaming",
    `${formatNumber((size * copies) / 1e6)} MB of C (${corpus.label}, ${copies} times) as UTF-8 bytes in ` +
      `${chunkSize / 1024} KiB chunks, under \`${nodeFlags[0]}\`.\n` +
      "Memory is sampled after every MiB. Resident memory includes Node itself and one copy of the file.",
  );
  const entries = chosen.map(({ id }) => ({ id, nodeFlags, job: { method: id, path, copies } }));
  const all = runRounds<Job, Result>(
    { name: "stream", module: import.meta.url, entries, rounds: 3 },
    options,
  );
  report.requireFinished("stream", all);
  const rows = all.map((series) => {
    const wrong = series.results.find(({ count }) => count !== expected);
    if (wrong) report.fail(`stream, ${series.id}: ${wrong.count} tokens, not ${expected}`);
    return [
      byId(methods, series.id).label,
      formatSeries(series, (result) => result.megabytesPerSecond),
      formatSeries(series, (result) => result.peakHeap),
      formatSeries(series, (result) => result.peakResident),
    ];
  });
  report.table(["method", "MB/s", "peak heap, MB", "peak resident, MB"], rows);
}
