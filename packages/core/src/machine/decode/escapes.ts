import type { StringDecoding, TextOrGroup } from "../../contract/decoding.js";
import type { Groups } from "../groups.js";

const JAVASCRIPT = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
  "\u2028": "",
  "\u2029": "",
};
const NUMERIC = "|x[\\da-fA-F]{2}|u[\\da-fA-F]{4}|u\\{0*(?:10|[\\da-fA-F])?[\\da-fA-F]{1,4}\\}|0(?!\\d)";

/** A group that is not given has no text. */
export function textOf(item: TextOrGroup, groups?: Groups): string {
  return typeof item === "string" ? item : (groups?.[item.group] ?? "");
}

/** What each escape but the numeric ones stands for. The longest come first. */
export function escapeTable(
  { escape: escaper = "", escapes, delimiters = [] }: StringDecoding,
  groups?: Groups,
): Map<string, string> {
  // No delimiter takes a line end, or the letter of a numeric escape.
  const selves = [...`"'\``, escaper, ...delimiters].flatMap(
    (item) => (escapes ? /^[^\r\n]/u : /^[^\r\nxu0]/u).exec(textOf(item, groups)) ?? [],
  );
  const entries = [...selves.map((char) => [char, char] as const), ...Object.entries(escapes ?? JAVASCRIPT)];
  return new Map(entries.sort(([a], [b]) => b.length - a.length));
}

/** The source of a regex for what may follow the escape. It can read a line end in one way only. */
export function escapeSource(table: ReadonlyMap<string, string>, { escapes }: StringDecoding): string {
  const sources = [...table.keys()].map((key) =>
    key === "\n" ? "\\r\\n|\\r(?!\\n)|\\n" : key.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"),
  );
  return `(?:${sources.join("|")}${escapes ? "" : NUMERIC})`;
}

/**
 * For a regex that matches only strings without a bad escape. `source` is that of a regex for what may follow the
 * escape, and `tails` has the characters that such text may have after its first. Groups among the delimiters are left out.
 */
export function knownEscapes(decoding: StringDecoding): { readonly source: string; readonly tails: string } {
  const table = escapeTable(decoding);
  const tails = [...table.keys()].map((key) => key.slice(1)).join("");
  return {
    source: escapeSource(table, decoding),
    tails: decoding.escapes ? tails : "0123456789abcdefABCDEF{}",
  };
}
