import { escapeControls } from "@toks/core";
import { parse, type Validator } from "@toks/languages/json";
import { ClosedOutput, FileError } from "../io/failure.js";
import { print } from "../io/output.js";
import { encodeAs, readSource, type Source, STDIN } from "../io/source.js";
import { rewriteFile } from "../io/write-file.js";
import { diffHunks } from "./diff.js";
import { formatFile, formatInvalid, formatOutput } from "./format.js";
import { paintDiff, wantsColoredDiff } from "./paint-diff.js";
import type { Reporter } from "./reporter.js";
import { type Settings, syntaxFor } from "./settings.js";

/** What all the files of one call share. */
export interface Job extends Settings {
  readonly validate: Validator | undefined;
  readonly reporter: Reporter;
}

/** Checks one file and does with it what was asked. What is wrong with its text is reported; other faults are thrown. */
export async function lintFile(file: string, job: Job): Promise<void> {
  const { flags } = job;
  const format = { ...job.format, syntax: syntaxFor(file, job.format) };
  const source = await readSource(file, job.encoding);
  const { text } = source;
  const compares = flags.check || flags.diff;
  if (flags["log-files"] && !compares) await show(`${escapeControls(source.name)}\n`);
  try {
    // Reading has taken the mark off.
    const marked = source.bom && flags.bom === false ? `\uFEFF${text}` : text;
    (job.validate ?? parse)(marked, { ...format.syntax, ...format.ignored });
  } catch (error) {
    job.reporter.failure(source.name, error);
    if (flags["pretty-print-invalid"]) await show(harmless(formatInvalid(text, format)));
    return;
  }
  if (compares) {
    await compare(source, formatFile(text, format), job);
  } else if (flags["in-place"] && file !== STDIN) {
    const formatted = formatFile(text, format);
    if (formatted !== text) await rewrite(source, formatted);
  } else if (!flags.quiet && !flags["log-files"]) {
    await show(harmless(formatOutput(text, format)));
  }
}

/** The runtime can write only Unicode's encodings, and a file must not change its own. */
async function rewrite(source: Source, formatted: string): Promise<void> {
  const { name, text, encoding } = source;
  if (!encoding.startsWith("utf-")) {
    throw new FileError(
      "write",
      name,
      `--in-place cannot keep the encoding ${encoding}; save the file as UTF-8 first`,
    );
  }
  await rewriteFile(name, encodeAs(text, source), encodeAs(formatted, source));
}

async function compare(
  { name, text }: Source,
  formatted: string,
  { flags, context, reporter }: Job,
): Promise<void> {
  const shown = escapeControls(name);
  if (formatted === text) {
    if (flags.compact && !flags.quiet) await show(`${shown}: no difference\n`);
    else if (flags["log-files"]) await show(`${shown}\n`);
    return;
  }
  const hunks = diffHunks(text, formatted, context);
  const summary = hunks.length === 1 ? "1 hunk differs" : `${hunks.length} hunks differ`;
  if (flags.check) reporter.problem(name, [summary]);
  if (!flags.quiet && (flags.check || !flags.compact)) {
    const diff = harmless(`--- ${shown}.orig\n+++ ${shown}\n${hunks.join("")}`);
    await show(wantsColoredDiff(flags.color) ? paintDiff(diff) : diff);
  } else if (!flags.check) {
    await show(`${shown}: ${summary}\n`);
  }
}

/** Comments and JSON5's strings may hold control characters, which a terminal would obey. */
function harmless(text: string): string {
  return process.stdout.isTTY ? text.split(/\r?\n/).map(escapeControls).join("\n") : text;
}

/** The status must speak for all the files, so the work goes on when the reader has gone, as `head` does. */
async function show(text: string): Promise<void> {
  if (process.stdout.destroyed) return;
  try {
    await print(text);
  } catch (error) {
    if (!(error instanceof ClosedOutput)) throw error;
  }
}
