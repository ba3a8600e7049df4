import type { Explanation, Toks } from "@toks/core";
import type { Rule } from "@toks/core/internal";

/** How a rule is shown. */
export type RuleName = Pick<Explanation, "name" | "path">;

/** Names rules as `explain()` does, which leaves out those of a parser's joined modes: they get that parser's name. */
export function namesIn(toks: Toks): (rule: Rule) => RuleName {
  const explained = toks.explain();
  const { callbacks } = toks.compiled();
  return ({ id }) => {
    const own =
      explained[id] ?? explained[callbacks.findIndex(({ parser }) => parser === callbacks[id].parser)];
    const { name, path }: RuleName = own ?? toks.compiled().program.rules[id];
    return path ? { name, path } : { name };
  };
}

/** The place in a definition of one of a rule's keywords. */
export function pathOfKeyword(toks: Toks, { id }: Rule, keyword: string | undefined): RuleName["path"] {
  const origin: { words?: readonly { text: string; path: RuleName["path"] }[] } | undefined =
    toks.compiled().callbacks[id].origin;
  return origin?.words?.find(({ text }) => text === keyword)?.path;
}
