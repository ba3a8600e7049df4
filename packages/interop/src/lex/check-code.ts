import type { Code } from "./format/code.js";
import type { Grammar } from "./format/grammar.js";
import type { Reader } from "./format/reader.js";
import type { LexOptions } from "./options.js";

/** Has `checkSyntax` parse each piece of JavaScript, and raises its first finding at that place in the grammar. */
export function checkCode(grammar: Grammar, reader: Reader, { checkSyntax, format }: LexOptions): void {
  if (!checkSyntax) return;
  const mode = format === "module" ? '"use strict";' : "";
  // An action may `break`.
  const head = `${mode}switch (0) { default: `;

  function check({ at, text }: Code, before: string, after: string): void {
    const fault = checkSyntax?.(before + text + after);
    if (!fault) return;
    const offset = Math.min(Math.max(fault.offset - before.length, 0), text.length);
    const spaces = Math.max(0, text.slice(offset).search(/\S/));
    reader.fail(at + offset + spaces, `invalid JavaScript: ${fault.reason}`);
  }

  for (const action of [...grammar.preludes, ...grammar.rules.map((rule) => rule.action)]) {
    if (!action) continue;
    check(action, head, "\n}");
    if (action.bound !== action.text && checkSyntax(`${head}${action.bound}\n}`)) {
      reader.fail(action.at, "this code declares yytext, yyleng, yylineno or yylloc. Use another name");
    }
  }
  // That of an ES module may import and export, which no function body can.
  if (format !== "module") check(grammar.epilogue, "var lexer;", "");
}
