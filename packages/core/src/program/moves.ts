import type { RuleOptions } from "../contract/rule-options.js";
import type { Position, Token } from "../contract/token.js";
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
}

export const FIRST_FRAME = frameOn(undefined, MAIN, undefined, { text: "", offset: 0, line: 1, column: 1 });

/** The opener of a mode that a cursor enters. No token is owed to close it, so the input may end there. */
export const NO_OPENER: Opener = { text: "", offset: -1, line: 1, column: 1 };

/** The stack after a move. There is none if the move needs a frame below the last. */
export function frameAfter(frame: ModeFrame, move: Move, opener: Opener): ModeFrame | undefined {
  let top = frameBelowEntered(frame, move, opener);
  for (const name of move.enter ?? []) top &&= frameOn(top, name, undefined, opener);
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

/** The move that rule options ask for. */
export function moveFrom(
  { enter, switchTo, leave }: Pick<RuleOptions, "enter" | "switchTo" | "leave">,
  fullNameOf: (name: string) => string,
): Move | undefined {
  if (enter !== undefined) return { enter: [enter].flat().map(fullNameOf) };
  if (switchTo !== undefined) return { switchTo: fullNameOf(switchTo) };
  return leave ? { leave: Number(leave) } : undefined;
}

/** The move of a case whose parser has one too. That comes first, so that it shows once the case's modes are left. */
export function bothMoves(ofParser: Move | undefined, ofCase: Move | undefined): Move | undefined {
  if (!ofParser || !ofCase?.enter) return ofCase ?? ofParser;
  return { ...ofParser, enter: [...(ofParser.enter ?? []), ...ofCase.enter] };
}

/** The modes that a rule leads to, now or on the next line. */
export function targetsOf({
  move,
  nextLine,
}: {
  move: Move | undefined;
  nextLine: string | undefined;
}): string[] {
  return [move?.switchTo ?? [], move?.enter ?? [], nextLine ?? []].flat();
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

/** What a rule knows modes by. */
export interface Names {
  /** See `modeInScope`. */
  readonly scope: string;
  /** The mode to which its parser was added. */
  readonly host: string;
  /** The full names of its parser's own modes. */
  readonly privateModes: ReadonlyMap<string, string> | undefined;
}

/** Those of a parser that is in no tokenizer. */
export const NO_NAMES: Names = { scope: "", host: MAIN, privateModes: undefined };

/** The full name of the mode that a parser means. */
export function fullName({ scope, host, privateModes }: Names, name: string): string {
  return name === "$host" ? host : (privateModes?.get(name) ?? modeInScope(scope, name));
}

/** The name by which a parser knows a mode. */
export function localName({ scope, privateModes }: Names, name: string): string {
  for (const [local, full] of privateModes ?? []) if (full === name) return local;
  if (scope === "") return name;
  if (name === scope) return MAIN;
  return name.startsWith(`${scope}/`) ? name.slice(scope.length + 1) : name;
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
