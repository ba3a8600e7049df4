import { blank, formatSeries } from "../../harness/format.js";
import { byId, type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { firstWord, ruleCount } from "./grammar.js";

interface Result {
  importTime: number;
  buildTime: number;
}

const targetMilliseconds = 50;

/** Each id is also the name of the library's package. */
const libraries = [
  { id: "toks", label: "Toks", load: () => import("./toks.js") },
  { id: "moo", label: "moo", load: () => import("./moo.js") },
  { id: "chevrotain", label: "chevrotain", load: () => import("./chevrotain.js") },
];

export async function measure(library: string): Promise<Result> {
  const importStart = performance.now();
  await import(library);
  const importTime = performance.now() - importStart;

  const { firstToken } = await byId(libraries, library).load();
  const buildStart = performance.now();
  const text = firstToken();
  const buildTime = performance.now() - buildStart;
  if (text !== firstWord) throw new Error(`the first token is "${text}", not "${firstWord}"`);
  return { importTime, buildTime };
}

const buildTime = (result: Result): number => result.buildTime;

export function run(options: Options, report: Report): void {
  const entries = select(libraries, options.contestants).map(({ id }) => ({ id, job: id }));
  if (entries.length === 0) return;
  report.section(
    "Start-up",
    `Milliseconds in a new process, with no warm-up: importing the library, then building a ${ruleCount}-rule\n` +
      "tokenizer with Unicode identifiers and tokenizing one line to get its first token.",
  );
  const all = runRounds<string, Result>(
    { name: "startup", module: import.meta.url, entries, rounds: 15 },
    options,
  );
  report.requireFinished("startup", all);
  const rows = all.map((series) => {
    const ours = series.id === "toks" ? summaryOf(series, buildTime) : undefined;
    return [
      byId(libraries, series.id).label,
      formatSeries(series, (result) => result.importTime),
      formatSeries(series, buildTime),
      ours ? report.verdict(ours.median < targetMilliseconds) : blank,
    ];
  });
  report.table(["library", "import", "build and first token", `under ${targetMilliseconds}`], rows);
}
