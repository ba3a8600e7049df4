import { escapeControls, excerptAt, quote, TokenizeError, type Toks } from "@toks/core";
import { why as explainToken, type TokenAccount } from "@toks/inspect";
import { oneOf, parseArguments } from "../io/arguments.js";
import { ENCODING_HELP, ENCODING_OPTION, encodingNamed } from "../io/encoding.js";
import { UsageError } from "../io/failure.js";
import { jsonValue } from "../io/json-text.js";
import { print } from "../io/output.js";
import { readSource, type Source, STDIN } from "../io/source.js";
import { blameGrammar } from "../languages/blame.js";
import { COMMENT_HELP } from "../languages/built-in.js";
import { LANGUAGE_OPTIONS, tokenizersFor } from "../languages/choice.js";
import { tokenFields } from "../tokens/formats.js";

const OPTIONS = {
  ...LANGUAGE_OPTIONS,
  format: { type: "string", short: "f" },
  ...ENCODING_OPTION,
  help: { type: "boolean", short: "h" },
} as const;

const HELP = `Usage: toks why [OPTION...] LINE:COLUMN [FILE]

Says why the token at a place in FILE, or in standard input, came out: it lists
the rules of the mode there, each with what became of it. Lines and columns count
from 1, as toks prints them.

Options:
  -l, --lang NAME      the language, if not that of the extension
  -g, --grammar FILE   a language of your own: JSON5, or a module whose default
                       export is a tokenizer
  -f, --format NAME    text (the default) or json
${ENCODING_HELP}
${COMMENT_HELP}
  -h, --help           print this help

Examples:
  toks why 3:14 main.py
  toks why --grammar toy.json 1:5 program.toy

Exit status: 0, even if the token is an error; 1 for input that cannot be read as
text or passes a limit; 2 for a wrong call or an unreadable file.
`;

/** Runs `toks why` with the arguments after its name, and gives the exit status. */
export async function why(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help) {
    await print(HELP);
    return 0;
  }
  const format = oneOf("--format", values.format ?? "text", ["text", "json"]);
  const [place = "", file = STDIN, ...others] = positionals;
  const [, line, column] = /^([1-9]\d*):([1-9]\d*)$/.exec(place) ?? [];
  if (!line || others.length > 0)
    throw new UsageError("give a place such as 3:14, counted from 1:1, and then one file");
  encodingNamed(values.encoding);
  const [toks] = await tokenizersFor([file], values);
  const source = await readSource(file, values.encoding);
  const account = accountOf(toks, source, offsetIn(source, Number(line), Number(column)), values.grammar);
  await print(
    `${format === "json" ? jsonOf(account) : linesOf(account, source).map(escapeControls).join("\n")}\n`,
  );
  return 0;
}

/** A line's break has the column after its last character. */
function offsetIn({ name, text }: Source, line: number, column: number): number {
  let count = 0;
  for (const { 0: whole, 1: content, index } of text.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (++count < line) continue;
    const last = Math.min(content.length + 1, whole.length);
    if (column > last) throw new UsageError(`line ${line} of ${name} ends at column ${last}`);
    return index + column - 1;
  }
  throw new UsageError(count === 0 ? `${name} is empty` : `${name} ends at line ${count}`);
}

function accountOf(
  toks: Toks,
  { name, text }: Source,
  offset: number,
  grammar: string | undefined,
): TokenAccount {
  try {
    return explainToken(toks, text, offset, { filename: name });
  } catch (error) {
    throw grammar === undefined || error instanceof TokenizeError ? error : blameGrammar(grammar, error);
  }
}

function jsonOf({ token, error, ...others }: TokenAccount): string {
  const { code, reason, offset, line, column, incomplete } = error ?? {};
  const rest = { ...others, error: error && { code, reason, offset, line, column, incomplete } };
  return `{"token":{${tokenFields(token)}},${jsonValue(rest).slice(1)}`;
}

/** The answer comes last, where it stays on the screen. */
function linesOf({ token, mode, rules, reason }: TokenAccount, { name, text }: Source): string[] {
  return [
    `Mode ${JSON.stringify(mode)}:`,
    ...rules.map((rule) => `  ${rule.outcome.padEnd("not tried".length)}  ${rule.name}: ${rule.reason}`),
    "",
    `${name}:${token.line}:${token.column}: ${token.type} ${quote(token.text)}`,
    ...excerptAt(text, token.offset).split("\n"),
    reason,
  ];
}
