import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describeFingerprint } from "../../contestants/contestant.js";
import { blank, formatCount, formatNumber, formatSeries } from "../../harness/format.js";
import type { Options } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { bundle, grammarOf, inRoot, lexerBundle, type ParserId, parserBundle } from "./bundles.js";
import type { Job, Result } from "./measure.js";
import * as texts from "./texts.js";

const TOY = inRoot("packages/playground/src/samples/toy.json");
const readyMade = (name: string): string => inRoot(`grammars/${name}.json`);

/** The code of a bundle, or the URL of a module. */
type Contestant = string | URL;

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

/** Races a generated lexer against one other, and gives the cells of a row. */
class Races {
  private files = 0;

  constructor(
    private readonly folder: string,
    private readonly options: Options,
    private readonly report: Report,
  ) {}

  /** Both figures, and how many times as fast the first contestant is. */
  run(
    label: string,
    pair: readonly Contestant[],
    given: readonly string[],
    gives: Job["gives"],
    isStart = false,
  ): string[] {
    const { options, report } = this;
    const common = { texts: this.write("json", JSON.stringify(given)), gives, isStart, quick: options.quick };
    const entries = pair.map((each, index) => {
      const { href } = each instanceof URL ? each : pathToFileURL(this.write("mjs", each));
      return { id: index === 0 ? "generated" : "other", job: { ...common, module: href } };
    });
    const name = `generate ${label}`;
    const module = new URL("measure.js", import.meta.url).href;
    const all = runRounds<Job, Result>({ name, module, entries, rounds: isStart ? 15 : 5 }, options);
    report.requireFinished(name, all);
    report.requireAgreement(name, all, describeFingerprint);
    const [ours, theirs] = all.map(
      (series) => summaryOf(series, ({ figure }) => figure)?.median ?? Number.NaN,
    );
    const figures = all.map((series) => formatSeries(series, ({ figure }) => figure));
    return [
      `${label}, ${isStart ? "ms" : "MB/s"}`,
      ...figures,
      `${formatNumber(isStart ? theirs / ours : ours / theirs)}×`,
    ];
  }

  private write(extension: string, text: string): string {
    const file = join(this.folder, `${this.files++}.${extension}`);
    writeFileSync(file, text);
    return file;
  }
}

function sizeRow(label: string, pair: readonly string[]): string[] {
  return [`${label}, gzipped bytes`, ...pair.map((code) => formatCount(gzipped(code))), blank];
}

/** So many that reading the clock costs nothing. */
const QUERIES = Array.from({ length: 100 }, () => texts.QUERY);

async function targets(races: Races, report: Report): Promise<void> {
  const graphql = [await lexerBundle(grammarOf("graphql")), await bundle('export * from "./graphql-js.ts";')];
  const toy = [await lexerBundle(TOY), await bundle('export * from "./moo-toy.ts";')];
  const python = [await lexerBundle(readyMade("python")), new URL("library-python.js", import.meta.url)];
  const rows: [string[], string, string][] = [
    [races.run("GitHub's schema", graphql, [texts.schema()], "tokens"), "graphql-js", "1×"],
    [races.run("a query of 100 characters", graphql, QUERIES, "tokens"), "graphql-js", "1×"],
    [sizeRow("GraphQL", graphql), "graphql-js", "4,500"],
    [races.run("GraphQL, import and first token", graphql, ["query"], "tokens", true), "graphql-js", "1×"],
    [races.run("toy on 100 KB", toy, [texts.toy()], "tokens"), "moo", "5×"],
    [sizeRow("toy", toy), "moo", "7,000"],
    [races.run("toy, import and first token", toy, ["fib"], "tokens", true), "moo", blank],
    [races.run("Python", python, [texts.python()], "tokens"), "the library", "0.5×"],
  ];
  report.table(
    ["`tokenize`", "against", "generated", "other", "times as fast", "target"],
    rows.map(([[label, ...cells], other, target]) => [label, other, ...cells, target]),
  );
}

async function parsers(races: Races, report: Report): Promise<void> {
  const pairOf = async (id: ParserId): Promise<string[]> => [
    await parserBundle(id, "generated"),
    await parserBundle(id, "own"),
  ];
  const [graphql, messageformat] = [await pairOf("graphql"), await pairOf("messageformat")];
  report.table(
    ["`parse`", "over a generated lexer", "over its own", "times as fast"],
    [
      races.run("graphql-js, GitHub's schema", graphql, [texts.schema()], "tree"),
      races.run("graphql-js, a query", graphql, QUERIES, "tree"),
      races.run("graphql-js, import and first tree", graphql, ["{ a }"], "tree", true),
      sizeRow("graphql-js", graphql),
      races.run("messageformat, Lighthouse's messages", messageformat, texts.messages(), "tree"),
      races.run("messageformat, import and first tree", messageformat, ["Hi {name}"], "tree", true),
      sizeRow("messageformat", messageformat),
    ],
  );
}

async function sizes(report: Report): Promise<void> {
  const grammars = [
    ["GraphQL", grammarOf("graphql")],
    ["GraphQL, with strings that it decodes", grammarOf("graphql-decoded")],
    ["toy", TOY],
    ...["python", "javascript", "sql", "template"].map((name) => [name, readyMade(name)]),
  ];
  const rows: string[][] = [];
  for (const [label, grammar] of grammars) {
    const [alone, all] = [
      await lexerBundle(grammar),
      await bundle('export * from "generated-lexer";', grammar),
    ];
    rows.push([label, ...[Buffer.byteLength(alone), gzipped(alone), gzipped(all)].map(formatCount)]);
  }
  report.table(["bytes", "`tokenize`, minified", "gzipped", "with `cursor`, gzipped"], rows);
}

export async function run(options: Options, report: Report): Promise<void> {
  report.section(
    "Generated lexers",
    "Each contestant but the library is one minified bundle, by esbuild. Toy is the playground's first language.",
  );
  const folder = mkdtempSync(join(tmpdir(), "toks-bench-"));
  try {
    const races = new Races(folder, options, report);
    await targets(races, report);
    await parsers(races, report);
    await sizes(report);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
