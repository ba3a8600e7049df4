/**
 * GCC and Clang pass the last part of a source's path on to their own compiler, as an argument by itself. One that
 * starts with `@` names a file of options there, however the path is spelt, and Clang has no switch against that.
 * So such a source is never an argument: a line on standard input includes it, and the traces of that line are removed.
 */

import { PreprocessError } from "./error.js";
import { readLineMarker } from "./line-markers.js";
import { baseName } from "./system.js";

const STDIN = "<stdin>";

/** The line that includes `path`, or nothing if the path is safe as an argument. */
export function inclusionOf(path: string): string | undefined {
  if (!baseName(path).startsWith("@")) return undefined;
  // The name in an #include has no escapes, and trigraphs may be on.
  if (!/["\r\n]|\?\?[-=/'()!<>]|\\$/.test(path)) return `#include "${path}"\n`;
  const rule = 'a file whose name starts with "@" must have a path that an #include can spell';
  throw new PreprocessError("unreadable", `Cannot preprocess ${path}: ${rule}. Rename it.`);
}

/** The output with the line markers that it would have if the included file had been the source. */
export function outputWithoutInclusion(output: string): string {
  const lines = output.split(/(?<=\n)/);
  const markers = lines.map(readLineMarker);
  const exit = markers.map((marker) => marker?.file).lastIndexOf(STDIN);
  let [entry, depth] = [exit, 0];
  for (; entry >= 0; entry--) {
    depth += markers[entry]?.step ?? 0;
    if (depth === 0) break;
  }
  if (entry < 0 || entry === exit) return output;
  const name = lines[entry].slice(lines[entry].indexOf('"'), lines[entry].lastIndexOf('"') + 1);
  const preamble = lines
    .slice(0, entry)
    .map((line, index) => (markers[index]?.file === STDIN ? line.replace(`"${STDIN}"`, () => name) : line));
  return preamble.concat(lines.slice(entry + 1, exit)).join("");
}

/** The preprocessor's messages, without the last step of each "included from". */
export function messagesWithoutInclusion(stderr: string): string {
  return stderr.replace(/,\r?\n .*<stdin>:1:$/gm, ":").replace(/^\S.* <stdin>:1:\r?\n/gm, "");
}
