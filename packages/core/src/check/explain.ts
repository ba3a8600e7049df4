import type { Grammar } from "../compile/grammar.js";
import type { Rule } from "../program/program.js";
import { slowPaths } from "./slow-paths.js";

/** How one parser runs. */
export interface Explanation {
  /** The mode that it is in. */
  readonly mode: string;
  /** Its token type. */
  readonly type: string;
  /** How messages name it. */
  readonly name: string;
  /** For a tokenizer from `defineLanguage`: its place in the definition, with which `name` ends too. */
  readonly path?: readonly (string | number)[];
  /** Whether it is part of the automaton. If not, its `parse` is called. */
  readonly compiled: boolean;
  /** Whether its tokens are found at full speed. If not, each that `reason` tells of costs about a microsecond more. */
  readonly fast: boolean;
  /** Why, and what would be faster. */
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
  return grammar.program.modes.flatMap((mode) => {
    if (mode.isPart) return [];
    const slowPathOf = slowPaths(grammar, mode);
    return mode.rules.map((rule) => {
      const all = [rule, ...partsOf(rule)];
      const unknown = all.map(unknownReach).find(Boolean);
      const whyCalled = all.find((each) => each.whyCalled)?.whyCalled;
      const advice = unknown && `; it forces buffering of chunked input unless you declare reach.${unknown}`;
      const slow = slowPathOf(rule);
      const remedy = slow && `; it leaves the fast path ${slow[0]} (${slow[1]})`;
      return {
        mode: mode.name,
        type: rule.type,
        name: rule.name,
        compiled: whyCalled === undefined,
        fast: slow === undefined,
        reason: (whyCalled ?? whyCompiled(rule)) + (remedy ?? "") + (advice ?? ""),
        buffers: unknown !== undefined,
      };
    });
  });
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
