// What the user's code gives must follow from the text and the run's state alone, and it must leave that state as it is.

import { quote, type Token, TokenizeError, type Toks } from "@toks/core";
import type { Attempt } from "@toks/core/internal";
import { Endless, type Reading, WatchedRun } from "../watched-run.js";
import { alike, outlineOf, sameOutline } from "./outline.js";
import { KEEP_IN_RUN, type Sighting, throwing } from "./sighting.js";

/** A call, with all that it takes to make it again. */
interface Call {
  readonly reading: Reading;
  readonly offset: number;
  readonly previous: Token | undefined;
  readonly result: Attempt;
}

/** Watches each call of a run over a text, and then makes the calls again, the last one first. */
export function checkCalls(toks: Toks, text: string): Sighting | undefined {
  const run = new WatchedRun(toks, text);
  const calls: Call[] = [];
  let sighting: Sighting | undefined;
  let current: Reading | undefined;
  watchReach(run, (far) => {
    if (current) sighting ??= far(current);
  });
  run.onReading = (reading) => {
    const { rule, start, state } = reading;
    if (!rule.calls && !rule.guarded && !(rule.finishes && !rule.indentation)) return reading.read();
    const data = Array.from(state.data.values(), (value) => [value, outlineOf(value)] as const);
    const outer = current;
    current = reading;
    try {
      const result = reading.read();
      if (data.some(([value, before]) => !sameOutline(before, outlineOf(value))))
        sighting ??= changedData(reading);
      // A joined token or a cut is over by the time of the second call, which could not see the same text.
      if (!run.inside && !run.input.view)
        calls.push({ reading, offset: run.offset, previous: run.previous(), result });
      return result;
    } catch (thrown) {
      if (thrown instanceof Endless) sighting ??= endless(reading);
      else if (!(thrown instanceof TokenizeError)) sighting ??= throwing(thrown, rule, start);
      throw thrown;
    } finally {
      current = outer;
    }
  };
  try {
    while (!sighting && run.round());
  } catch {
    // What no call has thrown, as from a `value` function, is reported when the ways to run are compared.
  }
  run.onReading = undefined;
  return sighting ?? replay(run, calls);
}

/** Tells of each read of text that a run over chunks would not have. */
function watchReach(
  { input, grammar }: WatchedRun,
  tell: (far: (reading: Reading) => Sighting | undefined) => void,
): void {
  const { requireKept, requireSource } = input;
  input.requireSource = () => {
    const problem = "calls stream.str(), which a run in chunks or a line at a time cannot serve";
    tell(({ rule, start }) => ({
      code: "chunks",
      rule,
      offset: start,
      problem,
      fix: "Use peek, match, find or substr.",
    }));
    return requireSource.call(input);
  };
  input.requireKept = (offset, at) => {
    tell(({ rule, start }) => {
      const distance = start - Math.max(offset, 0);
      if (distance <= grammar.program.behind) return undefined;
      const problem = `looks ${distance} code units back, which is more than a run in chunks keeps`;
      return {
        code: "reach",
        rule,
        offset: start,
        problem,
        fix: "Declare the most that it can read as reach.behind.",
      };
    });
    requireKept.call(input, offset, at);
  };
}

/** Of the calls that differ, the first to have ended is the innermost, and so the cause. */
function replay(run: WatchedRun, calls: Call[]): Sighting | undefined {
  let sighting: Sighting | undefined;
  run.input.caches = undefined;
  for (const { reading, offset, previous, result } of calls.reverse()) {
    const { rule, start, state, read } = reading;
    run.moveTo(offset, state);
    run.output.last = previous;
    const show = (attempt: Attempt): string =>
      attempt ? quote(run.input.slice(start, attempt.end)) : "nothing";
    let change: string;
    try {
      const again = run.aside(read);
      if (alike(essenceOf(result), essenceOf(again))) continue;
      change =
        show(again) === show(result)
          ? `gives another result for ${show(result)}`
          : `takes ${show(again)} instead of ${show(result)}`;
    } catch {
      change = "throws";
    }
    const problem = `keeps state outside the run: called again at the same place, it ${change}`;
    sighting = { code: "state", rule, offset: start, problem, fix: KEEP_IN_RUN };
  }
  return sighting;
}

function essenceOf(attempt: Attempt): unknown {
  if (!attempt) return undefined;
  const { end, fault, tokens, state } = attempt;
  return [end, fault?.reason, state.frame.name, state.frame.depth, tokens, [...state.data.values()]];
}

function changedData({ rule, start }: Reading): Sighting {
  const problem = "changes its data in place, which checkpoints, snapshots and documents share";
  const fix = "Give stream.setData a new value, such as [...list, item], and leave the old one as it is.";
  return { code: "data", rule, offset: start, problem, fix };
}

function endless({ rule, start }: Reading): Sighting {
  const problem = "keeps reading at the end of the input, and would never return";
  return { code: "throws", rule, offset: start, problem, fix: "End its loop when stream.eof() is true." };
}
