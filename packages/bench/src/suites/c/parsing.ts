import { type CNode, type CToken, parse, preprocess, tokenizer } from "toks/c";

export interface ParseJob {
  path: string;
}

export interface ParseResult {
  seconds: number;
  megabytes: number;
}

function countLeaves(tree: CNode): number {
  const pending: (CNode | CToken)[] = [tree];
  let count = 0;
  for (let child = pending.pop(); child; child = pending.pop()) {
    if ("title" in child) for (const next of child.children) pending.push(next);
    else count++;
  }
  return count;
}

export function measure({ path }: ParseJob): ParseResult {
  const start = performance.now();
  const source = preprocess(path);
  const tree = parse(source);
  const seconds = (performance.now() - start) / 1000;
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const [leaves, tokens] = [countLeaves(tree), tokenizer.scan(source).length];
  if (leaves !== tokens) throw new Error(`The tree has ${leaves} leaves for ${tokens} tokens`);
  return { seconds, megabytes };
}
