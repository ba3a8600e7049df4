import { readFileSync } from "node:fs";
import { labels, loadLibrary } from "../contestants/contestant-list.js";
import { corpora } from "../corpora/corpus-list.js";
import type { SharedGrammar } from "../grammars/grammar-list.js";
import { formatSeries } from "../harness/format.js";
import { bytesInUse, heapFlags } from "../harness/heap.js";
import { byId, type Options, select } from "../harness/options.js";
import type { Report } from "../harness/report.js";
import { runRounds } from "../harness/rounds.js";
import { meanTime } from "../harness/timing.js";

interface Job {
  contestant: string;
  language: SharedGrammar;
  path: string;
}

interface Result {
  bytesPerToken: number;
  count: number;
}

const contestants = [
  { id: "toks-tokenize", label: "Toks `tokenize()`", library: "toks", method: "tokenize" } as const,
  { id: "toks-scan", label: "Toks `scan()`", library: "toks", method: "scan" } as const,
  ...(["moo", "chevrotain-start", "chevrotain-offset"] as const).map(
    (id) => ({ id, label: labels[id], library: id, method: "tokenize" }) as const,
  ),
];

/** Results of a small input are kept many times over, so that they dwarf what else the heap does. */
const charactersKept = 5_000_000;

export async function measure({ contestant, language, path }: Job): Promise<Result> {
  const source = readFileSync(path, "utf8");
  const { library, method } = byId(contestants, contestant);
  const tokenizer = await loadLibrary({ id: library }, { grammar: language, method });
  // The warm-up is on a short text, so that a buffer which a tokenizer keeps between runs is counted too.
  meanTime(() => tokenizer.run('{"warm": [1, true]}'), { runs: 100, milliseconds: 0 });
  const before = bytesInUse();
  const kept = Array.from({ length: Math.ceil(charactersKept / source.length) }, () => tokenizer.run(source));
  const bytes = bytesInUse() - before;
  const count = (kept[0] as ArrayLike<unknown>).length;
  return { bytesPerToken: bytes / (count * kept.length), count };
}

const bytesPerToken = (result: Result): number => result.bytesPerToken;

export function run(options: Options, report: Report): void {
  const chosen = select(contestants, options.contestants);
  const inputs = select(corpora, options.corpora);
  if (chosen.length === 0 || inputs.length === 0) return;
  report.section(
    "Memory",
    "Bytes a token that a result keeps alive after a full collection, on the heap and in typed arrays.\n" +
      "The source text is not counted.",
  );
  const rows = inputs.map((corpus) => {
    const name = `memory ${corpus.id}`;
    const job = { language: corpus.language, path: corpus.prepare() };
    const entries = chosen.map(({ id }) => ({ id, nodeFlags: heapFlags, job: { ...job, contestant: id } }));
    const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 3 }, options);
    report.requireFinished(name, all);
    report.requireAgreement(name, all, ({ count }) => `${count} tokens`);
    return [corpus.label, ...all.map((series) => formatSeries(series, bytesPerToken))];
  });
  report.table(["corpus", ...chosen.map(({ label }) => label)], rows);
}
