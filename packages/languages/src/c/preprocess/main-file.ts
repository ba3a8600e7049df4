import { readLineMarker } from "./line-markers.js";

/** A `#line` can name any number. Past this one, lines are not padded out to theirs. */
const MAX_PADDED_LINE = 10_000_000;

/** A line of output, or a part of one, and its number in the main file: 0 where `#line` has named another file. */
interface Piece {
  readonly text: string;
  readonly line: number;
}

const isDirective = (text: string): boolean => /^\s*#/.test(text);

/** What `cpp` made of the main file alone, without line markers, each line at its number in that file. */
export function mainFileOf(output: string): string {
  const lines: string[] = [];
  let count = 0;
  let last: Piece | undefined;
  for (const piece of mainPieces(output.split(/\r\n?|\n/))) {
    const { text, line } = piece;
    if (line > 0 && line === last?.line && !isDirective(text) && !isDirective(last.text)) {
      // GCC breaks a line wherever a system header's macro starts or ends.
      const rest = text.trimStart();
      const isApart = /[\s()[\]{},;]/.test(last.text.slice(-1) + rest[0]);
      lines.push(isApart ? rest : ` ${rest}`);
    } else {
      const next = line <= MAX_PADDED_LINE ? Math.max(line, count + 1) : count + 1;
      lines.push("\n".repeat(next - Math.max(count, 1)), text);
      count = next;
    }
    last = piece;
  }
  return last ? `${lines.join("")}\n` : "";
}

/**
 * GCC and Clang flag each entry to a header, which tells one from a `#line` in the main file. Without flags, only
 * the name in the first marker does.
 */
function* mainPieces(lines: readonly string[]): Generator<Piece> {
  const markers = lines.map(readLineMarker);
  const main = markers.find((marker) => marker)?.file;
  const hasFlags = markers.some((marker) => marker?.step || marker?.file === "<built-in>");
  let [file, line, depth] = [main, 1, 0];
  for (const [index, text] of lines.entries()) {
    const marker = markers[index];
    if (marker) {
      ({ file, line } = marker);
      depth += marker.step;
      continue;
    }
    const isMain = file === main || (hasFlags && depth === 0 && !file?.startsWith("<"));
    if (isMain && text.trim() !== "") yield { text, line: file === main ? line : 0 };
    line++;
  }
}
