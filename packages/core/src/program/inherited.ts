// The rules by which the `parse` that every parser inherits reads: one for each case that is no opener.

import { GrammarError } from "../contract/errors.js";
import type { ParserLike } from "../contract/parser.js";
import { commonActions } from "./actions.js";
import { nameOf } from "./definition.js";
import { ruleOfCase } from "./expand.js";
import { casesOf } from "./hints.js";
import { linkRule } from "./link.js";
import { requireTargets } from "./lower.js";
import { type LoweredRule, lowerRule } from "./lower-rule.js";
import type { Action, ModeProgram, Program, Rule } from "./program.js";

/** Rules that no mode has, and the actions of their outcomes. */
export interface InheritedRules {
  readonly rules: readonly LoweredRule[];
  readonly actions: readonly Action[];
}

/** For a parser that `caller` asks in a mode. The caller's own options have their effect once it has returned. */
export function inheritedRules(
  parser: ParserLike,
  caller: Rule,
  program: Program,
  mode: string,
  splitsWords: boolean,
): InheritedRules {
  const { pattern } = parser;
  const name = nameOf(parser);
  if (pattern === undefined)
    throw new GrammarError(
      `${name}: the inherited parse reads by a pattern, and there is none. Give it one.`,
    );
  const { scope, host, privateModes } = caller;
  const modes = new Map(program.modes.map((each) => [each.name, each]));
  const modeOf = (other: string): ModeProgram => modes.get(other) as ModeProgram;
  const setting = { stateBudget: program.limits.states, splitsWords, isAlone: true };
  const place = {
    ...setting,
    id: caller.id,
    index: caller.index,
    mode,
    longest: false,
    brackets: [],
    isIncluded: true,
    modeOf,
  };
  const options = { skip: caller.skip, empty: caller.allEmpty, reach: caller.reach };
  const hints = { pattern: [], firstChars: undefined, editHints: undefined, dropped: undefined };
  const whole = {
    parser,
    options,
    scope,
    host,
    privateModes,
    hints,
    readsBy: [],
    name,
    move: undefined,
    nextLine: undefined,
  };
  const actions = commonActions("default");
  const rules = casesOf(pattern)
    .filter((given) => !given?.opener)
    .map((given) => {
      // The caller's move comes first, so that it shows once the case's modes are left. It follows a token that
      // the parser's own joined mode reads, since that may be an error, which makes no move. For a case that is
      // an error, the machine decides whether the move is made.
      const [first] = [given?.enter ?? []].flat();
      const isWhole = modes.get(privateModes?.get(first) as string)?.joined;
      const makesMove = first === undefined ? given?.error !== undefined : !isWhole;
      const move = makesMove ? caller.move : undefined;
      const lowered = lowerRule({ ...ruleOfCase({ ...whole, move }, given), name }, place, actions);
      requireTargets(lowered.rule, modes);
      linkRule(lowered, mode, modeOf, actions);
      return lowered;
    });
  return { rules, actions };
}
