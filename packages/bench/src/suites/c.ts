import { spawnSync } from "node:child_process";
import { type CNode, type CToken, parse, preprocess, tokenizer } from "toks/c";
import { corpora } from "../corpora/corpus-list.js";
import { formatSeries } from "../harness/format.js";
import { byId, type Options } from "../harness/options.js";
import type { Report } from "../harness/report.js";
import { runRounds } from "../harness/rounds.js";

interface Job {
  path: string;
}

interface Result {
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

export function measure({ path }: Job): Result {
  const start = performance.now();
  const source = preprocess(path);
  const tree = parse(source);
  const seconds = (performance.now() - start) / 1000;
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const [leaves, tokens] = [countLeaves(tree), tokenizer.scan(source).length];
  if (leaves !== tokens) throw new Error(`The tree has ${leaves} leaves for ${tokens} tokens`);
  return { seconds, megabytes };
}

export function run(options: Options, report: Report): void {
  if (spawnSync("cpp", ["--version"]).status !== 0) {
    report.paragraph("Parsing C is skipped: it needs `cpp`.");
    return;
  }
  const name = "c parse";
  const corpus = byId(corpora, "c-whole");
  const entries = [{ id: "toks", job: { path: corpus.prepare() } }];
  const [series] = runRounds<Job, Result>({ name, module: import.meta.url, entries, rounds: 3 }, options);
  report.requireFinished(name, [series]);
  report.section(
    "C",
    `\`parse(preprocess(file))\` on ${corpus.label} with the system's headers, once in a new process.`,
  );
  report.table(
    ["seconds, `cpp` included", "peak memory, MB"],
    [[formatSeries(series, ({ seconds }) => seconds), formatSeries(series, ({ megabytes }) => megabytes)]],
  );
}
