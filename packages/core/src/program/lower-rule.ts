import { firstSets } from "../syntax/analyze.js";
import { contains } from "../syntax/char-set.js";
import { addAction } from "./actions.js";
import type { FullRule } from "./expand.js";
import type { Template } from "./groups.js";
import { moveOf, targetsOf } from "./moves.js";
import type { Action, Callbacks, ModeProgram, Rule, RuleCase } from "./program.js";
import { lonePatternOf, type ParsedCase, readPattern, type Setting } from "./read-pattern.js";

/** Where a rule goes. */
export interface Place
  extends Setting,
    Pick<Rule, "id" | "index">,
    Pick<ModeProgram, "longest" | "brackets"> {
  /** Whether the mode has the rule from another, and so may well override it. */
  readonly isIncluded: boolean;
  readonly isJoined: (mode: string) => boolean;
}

type NumberedCase = ParsedCase & Partial<Pick<Action, "decoder">>;

/** A rule as plain data, its functions, and the regexes of its cases. */
export interface LoweredRule {
  readonly rule: Rule;
  readonly callbacks: Callbacks;
  readonly regexes: readonly (Template | undefined)[];
}

/** Lowers a rule. Its actions are appended to `actions`. */
export function lowerRule(definition: FullRule, place: Place, actions: Action[]): LoweredRule {
  const { parser, options, scope, host, privateModes, hints, readsBy, name, move, nextLine } = definition;
  const allEmpty = options.empty === true;
  const empty = allEmpty || readsBy.some((given) => given?.empty);
  const joins = move !== undefined && targetsOf({ move, nextLine: undefined }).some(place.isJoined);
  const reading = readPattern(parser, hints, name, empty, place);
  const { cases, loneCases, regexes, whyCalled, native, behind, startsWord } = reading;
  const decoders = [...new Set((loneCases ?? cases).flatMap(({ decode }) => decode ?? []))];
  const moves = move !== undefined || nextLine !== undefined || place.brackets.length > 0;
  const guarded = options.when !== undefined;
  const followsSome = options.after !== undefined || options.notAfter !== undefined;
  const rule: { -readonly [Field in keyof Rule]: Rule[Field] } = {
    id: place.id,
    index: place.index,
    name,
    type: parser.type,
    scope,
    host,
    privateModes,
    skip: options.skip === true,
    first: options.first === true,
    empty,
    allEmpty,
    joins,
    priority: options.priority,
    after: options.after && [...options.after],
    notAfter: options.notAfter && [...options.notAfter],
    error: options.error,
    reach: options.reach && { ahead: options.reach.ahead, behind: options.reach.behind },
    checked: options.check !== false && !place.isIncluded,
    move,
    nextLine,
    capture: undefined,
    guarded,
    converts: options.value !== undefined || decoders.length > 0,
    validates: options.validate !== undefined,
    finishes: Boolean(parser.finish),
    onlyMakes: !moves && options.error === undefined && !options.validate,
    conditional: guarded || followsSome || (move?.leave !== undefined && place.brackets.length > 0),
    startsWord,
    cases: [],
    loneCases: undefined,
    calls: (loneCases ?? cases).some(({ opener }) => opener),
    gate: undefined,
    whyCalled,
    native,
    behind: options.reach?.behind ?? behind,
  };
  const lowered = (parsed: ParsedCase): RuleCase =>
    lowerCase(
      rule,
      parsed.decode ? { ...parsed, decoder: decoders.indexOf(parsed.decode) } : parsed,
      place,
      actions,
    );
  rule.cases = cases.map(lowered);
  rule.loneCases = loneCases?.map((parsed) => ({
    ...lowered(parsed),
    ...lonePatternOf(parsed, place.stateBudget),
    startsWord: parsed.startsWord === true,
  }));
  // A guard is asked before any long match is made, and the automaton cannot know how much a call or a mode will take.
  if (guarded || (place.longest && (rule.first || joins || cases.some(({ opener }) => opener))))
    rule.gate = addAction(actions, { role: "gate", type: rule.type, skip: rule.skip, rule, listed: false });
  const { when, value, validate } = options;
  return { rule, callbacks: { parser, pattern: hints.pattern, decoders, when, value, validate }, regexes };
}

function lowerCase(rule: Rule, parsed: NumberedCase, place: Place, actions: Action[]): RuleCase {
  const { tree, type = rule.type, text, ignoreCase = false, opener = false, committed = false } = parsed;
  const outcomeFor = (type: string, text: string | undefined): number =>
    addAction(actions, actionOf(rule, parsed, type, ignoreCase ? undefined : text, place));
  const outcome = outcomeFor(type, text);
  const keywords = parsed.keywords
    ? Array.from(parsed.keywords, ([text, type]) => ({ text, type, outcome: outcomeFor(type, text) }))
    : [];
  return {
    tree,
    outcome,
    type,
    text,
    ignoreCase,
    opener,
    committed,
    error: parsed.error,
    notFollowedBy: parsed.notFollowedBy,
    keywords,
  };
}

function actionOf(
  rule: Rule,
  parsed: NumberedCase,
  type: string,
  text: string | undefined,
  place: Place,
): Partial<Action> {
  const { tree, opener, dropStart = 0, dropEnd = 0, decoder } = parsed;
  const error = parsed.error ?? rule.error;
  const { skip } = rule;
  const brackets = skip ? [] : place.brackets;
  const mayBeBracket = (bracket: string): boolean =>
    firstSets(tree).some((set) =>
      set.unicode && bracket > "\x7f" ? true : contains(set, bracket.charCodeAt(0)),
    );
  const knowsMove = text !== undefined || !brackets.flat().some(mayBeBracket);
  const move = text === undefined ? rule.move : moveOf(rule.move, brackets, text);
  // A run learns of a kernel's moves from the tokens that it lists, which those that are skipped are not.
  const listed = !opener && error === undefined && !rule.validates && knowsMove && !(skip && move);
  const plain = dropStart + dropEnd === 0 && !rule.converts;
  return {
    role: opener ? "opener" : "token",
    type,
    skip,
    rule,
    text,
    dropStart,
    dropEnd,
    decoder,
    error,
    plain,
    listed,
    move,
  };
}
