import { knownEscapes, outerGroupsOf, type StringDecoding, type TextOrGroup } from "@toks/core";
import { mateOf } from "../mates.js";
import { startsOf } from "../regex-starts.js";
import { GROUPS, sameCloserGroup } from "./groups.js";
import { sameAsOpener } from "./options.js";
import { hasWordAtEdge, mayCloseWithEscape, type PairSyntax } from "./syntax.js";

/** How a pair's value is decoded, if it is. The first character of each of `others` may be escaped too. */
export function decodingOf(syntax: PairSyntax, ...others: string[]): StringDecoding | undefined {
  if (!syntax.decode) return undefined;
  const { begin, end, nested, nestedOpener, escapes, badEscape = "error" } = syntax;
  const mates = [
    nested && typeof end === "string" ? mateOf(end) : [],
    typeof end === "object" && typeof nestedOpener === "string" ? [nestedOpener, mateOf(nestedOpener)] : [],
  ].flat();
  const marks = [begin, end, ...mates, ...others].filter(
    (text): text is string => typeof text === "string" && !hasWordAtEdge(text, "start"),
  );
  const [closer, doubled] = closerAndDoubled(syntax);
  // It is never an error to escape the closer, even one that is a word.
  const needsCloser = closer !== undefined && badEscape === "error" && !marks.includes(closer as string);
  return {
    as: "string",
    escape: syntax.escape === end ? undefined : syntax.escape,
    escapes,
    lineEnds: syntax.lineEnds,
    badEscape,
    doubled,
    delimiters:
      needsCloser || (syntax.doubled && typeof closer === "object")
        ? [...marks, closer]
        : [...marks, ...startsOfCloser(syntax)],
  };
}

/** The source of a regex for the known escapes, if one of them may take a line end with it, as Lua's `\z` does. */
export function spaciousEscapes(decoding: StringDecoding | undefined): string | undefined {
  const known = typeof decoding?.escapes === "object" ? knownEscapes(decoding) : undefined;
  return known?.takesSpace ? known.source : undefined;
}

/** Whether no escape of the pair takes a line end without an error, as in JSON and Go. */
export function refusesEscapedLineEnd(syntax: PairSyntax): boolean {
  const decoding = syntax.escapes === undefined ? undefined : decodingOf(syntax);
  if (!isChecked(decoding)) return false;
  const { source, takesSpace } = knownEscapes(decoding);
  return !takesSpace && !RegExp(`^${source}`).test("\n");
}

/** Whether a decoding can find an error. */
export function isChecked(decoding: StringDecoding | undefined): decoding is StringDecoding {
  return decoding?.badEscape === "error" && decoding.escape !== undefined;
}

/** The decoding for a regex that matches no bad escape. It checks nothing, so the fast kernels can take its tokens. */
export function unchecked(decoding: StringDecoding | undefined): StringDecoding | undefined {
  return decoding?.badEscape === "error" ? { ...decoding, badEscape: "drop" } : decoding;
}

/** What a closer that is a regex may start with, where escaping that would otherwise be an error. */
function startsOfCloser({ owner, end, escape: escaper, badEscape = "error" }: PairSyntax): TextOrGroup[] {
  if (typeof end !== "object" || escaper === undefined || badEscape !== "error") return [];
  const { chars, groups } = startsOf(end);
  const outer = outerGroupsOf(end, owner);
  return [...chars, ...groups.flatMap((group) => (outer.includes(group) ? { group } : []))];
}

/** The closer's text, and the same again if it stands for itself where it is doubled. A regex has neither. */
function closerAndDoubled(syntax: PairSyntax): (TextOrGroup | undefined)[] {
  const { end } = syntax;
  if (typeof end === "object") return [];
  if (typeof end === "function" && end !== sameAsOpener)
    return [{ group: GROUPS.closer }, { group: GROUPS.doubled }];
  const closer = typeof end === "string" ? end : { group: sameCloserGroup(syntax) };
  return [closer, syntax.doubled || mayCloseWithEscape(syntax) ? closer : undefined];
}
