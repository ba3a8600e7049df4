import type { Token } from "@toks/core";
import { jsonString, jsonValue } from "../io/json-text.js";
import { oneLine } from "../io/terminal-text.js";

/** A node with children, of any language: C's have a `title`, the others a `type` and a position. */
export interface Branch {
  readonly title?: string;
  readonly type?: string;
  /** What tells it from others of its type: a list's bracket, an annotation's name. */
  readonly bracket?: string;
  readonly name?: string;
  readonly line?: number;
  readonly column?: number;
  readonly children: readonly TreeNode[];
}

export type TreeNode = Branch | Token;

/** Indentation starts afresh after this many levels, so that the output grows no faster than the tree. */
const INDENTED_LEVELS = 40;

/** A node that is entered, or without one the end of a branch. */
interface Step {
  readonly node?: TreeNode;
  readonly depth: number;
  readonly isFirst?: boolean;
}

/** Visits a tree of any depth in the order of the source. */
function* walk(roots: readonly TreeNode[]): Generator<Step, void> {
  const stack = [{ nodes: roots, next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const depth = stack.length - 1;
    if (top.next === top.nodes.length) {
      stack.pop();
      if (depth > 0) yield { depth: depth - 1 };
      continue;
    }
    const node = top.nodes[top.next++];
    yield { node, depth, isFirst: top.next === 1 };
    if (isBranch(node)) stack.push({ nodes: node.children, next: 0 });
  }
}

/** Tells a node with children from a token. */
function isBranch(node: TreeNode): node is Branch {
  return "children" in node;
}

/** A line for each node, indented by its depth. */
export function* outline(roots: readonly TreeNode[]): Generator<string, void> {
  for (const { node, depth } of walk(roots)) {
    if (!node) continue;
    const levels = depth % INDENTED_LEVELS;
    const indent = (depth > levels ? `[+${depth - levels}] ` : "") + "  ".repeat(levels);
    const detail = isBranch(node) ? (node.bracket ?? node.name) : node.text;
    const label = (isBranch(node) ? node.title : undefined) ?? node.type;
    const position = node.line === undefined ? "" : `  ${node.line}:${node.column}`;
    yield `${indent}${label}${detail === undefined ? "" : ` ${oneLine(detail)}`}${position}\n`;
  }
}

/** The tree as JSON on one line. `JSON.stringify` would run out of stack on a deep one. */
export function* json(tree: TreeNode | readonly TreeNode[]): Generator<string, void> {
  const isList = Array.isArray(tree);
  if (isList) yield "[";
  for (const { node, isFirst } of walk(isList ? tree : [tree])) {
    yield node ? `${isFirst ? "" : ","}${opening(node)}` : "]}";
  }
  yield isList ? "]\n" : "\n";
}

function opening(node: TreeNode): string {
  const fields = Object.entries(node)
    .filter(([key]) => key !== "children")
    .map(([key, value]) => `${jsonString(key)}:${jsonValue(value)}`);
  return `{${fields.join(",")}${isBranch(node) ? ',"children":[' : "}"}`;
}
