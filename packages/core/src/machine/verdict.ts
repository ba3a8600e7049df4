// Whether a match is an error: by its case, by its decoding, or by the user's `validate`.

import { quote } from "../text/excerpt.js";
import { belowBrackets, type ModeFrame } from "./frames.js";
import type { Groups } from "./groups.js";
import type { Action, Fault, Match, Run } from "./machine.js";
import { isMidToken, type RunState } from "./state.js";
import { innerOf, innerStart } from "./take.js";

export function faultIn(run: Run, match: Match, start: number, before: RunState): Fault | undefined {
  const { action, end, state, tokens, inner } = match;
  if (isMidToken(state)) return undefined;
  const { error, decoder } = action;
  // The inside of a joined token has been checked where it was read.
  if (decoder && !tokens && inner === undefined) {
    const fault = decodingFault(
      decoder,
      match.groups,
      innerOf(run, match, start),
      innerStart(run, match, start),
      start,
      end,
    );
    if (fault) return fault;
  }
  if (error) {
    const { code = "invalid" } = error;
    const reason = filledReason(error.reason, run.input.slice(start, end), before.frame.groups);
    const mode = belowBrackets(before.frame) as ModeFrame;
    return code === "unclosed" && mode.parent
      ? { code, reason, at: mode, isOfWhole: true }
      : { code, reason, at: start, end };
  }
  const reason = action.validates ? run.validate?.(match, start) : undefined;
  return reason === undefined ? undefined : { code: "invalid", reason, at: start, end };
}

/** What is wrong with a text that starts at the offset `from`, in a token between two others. */
export function decodingFault(
  decoder: Action["decoder"],
  groups: Groups | undefined,
  text: string,
  from: number,
  start: number,
  end: number,
): Fault | undefined {
  const fault = decoder?.(groups).check?.(text);
  if (!fault) return undefined;
  const { code, reason, index, length = 0 } = fault;
  return index === undefined
    ? { code, reason, at: start, end }
    : { code, reason, at: from + index, end: from + index + length };
}

/** A reason with the match and the groups that it names in their places. */
export function filledReason(reason: string, text: string, groups: Groups | undefined): string {
  return reason.replace(/\$(?:\$|&|<([^>]*)>)/g, (mark, name) =>
    mark === "$$" ? "$" : quote(name === undefined ? text : (groups?.[name] ?? "")),
  );
}
