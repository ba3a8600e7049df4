import { isDeepStrictEqual } from "node:util";
import { blank, formatCount, formatNumber, formatSeries } from "../../harness/format.js";
import { byId, type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds, type Series } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { meanTime } from "../../harness/timing.js";
import { type CaseId, cases, type Runners } from "./cases.js";

interface Job {
  library: string;
  id: CaseId;
  n: number;
}

/** Milliseconds, or null if the library cannot express the case. */
type Result = number | null;

const wrongResult = "wrong result";

const libraries: { id: string; label: string; load(): Promise<{ runners: Runners }> }[] = [
  { id: "toks", label: "Toks", load: () => import("./toks.js") },
  { id: "moo", label: "moo", load: () => import("./moo.js") },
  { id: "chevrotain", label: "chevrotain", load: () => import("./chevrotain.js") },
  { id: "native", label: "`JSON.parse`", load: () => import("./native.js") },
];

export async function measure({ library, id, n }: Job): Promise<Result> {
  const runner = (await byId(libraries, library).load()).runners[id]?.();
  if (!runner) return null;
  const hardCase = byId(cases, id);
  const time = (size: number, milliseconds: number): number => {
    // Through bytes, so that the text is one flat string as a file's would be, and not a tree of pieces.
    const source = Buffer.from(hardCase.input(size)).toString();
    const work = runner(source);
    let tally: unknown;
    const mean = meanTime(
      () => {
        tally = work();
      },
      { runs: 1, milliseconds },
    );
    const expected = { ...hardCase.expected(size), end: source.length };
    if (isDeepStrictEqual(tally, expected)) return mean;
    throw new Error(wrongResult, { cause: { tally, expected } });
  };
  time(Math.ceil(n / 100), 100);
  return time(n, 200);
}

const milliseconds = (result: Result): number => result ?? Number.NaN;

const isExpressed = (series: Series<Result>): boolean => series.results[0] !== null;

function ratioOf(small: Series<Result>, large: Series<Result>): number | undefined {
  const [before, after] = [summaryOf(small, milliseconds), summaryOf(large, milliseconds)];
  return before && after ? after.median / before.median : undefined;
}

const peerTimeLimit = (options: Options): number => (options.quick ? 2 : 10);

/** One row for each chosen library that can express the case. */
function runCase(hardCase: (typeof cases)[number], options: Options, report: Report): string[][] {
  const name = `linear ${hardCase.id}`;
  const n = options.quick && hardCase.n > 1000 ? hardCase.n / 10 : hardCase.n;
  const chosen = select(libraries, options.contestants);
  const entries = chosen.flatMap(({ id: library }) =>
    [1, 10].map((scale) => ({
      id: `${library}-${scale}n`,
      job: { library, id: hardCase.id, n: n * scale },
      timeLimit: library === "toks" ? 12 * peerTimeLimit(options) : peerTimeLimit(options),
      unlessFailed: scale === 1 ? undefined : `${library}-1n`,
    })),
  );
  const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 3 }, options);
  // A peer that overflows or runs out of time is a finding. One with a wrong result was given a wrong grammar.
  report.requireFinished(
    name,
    all.filter(({ id, failure }) => id.startsWith("toks") || failure?.reason === wrongResult),
  );

  const rows = chosen.flatMap(({ id, label }) => {
    const [small, large] = [byId(all, `${id}-1n`), byId(all, `${id}-10n`)];
    if (!isExpressed(small)) return [];
    const ratio = ratioOf(small, large);
    return [
      [
        label,
        formatSeries(small, milliseconds),
        formatSeries(large, milliseconds),
        ratio === undefined ? blank : `${formatNumber(ratio)}×`,
      ],
    ];
  });
  return rows.map((row, index) => [...(index === 0 ? [hardCase.label, formatCount(n)] : ["", ""]), ...row]);
}

export function run(options: Options, report: Report): void {
  const chosen = select(cases, options.corpora);
  if (chosen.length === 0 || select(libraries, options.contestants).length === 0) return;
  report.section(
    "Hard inputs",
    "Milliseconds at size n and at 10n, with each result checked. Quadratic time gives a ratio near 100. Linear time\n" +
      "gives 10, and up to about 27 once the tokens outgrow the young heap.\n" +
      `A peer is listed where it can express the case, and is stopped after ${peerTimeLimit(options)} s.`,
  );
  report.table(
    ["input", "n", "library", "at n", "at 10n", "ratio"],
    chosen.flatMap((hardCase) => runCase(hardCase, options, report)),
  );
}
