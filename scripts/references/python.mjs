// CPython's own tokenizer, as the reference for python.json.

import { spawnSync } from "node:child_process";

const PROGRAM = `
import io, json, sys, tokenize, warnings
warnings.simplefilter("ignore")
LAYOUT = {tokenize.NEWLINE: "<newline>", tokenize.INDENT: "<indent>", tokenize.DEDENT: "<dedent>"}
def tokens(source):
    try:
        compile(source, "", "exec", dont_inherit=True)
        found = tokenize.generate_tokens(io.StringIO(source, newline="").readline)
        return [LAYOUT.get(t.type, "") + t.string for t in found if t.type not in (tokenize.NL, tokenize.ENDMARKER)]
    except (SyntaxError, ValueError, tokenize.TokenError):
        return None
json.dump([tokens(source) for source in json.loads(sys.stdin.buffer.read())], sys.stdout)
`;

const run = (command, program, input) =>
  spawnSync(command, ["-c", program], { input, encoding: "utf8", maxBuffer: 2 ** 29 }).stdout;

/** From 3.12 on, an f-string is several tokens. */
const command = ["python3.11", "python3"].find((name) =>
  run(name, "import sys; print(sys.version)")?.startsWith("3.11."),
);

export const python = {
  grammar: "python.json",
  name: "CPython 3.11's tokenize",
  extension: /\.py$/,
  missing: command ? undefined : "Python 3.11 is not installed",
  folders: () => [run(command, "import sysconfig; print(sysconfig.get_path('stdlib'))").trim()],
  /** The standard library's folder also holds whatever has been installed there. */
  ignored: /[\\/](?:site|dist)-packages[\\/]/,
  expected: async (sources) => JSON.parse(run(command, PROGRAM, JSON.stringify(sources))),
  actual: (tokens) =>
    tokens.map(({ type, text }) => (/^(?:newline|indent|dedent)$/.test(type) ? `<${type}>${text}` : text)),
};
