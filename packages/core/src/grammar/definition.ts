import { checkOptions, show, suggest } from "../check-options.js";
import { GrammarError } from "../errors.js";
import type { ModeOptions, ToksOptions } from "../options.js";
import { Parser, type ParserLike } from "../parser.js";
import { RULE_OPTION_KINDS, type RuleOptions } from "../rule-options.js";
import { quote } from "../text/excerpt.js";
import type { Grammar } from "./grammar.js";

/** The name of the mode in which a run starts. */
export const MAIN = "main";

/** A parser and the options that it was added with. */
export interface RuleDefinition {
  readonly parser: ParserLike;
  readonly options: RuleOptions;
}

/** A mode as the user has built it. */
export interface ModeDefinition {
  options: ModeOptions;
  readonly rules: RuleDefinition[];
}

/** What a tokenizer has been told. Runs never read it: they use the grammar compiled from it. */
export class Definition {
  readonly modes = new Map<string, ModeDefinition>([[MAIN, { options: {}, rules: [] }]]);
  /** Dropped on every change, and compiled again when next needed. */
  grammar: Grammar | undefined;

  constructor(public options: ToksOptions) {}

  /** The mode of that name, made if it is new. */
  mode(name: string): ModeDefinition {
    const mode = this.modes.get(name) ?? { options: {}, rules: [] };
    this.modes.set(name, mode);
    return mode;
  }

  addRule(modeName: string, parser: ParserLike, extra: RuleOptions | undefined): void {
    const rule = defineRule(parser, extra);
    const { rules } = this.mode(modeName);
    const { before } = rule.options;
    const index =
      before === undefined ? rules.length : rules.findIndex((other) => typesOf(other).includes(before));
    if (before !== undefined && index < 0) {
      const known = suggest(before, [...new Set(rules.flatMap(typesOf))]);
      throw new GrammarError(
        `${nameOf(parser)}: "before" names the type ${quote(before)}, which no rule of mode ${quote(modeName)} makes. ${known}`,
      );
    }
    rules.splice(index, 0, rule);
  }

  clone(): Definition {
    const copy = new Definition(this.options);
    for (const [name, { options, rules }] of this.modes) copy.modes.set(name, { options, rules: [...rules] });
    return copy;
  }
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
  if (typeof parser?.parse !== "function" || typeof parser.type !== "string" || parser.type === "") {
    throw new GrammarError(
      `addParser needs an instance of a Parser, or an object with a type and a parse method, not ${show(parser)}.`,
    );
  }
  let options = parser.options ?? {};
  if (Object.getPrototypeOf(parser) === Object.prototype) {
    const inline = Object.entries(parser).filter(([name]) => Object.hasOwn(RULE_OPTION_KINDS, name));
    options = { ...Object.fromEntries(inline), ...options };
  }
  if (!(parser instanceof Parser)) checkOptions(nameOf(parser), options, RULE_OPTION_KINDS);
  if (extra !== undefined) checkOptions(nameOf(parser), extra, RULE_OPTION_KINDS);
  options = { ...options, ...extra };
  if (typeof options.category === "object") {
    const kinds = Object.fromEntries(Object.keys(options.category).map((type) => [type, "string" as const]));
    checkOptions(`${nameOf(parser)}, category`, options.category, kinds);
  }
  if (options.reach)
    checkOptions(`${nameOf(parser)}, reach`, options.reach, { ahead: "count", behind: "count" });
  if (
    Number(options.enter !== undefined) + Number(options.switchTo !== undefined) + Number(!!options.leave) >
    1
  ) {
    throw new GrammarError(`${nameOf(parser)}: give only one of "enter", "leave" and "switchTo".`);
  }
  return { parser, options };
}
