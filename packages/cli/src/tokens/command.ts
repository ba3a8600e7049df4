import { existsSync } from "node:fs";
import { quote } from "@toks/core";
import { closest, oneOf, parseArguments } from "../io/arguments.js";
import { ENCODING_OPTION, encodingNamed } from "../io/encoding.js";
import { endsTheCommand, reportFailure, UsageError } from "../io/failure.js";
import { print, wantsColor } from "../io/output.js";
import { version } from "../io/package.js";
import { STDIN } from "../io/source.js";
import { LANGUAGE_OPTIONS, tokenizersFor } from "../languages/choice.js";
import { count } from "./count.js";
import { FileRun } from "./file-run.js";
import { type Format, json, ndjson, table } from "./formats.js";
import { HELP } from "./help.js";
import { color, html } from "./highlight.js";
import { Progress } from "./progress.js";

const OPTIONS = {
  ...LANGUAGE_OPTIONS,
  format: { type: "string", short: "f" },
  count: { type: "boolean", short: "c" },
  trivia: { type: "boolean", short: "t" },
  recover: { type: "boolean", short: "r" },
  ...ENCODING_OPTION,
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const FORMATS = { table, json, ndjson, color, html };

type Values = ReturnType<typeof parseArguments<typeof OPTIONS>>["values"];

/** Runs `toks` without a subcommand, and gives the exit status. A bad file does not keep the others from being read. */
export async function tokens(args: readonly string[], commands: readonly string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help || values.version || (args.length === 0 && process.stdin.isTTY)) {
    await print(values.version ? `${version()}\n` : HELP);
    return 0;
  }
  const files = positionals.length > 0 ? positionals : [STDIN];
  refuseCommand(files[0], commands);
  if (files.indexOf(STDIN) !== files.lastIndexOf(STDIN)) throw new UsageError("- can be given only once");
  encodingNamed(values.encoding);
  const format = formatFor(values, files.length > 1);
  const tokenizers = await tokenizersFor(files, values);
  const settings = { ...values, format, progress: new Progress(!values.count) };

  let status = 0;
  let hasOutput = false;
  for (const [index, file] of files.entries()) {
    const run = new FileRun(file, tokenizers[index], settings);
    try {
      await run.print();
      status = Math.max(status, Number(run.hasRecovered));
    } catch (error) {
      if (endsTheCommand(error)) throw error;
      status = Math.max(status, reportFailure(error));
    }
    hasOutput ||= run.isOpen;
  }
  if (hasOutput) await print(format.end());
  return status;
}

/** A bare word that names no file may be meant as a command. */
function refuseCommand(word: string, commands: readonly string[]): void {
  if (!/^[a-z]+$/i.test(word) || existsSync(word)) return;
  if (commands.includes(word)) throw new UsageError(`the command ${quote(word)} goes before the options`);
  const meant = ["help", "version"].includes(word) ? `--${word}` : closest(word, commands);
  if (meant)
    throw new UsageError(`there is no file or command ${quote(word)}; did you mean "toks ${meant}"?`);
}

function formatFor(values: Values, namesFiles: boolean): Format {
  const name = oneOf("--format", values.format ?? "table", Object.keys(FORMATS) as (keyof typeof FORMATS)[]);
  if (!values.count) {
    // Whoever asks for the colour format wants it through a pipe too.
    return FORMATS[name]({ namesFiles, color: name === "color" ? !process.env.NO_COLOR : wantsColor() });
  }
  if (name === "color" || name === "html")
    throw new UsageError(`--count cannot be used with --format ${name}`);
  return count(name !== "table");
}
