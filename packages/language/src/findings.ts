import { type Finding, quote, type Toks } from "@toks/core";
import { IdentifierParser, type Path } from "@toks/parsers";
import { pathText } from "./path.js";
import { optionsOf, type PlacedRule } from "./placed-rule.js";
import type { Places } from "./places.js";

/** A fix, and the sentence that offers it. */
type Remedy = readonly [fix: Finding["fix"], sentence: string];

/**
 * The finding, with its `paths` and a fix that names the places of the definition and that one can express.
 * The closer of an embedded language is meant to win over that language's rules, so that is no finding.
 */
export function forDefinition(given: Finding, toks: Toks, places: Places): Finding | [] {
  const { code, mode, keyword } = given;
  const [rule, second] = given.rules.map((index) => places.of(toks, index));
  const word = rule?.words?.find(({ text }) => text === keyword);
  const first = rule && word ? { parser: rule.parser, path: word.path } : rule;
  const paths = code === "unused-mode" ? [places.modes.get(mode)] : [first?.path, second?.path];
  const finding = { ...given, paths: paths.filter((path) => path !== undefined) };
  // A rule that was added later is in no definition, and an embedded tokenizer is mended where it was built.
  if (!first || !second || first === second) return finding;
  const [winner, loser] = code === "cuts-short" ? [first, second] : [second, first];
  if (winner.parser.type === "embed-end") return [];
  const [cause, advice] = given.message.split("\n");
  const [fix, sentence] = remedyFor(finding, winner, loser) ?? [given.fix, advice];
  return { ...finding, fix, message: `${cause}\n${sentence}` };
}

/** There is none if the finding's own is right for a definition too. */
function remedyFor(finding: Finding, winner: PlacedRule, loser: PlacedRule): Remedy | undefined {
  const { code, fix, keyword, example } = finding;
  const [won, lost] = [pathText(winner.path), pathText(loser.path)];
  if (code === "cuts-short" && fix === "whole-word") {
    const other = listOf(loser.path) === "rules" ? "" : ', or move the word to "keywords"';
    return [fix, `Give ${won} "wholeWord": true${other}.`];
  }
  // The items of "keywords" are tried after all of "rules".
  if (code === "cuts-short" && fix === "make-keyword")
    return listOf(loser.path) === "rules" ? undefined : [fix, `Replace ${won} with an item of "keywords".`];
  if (fix === "edit" && keyword === undefined) return undefined;
  if (
    winner.parser instanceof IdentifierParser &&
    listOf(winner.path) === "rules" &&
    !takesOptions(loser.path)
  )
    return ["edit", `Give the parser of ${won} as "identifiers" instead, which tells keywords from names.`];
  const isTwin = winner.begin !== undefined && winner.begin === loser.begin;
  if (
    code === "shadowed" &&
    (fix === "remove-one" || (isTwin && String(winner.prefix) === String(loser.prefix)))
  ) {
    const other = takesOptions(winner.path) ? `, or give ${won} the option "after" or "notAfter"` : "";
    return ["remove-one", `Remove ${lost} or ${won}${other}.`];
  }
  const leave = `so that it leaves ${example === undefined ? "that text" : quote(example)} alone`;
  const [kind, promote] = promotionOf(loser, winner, fix === "rank", isTwin) ?? [];
  return kind
    ? [kind, `${promote}, or narrow ${won} ${leave}.`]
    : ["edit", `Remove ${won}, or narrow it ${leave}.`];
}

/** How a definition has the loser tried before the winner, if it can. Under `byRank`, their order is not enough. */
function promotionOf(
  loser: PlacedRule,
  winner: PlacedRule,
  byRank: boolean,
  isTwin: boolean,
): Remedy | undefined {
  const [won, lost] = [pathText(winner.path), pathText(loser.path)];
  const [list, rivalList] = [listOf(loser.path), listOf(winner.path)];
  const isFirst = optionsOf(winner).first === true;
  if (list === "keywords" || list === "symbols") {
    const [fix, how] =
      byRank || isFirst ? (["rank", ' that has "first": true'] as const) : (["reorder", ""] as const);
    return [fix, `Replace ${lost} with an item at the start of "rules"${how}`];
  }
  if (!takesOptions(loser.path)) return undefined;
  // Of the other lists, Toks orders the items by their openers.
  const canMove = list === "rules" ? rivalList === "rules" : isTwin && list === rivalList;
  if (canMove && !byRank) return ["reorder", `Move ${lost} before ${won}`];
  if (canMove && isFirst) return ["rank", `Give ${lost} "first": true and move it before ${won}`];
  if (list === "rules") return ["rank", `Give ${lost} "first": true`];
  const written = `Write ${lost} as an object with "begin" and "first": true`;
  return ["rank", isFirst ? `${written}, and take that option from ${won}` : written];
}

function listOf(path: Path): unknown {
  return path.at(-2);
}

function takesOptions(path: Path): boolean {
  return ["rules", "comments", "strings"].includes(listOf(path) as string);
}
