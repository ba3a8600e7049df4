import type { Rule } from "../grammar/rule.js";
import { TokenStream } from "../stream.js";
import { Input } from "../text/input.js";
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
  const kind = grammar.matcher.match(rule.entry, new Input(text, true, undefined), 0);
  const { end } = grammar.matcher;
  budget.charge(CHAR_WORK * (kind > 0 ? end : 1));
  if (kind <= 0) return undefined;
  const { type, role } = grammar.kinds[kind];
  return { rule, type, end, opener: role === "opener" };
}

/** The same, but only if the rule cannot decline. */
export function runSurely(model: Model, rule: Rule, text: string): Trial | undefined {
  const trial = rule.options.when ? undefined : runAlone(model, rule, text);
  return trial?.opener && rule.cases.some(({ opener, committed }) => opener && !committed)
    ? undefined
    : trial;
}

/** Whether the rule is an `IdentifierParser` or a subclass. Core knows no parser class, so it goes by the method. */
export function readsNames({ parser }: Rule): boolean {
  return "isValidChar" in parser;
}

/** How much of the text a rule for names takes. One that is not compiled is called, on a stream of its own. */
export function nameLength(model: Model, rule: Rule, text: string): number {
  if (rule.whyCalled === undefined || rule.native || !readsNames(rule)) {
    const trial = runAlone(model, rule, text);
    return trial && !trial.opener ? trial.end : 0;
  }
  model.budget.charge(CHAR_WORK * text.length);
  const stream = new TokenStream(text);
  try {
    return rule.parser.parse(stream) ? stream.pos() : 0;
  } catch {
    // It refuses the name, or needs a whole run around it. Either way there is nothing to report.
    return 0;
  }
}
