import type { Grammar } from "../compile/grammar.js";
import type { Rule } from "../program/program.js";

/** How one parser runs. */
export interface Explanation {
  /** The mode that it is in. */
  readonly mode: string;
  /** Its token type. */
  readonly type: string;
  /** How messages name it. */
  readonly name: string;
  /** Whether it is part of the automaton. If not, its `parse` is called. */
  readonly compiled: boolean;
  /** Why. */
  readonly reason: string;
  /** Whether it can make a chunked run hold all of the input, for want of a declared `reach`. */
  readonly buffers: boolean;
}

/** One entry for each parser, by mode and in order. The rules of its joined modes count as part of it. */
export function explain(grammar: Grammar): Explanation[] {
  const partsOf = ({ privateModes }: Rule): Rule[] =>
    [...(privateModes?.values() ?? [])].flatMap((name) => {
      const { isPart, rules } = grammar.mode(name).program;
      return isPart ? rules.filter((part) => part.privateModes === privateModes) : [];
    });
  return grammar.program.modes.flatMap((mode) =>
    (mode.isPart ? [] : mode.rules).map((rule) => {
      const all = [rule, ...partsOf(rule)];
      const unknown = all.map(unknownReach).find(Boolean);
      const whyCalled = all.find((each) => each.whyCalled)?.whyCalled;
      const advice = unknown && `; it forces buffering of chunked input unless you declare reach.${unknown}`;
      return {
        mode: mode.name,
        type: rule.type,
        name: rule.name,
        compiled: whyCalled === undefined,
        reason: (whyCalled ?? whyCompiled(rule)) + (advice ?? ""),
        buffers: unknown !== undefined,
      };
    }),
  );
}

function whyCompiled({ guarded, calls, loneCases }: Rule): string {
  const guard = guarded ? ", after its guard has been asked" : "";
  const rest = calls ? "; it is called only where that leaves it at an opener" : "";
  return `${loneCases ? "an automaton of its own" : "the automaton"} matches its pattern${guard}${rest}`;
}

function unknownReach({ native, behind, reach }: Rule): "ahead" | "behind" | undefined {
  if (native && (reach?.ahead ?? Infinity) === Infinity) return "ahead";
  return behind === Infinity ? "behind" : undefined;
}
