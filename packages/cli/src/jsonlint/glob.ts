const VISIBLE = "(?!\\.)";

/** Whether a path has wildcards. */
export function isPattern(text: string): boolean {
  return /[*?]|\[.+\]|\{.*,.*\}/.test(text);
}

/** The first piece of a pattern that has a meaning in fast-glob, which jsonlint uses, and none here. */
export function foreignForm(pattern: string): string | undefined {
  return /[?*+@!]\([^/]*\)|\([^/]*\|[^/]*\)|\{\w+\.\.\w[^/]*\}|\[:\w+:\]/.exec(pattern)?.[0];
}

/** The patterns that the braces of one stand for: `a.{b,c}` is `a.b` and `a.c`. */
export function expandBraces(pattern: string): string[] {
  const found = /\{([^{}]*,[^{}]*)\}/.exec(pattern);
  if (!found) return [pattern];
  const [head, tail] = [pattern.slice(0, found.index), pattern.slice(found.index + found[0].length)];
  return found[1].split(",").flatMap((choice) => expandBraces(head + choice + tail));
}

/** Tests a path that has a slash after each part. Wildcards pass over names that start with a dot, unless `hidden`. */
export function patternRegex(pattern: string, hidden: boolean): RegExp {
  const guard = hidden ? "" : VISIBLE;
  const parts = pattern.split("/").map((part) => {
    if (part === "**") return `(?:${guard}[^/]*/)*`;
    return `${part.startsWith(".") ? "" : guard}${part.replace(/\*+|\[[!^]?[^\]]+\]|[^\w]/gu, translate)}/`;
  });
  return new RegExp(`^${parts.join("")}$`, "u");
}

function translate(piece: string): string {
  if (piece[0] === "*") return "[^/]*";
  if (piece === "?") return "[^/]";
  if (piece[0] === "[" && piece.length > 1)
    return piece.replace(/(?<=.)[[\\]/g, "\\$&").replace(/^\[!/, "[^");
  return `\\u{${(piece.codePointAt(0) as number).toString(16)}}`;
}
