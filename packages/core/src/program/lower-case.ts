// From a case of a pattern to its actions. This runs for every keyword before V8 has optimized it, when a spread that
// adds fields takes several times as long as a literal.

import { GrammarError } from "../contract/errors.js";
import { type Move, moveOf } from "../machine/frames.js";
import type { Change } from "../machine/machine.js";
import { mayMatch } from "../syntax/analyze.js";
import { addAction } from "./actions.js";
import { groupsInDecoding, isChecked } from "./decoders.js";
import { bothMoves, fullName, moveFrom, targetsOf } from "./names.js";
import type { Action, CaseChange, ModeProgram, Rule, RuleCase } from "./program.js";
import { lonePatternOf, type ParsedCase, parseCase, type Setting } from "./read-pattern.js";

/** Where a rule goes. */
export interface Place
  extends Setting,
    Pick<Rule, "id" | "index">,
    Pick<ModeProgram, "longest" | "brackets"> {
  /** The name of its mode. */
  readonly mode: string;
  /** Whether the mode has the rule from another, and so may well override it. */
  readonly isIncluded: boolean;
  readonly modeOf: (name: string) => Pick<ModeProgram, "joined" | "declines"> | undefined;
}

/** What the cases of a rule share while they are lowered. */
export interface RuleDraft {
  readonly rule: Rule;
  /** The rule option. */
  readonly error: string | undefined;
  /** The different `decode`s of the cases so far. */
  readonly decodes: NonNullable<ParsedCase["decode"]>[];
  readonly place: Place;
  readonly actions: Action[];
}

const NO_KEYWORDS: RuleCase["keywords"] = [];

/** Lowers a case. Its actions are appended to the draft's. */
export function lowerCase(draft: RuleDraft, parsed: ParsedCase): RuleCase {
  const { rule, place, actions } = draft;
  const { tree, type = rule.type, text, ignoreCase = false, opener = false, keywords } = parsed;
  const change = changeOf(rule, parsed, place);
  const action = actionOf(draft, parsed, change, type, text);
  const outcomeOfWord = (word: string, type: string): number =>
    addAction(actions, actionOf(draft, parsed, change, type, word));
  return {
    tree,
    outcome: addAction(actions, action),
    type,
    text,
    ignoreCase,
    opener: action.role === "opener" || change.joins,
    calls: opener,
    committed: opener ? parsed.committed === true : change.joins && !change.declines,
    error: action.error,
    change,
    notFollowedBy: parsed.notFollowedBy,
    keywords: keywords
      ? Array.from(keywords, ([text, type]) => ({ text, type, outcome: outcomeOfWord(text, type) }))
      : NO_KEYWORDS,
  };
}

/** At an opener, it is for `parse` to make the case's own move. */
function changeOf(rule: Rule, parsed: ParsedCase, { mode: host, modeOf }: Place): CaseChange {
  const { enter, switchTo, enterNextLine }: Partial<ParsedCase> = parsed.opener ? {} : parsed;
  if ((enter ?? switchTo ?? enterNextLine ?? rule.move ?? rule.nextLine) === undefined)
    return { joins: false, declines: false, capture: undefined, steps: {} };
  const fullNameOf = (name: string): string => fullName(rule, name);
  if (enterNextLine !== undefined && rule.nextLine !== undefined)
    throw new GrammarError(`${rule.name}: both the case and its parser have "enterNextLine". Drop one.`);
  const changeBy = (move: Move | undefined, nextLine: string | undefined): Change & { joins: boolean } => ({
    move,
    nextLine,
    joins: move !== undefined && targetsOf({ move }).some((name) => modeOf(name)?.joined),
  });
  const own = changeBy(moveFrom({ enter, switchTo }, fullNameOf), enterNextLine && fullNameOf(enterNextLine));
  const both = changeBy(bothMoves(rule.move, own.move), own.nextLine ?? rule.nextLine);
  // Another level of the same mode is closed or not with the whole token.
  const declines =
    both.joins && targetsOf({ move: both.move }).some((name) => name !== host && modeOf(name)?.declines);
  // A parser whose own joined mode reads its token is like one whose regex does: its options take effect after that.
  const [first] = own.move?.enter ?? [];
  const isOwn = (name: string): boolean => [...(rule.privateModes?.values() ?? [])].includes(name);
  const isWhole = first !== undefined && modeOf(first)?.joined && isOwn(first) && !isOwn(host);
  const steps = isWhole ? { ...own, later: changeBy(rule.move, rule.nextLine) } : both;
  return { ...both, declines, capture: undefined, steps };
}

/** `spelling` is the text of the case, or of one of its keywords. */
function actionOf(
  { rule, place, decodes, error: ofRule }: RuleDraft,
  parsed: ParsedCase,
  change: CaseChange,
  type: string,
  spelling: string | undefined,
): Partial<Action> {
  const { tree, dropStart = 0, dropEnd = 0, error = ofRule } = parsed;
  const { skip, validates } = rule;
  const text = parsed.ignoreCase ? undefined : spelling;
  const decode = parsed.error === undefined ? parsed.decode : undefined;
  if (decode && !decodes.includes(decode)) decodes.push(decode);
  const decoding = typeof decode === "object" ? decode : undefined;
  const dropped =
    typeof dropStart === "number"
      ? undefined
      : lonePatternOf(parseCase({ regex: dropStart }, `${rule.name}, dropStart`, false), place.stateBudget);
  const isRead = parsed.opener === true || parsed.indentation !== undefined;
  const { brackets } = place;
  const hasBrackets = !skip && brackets.length > 0;
  const knowsMove = !hasBrackets || (!isRead && (text !== undefined || !mayMatch(tree, brackets.flat())));
  const move = hasBrackets && text !== undefined ? moveOf(change.move, brackets, text) : change.move;
  const mayFail = error !== undefined || validates || (decoding !== undefined && isChecked(decoding));
  const changes =
    !knowsMove ||
    move !== undefined ||
    change.nextLine !== undefined ||
    (decoding !== undefined && groupsInDecoding(decoding).length > 0);
  return {
    role: isRead ? "opener" : "token",
    type,
    skip,
    rule,
    text,
    plain: dropStart === 0 && dropEnd === 0 && !rule.converts,
    listed: !isRead && !mayFail && !dropped && knowsMove,
    move,
    settles: changes || mayFail,
    change: changes ? change.steps : undefined,
    error: typeof error === "string" ? { reason: error.replaceAll("$", "$$$$") } : error,
    validates,
    dropStart: dropped ? 0 : (dropStart as number),
    dropEnd,
    dropped,
    decoderIndex: decode && decodes.indexOf(decode),
    decoding,
  };
}
