import type { Contestant } from "./contestant.js";

export const contestants: readonly Contestant[] = [
  {
    id: "toks-tokenize",
    label: "Toks `tokenize()`",
    load: async (language) => (await import("./toks.js")).withTokenize(language),
  },
  {
    id: "toks-scan",
    label: "Toks `scan()`",
    load: async (language) => (await import("./toks.js")).withScan(language),
  },
  {
    id: "moo",
    label: "moo",
    load: async (language) => (await import("./moo.js")).withMoo(language),
  },
  {
    id: "chevrotain-start",
    label: "chevrotain `onlyStart`",
    load: async (language) => (await import("./chevrotain.js")).withChevrotain(language, "onlyStart"),
  },
  {
    id: "chevrotain-offset",
    label: "chevrotain `onlyOffset`",
    load: async (language) => (await import("./chevrotain.js")).withChevrotain(language, "onlyOffset"),
  },
];
