import { escapeControls, quote } from "@toks/core";
import { withBoundary } from "../expand.js";
import type { Grammar } from "../format/grammar.js";
import type { Pattern } from "../format/pattern.js";
import type { Reader } from "../format/reader.js";
import type { JisonGrammar } from "./read.js";

/** How much of a long regex a warning shows on either side of the first difference. */
const CONTEXT = 30;

/** Warns of each pattern and option that the two readings of one file disagree on. */
export function warnOfDifferences(ours: Grammar, theirs: JisonGrammar, reader: Reader): void {
  function compare(pattern: Pattern, other: Pattern | undefined): void {
    const mine = sourceOf(pattern, ours);
    const peer = other && sourceOf(other, theirs);
    if (peer === undefined)
      reader.warn(pattern.at, "jison-lex takes this for a part of what comes before it");
    else if (peer !== mine) reader.warn(pattern.at, difference(mine, peer));
  }

  for (const [option, at] of ours.options) {
    if (theirs.options.has(option)) continue;
    const reason = `jison-lex keeps only the last %options, and so loses ${quote(option)}. Put them on one line`;
    reader.warn(at, reason);
  }
  for (const [name, pattern] of ours.patterns) compare(pattern, theirs.patterns.get(name));
  // Patterns may start at different places, but an action is where it is.
  const byAction = new Map(theirs.rules.map(({ action, pattern }) => [action?.at, pattern]));
  for (const { action, pattern } of ours.rules) compare(pattern, byAction.get(action?.at));
  for (const { at } of ours.preludes.slice(1, 2)) {
    reader.warn(at, "jison-lex runs the %{ … %} blocks from the last to the first. Join them into one");
  }
  warnOfIndentedComments(theirs, reader);
}

/** Warns of those that have a rule after them, since the others can hide nothing. */
export function warnOfIndentedComments({ rules, indentedComments }: JisonGrammar, reader: Reader): void {
  const lastRule = rules[rules.length - 1].pattern.at;
  for (const at of indentedComments.filter((comment) => comment < lastRule)) {
    reader.warn(
      at,
      "jison-lex takes an indented comment for an empty pattern, which hides the rules after it",
    );
  }
}

/** With its `{NAME}`s left in, so that a definition that differs is reported once, at its own line. */
function sourceOf(pattern: Pattern, grammar: Grammar): string {
  const pieces = pattern.pieces.map((piece) => (typeof piece === "string" ? piece : `({${piece.name}})`));
  return withBoundary(pieces.join(""), pattern, grammar);
}

function difference(mine: string, peer: string): string {
  let same = 0;
  while (mine[same] === peer[same]) same++;
  const [from, to] = [Math.max(0, same - CONTEXT), same + CONTEXT];
  const show = (source: string): string =>
    `/${from > 0 ? "…" : ""}${escapeControls(source.slice(from, to))}${to < source.length ? "…" : ""}/`;
  const reading = peer === "" ? "an empty pattern" : show(peer);
  return `this pattern is ${show(mine)}, but jison-lex reads it as ${reading}. Quoted text is the same to both`;
}
