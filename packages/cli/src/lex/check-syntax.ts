import { spawnSync } from "node:child_process";
import { compileFunction } from "node:vm";
import type { SyntaxFault } from "@toks/interop/lex";
import { FileError } from "../io/failure.js";

/** Has Node parse a function body, without running it. */
export function checkSyntax(body: string): SyntaxFault | undefined {
  try {
    compileFunction(body, [], { filename: "code" });
    return undefined;
  } catch (error) {
    const { message, stack = "" } = error as Error;
    return { reason: message, offset: offsetIn(body, stack) };
  }
}

/** Has Node parse an ES module, without running it. Only a process of its own can do that. */
export function checkModule(code: string): SyntaxFault | undefined {
  const options = { input: code, encoding: "utf8", maxBuffer: Infinity } as const;
  const { error, stderr } = spawnSync(process.execPath, ["--input-type=module", "--check"], options);
  if (error) throw new FileError("load", process.execPath, error);
  const reason = /^SyntaxError: (.*)/m.exec(stderr)?.[1];
  return reason === undefined ? undefined : { reason, offset: offsetIn(code, stderr) };
}

/** Node tells the place only in its report: `NAME:LINE`, that line, and carets under the fault. */
function offsetIn(code: string, report: string): number {
  const [, line = "1", indent = ""] =
    /^(?:code|\[stdin\]):(\d+)\r?\n.*\r?\n(?:([ \t]*)\^)?/m.exec(report) ?? [];
  const breaks = [...code.matchAll(/\r\n|[\r\n\u2028\u2029]/g)];
  const before = breaks[Number(line) - 2];
  return (before ? before.index + before[0].length : 0) + indent.length;
}
