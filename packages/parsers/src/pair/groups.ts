// The groups that a pair's opener hands to the mode in which its closer is looked for.

import { GrammarError, type PatternCase, quote } from "@toks/core";
import { bracketOf } from "../mates.js";
import { escapeRegex, flagsOf, groupCount, toRegex } from "../regex-source.js";
import { sameAsOpener } from "./options.js";
import { closersOf, OPENER_GROUP, type PairSyntax } from "./syntax.js";

/** The names of the groups for a closer that a function makes. */
export const GROUPS = {
  /** Its text, or how a message shows its regex. */
  closer: "closer",
  /** A regex for it. */
  regex: "/closer",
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

/** Makes the {@link GROUPS} from the opener's match, if a user's function makes the closer. `name` is for errors. */
export function groupsOf(syntax: PairSyntax, name: () => string): PatternCase["groups"] {
  const { end } = syntax;
  if (typeof end !== "function" || end === sameAsOpener) return undefined;
  return (whole) => {
    const match = syntax.prefix ? withoutPrefix(whole, syntax.opener) : whole;
    const closer = end(match);
    const owner = (): string => `${name()}: the closer of ${quote(match[0])}`;
    if (!closer || (typeof closer !== "string" && typeof closer.source !== "string"))
      throw new GrammarError(`${owner()} must be a non-empty string or a regex.`);
    const text = typeof closer === "string" ? closer : "";
    const regex = text ? `/${closerSource(text, syntax)}/` : literalOf(toRegex(owner(), closer));
    const nested = (syntax.nested && bracketOf(match[0], text)) || match[0];
    return {
      [GROUPS.closer]: text || regex,
      [GROUPS.regex]: regex,
      [GROUPS.doubled]: syntax.doubled || syntax.escape === text ? text : "",
      [GROUPS.nested]: nested,
      [GROUPS.closerStart]: text.charAt(0),
      [GROUPS.nestedStart]: nested.charAt(0),
    };
  };
}

/** A last line needs no line end. */
function closerSource(closer: string, { unclosed }: PairSyntax): string {
  return closersOf(closer).map(escapeRegex).join("|") + (closer === "\n" && !unclosed ? "|(?![^])" : "");
}

function literalOf(regex: RegExp): string {
  return `/${regex.source}/${flagsOf(regex)}`;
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
