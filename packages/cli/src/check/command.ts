import { type Explanation, escapeControls, type Finding, type Toks } from "@toks/core";
import { oneOf, parseArguments } from "../io/arguments.js";
import { ENCODING_HELP, ENCODING_OPTION } from "../io/encoding.js";
import { UsageError } from "../io/failure.js";
import { print } from "../io/output.js";
import { nameOf } from "../io/source.js";
import { blameGrammar } from "../languages/blame.js";
import { loadGrammar } from "../languages/grammar-file.js";

const OPTIONS = {
  format: { type: "string", short: "f" },
  ...ENCODING_OPTION,
  help: { type: "boolean", short: "h" },
} as const;

const HELP = `Usage: toks check [OPTION...] GRAMMAR

Says how each rule of a grammar runs, and finds the rules that can never match
or that cut another short. GRAMMAR is JSON5, or a module whose default export is
a tokenizer.

Options:
  -f, --format NAME    text (the default) or json
${ENCODING_HELP}
  -h, --help           print this help

Examples:
  toks check toy.json
  toks check --format json lexer.mjs

Exit status: 0; 1 if there are findings; 2 for a wrong call or a grammar that
cannot be loaded.
`;

interface Report {
  readonly findings: readonly Finding[];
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
  if (positionals.length !== 1) throw new UsageError("give one grammar file");
  const [file] = positionals;
  const report = reportOn(await loadGrammar(file, values.encoding), file);
  const lines =
    format === "json" ? JSON.stringify(report, null, 2).split("\n") : linesOf(report, nameOf(file));
  await print(`${lines.map(escapeControls).join("\n")}\n`);
  return report.findings.length > 0 ? 1 : 0;
}

function reportOn(toks: Toks, file: string): Report {
  try {
    return { findings: toks.check(), rules: toks.explain() };
  } catch (error) {
    throw blameGrammar(file, error);
  }
}

/** The findings come last, where they stay on the screen. */
function linesOf({ findings, rules }: Report, name: string): string[] {
  const lines: string[] = [];
  for (const [index, { mode, name, compiled, reason }] of rules.entries()) {
    if (mode !== rules[index - 1]?.mode) lines.push(`Mode ${JSON.stringify(mode)}:`);
    lines.push(`  ${compiled ? "compiled" : "called  "}  ${name}: ${reason}`);
  }
  for (const { code, message } of findings) lines.push("", ...`${name}: ${code}: ${message}`.split("\n"));
  const compiled = rules.filter((rule) => rule.compiled).length;
  const found = findings.length === 1 ? "1 finding" : `${findings.length || "No"} findings`;
  return [...lines, "", `${found}. Rules compiled: ${compiled} of ${rules.length}.`];
}
