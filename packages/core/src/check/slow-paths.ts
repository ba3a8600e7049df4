// Where a rule makes a kernel stop and leave a token to the loop, which takes as long as reading a hundred characters.

import { layoutObstacle } from "../compile/fuse/layout.js";
import type { Grammar } from "../compile/grammar.js";
import { isChecked } from "../program/decoders.js";
import type { Action, ModeProgram, Rule, RuleCase } from "../program/program.js";
import { matchingCases } from "../program/queries.js";
import { longLookbehinds, lookaheads, maxLength } from "../syntax/analyze.js";
import { fitsFused, LONGEST_JUMP } from "../tables/fused.js";

/** Where that happens, and what to write instead. */
export type SlowPath = readonly [where: string, advice: string];

const ONE_REGEX = "put a regex for the whole of the usual token before it";

/** Gives the first reason why a rule of a mode leaves the fast path, if there is any. Errors always do. */
export function slowPaths(grammar: Grammar, mode: ModeProgram): (rule: Rule) => SlowPath | undefined {
  const texts = mode.rules.flatMap(({ cases }) => cases.flatMap(({ text }) => text ?? [])).join("");
  const isCrowded = !fitsFused(texts.length, new Set(texts).size);
  return (rule) => {
    if (isCrowded && rule.cases.some(({ text }) => text !== undefined))
      return [
        "once the tables are full of keywords",
        'give the words to the option "keywords" of a parser of names',
      ];
    if (grammar.standIns.layouts.get(mode.name)?.rule === rule) return undefined;
    return ofRule(grammar, mode, rule) ?? firstOf(rule.cases, (each) => ofCase(grammar, mode, rule, each));
  };
}

function ofRule({ program }: Grammar, mode: ModeProgram, rule: Rule): SlowPath | undefined {
  const atStart = "wherever it may start";
  if (rule.indentation) {
    const why = layoutObstacle(program, mode, rule) ?? "another mode has an indentation of its own";
    return [`at each line and bracket, since ${why}`, "change that if you can"];
  }
  if (rule.guarded) return [`${atStart}, to ask "when"`, 'use "after", "notAfter" or a lookahead instead'];
  if (rule.byText)
    return [`${atStart}, to compare the previous token's text`, "give that token a type of its own"];
  if (rule.native) return [atStart, "write the regex without that"];
  if (rule.loneCases)
    return [atStart, "start each regex with fixed text or a lookahead for it, so that such places are few"];
  if (mode.longest && rule.first) return [atStart, 'use "priority" instead of "first"'];
  if (rule.validates)
    return [
      'at each match, to call "validate"',
      'match only good tokens, and the others by a rule with "error"',
    ];
  return undefined;
}

function ofCase(grammar: Grammar, mode: ModeProgram, rule: Rule, each: RuleCase): SlowPath | undefined {
  const { actions } = grammar.program;
  const action = actions[each.outcome];
  if (each.error) return undefined;
  if (each.calls)
    return ['wherever "parse" is called', 'give it a "pattern" and "modes" instead, or exact "firstChars"'];
  if (action.listed) return ofPattern(each) ?? ofListed(grammar, mode, rule, action);
  // A case before it takes the usual tokens, and leaves it those that are unclosed or have a bad escape.
  const isRare = rule.cases.some(({ outcome }) => outcome < each.outcome && actions[outcome].listed);
  const { decoding } = action;
  if (isRare && (each.opener || decoding?.as === "string")) return undefined;
  if (action.isWhole && !mode.longest) return ofPattern(each) ?? insideOf(grammar, each);
  if (each.change.capture)
    return ["at each match, to hand on its groups", "add a rule without groups for the usual form"];
  if (each.change.nextLine !== undefined)
    return ["from each match to the end of the mode that waits", '"enter" does not'];
  if (each.opener) return ["for all of each token", ONE_REGEX];
  if (decoding && isChecked(decoding))
    return [
      `at ${isRare ? "unusual matches" : "each match"}, to check the value`,
      'without "decode" it does not',
    ];
  if (action.dropped) return ['at each match, to find its "dropStart"', "give that as a number"];
  if (each.change.move?.enter ?? each.change.move?.switchTo) {
    const { enter = [], switchTo = [] } = each.change.move ?? {};
    if ([enter, switchTo].flat().some((name) => grammar.mode(name).cut))
      return ['at each match, to look for the "cut"', 'a rule with "leave" does not'];
  }
  return [
    "at each match, since that may be one of its mode's brackets",
    "give the brackets rules of fixed text",
  ];
}

function ofPattern({ tree }: RuleCase): SlowPath | undefined {
  if (longLookbehinds(tree).length > 0)
    return ["where it looks behind by more than one character", 'look at one, or use "after"'];
  const bodies = lookaheads(tree);
  if (bodies.some((body) => lookaheads(body).length > 0))
    return ["where it looks ahead inside a lookahead", "let the inner one test a single character"];
  if (bodies.some((body) => maxLength(body) > LONGEST_JUMP))
    return [
      `where it looks more than ${LONGEST_JUMP} characters ahead`,
      "take that text into the token, or into a mode",
    ];
  return undefined;
}

function ofListed(
  { standIns }: Grammar,
  mode: ModeProgram,
  rule: Rule,
  { move, skip }: Action,
): SlowPath | undefined {
  if (rule.empty && !(move?.leave && !move.enter && !move.switchTo))
    return ["where it matches no text", "let it take a character where it can"];
  if (skip && move && standIns.layouts.has(mode.name))
    return ["at each match, since it is skipped and changes a mode with indentation", "let it make a token"];
  return undefined;
}

/** A joined token is read whole only if every rule of its mode can be. */
function insideOf(grammar: Grammar, { change }: RuleCase): SlowPath | undefined {
  const { actions } = grammar.program;
  const isSlow = (rule: Rule): boolean =>
    rule.gate !== undefined ||
    rule.loneCases !== undefined ||
    rule.startsWord ||
    matchingCases(rule).some(
      ({ outcome, error }) => !(error || actions[outcome].listed || actions[outcome].isWhole),
    );
  const slow = firstOf(change.steps.move?.enter ?? [], (name) =>
    grammar.mode(name).program.rules.find(isSlow),
  );
  return slow && [`for each token inside which ${slow.name} may start`, ONE_REGEX];
}

function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}
