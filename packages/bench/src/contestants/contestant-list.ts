import { thisCheckout } from "./checkout.js";
import type { Task, Tokenizer } from "./contestant.js";

/** Every contestant, with its label. */
export const labels = {
  toks: "Toks",
  "js-kernel": 'Toks, `kernel: "js"`',
  released: "released Toks",
  re2c: "re2c `-b`",
  flex: "flex `-CF`",
  re2js: "re2js `-b`",
  moo: "moo",
  "chevrotain-start": "chevrotain `onlyStart`",
  "chevrotain-offset": "chevrotain `onlyOffset`",
};

export type ContestantId = keyof typeof labels;

/** A contestant, ready to run. */
export interface Contestant {
  id: ContestantId;
  /** The checkout of `released`, or the scanner that a generator built. */
  path?: string;
}

export function variantOf({ id, path = thisCheckout }: Contestant): { checkout: string; options: object } {
  return { checkout: path, options: id === "js-kernel" ? { kernel: "js" } : {} };
}

/** The tokenizer of a library. It is imported only now, so that a process holds no other. */
export async function loadLibrary(contestant: Contestant, task: Task): Promise<Tokenizer> {
  switch (contestant.id) {
    case "moo":
      return (await import("./moo.js")).load(task);
    case "chevrotain-start":
      return (await import("./chevrotain.js")).load(task, "onlyStart");
    case "chevrotain-offset":
      return (await import("./chevrotain.js")).load(task, "onlyOffset");
    default:
      return (await import("./toks.js")).load(task, variantOf(contestant));
  }
}
