import type { Rule } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import type { Finding, Remedy } from "./finding.js";
import type { Rivals } from "./rivals.js";
import { search } from "./search.js";
import { inMode, mention, reorder } from "./wording.js";

/**
 * The findings for alternatives of a rule's regex that can never match because something shorter takes their start,
 * as `/\d+/` does to the first half of `/\d+\.\d+|\.\d+/`. Rules in `blamed` are passed over, and culprits join it.
 */
export function cutAlternatives(rivals: Rivals, rule: Rule, blamed: Set<Rule>): Finding[] {
  const { model, mode } = rivals;
  if (!rule.checked || rule.cases.some(({ opener }) => opener)) return [];
  const findings: Finding[] = [];
  for (const form of model.forms(rule).filter(({ isAlternative }) => isAlternative)) {
    if (model.budget.spent) break;
    const witness = search(model, model.formsGoal(rule, [form], [form]));
    // An alternative that depends on its context, as the `.5` of a number does, may be meant to give way.
    if (typeof witness === "string" || witness.assumed) continue;
    const winner = rivals.winner(witness.text);
    if (!winner || winner.opener || winner.end >= witness.end) continue;
    const culprit = winner.rule;
    if (blamed.has(culprit) || !culprit.checked) continue;
    if (culprit !== rule && (culprit.index > rule.index || !rivals.winsByOrder(culprit))) continue;
    const goal = model.formsGoal(rule, [form]);
    if (search(model, goal, rivals.contest(rule, goal, false)) !== "never") continue;
    blamed.add(culprit);
    const taken = `takes the start of ${quote(witness.text)}`;
    const isOwn = culprit === rule;
    const cause = isOwn
      ? `${rule.name} cuts itself short${inMode(mode)}: an earlier alternative ${taken}, so the one for that can never match.`
      : `${culprit.name} cuts ${mention(rule)} short${inMode(mode)}: it comes first and ${taken}, so the alternative for that can never match.`;
    const [fix, sentence]: Remedy = isOwn
      ? ["edit", "Put the longer alternative first."]
      : reorder(rule, culprit, true);
    findings.push({
      code: "cuts-short",
      message: `${cause}\n${sentence}`,
      fix,
      rules: isOwn ? [rule.id] : [culprit.id, rule.id],
      example: witness.text,
      mode: mode.name,
      type: winner.type,
    });
  }
  return findings;
}
