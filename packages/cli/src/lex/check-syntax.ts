import { compileFunction } from "node:vm";
import type { SyntaxFault } from "@toks/interop/lex";

/** Has Node parse a function body, without running it. */
export function checkSyntax(body: string): SyntaxFault | undefined {
  try {
    compileFunction(body, [], { filename: "code" });
    return undefined;
  } catch (error) {
    const { message, stack = "" } = error as Error;
    // Node tells the place only in the stack: `code:LINE`, that line, and carets under the fault.
    const [, line = "1", indent = ""] = /^code:(\d+)\n.*\n(?:([ \t]*)\^)?/.exec(stack) ?? [];
    const breaks = [...body.matchAll(/\r\n|[\r\n\u2028\u2029]/g)];
    const before = breaks[Number(line) - 2];
    return { reason: message, offset: (before ? before.index + before[0].length : 0) + indent.length };
  }
}
