// The groups that a pair's opener hands to the mode in which its closer is looked for.

import { GrammarError, quote } from "@toks/core";
import { bracketOf } from "../mates.js";
import { groupCount } from "../regex-source.js";
import { closersOf, OPENER_GROUP, type PairSyntax } from "./syntax.js";

/** The names of the groups for a closer that a function makes. */
export const GROUPS = {
  closer: "closer",
  /** Its other texts: `\r\n` and `\r` if it is `\n`, and otherwise the closer again. */
  crlf: "crlf",
  cr: "cr",
  /** What closes the pair at the end of the input. It is empty where a last line needs no line end. */
  last: "last",
  /** The closer if it may be doubled, and otherwise empty. */
  doubled: "doubled",
  /** What opens another level of a nested pair. */
  nested: "nested",
  /** The first code units of the closer and of that opener. */
  closerStart: "closerStart",
  nestedStart: "nestedStart",
} as const;

/** The group that holds the opener's text without its prefix. */
export function sameCloserGroup({ prefix }: PairSyntax): string {
  return prefix ? OPENER_GROUP : "0";
}

/** Makes the {@link GROUPS} from the opener's match, by a user's function. `name` is for errors. */
export function groupsBy(
  closerFor: (match: RegExpExecArray) => string,
  syntax: PairSyntax,
  name: () => string,
): (match: RegExpExecArray) => Record<string, string> {
  return (whole) => {
    const match = syntax.prefix ? withoutPrefix(whole, syntax.opener) : whole;
    const closer = closerFor(match);
    if (typeof closer !== "string" || closer === "")
      throw new GrammarError(`${name()}: the closer of ${quote(match[0])} must be a non-empty string.`);
    const nested = (syntax.nested && bracketOf(match[0], closer)) || match[0];
    const [crlf, , cr = closer] = closersOf(closer);
    return {
      [GROUPS.closer]: closer,
      [GROUPS.crlf]: crlf,
      [GROUPS.cr]: cr,
      [GROUPS.last]: closer === "\n" && syntax.unclosed === undefined ? "" : closer,
      [GROUPS.doubled]: syntax.doubled || syntax.escape === closer ? closer : "",
      [GROUPS.nested]: nested,
      [GROUPS.closerStart]: closer[0],
      [GROUPS.nestedStart]: nested.charAt(0),
    };
  };
}

/** The opener's own match. Its groups are the last of the whole, and follow the one that holds its text. */
function withoutPrefix(whole: RegExpExecArray, opener: RegExp): RegExpExecArray {
  const { [OPENER_GROUP]: text, ...groups } = whole.groups ?? {};
  const index = whole.index + whole[0].length - text.length;
  return Object.assign(whole.slice(-1 - groupCount(opener)), {
    index,
    input: whole.input,
    groups,
  }) as RegExpExecArray;
}
