import { GrammarError } from "../contract/errors.js";
import { interned } from "../text/interned.js";
import type { Action } from "./program.js";

/** The outcomes that every program has. A `MADE` token came from a call of a parser, and is kept as an object. */
export const MADE = 1;
export const DEFAULT = 2;
export const WHITESPACE = 3;
export const TRIVIA = 4;
export const ERROR = 5;

/** Outcomes are stored in 16 bits. */
const MAX_ACTIONS = 0xffff;

/** The actions up to `ERROR`. */
export function commonActions(defaultType: string): Action[] {
  const unmatched = tokenAction(defaultType);
  const trivia = ["whitespace", "trivia"].map((type) => ({ ...tokenAction(type), skip: true }));
  return [unmatched, unmatched, unmatched, ...trivia, tokenAction("error")].map(inOneShape);
}

/** The action for a token of no rule. */
export function tokenAction(type: string): Partial<Action> {
  return { role: "token", type, skip: false, dropStart: 0, dropEnd: 0, plain: true, listed: true };
}

/** Appends an action, and gives its outcome. */
export function addAction(actions: Action[], action: Partial<Action>): number {
  if (actions.length === MAX_ACTIONS) {
    const reason = `a tokenizer holds at most ${MAX_ACTIONS} rules and keywords`;
    throw new GrammarError(`${action.rule?.name ?? "A mode"}: ${reason}.`, "limit");
  }
  return actions.push(inOneShape(action, actions.length)) - 1;
}

/** Every token's action is read when the token is made, which is quickest if all have the same fields. */
export function inOneShape(action: Partial<Action>, outcome: number): Action {
  return {
    outcome,
    role: action.role,
    type: interned(action.type as string),
    skip: action.skip,
    rule: action.rule,
    text: action.text,
    plain: action.plain,
    listed: action.listed,
    isWhole: action.isWhole === true,
    move: action.move,
    read: action.read,
    settles: action.settles,
    change: action.change,
    groupsOf: action.groupsOf,
    error: action.error,
    validates: action.validates,
    dropStart: action.dropStart,
    dropEnd: action.dropEnd,
    dropped: action.dropped,
    prefix: action.prefix,
    decoderIndex: action.decoderIndex,
    decoding: action.decoding,
    decoder: action.decoder,
  } as Action;
}
