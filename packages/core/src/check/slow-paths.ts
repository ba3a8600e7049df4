// Where a rule makes a kernel stop and leave a token to the loop, which takes as long as reading a hundred characters.

import { layoutObstacle } from "../compile/fuse/layout.js";
import type { Grammar } from "../compile/grammar.js";
import { isChecked } from "../program/decoders.js";
import type { Action, ModeProgram, Rule, RuleCase } from "../program/program.js";
import { matchingCases } from "../program/queries.js";
import { children, longLookbehinds, lookaheads, maxLength } from "../syntax/analyze.js";
import type { Syntax } from "../syntax/tree.js";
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
    const [why, advice] = layoutObstacle(program, mode, rule) ?? [
      "another mode has an indentation of its own",
      'share one by "include"',
    ];
    return [`at each line and bracket, since ${why}`, advice];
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
    return [
      'wherever "parse" is called',
      'let a "pattern" and "modes" do its work, or have it called at fewer places',
    ];
  if (action.listed) return ofPattern(each) ?? ofListed(grammar, mode, rule, action);
  // Another case takes the usual tokens, and leaves it those that are unclosed, have a bad escape or are huge numbers.
  const { decoding } = action;
  const isRare = rule.cases.some(
    ({ outcome }) => (outcome < each.outcome || decoding) && actions[outcome].listed,
  );
  if (isRare && (each.opener || decoding?.as === "string")) return undefined;
  if (action.isWhole && !mode.longest) return ofPattern(each) ?? insideOf(grammar, each);
  if (each.change.capture)
    return ["at each match, to hand on its groups", "add a rule without groups for the usual form"];
  if (each.change.nextLine !== undefined)
    return ["from each match to the end of the mode that waits", 'use "enter" if the mode can start at once'];
  if (each.opener) return ["for all of each token", ONE_REGEX];
  if (decoding && isChecked(decoding))
    return [
      `at ${isRare ? "unusual matches" : "each match"}, to check the value`,
      'drop "decode", and convert the text where it is needed',
    ];
  if (action.dropped) return ['at each match, to find its "dropStart"', "give that as a number"];
  if (each.change.move?.enter ?? each.change.move?.switchTo) {
    const { enter = [], switchTo = [] } = each.change.move ?? {};
    if ([enter, switchTo].flat().some((name) => grammar.mode(name).cut))
      return ['at each match, to look for the "cut"', 'end the mode by a rule with "leave" instead'];
  }
  return [
    "at each match, since that may be one of its mode's brackets",
    "give the brackets rules of fixed text",
  ];
}

function ofPattern({ tree }: RuleCase): SlowPath | undefined {
  const looks = usualLooks(tree);
  if (looks.flatMap(longLookbehinds).length > 0)
    return ["where it looks behind by more than one character", 'look at one, or use "after"'];
  const bodies = looks.flatMap(lookaheads);
  if (bodies.some((body) => lookaheads(body).length > 0))
    return ["where it looks ahead inside a lookahead", "let the inner one test a single character"];
  if (bodies.some((body) => maxLength(body) > LONGEST_JUMP))
    return [
      `where it looks more than ${LONGEST_JUMP} characters ahead`,
      "take that text into the token, or into a mode",
    ];
  return undefined;
}

/** The outermost lookarounds, less those of an alternative that is an exception for the text after some character. */
function usualLooks(tree: Syntax): Syntax[] {
  if (tree.shape === "look") return [tree];
  const usual = tree.shape === "choice" ? tree.items.filter((item) => !startsBehind(item)) : [];
  return (usual.length > 0 ? usual : children(tree)).flatMap(usualLooks);
}

/** Whether it starts like `(?<=x)`. */
function startsBehind(tree: Syntax): boolean {
  const [first] = tree.shape === "sequence" ? tree.items : [];
  return (
    first?.shape === "look" && first.direction === "behind" && !first.negated && first.body.shape === "set"
  );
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
  const modes = (change.steps.move?.enter ?? []).map((name) => grammar.mode(name).program);
  const slow = firstOf(modes, ({ rules }) => rules.find(isSlow));
  if (slow) return [`for each token inside which ${slow.name} may start`, ONE_REGEX];
  return modes.some(({ brackets }) => brackets.length > 0)
    ? [`for each token that holds one of its mode's "brackets"`, ONE_REGEX]
    : undefined;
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
