import { availableParallelism, cpus, totalmem } from "node:os";
import { formatTable } from "./format.js";
import type { Options } from "./options.js";
import type { Series } from "./rounds.js";

/** The command and the hardware, which belong with any figure that is quoted. */
export function preamble(args: string[], options: Options): string {
  const command = args.length > 0 ? `npm run bench -- ${args.join(" ")}` : "npm run bench";
  const processor = cpus()[0]?.model.trim() ?? "an unknown processor";
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `Measured with \`${command}\` on ${processor} (${availableParallelism()} cores, ${memory} GiB),`,
    `${process.platform} ${process.arch}, Node ${process.versions.node}.`,
    options.quick
      ? "This is a quick run: its figures are rough."
      : "A figure is the median of several processes, ± their median deviation. 1 MB is 1,000,000 bytes.",
  ].join("\n");
}

/** Writes Markdown as the suites go, and keeps failures for the closing lines. */
export class Report {
  readonly #write: (text: string) => void;
  readonly #failures: string[] = [];
  #blocks = 0;

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  get isEmpty(): boolean {
    return this.#blocks === 0 && !this.hasFailures;
  }

  get hasFailures(): boolean {
    return this.#failures.length > 0;
  }

  section(title: string, description: string): void {
    this.paragraph(`## ${title}\n\n${description}`);
  }

  paragraph(text: string): void {
    this.#blocks++;
    this.#write(`\n${text}`);
  }

  table(header: string[], rows: string[][]): void {
    if (rows.length > 0) this.paragraph(formatTable(header, rows));
  }

  /** Fails the run: a wrong result or a crash, as opposed to a slow one. */
  fail(message: string): void {
    this.#failures.push(message);
  }

  /** Fails the run for each of these series that did not finish. */
  requireFinished(name: string, all: Series<unknown>[]): void {
    for (const { id, failure } of all) {
      if (!failure) continue;
      this.fail(`${name}, ${id}: ${failure.reason}`);
      if (failure.detail) console.error(failure.detail.slice(0, 2000));
    }
  }

  /** Fails the run unless every result has the same fingerprint, such as a token count. */
  requireAgreement<Result>(
    name: string,
    all: Series<Result>[],
    fingerprint: (result: Result) => string,
  ): boolean {
    const answers = all.flatMap(({ id, results }) => results.map((result) => [id, fingerprint(result)]));
    if (answers.every(([, answer]) => answer === answers[0][1])) return true;
    const lines = new Set(answers.map(([id, answer]) => `${id} gave ${answer}`));
    this.fail(`${name}: the contestants disagree: ${[...lines].join("; ")}`);
    return false;
  }

  summarize(): void {
    if (!this.hasFailures) return;
    this.paragraph(`**The run failed.**\n\n${this.#failures.map((failure) => `- ${failure}`).join("\n")}`);
  }
}
