// A quick way through a joined mode whose rules only open and close levels of it, as those of a nested comment do. It
// counts the levels, and gives what `move` and `join` would with a frame and a round for each.

import { nextStart } from "../kernel/matcher.js";
import { charLength } from "../text/unicode.js";
import { complete, scan } from "./choose.js";
import { nestedTooDeep } from "./frames.js";
import type { Attempt, Fault, Match, Mode, Run } from "./machine.js";
import { endOfText, mayGoOn, noteRead } from "./place.js";
import { innerStart } from "./take.js";
import { decodingFault } from "./verdict.js";

/** The whole token that a match opens. There is none if more is under way than the tables know of. */
export function readFlat(run: Run, { action, state, end: from, tokens }: Match, start: number): Attempt {
  if (tokens || run.inside || run.partial || state.pending || state.open) return undefined;
  const { input, lexer } = run;
  const mode = lexer.modes.get(action.change?.flatMode as string) as Mode;
  const { entry } = mode.lineupAt(run, from, state);
  let end = from;
  let closer = from;
  let dropped = 0;
  let reason: string | undefined;
  let incomplete: boolean | undefined;
  let fault: Fault | undefined;
  for (let depth = 1; depth > 0 && !fault; ) {
    const part = scan(run, entry, end);
    closer = end;
    dropped = part?.dropEnd ?? 0;
    if (part) {
      const move = part.change?.move;
      end = (complete(run, part, end, state) as Match).end;
      reason ??= part.error?.reason;
      if (move) depth += move.enter ? 1 : -1;
      if (move?.enter && depth > lexer.maxDepth)
        fault = { code: "limit", reason: nestedTooDeep(lexer.maxDepth), at: closer, end };
    } else if (end < endOfText(input)) {
      const next = end - input.base + charLength(input.text, end - input.base);
      end = input.base + nextStart(lexer.tables, entry, input.text, next, Infinity);
    } else {
      input.requireEnd();
      incomplete = !reason && mayGoOn(run, mode);
      reason ??= mode.unclosedReason;
      break;
    }
  }
  noteRead(input, end);
  if (reason !== undefined) fault = { code: "unclosed", reason, at: start, end, incomplete };
  fault ??= decodingFault(action.decoder, undefined, input.slice(from, closer), from, start, end);
  const first = innerStart(run, { action, end: action.dropStart === Infinity ? from : end }, start);
  const last = Math.min(Math.max(closer, end - dropped), end - (action.dropEnd ?? 0));
  return { action, end, state, fault, inner: input.slice(first, Math.max(first, last)), isSettled: true };
}
