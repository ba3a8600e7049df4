// The stack of modes.

import type { Position, Token } from "../contract/token.js";
import type { Tables } from "../tables/layout.js";
import { detach } from "../text/detach.js";
import { quote } from "../text/excerpt.js";
import type { Groups } from "./groups.js";

/** The name of the mode in which a run starts. */
export const MAIN = "main";

/** What a token does to the stack of modes. */
export interface Move {
  /** It enters these after it has done the rest. */
  readonly enter?: readonly string[];
  readonly switchTo?: string;
  /** How many modes it leaves. */
  readonly leave?: number;
  /** If it is an opening bracket, the closing one. */
  readonly opens?: string;
  /** If it is a closing bracket, its text. */
  readonly closes?: string;
}

/** The token that put a frame on the stack. */
export interface Opener extends Readonly<Position & Pick<Token, "text">> {
  /** Those of its groups that the mode refers to. */
  readonly groups?: Groups;
}

/** The top of the stack: a mode, or a bracket that is open in one. It never changes. */
export interface ModeFrame extends Opener {
  readonly name: string;
  /** For a bracket, the text that closes it. */
  readonly closer: string | undefined;
  readonly depth: number;
  /** The frame to go back to. The first one has none. */
  readonly parent: ModeFrame | undefined;
  /** It is worked out when it is first needed. */
  enclosure: Enclosure | undefined;
}

/** What a frame and those below it ask of the rules. */
export interface Enclosure {
  /** The outermost first. One that repeats an outer one could never end its mode first, and is left out. */
  readonly cuts: readonly Cut[];
  /** The depth of the innermost frame whose mode is joined, or 0. */
  readonly joined: number;
}

/** A frame whose mode has a `cut`, and the tables that match that. */
export interface Cut {
  readonly frame: ModeFrame;
  readonly tables: Tables;
}

export const FIRST_FRAME = frameOn(undefined, MAIN, undefined, { text: "", offset: 0, line: 1, column: 1 });

/** The opener of a mode that a cursor enters. No token is owed to close it, so the input may end there. */
export const NO_OPENER: Opener = { text: "", offset: -1, line: 1, column: 1 };

/** The stack after a move. There is none if the move needs a frame below the last. */
export function frameAfter(frame: ModeFrame, move: Move, opener: Opener): ModeFrame | undefined {
  let top = frameBelowEntered(frame, move, opener);
  // A mode that enters itself keeps its groups.
  for (const name of move.enter ?? [])
    top &&= frameOn(
      top,
      name,
      undefined,
      opener,
      opener.groups ?? (name === frame.name ? frame.groups : undefined),
    );
  return top;
}

function frameBelowEntered(frame: ModeFrame, move: Move, opener: Opener): ModeFrame | undefined {
  const { switchTo, leave = 0, opens, closes } = move;
  const { groups } = frame;
  if (closes !== undefined && frame.closer !== undefined) {
    if (closes === frame.closer) return frame.parent;
    if (opens === undefined) return frame;
  }
  if (opens !== undefined) return frameOn(frame, frame.name, opens, opener, groups);
  if (switchTo !== undefined) {
    const mode = belowBrackets(frame);
    return mode && frameOn(mode.parent, switchTo, undefined, mode, opener.groups ?? groups);
  }
  let rest: ModeFrame | undefined = frame;
  for (let left = 0; rest && left < leave; left++) rest = belowBrackets(rest)?.parent;
  return rest;
}

/** The move of a token with this text, given its rule's own and its mode's brackets. */
export function moveOf(
  own: Move | undefined,
  brackets: readonly (readonly [string, string])[],
  text: string,
): Move | undefined {
  if (own && !own.leave) return own;
  const opens = own ? undefined : brackets.find(([opener]) => opener === text)?.[1];
  const closes = brackets.some(([, closer]) => closer === text) ? text : undefined;
  return opens === undefined && closes === undefined ? own : { ...own, opens, closes };
}

/** The frame of the mode itself. */
export function belowBrackets(top: ModeFrame): ModeFrame | undefined {
  let frame: ModeFrame | undefined = top;
  while (frame?.closer !== undefined) frame = frame.parent;
  return frame;
}

/** A frame on top of another, or the first. */
export function frameOn(
  parent: ModeFrame | undefined,
  name: string,
  closer: string | undefined,
  opener: Opener,
  groups = opener.groups,
): ModeFrame {
  const { text, offset, line, column } = opener;
  return {
    name,
    closer,
    depth: parent ? parent.depth + 1 : 0,
    parent,
    text: detach(text),
    offset,
    line,
    column,
    groups,
    enclosure: undefined,
  };
}

/** The reason of the error `limit`, for one mode too many. */
export function nestedTooDeep(maxDepth: number): string {
  return `modes are nested more than ${maxDepth} deep (limits.depth)`;
}

/** The reason of the error `unopened`, at a token with this text. */
export function closesNothing(text: string): string {
  return `${text === "" ? "this" : quote(text)} closes nothing that is open`;
}

/** The reason of the error `unclosed`, for input that ends in this frame. */
export function neverClosed({ name, text }: ModeFrame): string {
  const what = text.trim() === "" ? "" : ` ${quote(text)}`;
  return `unclosed${what}: the input ends ${name === MAIN ? "before it is closed" : `in the mode ${quote(name)}`}`;
}
