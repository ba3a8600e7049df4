// Whether more text could change what a native regex matches. JavaScript's engine does not say, so it is given another
// regex, in which every part also matches at the end of the text. That one reaches the end if the first would read there.

const END = "(?![^])";

/** One part of a regex's source, by kind. A class ends at its first `]`, which is wrong only under the flag `v`. */
const PART =
  /(?<open>\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?)|(?<plain>[|)*+?]|\{\d+,?\d*\})|\[(?:\\[\s\S]|[^\]\\])*\]|\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[upP]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|\d+|[\s\S])|[\s\S]/uy;

const CACHE_SIZE = 256;
const relaxed = new Map<string, RegExp>();

/** Whether a sticky regex, tried at an index, reads to the end of the text before it has its answer. */
export function readsToEnd(regex: RegExp, text: string, index: number): boolean {
  const key = String(regex);
  if (relaxed.size >= CACHE_SIZE) relaxed.clear();
  try {
    const other = relaxed.get(key) ?? new RegExp(relax(partsOf(regex), true), regex.flags);
    relaxed.set(key, other);
    other.lastIndex = index;
    return other.test(text) && other.lastIndex === text.length;
  } catch {
    // The engine has run out of stack, so it could not match a longer text either.
    return false;
  }
}

interface Part {
  readonly kind: "atom" | "plain" | "group";
  /** For a group, all of its source. */
  readonly source: string;
  readonly opener?: string;
  readonly inner?: readonly Part[];
}

function partsOf({ source, flags }: RegExp): Part[] {
  let index = 0;
  const readGroup = (): Part[] => {
    const parts: Part[] = [];
    while (index < source.length && source[index] !== ")") {
      const start = index;
      PART.lastIndex = start;
      const { open: opener, plain } = PART.exec(source)?.groups ?? {};
      index = source[start] === "[" && flags.includes("v") ? endOfClass(source, start) : PART.lastIndex;
      const inner = opener ? readGroup() : undefined;
      const kind = inner ? "group" : plain ? "plain" : "atom";
      parts.push({ kind, source: source.slice(start, index), opener, inner });
    }
    index++;
    return parts;
  };
  return readGroup();
}

/** Under the flag `v`, classes nest. */
function endOfClass(source: string, start: number): number {
  let index = start + 1;
  for (let depth = 1; depth > 0; index += source[index] === "\\" ? 2 : 1)
    depth += Number(source[index] === "[") - Number(source[index] === "]");
  return index;
}

/** @param captures Whether groups keep capturing. In a second copy they must not, or references would shift. */
function relax(parts: readonly Part[], captures: boolean): string {
  const sources = parts.map(({ kind, source, opener = "", inner = [] }) => {
    if (kind === "plain") return source;
    const own = captures || kind === "atom" ? source : verbatim([{ kind, source, opener, inner }]);
    if (kind === "atom" || /^\(\?<[=!]/.test(opener)) return `(?:${own}|${END})`;
    if (opener !== "(?=" && opener !== "(?!")
      return `${captures ? opener : uncapturing(opener)}${relax(inner, captures)})`;
    // A lookahead that reads to the end takes the match there.
    const undecided = `(?=(?:${relax(inner, false)})${END})[^]*`;
    return opener === "(?=" ? `(?:${own}|${undecided})` : `(?:${own}(?:${undecided})?|${END})`;
  });
  return sources.join("");
}

/** The source of some parts, with no group that captures. */
function verbatim(parts: readonly Part[]): string {
  return parts
    .map(({ source, opener, inner }) =>
      opener && inner ? `${uncapturing(opener)}${verbatim(inner)})` : source,
    )
    .join("");
}

function uncapturing(opener: string): string {
  return opener === "(" || opener.endsWith(">") ? "(?:" : opener;
}
