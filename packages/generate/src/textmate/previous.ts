import type { RuleOptions, TokenKind } from "@toks/core";
import type { Grammar, Rule } from "@toks/core/internal";
import { choice, exactText, IGNORE, itemsOf, look, type Regex, sequence } from "../oniguruma/regex.js";
import { casesOfRule, regexOf } from "./cases.js";

/** What `after` and `notAfter` ask of the previous token. Its text is left out if none of them names it. */
export interface Previous {
  readonly type: string;
  readonly text?: string | undefined;
}

/** What is previous at the start of the input. It stands for all that `after` and `notAfter` do not name. */
export const NO_TOKEN: Previous = { type: "" };

/** What some rules can tell of the previous token. */
export class PreviousTokens {
  private readonly rules: readonly Rule[];
  /** The texts that are named together with each type. */
  private readonly texts = new Map<string, string[]>();
  private readonly classesByToken = new Map<string, number>();
  private readonly classesByAnswers = new Map<string, number>();

  constructor(rules: readonly Rule[]) {
    this.rules = rules.filter(({ after, notAfter }) => after || notAfter);
    for (const { byText } of this.rules)
      for (const kind of [...(byText?.after ?? []), ...(byText?.notAfter ?? [])])
        if (typeof kind === "object" && !this.texts.get(kind.type)?.push(kind.text))
          this.texts.set(kind.type, [kind.text]);
  }

  /** Equal for tokens after which the same rules are tried. */
  classOf(previous: Previous): number {
    const { type, text } = previous;
    const token = text !== undefined && this.texts.has(type) ? `${type}\0${text}` : type;
    let known = this.classesByToken.get(token);
    if (known === undefined) {
      const answers = this.rules.map((rule) => Number(follows(rule, previous))).join("");
      known = this.classesByAnswers.get(answers) ?? this.classesByAnswers.size;
      this.classesByAnswers.set(answers, known);
      this.classesByToken.set(token, known);
    }
    return known;
  }

  /** The texts that are named together with this type. */
  textsOf(type: string): readonly string[] {
    return this.texts.get(type) ?? [];
  }
}

/** Holds just after the text of such a token, as far as that has a fixed length. */
export function justAfter({ type, text }: Previous, grammar: Grammar): Regex {
  if (text !== undefined) return look("behind", false, exactText(text));
  const texts = grammar.program.rules
    .flatMap((rule) => casesOfRule(rule, grammar))
    .filter((each) => each.type === type && !each.joined)
    .map((each) => itemsOf(regexOf(each, IGNORE)).filter(({ shape }) => shape !== "look"))
    .filter((items) => items.length > 0 && items.every(({ shape }) => shape === "chars"));
  return look("behind", false, choice(...texts.map((items) => sequence(...items))));
}

/** Whether the rule is tried after this token. */
export function follows(rule: Rule, { type, text }: Previous): boolean {
  const { after, notAfter }: Pick<RuleOptions, "after" | "notAfter"> = rule.byText ?? rule;
  const isIt = (kind: TokenKind): boolean =>
    typeof kind === "string" ? kind === type : kind.type === type && kind.text === text;
  return (after?.some(isIt) ?? true) && !notAfter?.some(isIt);
}
