// The changes of mode that the inherited `parse` makes for a case. A rule that is data has them worked out beforehand.

import { TokenizeError } from "../contract/errors.js";
import type { CaseOptions } from "../contract/pattern.js";
import type { Groups } from "../program/groups.js";
import { noSuchGroup } from "../program/link.js";
import {
  bothMoves,
  fullName,
  type ModeFrame,
  type Move,
  moveFrom,
  NO_NAMES,
  targetsOf,
} from "../program/moves.js";
import type { LonePattern, Rule } from "../program/program.js";
import { ownGroupsOf } from "../program/read-regex.js";
import { quote } from "../text/excerpt.js";
import { groupsAt } from "./lone-match.js";
import { stateAfterChange } from "./moved.js";
import type { RunState } from "./state.js";
import type { StreamHost } from "./stream-host.js";
import type { TextReader } from "./text-reader.js";

/** As much of a `TokenStream` as is needed here. */
export interface MovingStream extends TextReader {
  readonly rule: Rule | undefined;
  state: RunState;
  moved: ModeFrame | undefined;
  raise(error: TokenizeError): never;
}

/** A case, and its match. */
interface Matched {
  readonly given: CaseOptions & { readonly lone: LonePattern };
  readonly type: string;
  readonly end: number;
}

/** Consumes a case's match and makes its move. It reads a joined mode to its end, or to that of a partial text. */
export function moveOver(stream: MovingStream, host: StreamHost, match: Matched): void {
  const { input, offset: start, state: before, rule, limits } = stream;
  const { given, type, end } = match;
  const fullNameOf = (name: string): string => fullName(rule ?? NO_NAMES, name);
  const own = moveFrom(given, fullNameOf);
  const move = own && bothMoves(rule?.move, own);
  const nextLine = given.enterNextLine && fullNameOf(given.enterNextLine);
  const skip = given.skip ?? rule?.skip ?? false;
  const change = {
    move,
    nextLine,
    groups: groupsHandedOn(stream, host, match, move, nextLine),
    type,
    skip,
    rule: rule?.id,
  };
  const state = stateAfterChange(before, change, input, start, end, limits.depth);
  stream.offset = end;
  if (state instanceof TokenizeError) stream.raise(state);
  const joined = host.join(input.token(type, start, end), skip, before, state);
  // An error makes no move, unless the run could not otherwise get past it.
  if (joined || given.error === undefined || end === start) stream.state = joined?.state ?? state;
  if (move) stream.moved = stream.state.frame;
  stream.offset = joined?.end ?? end;
  if (joined?.error) stream.raise(joined.error);
}

function groupsHandedOn(
  stream: MovingStream,
  host: StreamHost,
  { given: { lone }, end }: Matched,
  move: Move | undefined,
  nextLine: string | undefined,
): Groups | undefined {
  const { groups } = stream.state.frame;
  const own = ownGroupsOf(lone.regex);
  const names = targetsOf({ move, nextLine })
    .flatMap((mode) =>
      requireGroups(
        host,
        stream.rule,
        mode,
        mode === move?.switchTo ? [...own, ...Object.keys(groups ?? {})] : own,
      ),
    )
    .filter((name) => own.includes(name));
  return names.length > 0
    ? groupsAt({ names, regexes: [lone.regex] }, stream, end - stream.offset, groups)
    : undefined;
}

/** The groups that a mode refers to. The rule that enters it must offer them all. */
export function requireGroups(
  host: StreamHost,
  rule: Rule | undefined,
  mode: string,
  offered: readonly string[],
): readonly string[] {
  const references = host.referencesOf(mode);
  const missing = references.find((name) => !offered.includes(name));
  if (missing) throw noSuchGroup(`Mode ${quote(mode)}`, missing, `${rule?.name} enters the mode without it`);
  return references;
}
