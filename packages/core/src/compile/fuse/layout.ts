// How the fused tables read a mode with indentation. A line break and the spaces after it are one token, of which a
// pass over the batch makes the layout's tokens. That pass counts the brackets too.

import type { Indentation } from "../../contract/pattern.js";
import type { ModeProgram, Program, Rule } from "../../program/program.js";
import { firstSets, mayMatch } from "../../syntax/analyze.js";
import { contains, nativeSet } from "../../syntax/char-set.js";
import { parseRegex } from "../../syntax/parse-regex.js";
import { literal, oneOf, type Syntax, sequence } from "../../syntax/tree.js";
import type { Nfa, NfaNode } from "../nfa.js";

export const LINE_END = nativeSet("[\\r\\n]", "");

/** A mode's rule of indentation, with the outcome of a line break and the node that stands in for the rule. */
export interface FusedLayout {
  readonly rule: Rule;
  readonly newline: number;
  readonly node: NfaNode;
}

/** What is added to `newline` for a line break: with spaces after `\n` or `\r`, with spaces after `\r\n`, or with tabs. */
export const FORMS = { short: 0, crlf: 1, other: 2 } as const;

export function isBreak({ newline }: FusedLayout, outcome: number): boolean {
  return outcome >= newline && outcome <= newline + FORMS.other;
}

/** Adds that node. A continuation, and a line that starts with another kind of space, halt a kernel as the rule would. */
export function fusedLayout(nfa: Nfa, rule: Rule): FusedLayout {
  const { continuation } = rule.indentation as Indentation;
  const newline = rule.newline as number;
  const [{ outcome: own }] = rule.cases;
  const treeOf = (source: string): Syntax => parseRegex({ source, flags: "" }).tree;
  const node = (source: string, outcome: number): NfaNode => nfa.pattern(treeOf(source), outcome, true);
  const [short, ending] = ["(?:\\n|\\r(?!\\n))", "(?![^\\S\\r\\n])"];
  nfa.beginGroup();
  const branches = [
    node(`${short} *${ending}`, newline + FORMS.short),
    node(`\\r\\n *${ending}`, newline + FORMS.crlf),
    node(`(?:${short}|\\r\\n)[ \\t]*${ending}`, newline + FORMS.other),
    nfa.pattern(oneOf(LINE_END), own, true),
    ...(continuation
      ? [nfa.pattern(sequence([literal(continuation), treeOf("[\\r\\n]|$")]), own, true)]
      : []),
  ];
  return { rule, newline, node: nfa.split(branches) };
}

/** What keeps the tables from reading a rule of indentation in this way, if anything, and how to remove that. */
export function layoutObstacle(
  { categories }: Program,
  mode: ModeProgram,
  rule: Rule,
): readonly [why: string, advice: string] | undefined {
  const { conditional, skip, validates, move, nextLine, first, indentation } = rule;
  const { brackets, symbols, continuation } = indentation as Indentation;
  const { whitespace = " \t\r\n" } = mode;
  const others = mode.rules.filter((other) => other !== rule);
  if (conditional || skip || validates || move || nextLine !== undefined || !first)
    return ["it has rule options", "drop them"];
  if (!isUsual(rule) || others.some((other) => other.indentation))
    return ["its pattern is not the usual one", "add one IndentationParser, as it is"];
  if (/\S/.test(whitespace) || !whitespace.includes(" ") || !whitespace.includes("\t"))
    return ["its mode has unusual whitespace", 'give "whitespace" a space and a tab, and nothing visible'];
  const isKept = ({ skip, cases }: Rule): boolean =>
    !skip && cases.some(({ type }) => categories.get(type) === "comment");
  // The loop looks along a line of comments without counting any of them as the previous token.
  const kept = others.some(({ after, notAfter }) => after ?? notAfter) ? others.find(isKept) : undefined;
  if (kept)
    return [`${kept.name} makes comments, and another rule asks for the previous token`, 'give it "skip"'];
  // The tables read the spaces after a line break as part of it.
  if (/^\s/.test(continuation)) return ["its continuation starts with whitespace", "drop that from it"];
  for (const other of others) {
    if (other.index < rule.index && (other.skip || mode.longest))
      return [`${other.name} comes before it`, "add the indentation first"];
    // It could match amid the spaces after a line break, which the tables read as one token.
    if (other.empty) return [`${other.name} may match no text`, "move it to a mode without indentation"];
    for (const { tree, type, opener } of other.cases) {
      if (firstSets(tree).some((set) => contains(set, 0x20) || contains(set, 0x09)))
        return [
          `${other.name} may start with a space or a tab`,
          "start it with another character, since spaces are skipped anyway",
        ];
      const isComment = !opener && (other.skip || categories.get(type) === "comment");
      if (isComment && mayMatch(tree, [...brackets.flat(), ...symbols]))
        return [`${other.name} may match a bracket`, "let no comment or skipped token be just a bracket"];
    }
  }
  return undefined;
}

/** Whether its pattern is sure to match at every line break, line start, bracket and continuation. */
function isUsual({ cases, loneCases, calls, startsWord, indentation }: Rule): boolean {
  const [{ tree }] = cases;
  if (cases.length > 1 || loneCases || calls || startsWord || tree.shape !== "choice") return false;
  const { brackets, symbols, continuation } = indentation as Indentation;
  const texts = ["\r", "\n", ...brackets.flat(), ...symbols, continuation || "\n"];
  return tree.items.some(startsLines) && texts.every((text) => tree.items.some((item) => spells(item, text)));
}

function spells(tree: Syntax, text: string): boolean {
  const items = tree.shape === "sequence" ? tree.items : [tree];
  const holds = (item: Syntax, index: number): boolean =>
    item.shape === "set" && contains(item.set, text.charCodeAt(index));
  return items.length === text.length && items.every(holds);
}

/** Whether it is `(?<![^\r\n…])[^]`. */
function startsLines(tree: Syntax): boolean {
  const [look, any, more] = tree.shape === "sequence" ? tree.items : [];
  if (look?.shape !== "look" || look.direction !== "behind" || !look.negated || look.body.shape !== "set")
    return false;
  return (
    !more &&
    !spells(look.body, "\r") &&
    !spells(look.body, "\n") &&
    any.shape === "set" &&
    any.set.atom?.source === "[^]"
  );
}
