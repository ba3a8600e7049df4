import { Input } from "../host/input.js";
import { TokenStream } from "../host/token-stream.js";
import { match } from "../kernel/matcher.js";
import type { Rule } from "../program/program.js";
import { NO_OUTCOME } from "../tables/layout.js";
import type { Model } from "./model.js";

/** What a trial costs for each character, given that the engine may have to build a state for it. */
const CHAR_WORK = 8;

/** What a rule really does at the start of a text. */
export interface Trial {
  readonly rule: Rule;
  readonly type: string;
  /** Where the match ends, or for an opener where that does. */
  readonly end: number;
  readonly opener: boolean;
}

/** Runs the engine's own automaton for one rule. Nothing of the user's is called, and the guard is not asked. */
export function runAlone({ grammar, budget, letters }: Model, rule: Rule, text: string): Trial | undefined {
  letters.chargeFor(text);
  const found = { end: 0 };
  const outcome = match(grammar.dfa, grammar.entries[rule.id], new Input(text, true, undefined), 0, found);
  budget.charge(CHAR_WORK * (outcome === NO_OUTCOME ? 1 : found.end));
  if (outcome === NO_OUTCOME) return undefined;
  const { type, role, change } = grammar.program.actions[outcome];
  return { rule, type, end: found.end, opener: role === "opener" || change?.joins === true };
}

/** The same, but only if the rule's parser cannot decline. */
export function runSurely(model: Model, rule: Rule, text: string): Trial | undefined {
  const trial = runAlone(model, rule, text);
  return trial?.opener && rule.cases.some(({ opener, committed }) => opener && !committed)
    ? undefined
    : trial;
}

/** Whether the rule is an `IdentifierParser` or a subclass. Core knows no parser class, so it goes by the method. */
export function readsNames({ grammar }: Model, { id }: Rule): boolean {
  return "isValidChar" in grammar.callbacks[id].parser;
}

/** How much of the text a rule for names takes. One that is not compiled is called, on a stream of its own. */
export function nameLength(model: Model, rule: Rule, text: string): number {
  if (rule.whyCalled === undefined || rule.native || !readsNames(model, rule)) {
    const trial = runAlone(model, rule, text);
    return trial && !trial.opener ? trial.end : 0;
  }
  model.budget.charge(CHAR_WORK * text.length);
  const stream = new TokenStream(text);
  try {
    return model.grammar.callbacks[rule.id].parser.parse?.(stream) ? stream.pos() : 0;
  } catch {
    // It refuses the name, or needs a whole run around it. Either way there is nothing to report.
    return 0;
  }
}
