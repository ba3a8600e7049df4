import { type Finding, type ParserLike, quote } from "@toks/core";
import { IdentifierParser, type Path } from "@toks/parsers";
import type { Notes } from "./assemble.js";
import { pathText } from "./path.js";
import type { PlacedRule } from "./placed-rule.js";

/**
 * The finding, with its `paths` and a fix that names the places of the definition and that one can express.
 * The closer of an embedded language is meant to win over that language's rules, so that is no finding.
 *
 * @param parsers - Those of the tokenizer, by the indexes that a finding has.
 */
export function forDefinition(given: Finding, parsers: readonly ParserLike[], notes: Notes): Finding | [] {
  const { code, mode, keyword, type } = given;
  const named = given.rules.map((index) =>
    inMode(
      mode,
      notes.rules.filter(({ parser }) => parser === parsers[index]),
    ),
  );
  const [first, second] = named;
  const word = inMode(
    mode,
    notes.words.filter((each) => each.text === keyword && each.type === type),
  );
  const places = [word ?? first, second].flatMap((place) => (place ? [place.path] : []));
  const finding = { ...given, paths: code === "unused-mode" ? [["modes", mode]] : places };
  // A rule that was added later, or that an embedded tokenizer has, is in no definition.
  if (!first || !second) return finding;
  const [winner, loser] = code === "cuts-short" ? [first, second] : [second, first];
  if (winner.parser.type === "embed-end") return [];
  const sentence = sentenceFor(finding, winner, loser);
  return sentence ? { ...finding, message: `${given.message.split("\n")[0]}\n${sentence}` } : finding;
}

/** The one that was written in this mode, or else the first. */
function inMode<Place extends { readonly path: Path }>(
  mode: string,
  places: readonly Place[],
): Place | undefined {
  const modeOf = (path: Path): unknown =>
    path.includes("modes") ? path[path.lastIndexOf("modes") + 1] : "main";
  return places.find(({ path }) => modeOf(path) === mode) ?? places[0];
}

/** There is none if the finding's own sentence is right for a definition too. */
function sentenceFor(
  { code, fix, keyword, example }: Finding,
  winner: PlacedRule,
  loser: PlacedRule,
): string | undefined {
  const [won, lost] = [pathText(winner.path), pathText(loser.path)];
  const list = listOf(loser.path);
  if (
    code === "shadowed" &&
    winner.parser instanceof IdentifierParser &&
    listOf(winner.path) === "rules" &&
    list !== "rules"
  )
    return `Give the parser of ${won} as "identifiers" instead, which tells keywords from names.`;
  const canRank = keyword !== undefined || code === "cuts-short" || takesOptions(loser.path);
  if (fix === "edit" || (fix === "rank" && canRank)) return undefined;
  const startsAlike = winner.begin !== undefined && winner.begin === loser.begin;
  if (fix === "remove-one" || (startsAlike && String(winner.prefix) === String(loser.prefix))) {
    const other = takesOptions(winner.path) ? `, or give ${won} the option "after" or "notAfter"` : "";
    return `Remove ${lost} or ${won}${other}.`;
  }
  if (fix === "whole-word") return `Give ${won} "wholeWord": true, or move the word to "keywords".`;
  if (fix === "make-keyword")
    return `Replace ${code === "shadowed" ? lost : won} with an item of "keywords".`;
  const narrow = (name: string): string =>
    `narrow ${name} so that it leaves ${example === undefined ? "that text" : quote(example)} alone`;
  if (list === "rules" || (startsAlike && list === listOf(winner.path)))
    return `Move ${lost} before ${won}, or ${narrow(won)}.`;
  if (takesOptions(loser.path))
    return `Write ${lost} as an object with "begin" and "first": true, or ${narrow(won)}.`;
  if (list !== "keywords" && list !== "symbols") return `Remove ${won}, or ${narrow("it")}.`;
  return `Replace ${lost} with an item at the start of "rules", or ${narrow(won)}.`;
}

function listOf(path: Path): unknown {
  return path.at(-2);
}

function takesOptions(path: Path): boolean {
  return ["rules", "comments", "strings"].includes(listOf(path) as string);
}
