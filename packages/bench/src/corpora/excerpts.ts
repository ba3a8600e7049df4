// Cuts of at most `length` characters that end between two tokens.

/** From a marker to the end of the last function that fits. */
export function excerptOfCode(source: string, marker: string, length: number): string {
  const start = source.indexOf(marker);
  if (start < 0) throw new Error(`The source does not contain "${marker}"`);
  const head = source.slice(start, start + length);
  const functionEnd = "\n}\n";
  return head.slice(0, head.lastIndexOf(functionEnd) + functionEnd.length);
}

/** From the start to the last comma that fits and is outside a string. It tokenizes, but does not parse. */
export function excerptOfJson(source: string, length: number): string {
  let end = 0;
  for (const match of source.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|,/g)) {
    if (match.index >= length) break;
    if (match[0] === ",") end = match.index + 1;
  }
  return source.slice(0, end);
}
