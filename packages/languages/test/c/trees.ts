import type { Token } from "@toks/core";
import type { CNode } from "@toks/languages/c";

type Child = CNode<Token> | Token;

/** Every node and leaf, parents first. It does not recurse, since trees may be deep. */
export function* walk(root: Child): Generator<Child> {
  const pending = [root];
  for (let child = pending.pop(); child; child = pending.pop()) {
    yield child;
    if ("title" in child) for (const next of [...child.children].reverse()) pending.push(next);
  }
}

export function leavesOf(root: Child): Token[] {
  return [...walk(root)].filter((child): child is Token => !("title" in child));
}

export function nodesOf(root: Child, title: CNode["title"]): CNode<Token>[] {
  return [...walk(root)].filter((child): child is CNode<Token> => "title" in child && child.title === title);
}

/** The code under each node of this title. */
export function codeOf(root: Child, title: CNode["title"]): string[] {
  return nodesOf(root, title).map((node) =>
    leavesOf(node)
      .map(({ value }) => value)
      .join(" "),
  );
}

/** The tree as `title(children)`, less the nodes that have one child. */
export function outline(child: Child): string {
  if (!("title" in child)) return child.value as string;
  const inside = child.children.map(outline).join(" ");
  return child.children.length === 1 ? inside : `${child.title}‹${inside}›`;
}
