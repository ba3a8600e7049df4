import type { Code } from "./format/code.js";
import type { Grammar } from "./format/grammar.js";
import type { Reader } from "./format/reader.js";
import type { LexOptions } from "./options.js";
import { EXPORTS } from "./write-module.js";

/** Has each piece of JavaScript parsed, and raises the first finding at that place in the grammar. */
export function checkCode(grammar: Grammar, reader: Reader, options: LexOptions): void {
  const { checkSyntax, checkModule, format } = options;
  const mode = format === "module" ? '"use strict";' : "";
  // An action may `break`.
  const head = `${mode}switch (0) { default: `;

  function check({ at, text }: Code, before: string, after: string, parse = checkSyntax): void {
    const fault = parse?.(before + text + after);
    if (!fault) return;
    const offset = Math.min(Math.max(fault.offset - before.length, 0), text.length);
    const spaces = Math.max(0, text.slice(offset).search(/\S/));
    reader.fail(at + offset + spaces, `invalid JavaScript: ${fault.reason}`);
  }

  for (const action of [...grammar.preludes, ...grammar.rules.map((rule) => rule.action)]) {
    if (!action) continue;
    check(action, head, "\n}");
    if (action.bound !== action.text && checkSyntax?.(`${head}${action.bound}\n}`)) {
      reader.fail(action.at, "this code declares yytext, yyleng, yylineno or yylloc. Use another name");
    }
  }
  const { epilogue } = grammar;
  if (format !== "module") check(epilogue, "var lexer;", "");
  else if (checkModule && epilogue.text.trim()) check(epilogue, "var lexer;", `\n${EXPORTS}`, checkModule);
}
