import type { Task } from "../../contestants/contestant.js";
import type { ContestantId } from "../../contestants/contestant-list.js";
import { corpora } from "../../corpora/corpus-list.js";
import { byId } from "../../harness/options.js";

/** A task on a corpus or a generated input. */
export type Workload = Task & { input: string };

/** A workload, which is timed once warm; or a step of starting up, which is timed cold. */
export type Work = Workload | "import" | "build" | "start" | "command";

export interface Row {
  id: string;
  label: string;
  work: Work;
  /** Whom Toks races unless `--contestant` or `--all` says otherwise. */
  peers: ContestantId[];
  isCharted?: boolean;
}

export interface Table {
  /** The suite that runs it. `--row` takes its rows in any of them. */
  suite: "speed" | "release" | "startup";
  title: string;
  description: string;
  rows: Row[];
}

const whole = ["c-whole", "json-whole", "js-whole"];
const excerpts = ["c-100k", "json-100k", "js-100k"];

/** A row for each corpus, with the grammar of its language. */
function onCorpora(method: Task["method"], inputs: string[], peers: ContestantId[]): Row[] {
  return inputs.map((input) => {
    const { label, language: grammar } = byId(corpora, input);
    return {
      id: `${method}-${method === "tokenize" ? input : grammar}`,
      label: `\`${method}()\` on ${label}`,
      work: { grammar, method, input },
      peers,
      isCharted: true,
    };
  });
}

function shapes(method: Task["method"], peers: ContestantId[]): Row[] {
  return [
    {
      id: `${method}-modes`,
      label: `\`${method}()\` on nested templates, a mode change in 3 tokens`,
      work: { grammar: "modes", method, input: "templates" },
      peers,
    },
    {
      id: `${method}-non-ascii`,
      label: `\`${method}()\` on non-ASCII names and strings`,
      work: { grammar: "non-ascii", method, input: "non-ascii" },
      peers,
    },
  ];
}

const libraries: ContestantId[] = ["moo", "chevrotain-start"];

const besideLibraries: Row[] = [
  ...onCorpora("cursor", ["c-whole", "json-100k", "js-100k"], ["moo"]),
  ...onCorpora("tokenize", whole, libraries),
  ...onCorpora("tokenize", excerpts, libraries),
  ...(["scan", "tokenize"] as const).map((method) => ({
    id: `${method}-python`,
    label: `\`${method}()\` on Python, with indentation`,
    work: { grammar: "python" as const, method, input: "python" },
    peers: libraries,
    isCharted: true,
  })),
  {
    id: "tokenize-short",
    label: "`tokenize()` on texts of 100 characters",
    work: { grammar: "js", method: "tokenize", input: "short" },
    peers: libraries,
    isCharted: true,
  },
  {
    id: "tokenize-builtin",
    label: "`tokenize()` of `toks/c` on 100 KB of sqlite3.c",
    work: { grammar: "toks/c", method: "tokenize", input: "c-100k" },
    peers: ["moo"],
  },
  ...shapes("tokenize", libraries),
  {
    id: "hand-written",
    label: "a hand-written parser for a third of the tokens",
    work: { grammar: "hand-written", method: "tokenize", input: "tags" },
    peers: ["chevrotain-start"],
  },
  {
    id: "string",
    label: "one string of 10 MB",
    work: { grammar: "string", method: "tokenize", input: "string" },
    peers: ["moo"],
  },
];

const besideRelease: Row[] = [
  {
    id: "scan-defined",
    label: "`scan()` of a C-like `defineLanguage` on sqlite3.c",
    work: { grammar: "defined", method: "scan", input: "c-whole" },
    peers: ["released"],
  },
  {
    id: "scan-builtin",
    label: "`scan()` of `toks/c` on sqlite3.c",
    work: { grammar: "toks/c", method: "scan", input: "c-whole" },
    peers: ["released"],
  },
  {
    id: "scan-trivia",
    label: "`scan()` with `trivia` on sqlite3.c",
    work: { grammar: "c", method: "scan", input: "c-whole", trivia: true },
    peers: ["released"],
  },
  ...shapes("scan", ["released"]),
  {
    id: "feed",
    label: "`feed()` on sqlite3.c, as bytes in 64 KiB chunks",
    work: { grammar: "c", method: "feed", input: "c-whole" },
    peers: ["released"],
  },
  {
    id: "tiny",
    label: "100,000 calls of `tokenize()` on 50 bytes",
    work: { grammar: "json", method: "tokenize", input: "tiny" },
    peers: ["released"],
  },
];

export const tables: readonly Table[] = [
  {
    suite: "speed",
    title: "Beside generated scanners",
    description: "MB/s. Each contestant fills three new arrays: types, starts and ends.",
    rows: onCorpora("scan", whole, ["js-kernel", "re2c", "flex", "re2js"]),
  },
  {
    suite: "speed",
    title: "Beside libraries",
    description:
      "MB/s. `cursor()` is a loop of `peek`, `accept` and `next` that keeps no token, beside moo's loop of `next()`.",
    rows: besideLibraries,
  },
  { suite: "release", title: "Beside an earlier Toks", description: "MB/s.", rows: besideRelease },
  {
    suite: "startup",
    title: "Start-up",
    description: "Milliseconds in a new process, with no warm-up.",
    rows: [
      { id: "startup-import", label: "importing the library", work: "import", peers: ["released", "moo"] },
      {
        id: "startup-build",
        label: "building 130 rules, and the first token",
        work: "build",
        peers: ["released", "moo"],
      },
      { id: "startup-whole", label: "both together", work: "start", peers: ["released", "moo"] },
      { id: "startup-command", label: "the command, on one line of C", work: "command", peers: ["released"] },
    ],
  },
];
