import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import type { Fingerprint } from "../../contestants/contestant.js";
import { type Contestant, type ContestantId, labels } from "../../contestants/contestant-list.js";
import { corpora } from "../../corpora/corpus-list.js";
import { prepareRealCode, realCode } from "../../corpora/real-code.js";
import { type BarGroup, barChart } from "../../harness/chart.js";
import { formatNumber, formatSeries } from "../../harness/format.js";
import { type Options, select, selectRows } from "../../harness/options.js";
import { measureInProcess } from "../../harness/process.js";
import type { Report } from "../../harness/report.js";
import { runRounds, type Series } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { entrantsOf, prepare } from "./entrants.js";
import type { Job } from "./measure.js";
import { type Row, type Table, tables } from "./rows.js";

/** A row, run. */
interface Race {
  row: Row;
  all: Series<number>[];
}

const module = new URL("measure.js", import.meta.url).href;

const isCold = ({ work }: Row): boolean => typeof work === "string";
const inputOf = ({ work }: Row): string => (typeof work === "string" ? "" : work.input);
const medianOf = (series: Series<number> | undefined): number | undefined =>
  summaryOf(series, Number)?.median;

/** No noise explains a third of the speed of Toks, and the rounds of such contestants would take the most time. */
function isFarBehind(series: Series<number>, all: Series<number>[]): boolean {
  const ours = medianOf(all.find(({ id }) => id === "toks")) ?? 0;
  return 3 * (medianOf(series) ?? Infinity) < ours;
}

function race(row: Row, contestants: Contestant[], options: Options, report: Report): Race {
  const { id: name, work } = row;
  const input = inputOf(row);
  const file = input in realCode ? prepareRealCode(input) : corpora.find(({ id }) => id === input)?.prepare();
  const pace = options.profile ? "profile" : options.quick ? "quick" : "full";
  const job: Job = { contestant: { id: "toks" }, work, file, pace };
  if (!isCold(row)) {
    const outcome = measureInProcess<Fingerprint>(module, job);
    if ("failure" in outcome) {
      const all = [{ id: "toks", results: [], ...outcome }];
      report.requireFinished(name, all);
      return { row, all };
    }
    job.expected = outcome.result;
  }
  const entries = contestants.map((contestant) => ({ id: contestant.id, job: { ...job, contestant } }));
  const length = isCold(row) ? { rounds: 15 } : { rounds: 3, isSettled: isFarBehind };
  const all = runRounds<Job, number>({ name, module, entries, ...length }, options);
  report.requireFinished(name, all);
  return { row, all };
}

function cellOf({ row, all }: Race, id: string): string {
  const [ours, theirs] = ["toks", id].map((wanted) => all.find((series) => series.id === wanted));
  const [mine, other] = [medianOf(ours), medianOf(theirs)];
  const figure = formatSeries(theirs, Number);
  if (id === "toks" || !mine || !other) return figure;
  return `${figure} (${formatNumber(isCold(row) ? other / mine : mine / other)}×)`;
}

function writeTable(races: Race[], { against }: Options, report: Report): void {
  const names = { ...labels, ...(against && { released: `Toks in ${basename(against)}` }) };
  const columns = Object.entries(names).filter(([id]) =>
    races.some(({ all }) => all.some((series) => series.id === id)),
  );
  report.table(
    ["row", "work", ...columns.map(([, name]) => name)],
    races.map((one) => [one.row.id, one.row.label, ...columns.map(([id]) => cellOf(one, id))]),
  );
}

/** Another checkout is left out: the chart is for those who choose a library. */
function barsOf({ row, all }: Race): BarGroup {
  const bars = all.flatMap((series) => {
    const [value, label] = [medianOf(series), labels[series.id as ContestantId]];
    return value && series.id !== "released" ? [{ label, value, isOurs: label.startsWith("Toks") }] : [];
  });
  return { title: row.label, bars };
}

function chosenRows(suite: Table["suite"], options: Options): Row[] {
  const rows = tables.flatMap((table) =>
    table.suite === suite || options.rows.length > 0 ? table.rows : [],
  );
  return selectRows(rows, options).filter(
    (row) =>
      select([{ id: inputOf(row) }], options.corpora).length > 0 && entrantsOf(row, options).length > 0,
  );
}

export function run(options: Options, report: Report, suite: Table["suite"] = "speed"): void {
  const chosen = chosenRows(suite, options);
  if (chosen.length === 0) return;
  report.section(
    "Speed",
    "The contestants of a row have the same grammar, and agree on each token's type, start and end. Garbage collection\n" +
      "is included. In brackets is how many times as fast Toks is: below 1×, the other is faster.",
  );
  const notes = new Set<string>();
  const groups: BarGroup[] = [];
  for (const { title, description, rows } of tables) {
    const races: Race[] = [];
    for (const row of rows.filter((one) => chosen.includes(one))) {
      const contestants: Contestant[] = [];
      for (const id of entrantsOf(row, options)) {
        const { contestant, note } = prepare(id, row.work, options);
        if (contestant) contestants.push(contestant);
        if (note) notes.add(`- ${note}`);
      }
      if (contestants.length > 0) races.push(race(row, contestants, options, report));
    }
    if (races.length === 0) continue;
    report.paragraph(`### ${title}\n\n${description}`);
    writeTable(races, options, report);
    groups.push(...races.filter(({ row }) => row.isCharted).map(barsOf));
  }
  if (notes.size > 0) report.paragraph([...notes].join("\n"));
  if (options.chart) writeFileSync(options.chart, barChart("Speed in MB/s", groups));
}
