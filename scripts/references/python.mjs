// CPython 3.12's `tokenize`, compared token by token. Files that do not compile are refused.
//
// A reserved word is a `keyword` or `literal`, a soft keyword may also be an `identifier`, and other names must be. The
// layout has the types `newline`, `indent` and `dedent`. The rest are `string`, `number`, `comment` and `symbol`.
//
// An f-string has the types `string-start`, `string-text` (one for each stretch, doubled braces included),
// `interpolation-start`, `interpolation-end` and `string-end`. A format, with its colon, is any number of
// `interpolation-format`. In `!r`, the mark is a symbol and the letter a name.
//
// Strings, f-strings' texts and decoded numbers have Python's values, apart from imaginary numbers and `\N{…}`.
//
// Where there is only Python 3.11, an f-string is compared as one token, and no values are.

import { pathOf, printed, remembered, runDriver, textOf } from "./programs.mjs";

let installed;

function interpreter() {
  installed ??= ["python3.12", "python3", "python3.11"]
    .map((command) => ({ command, version: printed(command, "-V")?.replace("Python ", "") }))
    .filter(({ version }) => /^3\.1[12]\./.test(version));
  return installed[0];
}

const isOld = () => interpreter().version.startsWith("3.11.");

function withWholeStrings(tokens) {
  const whole = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth > 0) Object.assign(whole.at(-1), { end: token.end, text: whole.at(-1).text + token.text });
    else whole.push(token);
    depth += Number(token.type === "string-start") - Number(token.type === "string-end");
  }
  return whole;
}

export const python = {
  name: "python",
  lexer: () => `CPython ${interpreter().version}'s tokenize${isOld() ? " (whole f-strings, no values)" : ""}`,
  extension: /\.py$/,
  missing: () => (interpreter() ? undefined : "neither Python 3.12 nor 3.11 is on the PATH"),
  layout: ["newline", "indent", "dedent"],
  adjust: (tokens) => (isOld() ? withWholeStrings(tokens) : tokens),
  async read(sources) {
    const { command, version } = interpreter();
    return remembered([version, textOf("drivers/python.py")], sources, (fresh) =>
      runDriver(command, ["-I", pathOf("drivers/python.py")], fresh),
    );
  },
};
