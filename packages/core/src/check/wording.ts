import { MAIN } from "../machine/frames.js";
import type { ModeProgram, Rule } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import type { Remedy } from "./finding.js";
import { fixedText } from "./model.js";

/** How a message names a rule in mid-sentence, such as `"=" (type "assign")`. */
export function mention(rule: Rule): string {
  return rule.name.replace(/^Keyword (?=")/, "");
}

/** How a fix names a rule that the message has named already. */
export function brief(rule: Rule): string {
  const text = fixedText(rule);
  return text === undefined ? `the rule for ${quote(rule.type)}` : quote(text);
}

/** Words that say which mode is meant, or none for the first. */
export function inMode({ name }: ModeProgram): string {
  return name === MAIN ? "" : ` in mode ${quote(name)}`;
}

/** The fix for a rule that loses to one that is tried before it. If `cut`, that one matches less. */
export function reorder(loser: Rule, winner: Rule, cut: boolean): Remedy {
  if (winner.first && !loser.first)
    return ["rank", `Give ${brief(loser)} the option first: true too, and add it before ${brief(winner)}.`];
  const other = cut && !winner.first ? ', or use match: "longest"' : "";
  return ["reorder", `Add ${brief(loser)} before ${brief(winner)}${other}.`];
}
