// What the matches of a regex may start with.

import type { RegexSource } from "@toks/core";
import { flagsOf, type Piece, piecesOf } from "./regex-source.js";

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

/** The characters among printable ASCII and those of the regex's source, and the groups that it refers to there. */
export interface Starts {
  readonly chars: string[];
  readonly groups: string[];
}

/** How a regex may start, or its `group` of this number or name. Lookarounds are taken to hold. */
export function startsOf(regex: RegexSource, group = "0"): Starts {
  const pieces = piecesOf(regex) ?? [];
  const opener = pieces
    .filter(({ source }) => /^\((?:\?<[^=!].*)?$/.test(source))
    .find(({ source }, index) => group === `${index + 1}` || source === `(?<${group}>`);
  const [first] = firstOf(pieces.slice(pieces.indexOf(opener as Piece) + 1).reverse());
  const sets = first.flatMap(({ source, role }) => (role === "character" ? source : []));
  const any = new RegExp(sets.join("|") || "[]", flagsOf(regex));
  return {
    chars: [...new Set([...PRINTABLE, ...regex.source])].filter((char) => any.test(char)),
    groups: first.flatMap((piece) => groupOf(piece) ?? []),
  };
}

/** The number or name of the group that a piece refers to. */
export function groupOf({ source }: Piece): string | undefined {
  return /^\\(?:k<|(?=[1-9]))([^>]+)/.exec(source)?.[1];
}

/** Pops the pieces up to the end of their group, and gives those that may come first and whether none need. */
function firstOf(stack: Piece[]): [first: Piece[], mayBeEmpty: boolean] {
  const first: Piece[] = [];
  let [isAtStart, mayBeEmpty] = [true, false];
  for (let piece = stack.pop(); piece && piece.source !== ")"; piece = stack.pop()) {
    const { source, role } = piece;
    if (source === "|") {
      [isAtStart, mayBeEmpty] = [true, mayBeEmpty || isAtStart];
      continue;
    }
    const [own, isOptional] = source[0] === "(" ? firstOf(stack) : [[piece], role !== "character"];
    if (!isAtStart || /^\(.*[=!]$/.test(source)) continue;
    first.push(...own);
    isAtStart = isOptional || /^(?:[*?]|\{0)/.test(stack.at(-1)?.source ?? "");
  }
  return [first, mayBeEmpty || isAtStart];
}
