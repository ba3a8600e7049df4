import { resolve } from "node:path";
import { parseArgs } from "node:util";

/** The command line, checked. */
export interface Options {
  suites: string[];
  rows: string[];
  corpora: string[];
  contestants: string[];
  /** Whether `speed` races every contestant that can do a row's work, and not only the usual ones. */
  all: boolean;
  /** A checkout to race in every row of `speed`, in place of the last release. */
  against: string | undefined;
  /** Short runs and smaller inputs: for tuning, not for publishing. */
  quick: boolean;
  /** Set only by `--rounds`: each suite has a default of its own. */
  rounds: number | undefined;
  /** The folder for CPU profiles, if they are wanted. */
  profile: string | undefined;
  /** The file for a chart of the `speed` suite, if one is wanted. */
  chart: string | undefined;
  help: boolean;
}

export class UsageError extends Error {}

export function usage(suites: string[]): string {
  return `Usage: npm run bench -- [suite...] [options]

Suites: ${suites.join(", ")}
Without one, ${suites[0]} and ${suites[1]} run; with a filter or --against, only ${suites[0]}.

  --row a,b          only these rows of speed or cliffs: scan-c, scan, cursor, tokenize-js-100k, tiny, startup, ...
  --corpus a,b       only these inputs: c, json, js, whole, 100k, c-100k; in linear, nested, unclosed, ...
  --contestant a,b   only these contestants: toks, js-kernel, released, re2c, flex, re2js, moo, chevrotain, ...
  --all              in speed, every contestant that can do a row's work
  --against folder   in speed, race that built checkout in every row, as the contestant "released"
  --quick            one short round on smaller inputs, for tuning
  --rounds n         processes for each measurement
  --profile folder   one round, with a CPU profile of each process written there and its hottest functions listed
  --chart file       draw the speed suite's figures there, as SVG
  --help             show this`;
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        row: { type: "string", multiple: true, default: [] },
        corpus: { type: "string", multiple: true, default: [] },
        contestant: { type: "string", multiple: true, default: [] },
        all: { type: "boolean", default: false },
        against: { type: "string" },
        quick: { type: "boolean", default: false },
        rounds: { type: "string" },
        profile: { type: "string" },
        chart: { type: "string" },
        help: { type: "boolean", short: "h", default: false },
      },
    });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function pathOf(given: string | undefined): string | undefined {
  return given && resolve(process.env.INIT_CWD ?? ".", given);
}

export function parseOptions(args: string[], suites: string[]): Options {
  const { values, positionals } = parseFlags(args);
  const unknown = positionals.find((name) => !suites.includes(name));
  if (unknown !== undefined) throw new UsageError(`There is no suite "${unknown}".`);
  if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) {
    throw new UsageError(`--rounds takes a whole number from 1 up, not "${values.rounds}".`);
  }
  const isNarrowed = [values.row, values.corpus, values.contestant, values.against ?? []].flat().length > 0;
  return {
    suites: positionals.length > 0 ? positionals : suites.slice(0, isNarrowed ? 1 : 2),
    rows: values.row.flatMap((list) => list.split(",")),
    corpora: values.corpus.flatMap((list) => list.split(",")),
    contestants: values.contestant.flatMap((list) => list.split(",")),
    all: values.all,
    against: pathOf(values.against),
    quick: values.quick,
    rounds: values.rounds === undefined ? undefined : Number(values.rounds),
    profile: pathOf(values.profile),
    chart: pathOf(values.chart),
    help: values.help,
  };
}

/** The items a filter names by whole parts of their ids: `c` picks `c-100k` and not `chevrotain`. */
export function select<Item extends { id: string }>(items: readonly Item[], filter: string[]): Item[] {
  return items.filter(
    ({ id }) => filter.length === 0 || filter.some((word) => `-${id}-`.includes(`-${word}-`)),
  );
}

/** The rows that `--row` names. A word that names none is refused. */
export function selectRows<Row extends { id: string }>(rows: readonly Row[], options: Options): Row[] {
  const unknown = options.rows.find((word) => select(rows, [word]).length === 0);
  if (unknown !== undefined) {
    throw new UsageError(
      `There is no row "${unknown}". The rows are ${rows.map(({ id }) => id).join(", ")}.`,
    );
  }
  return select(rows, options.rows);
}

export function byId<Item extends { id: string }>(items: readonly Item[], id: string): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new Error(`"${id}" is none of ${items.map((known) => known.id).join(", ")}`);
  return item;
}
