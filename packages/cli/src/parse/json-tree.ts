import type { Position } from "@toks/core";
import { createTokenizer, type Mode, parse } from "@toks/languages/json";
import type { Source } from "../io/source.js";
import { parseJson } from "../languages/json-syntax.js";
import type { TreeNode } from "./tree.js";

interface JsonBranch extends Position {
  readonly type: "object" | "array" | "member";
  readonly children: TreeNode[];
}

/** Objects of members, each a key and a value, and arrays. Unlike the value, it keeps order, duplicates and digits. */
export function jsonTree(source: Source, mode: Mode): TreeNode {
  // From here on the tokens are known to be in a valid order.
  parseJson(source, (text) => parse(text, { mode }));
  const roots: TreeNode[] = [];
  const open: JsonBranch[] = [];
  const add = (node: TreeNode) => (open.at(-1)?.children ?? roots).push(node);
  const enter = (type: JsonBranch["type"], { offset, line, column }: Position) => {
    const branch = { type, offset, line, column, children: [] };
    add(branch);
    open.push(branch);
  };
  for (const token of createTokenizer({ mode }).scan(source.text)) {
    const { type } = token;
    if (type === "{" || type === "[") {
      enter(type === "{" ? "object" : "array", token);
    } else if (type === "," || type === "}" || type === "]") {
      if (open.at(-1)?.type === "member") open.pop();
      if (type !== ",") open.pop();
    } else if (type !== ":") {
      if (open.at(-1)?.type === "object") enter("member", token);
      add(token);
    }
  }
  return roots[0];
}
