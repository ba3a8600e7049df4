// Whether what lies before two snapshots is alike, as far as any rule can tell.

import type { Grammar } from "../compile/grammar.js";
import { type EditHints, editHintsOf } from "../contract/edit-hints.js";
import type { Position, Token } from "../contract/token.js";
import { matchingCases } from "../program/queries.js";
import { longLookbehinds, setsBehind } from "../syntax/analyze.js";
import { type CharSet, contains } from "../syntax/char-set.js";
import { regexBehind } from "../syntax/lookbehind.js";
import { farBehind } from "../tables/layout.js";
import { codePointBefore } from "../text/unicode.js";
import type { Origin } from "./input.js";
import { samePlainData } from "./same-state.js";

/** As much of a snapshot as says what lies before it. */
interface Past extends Position {
  readonly resumption: { readonly previous: Token | undefined; readonly origin: Origin | undefined };
}

/** What a grammar's rules can see of the past. */
interface Sight {
  readonly previous: boolean;
  /** What their patterns test the last character against. */
  readonly sets: readonly CharSet[];
  /** Tests for each start of each longer lookbehind, since the text that follows may complete it. */
  readonly starts: readonly ((text: string, index: number) => boolean)[];
  /** How many code units they may read, and how many that do not lie before a line break. -1 is not even that break. */
  readonly units: number;
  readonly unitsInLine: number;
}

/** What is assumed of code that has no hints. */
const UNHINTED: EditHints = { previous: true, behind: 1 };

const sights = new WeakMap<Grammar, Sight>();

export function samePast(grammar: Grammar, a: Past, b: Past): boolean {
  const sight = sights.get(grammar) ?? sightOf(grammar);
  sights.set(grammar, sight);
  return samePlainData(seenOf(a, grammar, sight), seenOf(b, grammar, sight));
}

function sightOf({ program, callbacks }: Grammar): Sight {
  const hints = program.rules.flatMap(({ id, calls, indentation, byText }): EditHints[] => {
    const { parser, when } = callbacks[id];
    const ofCode = [(calls || parser.finish) && parser, when].flatMap((code) =>
      code ? (editHintsOf(code) ?? UNHINTED) : [],
    );
    return [...ofCode, ...(indentation ? [{}] : []), ...(byText ? [{ previous: true }] : [])];
  });
  const patterns = [
    ...program.rules.flatMap(matchingCases),
    ...program.modes.flatMap(({ cut }) => cut ?? []),
  ];
  const most = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), -1);
  return {
    previous: hints.some(({ previous }) => previous),
    sets: patterns.flatMap(({ tree }) => setsBehind(tree)),
    starts: patterns
      .flatMap(({ tree }) => longLookbehinds(tree))
      .flatMap((sets) => sets.map((_, index) => regexBehind(sets.slice(0, index + 1))))
      .map(({ source, flags }) => farBehind(RegExp(source, flags))),
    units: most(program.rules.map(({ native, reach, behind }) => (native ? behind : (reach?.behind ?? 0)))),
    unitsInLine: most(hints.map(({ behind = 0 }) => behind)),
  };
}

function seenOf({ resumption, offset, line: lineNumber }: Past, grammar: Grammar, sight: Sight): unknown[] {
  const { previous, origin } = resumption;
  const text = origin?.text ?? "";
  const last = (from: string, count: number): string => from.slice(Math.max(0, from.length - count));
  const line = text.slice(Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
  const isIn = (set: CharSet): boolean =>
    text !== "" &&
    contains(set, set.unicode ? codePointBefore(text, text.length) : text.charCodeAt(text.length - 1));
  return [
    grammar.classOf(previous?.type),
    sight.previous && [offset === 0, previous?.type, previous?.text, previous?.value],
    sight.previous &&
      previous && [previous.line === lineNumber, previous.offset + previous.text.length === offset],
    sight.sets.map((set) => Number(isIn(set))).join(""),
    sight.starts.map((test) => Number(test(text, text.length))).join(""),
    last(text, sight.units),
    sight.unitsInLine >= 0 && [line === "", last(line, sight.unitsInLine)],
  ];
}
