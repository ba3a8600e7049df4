import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { commandOf, entryPoint } from "../../contestants/checkout.js";
import { type Fingerprint, fingerprint, requireSame } from "../../contestants/contestant.js";
import { type Contestant, loadLibrary, variantOf } from "../../contestants/contestant-list.js";
import { loadScanner, runNative } from "../../contestants/scanners.js";
import { generated } from "../../corpora/generated.js";
import { grammars, type SharedGrammar } from "../../grammars/grammar-list.js";
import { type Budget, meanTime } from "../../harness/timing.js";
import type { Work, Workload } from "./rows.js";
import { type FirstToken, firstWord } from "./startup/grammar.js";

export interface Job {
  contestant: Contestant;
  work: Work;
  /** The corpus, unless the input is generated. */
  file: string | undefined;
  pace: keyof typeof budgets;
  /** The tokens that a workload must give. Without them the job is only to find them out. */
  expected?: Fingerprint;
}

/** A scanner of re2js is one huge function, which is optimized for good only after several runs. */
const warmUp = ({ id }: Contestant): Budget => ({ runs: id === "re2js" ? 7 : 1, milliseconds: 250 });

const budgets = {
  quick: { runs: 1, milliseconds: 200 },
  // A large input fills the heap only every four runs or so, and the mean must take in a whole round of that.
  full: { runs: 4, milliseconds: 350 },
  // Long enough for the work to dwarf the loading and the checks, which a profile holds too.
  profile: { runs: 4, milliseconds: 4000 },
};

/** A contestant with its input. */
interface Runner {
  bytes: number;
  /** The mean milliseconds of a run, and the tokens of the last. */
  time(budget: Budget): Fingerprint & { milliseconds: number };
}

async function startUp(contestant: Contestant, step: Exclude<Work, Workload>): Promise<number> {
  const { checkout, options } = variantOf(contestant);
  if (step === "command") return timeCommand(checkout);
  const peer = contestant.id.match(/^(moo|chevrotain)/)?.[0];
  const specifier = peer ?? entryPoint(checkout);
  const importStart = performance.now();
  const library = await import(specifier);
  const importing = performance.now() - importStart;
  if (step === "import") return importing;

  const { firstToken }: { firstToken: FirstToken } = await import(`./startup/${peer ?? "toks"}.js`);
  const buildStart = performance.now();
  const text = firstToken(library, options);
  const milliseconds = performance.now() - buildStart;
  if (text !== firstWord) throw new Error(`the first token is "${text}", not "${firstWord}"`);
  return step === "start" ? importing + milliseconds : milliseconds;
}

/** With the start of Node itself. */
function timeCommand(checkout: string): number {
  const start = performance.now();
  execFileSync(process.execPath, [commandOf(checkout), "--lang", "c"], { input: "int x;\n" });
  return performance.now() - start;
}

async function runnerOf(contestant: Contestant, work: Workload, file: string | undefined): Promise<Runner> {
  const { id, path = "" } = contestant;
  const grammar = grammars[work.grammar as SharedGrammar];
  if (file && (id === "re2c" || id === "flex")) {
    return { bytes: statSync(file).size, time: (budget) => runNative(path, grammar, file, budget) };
  }

  const encoded = file ? [readFileSync(file)] : generated[work.input]().map((text) => Buffer.from(text));
  // Decoded from bytes, each text is one flat string and not a tree of pieces.
  const texts = encoded.map((bytes) =>
    (id === "re2js" ? Buffer.concat([bytes, Buffer.of(0)]) : bytes).toString(),
  );
  const tokenizer = await (id === "re2js" ? loadScanner(path, grammar) : loadLibrary(contestant, work));
  let last: unknown;
  const run = (): void => {
    last = undefined;
    for (const text of texts) last = tokenizer.run(text);
  };
  return {
    bytes: encoded.reduce((total, { length }) => total + length, 0),
    time: (budget) => ({
      milliseconds: meanTime(run, budget),
      ...fingerprint((visitor) => {
        for (const text of texts.slice(0, -1)) tokenizer.visit(tokenizer.run(text), visitor);
        tokenizer.visit(last, visitor);
      }),
    }),
  };
}

/** MB/s, or milliseconds for starting up. */
export async function measure({
  contestant,
  work,
  file,
  pace,
  expected,
}: Job): Promise<number | Fingerprint> {
  if (typeof work === "string") return startUp(contestant, work);
  const { bytes, time } = await runnerOf(contestant, work, file);
  if (!expected) return time({ runs: 1, milliseconds: 0 });
  requireSame(time(warmUp(contestant)), expected);
  // The timed tokens are checked as well: with its tables full, a lazy automaton takes other paths.
  const timed = time(budgets[pace]);
  requireSame(timed, expected);
  return bytes / timed.milliseconds / 1000;
}
