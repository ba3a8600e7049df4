import { existsSync } from "node:fs";
import { printError } from "../io/failure.js";
import { print } from "../io/output.js";
import { nameOf } from "../io/source.js";
import { version } from "../io/version.js";
import { type Found, findFiles } from "./find-files.js";
import { HELP } from "./help.js";
import { type Job, lintFile } from "./lint-file.js";
import { loadSchema } from "./load-schema.js";
import { Reporter } from "./reporter.js";
import { readSettings } from "./settings.js";

/** Runs `toks jsonlint` with the arguments after its name, and gives the exit status. */
export async function jsonlint(args: readonly string[]): Promise<number> {
  const settings = readSettings(args);
  const { flags, format } = settings;
  if (flags.help || flags.version) {
    await print(flags.help ? HELP : `${version()}\n`);
    return 0;
  }
  if (format.isPretty && format.order) printError("toks jsonlint: keys are not sorted with --pretty-print");
  const reporter = new Reporter(flags.compact === true);
  const validate = settings.schemas.length > 0 ? await loadSchema(settings, reporter) : undefined;
  if (reporter.hasFailed) return 1;
  const files = findFiles(settings.inputs, settings.extensions);
  if (files.length === 0) {
    printError("toks jsonlint: no files found");
    return flags["succeed-with-no-files"] || settings.inputs.every((input) => existsSync(input)) ? 0 : 1;
  }
  await lintAll(files, { ...settings, validate, reporter });
  return reporter.hasFailed ? 1 : 0;
}

async function lintAll(files: readonly Found[], job: Job): Promise<void> {
  for (const file of files) {
    if (typeof file !== "string") job.reporter.failure("", file);
    else await lintFile(file, job).catch((error) => job.reporter.failure(nameOf(file), error));
    if (job.reporter.hasFailed && !job.flags.continue) return;
  }
}
