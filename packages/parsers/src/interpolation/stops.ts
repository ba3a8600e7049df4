// Lookaheads for the places at which a string's text stops, written so that one regex can hold them all.

import { outerGroupsOf, type RegexSource } from "@toks/core";
import { mistake } from "../mistake.js";
import {
  asciiCharacters,
  escapeRegex,
  flagsOf,
  guardedLookahead,
  type Piece,
  piecesOf,
  unicodeSource,
} from "../regex-source.js";
import { groupOf } from "../regex-starts.js";

const LINE_BREAKS = "\\r\\n\\u2028\\u2029";

/** A delimiter: exact text, or a regex. */
export type Stop = string | RegexSource;

/** Writes lookaheads for some delimiters, under flags that suit them all. */
export class Stops {
  readonly flags: string;

  /** `owner` is for errors, and `texts` are other texts that the regex will hold. */
  constructor(owner: string, stops: readonly Stop[], texts: readonly string[]) {
    const regexes = stops.filter((stop) => typeof stop === "object");
    this.flags = [..."imsu"].filter((flag) => regexes.some(({ flags }) => flags?.includes(flag))).join("");
    const fault = (reason: string): Error => mistake(`${owner}: ${reason}`, []);
    for (const regex of regexes) {
      const pieces = piecesOf(regex);
      if (!pieces) throw fault('a regex that ends a stretch of its text cannot have the flag "v". Use "u".');
      if (pieces.filter(groupOf).length > outerGroupsOf(regex, owner).length)
        throw fault("a regex that ends a stretch of its text cannot refer to a group of its own.");
    }
    if (this.flags.includes("i") && [...stops, ...texts].some(tellsCase))
      throw fault('one of its delimiters has the flag "i", and another has letters. Write [aA] instead.');
  }

  /** The source of a lookahead for a delimiter. */
  at(stop: Stop): string {
    return typeof stop === "string"
      ? guardedLookahead(stop, escapeRegex(stop), true)
      : `(?=${this.sourceOf(stop)})`;
  }

  /** The source of a lookahead against it. The long look is made only where a look at one character cannot decide. */
  notAt(stop: Stop): string {
    if (typeof stop === "string") return guardedLookahead(stop, escapeRegex(stop), false);
    const against = `(?!${this.sourceOf(stop)})`;
    const first = firstPieceOf(stop);
    if (first?.source === "^" && stop.flags?.includes("m")) return `(?:(?<=[^${LINE_BREAKS}])|^${against})`;
    if (first?.role !== "character") return against;
    const char = this.sourceOf({ source: first.source, flags: stop.flags });
    return `(?:(?!${char})|(?=${char})${against})`;
  }

  /** Its groups capture nothing, so that no reference to the opener's can mean one of them. */
  private sourceOf(regex: RegexSource): string {
    const lacks = (flag: string): boolean => this.flags.includes(flag) && !regex.flags?.includes(flag);
    const sources = (piecesOf(regex) as Piece[]).map(({ source }) => {
      if (source === "^" && lacks("m")) return "(?<![^])";
      if (source === "$" && lacks("m")) return "(?![^])";
      if (source === "." && lacks("s")) return `[^${LINE_BREAKS}]`;
      return source.replace(/^\((?:\?<[^=!].*)?$/, "(?:");
    });
    const source = sources.join("");
    return lacks("u") ? unicodeSource({ source }) : source;
  }
}

/** Whether each match of a regex must touch an end of the input, as it need not under the flag `m`. */
export function needsFlagM(regex: RegexSource): boolean {
  return !regex.flags?.includes("m") && outerPiecesOf(regex).some(({ source }) => /^[$^]$/.test(source));
}

/** The first piece of a regex, if each match has it. */
function firstPieceOf(regex: RegexSource): Piece | undefined {
  const [first, second] = outerPiecesOf(regex);
  return /^[*?{]/.test(second?.source ?? "") ? undefined : first;
}

/** The pieces of a regex, less the insides of its groups. There are none if it has alternatives outside those. */
function outerPiecesOf(regex: RegexSource): Piece[] {
  let depth = 0;
  const pieces = (piecesOf(regex) ?? []).filter(({ source }) => {
    const isOuter = depth === 0;
    depth += Number(source[0] === "(") - Number(source === ")");
    return isOuter;
  });
  return pieces.some(({ source }) => source === "|") ? [] : pieces;
}

/** Whether the flag `i` would change what a delimiter matches. */
function tellsCase(stop: Stop): boolean {
  if (typeof stop === "string") return stop.toLowerCase() !== stop.toUpperCase();
  if (stop.flags?.includes("i")) return false;
  return (piecesOf(stop) as Piece[]).some((piece) => {
    if (groupOf(piece)) return true;
    if (/^(?:[()|*+?]|\{\d)/.test(piece.source)) return false;
    const [exact, loose] = ["", "i"].map((flag) => new RegExp(piece.source, flagsOf(stop) + flag));
    return [...asciiCharacters(), ...piece.source].some((char) => exact.test(char) !== loose.test(char));
  });
}
