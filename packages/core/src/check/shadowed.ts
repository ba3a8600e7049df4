import type { NfaNode } from "../compile/nfa.js";
import type { Rule } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import { lazyRegex } from "../text/lazy-regex.js";
import { canBeKeyword, keywordsOf } from "./cut-names.js";
import type { Finding, Remedy } from "./finding.js";
import { fixedText, type Goal, type Keyword, type Model } from "./model.js";
import type { Rivals } from "./rivals.js";
import { search, type Witness } from "./search.js";
import { runAlone, type Trial } from "./trial.js";
import { brief, inMode, mention, reorder } from "./wording.js";

const WORD = lazyRegex(String.raw`^[\p{L}_][\p{L}\p{Nd}_]*$`);

/** Why a subject can never match, and what mends that. */
type Loss = readonly [cause: string, remedy: Remedy];

const DUPLICATE: Remedy = ["remove-one", 'Remove one of the two, or give the one that wins a "when" guard.'];

/** Something that ought to be able to match: a rule, one of its types, or one of its keywords. */
interface Subject {
  readonly rule: Rule;
  readonly type: string;
  readonly name: string;
  readonly goal: Goal;
  /** Whether `parse` may be called for it, and so take any amount of text. */
  readonly unbounded: boolean;
  /** The finding's cause and the sentence of its fix, if it does not match even alone. */
  readonly hopeless: readonly [cause: string, sentence: string];
  /** A narrower goal that makes a better example. */
  readonly typical?: Goal;
  readonly keyword?: Keyword;
}

/** The finding for a rule that can never match at all, if it is one. */
export function shadowedRule(rivals: Rivals, rule: Rule): Finding | undefined {
  // A parser with a `finish` does its work even if `parse` is never called, and an empty rule may match at the end.
  if (!rule.checked || rule.finishes || rule.empty) return undefined;
  const { model } = rivals;
  const all = model.forms(rule);
  // A rule that can only ever make errors of its own is as good as shadowed.
  const sound = all.filter(({ ruleCase }) => ruleCase.error === undefined);
  const forms = sound.length > 0 ? sound : all;
  const closed = forms.filter(({ ruleCase }) => !ruleCase.opener);
  const unbounded = closed.length < forms.length;
  return judge(rivals, {
    rule,
    type: rule.type,
    name: rule.name,
    goal: model.formsGoal(rule, forms),
    unbounded,
    hopeless: [
      "its pattern matches nothing, or only the empty string, which counts as no match.",
      "Make it take at least one character, or remove the rule.",
    ],
    typical: unbounded && closed.length > 0 ? model.formsGoal(rule, closed) : undefined,
  });
}

/** The findings for the types and keywords that can never match, of a rule that can. */
export function shadowedParts(rivals: Rivals, rule: Rule): Finding[] {
  if (!rule.checked) return [];
  const { model } = rivals;
  const forms = model.forms(rule);
  // Where `parse` is called it may make any type.
  const types = new Set(forms.some(({ ruleCase }) => ruleCase.opener) ? [] : forms.map(({ type }) => type));
  const findings: (Finding | undefined)[] = [];
  for (const type of types.size > 1 ? types : []) {
    if (model.budget.spent) break;
    const wanted = forms.filter((form) => form.type === type);
    const name = `The type ${quote(type)} of ${mention(rule)}`;
    const hopeless: Subject["hopeless"] = [
      "its case of the pattern never gets a match.",
      "Put that case before the others, or remove it.",
    ];
    findings.push(
      judge(rivals, { rule, type, name, hopeless, goal: model.formsGoal(rule, wanted), unbounded: false }),
    );
  }
  const owner = mention(rule);
  for (const keyword of model.keywords(rule)) {
    if (model.budget.spent) break;
    const { text, type } = keyword;
    const name = `Keyword ${quote(text)} (type ${quote(type)}) of ${owner}`;
    const hopeless: Subject["hopeless"] = [
      `${quote(text)} is not a name that the rule matches as a whole.`,
      `Add it with addKeyword before ${brief(rule)}, or allow such names.`,
    ];
    const goal = model.keywordGoal(rule, keyword);
    findings.push(judge(rivals, { rule, type, name, hopeless, goal, keyword, unbounded: false }));
  }
  return findings.filter((finding) => finding !== undefined);
}

function judge(rivals: Rivals, subject: Subject): Finding | undefined {
  const { model, mode } = rivals;
  const { rule, type, name, goal, typical, keyword } = subject;
  const hider = goal.prefix === "" ? undefined : rivals.hiderOf(rule, goal.prefix);
  const entries = rivals.contest(rule, goal, subject.unbounded);
  let verdict = "can never match";
  const report = ([cause, [fix, sentence]]: Loss, example: string | undefined, culprit?: Trial): Finding => ({
    code: "shadowed",
    message: `${name} ${verdict}${inMode(mode)}: ${cause}\n${sentence}`,
    fix,
    rules: culprit ? [rule.id, culprit.rule.id] : [rule.id],
    ...(keyword && { keyword: keyword.text }),
    ...(example === undefined ? {} : { example }),
    mode: mode.name,
    type,
  });
  if (hider) {
    const witness = { text: goal.prefix, end: goal.prefix.length, assumed: false };
    return report(lossByOrder(model, subject, hider, witness), goal.prefix, hider);
  }
  // Exact text with no rival needs no search, which is what makes thousands of keywords cheap.
  if (entries.length === 1 && goal.prefix !== "") return undefined;
  const win = search(model, goal, entries);
  if (win !== "never") {
    if (win === "unknown" || !win.assumed || !winsOnlyInWords(model, subject, entries)) return undefined;
    verdict = "can never match at the start of a word";
  }
  let witness = search(model, typical ?? goal);
  if (typical && typeof witness === "string") witness = search(model, goal);
  if (witness === "unknown") return undefined;
  if (witness === "never") return report([subject.hopeless[0], ["edit", subject.hopeless[1]]], keyword?.text);
  const culprit = rivals.winner(witness.text, rule);
  const confirmed = runAlone(model, rule, witness.text) !== undefined;
  if (!culprit || !(confirmed || witness.assumed)) return undefined;
  const loss = rivals.winsByOrder(culprit.rule)
    ? lossByOrder(model, subject, culprit, witness)
    : lossByLength(subject, culprit, witness);
  return report(loss, confirmed ? witness.text : undefined, culprit);
}

/** Whether it is a keyword that wins only where a rival's `\b` fails. With `after` it may be a suffix, and meant to. */
function winsOnlyInWords(
  model: Model,
  { rule, goal, keyword }: Subject,
  entries: readonly NfaNode[],
): boolean {
  const isKeyword = (word: string): boolean =>
    word.length > 1 &&
    runAlone(model, rule, word) !== undefined &&
    (fixedText(rule) !== undefined || !runAlone(model, rule, `${word}a`));
  if (rule.after || !(keyword || keywordsOf(rule).some(isKeyword))) return false;
  return search(model, { ...goal, startsWord: true }, entries) === "never";
}

function lossByOrder(model: Model, subject: Subject, culprit: Trial, { text, end }: Witness): Loss {
  const { rule } = subject;
  const cut = culprit.end < end;
  const cause = `${mention(culprit.rule)} comes first and takes ${cut ? "the start of " : ""}${quote(text)}.`;
  if (!subject.keyword && isDuplicate(rule, culprit.rule)) return [cause, DUPLICATE];
  if (subject.keyword && !cut)
    return [cause, ["edit", `Remove the keyword, or narrow or remove ${brief(culprit.rule)}.`]];
  const isWord = fixedText(rule) !== undefined && WORD().test(text);
  if (!isWord || cut || culprit.rule.first || fixedText(culprit.rule) !== undefined)
    return [cause, reorder(rule, culprit.rule, cut && !culprit.opener)];
  const move = `Add ${brief(rule)} before ${brief(culprit.rule)} with wholeWord: true`;
  return canBeKeyword(model, rule, culprit.rule)
    ? [cause, ["make-keyword", `${move}, or list it in the "keywords" option of that rule.`]]
    : [cause, ["reorder", `${move}.`]];
}

function lossByLength({ rule }: Subject, culprit: Trial, { text, end }: Witness): Loss {
  const winner = culprit.rule;
  if (culprit.end > end)
    return [
      `${mention(winner)} takes more of ${quote(text)}.`,
      ["rank", `Give ${brief(rule)} the option first: true, or narrow ${brief(winner)}.`],
    ];
  const outranks = (winner.priority ?? 0) > (rule.priority ?? 0);
  const cause = `${mention(winner)} takes as much of ${quote(text)} and ${outranks ? "has a higher priority" : "comes first"}.`;
  if (isDuplicate(rule, winner)) return [cause, DUPLICATE];
  const other = outranks ? "" : `, or add it before ${brief(winner)}`;
  return [cause, ["rank", `Give ${brief(rule)} a priority above ${winner.priority ?? 0}${other}.`]];
}

/** Whether the two have the same pattern, so that changing their order would only move the fault. */
function isDuplicate(a: Rule, b: Rule): boolean {
  return JSON.stringify(a.cases.map(({ tree }) => tree)) === JSON.stringify(b.cases.map(({ tree }) => tree));
}
