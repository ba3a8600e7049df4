// What a token does to the stack of modes, and to the queue of those that wait.

import { closesNothing, frameAfter, frameOn, type Move, moveOf, nestedTooDeep } from "./frames.js";
import type { Groups } from "./groups.js";
import type { Fault, Match, Run, Source } from "./machine.js";
import { withWaiter } from "./pending.js";
import { modeOf } from "./place.js";
import { type RunState, withFrame } from "./state.js";

/** The match with its action's change carried out, or the bracket that it opens or closes. */
export function move(run: Run, match: Match, start: number, before: RunState): Match {
  const { action, end, hasMoved, tokens } = match;
  if (!action.change || match.state.open) return match;
  const { input, lexer } = run;
  const { nextLine, move: own, joins } = action.change;
  const { brackets } = modeOf(run, before.frame);
  const mayBeBracket = brackets && !action.skip && match.state.frame === before.frame;
  const left = hasMoved ? undefined : own;
  const made = mayBeBracket ? moveOf(left, brackets, input.slice(start, end)) : left;
  const groups = action.groupsOf?.(run, match, start, before) ?? match.groups;
  const failed = (code: string, reason: string, state = match.state): Match => ({
    ...match,
    state,
    fault: { code, reason, at: start, end },
  });
  if (typeof groups === "string") return failed("limit", groups);
  const { pending } = match.state;
  if (pending?.piece) {
    // The token goes on in the next partial text, and its last piece makes the change.
    const later = { move: left ?? pending.piece.later?.move, nextLine };
    const piece = { ...pending.piece, later, groups: groups ?? pending.piece.groups };
    return { ...match, state: { ...match.state, pending: { ...pending, piece } } };
  }
  let state = made ? stateAfter(match.state, made, input, start, end, groups) : match.state;
  if (!state) return failed("unopened", closesNothing(input.slice(start, end)));
  // The levels of a joined token count apart from the modes around it.
  const outside = run.inside?.outside;
  const depth = state.frame.depth - (outside?.depth ?? (joins ? 1 : 0));
  if (depth > lexer.maxDepth && state.frame.depth > match.state.frame.depth) {
    const refused = failed("limit", nestedTooDeep(lexer.maxDepth), withFrame(state, outside ?? state.frame));
    if (outside) return refused;
    throw run.errorOf(refused.fault as Fault);
  }
  if (nextLine !== undefined) {
    const { type } = tokens?.at(-1) ?? action;
    const { line, column } = input.position(start);
    const opener = { text: input.slice(start, end), offset: start, line, column, groups };
    const piece = { type, skip: action.skip, previous: type, rule: action.rule };
    state = {
      ...state,
      pending: withWaiter(state.pending, frameOn(undefined, nextLine, undefined, opener), piece),
    };
  }
  // Only a match with tokens has more fields than those below. Copying all would take most of the time of a short token.
  if (tokens) return Object.assign({}, match, { state, groups });
  const { inner, isSettled, isWanted, isHopeless } = match;
  return { action, end, state, inner, groups, isSettled, isWanted, isHopeless };
}

/** The state after the move of the token between two offsets. There is none if that leaves the first mode. */
export function stateAfter(
  state: RunState,
  made: Move,
  input: Source,
  start: number,
  end: number,
  groups?: Groups,
): RunState | undefined {
  const { line, column } = input.position(start);
  const frame = frameAfter(state.frame, made, {
    text: input.slice(start, end),
    offset: start,
    line,
    column,
    groups,
  });
  return frame && withFrame(state, frame);
}
