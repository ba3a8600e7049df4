import { checkOptions, show, suggest } from "../contract/check-options.js";
import { versionConflict } from "../contract/copies.js";
import { GrammarError } from "../contract/errors.js";
import type { ModeOptions, ToksOptions } from "../contract/options.js";
import { Parser, type ParserLike } from "../contract/parser.js";
import { checkRuleOptions, RULE_OPTION_KINDS, type RuleOptions } from "../contract/rule-options.js";
import { MAIN } from "../machine/frames.js";
import { quote } from "../text/excerpt.js";
import { casesOf } from "./hints.js";
import { modeInScope } from "./names.js";
import { NO_NESTING, withEmbedded } from "./nesting.js";

/** A parser and the options that it was added with. */
export interface RuleDefinition {
  readonly parser: ParserLike;
  readonly options: RuleOptions;
  /** See `modeInScope`. */
  readonly scope: string;
  /** What the builder of the tokenizer knows the rule by, since one parser may be in several rules. */
  readonly origin?: object;
}

/** A mode as the user has built it. */
export interface ModeDefinition {
  options: ModeOptions;
  /** If the mode came from another tokenizer, that one's options. */
  tokenizer?: ToksOptions;
  readonly rules: RuleDefinition[];
}

/** What a tokenizer has been told. Runs never read it: they use the program lowered from it. */
export class Definition {
  readonly modes = new Map<string, ModeDefinition>([[MAIN, { options: {}, rules: [] }]]);
  nesting = NO_NESTING;

  constructor(public options: ToksOptions) {}

  /** The mode of that name, made if it is new. */
  mode(name: string): ModeDefinition {
    const mode = this.modes.get(name) ?? { options: {}, rules: [] };
    this.modes.set(name, mode);
    return mode;
  }

  addRule(modeName: string, parser: ParserLike, extra: RuleOptions | undefined, origin?: object): void {
    insertRule(this.mode(modeName).rules, { ...defineRule(parser, extra), origin }, modeName);
  }

  /** Appends the main rules of another tokenizer to a mode, and copies its other modes under that name. */
  adopt(name: string, other: Definition): void {
    this.nesting = withEmbedded(this.nesting, other.nesting);
    for (const [local, { options, tokenizer, rules }] of other.clone().modes) {
      const mode = this.mode(modeInScope(name, local));
      const include = options.include?.map((included) => modeInScope(name, included));
      mode.options = { ...options, include, ...mode.options };
      mode.tokenizer = tokenizer ?? other.options;
      for (const rule of rules) mode.rules.push({ ...rule, scope: modeInScope(name, rule.scope || MAIN) });
    }
  }

  clone(): Definition {
    const copy = new Definition(this.options);
    copy.nesting = this.nesting;
    for (const [name, mode] of this.modes) copy.modes.set(name, { ...mode, rules: [...mode.rules] });
    return copy;
  }
}

/** Appends a rule to those of a mode, or puts it where its `before` says. */
export function insertRule<Item extends RuleDefinition>(rules: Item[], rule: Item, modeName: string): void {
  const { before } = rule.options;
  const find = (typesIn: (other: RuleDefinition) => unknown[]): number =>
    rules.findIndex((other) => typesIn(other).includes(before));
  let index = before === undefined ? rules.length : find(typesOf);
  if (index < 0) index = find(({ parser }) => casesOf(parser.pattern ?? []).map((given) => given?.type));
  if (before !== undefined && index < 0) {
    const known = suggest(before, [...new Set(rules.flatMap(typesOf))]);
    throw new GrammarError(
      `${nameOf(rule.parser)}: "before" names the type ${quote(before)}, which no rule of mode ${quote(modeName)} makes. ${known}`,
    );
  }
  rules.splice(index, 0, rule);
}

/** How messages name a rule, such as `Keyword "==" (type "eq")`. */
export function nameOf(parser: ParserLike): string {
  return `${parser.describe?.() ?? "Parser"} (type ${quote(parser.type)})`;
}

/** The types that a rule declares. */
export function typesOf({ parser }: RuleDefinition): string[] {
  return [parser.type, ...(parser.types ?? [])];
}

function defineRule(parser: ParserLike, extra: RuleOptions | undefined): RuleDefinition {
  const canRead =
    parser?.parse === undefined ? parser?.pattern !== undefined : typeof parser.parse === "function";
  if (!canRead || typeof parser.type !== "string" || parser.type === "") {
    throw new GrammarError(
      `addParser needs an instance of a Parser, or an object with a type and a parse method or a pattern, not ${show(parser)}.`,
    );
  }
  const own = heldBy(parser);
  if (!(parser instanceof Parser)) {
    const conflict = versionConflict(parser);
    if (conflict) throw new GrammarError(`${nameOf(parser)} ${conflict}`);
    checkOptions(nameOf(parser), own, RULE_OPTION_KINDS);
  }
  if (extra !== undefined) checkOptions(nameOf(parser), extra, RULE_OPTION_KINDS);
  const options = { ...ruleOptionsIn(own), ...extra };
  checkRuleOptions(() => nameOf(parser), options);
  return { parser, options, scope: "" };
}

/** The rule options that a parser holds. Those of a plain object may be its fields. */
export function ownOptionsOf(parser: ParserLike): RuleOptions {
  return ruleOptionsIn(heldBy(parser));
}

function heldBy(parser: ParserLike): RuleOptions {
  return { ...(isPlain(parser) ? fieldsOf(parser) : {}), ...parser.options };
}

/** Whether an object is an instance of no class, in this realm or another. */
function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The rule options among the fields of a plain parser. Its functions are its methods. */
function fieldsOf(parser: ParserLike): RuleOptions {
  const bound = (field: unknown): unknown =>
    typeof field === "function" ? Object.assign(field.bind(parser), field) : field;
  return Object.fromEntries(
    Object.entries(ruleOptionsIn(parser)).map(([name, field]) => [name, bound(field)]),
  );
}

/** Any other name is the holder's own. */
function ruleOptionsIn(holder: object): RuleOptions {
  const options: Record<string, unknown> = {};
  for (const name of Object.keys(holder))
    if (Object.hasOwn(RULE_OPTION_KINDS, name)) options[name] = holder[name as keyof object];
  return options;
}
