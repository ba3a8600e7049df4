/** A line such as `# 12 "a.h" 1`, by which `cpp` says where the lines after it came from. */
export interface LineMarker {
  readonly line: number;
  readonly file: string;
  /** 1 on entering an included file, -1 on coming back from one, and otherwise 0. */
  readonly step: number;
}

const MARKER = /^\s*#\s*(?:line\s+)?(\d+)\s+"(.*)"\s*([12]\b)?[\d\s]*$/;
const ESCAPES = /(?:\\[0-3][0-7]{2})+|\\(.)/g;

/** The marker that this line is, if it is one. */
export function readLineMarker(text: string): LineMarker | undefined {
  const match = MARKER.exec(text);
  if (!match) return undefined;
  const [, line, file, flag] = match;
  return { line: Number(line), file: unescapeName(file), step: flag === "1" ? 1 : flag === "2" ? -1 : 0 };
}

/** Clang writes each byte of a name that is not ASCII in octal. */
function unescapeName(name: string): string {
  return name.replace(ESCAPES, (octal, char: string | undefined) => {
    if (char !== undefined) return char === "n" ? "\n" : char === "t" ? "\t" : char;
    const bytes = Uint8Array.from(octal.split("\\").slice(1), (digits) => Number.parseInt(digits, 8));
    return new TextDecoder().decode(bytes);
  });
}
