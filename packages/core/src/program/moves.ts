import type { Position, Token } from "../contract/token.js";
import { detach } from "../text/detach.js";

/** The name of the mode in which a run starts. */
export const MAIN = "main";

/** What a token does to the stack of modes. */
export interface Move {
  readonly enter?: string;
  readonly switchTo?: string;
  /** How many modes it leaves. */
  readonly leave?: number;
  /** If it is an opening bracket, the closing one. */
  readonly opens?: string;
  /** If it is a closing bracket, its text. */
  readonly closes?: string;
}

/** The token that put a frame on the stack. */
export type Opener = Readonly<Position & Pick<Token, "text">>;

/** The top of the stack: a mode, or a bracket that is open in one. It never changes. */
export interface ModeFrame extends Opener {
  readonly name: string;
  /** For a bracket, the text that closes it. */
  readonly closer: string | undefined;
  readonly depth: number;
  /** The frame to go back to. The first one has none. */
  readonly parent: ModeFrame | undefined;
}

export const FIRST_FRAME = frameOn(undefined, MAIN, undefined, { text: "", offset: 0, line: 1, column: 1 });

/** The opener of a mode that a cursor enters. No token is owed to close it, so the input may end there. */
export const NO_OPENER: Opener = { text: "", offset: -1, line: 1, column: 1 };

/** The stack after a move. There is none if the move needs a frame below the last. */
export function frameAfter(frame: ModeFrame, move: Move, opener: Opener): ModeFrame | undefined {
  const { enter, switchTo, leave = 0, opens, closes } = move;
  if (enter !== undefined) return frameOn(frame, enter, undefined, opener);
  if (closes !== undefined && frame.closer !== undefined) {
    if (closes === frame.closer) return frame.parent;
    if (opens === undefined) return frame;
  }
  if (opens !== undefined) return frameOn(frame, frame.name, opens, opener);
  if (switchTo !== undefined) {
    const mode = belowBrackets(frame);
    return mode && frameOn(mode.parent, switchTo, undefined, mode);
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
  { text, offset, line, column }: Opener,
): ModeFrame {
  return {
    name,
    closer,
    depth: parent ? parent.depth + 1 : 0,
    parent,
    text: detach(text),
    offset,
    line,
    column,
  };
}

/**
 * The full name of a mode. The rules of a tokenizer that was added as a mode have that mode's name for their scope,
 * and go on using the names that they had; any other rule's scope is `""`.
 */
export function modeInScope(scope: string, name: string): string {
  if (scope === "") return name;
  return name === MAIN ? scope : `${scope}/${name}`;
}

/** The name by which rules of this scope know a mode. */
export function localName(scope: string, name: string): string {
  if (scope === "") return name;
  if (name === scope) return MAIN;
  return name.startsWith(`${scope}/`) ? name.slice(scope.length + 1) : name;
}
