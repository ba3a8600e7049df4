import { firstSets } from "../syntax/analyze.js";
import { contains } from "../syntax/char-set.js";
import { addAction } from "./actions.js";
import { nameOf, type RuleDefinition } from "./definition.js";
import { type Move, modeInScope, moveOf } from "./moves.js";
import type { Action, Callbacks, ModeProgram, Rule, RuleCase } from "./program.js";
import { type ParsedCase, readPattern, type Setting } from "./read-pattern.js";

/** Where a rule goes. */
export interface Place
  extends Setting,
    Pick<Rule, "id" | "index">,
    Pick<ModeProgram, "longest" | "brackets"> {
  /** Whether the mode has the rule from another, and so may well override it. */
  readonly isIncluded: boolean;
}

type NumberedCase = ParsedCase & Pick<Action, "decoder">;

/** The rule as plain data, and its functions. Its actions are appended to `actions`. */
export function lowerRule(definition: RuleDefinition, place: Place, actions: Action[]): [Rule, Callbacks] {
  const { parser, options, scope } = definition;
  const name = nameOf(parser);
  const { cases, whyCalled, native, behind, startsWord } = readPattern(parser, name, place);
  const decoders = [...new Set(cases.flatMap(({ decode }) => decode ?? []))];
  const move = ownMove(definition);
  const guarded = options.when !== undefined;
  const followsSome = options.after !== undefined || options.notAfter !== undefined;
  const rule: { -readonly [Field in keyof Rule]: Rule[Field] } = {
    id: place.id,
    index: place.index,
    name,
    type: parser.type,
    scope,
    skip: options.skip === true,
    first: options.first === true,
    priority: options.priority,
    after: options.after && [...options.after],
    notAfter: options.notAfter && [...options.notAfter],
    error: options.error,
    reach: options.reach && { ahead: options.reach.ahead, behind: options.reach.behind },
    checked: options.check !== false && !place.isIncluded,
    move,
    guarded,
    converts: options.value !== undefined || decoders.length > 0,
    validates: options.validate !== undefined,
    finishes: Boolean(parser.finish),
    onlyMakes: !move && place.brackets.length === 0 && options.error === undefined && !options.validate,
    conditional: guarded || followsSome || (move?.leave !== undefined && place.brackets.length > 0),
    startsWord,
    cases: [],
    gate: undefined,
    whyCalled,
    native,
    behind: options.reach?.behind ?? behind,
  };
  rule.cases = cases.map((parsed) =>
    lowerCase(rule, { ...parsed, decoder: parsed.decode && decoders.indexOf(parsed.decode) }, place, actions),
  );
  // A guard is asked before any long match is made, and the automaton cannot know how much a call will take.
  if (guarded || (place.longest && (rule.first || cases.some(({ opener }) => opener))))
    rule.gate = addAction(actions, { role: "gate", type: rule.type, skip: rule.skip, rule, listed: false });
  const { when, value, validate } = options;
  return [rule, { parser, decoders, when, value, validate }];
}

function ownMove({ options: { enter, switchTo, leave }, scope }: RuleDefinition): Move | undefined {
  if (enter !== undefined) return { enter: modeInScope(scope, enter) };
  if (switchTo !== undefined) return { switchTo: modeInScope(scope, switchTo) };
  return leave ? { leave: Number(leave) } : undefined;
}

function lowerCase(rule: Rule, parsed: NumberedCase, place: Place, actions: Action[]): RuleCase {
  const { tree, type = rule.type, text, ignoreCase = false, opener = false, committed = false } = parsed;
  const outcomeFor = (type: string, text: string | undefined): number =>
    addAction(actions, actionOf(rule, parsed, type, ignoreCase ? undefined : text, place));
  const outcome = outcomeFor(type, text);
  const keywords = parsed.keywords
    ? Array.from(parsed.keywords, ([text, type]) => ({ text, type, outcome: outcomeFor(type, text) }))
    : [];
  const notFollowedBy = parsed.notFollowedBy && {
    source: parsed.notFollowedBy.source,
    flags: parsed.notFollowedBy.flags,
  };
  return {
    tree,
    outcome,
    type,
    text,
    ignoreCase,
    opener,
    committed,
    error: parsed.error,
    notFollowedBy,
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
