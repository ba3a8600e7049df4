import type { TokenKind } from "../contract/rule-options.js";
import { addAction, tokenAction } from "./actions.js";
import { lazyDecoder } from "./decoders.js";
import type { FullRule } from "./expand.js";
import { lowerCase, type Place, type RuleDraft } from "./lower-case.js";
import type { Action, Callbacks, Rule } from "./program.js";
import { lonePatternOf, type ParsedCase, readPattern } from "./read-pattern.js";

const LAYOUT_TYPES = ["newline", "indent", "dedent"];

/** A rule as plain data, and its functions. */
export interface LoweredRule {
  readonly rule: Rule;
  readonly callbacks: Callbacks;
  /** The cases that its actions come from, in the order of `loneCases` or else of `cases`. */
  readonly parsed: readonly ParsedCase[];
  /** The regexes by which it may match, for the groups that its own move hands on. */
  readonly regexes: ReturnType<typeof readPattern>["regexes"];
}

/** Lowers a rule. Its actions are appended to `actions`. */
export function lowerRule(definition: FullRule, place: Place, actions: Action[]): LoweredRule {
  const { parser, options, scope, host, privateModes, hints, readsBy, name, move, nextLine } = definition;
  const { after, notAfter, when, value, validate } = options;
  const empty = options.empty === true || readsBy.some((given) => given?.empty);
  const reading = readPattern(parser, hints, name, empty, place);
  const { cases, loneCases, regexes, whyCalled, native, behind, startsWord } = reading;
  const parsed = loneCases ?? cases;
  const goesByText = after?.some(hasText) || notAfter?.some(hasText);
  const indentation = readsBy.find((given) => given?.indentation)?.indentation;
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
    allEmpty: options.empty === true,
    priority: options.priority,
    after: after?.map(typeOf),
    notAfter: notAfter?.filter((kind) => typeof kind === "string"),
    byText: goesByText ? { after, notAfter } : undefined,
    reach: options.reach && { ahead: options.reach.ahead, behind: options.reach.behind },
    checked: options.check !== false && !place.isIncluded,
    move,
    nextLine,
    guarded: when !== undefined,
    converts: value !== undefined || parsed.some(({ decode }) => decode),
    validates: validate !== undefined,
    indentation,
    newline: undefined,
    finishes: Boolean(parser.finish) || indentation !== undefined,
    conditional:
      Boolean(when ?? after ?? notAfter) || (move?.leave !== undefined && place.brackets.length > 0),
    startsWord: startsWord || options.startsWord === true,
    cases: [],
    loneCases: undefined,
    calls: parsed.some(({ opener }) => opener),
    gate: undefined,
    whyCalled,
    native,
    behind: options.reach?.behind ?? behind,
  };
  const draft: RuleDraft = { rule, error: options.error, decodes: [], place, actions };
  rule.cases = cases.map((each) => lowerCase(draft, each));
  rule.loneCases = loneCases?.map((each) => ({
    ...lowerCase(draft, each),
    ...lonePatternOf(each, place.stateBudget),
    startsWord: each.startsWord === true,
  }));
  // A condition is tested before any long match is made, and the automaton cannot know how much a call or a mode will take.
  if (when || goesByText || (place.longest && (rule.first || rule.cases.some(({ opener }) => opener))))
    rule.gate = addAction(actions, { role: "gate", type: rule.type, skip: rule.skip, rule, listed: false });
  if (indentation) [rule.newline] = LAYOUT_TYPES.map((type) => addAction(actions, tokenAction(type)));
  const groups = parsed.map((each) => (each.opener ? undefined : each.groups));
  const callbacks = {
    parser,
    origin: definition.origin,
    pattern: hints.pattern,
    groups,
    decoders: draft.decodes.map(lazyDecoder),
    when,
    value,
    validate,
  };
  return { rule, callbacks, parsed, regexes };
}

function typeOf(kind: TokenKind): string {
  return typeof kind === "string" ? kind : kind.type;
}

function hasText(kind: TokenKind): boolean {
  return typeof kind !== "string";
}
