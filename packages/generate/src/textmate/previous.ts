import type { RuleOptions, TokenKind } from "@toks/core";
import type { Rule } from "@toks/core/internal";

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

  constructor(rules: readonly Rule[]) {
    this.rules = rules.filter(({ after, notAfter }) => after || notAfter);
  }

  /** Equal for tokens after which the same rules are tried. */
  classOf(previous: Previous): string {
    return this.rules.map((rule) => Number(follows(rule, previous))).join("");
  }

  /** The texts that are named together with this type. */
  textsOf(type: string): string[] {
    return this.rules
      .flatMap(({ byText }) => [...(byText?.after ?? []), ...(byText?.notAfter ?? [])])
      .flatMap((kind) => (typeof kind === "object" && kind.type === type ? kind.text : []));
  }
}

/** Whether the rule is tried after this token. */
export function follows(rule: Rule, { type, text }: Previous): boolean {
  const { after, notAfter }: Pick<RuleOptions, "after" | "notAfter"> = rule.byText ?? rule;
  const isIt = (kind: TokenKind): boolean =>
    typeof kind === "string" ? kind === type : kind.type === type && kind.text === text;
  return (after?.some(isIt) ?? true) && !notAfter?.some(isIt);
}
