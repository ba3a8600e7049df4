import type { Rule } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import type { Finding } from "./finding.js";
import type { Rivals } from "./rivals.js";
import { runAlone } from "./trial.js";
import { brief, inMode, mention } from "./wording.js";

/** Whitespace that goes on after a line break. */
const SAMPLES = ["", " ", "\t"].flatMap((before) =>
  ["\n", "\r\n"].flatMap((end) => [" ", "\t", end].map((after) => [before + end, after])),
);

/** The findings for rules that take whitespace from a line at whose start a waiting mode was to begin. */
export function cutLines(rivals: Rivals, live: readonly Rule[]): Finding[] {
  const { model, mode } = rivals;
  const waiter = live.find(({ nextLine, cases }) => nextLine ?? cases.some(({ change }) => change.nextLine));
  if (!waiter || mode.defersNextLine || mode.joined) return [];
  return live.flatMap((rule): Finding | [] => {
    if (!rule.checked || rule.indentation) return [];
    const example = SAMPLES.find(([line, rest]) => {
      const trial = runAlone(model, rule, line + rest);
      if (!trial || trial.opener || trial.end <= line.length) return false;
      const winner = rivals.winner(line + rest, rule);
      return !(winner && winner.rule.index < rule.index && rivals.winsByOrder(winner.rule));
    })?.join("");
    if (example === undefined) return [];
    return {
      code: "cuts-short",
      message:
        `${rule.name}${inMode(mode)} reads past a line break, as in ${quote(example)}, so it takes the start of the text that ${mention(waiter)} leaves for the next line.\n` +
        `End each match of ${brief(rule)} at its first line break, as /[^\\S\\r\\n]+|\\r\\n?|\\n/ does.`,
      fix: "edit",
      rules: [rule.id, waiter.id],
      example,
      mode: mode.name,
      type: rule.type,
    };
  });
}
