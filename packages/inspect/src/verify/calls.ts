// What the user's code gives must follow from the text and the run's state alone, and it must leave that state as it is.

import { quote, type Token, TokenizeError, type Toks } from "@toks/core";
import type { Attempt } from "@toks/core/internal";
import { Endless, type Reading, WatchedRun } from "../watched-run.js";
import { watch } from "./outline.js";
import { KEEP_IN_RUN, lookingTooFarBack, type Sighting, throwing } from "./sighting.js";

const NEW_DATA = "Give stream.setData a new value, such as [...list, item], and leave the old one as it is.";

/** A call, with all that it takes to make it again. */
interface Call {
  readonly reading: Reading;
  readonly offset: number;
  readonly previous: Token | undefined;
  readonly result: Attempt;
  /** Compares with the essence of the result as it was, before any `value` function had it. */
  readonly differs: (essence: unknown) => boolean;
}

/** Takes what makes a sighting of the call under way. */
type Tell = (sight: (reading: Reading) => Sighting | undefined) => void;

/** Watches each call of a run over a text, and then makes the calls again, the last one first. */
export function checkCalls(toks: Toks, text: string): Sighting | undefined {
  const run = new WatchedRun(toks, text);
  const calls: Call[] = [];
  let sighting: Sighting | undefined;
  let current: Reading | undefined;
  const tell: Tell = (sight) => {
    if (current) sighting ??= sight(current);
  };
  watchReach(run, tell);
  watchLookbehinds(run, tell);
  run.onReading = (reading) => {
    const { rule, start, state } = reading;
    if (!rule.calls && !rule.guarded && !(rule.finishes && !rule.indentation)) return reading.read();
    const data = Array.from(state.data.values(), watch);
    const previous = run.previous();
    const isPreviousChanged = watch(previous);
    const outer = current;
    current = reading;
    try {
      const result = reading.read();
      if (data.some((hasChanged) => hasChanged())) sighting ??= changedData(reading);
      if (isPreviousChanged()) sighting ??= changedToken(reading);
      // A joined token or a cut is over by the time of the second call, which could not see the same text.
      if (!run.inside && !run.input.view)
        calls.push({ reading, offset: run.offset, previous, result, differs: watch(essenceOf(result)) });
      return result;
    } catch (thrown) {
      if (thrown instanceof Endless) sighting ??= endless(reading);
      else if (!(thrown instanceof TokenizeError)) sighting ??= throwing(thrown, rule, start);
      throw thrown;
    } finally {
      current = outer;
    }
  };
  const given: [Reading, () => boolean][] = [];
  try {
    for (let goesOn = true; goesOn && !sighting; ) {
      goesOn = run.round();
      // The round has given each token its final value.
      for (const { reading, result } of calls.slice(given.length))
        given.push([reading, watch(result?.tokens)]);
    }
  } catch {
    // What no call has thrown, as from a `value` function, is reported when the ways to run are compared.
  }
  run.onReading = undefined;
  const [changed] = given.find(([, hasChanged]) => hasChanged()) ?? [];
  return sighting ?? (changed && changedToken(changed)) ?? replay(run, calls);
}

/** Tells of each read of text that a run over chunks would not have. */
function watchReach({ input, grammar }: WatchedRun, tell: Tell): void {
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

/** Tells of each regex of a call that gives another answer without the text before the rule's `reach.behind`. */
function watchLookbehinds({ caller: { stream }, input }: WatchedRun, tell: Tell): void {
  const { peekMatch } = stream;
  stream.peekMatch = (regex) => {
    const match = peekMatch.call(stream, regex);
    const behind = stream.reach?.behind ?? Infinity;
    // One more unit keeps ^ and \b from taking the start of the shorter text for that of the input.
    const from = stream.offset - input.base - behind - 1;
    if (from <= 0 || !/\(\?<[=!]/.test(regex.source)) return match;
    const sticky = new RegExp(regex.source, `${regex.flags.replace(/[gy]/g, "")}y`);
    sticky.lastIndex = behind + 1;
    if (sticky.exec(input.text.slice(from))?.[0] !== match?.[0])
      tell(({ rule, start }) => lookingTooFarBack(rule, start));
    return match;
  };
}

/** Of the calls that differ, the first to have ended is the innermost, and so the cause. */
function replay(run: WatchedRun, calls: Call[]): Sighting | undefined {
  let sighting: Sighting | undefined;
  run.input.caches = undefined;
  for (const { reading, offset, previous, result, differs } of calls.reverse()) {
    const { rule, start, state, read } = reading;
    run.moveTo(offset, state);
    run.output.last = previous;
    const show = (attempt: Attempt): string =>
      attempt ? quote(run.input.slice(start, attempt.end)) : "nothing";
    let change: string;
    try {
      const again = run.aside(read);
      if (!differs(essenceOf(again))) continue;
      change =
        show(again) === show(result)
          ? `gives another result for ${show(result)}`
          : `takes ${show(again)} instead of ${show(result)}`;
    } catch {
      change = "throws";
    }
    const problem = `keeps state outside the run: called again at the same place, it ${change}`;
    // An outline shows neither private fields nor all of a large value.
    const hasData = typeof state.data.get(run.grammar.callbacks[rule.id].parser) === "object";
    const fix = hasData
      ? `${KEEP_IN_RUN} If it is there already, it is changed in place. ${NEW_DATA}`
      : KEEP_IN_RUN;
    sighting = { code: "state", rule, offset: start, problem, fix };
  }
  return sighting;
}

function essenceOf(attempt: Attempt): unknown {
  if (!attempt) return null;
  const { end, fault, tokens, state } = attempt;
  return [end, fault?.reason, state.frame.name, state.frame.depth, tokens, [...state.data.values()]];
}

function changedData({ rule, start }: Reading): Sighting {
  const problem = "changes its data in place, which checkpoints, snapshots and documents share";
  return { code: "data", rule, offset: start, problem, fix: NEW_DATA };
}

function changedToken({ rule, start }: Reading): Sighting {
  const problem = "changes a token, or its value, that a cursor or a document may have given out already";
  const fix = "Give each token a value of its own, and leave earlier tokens as they are.";
  return { code: "data", rule, offset: start, problem, fix };
}

function endless({ rule, start }: Reading): Sighting {
  const problem = "keeps reading at the end of the input, and would never return";
  return { code: "throws", rule, offset: start, problem, fix: "End its loop when stream.eof() is true." };
}
