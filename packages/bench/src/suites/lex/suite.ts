import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type { Lexer } from "toks/lex";
import { describeFingerprint } from "../../contestants/contestant.js";
import { corpora } from "../../corpora/corpus-list.js";
import { excerptOfCode } from "../../corpora/excerpts.js";
import { blank, formatNumber, formatSeries } from "../../harness/format.js";
import { byId, type Options } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds, type Series } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { warmMeanTime } from "../../harness/timing.js";
import { editing, grammarOfC } from "./grammars.js";

interface Job {
  generator: "toks" | "jison-lex";
  grammar: string;
  /** The C to take a megabyte of, or none for `ab` repeated. */
  path?: string;
  megabytes: number;
  quick: boolean;
}

interface Result {
  megabytesPerSecond: number;
  fingerprint: string;
}

const MEGABYTE = 1_000_000;

async function lexerOf({ generator, grammar }: Job): Promise<Lexer> {
  const code =
    generator === "toks"
      ? (await import("toks/lex")).compileLex(grammar)
      : `${createRequire(import.meta.url)("jison-lex").generate(grammar)}\nmodule.exports = lexer;`;
  const module = { exports: {} };
  compileFunction(code, ["module"])(module);
  return module.exports as Lexer;
}

function inputOf({ path, megabytes }: Job): string {
  const megabyte = path
    ? excerptOfCode(readFileSync(path, "utf8"), "/************** Begin file vdbe.c", MEGABYTE)
    : "ab".repeat(MEGABYTE / 2);
  // The round trip makes a flat string, as reading a file does.
  return Buffer.from(megabyte.repeat(megabytes)).toString();
}

/** Reads what a parser reads of each token. */
function fingerprintOf(prototype: Lexer, input: string): string {
  const lexer: Lexer = Object.create(prototype).setInput(input, {});
  let count = 0;
  let hash = 0;
  for (let token = lexer.lex(); token !== 1; token = lexer.lex(), count++) {
    const { first_line, last_column } = lexer.yylloc;
    const sum = (token as string).charCodeAt(0) + lexer.yytext.length + first_line + last_column;
    hash = (Math.imul(hash, 31) + sum) | 0;
  }
  return describeFingerprint({ count, hash });
}

export async function measure(job: Job): Promise<Result> {
  const lexer = await lexerOf(job);
  const input = inputOf(job);
  let fingerprint = "";
  // One run of a grammar that edits its input takes seconds, which is sample enough.
  const isShort = job.quick || job.path === undefined;
  const milliseconds = warmMeanTime(() => {
    fingerprint = fingerprintOf(lexer, input);
  }, isShort);
  return { megabytesPerSecond: input.length / milliseconds / 1000, fingerprint };
}

const speed = (result: Result): number => result.megabytesPerSecond;

/** Both speeds, and the second as a multiple of the first. */
function cells(pair: Series<Result>[]): string[] {
  const [base, other] = pair.map((series) => summaryOf(series, speed)?.median);
  const ratio = base && other ? `${formatNumber(other / base)}×` : blank;
  return [...pair.map((series) => formatSeries(series, speed)), ratio];
}

export function run(options: Options, report: Report): void {
  function contest(name: string, jobs: Omit<Job, "quick">[]): Series<Result>[] {
    const entries = jobs.map((job) => ({
      id: `${job.generator}-${job.megabytes}`,
      job: { ...job, quick: options.quick },
    }));
    const all = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 5 }, options);
    report.requireFinished(name, all);
    return all;
  }

  report.section(
    "Lexers from .l files",
    "MB/s, with each token's text and location. On ten times the input a linear lexer keeps its speed, and a\n" +
      "quadratic one a tenth of it.",
  );
  const c = { grammar: grammarOfC, path: byId(corpora, "c-whole").prepare() };
  const rivals = contest(
    "lex c",
    (["jison-lex", "toks"] as const).map((generator) => ({ ...c, generator, megabytes: 1 })),
  );
  if (report.requireAgreement("lex c", rivals, ({ fingerprint }) => fingerprint)) {
    const row = ["1 MB of sqlite3.c", ...cells(rivals)];
    report.table(["input", "jison-lex", "`toks lex`", "ratio"], [row]);
  }
  const rows = [{ label: "C", ...c }, ...editing].map(({ label, ...job }) => {
    const jobs = [1, 10].map((megabytes) => ({ ...job, generator: "toks" as const, megabytes }));
    return [label, ...cells(contest(`lex growth ${label}`, jobs))];
  });
  report.table(["grammar", "1 MB", "10 MB", "ratio"], rows);
}
