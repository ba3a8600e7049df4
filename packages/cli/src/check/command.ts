import { type Explanation, escapeControls, type Finding, type Toks } from "@toks/core";
import { type Defect, type Sample, verify } from "@toks/inspect";
import { oneOf, parseArguments } from "../io/arguments.js";
import { ENCODING_HELP, ENCODING_OPTION, encodingNamed, ONLY_UTF8 } from "../io/encoding.js";
import { UsageError } from "../io/failure.js";
import { print } from "../io/output.js";
import { nameOf, readSource, STDIN } from "../io/source.js";
import { blameGrammar } from "../languages/blame.js";
import { loadGrammar } from "../languages/grammar-file.js";

const OPTIONS = {
  format: { type: "string", short: "f" },
  ...ENCODING_OPTION,
  help: { type: "boolean", short: "h" },
} as const;

const HELP = `Usage: toks check [OPTION...] GRAMMAR [SAMPLE...]

Says how each rule of a grammar runs, and finds the rules that can never match
or that cut another short. GRAMMAR is JSON5, or a module whose default export is
a tokenizer.

Each SAMPLE is a file of the language. The parsers are tested on it in every way
that an editor or a stream runs them, which finds wrong hints and state that is
kept in the wrong place. --encoding is then that of the samples.

Options:
  -f, --format NAME    text (the default) or json
${ENCODING_HELP}
  -h, --help           print this help

Examples:
  toks check toy.json
  toks check --format json lexer.mjs
  toks check lexer.mjs samples/*.toy

Exit status: 0; 1 if there are findings, or a sample is not in the encoding; 2 for
a wrong call, an unreadable sample or a grammar that cannot be loaded.
`;

interface Report {
  readonly findings: readonly (Finding | Omit<Defect, "text">)[];
  readonly rules: readonly Explanation[];
}

/** Runs `toks check` with the arguments after its name, and gives the exit status. */
export async function check(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help) {
    await print(HELP);
    return 0;
  }
  const format = oneOf("--format", values.format ?? "text", ["text", "json"]);
  const [file, ...sampleFiles] = positionals;
  if (file === undefined) throw new UsageError("give one grammar file");
  if (positionals.indexOf(STDIN) !== positionals.lastIndexOf(STDIN))
    throw new UsageError("- can be given only once");
  encodingNamed(values.encoding);
  const toks = await loadGrammar(file, sampleFiles.length > 0 ? ONLY_UTF8 : values.encoding);
  const samples: Sample[] = [];
  for (const sampleFile of sampleFiles) {
    const { name, text } = await readSource(sampleFile, values.encoding);
    samples.push({ text, filename: name });
  }
  const report = reportOn(toks, file, samples);
  const lines =
    format === "json"
      ? JSON.stringify(report, null, 2).split("\n")
      : linesOf(report, nameOf(file), samples.length);
  await print(`${lines.map(escapeControls).join("\n")}\n`);
  return report.findings.length > 0 ? 1 : 0;
}

function reportOn(toks: Toks, file: string, samples: readonly Sample[]): Report {
  try {
    const defects = samples.length > 0 ? verify(toks, samples).map(({ text, ...defect }) => defect) : [];
    return { findings: [...toks.check(), ...defects], rules: toks.explain() };
  } catch (error) {
    throw blameGrammar(file, error);
  }
}

/** The findings come last, where they stay on the screen. */
function linesOf({ findings, rules }: Report, name: string, sampleCount: number): string[] {
  const lines: string[] = [];
  for (const [index, { mode, name, compiled, reason }] of rules.entries()) {
    if (mode !== rules[index - 1]?.mode) lines.push(`Mode ${JSON.stringify(mode)}:`);
    lines.push(`  ${compiled ? "compiled" : "called  "}  ${name}: ${reason}`);
  }
  for (const { code, message } of findings) lines.push("", ...`${name}: ${code}: ${message}`.split("\n"));
  const compiled = rules.filter((rule) => rule.compiled).length;
  const found = findings.length === 1 ? "1 finding" : `${findings.length || "No"} findings`;
  const tested = sampleCount > 0 ? ` Samples tested: ${sampleCount}.` : "";
  return [...lines, "", `${found}. Rules compiled: ${compiled} of ${rules.length}.${tested}`];
}
