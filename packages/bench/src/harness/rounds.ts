import { join } from "node:path";
import type { Options } from "./options.js";
import { type Failure, measureInProcess, type ProcessSettings } from "./process.js";
import { hottestFunctions } from "./profile.js";

/** One thing to measure. */
export interface Entry<Job> extends ProcessSettings {
  id: string;
  job: Job;
  /** The id of an easier entry. Once that one has failed, this one is not tried. */
  unlessFailed?: string;
}

/** An entry's results, one for each round; or none, and why. */
export interface Series<Result> {
  id: string;
  results: Result[];
  failure?: Failure;
}

export interface Contest<Job, Result> {
  /** Shown while it runs, and in the names of profiles. */
  name: string;
  /** The URL of the module that exports `measure(job)`. */
  module: string;
  entries: Entry<Job>[];
  /** Rounds in a full run. */
  rounds: number;
  /** Whether an entry needs no more rounds. It is not asked if the options give a number of rounds. */
  isSettled?(series: Series<Result>, all: Series<Result>[]): boolean;
}

const profileName = (contest: string, id: string): string =>
  `${`${contest}-${id}`.replace(/\W+/g, "-")}.cpuprofile`;

function profileFlags({ profile }: Options, name: string): string[] {
  return profile === undefined ? [] : ["--cpu-prof", `--cpu-prof-dir=${profile}`, `--cpu-prof-name=${name}`];
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/**
 * Measures each entry once a round, each time in a new process, so that a slow spell of the machine falls on
 * all alike. Each round starts one entry later. An entry that fails sits out the remaining rounds.
 */
export function runRounds<Job, Result>(contest: Contest<Job, Result>, options: Options): Series<Result>[] {
  const { entries } = contest;
  const rounds = options.rounds ?? (options.quick || options.profile ? 1 : contest.rounds);
  const all = entries.map(({ id }): Series<Result> => ({ id, results: [] }));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const index = (round + turn) % entries.length;
      const { id, job, nodeFlags = [], timeLimit, unlessFailed } = entries[index];
      if (all.some((series) => series.failure && (series.id === id || series.id === unlessFailed))) continue;
      if (options.rounds === undefined && contest.isSettled?.(all[index], all)) continue;
      showProgress(`${contest.name}, round ${round + 1} of ${rounds}: ${id}`);
      const outcome = measureInProcess<Result>(contest.module, job, {
        nodeFlags: [...nodeFlags, ...profileFlags(options, profileName(contest.name, id))],
        timeLimit,
      });
      if ("result" in outcome) all[index].results.push(outcome.result);
      else all[index] = { id, results: [], failure: outcome.failure };
    }
  }
  showProgress("");
  for (const { id, results } of all) {
    if (options.profile === undefined || results.length === 0) continue;
    const file = join(options.profile, profileName(contest.name, id));
    console.error(`\n${file}\n${hottestFunctions(file)}`);
  }
  return all;
}
