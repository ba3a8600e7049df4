// Who races in a row, and what has to be built for them.

import { releasedCheckout } from "../../contestants/checkout.js";
import { type Contestant, type ContestantId, labels } from "../../contestants/contestant-list.js";
import { buildScanner, type GeneratorId, isGenerator } from "../../contestants/scanners.js";
import { corpora } from "../../corpora/corpus-list.js";
import { grammars, isShared, type SharedGrammar } from "../../grammars/grammar-list.js";
import { type Options, select } from "../../harness/options.js";
import type { Row, Work, Workload } from "./rows.js";

function canDo(id: ContestantId, work: Work): boolean {
  if (id === "toks" || id === "released") return true;
  if (work === "command") return false;
  if (work === "import" || work === "start") return id === "moo" || id === "chevrotain-start";
  if (work === "build") return id === "moo" || id === "chevrotain-start" || id === "js-kernel";
  const { grammar, method, input, trivia } = work;
  // The tokenizer of `toks/c` comes ready-made, so it takes no option.
  if (id === "js-kernel") return grammar !== "toks/c";
  if (trivia || method === "feed" || grammar === "defined") return false;
  if (isGenerator(id))
    return method === "scan" && isShared(grammar) && corpora.some(({ id }) => id === input);
  return id === "moo" || (method !== "cursor" && grammar !== "toks/c");
}

export function entrantsOf({ work, peers }: Row, options: Options): ContestantId[] {
  const usual = ["toks", ...peers, ...(options.against ? ["released"] : [])];
  const isOpen = options.all || options.contestants.length > 0;
  const ids = (Object.keys(labels) as ContestantId[]).filter((id) =>
    isOpen ? canDo(id, work) : usual.includes(id),
  );
  return select(
    ids.map((id) => ({ id })),
    options.contestants,
  ).map(({ id }) => id);
}

/** A contestant that is ready, unless it has to be skipped, and what a reader should be told of it. */
interface Preparation {
  contestant?: Contestant;
  note?: string;
}

const skipped = (id: ContestantId, reason: string): Preparation => ({
  note: `${labels[id]} is skipped: ${reason}.`,
});

function prepareScanner(id: GeneratorId, { grammar }: Workload): Preparation {
  const built = buildScanner(id, grammars[grammar as SharedGrammar]);
  if ("path" in built) {
    return { contestant: { id, path: built.path }, note: `${labels[id]} is built with ${built.tools}.` };
  }
  const hint = id === "re2js" ? ". It comes with re2c 4, and the variable `RE2JS` can give its path" : "";
  return skipped(id, `\`${built.missing}\` is not installed${hint}`);
}

export function prepare(id: ContestantId, work: Work, options: Options): Preparation {
  if (isGenerator(id)) return prepareScanner(id, work as Workload);
  if (id !== "released") return { contestant: { id } };
  const path = options.against ?? releasedCheckout();
  return path
    ? { contestant: { id, path } }
    : skipped(id, "git cannot find its commit. `--against` takes a built checkout");
}
