import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { corpora } from "../../corpora/corpus-list.js";
import { blank, formatCount, formatNumber, formatSeries } from "../../harness/format.js";
import { byId, type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds, type Series } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { warmMeanTime } from "../../harness/timing.js";
import { parsers } from "./parsers.js";

/** A file to parse, or a number of objects to check with `uniqueItems`. */
type Job = { quick: boolean } & ({ parser: string; path: string } | { objects: number });

interface Result {
  milliseconds: number;
  /** Of the parsed value. */
  hash?: string;
}

const comparisons = [
  { ours: "toks-json", peer: "native" },
  { ours: "toks-json5", peer: "jsonc-parser" },
  { ours: "toks-json5", peer: "jsonlint" },
];

export async function measure(job: Job): Promise<Result> {
  if ("objects" in job) {
    const { compile } = await import("toks/json");
    const validate = compile({ uniqueItems: true });
    const data = Array.from({ length: job.objects }, (_, id) => ({ kind: "item", tags: ["a", "b"], id }));
    return { milliseconds: warmMeanTime(() => validate(data), job.quick) };
  }
  const text = readFileSync(job.path, "utf8");
  const parse = await byId(parsers, job.parser).load();
  const milliseconds = warmMeanTime(() => parse(text), job.quick);
  return {
    milliseconds,
    hash: createHash("sha1")
      .update(JSON.stringify(parse(text)))
      .digest("hex"),
  };
}

const milliseconds = (result: Result): number => result.milliseconds;

/** How many times longer the first entry took than the second, if both were measured. */
function slowdown(all: Series<Result>[], ...ids: [string, string]): number | undefined {
  const [slow, fast] = ids
    .map((id) => all.find((series) => series.id === id))
    .map((one) => summaryOf(one, milliseconds));
  return slow && fast && slow.median / fast.median;
}

function runParsers(options: Options, report: Report): void {
  const [corpus] = select([byId(corpora, "json-whole")], options.corpora);
  const chosen = select(parsers, options.contestants);
  if (!corpus || chosen.length === 0) return;
  const path = corpus.prepare();
  const { size } = statSync(path);
  const name = "json parse";
  const entries = chosen.map(({ id }) => ({ id, job: { parser: id, path, quick: options.quick } }));
  const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 5 }, options);
  report.section(
    "JSON",
    `Parsing ${corpus.label}, ${formatNumber(size / 1e6)} MB. All must give the same value.`,
  );
  report.requireFinished(name, all);
  const agree = report.requireAgreement(name, all, ({ hash }) => `a value with hash ${hash}`);
  const label = (id: string): string => byId(parsers, id).label;
  report.table(
    ["parser", "MB/s"],
    all.map((series) => [
      label(series.id),
      formatSeries(series, (result) => size / result.milliseconds / 1000),
    ]),
  );
  const rows = comparisons.flatMap(({ ours, peer }) => {
    const found = agree && slowdown(all, peer, ours);
    return found ? [[`${label(ours)} against ${label(peer)}`, `${formatNumber(found)}×`]] : [];
  });
  report.table(["comparison", "ratio"], rows);
}

function runUniqueItems(options: Options, report: Report): void {
  if (select([{ id: "unique-items" }], options.corpora).length === 0) return;
  if (select([byId(parsers, "toks-json")], options.contestants).length === 0) return;
  const name = "json uniqueItems";
  const [few, many] = [10_000, 100_000];
  const entries = [few, many].map((objects) => ({
    id: `${objects}`,
    job: { objects, quick: options.quick },
  }));
  const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 3 }, options);
  report.section(
    "JSON Schema",
    "Milliseconds for `uniqueItems` on distinct objects. Linear time gives a ratio of 10, and quadratic time 100.",
  );
  report.requireFinished(name, all);
  const growth = slowdown(all, `${many}`, `${few}`);
  report.table(
    [`${formatCount(few)} objects`, `${formatCount(many)} objects`, "ratio"],
    [
      [
        ...all.map((series) => formatSeries(series, milliseconds)),
        growth ? `${formatNumber(growth)}×` : blank,
      ],
    ],
  );
}

export function run(options: Options, report: Report): void {
  runParsers(options, report);
  runUniqueItems(options, report);
}
