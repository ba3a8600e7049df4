import { blank, formatNumber } from "../../harness/format.js";
import { byId, type Options, selectRows } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds } from "../../harness/rounds.js";
import { summarize } from "../../harness/statistics.js";
import { meanTime } from "../../harness/timing.js";
import { features } from "./features.js";
import { peers } from "./peers.js";
import type { Row } from "./row.js";
import { grammars, uses } from "./uses.js";

export const rows: readonly Row[] = [...features, ...uses, ...grammars, ...peers];

/** Milliseconds for each side: to warm up, and to be measured. */
const paces = { quick: [100, 100], full: [200, 200], profile: [200, 3000] };

/** The sides of a process take turns of this many milliseconds. */
const TURN = 50;

interface Job {
  row: string;
  sides: string[];
  pace: keyof typeof paces;
}

/** One side in one round. */
export interface Figure {
  side: string;
  /** For each unit of the row. */
  milliseconds: number;
  outcome: string;
}

export async function measure(job: Job): Promise<Figure[]> {
  const { sides: builders } = byId(rows, job.row);
  const [warmUp, length] = paces[job.pace];
  const sides = [];
  for (const name of job.sides) sides.push({ ...(await builders[name]()), times: [] as number[] });
  for (const { run } of sides) meanTime(() => run(), { runs: 2, milliseconds: warmUp });
  const end = performance.now() + length * sides.length;
  do {
    for (const { run, times } of sides) times.push(meanTime(() => run(), { runs: 1, milliseconds: TURN }));
  } while (performance.now() < end);
  return sides.map(({ times, units, check }, index) => ({
    side: job.sides[index],
    milliseconds: times.reduce((sum, time) => sum + time) / times.length / units,
    outcome: check(),
  }));
}

/** The cells of a row after its name: the figures of Toks and of the others, their ratio, the target and the verdict. */
export function cellsOf({ sides, unit, limit }: Row, figures: Figure[]): string[] {
  const [ours, ...others] = Object.keys(sides).map((name) => ({
    name,
    times: figures.filter(({ side }) => side === name).map(({ milliseconds }) => milliseconds),
  }));
  const show = ({ times }: typeof ours): string => {
    const { median } = summarize(times);
    return unit === "byte" ? `${formatNumber(0.001 / median)} MB/s` : `${formatNumber(median * 1000)} µs`;
  };
  const { median: ratio, spread } = summarize(
    ours.times.map((time, round) => time / Math.min(...others.map(({ times }) => times[round]))),
  );
  const isSpeedUp = limit < 1;
  const deviation = spread === undefined ? "" : ` ±${Math.round(spread * 100)}%`;
  return [
    show(ours),
    others.map((other) => `${other.name}: ${show(other)}`).join(", "),
    (isSpeedUp ? `${formatNumber(1 / ratio)}× as fast` : `${formatNumber(ratio)}×`) + deviation,
    isSpeedUp ? `${Math.round(1 / limit)}× as fast` : `${limit}×`,
    ratio <= limit ? "yes" : "**no**",
  ];
}

/** The figures of all rounds; or none, if a side failed or the sides disagree. */
function race(row: Row, options: Options, report: Report): Figure[] | undefined {
  row.prepare?.();
  const names = Object.keys(row.sides);
  const pace = options.profile ? "profile" : options.quick ? "quick" : "full";
  const entries = (row.hasPeers ? names.map((name) => [name]) : [names]).map((sides) => ({
    id: sides.join(" and "),
    job: { row: row.id, sides, pace } satisfies Job,
  }));
  const all = runRounds<Job, Figure[]>(
    { name: row.id, module: import.meta.url, entries, rounds: 3 },
    options,
  );
  report.requireFinished(row.id, all);
  if (all.some(({ failure }) => failure)) return undefined;
  const figures = all.flatMap(({ results }) => results.flat());
  const bySide = figures.map((figure) => ({ id: figure.side, results: [figure] }));
  return report.requireAgreement(row.id, bySide, ({ outcome }) => outcome) ? figures : undefined;
}

export function run(options: Options, report: Report): void {
  const chosen = selectRows(rows, options);
  report.section(
    "Cliffs",
    "Each row sets Toks beside the same work without the feature, or beside a peer. It measures `scan()` unless it says\n" +
      "otherwise. The ratio is the time of Toks over that of the fastest other side, and should not exceed the target.",
  );
  const columns = ["Toks", "beside", "ratio", "target", "met"];
  report.table(
    ["row", "work", ...columns],
    chosen.map((row) => {
      const figures = race(row, options, report);
      return [row.id, row.label, ...(figures ? cellsOf(row, figures) : columns.map(() => blank))];
    }),
  );
}
