import { printError } from "../io/failure.js";
import { print } from "../io/output.js";
import { version } from "../io/package.js";
import { nameOf } from "../io/source.js";
import { findConfiguration } from "./configuration.js";
import { findFiles } from "./find-files.js";
import { readFlags } from "./flags.js";
import { HELP } from "./help.js";
import { type Job, lintFile } from "./lint-file.js";
import { loadSchema } from "./load-schema.js";
import { Reporter } from "./reporter.js";
import { readSettings, type Settings } from "./settings.js";
import type { Found } from "./walk.js";

/** Runs `toks jsonlint` with the arguments after its name, and gives the exit status. */
export async function jsonlint(args: readonly string[]): Promise<number> {
  const given = readFlags(args);
  if ("help" in given || "version" in given) {
    await print("help" in given ? HELP : `${version()}\n`);
    return 0;
  }
  return run(readSettings(given, await findConfiguration(given.config)));
}

async function run(settings: Settings): Promise<number> {
  const { flags } = settings;
  const reporter = new Reporter(flags.compact === true);
  const validate = settings.schemas.length > 0 ? await loadSchema(settings, reporter) : undefined;
  if (reporter.hasFailed) return 1;
  const files = findFiles(settings.inputs, settings.extensions);
  if (files.length === 0) {
    const isAllowed = flags["succeed-with-no-files"];
    printError(
      `toks jsonlint: no files found${isAllowed ? "" : "; to allow that, pass --succeed-with-no-files"}`,
    );
    return isAllowed ? 0 : 1;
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
